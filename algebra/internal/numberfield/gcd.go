package numberfield

import (
	"context"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

var one = poly.Bi{poly.New(1)}

// GCD returns the gcd of the polynomials, and their quotients by it, which share
// one scalar. The gcd of zeros is zero. The results are trimmed in the field,
// but the quotients need not be reduced.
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
	for guess := range k.guesses(ctx, slices.Max(lengths(fs)), func(r *ring) *image { return r.gcdImage(ctx, nonzero) }) {
		if len(guess) == 0 {
			return one, fs
		}
		// A common divisor that attains the modular bound is the greatest.
		g = k.Reduce(ctx, guess...)[0]
		if cofactors, ok := k.divide(ctx, fs, g); ok {
			return g, cofactors
		}
	}
	panic("numberfield: the guesses have no end")
}

// gcdImage holds the gcd, or nothing if it is 1.
func (r *ring) gcdImage(ctx context.Context, fs []poly.Bi) *image {
	images := make([]residual, len(fs))
	for i, f := range fs {
		images[i] = r.image(ctx, f)
	}
	g, ok := r.euclid(ctx, images...)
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
				cofactors[j] = cofactors[j].Mul(lost)
			}
		}
	}
	return g, cofactors
}

// divide returns the quotients of trimmed polynomials by a reduced one, all at
// one scale, or false if one of them leaves a remainder.
func (k *Field) divide(ctx context.Context, fs []poly.Bi, d poly.Bi) ([]poly.Bi, bool) {
	if d.InnerDegree() == 0 {
		// A rational divisor divides the coefficient of each power of α.
		quotients := k.Reduce(ctx, fs...)
		for i, f := range quotients {
			var ok bool
			if quotients[i], ok = f.DivideExact(d); !ok {
				return nil, false
			}
		}
		return quotients, true
	}
	// One prime that shows a remainder ends the lift, with an empty guess.
	quotientImages := func(r *ring) *image {
		divisor, ok := r.monic(ctx, r.image(ctx, d))
		if !ok {
			return nil
		}
		quotients := make([]residual, len(fs))
		for i, f := range fs {
			if quotients[i], ok = r.quotient(ctx, r.image(ctx, f), divisor); !ok {
				return &image{bound: -1}
			}
		}
		return &image{polys: quotients}
	}
	for quotients, denominator := range k.guesses(ctx, slices.Max(lengths(fs)), quotientImages) {
		if len(quotients) == 0 {
			break
		}
		if k.multipliesBack(ctx, quotients, d, fs, d.Lead().Mul(k.minpoly.Derivative()).Scale(denominator)) {
			return k.Reduce(ctx, quotients...), true
		}
	}
	return nil, false
}

// multipliesBack reports whether each quotient times d is scalar times its f.
func (k *Field) multipliesBack(ctx context.Context, quotients []poly.Bi, d poly.Bi, fs []poly.Bi, scalar poly.Poly) bool {
	for i, f := range fs {
		q := quotients[i]
		right := make([]bool, max(len(f), len(q)+len(d)-1))
		cost := float64(len(d)*len(k.minpoly)*len(k.minpoly)) * float64(modular.PrimesFor(q.Bits())*modular.PrimesFor(d.Bits()))
		modular.Spread(ctx, len(right), cost, func(j int) {
			difference := f.Coefficient(j).Mul(scalar)
			for l, c := range d[:min(j+1, len(d))] {
				work.Check(ctx)
				difference = difference.Sub(c.Mul(q.Coefficient(j - l)))
			}
			right[j] = k.IsZero(ctx, difference)
		})
		if slices.Contains(right, false) {
			return false
		}
	}
	return true
}
