package algebra

import (
	"context"

	"famcrit/algebra/internal/equation"
	"famcrit/algebra/internal/figure"
)

func equationEngine(ctx context.Context, formula figure.Formula) figure.Family {
	family := equation.New(ctx, formula.Equation, formula.Constant)
	if family.Degree() == 0 {
		refuse(ErrNotACurve, "the equation involves neither coordinate, so it defines no curve")
	}
	return family
}
