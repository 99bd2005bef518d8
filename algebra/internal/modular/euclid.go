package modular

import (
	"context"
	"slices"

	"famcrit/algebra/internal/work"
)

// GCD returns the monic gcd of f and g, or zero if both are zero.
func (k Field) GCD(ctx context.Context, f, g Poly) Poly {
	if len(f) < len(g) {
		f, g = g, f
	}
	if len(g) == 1 {
		return Poly{1}
	}
	// Each buffer has one zero below the polynomial and a register of zeros above.
	size := len(f) + 1 + vectorStep
	store := Poly(new(scratch).take(2 * size))
	a, b := store[:size], store[size:]
	m, n := copy(a[1:], f), copy(b[1:], g)
	for pass := 1; n > 1; pass++ {
		if pass%checkEvery == 0 {
			work.Check(ctx)
		}
		if m == n+1 {
			// The usual step needs no inversion: a ← lead(b)²·a − (high·x + low)·b.
			high := k.mulOverR(b[n], a[m])
			low := k.Sub(k.mulOverR(b[n], a[n]), k.mulOverR(a[m], b[n-1]))
			window := a[1:][:roundUp(m, vectorStep)]
			k.combine(window, window, b, b[1:], k.mulOverR(b[n], b[n]), high, low)
		} else {
			_, remainder := k.divide(ctx, a[1:m+1], b[1:n+1], 0, new(scratch))
			clear(a[1+copy(a[1:], remainder) : m+1])
		}
		a, b, m, n = b, a, n, len(a[1:n].Trim())
	}
	if n == 1 {
		return Poly{1}
	}
	return k.Scale(a[1:m+1], k.Inv(a[m]))
}

// XGCD returns the monic gcd of f and g, with the least s and t for which it is s·f + t·g.
func (k Field) XGCD(ctx context.Context, f, g Poly) (gcd, s, t Poly) {
	gcd, s = f, Poly{1}
	var nextS Poly
	for next := g; len(next) > 0; {
		work.Check(ctx)
		quotient, remainder := k.DivRem(ctx, gcd, next)
		gcd, next = next, remainder
		s, nextS = nextS, k.SubPoly(s, k.MulPoly(ctx, quotient, nextS))
	}
	inverse := k.Inv(gcd.Lead())
	gcd, s = k.Scale(gcd, inverse), k.Scale(s, inverse)
	if len(g) > 0 {
		t = k.Quo(ctx, k.SubPoly(gcd, k.MulPoly(ctx, s, f)), g)
	}
	return gcd, s, t
}

// SquareFree returns, at index i, the monic product of the factors of f of
// multiplicity i+1, by Yun's algorithm. The prime must exceed the degree.
func (k Field) SquareFree(ctx context.Context, f Poly) []Poly {
	if len(f) <= 1 {
		return nil
	}
	derivative := k.Derivative(f)
	repeated := k.GCD(ctx, f, derivative)
	rest, weighted := k.Quo(ctx, f, repeated), k.Quo(ctx, derivative, repeated)
	var parts []Poly
	for len(rest) > 1 {
		work.Check(ctx)
		derivative = k.Derivative(rest)
		// Once weighted = e·rest′, all that is left has one multiplicity, e further on.
		e := k.Mul(weighted.Lead(), k.Inv(derivative.Lead()))
		if slices.Equal(weighted, k.Scale(derivative, e)) {
			return append(append(parts, slices.Repeat([]Poly{{1}}, int(e)-1)...), k.Monic(rest))
		}
		weighted = k.SubPoly(weighted, derivative)
		part := k.GCD(ctx, rest, weighted)
		parts = append(parts, part)
		rest, weighted = k.Quo(ctx, rest, part), k.Quo(ctx, weighted, part)
	}
	return parts
}
