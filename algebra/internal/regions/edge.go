package regions

import (
	"context"
	"slices"

	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/equation"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
)

// verdict says what happens on an edge.
type verdict struct {
	isWall, degenerate bool
	events             figure.Events
}

// symbolsOf returns the parameter that is constant on the line of a crossing, and the other.
func symbolsOf(c equation.Crossing) (fixed, free multi.Symbol) {
	if c.Vertical {
		return multi.A, multi.B
	}
	return multi.B, multi.A
}

// judge decides the family on a line through the edge. The members along an edge are
// alike, so the one at the crossing stands for all.
func (s *survey) judge(ctx context.Context, edge equation.Edge) verdict {
	c := edge.Crossing
	fixed, free := symbolsOf(c)
	family := s.Engine(s.Formula.Substitute(ctx, fixed, multi.Rat(c.Line)).Rename(free, multi.A))
	if family.IsDegenerate(ctx, c.At) {
		return verdict{isWall: true, degenerate: true}
	}
	here := family.Figure(ctx, c.At, 1)
	if here.SameShape(s.members[edge.Faces[0]]) && here.SameShape(s.members[edge.Faces[1]]) {
		return verdict{}
	}
	before, after := family.Figure(ctx, realroot.Rational(c.Sides[0]), 1), family.Figure(ctx, realroot.Rational(c.Sides[1]), 1)
	return verdict{isWall: true, events: family.Events(ctx, before, here, after)}
}

// guards returns, for each guard of the engine and each denominator, its coefficients
// without their common factor.
func (s *survey) guards(ctx context.Context) (guards [][]multi.Poly) {
	others := []multi.Symbol{multi.S, multi.Root, multi.T, multi.Y, multi.X}
	for _, f := range slices.Concat(s.Walls.Guards, s.Formula.Divisors()) {
		if !s.ring.IsZero(ctx, f) {
			_, primitive := s.ring.Content(ctx, f, others...)
			guards = append(guards, primitive.CoefficientsIn(others...))
		}
	}
	return guards
}

// isSpecial reports whether a guard vanishes identically at a crossing.
func (s *survey) isSpecial(ctx context.Context, guards [][]multi.Poly, c equation.Crossing) bool {
	fixed, free := symbolsOf(c)
	survives := func(f multi.Poly) bool {
		onLine := f.Substitute(ctx, fixed, multi.Rat(c.Line), f.Degree(fixed)).Swap(free, multi.A)
		return !constant.Vanishes(ctx, onLine, s.ring.Alpha, c.At)
	}
	return slices.ContainsFunc(guards, func(coefficients []multi.Poly) bool { return !slices.ContainsFunc(coefficients, survives) })
}
