package factor

import (
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra/internal/modular"
)

func randomMonic(random *rand.Rand, k modular.Field, degree int) modular.Poly {
	f := make(modular.Poly, degree+1)
	for i := range f {
		f[i] = random.Uint32N(k.P())
	}
	f[degree] = 1
	return f
}

func TestRingMatchesDivision(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 2))
	for _, k := range []modular.Field{fieldAbove(2), fieldAbove(30), fieldAbove(1 << 20)} {
		for _, degree := range []int{2, 3, 15, 16, 17, 31, 32, 65, 130} {
			modulus := randomMonic(random, k, degree)
			r := newRing(ctx, k, modulus)
			frobenius := r.frobenius(ctx, 1000)
			for trial := range 8 {
				f, g := randomMonic(random, k, max(random.IntN(degree), degree-1-trial*trial)), randomMonic(random, k, degree-1-trial%degree)
				if !slices.Equal(r.mul(ctx, f, g), k.Rem(ctx, k.MulPoly(ctx, f, g), modulus)) {
					t.Fatalf("%v * %v mod %v, %d", f, g, modulus, k.P())
				}
				if !slices.Equal(frobenius(f), r.power(ctx, f, k.P())) {
					t.Fatalf("%v ^ %d mod %v", f, k.P(), modulus)
				}
			}
		}
	}
}

func TestLocalFactorsAreIrreducibleAndComplete(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 3))
	for trial := range 200 {
		k := fieldAbove([]uint32{2, 30, 40000}[trial%3])
		f := modular.Poly{1}
		for range 1 + random.IntN(6) {
			f = k.MulPoly(ctx, f, randomMonic(random, k, 2+random.IntN(20)))
		}
		if !isSquareFree(ctx, k, f) {
			continue
		}
		product, blocks := modular.Poly{1}, distinctDegrees(ctx, k, f, f.Degree())
		for _, b := range blocks {
			for _, g := range b.factors(ctx, k) {
				if g.Degree() != b.degree || !isIrreducible(t, k, g) {
					t.Fatalf("%v is no irreducible of degree %d mod %d", g, b.degree, k.P())
				}
				product = k.MulPoly(ctx, product, g)
			}
		}
		if !slices.Equal(product, f) {
			t.Fatalf("the factors of %v mod %d multiply to %v", f, k.P(), product)
		}
		limit := random.IntN(f.Degree())
		want := slices.DeleteFunc(blocks, func(b block) bool { return b.degree > limit })
		if got := distinctDegrees(ctx, k, f, limit); !slices.EqualFunc(got, want, func(a, b block) bool { return slices.Equal(a.product, b.product) }) {
			t.Fatalf("up to degree %d, %v mod %d has %v, want %v", limit, f, k.P(), got, want)
		}
	}
}

func isIrreducible(t *testing.T, k modular.Field, f modular.Poly) bool {
	ctx, xPower := t.Context(), variable
	for range f.Degree() / 2 {
		xPower = newRing(ctx, k, f).power(ctx, xPower, k.P())
		if k.GCD(ctx, f, k.SubPoly(xPower, variable)).Degree() > 0 {
			return false
		}
	}
	return true
}
