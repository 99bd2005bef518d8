package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/equation"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// whole is the family of the whole curves. A member is that of their equation, unless it is
// degenerate: the equation then gains lines that no t reaches, as at the foci of an ellipse.
type whole struct {
	*family
	equations *equation.Family
	doubts    []multi.Poly
	own       work.Cache[*realroot.Number, *ownCurve]
}

// ownCurve is a member that was found from the formula.
type ownCurve struct {
	*sheets
	equation *equation.Family
	degree   int
}

func newWhole(ctx context.Context, f *family) *whole {
	return &whole{family: f, equations: equation.New(ctx, f.generic.moving.equation(ctx), f.formula.Constant), doubts: f.doubtful(ctx)}
}

func wholeWalls(ctx context.Context, f *family) figure.Walls {
	return equation.Walls(ctx, figure.Formula{Equation: f.generic.moving.equation(ctx), Constant: f.formula.Constant})
}

func (f *whole) Degree() int { return f.equations.Degree() }

func (f *whole) Notes() []string {
	if f.isBase(f.generic) {
		return nil
	}
	if f.formula.Distance != nil {
		return []string{"This is the whole offset, which has both sides of the curve. The option traced keeps one: the left for a positive distance."}
	}
	return []string{"This is the whole algebraic curve, which has both signs of the square root. " +
		"The option traced keeps only what the formula draws, with the root real and not negative."}
}

func (f *whole) Candidates(ctx context.Context) []poly.Poly {
	return slices.Concat(f.equations.Candidates(ctx), collision.Candidates(ctx, f.ring, f.doubts))
}

func (f *whole) Locus(ctx context.Context) []multi.Poly {
	return slices.Concat(f.equations.Locus(ctx), f.doubts)
}

func (f *whole) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	return f.degenerate(ctx, at) != nil
}

// degenerate returns nil for a member that is not.
func (f *whole) degenerate(ctx context.Context, at *realroot.Number) *ownCurve {
	if !f.holds(ctx, f.doubts, at) && !f.equations.IsDegenerate(ctx, at) {
		return nil
	}
	return f.own.Get(at, func() *ownCurve {
		own := &ownCurve{sheets: f.rebuild(ctx, at)}
		if own.both == nil {
			return own
		}
		var points multi.Poly
		if own.moving == nil {
			points = own.both.pointsEquation(ctx)
		} else {
			points = own.moving.equation(ctx)
			if own.degree = points.Degree(multi.X, multi.Y); own.degree == f.Degree() {
				return nil
			}
			if own.still != nil && f.generic.still == nil && !own.still.liesOn(ctx, points) {
				points = points.Mul(ctx, own.still.pointsEquation(ctx))
			}
		}
		own.equation = equation.New(ctx, points, own.both.Alpha)
		return own
	})
}

// pointsEquation has the real points of a curve that does not move as its real zeros.
func (c *curve) pointsEquation(ctx context.Context) multi.Poly {
	miss := vector{c.w.Shift(multi.X, 1).Sub(c.xy[0]), c.w.Shift(multi.Y, 1).Sub(c.xy[1])}
	if plain, root := miss.split(); !c.isFlat() {
		along := c.dot(ctx, miss, root)
		miss = vector{c.cross(ctx, plain, root), c.norm(ctx, along)}
	}
	for i, f := range miss {
		_, miss[i] = c.Content(ctx, f, multi.X, multi.Y)
	}
	return c.dot(ctx, miss, miss)
}

// liesOn is for a flat curve.
func (c *curve) liesOn(ctx context.Context, equation multi.Poly) bool {
	for i, v := range []multi.Symbol{multi.X, multi.Y} {
		equation = equation.Substitute(ctx, v, multi.Fraction{Num: c.xy[i], Den: c.w}, max(equation.Degree(v), 0))
	}
	return c.IsZero(ctx, equation)
}

func (f *whole) Figure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	return f.member(ctx, at, digits, (*equation.Family).Figure)
}

func (f *whole) FineFigure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	return f.withBase(ctx, f.member(ctx, at, digits, (*equation.Family).FineFigure), at, digits)
}

func (f *whole) member(ctx context.Context, at *realroot.Number, digits int,
	find func(*equation.Family, context.Context, *realroot.Number, int) *figure.Figure) *figure.Figure {
	own := f.degenerate(ctx, at)
	switch {
	case own == nil:
		return find(f.equations, ctx, at, digits)
	case own.both == nil:
		return nil
	case own.moving == nil && own.both.isFlat():
		point := *own.both
		point.domain = one
		return pointsFigure(ctx, &point, &figure.Arc{Closed: true}, digits)
	}
	member := find(own.equation, ctx, at, digits)
	member.Degree = own.degree
	return member
}

func (f *whole) Events(ctx context.Context, before, here, after *figure.Figure) figure.Events {
	return f.equations.Events(ctx, before, here, after)
}
