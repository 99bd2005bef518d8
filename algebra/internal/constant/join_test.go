package constant

import (
	"testing"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

func TestJoinKeepsTheEmbedding(t *testing.T) {
	ctx := t.Context()
	a, c := multi.A.Pow(1), multi.Constant.Pow(1)
	// The roots of λ² = 2 + α, for both signs of α = √2, then α itself and a rational.
	relation := a.Mul(ctx, a).Sub(c).Sub(multi.Int(2))
	values := realroot.Roots(ctx, []poly.Poly{poly.New(2, 0, -4, 0, 1), poly.New(-2, 0, 1), poly.New(-1, 3)}, nil, nil)
	for sign, alpha := range realroot.Roots(ctx, []poly.Poly{poly.New(-2, 0, 1)}, nil, nil) {
		for i, value := range values {
			joint := Join(ctx, alpha.Number, value.Number)
			for name, c := range map[string]struct {
				f    multi.Poly
				want bool
			}{
				"λ² = 2 + α": {relation, [2]bool{i == 2 || i == 4, i == 0 || i == 6}[sign]},
				"λ = α":      {a.Sub(c), i == [2]int{1, 5}[sign]},
				"α² = 2":     {c.Mul(ctx, c).Sub(multi.Int(2)), true},
			} {
				if joint.At(ctx, c.f)[0].IsZero() != c.want || Vanishes(ctx, c.f, alpha.Number, value.Number) != c.want {
					t.Errorf("%s should be %v at conjugate %d and value %d", name, c.want, sign, i)
				}
			}
		}
	}
}
