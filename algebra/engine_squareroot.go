package algebra

import (
	"context"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
)

func squareRootEngine(context.Context, figure.Formula) figure.Family {
	refuse(ErrUnsupported, "square roots and offsets are not taken")
	return nil
}

func squareRootEquation(context.Context, figure.Formula) multi.Poly {
	refuse(ErrUnsupported, "square roots and offsets are not taken")
	return nil
}
