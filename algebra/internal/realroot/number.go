// Package realroot finds, refines and orders real algebraic numbers.
package realroot

import (
	"context"
	"math/big"
	"sync/atomic"

	"famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/poly"
)

// A Number is a real algebraic number. It is safe for concurrent use.
// Refinement is cached, but no result depends on what was cached.
type Number struct {
	minpoly  poly.Poly
	rational *big.Rat // nil for an irrational number

	// isolating holds no conjugate and does not touch zero.
	isolating cell
	guess     cell // as in a site
	finest    atomic.Pointer[bracket]
}

// Rational returns r as a Number.
func Rational(r *big.Rat) *Number {
	r = new(big.Rat).Set(r)
	return &Number{minpoly: poly.Poly{new(big.Int).Neg(r.Num()), r.Denom()}, rational: r}
}

// Minpoly is irreducible and primitive, with a positive leading coefficient.
func (n *Number) Minpoly() poly.Poly { return n.minpoly }

// Rat returns a copy of n if it is rational.
func (n *Number) Rat() (*big.Rat, bool) {
	if n.rational == nil {
		return nil, false
	}
	return new(big.Rat).Set(n.rational), true
}

// Interval returns short bounds that hold n and no conjugate. They are equal for a rational.
func (n *Number) Interval() (lo, hi *big.Rat) {
	if n.rational != nil {
		return new(big.Rat).Set(n.rational), new(big.Rat).Set(n.rational)
	}
	return n.isolating.start(), n.isolating.next().start()
}

// Dyadic returns mantissa = ⌊n/2^exponent⌋, where the mantissa has the given
// number of bits or one more. Zero has a very negative exponent.
func (n *Number) Dyadic(ctx context.Context, bits uint) (mantissa *big.Int, exponent int) {
	const magnitudeOfZero = -1 << 20
	magnitude := magnitudeOfZero
	if n.rational == nil {
		magnitude = n.isolating.magnitude()
	} else if n.rational.Sign() != 0 {
		magnitude = n.rational.Num().BitLen() - n.rational.Denom().BitLen()
	}
	c := n.cell(ctx, magnitude-int(bits))
	return c.index, c.exponent
}

// Enclose returns bounds of relative width at most 2^−bits that hold no
// conjugate. They are equal for a rational.
func (n *Number) Enclose(ctx context.Context, bits uint) (lo, hi *big.Rat) {
	if n.rational != nil {
		return n.Interval()
	}
	c := n.cell(ctx, min(n.isolating.magnitude()-1-int(bits), n.isolating.exponent))
	return c.start(), c.next().start()
}

// cell returns a fresh copy of the cell of the given exponent that holds n.
func (n *Number) cell(ctx context.Context, exponent int) cell {
	if n.rational != nil {
		return cellOf(n.rational, exponent)
	}
	if exponent >= n.isolating.exponent {
		return n.isolating.ancestor(exponent)
	}
	known := n.finest.Load()
	if known != nil && exponent >= known.exponent {
		return known.ancestor(exponent)
	}
	// No lock is held meanwhile, so nobody waits for a caller whom they cannot cancel.
	values := &evaluator{f: n.minpoly}
	var b bracket
	if known != nil {
		b = *known
	} else {
		b = newBracket(ctx, values, site{n.isolating, n.guess})
	}
	b.refine(ctx, values, exponent)
	for (known == nil || b.exponent < known.exponent) && !n.finest.CompareAndSwap(known, &b) {
		known = n.finest.Load()
	}
	return b.ancestor(exponent)
}

// IsRootOf reports whether f vanishes at n.
func (n *Number) IsRootOf(ctx context.Context, f poly.Poly) bool {
	if n.rational != nil {
		return signAt(ctx, f, n.rational) == 0
	}
	if f.Degree() < n.minpoly.Degree() {
		return f.IsZero()
	}
	return f.Equal(n.minpoly) || factor.Divides(ctx, n.minpoly, f)
}
