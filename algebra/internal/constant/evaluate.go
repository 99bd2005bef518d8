package constant

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// Evaluate returns f(n)/denominator.
func Evaluate(ctx context.Context, f poly.Poly, denominator *big.Int, n *realroot.Number) *realroot.Number {
	relation := multi.Big(denominator).Shift(z, 1).Sub(multi.FromUni(f, y))
	return rootIn(ctx, overConjugates(ctx, n, relation, max(f.Degree(), 0)).Uni(ctx, z), func(bits uint) interval {
		at, value := enclose(ctx, n, bits), exactly(new(big.Rat))
		for _, c := range slices.Backward(f) {
			value = value.mul(at).add(exactly(new(big.Rat).SetFrac(c, denominator)))
		}
		return value
	})
}
