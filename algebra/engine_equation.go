package algebra

import (
	"context"

	"famcrit/algebra/internal/equation"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/poly"
)

func equationEngine(ctx context.Context, formula figure.Formula) figure.Family {
	family := equation.New(ctx, formula.Equation, formula.Constant)
	if family.Degree() == 0 {
		refuse(ErrNotACurve, "the equation involves neither coordinate, so it defines no curve")
	}
	return family
}

// doubleDiscriminant serves the methods implicit and reduced, for a family of any kind.
func doubleDiscriminant(ctx context.Context, c *Curves, reduced bool) []poly.Poly {
	return equation.New(ctx, c.equation(ctx), c.formula.Constant).DoubleDiscriminant(ctx, reduced)
}
