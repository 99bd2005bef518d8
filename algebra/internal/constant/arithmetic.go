// Package constant computes with the real algebraic numbers that stand in a formula:
// their sums, products and roots, the values of cos and tan, and the fields they generate.
package constant

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// interval holds a real number.
type interval struct{ lo, hi *big.Rat }

func enclose(ctx context.Context, n *realroot.Number, bits uint) interval {
	lo, hi := n.Enclose(ctx, bits)
	return interval{lo, hi}
}

func exactly(r *big.Rat) interval { return interval{r, r} }

func (i interval) add(j interval) interval {
	return interval{new(big.Rat).Add(i.lo, j.lo), new(big.Rat).Add(i.hi, j.hi)}
}

func (i interval) mul(j interval) interval {
	product := func(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
	corners := []*big.Rat{product(i.lo, j.lo), product(i.lo, j.hi), product(i.hi, j.lo), product(i.hi, j.hi)}
	return interval{slices.MinFunc(corners, (*big.Rat).Cmp), slices.MaxFunc(corners, (*big.Rat).Cmp)}
}

func (i interval) misses(j interval) bool { return i.hi.Cmp(j.lo) < 0 || j.hi.Cmp(i.lo) < 0 }

// rootIn returns the root of f that lies in the given interval at every precision.
func rootIn(ctx context.Context, f poly.Poly, around func(bits uint) interval) *realroot.Number {
	const firstBits = 32
	first, margin := around(firstBits), big.NewRat(1, 1<<firstBits)
	roots := realroot.Roots(ctx, []poly.Poly{f}, new(big.Rat).Sub(first.lo, margin), new(big.Rat).Add(first.hi, margin))
	for bits := uint(firstBits); len(roots) > 1; bits *= 2 {
		bounds := around(bits)
		roots = slices.DeleteFunc(roots, func(root realroot.Root) bool { return enclose(ctx, root.Number, bits).misses(bounds) })
	}
	return roots[0].Number
}

// The unknown of a resultant is z, and y runs over the conjugates of a number.
const z, y = multi.X, multi.Y

// overConjugates multiplies f, in y and other symbols, over the conjugates of n.
func overConjugates(ctx context.Context, n *realroot.Number, f multi.Poly, degree int) multi.Poly {
	return multi.Resultant(ctx, multi.FromUni(n.Minpoly(), y), f, y, degreeOf(n), degree)
}

func degreeOf(n *realroot.Number) int { return n.Minpoly().Degree() }

// minpolyAt returns the numerator of the minimal polynomial of n at num/den.
func minpolyAt(ctx context.Context, n *realroot.Number, num, den multi.Poly) multi.Poly {
	return multi.FromUni(n.Minpoly(), multi.S).Substitute(ctx, multi.S, multi.Fraction{Num: num, Den: den}, degreeOf(n))
}

// combination is a + weight·b.
type combination struct {
	value *realroot.Number
	// moved is the minimal polynomial of a at z − weight·y, and all is its product over
	// the conjugates y of b. So all has a root for each pair of conjugates.
	moved multi.Poly
	all   poly.Poly
}

func combine(ctx context.Context, a *realroot.Number, weight int64, b *realroot.Number) (c combination) {
	c.moved = minpolyAt(ctx, a, z.Pow(1).Sub(multi.Int(weight).Shift(y, 1)), multi.Int(1))
	c.all = overConjugates(ctx, b, c.moved, degreeOf(a)).Uni(ctx, z)
	c.value = rootIn(ctx, c.all, func(bits uint) interval {
		return enclose(ctx, a, bits).add(enclose(ctx, b, bits).mul(exactly(big.NewRat(weight, 1))))
	})
	return c
}

// Add returns a + b.
func Add(ctx context.Context, a, b *realroot.Number) *realroot.Number {
	checkPair(ctx, a, b)
	return checked(ctx, combine(ctx, a, 1, b).value)
}

// Mul returns a·b.
func Mul(ctx context.Context, a, b *realroot.Number) *realroot.Number {
	if Sign(b) == 0 {
		return b
	}
	checkPair(ctx, a, b)
	all := overConjugates(ctx, b, minpolyAt(ctx, a, z.Pow(1), y.Pow(1)), degreeOf(a))
	return checked(ctx, rootIn(ctx, all.Uni(ctx, z), func(bits uint) interval { return enclose(ctx, a, bits).mul(enclose(ctx, b, bits)) }))
}

// Neg returns −n.
func Neg(ctx context.Context, n *realroot.Number) *realroot.Number {
	return rootIn(ctx, minpolyAt(ctx, n, z.Pow(1).Neg(), multi.Int(1)).Uni(ctx, z), func(bits uint) interval {
		return enclose(ctx, n, bits).mul(exactly(big.NewRat(-1, 1)))
	})
}

// Inverse returns 1/n, for n ≠ 0.
func Inverse(ctx context.Context, n *realroot.Number) *realroot.Number {
	return rootIn(ctx, minpolyAt(ctx, n, multi.Int(1), z.Pow(1)).Uni(ctx, z), func(bits uint) interval {
		bounds := enclose(ctx, n, bits)
		return interval{new(big.Rat).Inv(bounds.hi), new(big.Rat).Inv(bounds.lo)}
	})
}

// Sign is −1, 0 or 1.
func Sign(n *realroot.Number) int {
	// The interval of an irrational number does not touch zero.
	lo, _ := n.Interval()
	return lo.Sign()
}

// Root returns the real root of n that has its sign. If the index is even, n is not negative.
func Root(ctx context.Context, n *realroot.Number, index int) *realroot.Number {
	switch Sign(n) {
	case 0:
		return n
	case -1:
		return Neg(ctx, Root(ctx, Neg(ctx, n), index))
	}
	checkWork(ctx, float64(degreeOf(n))*float64(index))
	// Taking roots keeps the order of the positive conjugates.
	conjugates := realroot.Roots(ctx, []poly.Poly{n.Minpoly()}, new(big.Rat), nil)
	rank := slices.IndexFunc(conjugates, func(c realroot.Root) bool { return realroot.Cmp(ctx, c.Number, n) == 0 })
	inflated := minpolyAt(ctx, n, z.Pow(index), multi.Int(1)).Uni(ctx, z)
	return checked(ctx, realroot.Roots(ctx, []poly.Poly{inflated}, new(big.Rat), nil)[rank].Number)
}
