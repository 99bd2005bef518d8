package gcd

import (
	"context"

	"famcrit/algebra/internal/poly"
)

// Flat is the gcd in any number of variables. The coefficients are laid end to end:
// strides[0] of them make a row in the innermost variable, strides[1] rows make a row
// in the next, and so on. The outermost variable has no stride.
func Flat(ctx context.Context, a, b poly.Poly, strides []int) (g, aOverG, bOverG poly.Poly) {
	reserveFlat(ctx, len(a)+len(b), 1, 1)
	return overIntegers(ctx, a, b, strides)
}
