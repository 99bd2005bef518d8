package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// Engine returns the family of a formula without a root.
type Engine func(ctx context.Context, formula figure.Formula) figure.Family

// family holds what whole and traced families share.
type family struct {
	formula figure.Formula
	ring    multi.Ring
	// generic is the general member.
	generic *sheets
	// rational serves the base curve of an offset.
	rational Engine
	base     work.Lazy[figure.Family]
}

// sheets is a curve, sorted by which of its sheets move.
type sheets struct {
	// both is nil for a member that is undefined. The others are as curve.moving returns them.
	both, moving, still *curve
}

func newSheets(ctx context.Context, c *curve) *sheets {
	s := &sheets{both: c}
	if c != nil {
		s.moving, s.still = c.moving(ctx)
	}
	return s
}

// New prepares a family with a square root or an offset, and one parameter at most.
func New(ctx context.Context, formula figure.Formula, rational Engine) figure.Family {
	f := newFamily(ctx, formula)
	if f.rational = rational; formula.Arc == nil {
		return newWhole(ctx, f)
	}
	return newTraced(ctx, f)
}

// Equation returns that of the whole curve. It has no repeated factor, and none without x and y.
func Equation(ctx context.Context, formula figure.Formula) multi.Poly {
	return newFamily(ctx, formula).generic.moving.equation(ctx)
}

// Walls are for a family with two parameters.
func Walls(ctx context.Context, formula figure.Formula) figure.Walls {
	f := newFamily(ctx, formula)
	var walls figure.Walls
	if formula.Arc == nil {
		walls = wholeWalls(ctx, f)
	} else {
		walls = dissect(ctx, f.generic.moving, formula.Arc, false).walls(ctx)
	}
	walls.Curves = append(walls.Curves, collision.Norms(ctx, f.ring, f.doubtful(ctx))...)
	c := f.generic.both
	walls.Guards = append(walls.Guards, c.w, c.radicand, c.sign, c.domain, c.arm(ctx))
	return walls
}

func newFamily(ctx context.Context, formula figure.Formula) *family {
	f := &family{formula: formula, ring: multi.Ring{Alpha: formula.Constant}}
	switch f.generic = newSheets(ctx, read(ctx, formula).normalize(ctx)); {
	case f.generic.both == nil:
		work.Refuse(work.ErrDivisionByZero, "a denominator is zero")
	case f.generic.moving == nil:
		figure.RefusePoint()
	}
	return f
}

// arm vanishes where the two sheets are one.
func (c *curve) arm(ctx context.Context) multi.Poly {
	if c.isFlat() {
		return one
	}
	_, root := c.xy.split()
	return root[0].Add(root[1].Mul(ctx, multi.X.Pow(1)))
}

// doubtful returns polynomials in the parameters. Off their zeros a member is the
// generic curve by substitution, and goes to infinity as often.
func (f *family) doubtful(ctx context.Context) (locus []multi.Poly) {
	both, c := f.generic.both, f.generic.moving
	for _, p := range []multi.Poly{both.w, both.sign, c.w, c.radicand, c.sign, c.domain, c.arm(ctx)} {
		content, _ := c.Content(ctx, p, multi.T, multi.X)
		locus = append(locus, content)
	}
	return slices.DeleteFunc(append(locus, c.basePoints(ctx)...), multi.Poly.IsScalar)
}

// holds reports whether a value of the parameter is in a locus.
func (f *family) holds(ctx context.Context, locus []multi.Poly, at *realroot.Number) bool {
	return slices.ContainsFunc(locus, func(p multi.Poly) bool { return constant.Vanishes(ctx, p, f.formula.Constant, at) })
}

// rebuild returns a member as a curve of its own.
func (f *family) rebuild(ctx context.Context, at *realroot.Number) *sheets {
	joint, g := constant.Join(ctx, f.formula.Constant, at), f.generic.both.asGiven(ctx)
	for i, q := range g.uv {
		_, lowest := g.cancel(ctx, q.Num, q.Den)
		// Only the other sheet may be undefined, as in (√(1 + λt) − 1)/λ = t/(√(1 + λt) + 1) at 0.
		if lowest[0].Has(multi.Root) && specialize(ctx, joint, lowest[1])[0].IsZero() {
			_, lowest = g.cancel(ctx, g.norm(ctx, lowest[0]), lowest[1].Mul(ctx, conjugate(lowest[0])))
		}
		g.uv[i] = multi.Fraction{Num: lowest[0], Den: lowest[1]}
	}
	return newSheets(ctx, g.at(ctx, joint))
}

// baseCurve returns the family that this one is an offset of.
func (f *family) baseCurve(ctx context.Context) figure.Family {
	return f.base.Get(func() figure.Family {
		base := f.formula
		base.Distance = nil
		return f.rational(ctx, base.WithConstant(ctx, base.Constant))
	})
}

// withBase adds the base curve of an offset to the drawing of a member.
func (f *family) withBase(ctx context.Context, member *figure.Figure, at *realroot.Number, digits int) *figure.Figure {
	if member == nil || f.formula.Distance == nil {
		return member
	}
	if base := f.baseCurve(ctx).FineFigure(ctx, at, digits); base != nil {
		member.Drawing.Base = base.Drawing.Strands
	}
	for _, strand := range member.Drawing.Base {
		for _, joint := range []*figure.Joint{strand.From.Joint, strand.To.Joint} {
			if joint != nil {
				joint.Singular = -1
			}
		}
	}
	return member
}
