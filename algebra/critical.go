package algebra

import (
	"context"
	"fmt"
	"slices"

	"famcrit/algebra/internal/implicit"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/projection"
	"famcrit/algebra/internal/rational"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// Critical finds a critical set of the family.
func (f *Family) Critical(ctx context.Context, options Options) (*Partition, error) {
	return run(ctx, func() *Partition {
		if options.Method == "" {
			options.Method = Minimal
		}
		options.ParameterRange.validate("the range of the parameter")
		var members *rational.Family
		if options.Shapes || options.Arc != nil || options.Method == Minimal || options.Method == Discriminant {
			members = f.members(ctx, options)
		}
		partition := undecided(ctx, options.Method, f.Degree(), f.candidates(ctx, members, options), options.ParameterRange,
			func(at *realroot.Number) bool { return f.curve.IsDegenerate(ctx, at) })
		partition.Notes = f.notes()
		if options.Shapes || options.Method == Minimal {
			partition.decide(ctx, members, options)
		}
		return partition
	})
}

func (f *Family) candidates(ctx context.Context, members *rational.Family, options Options) []poly.Poly {
	var polys []poly.Poly
	switch options.Method {
	case Minimal, Discriminant:
		return members.Candidates(ctx)
	case Projection:
		polys = projection.Critical(ctx, f.curve)
	case Reduced:
		polys = projection.Reduced(ctx, f.curve)
	case Implicit:
		polys = implicit.OfFamily(ctx, f.curve)
	default:
		refuse(ErrArgument, fmt.Sprintf("there is no method %q", options.Method))
	}
	if options.Arc != nil {
		// Those methods know nothing of the ends of an arc.
		return slices.Concat(polys, members.Candidates(ctx))
	}
	return slices.Concat(polys, f.curve.Doubtful)
}

// undecided cuts a valid range at the real roots of the polynomials.
func undecided(ctx context.Context, method Method, degree int, polys []poly.Poly, span Range, isDegenerate func(*realroot.Number) bool) *Partition {
	roots := realroot.Roots(ctx, polys, span.Min, span.Max)
	partition := &Partition{Method: method, Degree: degree, Critical: make([]CriticalValue, len(roots)), Cells: make([]Cell, len(roots)+1)}
	bounds := make([]*realroot.Number, len(roots)+2)
	for i, root := range roots {
		bounds[i+1] = root.Number
	}
	if span.Min != nil {
		bounds[0] = realroot.Rational(span.Min)
	}
	if span.Max != nil {
		bounds[len(roots)+1] = realroot.Rational(span.Max)
	}
	work.Each(ctx, len(partition.Cells), func(i int) {
		partition.Cells[i].Sample = realroot.Between(ctx, bounds[i], bounds[i+1])
		if i < len(roots) {
			value := CriticalValue{Value: Number{roots[i].Number}, Degenerate: isDegenerate(roots[i].Number)}
			if value.Degenerate {
				value.Events = []Event{Degenerate}
			}
			partition.Critical[i] = value
		}
	})
	return partition
}
