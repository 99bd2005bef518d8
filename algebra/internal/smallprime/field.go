// Package smallprime factors polynomials modulo a small prime.
//
// Factoring is free to choose its primes and does best with tiny ones: sums of
// products need no reduction until their end, sixteen residues fit a vector
// register, and x^p is cheap.
package smallprime

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// A Poly has reduced coefficients, constant term first, and no leading zero.
type Poly []uint64

// Degree is −1 for zero.
func (f Poly) Degree() int { return len(f) - 1 }

func (f Poly) trim() Poly {
	for len(f) > 0 && f[len(f)-1] == 0 {
		f = f[:len(f)-1]
	}
	return f
}

// Lift returns f over Z.
func (f Poly) Lift() poly.Poly {
	lifted := make(poly.Poly, len(f))
	for i, c := range f {
		lifted[i] = new(big.Int).SetUint64(c)
	}
	return lifted
}

// A Field is the integers modulo an odd prime p. The degrees of its polynomials
// must stay below 2⁶⁴/p².
type Field struct{ p, reciprocal uint64 }

// Above returns the field of the least odd prime above n.
func Above(n uint64) Field {
	for p := max((n+1)|1, 3); ; p += 2 {
		divisor := uint64(3)
		for divisor*divisor <= p && p%divisor != 0 {
			divisor += 2
		}
		if divisor*divisor > p {
			return Field{p, math.MaxUint64 / p}
		}
	}
}

// Prime returns p.
func (k Field) Prime() uint64 { return k.p }

// reduce is Barrett's: the estimated quotient is short by at most one.
func (k Field) reduce(x uint64) uint64 {
	quotient, _ := bits.Mul64(x, k.reciprocal)
	x -= quotient * k.p
	return min(x, x-k.p)
}

func (k Field) reduceAll(f Poly) Poly {
	for i, c := range f {
		f[i] = k.reduce(c)
	}
	return f.trim()
}

func (k Field) invert(x uint64) uint64 {
	a, b, u, v := uint32(k.p), uint32(x), int64(0), int64(1)
	for b > 1 {
		q := a / b
		a, b, u, v = b, a-q*b, v, u-int64(q)*v
	}
	if v < 0 {
		v += int64(k.p)
	}
	return uint64(v)
}

// Image returns f modulo p.
func (k Field) Image(f poly.Poly) Poly {
	image := make(Poly, len(f))
	for i, c := range f {
		var rest uint64
		for _, word := range slices.Backward(c.Bits()) {
			if bits.UintSize == 64 {
				rest = k.reduce(rest<<32 | uint64(word)>>32)
			}
			rest = k.reduce(rest<<32 | uint64(uint32(word)))
		}
		if c.Sign() < 0 && rest != 0 {
			rest = k.p - rest
		}
		image[i] = rest
	}
	return image.trim()
}

func (k Field) scale(f Poly, c uint64) Poly {
	scaled := make(Poly, len(f))
	for i, a := range f {
		scaled[i] = k.reduce(a * c)
	}
	return scaled
}

// Monic returns f over its leading coefficient. f must not be zero.
func (k Field) Monic(f Poly) Poly { return k.scale(f, k.invert(f[len(f)-1])) }

// minusPower returns f − xⁱ.
func (k Field) minusPower(f Poly, i int) Poly {
	difference := make(Poly, max(len(f), i+1))
	copy(difference, f)
	difference[i] = k.reduce(difference[i] + k.p - 1)
	return difference.trim()
}

// addMultiple adds c·g to f, without reducing.
func addMultiple(f, g Poly, c uint64) {
	f = f[:len(g)]
	for i, a := range g {
		f[i] += c * a
	}
}

// checkEvery is how many passes over a polynomial lie between checks for cancellation.
const checkEvery = 256

// divide overwrites f with its remainder and quotient by d, and returns them.
func (k Field) divide(ctx context.Context, f, d Poly) (quotient, remainder Poly) {
	n := d.Degree()
	if len(f) <= n {
		return nil, f
	}
	inverse := k.invert(d[n])
	for top := len(f) - 1; top >= n; top-- {
		if top%checkEvery == checkEvery-1 {
			work.Check(ctx)
		}
		f[top] = k.reduce(k.reduce(f[top]) * inverse)
		addMultiple(f[top-n:], d[:n], k.p-f[top])
	}
	return f[n:], k.reduceAll(f[:n:n])
}

// QuoRem returns the quotient and the remainder of f by d, which must not be zero.
func (k Field) QuoRem(ctx context.Context, f, d Poly) (quotient, remainder Poly) {
	return k.divide(ctx, slices.Clone(f), d)
}

// GCD returns the monic greatest common divisor. f must not be zero.
func (k Field) GCD(ctx context.Context, f, g Poly) Poly {
	f, g = slices.Clone(f), slices.Clone(g)
	for len(g) > 0 {
		_, f = k.divide(ctx, f, g)
		f, g = g, f
	}
	return k.Monic(f)
}

// Inverse returns 1/f modulo m. The two must be coprime.
func (k Field) Inverse(ctx context.Context, f, m Poly) Poly {
	// Throughout, a = u·f and b = v·f modulo m.
	a, u, v := slices.Clone(m), Poly{}, Poly{1}
	_, b := k.QuoRem(ctx, f, m)
	for b.Degree() > 0 {
		quotient, remainder := k.divide(ctx, a, b)
		next := make(Poly, len(quotient)+len(v)-1)
		copy(next, u)
		for i, c := range quotient {
			addMultiple(next[i:], v, k.p-c)
		}
		a, b, u, v = b, remainder, v, k.reduceAll(next)
	}
	return k.scale(v, k.invert(b[0]))
}

// IsSquareFree reports whether f, which must not be zero, has no repeated factor.
func (k Field) IsSquareFree(ctx context.Context, f Poly) bool {
	derivative := make(Poly, len(f)-1)
	for i := range derivative {
		derivative[i] = uint64(i+1) * f[i+1]
	}
	return k.GCD(ctx, f, k.reduceAll(derivative)).Degree() == 0
}
