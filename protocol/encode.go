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

func (q *question) partition(ctx context.Context, p *algebra.Partition) (*wire.Critical, error) {
	values, err := q.values(ctx, p.Critical)
	if err != nil {
		return nil, err
	}
	q.note(p.Notes...)
	result := &wire.Critical{
		Method: string(p.Method), Minimal: p.Method == algebra.Minimal, Degree: p.Degree, Names: q.names,
		ParameterRange: [2]string{"-inf", "inf"}, Critical: values, Intervals: make([]wire.Interval, len(p.Cells)),
	}
	for i, end := range []*big.Rat{q.options.ParameterRange.Min, q.options.ParameterRange.Max} {
		if end != nil {
			result.ParameterRange[i] = end.RatString()
		}
	}
	labels := typeLabels{}
	for i, cell := range p.Cells {
		result.Intervals[i] = wire.Interval{Sample: cell.Sample.RatString(), Shape: q.shape(cell.Shape, labels)}
		if i < len(values) {
			values[i].Shape = q.shape(p.Critical[i].Shape, labels)
		}
	}
	return result, nil
}

// values leaves out the shapes. It uses every core, since each decimal needs a root refined.
func (q *question) values(ctx context.Context, critical []algebra.CriticalValue) ([]wire.Value, error) {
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
	number, err := q.number(ctx, critical.Value)
	value := wire.Value{
		Number: number, Degenerate: critical.Degenerate,
		Events: each(critical.Events, func(event algebra.Event) string { return string(event) }),
	}
	if critical.Decided {
		value.TopologyChanges = &critical.TopologyChanges
	}
	return value, err
}

func (q *question) number(ctx context.Context, n algebra.Number) (wire.Number, error) {
	decimal, err := parser.FormatNumber(ctx, n, q.options.Digits)
	if err != nil {
		return wire.Number{}, err
	}
	lo, hi := n.Interval()
	number := wire.Number{
		Decimal:  decimal,
		Minpoly:  each(n.MinimalPolynomial(), (*big.Int).String),
		Interval: [2]string{lo.RatString(), hi.RatString()},
	}
	if exact, ok := n.Surd(); ok {
		number.Exact, number.ExactForm = parser.FormatSurd(exact), new(surd(exact))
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
	return &wire.Shape{
		Type: labels.of(s.Code), Code: s.Code, Description: s.Description, Degree: s.Degree,
		Components: s.Components, Ends: s.Ends, IsolatedPoints: s.IsolatedPoints, Regions: s.Regions,
		SingularPoints: each(s.SingularPoints, func(p algebra.SingularPoint) wire.SingularPoint {
			return wire.SingularPoint{Point: point(p.Point), Multiplicity: p.Multiplicity, RealBranches: p.RealBranches, Kind: p.Kind}
		}),
		EndPoints: each(s.EndPoints, point),
	}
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
