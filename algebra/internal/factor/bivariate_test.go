package factor

import (
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra/internal/poly"
)

func TestSplitFindsPlantedFactors(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for round := range 40 {
		var planted []poly.Bi
		switch round {
		case 0:
			// At the first value tried, t² − λ + 1 splits by accident.
			planted = []poly.Bi{{poly.New(1, -1), nil, poly.New(1)}, {poly.New(0, 1), poly.New(3), nil, poly.New(1)}}
		case 1:
			// There the product has a double root, and at the second value a lower degree.
			planted = []poly.Bi{{poly.New(0, 1), poly.New(1)}, {poly.New(37), poly.New(1)}, {poly.New(1), poly.New(61, 1)}}
		default:
			for range 1 + round%4 {
				f := make(poly.Bi, 2+random.IntN(5))
				for i := range f {
					f[i] = poly.New(random.Int64N(1<<40), random.Int64N(99)-49, 1+random.Int64N(9))
				}
				planted = append(planted, f.Primitive())
			}
		}
		product := poly.Bi{poly.New(1)}
		for _, f := range planted {
			product = product.Mul(f)
		}
		got := Split(t.Context(), product)
		for _, f := range planted {
			if len(got) != len(planted) || !slices.ContainsFunc(got, f.Equal) && !slices.ContainsFunc(got, f.Neg().Equal) {
				t.Fatalf("round %d: %v is not among %v", round, f, got)
			}
		}
	}
}
