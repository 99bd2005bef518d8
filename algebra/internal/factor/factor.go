// Package factor factors polynomials over Z, in one variable and, from those, in two.
//
// Most inputs are irreducible, and the degrees of their factors modulo a few
// primes prove it. Otherwise the factors modulo one prime are lifted to a power
// of it and recombined: by trial if they are few, else by lattice reduction.
package factor

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/poly"
)

// Irreducibles returns the irreducible factors of f, in no particular order. Like
// f, they are square-free and primitive, with a positive leading coefficient.
func Irreducibles(ctx context.Context, f poly.Poly) []poly.Poly {
	switch {
	case f.Degree() < 1:
		return nil
	case f.Degree() == 1:
		return []poly.Poly{f}
	case f[0].Sign() == 0:
		return append(Irreducibles(ctx, f[1:]), poly.New(0, 1))
	}
	half, even := deflate(f)
	if !even {
		return split(ctx, f)
	}
	var factors []poly.Poly
	for _, g := range Irreducibles(ctx, half) {
		// g(x²) is irreducible unless the roots of g are squares in their field, and then so is their norm.
		norm := new(big.Int).Mul(g[0], g.Lead())
		if g.Degree()%2 == 1 {
			norm.Neg(norm)
		}
		if _, square := SquareRoot(norm); square {
			factors = append(factors, split(ctx, inflate(g))...)
		} else {
			factors = append(factors, inflate(g))
		}
	}
	return factors
}

// trialLimit is the most local factors whose subsets are tried one by one.
const trialLimit = 10

// split is Irreducibles for f of degree at least 2 with f(0) ≠ 0.
func split(ctx context.Context, f poly.Poly) []poly.Poly {
	if f.Degree() == 2 {
		return splitQuadratic(f)
	}
	degrees, best := sieveDegrees(ctx, f)
	if degrees.largest() == 0 {
		return []poly.Poly{f}
	}
	l := newLifting(ctx, f, best.field, best.factors(ctx))
	if len(l.factors) <= trialLimit {
		return recombineByTrial(ctx, l, degrees)
	}
	return recombineByLattice(ctx, l)
}

func splitQuadratic(f poly.Poly) []poly.Poly {
	twiceLead := new(big.Int).Lsh(f[2], 1)
	discriminant := new(big.Int).Mul(twiceLead, f[0])
	discriminant.Sub(new(big.Int).Mul(f[1], f[1]), discriminant.Lsh(discriminant, 1))
	root, square := SquareRoot(discriminant)
	if !square {
		return []poly.Poly{f}
	}
	return []poly.Poly{
		poly.Poly{new(big.Int).Add(f[1], root), twiceLead}.Primitive(),
		poly.Poly{new(big.Int).Sub(f[1], root), twiceLead}.Primitive(),
	}
}

// deflate returns the g with f(x) = g(x²), if there is one.
func deflate(f poly.Poly) (g poly.Poly, ok bool) {
	for i, c := range f {
		if i%2 == 0 {
			g = append(g, c)
		} else if c.Sign() != 0 {
			return nil, false
		}
	}
	return g, true
}

// inflate returns g(x²).
func inflate(g poly.Poly) poly.Poly {
	f, zero := poly.Poly{g[0]}, new(big.Int)
	for _, c := range g[1:] {
		f = append(f, zero, c)
	}
	return f
}

// SquareRoot returns √n if it is an integer.
func SquareRoot(n *big.Int) (*big.Int, bool) {
	if n.Sign() < 0 {
		return nil, false
	}
	root := new(big.Int).Sqrt(n)
	return root, new(big.Int).Mul(root, root).Cmp(n) == 0
}
