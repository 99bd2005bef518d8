package factor

import (
	"context"
	"math/bits"

	"famcrit/algebra/internal/poly"
)

// recombineByTrial is Zassenhaus's search through the products of local factors.
// A set comes after all its subsets, so each factor that is found is irreducible.
// What is left has no factor of at most half the degree of f, so it is too.
func recombineByTrial(ctx context.Context, l *lifting, degrees degreeSet) (factors []poly.Poly) {
	const spareBits = 24 // to make a false candidate look too large
	l.reach(ctx, l.factorBits(degrees.largest())+spareBits)
	rest, used := l.f, uint(0)
	for set := uint(1); set < 1<<len(l.factors); set++ {
		if set&used != 0 {
			continue
		}
		var chosen []int
		degree := 0
		for left := set; left != 0; left &= left - 1 {
			i := bits.TrailingZeros(left)
			chosen, degree = append(chosen, i), degree+l.factors[i].Degree()
		}
		if !degrees.has(degree) || degree >= rest.Degree() {
			continue
		}
		h := l.candidate(ctx, chosen)
		if quotient, ok := divide(ctx, rest, h); ok {
			factors, rest, used = append(factors, h), quotient, used|set
		}
	}
	return append(factors, rest)
}
