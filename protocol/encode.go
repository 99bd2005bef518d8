package protocol

import (
	"cmp"
	"context"
	"math/big"
	"runtime"
	"sync"
	"sync/atomic"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/parser"
	"famcrit/protocol/internal/rpc"
)

// each maps a slice to one that is never nil, so that it encodes as an array.
func each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

// finalNames is for a result all of whose values are encoded.
func (q *question) finalNames() wire.Names {
	if q.compact {
		q.names.Polynomials = append([][]string{}, q.polynomials.texts...)
	}
	return q.names
}

func angle(rate *big.Rat) *wire.Angle {
	if rate == nil {
		return nil
	}
	return &wire.Angle{Rate: rate.RatString()}
}

func (q *question) partition(ctx context.Context, p *algebra.Partition) (*wire.Critical, error) {
	values, err := q.values(ctx, p.Critical)
	if err != nil {
		return nil, err
	}
	result := &wire.Critical{
		Method: string(p.Method), Minimal: p.Method == algebra.Minimal, Degree: p.Degree,
		Critical: values, Intervals: make([]wire.Interval, len(p.Cells)),
	}
	if result.ParameterRange, result.ParameterRangeValues, err = q.rangeInForce(ctx, p.Range); err != nil {
		return nil, err
	}
	labels := typeLabels{}
	for i, cell := range p.Cells {
		interval := wire.Interval{Repeats: cell.Repeats, Shape: q.shape(cell.Shape, labels)}
		if interval.Sample, interval.SampleValue, err = q.sample(ctx, cell.At); err != nil {
			return nil, err
		}
		result.Intervals[i] = interval
		if i < len(values) {
			values[i].Shape = q.shape(p.Critical[i].Shape, labels)
		}
	}
	q.note(p.Notes...)
	err = q.noteFirstFaults(ctx, p)
	result.Names = q.finalNames()
	return result, err
}

// sample gives a point of a cell as text, and an angle also as a value.
func (q *question) sample(ctx context.Context, at algebra.Value) (string, *wire.Number, error) {
	text, err := parser.ValueText(ctx, at)
	if at.Rate == nil || err != nil {
		return text, nil, err
	}
	number, err := q.number(ctx, at)
	return text, &number, err
}

// values leaves out the shapes. It uses every core, since each decimal needs a root refined.
func (q *question) values(ctx context.Context, critical []algebra.CriticalValue) ([]wire.Value, error) {
	for _, value := range critical {
		if !value.At.Vertical {
			q.polynomials.of(value.Value) // Their order must not depend on the cores.
		}
	}
	values := make([]wire.Value, len(critical))
	failures := make([]error, min(len(critical), runtime.GOMAXPROCS(0)))
	var (
		next    atomic.Int64
		workers sync.WaitGroup
	)
	for worker := range failures {
		workers.Go(func() {
			err := &failures[worker]
			defer rpc.Recover(err)
			for i := next.Add(1) - 1; i < int64(len(values)) && *err == nil; i = next.Add(1) - 1 {
				values[i], *err = q.value(ctx, critical[i])
			}
		})
	}
	workers.Wait()
	return values, cmp.Or(failures...)
}

func (q *question) value(ctx context.Context, critical algebra.CriticalValue) (wire.Value, error) {
	number, err := q.number(ctx, critical.At)
	value := wire.Value{Number: number, Degenerate: critical.Degenerate, Events: events(critical.Events)}
	if critical.Decided {
		value.TopologyChanges = &critical.TopologyChanges
	}
	return value, err
}

func events(list []algebra.Event) []string {
	return each(list, func(event algebra.Event) string { return string(event) })
}

func (q *question) number(ctx context.Context, v algebra.Value) (number wire.Number, err error) {
	if number.Decimal, number.Exact, err = parser.FormatValue(ctx, v, q.options.Digits); err != nil {
		return number, err
	}
	if v.Rate != nil {
		number.Rate, number.Turns = v.Rate.RatString(), &v.Turns
		if multiple, ok := v.MultipleOfPi(ctx); ok {
			number.PiMultiple = multiple.RatString()
		} else {
			number.Exact = ""
		}
		if !v.Vertical {
			number.Tangent = new(wire.Number)
			*number.Tangent, err = q.number(ctx, algebra.Value{Number: v.Number})
		}
		return number, cmp.Or(err, ctx.Err())
	}
	lo, hi := v.Number.Interval()
	number.Interval = [2]string{lo.RatString(), hi.RatString()}
	if text, index := q.polynomials.of(v.Number); q.polynomials.indexed {
		number.Polynomial = &index
	} else {
		number.Minpoly = text
	}
	if number.Exact != "" {
		if exact, ok := v.Number.Surd(); ok {
			number.ExactForm = new(surd(exact))
		}
	}
	return number, nil
}

func surd(s algebra.Surd) wire.Surd {
	return wire.Surd{
		Rational: cmp.Or(s.Rational, new(big.Rat)).RatString(),
		Roots: each(s.Roots, func(root algebra.SquareRoot) wire.SquareRoot {
			return wire.SquareRoot{Coefficient: root.Coefficient.RatString(), Radicand: surd(root.Radicand)}
		}),
	}
}

func fraction(f algebra.Fraction) wire.Fraction {
	term := func(t algebra.Term) wire.Term { return wire.Term{t.Coefficient.String(), t.T, t.Parameter} }
	return wire.Fraction{Numerator: each(f.Numerator, term), Denominator: each(f.Denominator, term)}
}

func (q *question) shape(s *algebra.Shape, labels typeLabels) *wire.Shape {
	if s == nil {
		return nil
	}
	point := func(p algebra.Point) wire.Point {
		return wire.Point{X: parser.FormatFloat(p.X, q.options.Digits), Y: parser.FormatFloat(p.Y, q.options.Digits)}
	}
	shape := &wire.Shape{
		Type: labels.of(s.Code), Code: s.Code, Description: s.Description, Degree: s.Degree,
		Components: s.Components, Ends: s.Ends, IsolatedPoints: s.IsolatedPoints, Regions: s.Regions,
		SingularPoints: each(s.SingularPoints, func(p algebra.SingularPoint) wire.SingularPoint {
			return wire.SingularPoint{Point: point(p.Point), Multiplicity: p.Multiplicity, RealBranches: p.RealBranches, Kind: p.Kind}
		}),
		EndPoints: each(s.EndPoints, point),
	}
	if s.Inflections != nil {
		shape.Inflections, shape.InflectionPoints = new(len(s.Inflections)), each(s.Inflections, point)
	}
	return shape
}

// typeLabels names codes A, …, Z, AA, AB, … in order of first appearance.
type typeLabels map[string]string

func (l typeLabels) of(code string) string {
	if l[code] == "" {
		for n := len(l) + 1; n > 0; n = (n - 1) / 26 {
			l[code] = string(rune('A'+(n-1)%26)) + l[code]
		}
	}
	return l[code]
}
