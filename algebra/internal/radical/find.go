// Package radical writes real algebraic numbers with real square roots.
package radical

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// What counts as short. The first two limits also bound the work, so that it needs no context.
const (
	maxDegree     = 8
	maxInputBits  = 2048
	quadraticBits = 400
	nestedBits    = 200
)

// Find returns a short expression for n, if it knows one. It solves the minimal
// polynomial, and picks the solution that lies in n's isolating interval.
func Find(n *realroot.Number) (Sum, bool) {
	if r, ok := n.Rat(); ok {
		return constant(r), true
	}
	f := n.Minpoly()
	if degree := f.Degree(); degree > maxDegree || degree&(degree-1) != 0 || f.Bits() > maxInputBits {
		return Sum{}, false
	}
	monic := make([]*big.Rat, len(f))
	for i, c := range f {
		monic[i] = new(big.Rat).SetFrac(c, f.Lead())
	}
	limit := nestedBits
	if f.Degree() == 2 {
		limit = quadraticBits
	}
	lo, hi := n.Interval()
	for _, s := range solve(monic) {
		if s.bits() <= limit && s.exceeds(lo) && !s.exceeds(hi) {
			return s, true
		}
	}
	return Sum{}, false
}

// solve returns all the real roots of a monic irreducible polynomial of degree
// 1, 2, 4 or 8, or none if it sees no way.
func solve(f []*big.Rat) (roots []Sum) {
	degree := len(f) - 1
	mean := times(f[degree-1], -1, int64(degree))
	if degree == 1 {
		return []Sum{constant(mean)}
	}
	centered := shift(f, mean)
	if half, even := evenPart(centered); even {
		for _, square := range solve(half) {
			roots = append(roots, squareRoots(square)...)
		}
	} else if degree == 4 {
		roots = solveQuartic(centered[2], centered[1], centered[0])
	}
	for i, root := range roots {
		roots[i] = root.plus(constant(mean))
	}
	return roots
}

// shift returns f(x + by).
func shift(f []*big.Rat, by *big.Rat) []*big.Rat {
	g := slices.Clone(f)
	for from := range len(g) - 1 {
		for i := len(g) - 2; i >= from; i-- {
			g[i] = add(g[i], mul(by, g[i+1]))
		}
	}
	return g
}

// evenPart returns the g with f(x) = g(x²), if there is one.
func evenPart(f []*big.Rat) (g []*big.Rat, ok bool) {
	for i := 1; i < len(f); i += 2 {
		if f[i].Sign() != 0 {
			return nil, false
		}
		g = append(g, f[i-1])
	}
	return append(g, f[len(f)-1]), true
}

// solveQuartic solves x⁴ + px² + qx + r for q ≠ 0. Square roots suffice exactly
// if the resolvent z³ + 2pz² + (p² − 4r)z − q², whose roots are the squares of
// the sums of two roots, has a rational root.
func solveQuartic(p, q, r *big.Rat) (roots []Sum) {
	squares := rationalRoots([]*big.Rat{times(mul(q, q), -1, 1), sub(mul(p, p), times(r, 4, 1)), times(p, 2, 1), big.NewRat(1, 1)})
	if len(squares) == 0 || slices.ContainsFunc(squares, func(z *big.Rat) bool { return z.Sign() < 0 }) {
		return nil
	}
	half := big.NewRat(1, 2)
	for _, first := range []int{1, -1} {
		pairSum := signedRoot(first, squares[0])
		var differences []Sum
		if len(squares) == 3 {
			// Euler's form: the three pair sums have the product −q.
			difference := signedRoot(1, squares[1]).plus(signedRoot(-q.Sign()*first, squares[2]))
			differences = []Sum{difference, difference.neg()}
		} else {
			// Two roots with the sum s = ±√z differ by the root of −z − 2p − 2q/s.
			rational := times(add(squares[0], times(p, 2, 1)), -1, 1)
			differences = squareRoots(constant(rational).plus(pairSum.scale(times(quo(q, squares[0]), -2, 1))))
		}
		for _, difference := range differences {
			roots = append(roots, pairSum.plus(difference).scale(half))
		}
	}
	return roots
}

// rationalRoots returns the rational roots of a square-free polynomial.
func rationalRoots(f []*big.Rat) (roots []*big.Rat) {
	denominator := big.NewInt(1)
	for _, c := range f {
		denominator.Mul(denominator, c.Denom())
	}
	integral := make(poly.Poly, len(f))
	for i, c := range f {
		integral[i] = mul(c, new(big.Rat).SetInt(denominator)).Num()
	}
	for _, g := range factor.Irreducibles(context.Background(), integral.Primitive()) {
		if g.Degree() == 1 {
			roots = append(roots, new(big.Rat).SetFrac(new(big.Int).Neg(g[0]), g[1]))
		}
	}
	return roots
}
