package resultant

import (
	"context"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// For general forms x, y, w of degree d, the roots of T collide on three irreducible
// hypersurfaces. At a cusp two roots meet as the square root of λ. At a tangency two pairs do,
// and at a triple point three pairs cross. So, as polynomials over Z in all the coefficients,
//
//	disc T = ±C·A²·B⁶,
//
// where C, A and B have the degrees 2(d−1), 2(d−1)(d−3) and (d−1)(d−2)(d−3)/3 in each form.
// Two more formulas part the factors. The Wronskians of x and y with w have a common root at a
// cusp or a double pole. The principal subresultant of G₁ and G₂ is S·w^(d−2), and vanishes at
// a root of T that has two partners, or the partner ∞. So
//
//	Res(x′w − xw′, y′w − yw′) = ±C·disc w,    Res(T, S) = ±B⁶·lead(T)^(2d−4).
//
// Modulo a prime p ≡ 2 mod 3, cube roots are unique, so B² and A² can be evaluated and
// interpolated. One exact value of each fixes its square root. That takes under half the points
// of disc T, and a sixth of its primes.

// NodalParts is DiscriminantParts for the T of forms of degree d ≥ 4, with its content. It
// reports false unless T is square-free and has its full degree, or if w has a multiple root.
func NodalParts(ctx context.Context, x, y, w poly.Bi, d int) (parts []poly.Poly, ok bool) {
	n, weight := &nodal{d: d}, x.InnerDegree()+y.InnerDegree()+w.InnerDegree()
	n.roots[tangencies].degree, n.roots[triplePoints].degree = weight*2*(d-1)*(d-3), weight*(d-1)*(d-2)*(d-3)/3
	// The parts will be held many times over, while their real roots are found.
	const copies = 8
	bytes := float64((d-1)*(d-2)*(d-3)/3) * float64(x.Bits()+y.Bits()+w.Bits()+8) / 8
	work.Reserve(ctx, "a discriminant", copies*float64(n.roots[tangencies].degree+n.roots[triplePoints].degree)*bytes)

	n.singular, n.cusps = exactSingular(ctx, x, y, w, d), cusps(ctx, x, y, w, d)
	if n.singular.Degree() < (d-1)*(d-2) || n.cusps.IsZero() {
		return nil, false
	}
	n.subresultant = subresultant(ctx, x, y, w, d)
	n.grids[tangencies] = discriminantGrid(ctx, n.singular)
	n.grids[triplePoints] = resultantGrid(ctx, formOfBi(n.singular, n.singular.Degree()), formOfBi(n.subresultant, (d-2)*(d-2)))
	if !n.findValues(ctx) {
		return nil, false
	}
	parts = appendParts(ctx, nil, n.cusps)
	for _, root := range n.lift(ctx) {
		parts = appendParts(ctx, parts, root)
	}
	return parts, true
}

// These index A and B.
const (
	tangencies = iota
	triplePoints
)

type nodal struct {
	d                      int
	singular, subresultant poly.Bi
	cusps                  poly.Poly
	// grids are those of disc T and Res(T, S).
	grids [2]*grid
	// at is an integer at which neither vanishes.
	at    *big.Int
	roots [2]struct {
		// degree and bits are bounds, and value is the one at n.at.
		degree, bits int
		value        *big.Int
	}
}

// cusps returns C, or zero.
func cusps(ctx context.Context, x, y, w poly.Bi, d int) poly.Poly {
	doublePoles, _ := Bi(ctx, w, w.Derivative(), d, d-1).DivideExact(w.Coefficient(d))
	c, _ := Bi(ctx, x.Wronskian(ctx, w), y.Wronskian(ctx, w), 2*d-2, 2*d-2).DivideExact(doublePoles)
	return c
}

// findValues sets the exact values, and from them the bounds. Mahler's measure M is
// multiplicative. It is at most the maximum on the unit circle, at least any coefficient over
// 2^degree, and at least |f(c)|/(1 + c)^degree.
func (n *nodal) findValues(ctx context.Context) bool {
	const attempts = 8
	a, b, degree := &n.roots[tangencies], &n.roots[triplePoints], n.singular.Degree()
	for c := range int64(attempts) {
		n.at = big.NewInt(c)
		at := func(f poly.Bi) poly.Bi { return poly.Bi{f.Transpose().AtMain(n.at)}.Transpose() }
		singular, cusps := at(n.singular), n.cusps.EvalInt(n.at)
		if singular.Degree() < degree || cusps.Sign() == 0 {
			continue
		}
		disc := discriminantGrid(ctx, singular).solve(ctx).Coefficient(0).Coefficient(0).Coefficient(0)
		if disc.Sign() == 0 {
			continue
		}
		sixth := new(big.Int).Exp(singular.Lead()[0], big.NewInt(int64(2*n.d-4)), nil)
		sixth.Quo(Bi(ctx, singular, at(n.subresultant), degree, (n.d-2)*(n.d-2)).Coefficient(0), sixth)
		a.value, b.value = exactRoot(ctx, disc, new(big.Int).Mul(sixth, cusps), 2), exactRoot(ctx, sixth, big.NewInt(1), 6)

		lead := log2(new(big.Int).Abs(n.singular.Lead().Lead()))
		b.bits = wholeBits((float64(n.grids[triplePoints].bits)-float64(2*n.d-4)*lead)/6) + b.degree
		measure := max(log2(b.value)-float64(b.degree)*math.Log2(float64(1+c))-1, 0)
		a.bits = wholeBits((float64(n.grids[tangencies].bits)-6*measure)/2) + a.degree
		return true
	}
	return false
}

// exactRoot returns the n-th root of |num/den|, which the formulas make a positive integer.
func exactRoot(ctx context.Context, num, den *big.Int, n int) *big.Int {
	x, index := new(big.Int).Quo(num, den), big.NewInt(int64(n))
	x.Abs(x)
	// Newton's method comes down to the root from above.
	root := new(big.Int).Lsh(big.NewInt(1), uint(x.BitLen()/n+1))
	for {
		work.Check(ctx)
		power := new(big.Int).Exp(root, big.NewInt(int64(n-1)), nil)
		next := new(big.Int).Quo(x, power)
		if next.Sub(next, root).Div(next, index).Add(next, root); next.Cmp(root) < 0 {
			root = next
		} else if power.Mul(power, root).Mul(power, den).CmpAbs(num) == 0 {
			return root
		} else {
			panic("resultant: the discriminant of T is not C·A²·B⁶")
		}
	}
}

// lift returns A and B.
func (n *nodal) lift(ctx context.Context) []poly.Poly {
	bits := max(n.roots[tangencies].bits, n.roots[triplePoints].bits) + 1
	var images [2]modular.Images
	for next := 0; images[0].Bits() < bits; {
		var fields []modular.Field
		for ; len(fields) < modular.PrimesFor(bits-images[0].Bits()); next++ {
			if k := modular.Prime(next); k.P()%3 == 2 {
				fields = append(fields, k)
			}
		}
		found := make([][]modular.Poly, len(fields))
		work.Each(ctx, len(fields), func(i int) {
			found[i] = n.images(ctx, fields[i])
			total := modular.PrimesFor(bits)
			work.Progress(ctx, "a discriminant", min(int(n.grids[0].done.Add(1)), total), total)
		})
		for i, both := range found {
			for j, image := range both {
				images[j].Add(fields[i], image)
			}
		}
	}
	return []poly.Poly{poly.Poly(images[0].Integers(ctx)).Trim(), poly.Poly(images[1].Integers(ctx)).Trim()}
}

// images returns A and B modulo one prime, or nil if a divisor vanishes there.
func (n *nodal) images(ctx context.Context, k modular.Field) []modular.Poly {
	counts := [2]int{2*n.roots[tangencies].degree + 1, 2*n.roots[triplePoints].degree + 1}
	lead, cusps := k.Poly(n.singular.Lead()), k.Poly(n.cusps)
	nodes := k.NewNodes(max(counts[0], counts[1], len(lead), len(cusps)), 0)
	disc, sixths := n.grids[tangencies].valuesAt(ctx, k, nodes.Points[:counts[0]]), n.grids[triplePoints].valuesAt(ctx, k, nodes.Points)
	leads, divisors := nodes.Evaluate(ctx, lead), nodes.Evaluate(ctx, cusps)[:counts[0]]
	if disc == nil || sixths == nil || !k.InvertVector(leads) {
		return nil
	}
	k.MulPower(sixths, leads, 2*n.d-4)
	if k.MulVectors(divisors, divisors, sixths); !k.InvertVector(divisors) {
		return nil
	}
	squares := [2][]uint32{disc, slices.Repeat([]uint32{1}, counts[1])}
	k.MulVectors(disc, disc, divisors)
	k.MulPower(squares[triplePoints], sixths[:counts[1]], int((2*uint64(k.P())-1)/3))

	roots := make([]modular.Poly, 2)
	for i, values := range squares {
		value := k.Int(n.roots[i].value)
		if value == 0 {
			return nil
		}
		root := k.SquareRoot(nodes.Interpolate(ctx, values))
		roots[i] = k.Scale(root, k.Mul(value, k.Inv(k.Dot(root, k.Powers(1, k.Int(n.at), len(root))))))
	}
	return roots
}
