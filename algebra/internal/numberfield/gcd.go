package numberfield

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
)

var one = poly.Bi{poly.New(1)}

// GCD returns the gcd of the polynomials, and their quotients by it, which share
// one scalar. The gcd of zeros is zero. The results are trimmed in the field,
// but if the gcd is 1 the quotients need not be reduced.
func (k *Field) GCD(ctx context.Context, fs ...poly.Bi) (g poly.Bi, cofactors []poly.Bi) {
	if !k.isExtension() {
		return integerGCD(ctx, k.Reduce(ctx, fs...))
	}
	fs = slices.Clone(fs)
	for i, f := range fs {
		fs[i] = k.Trim(ctx, f)
	}
	nonzero := slices.DeleteFunc(slices.Clone(fs), poly.Bi.IsZero)
	if len(nonzero) == 0 {
		return nil, fs
	}
	lift := k.newLift(slices.Max(lengths(fs)), big.NewInt(1), func(r *ring) *image { return r.gcdImage(ctx, nonzero) })
	for {
		guess, _ := lift.guess(ctx, 0)
		if len(guess) == 0 {
			return one, fs
		}
		// A common divisor that attains the modular bound is the greatest.
		guess = k.Reduce(ctx, guess...)
		if cofactors, ok := k.Divide(ctx, fs, guess); ok {
			return guess[0], cofactors
		}
	}
}

// gcdImage holds the gcd, or nothing if it is 1.
func (r *ring) gcdImage(ctx context.Context, fs []poly.Bi) *image {
	g, ok := r.euclid(ctx, r.images(ctx, fs)...)
	switch {
	case !ok:
		return nil
	case len(g) == 1:
		return &image{}
	}
	return &image{bound: len(g) - 1, polys: []residual{g}}
}

// integerGCD is GCD in Z[t, λ], for polynomials with no common content.
func integerGCD(ctx context.Context, fs []poly.Bi) (g poly.Bi, cofactors []poly.Bi) {
	cofactors = make([]poly.Bi, len(fs))
	for i, f := range fs {
		switch {
		case f.IsZero():
		case g.IsZero():
			g, cofactors[i] = f, one
		default:
			var lost poly.Bi
			g, lost, cofactors[i] = gcd.Bi(ctx, g, f)
			if g.Degree() == 0 {
				return one, fs
			}
			for j := range i {
				cofactors[j] = cofactors[j].MulContext(ctx, lost)
			}
		}
	}
	return g, cofactors
}
