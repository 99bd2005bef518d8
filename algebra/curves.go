package algebra

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// Curves is a family of any kind. It keeps the work that its members share.
type Curves struct {
	formula             figure.Formula
	rates               [2]*big.Rat
	undefinedAtVertical bool

	members work.Lazy[figure.Family]
	// plain is for u and v that are rational over Q.
	plain work.Lazy[*curve.Family]
	// inverted has 1/λ for λ, which brings the vertical angle to 0.
	inverted work.Lazy[*Curves]
}

// Prepare checks a formula. The work on it is done as it is needed.
func Prepare(ctx context.Context, formula Formula) (*Curves, error) {
	return run(ctx, func() *Curves {
		c := &Curves{formula: formula.sparse(ctx), undefinedAtVertical: formula.UndefinedAtVertical}
		for i, rate := range formula.Rates {
			if rate != nil {
				c.rates[i] = positiveRate(rate)
			}
		}
		validate(c.formula)
		return c
	})
}

// Notes returns sentences about the family that the user should see with any answer.
func (c *Curves) Notes(ctx context.Context) ([]string, error) {
	return run(ctx, func() []string { return c.engine(ctx).Notes() })
}

// member returns the family and the value that give the member at a value of any kind.
func (c *Curves) member(ctx context.Context, at Value) (*Curves, *realroot.Number) {
	at.validate(c.rates[0], "the value of the parameter")
	if !at.Vertical {
		return c, at.Number.exact()
	}
	return c.inverted.Get(func() *Curves {
		formula := c.formula.Substitute(ctx, multi.A, multi.Fraction{Num: multi.Int(1), Den: multi.A.Pow(1)})
		if c.undefinedAtVertical {
			formula.Equation = formula.Equation.Shift(multi.A, 1)
		}
		return &Curves{formula: formula}
	}), Number{}.exact()
}

// Implicitize returns the equation in x and y of the whole curve. That of u and v has no
// repeated factor and none in the parameters alone. An equation comes back as it was given.
func (c *Curves) Implicitize(ctx context.Context) (Sum, error) {
	return run(ctx, func() Sum { return newSum(c.equation(ctx)) })
}

// Rational returns the family as one with rational u and v over Q and one
// parameter, or nil if it is of another kind.
func (c *Curves) Rational(ctx context.Context) (*Family, error) {
	return run(ctx, func() *Family {
		if !c.isPlain() {
			return nil
		}
		return &Family{&figure.Formula{U: c.formula.U, V: c.formula.V}, c.curve(ctx)}
	})
}
