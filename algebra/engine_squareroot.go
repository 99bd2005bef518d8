package algebra

import (
	"context"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/squareroot"
)

func squareRootEngine(ctx context.Context, formula figure.Formula) figure.Family {
	return squareroot.New(ctx, formula, func(ctx context.Context, base figure.Formula) figure.Family {
		return (&Curves{formula: base}).engine(ctx)
	})
}

func squareRootEquation(ctx context.Context, formula figure.Formula) multi.Poly {
	return squareroot.Equation(ctx, formula)
}
