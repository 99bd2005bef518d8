package resultant

import (
	"context"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
)

// Quotient returns Res(a, b)/Res(a, c), which must be a polynomial with at most the given
// degrees, outermost first, and with coefficients of at most 2^bits. The forms list all
// their coefficients, and Res(a, c) is not zero. Neither resultant is interpolated.
func Quotient(ctx context.Context, a, b, c []poly.Tri, degrees [3]int, bits float64) poly.Tri {
	bounds := extent{{0, degrees[0]}, {0, degrees[1]}, {0, degrees[2]}}
	const spare = 2
	return newGrid(ctx, "a discriminant", slices.Concat(a, b, c), spare, bounds, bits,
		func(ctx context.Context, k modular.Field, block *modular.Block, numerator, denominator *modular.Lanes) {
			rows := block.Values
			first, second, rest := rows[:len(a)], rows[len(a):][:len(b)], rows[len(a)+len(b):]
			above, below := &rest[len(c)], &rest[len(c)+1]
			block.Resultant(ctx, numerator, denominator, first, second)
			block.Resultant(ctx, above, below, first, rest[:len(c)])
			k.MulVectors(numerator[:], numerator[:], below[:])
			k.MulVectors(denominator[:], denominator[:], above[:])
		}).solve(ctx)
}
