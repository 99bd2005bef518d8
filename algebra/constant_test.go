package algebra_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"famcrit/algebra"
)

func orFail[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func nearValue(t *testing.T, v algebra.Value) float64 {
	lo, _, err := v.Enclose(t.Context(), 60)
	near, _ := orFail(lo, err).Float64()
	return near
}

func nearNumber(t *testing.T, n algebra.Number) float64 {
	return nearValue(t, algebra.Value{Number: n})
}

func rootOfInteger(t *testing.T, n int64, index int) algebra.Number {
	return orFail(algebra.Rational(big.NewRat(n, 1)).Root(t.Context(), index))
}

func TestArithmeticAgreesWithFloats(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(1, 2)), t.Context()
	for range 40 {
		p, q := random.Int64N(9)+1, random.Int64N(19)-9
		a, b := rootOfInteger(t, p, 2), rootOfInteger(t, q, 3)
		x, y := math.Sqrt(float64(p)), math.Cbrt(float64(q))
		sum := orFail(a.Add(ctx, b))
		for i, c := range []struct {
			got  algebra.Number
			want float64
		}{
			{sum, x + y}, {orFail(a.Mul(ctx, b)), x * y}, {orFail(b.Quo(ctx, a)), y / x},
			{sum.Neg(), -x - y}, {orFail(sum.Root(ctx, 3)), math.Cbrt(x + y)},
		} {
			if got := nearNumber(t, c.got); math.Abs(got-c.want) > 1e-12 {
				t.Errorf("operation %d on √%d and ∛%d gives %v, want %v", i, p, q, got, c.want)
			}
		}
	}
}

func TestMultiplesOfPi(t *testing.T) {
	ctx := t.Context()
	for n := int64(1); n <= 12; n++ {
		for j := -2 * n; j <= 2*n; j++ {
			q, angle := big.NewRat(j, n), math.Pi*float64(j)/float64(n)
			if got := nearNumber(t, orFail(algebra.CosPi(ctx, q))); math.Abs(got-math.Cos(angle)) > 1e-14 {
				t.Errorf("cos(%v·π) = %v", q, got)
			}
			value := orFail(algebra.PiTimes(ctx, q, big.NewRat(1, 2)))
			if back, ok := value.MultipleOfPi(ctx); !ok || back.Cmp(q) != 0 || math.Abs(nearValue(t, value)-angle) > 1e-14 {
				t.Errorf("%v·π comes back as %v·π, or %v", q, back, nearValue(t, value))
			}
		}
	}
	if q, ok := (algebra.Value{Number: rootOfInteger(t, 2, 2), Rate: big.NewRat(1, 1)}).MultipleOfPi(ctx); ok {
		t.Errorf("atan √2 is %v·π", q)
	}
	lo, hi, _ := algebra.Value{Vertical: true, Rate: big.NewRat(1, 2)}.Enclose(ctx, 200)
	const pi = "3.1415926535897932384626433832795028841971693993751"
	if lo.FloatString(49) != pi || hi.FloatString(49) != pi {
		t.Errorf("π lies in [%s, %s]", lo.FloatString(49), hi.FloatString(49))
	}
}

func TestCommonField(t *testing.T) {
	ctx := t.Context()
	numbers := []algebra.Number{
		rootOfInteger(t, 2, 2), rootOfInteger(t, 8, 2).Neg(), rootOfInteger(t, 4, 2), rootOfInteger(t, 5, 2),
		orFail(algebra.CosPi(ctx, big.NewRat(3, 10))), rootOfInteger(t, 10, 2),
	}
	generator, coefficients, err := algebra.CommonField(ctx, numbers)
	if degree := len(orFail(generator, err).MinimalPolynomial()) - 1; degree != 8 {
		t.Errorf("the field has degree %d", degree)
	}
	alpha, _, _ := generator.Enclose(ctx, 200)
	for i, n := range numbers {
		sum := new(big.Rat)
		for j := len(coefficients[i]) - 1; j >= 0; j-- {
			sum.Add(sum.Mul(sum, alpha), coefficients[i][j])
		}
		if got, _ := sum.Float64(); math.Abs(got-nearNumber(t, n)) > 1e-14 {
			t.Errorf("number %d is written as %v", i, got)
		}
	}
}

func TestTheDegreeOfAFieldHasALimit(t *testing.T) {
	var roots []algebra.Number
	for _, p := range []int64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43} {
		roots = append(roots, rootOfInteger(t, p, 2))
	}
	if _, _, err := algebra.CommonField(t.Context(), roots); !errors.Is(err, algebra.ErrLimit) {
		t.Errorf("fourteen roots give %v", err)
	}
	if _, err := algebra.CosPi(t.Context(), big.NewRat(1, 1000003)); !errors.Is(err, algebra.ErrLimit) {
		t.Errorf("cos(π/1000003) gives %v", err)
	}
	if _, err := algebra.CosPi(algebra.WithFieldDegree(t.Context(), 33), big.NewRat(1, 67)); err != nil {
		t.Errorf("a raised limit gives %v", err)
	}
}

func TestSpreadStaysInside(t *testing.T) {
	ctx, rate := t.Context(), big.NewRat(1, 2)
	angle := func(j, n int64) algebra.Value { return orFail(algebra.PiTimes(ctx, big.NewRat(j, n), rate)) }
	tiny, _ := new(big.Rat).SetString("1.000000000000000000000000001")
	for _, ends := range [][2]algebra.Value{
		{angle(-1, 1), angle(1, 1)}, {angle(2, 3), angle(4, 3)}, {angle(0, 1), angle(4, 1)},
		{angle(1, 2), {Number: algebra.Rational(tiny), Rate: rate}},
	} {
		last := ends[0]
		for _, value := range append(orFail(algebra.Spread(ctx, ends[0], ends[1], 7)), ends[1]) {
			if orFail(last.Cmp(ctx, value)) >= 0 {
				t.Errorf("%v does not follow %v", nearValue(t, value), nearValue(t, last))
			}
			last = value
		}
	}
}
