package numberfield

import (
	"context"
	"iter"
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

// guesses computes modulo more and more primes, and yields polynomials over Z[α]
// that may be the true results times m′(α) times the integer yielded with them.
// It goes on until the caller has proved one guess. A nil image skips the prime.
//
// The factor m′(α), for the minimal polynomial m, clears the denominators that
// come from the index of Z[α], which are as long as the discriminant.
func (k *Field) guesses(ctx context.Context, degree int, compute func(*ring) *image) iter.Seq2[[]poly.Bi, *big.Int] {
	n := k.minpoly.Degree()
	return func(yield func([]poly.Bi, *big.Int) bool) {
		var best *image
		var images modular.Images
		for used := 0; ; {
			batch := make([]*image, images.Count()/3+1)
			residues := make([][]uint32, len(batch))
			modular.Spread(ctx, len(batch), float64(degree*n)*float64(degree*n), func(i int) {
				if r, ok := k.ringAt(ctx, modular.Prime(used+i)); ok {
					if batch[i] = compute(r); batch[i] != nil {
						residues[i] = slices.Concat(r.scale(slices.Concat(batch[i].polys...), r.different)...)
					}
				}
			})
			for i, next := range batch {
				if next == nil || best != nil && next.bound > best.bound {
					continue
				}
				if best == nil || next.bound < best.bound || !slices.Equal(lengths(next.polys), lengths(best.polys)) {
					best, images = next, modular.Images{}
				}
				images.Add(modular.Prime(used+i), residues[i])
			}
			used += len(batch)
			if best == nil {
				continue
			}
			if numerators, denominator, ok := images.Rationals(ctx); ok {
				var all poly.Bi
				for c := range slices.Chunk(numerators, n) {
					all = append(all, poly.Poly(c).Trim())
				}
				if !yield(regroup(all, lengths(best.polys)), denominator) {
					return
				}
			}
		}
	}
}
