package constant

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/realroot"
)

// primitive returns a + weight·b where no other pair of conjugates has that sum. It
// then generates both numbers. Only finitely many weights fail.
func primitive(ctx context.Context, a, b *realroot.Number) (c combination, weight int64) {
	for weight = 1; ; weight++ {
		if c = combine(ctx, a, weight, b); !c.value.IsRootOf(ctx, c.all.Derivative()) {
			return c, weight
		}
	}
}

// Field returns a generator of the field of some numbers, and each of them as a
// polynomial in it, constant term first.
func Field(ctx context.Context, numbers []*realroot.Number) (generator *realroot.Number, coefficients [][]*big.Rat) {
	generator = realroot.Rational(new(big.Rat))
	// A number of high degree often generates the rest.
	for _, n := range slices.SortedStableFunc(slices.Values(numbers), func(a, b *realroot.Number) int { return degreeOf(b) - degreeOf(a) }) {
		checkPair(ctx, generator, n)
		switch {
		case degreeOf(n) == 1:
		case degreeOf(generator) == 1:
			generator = n
		default:
			if both, _ := primitive(ctx, generator, n); degreeOf(both.value) > degreeOf(generator) {
				generator = checked(ctx, both.value)
			}
		}
	}
	for _, n := range numbers {
		coefficients = append(coefficients, express(ctx, generator, n))
	}
	return generator, coefficients
}

// express writes n, which lies in Q(α), as a polynomial in α. It is the only conjugate
// of n that makes α + weight·n a root of that sum's minimal polynomial.
func express(ctx context.Context, alpha, n *realroot.Number) []*big.Rat {
	if r, ok := n.Rat(); ok {
		return []*big.Rat{r}
	}
	if realroot.Cmp(ctx, alpha, n) == 0 {
		return []*big.Rat{new(big.Rat), big.NewRat(1, 1)}
	}
	sum, weight := primitive(ctx, alpha, n)
	condition := minpolyAt(ctx, sum.value, multi.Constant.Pow(1).Add(multi.Int(weight).Shift(y, 1)), multi.Int(1))
	linear, _ := numberfield.New(alpha.Minpoly()).GCD(ctx, multi.FromUni(n.Minpoly(), y).Bi(ctx, y, multi.Constant), condition.Bi(ctx, y, multi.Constant))
	monic := multi.Ring{Alpha: alpha}.Monic(ctx, multi.FromBi(linear, y, multi.Constant))[0].Bi(ctx, y, multi.Constant)
	var coefficients []*big.Rat
	for _, c := range monic[0].Neg() {
		coefficients = append(coefficients, new(big.Rat).SetFrac(c, monic[1][0]))
	}
	return coefficients
}
