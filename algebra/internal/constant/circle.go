package constant

import (
	"context"
	"math"
	"math/big"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// turn returns the fractional part of q as j/n, after a check that a field of degree
// about φ(n)/2 can be within the limit.
func turn(ctx context.Context, q *big.Rat) (j, n int) {
	// φ(n) > n/8 for every n below 10¹⁸.
	size, _ := q.Denom().Float64()
	checkDegree(ctx, size/16)
	return int(new(big.Int).Mod(q.Num(), q.Denom()).Int64()), int(size)
}

// units counts the integers from 1 to last that are coprime to n.
func units(n, last int) (count int) {
	for i := 1; i <= last; i++ {
		a, b := n, i
		for b != 0 {
			a, b = b, a%b
		}
		if a == 1 {
			count++
		}
	}
	return count
}

// primitivePart returns the factor of whole(n) that no whole(d) has for a proper divisor d
// of n, where whole(n) is the product of those parts over all divisors.
func primitivePart(ctx context.Context, n int, whole func(n int) poly.Poly) poly.Poly {
	work.Check(ctx)
	part := whole(n).Primitive()
	for d := 1; d < n; d++ {
		if n%d == 0 {
			part, _ = part.DivideExact(primitivePart(ctx, d, whole))
		}
	}
	return part
}

// CosPi returns cos(q·π).
func CosPi(ctx context.Context, q *big.Rat) *realroot.Number {
	j, n := turn(ctx, new(big.Rat).Quo(q, big.NewRat(2, 1)))
	checkDegree(ctx, float64(units(n, n)/2))
	chebyshev := []poly.Poly{poly.New(1), poly.New(0, 1)}
	for i := range n / 2 {
		chebyshev = append(chebyshev, chebyshev[i+1].Mul(poly.New(0, 2)).Sub(chebyshev[i]))
	}
	// The roots of this are the cosines of all multiples of 2π/n, each once.
	minpoly := primitivePart(ctx, n, func(n int) poly.Poly { return chebyshev[n/2+1].Sub(chebyshev[(n-1)/2]) })
	roots := realroot.Roots(ctx, []poly.Poly{minpoly}, nil, nil)
	return roots[len(roots)-max(units(n, min(j, n-j)), 1)].Number
}

// tangents has as its roots the finite tangents of the multiples of π/n: it is Im (1 + iz)ⁿ.
func tangents(n int) poly.Poly {
	f := poly.Zeros(n + 1)
	for k := 1; k <= n; k += 2 {
		if f[k].Binomial(int64(n), int64(k)); k%4 == 3 {
			f[k].Neg(f[k])
		}
	}
	return f.Trim()
}

func tangentDegree(n int) int {
	if n%4 == 0 {
		return units(n, n) / 2
	}
	return units(n, n)
}

// TanPi returns tan(q·π), or nil where that is infinite.
func TanPi(ctx context.Context, q *big.Rat) *realroot.Number {
	j, n := turn(ctx, q)
	switch n {
	case 1:
		return realroot.Rational(new(big.Rat))
	case 2:
		return nil
	}
	checkDegree(ctx, float64(tangentDegree(n)))
	// The negative roots come first, and belong to the j above n/2.
	roots := realroot.Roots(ctx, []poly.Poly{primitivePart(ctx, n, tangents)}, nil, nil)
	return roots[(units(n, j)-1+len(roots)/2)%len(roots)].Number
}

// AtanOverPi returns atan(n)/π if that is rational.
func AtanOverPi(ctx context.Context, tangent *realroot.Number) (*big.Rat, bool) {
	near, _ := enclose(ctx, tangent, 64).lo.Float64()
	angle := math.Atan(near) / math.Pi
	for n := 1; n <= 16*degreeOf(tangent); n++ {
		// The float is good to 15 digits. It passes over the n that cannot fit, and names the multiple.
		j := math.Round(angle * float64(n))
		if math.Abs(j-angle*float64(n)) < 1e-7 && tangentDegree(n) == degreeOf(tangent) && tangent.IsRootOf(ctx, tangents(n)) {
			return big.NewRat(int64(j), int64(n)), true
		}
	}
	return nil, false
}

// Atan returns atan(x) with a relative error below 2^−bits. It takes an infinite x too.
func Atan(ctx context.Context, x *big.Float, bits uint) *big.Float {
	// Each step is well conditioned and rounds once, and there are far fewer than 2⁶⁰ steps.
	precision := bits + 64
	number := func() *big.Float { return new(big.Float).SetPrec(precision) }
	one, halvings := big.NewFloat(1), 0
	if x = number().Set(x); x.IsInf() {
		x, halvings = x.SetInt64(int64(x.Sign())), 1
	}
	small := -int(math.Sqrt(float64(bits))/4) - 2
	for ; x.Sign() != 0 && x.MantExp(nil) > small; halvings++ {
		work.Check(ctx)
		hypotenuse := number().Sqrt(number().Add(one, number().Mul(x, x)))
		x.Quo(x, hypotenuse.Add(hypotenuse, one))
	}
	sum, power, square := number().Set(x), number().Set(x), number().Mul(x, x)
	for k := int64(3); power.Sign() != 0 && power.MantExp(nil) > x.MantExp(nil)-int(precision); k += 2 {
		work.Check(ctx)
		power.Neg(power.Mul(power, square))
		sum.Add(sum, number().Quo(power, new(big.Float).SetInt64(k)))
	}
	return sum.SetMantExp(sum, halvings)
}
