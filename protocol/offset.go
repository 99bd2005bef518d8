package protocol

import (
	"context"
	"fmt"
	"slices"

	"famcrit/algebra"
	"famcrit/parser"
)

// sideOfDistance is for a traced offset of a fixed curve, at a distance that is a multiple of
// the parameter. It returns the sign of that multiple, and for any other family 0.
func (q *question) sideOfDistance() int {
	f := q.reading.Formula
	if f.Distance == nil || !q.isTraced() || q.rate() != nil || len(f.Distance.Numerator) != 1 || len(f.Distance.Denominator) != 1 {
		return 0
	}
	over, under := f.Distance.Numerator[0], f.Distance.Denominator[0]
	base := slices.Concat(f.U.Numerator, f.U.Denominator, f.V.Numerator, f.V.Denominator)
	if over != (algebra.Monomial{Coefficient: over.Coefficient, A: 1}) || under != (algebra.Monomial{Coefficient: under.Coefficient}) ||
		slices.ContainsFunc(base, func(m algebra.Monomial) bool { return m.A > 0 }) {
		return 0
	}
	return over.Coefficient.Sign() * under.Coefficient.Sign()
}

// noteFirstFaults says, for each side on which the range starts at distance 0, how far the
// offset is smooth and simple.
func (q *question) noteFirstFaults(ctx context.Context, p *algebra.Partition) error {
	left := q.sideOfDistance()
	if left == 0 || p.Cells[0].Shape == nil {
		return nil
	}
	for _, side := range []struct {
		name string
		sign int
	}{{"left", left}, {"right", -left}} {
		verdict, err := q.firstFault(ctx, p, side.sign)
		if err != nil {
			return err
		}
		if verdict != "" {
			q.note(fmt.Sprintf("On the %s (%s %c 0), the offset %s.", side.name, q.names.Parameter, "< >"[side.sign+1], verdict))
		}
	}
	return nil
}

// firstFault walks from 0 toward one sign, and returns "" if the range does not.
func (q *question) firstFault(ctx context.Context, p *algebra.Partition, sign int) (string, error) {
	values, cells, near, far := slices.Clone(p.Critical), slices.Clone(p.Cells), p.Range.Min, p.Range.Max
	if sign < 0 {
		slices.Reverse(values)
		slices.Reverse(cells)
		near, far = far, near
	}
	ahead := func(v algebra.Value) bool { return v.Number.Sign()*sign > 0 }
	if near != nil && ahead(*near) || far != nil && !ahead(*far) {
		return "", nil
	}
	for len(values) > 0 && !ahead(values[0].At) {
		values, cells = values[1:], cells[1:]
	}
	faulty := func(s *algebra.Shape) bool { return s == nil || len(s.SingularPoints) > 0 }
	if faulty(cells[0].Shape) {
		return "is not smooth and simple, however small the distance", nil
	}
	for i, value := range values {
		if !faulty(value.Shape) && !faulty(cells[i+1].Shape) {
			continue
		}
		const digits, longest = 10, 30
		decimal, exact, err := parser.FormatValue(ctx, value.At, min(q.options.Digits, digits))
		place := ""
		if exact != "" && len(exact) <= longest {
			place = " = " + exact
		}
		if _, rational := value.Value.Rat(); !rational || place == "" {
			place += " ≈ " + decimal
		}
		return "stops being smooth and simple at " + q.names.Parameter + place, err
	}
	if far != nil {
		return "is smooth and simple throughout the range", nil
	}
	return "is smooth and simple at every distance", nil
}
