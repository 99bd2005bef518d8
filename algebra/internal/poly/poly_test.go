package poly

import (
	"math/big"
	"math/rand"
	"testing"
)

// randomPoly favours zeros and runs of ones, which stress the borrows of packing.
func randomPoly(random *rand.Rand, terms, bits int) Poly {
	f := Zeros(terms)
	limit := new(big.Int).Lsh(big.NewInt(1), uint(bits))
	for _, c := range f {
		switch random.Intn(5) {
		case 0:
		case 1:
			c.Sub(limit, big.NewInt(1))
		case 2:
			c.SetInt64(1)
		default:
			c.Rand(random, limit)
		}
		if random.Intn(2) == 0 {
			c.Neg(c)
		}
	}
	return f.Trim()
}

func randomBi(random *rand.Rand) Bi {
	return randomPoly(random, random.Intn(30), 1+random.Intn(80)).Split(1 + random.Intn(5))
}

func TestKroneckerAgreesWithClassical(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for range 3000 {
		f := randomPoly(random, 1+random.Intn(20), 1+random.Intn(140))
		g := randomPoly(random, 1+random.Intn(20), 1+random.Intn(140))
		if !f.IsZero() && !g.IsZero() && !mulKronecker(t.Context(), f, g).Equal(mulClassical(t.Context(), f, g)) {
			t.Fatalf("(%v)·(%v)", f, g)
		}
	}
}

func TestPiecewiseProduct(t *testing.T) {
	defer func(saved int) { piecewiseWords = saved }(piecewiseWords)
	piecewiseWords = 8
	random := rand.New(rand.NewSource(4))
	for range 1000 {
		x, y := randomPoly(random, 1, 1+random.Intn(4000)).Lead(), randomPoly(random, 1, 1+random.Intn(4000)).Lead()
		if got := mulInt(t.Context(), new(big.Int), x, y); got.Cmp(new(big.Int).Mul(x, y)) != 0 {
			t.Fatalf("%v·%v = %v", x, y, got)
		}
	}
}

func TestBiArithmeticCommutesWithEvaluation(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	x, num, den := big.NewInt(-1009), big.NewInt(77), big.NewInt(10)
	at := func(f Bi, degree int) *big.Int { return f.AtInner(num, den, degree).EvalInt(x) }
	for range 300 {
		f, g := randomBi(random), randomBi(random)
		a, b := at(f, 5), at(g, 5)
		for name, pair := range map[string][2]*big.Int{
			"sum":        {at(f.Add(g), 5), new(big.Int).Add(a, b)},
			"difference": {at(f.Sub(g), 5), new(big.Int).Sub(a, b)},
			"product":    {at(f.Mul(g), 10), new(big.Int).Mul(a, b)},
			"cube":       {at(f.Pow(3), 15), new(big.Int).Exp(a, big.NewInt(3), nil)},
			"main first": {f.AtMain(x).EvalHomogeneous(num, den, 5), a},
			"transpose":  {f.Transpose().AtInner(x, big.NewInt(1), 30).EvalHomogeneous(num, den, 5), a},
		} {
			if pair[0].Cmp(pair[1]) != 0 {
				t.Fatalf("%s of %v and %v", name, f, g)
			}
		}
	}
}

func TestTriDivisionAndLeibnizRule(t *testing.T) {
	random := rand.New(rand.NewSource(3))
	for range 200 {
		f, g := randomBi(random).Split(3), randomBi(random).Split(2)
		product := f.Mul(g)
		if q, ok := product.DivideExact(g); ok == g.IsZero() || ok && !q.Equal(f) {
			t.Fatalf("(%v)·(%v) divided by the latter is %v, %v", f, g, q, ok)
		}
		if _, ok := product.Add(Tri{{New(1)}}).DivideExact(g); ok && g.Degree()+g.MiddleDegree()+g.InnerDegree() > 0 {
			t.Fatalf("%v divides 1", g)
		}
		if !product.Derivative().Equal(f.Derivative().Mul(g).Add(f.Mul(g.Derivative()))) {
			t.Fatalf("derivative of (%v)·(%v)", f, g)
		}
		if !product.Transpose().Equal(f.Transpose().Mul(g.Transpose())) {
			t.Fatalf("transpose of (%v)·(%v)", f, g)
		}
	}
}

func TestSmallCases(t *testing.T) {
	for want, got := range map[string]interface{ String() string }{
		"3*L^2 - 2":         New(4, 0, -6).Primitive(),
		"2":                 New(4, 0, -6).Content(),
		"10":                New(4, 0, -6).Norm(),
		"-12*L":             New(4, 0, -6).Derivative(),
		"0":                 New().Primitive(),
		"(2*L + 1)*t^2 - 3": Bi{New(6), nil, New(-2, -4)}.Primitive(),
	} {
		if got.String() != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
	if _, ok := New(1, 1).DivideExact(New(2, 2)); ok {
		t.Error("2L + 2 divides L + 1 over Z")
	}
}
