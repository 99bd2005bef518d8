package protocol

import (
	"context"
	"math"
	"slices"

	"famcrit/algebra"
	"famcrit/internal/wire"
)

func shape(ctx context.Context, q *question) (any, error) {
	at, err := q.at(ctx)
	switch {
	case err != nil:
		return nil, err
	case at == nil && q.reading.HasParameter:
		return nil, invalid("at", "the curve depends on %s, so its value is needed", q.names.Parameter)
	case at == nil:
		at = &algebra.Value{Rate: q.rate()}
	}
	member, err := q.curves.Shape(ctx, *at, q.options)
	if member == nil || err != nil {
		return nil, err
	}
	err = q.noteFamily(ctx)
	q.note(member.Notes...)
	return wire.Member{Shape: *q.shape(member, typeLabels{}), Names: q.names}, err
}

func check(ctx context.Context, q *question) (any, error) {
	family, err := q.checkedFamily(ctx)
	if err != nil {
		return nil, err
	}
	report, err := family.Check(ctx)
	if err != nil {
		return nil, err
	}
	q.note(report.Notes...)
	q.noteWholeCurve()
	special, err := inside(ctx, report.Special, q.options.Within)
	if err != nil {
		return nil, err
	}
	result := wire.Check{Proper: report.Proper, H2: report.H2, H3: report.H3, Normal: report.Normal, Degree: report.Degree, Shear: report.Shear}
	text := q.reading.Names.Fraction
	if r := report.Reparametrization; r != nil {
		result.Reparametrization = &wire.Reparametrization{
			U: text(r.U), V: text(r.V), Inner: text(r.Inner),
			UForm: fraction(r.U), VForm: fraction(r.V), InnerForm: fraction(r.Inner),
		}
	}
	if p := report.Unreached; p != nil {
		result.UnreachedPoint = &wire.UnreachedPoint{X: text(p[0]), Y: text(p[1]), XForm: fraction(p[0]), YForm: fraction(p[1])}
	}
	result.Special, err = q.values(ctx, special)
	result.Names = q.finalNames()
	return result, err
}

// checkedFamily refuses a family of which the hypotheses say nothing.
func (q *question) checkedFamily(ctx context.Context) (*algebra.Family, error) {
	f, other := q.reading.Formula, "has irrational coefficients"
	switch {
	case q.isEquation():
		other = "is an equation"
	case f.Radicand != nil || f.Distance != nil:
		other = "has a square root"
	case q.rate() != nil:
		other = "has an angle for its parameter"
	default:
		if family, err := q.curves.Rational(ctx); family != nil || err != nil {
			return family, err
		}
	}
	return nil, unsupported(q.familyField(), "the hypotheses of the projection method are about u and v that are rational over Q, "+
		"and this family %s; ask for its critical values, since the minimal method needs no check", other)
}

func implicitize(ctx context.Context, q *question) (any, error) {
	equation, err := q.curves.Implicitize(ctx)
	if err != nil {
		return nil, err
	}
	if !q.isEquation() && !q.isMap() {
		if err := q.noteFamily(ctx); err != nil {
			return nil, err
		}
	}
	// Each term is written twice, as text and as JSON, and each of those passes through buffers.
	const bytesPerTerm, bytesPerBit = 600, 3
	size := 0
	for _, m := range equation {
		size += bytesPerTerm + bytesPerBit*m.Coefficient.BitLen()
	}
	if err := reserve(ctx, q.limits, size); err != nil {
		return nil, err
	}
	q.noteWholeCurve()
	names := q.reading.Names
	result := wire.Implicit{Equation: q.reading.Format(equation), Terms: len(equation), Coordinates: [2]string{names.X, names.Y}}
	if slices.ContainsFunc(equation, func(m algebra.Monomial) bool { return m.Constant > 0 }) {
		result.Constant = new(wire.Number)
		*result.Constant, err = q.number(ctx, algebra.Value{Number: q.reading.Formula.Constant})
	}
	for _, m := range equation {
		term := wire.Term{m.Coefficient.String(), m.X, m.Y, m.A}
		if q.isMap() {
			term = append(term, m.B)
		}
		if result.Constant != nil {
			term = append(term, m.Constant)
		}
		result.EquationForm, result.Degree = append(result.EquationForm, term), max(result.Degree, m.X+m.Y)
	}
	result.Names = q.finalNames()
	return result, err
}

// approximate gives one number to many digits, so that an adapter needs no root finder.
func approximate(ctx context.Context, q *question) (any, error) {
	// One number costs far less than the coordinates of every singular point.
	const allowance = 100
	if err := q.readDigits(min(q.limits.Digits, math.MaxInt32/allowance) * allowance); err != nil {
		return nil, err
	}
	at, err := q.at(ctx)
	if err != nil {
		return nil, err
	}
	if at == nil {
		return nil, invalid("at", "at is missing: give the number to approximate")
	}
	return q.number(ctx, *at)
}

func (q *question) noteWholeCurve() {
	if q.isTraced() {
		q.note("This answer is about the whole curve, whatever the range of " + q.names.Variable + ".")
	}
}
