package strand

import (
	"math/big"

	"famcrit/algebra/internal/ball"
)

// fromFloat returns an exact ball that is x to the given precision.
func fromFloat(precision ball.Precision, x *big.Float) ball.Ball {
	bits := int(x.MinPrec())
	exponent := x.MantExp(nil)
	mantissa, _ := new(big.Float).SetMantExp(x, bits-exponent).Int(nil)
	return precision.Int(mantissa, exponent-bits).Centre()
}
