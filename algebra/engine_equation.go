package algebra

import (
	"context"

	"famcrit/algebra/internal/figure"
)

func equationEngine(context.Context, figure.Formula) figure.Family {
	refuse(ErrUnsupported, "shapes need a parametrization u, v; for an equation only the critical values can be found")
	return nil
}
