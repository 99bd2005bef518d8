package numberfield

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
)

// SquareFree returns, at index i, the product of the factors of f of
// multiplicity i+1, which may be constant. A constant f has no parts. The parts
// are trimmed in the field, but a square-free f is returned unreduced.
//
// Only the repeated parts are lifted; the first is what is left of f. If they
// divide f to their powers, they give gcd(f, f′) the degree that a prime has
// shown to be the most. So they and the quotient are square-free and coprime.
func (k *Field) SquareFree(ctx context.Context, f poly.Bi) []poly.Bi {
	if f = k.Trim(ctx, f); f.Degree() < 1 {
		return nil
	}
	if !k.isExtension() {
		return gcd.SquareFreeBi(ctx, k.Reduce(ctx, f)[0])
	}
	lift := k.newLift(len(f), big.NewInt(1), func(r *ring) *image { return r.repeatedParts(ctx, f) })
	for {
		repeated, _ := lift.guess(ctx, 0)
		if len(repeated) == 0 {
			return []poly.Bi{f}
		}
		var divisors []poly.Bi
		for i, part := range repeated {
			if repeated[i] = k.Reduce(ctx, part)[0]; part.Degree() > 0 {
				divisors = append(divisors, slices.Repeat(repeated[i:i+1], i+2)...)
			}
		}
		if simple, ok := k.Divide(ctx, []poly.Bi{f}, divisors); ok {
			return append(simple, repeated...)
		}
	}
}

// repeatedParts holds the monic parts of multiplicity 2, 3, …, of f. It follows
// Tobey and Horowitz, whose chain of gcds ends whatever the prime.
func (r *ring) repeatedParts(ctx context.Context, f poly.Bi) *image {
	var chain []residual
	for g, ok := r.image(ctx, f), false; len(g) > 1; chain = append(chain, g) {
		if g, ok = r.euclid(ctx, g, r.derivative(g)); !ok {
			return nil
		}
	}
	result := &image{bound: len(chain[0]) - 1}
	// The quotients of neighbours hold once each factor of at least a given
	// multiplicity, and their quotients the factors of exactly that one.
	for range 2 {
		for i := range len(chain) - 1 {
			var ok bool
			if chain[i], ok = r.quotient(ctx, chain[i], chain[i+1]); !ok {
				return nil
			}
		}
	}
	result.polys = chain[:len(chain)-1]
	return result
}
