package numberfield

import (
	"math/rand/v2"
	"testing"

	"famcrit/algebra/internal/poly"
)

func TestBasisMultipliesBack(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 8))
	for _, k := range testFields(random) {
		a, b, c := randomBi(random, 2, 1), randomBi(random, 1, 2), randomBi(random, 1, 1)
		fs := []poly.Bi{a.Mul(b.Pow(2)), b.Mul(c), a.Pow(3).Mul(c.Pow(3))}
		basis := k.Basis(t.Context(), fs...)
		for i, f := range fs {
			product := one
			for _, part := range basis {
				product = product.Mul(part.Poly.Pow(part.Orders[i]))
			}
			if len(basis) != 3 || !proportional(t.Context(), k, []poly.Bi{f}, []poly.Bi{product}) {
				t.Errorf("over %v, %d parts do not give polynomial %d", k.minpoly, len(basis), i)
			}
		}
	}
}
