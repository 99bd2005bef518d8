package numberfield

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
)

// An image is the result of a computation modulo one prime.
type image struct {
	// bound is the degree of a gcd, which an unlucky prime overstates.
	bound int
	polys []residual
}

// A lift guesses polynomials over Q(α) from their images.
//
// An element with small conjugates still has long coordinates in 1, α, α², …:
// their denominators hold the index of Z[α]. Multiplying by m′(α), for the
// minimal polynomial m, clears that. But it lengthens an element that is short
// already, so the images are lifted both with and without it.
type lift struct {
	field *Field
	// compute returns nil to skip a prime, and cost is its rough number of products.
	compute func(*ring) *image
	cost    float64

	multipliers [2]poly.Poly
	images      [2]modular.Images
	best        *image
	primes      int
}

// newLift lifts polynomials of at most the given length. A known multiple of
// their denominators saves half the primes.
func (k *Field) newLift(length int, denominator *big.Int, compute func(*ring) *image) *lift {
	size := float64(length * len(k.minpoly))
	multipliers := [2]poly.Poly{poly.New(1), k.minpoly.Derivative().Scale(denominator)}
	return &lift{field: k, compute: compute, cost: size * size, multipliers: multipliers}
}

// bits is such that the product of the primes in the last guess is at least 2^bits.
func (l *lift) bits() int { return l.images[0].Bits() }

// guess returns polynomials over Z[α] that are the result times scalar, modulo
// each of the primes. It takes more primes than the last guess, and aims at the given bits.
func (l *lift) guess(ctx context.Context, bits int) (polys []poly.Bi, scalar poly.Poly) {
	for count := max(modular.PrimesFor(bits-l.bits()), 1); ; count = l.images[0].Count()/2 + 1 {
		l.addPrimes(ctx, count)
		for i := 0; i < len(l.images) && l.best != nil; i++ {
			if numerators, denominator, ok := l.images[i].Rationals(ctx); ok {
				all := poly.Poly(numerators).Split(l.field.minpoly.Degree())
				return regroup(all, lengths(l.best.polys)), l.multipliers[i].Scale(denominator)
			}
		}
	}
}

func (l *lift) addPrimes(ctx context.Context, count int) {
	found, residues := make([]*image, count), make([][2][]uint32, count)
	modular.Spread(ctx, count, l.cost, func(i int) {
		r, ok := l.field.ringAt(ctx, modular.Prime(l.primes+i))
		if !ok {
			return
		}
		if found[i] = l.compute(r); found[i] != nil {
			all := slices.Concat(found[i].polys...)
			residues[i] = [2][]uint32{slices.Concat(all...), slices.Concat(r.scale(all, r.element(r.Poly(l.multipliers[1])))...)}
		}
	})
	for i, next := range found {
		if next == nil || l.best != nil && next.bound > l.best.bound {
			continue
		}
		if l.best == nil || next.bound < l.best.bound || !slices.Equal(lengths(next.polys), lengths(l.best.polys)) {
			l.best, l.images = next, [2]modular.Images{}
		}
		for j := range l.images {
			l.images[j].Add(modular.Prime(l.primes+i), residues[i][j])
		}
	}
	l.primes += count
}
