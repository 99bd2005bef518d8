package resultant

import (
	"math/rand/v2"
	"testing"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
)

func TestNodalPartsHaveTheRootsOfTheDiscriminant(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 9))
	radical := func(parts ...poly.Poly) poly.Poly {
		product := poly.New(1)
		for _, part := range parts {
			for _, factor := range gcd.SquareFree(ctx, part) {
				_, _, fresh := gcd.Poly(ctx, product, factor)
				product = product.Mul(fresh)
			}
		}
		return product.Primitive()
	}
	served := 0
	for trial := range 27 {
		// Small coefficients make special members at λ = 0, and factors that repeat.
		d, size := 4+trial%3, []int64{1, 2, 1 << 40}[trial/3%3]
		var forms [3]poly.Bi
		for i := range forms {
			length := 1 + (trial+i)%3*random.IntN(2)
			if d == 6 {
				length = min(length, 2)
			}
			for range d + 1 {
				coefficients := make([]int64, length)
				for j := range coefficients {
					coefficients[j] = random.Int64N(2*size+1) - size
				}
				forms[i] = append(forms[i], poly.New(coefficients...))
			}
			forms[i] = forms[i].Trim()
		}
		parts, ok := NodalParts(ctx, forms[0], forms[1], forms[2], d)
		if !ok {
			continue
		}
		served++
		want, _ := DiscriminantParts(ctx, Singular(ctx, forms[0], forms[1], forms[2], d))
		if got, want := radical(parts...), radical(want...); !got.Equal(want) {
			t.Errorf("%v: a radical of degree %d, want %d", forms, got.Degree(), want.Degree())
		}
	}
	if served < 18 {
		t.Errorf("only %d families took the formula", served)
	}
}
