package ball

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
)

func enclosed(precision Precision, f poly.Poly) (p Poly) {
	for _, c := range f {
		p = append(p, precision.Int(c, 0))
	}
	return p
}

func TestDivisorEnclosesTheGCD(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 9))
	// Sparse polynomials give Euclid's algorithm zero pivots.
	sparse := func(degree int) poly.Poly {
		coefficients := make([]int64, degree)
		for i := range coefficients {
			coefficients[i] = random.Int64N(2) * (random.Int64N(7) - 3)
		}
		return poly.New(append(coefficients, 3)...)
	}
	for round := range 400 {
		common, precision := sparse(random.IntN(4)), []Precision{Fast, 256}[round%2]
		f, g := common.Mul(sparse(1+random.IntN(4))), common.Mul(sparse(random.IntN(7)))
		want, _, _ := gcd.Poly(t.Context(), f, g)
		got := Divisor(t.Context(), enclosed(precision, f), enclosed(precision, g))
		if len(got) != len(want) {
			t.Fatalf("%v and %v: degree %d, want %v", f, g, len(got)-1, want)
		}
		for i, c := range want {
			if !contains(got[i].Quo(got[len(got)-1]), exact{new(big.Rat).SetFrac(c, want.Lead()), rat()}) {
				t.Errorf("%v and %v: coefficient %d is not that of %v", f, g, i, want)
			}
		}
	}
}

func TestRealRootsMayBeZeroButNotDouble(t *testing.T) {
	simple := poly.New(0, 1).Mul(poly.New(-3, 1)).Mul(poly.New(1, 7)).Mul(poly.New(1, 1, 1))
	for _, precision := range []Precision{Fast, 2048} {
		roots, ok := new(Solver).RealRoots(t.Context(), enclosed(precision, simple), precision)
		if !ok || len(roots) != 3 || roots[1].Exponent() > 20-int(precision) {
			t.Fatalf("at %d bits: %v", precision, roots)
		}
		for i, want := range []*big.Rat{big.NewRat(-1, 7), rat(), big.NewRat(3, 1)} {
			if !contains(roots[i], exact{want, rat()}) {
				t.Errorf("at %d bits, root %d is not %v", precision, i, want)
			}
		}
		if _, ok := new(Solver).RealRoots(t.Context(), enclosed(precision, simple.Mul(poly.New(-3, 1))), precision); ok {
			t.Errorf("at %d bits a double root passes", precision)
		}
	}
}
