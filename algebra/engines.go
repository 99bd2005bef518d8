package algebra

import (
	"context"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/equation"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/rational"
	"famcrit/algebra/internal/squareroot"
)

// This is the one file that chooses between the engines.

func (c *Curves) engine(ctx context.Context) figure.Family {
	return c.members.Get(func() figure.Family {
		switch f := c.formula; {
		case f.Has(multi.B):
			refuse(ErrArgument, "the family has two parameters; give one a value, or ask for its map")
		case f.Equation != nil:
			family := equation.New(ctx, f.Equation, f.Constant)
			if family.Degree() == 0 {
				refuse(ErrNotACurve, noCoordinate)
			}
			return family
		case f.HasRoot():
			return squareroot.New(ctx, f, engineOf)
		case f.Constant != nil:
			return rational.WithConstants(ctx, f)
		}
		return rational.New(ctx, c.curve(ctx), c.formula)
	})
}

func engineOf(ctx context.Context, f figure.Formula) figure.Family {
	return (&Curves{formula: f}).engine(ctx)
}

// doubleDiscriminant serves the methods implicit and reduced, for a family of any kind.
func (c *Curves) doubleDiscriminant(ctx context.Context, reduced bool) []poly.Poly {
	return equation.New(ctx, c.equation(ctx), c.formula.Constant).DoubleDiscriminant(ctx, reduced)
}

// equation is that of the whole curve.
func (c *Curves) equation(ctx context.Context) multi.Poly {
	switch f := c.formula; {
	case f.Equation != nil:
		return f.Equation
	case f.HasRoot():
		return squareroot.Equation(ctx, f)
	case !c.isPlain():
		return rational.Equation(ctx, f)
	}
	// The resultant of a proper parametrization is no power, and so is smaller.
	u, v := c.curve(ctx).Proper.Coordinates(ctx)
	return rational.Equation(ctx, figure.Formula{U: sparseInT(u.Num, u.Den), V: sparseInT(v.Num, v.Den)})
}

// isPlain reports whether u and v are rational over Q, with one parameter.
func (c *Curves) isPlain() bool {
	f := c.formula
	return f.Equation == nil && !f.HasRoot() && f.Constant == nil && !f.Has(multi.B)
}

// curve is for a plain family.
func (c *Curves) curve(ctx context.Context) *curve.Family {
	return c.plain.Get(func() *curve.Family { return newCurve(ctx, c.formula) })
}

func newCurve(ctx context.Context, f figure.Formula) *curve.Family {
	const t, a = multi.T, multi.A
	family := curve.New(ctx, f.U.Num.Bi(ctx, t, a), f.U.Den.Bi(ctx, t, a), f.V.Num.Bi(ctx, t, a), f.V.Den.Bi(ctx, t, a))
	if family == nil {
		figure.RefusePoint()
	}
	return family
}

func (c *Curves) walls(ctx context.Context) figure.Walls {
	switch f := c.formula; {
	case f.Equation != nil:
		return equation.Walls(ctx, f)
	case f.HasRoot():
		return squareroot.Walls(ctx, f)
	}
	return rational.Walls(ctx, c.formula)
}

func sparseInT(num, den poly.Bi) multi.Fraction {
	return multi.Fraction{Num: multi.FromBi(num, multi.T, multi.A), Den: multi.FromBi(den, multi.T, multi.A)}
}
