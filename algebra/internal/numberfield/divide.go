package numberfield

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
)

// Divide returns the reduced quotients, all at one scale, of the polynomials by
// the product d of the divisors, or false if there is a remainder. The field is
// not Q(λ). All arguments are trimmed in it, and no divisor is zero.
//
// Neither the product nor the way back is computed over Z. For a guessed
// quotient q, each coefficient P of q·d − scalar·lead(d)·f vanishes modulo the
// minimal polynomial m and every prime of the lift. If N is the product of the
// primes, Nⁿ then divides Res(m, P), which is at most ‖P‖₁ⁿ·‖m‖₁^deg P by
// Landau's inequality. Once N is large enough that forces P(α) = 0.
func (k *Field) Divide(ctx context.Context, fs, divisors []poly.Bi) ([]poly.Bi, bool) {
	dividends := slices.Concat(fs...)
	dividend := sizeOf(dividends)
	var divisor size
	for _, d := range divisors {
		divisor = divisor.times(sizeOf(d))
	}
	// By Gauss's lemma a quotient has no denominators but those of its dividend.
	denominator := new(big.Int).Exp(k.minpoly.Lead(), big.NewInt(int64(max(dividend.degree, 0))), nil)
	lift := k.newLift(slices.Max(lengths(fs)), denominator, func(r *ring) *image { return r.quotients(ctx, fs, divisors) })
	for need := 0; ; {
		quotients, scalar := lift.guess(ctx, need)
		if len(quotients) == 0 {
			return nil, false
		}
		all := slices.Concat(quotients...)
		left, right := sizeOf(all), dividend.times(sizeOf(poly.Bi{scalar}))
		difference := size{max(left.bits, right.bits) + 1, max(left.degree, right.degree)}.times(divisor)
		need = difference.bits + difference.degree*k.minpoly.Norm().BitLen()/k.minpoly.Degree() + 2
		if lift.bits() >= need {
			return regroup(gcd.Primitive(ctx, all), lengths(quotients)), true
		}
	}
}

// size bounds a polynomial in t and α: the sum of its integers' absolute values
// is at most 2^bits, and its degree in α at most degree.
type size struct{ bits, degree int }

func sizeOf(f poly.Bi) size {
	sum := new(big.Int)
	for _, c := range f {
		sum.Add(sum, c.Norm())
	}
	return size{sum.Sub(sum, big.NewInt(1)).BitLen(), f.InnerDegree()}
}

func (s size) times(factor size) size { return size{s.bits + factor.bits, s.degree + factor.degree} }

// quotients holds the quotients by the monic product of the divisors. A
// remainder here proves one over Q(α); the image is then empty, and beats all others.
func (r *ring) quotients(ctx context.Context, fs, divisors []poly.Bi) *image {
	quotients := r.images(ctx, fs)
	var divisor residual
	for i, d := range divisors {
		ok := i > 0 && d.Equal(divisors[i-1])
		if !ok {
			if divisor, ok = r.monic(ctx, r.image(ctx, d)); !ok {
				return nil
			}
		}
		for j := range quotients {
			if quotients[j], ok = r.quotient(ctx, quotients[j], divisor); !ok {
				return &image{bound: -1}
			}
		}
	}
	return &image{polys: quotients}
}
