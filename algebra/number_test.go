package algebra

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"testing"

	"famcrit/algebra/internal/poly"
)

func rootIn(ctx context.Context, f poly.Poly, lo, hi string) (Number, error) {
	a, _ := new(big.Rat).SetString(lo)
	b, _ := new(big.Rat).SetString(hi)
	return RootOf(ctx, f, a, b)
}

func TestRootOf(t *testing.T) {
	two := poly.New(-2, 0, 1)
	f := two.Pow(2).Mul(poly.New(6, -2))
	for _, c := range []struct {
		f       poly.Poly
		lo, hi  string
		minpoly poly.Poly
	}{
		{f, "0", "2", two},
		{f, "2", "3", poly.New(-3, 1)},
		{f, "3", "3", poly.New(-3, 1)},
		{f, "3", "1e50", poly.New(-3, 1)},
		{append(poly.New(1, -2), new(big.Int)), "0", "1", poly.New(-1, 2)},
	} {
		n, err := rootIn(t.Context(), c.f, c.lo, c.hi)
		if err != nil || !c.minpoly.Equal(n.MinimalPolynomial()) {
			t.Errorf("[%s, %s]: %v, %v", c.lo, c.hi, n.MinimalPolynomial(), err)
		}
	}
}

func TestRootOfRefusals(t *testing.T) {
	f := poly.New(0, -2, 0, 1)
	for _, c := range []struct {
		f               poly.Poly
		lo, hi, message string
	}{
		{f, "2", "3", "no root in the interval [2, 3]"},
		{f, "1/2", "1/2", "no root"},
		{f, "0", "2", "2 roots in the interval [0, 2]"},
		{f, "-1e500", "1e500", "3 roots in the interval given"},
		{f, "2", "1", "is empty"},
		{f, "1", "", "two finite ends"},
		{poly.New(5), "0", "1", "no root"},
		{nil, "0", "1", "is zero"},
		{poly.Poly{new(big.Int)}, "0", "1", "is zero"},
		{poly.Poly{big.NewInt(1), nil}, "0", "1", "coefficient 1"},
	} {
		if _, err := rootIn(t.Context(), c.f, c.lo, c.hi); !errors.Is(err, ErrArgument) || !strings.Contains(err.Error(), c.message) {
			t.Errorf("got %v, want a refusal with %q", err, c.message)
		}
	}
}

func TestZeroNumber(t *testing.T) {
	var zero Number
	r, rational := zero.Rat()
	order, err := zero.Cmp(t.Context(), Rational(big.NewRat(1, 3)))
	lo, hi := zero.Interval()
	if !rational || r.Sign() != 0 || order != -1 || err != nil || lo.Sign() != 0 || hi.Sign() != 0 || !poly.New(0, 1).Equal(zero.MinimalPolynomial()) {
		t.Error("the zero value is not 0")
	}
}

func TestNumberSharesNoMemoryWithItsCaller(t *testing.T) {
	f := poly.New(-2, 0, 1)
	n, _ := rootIn(t.Context(), f, "1", "2")
	f[0].SetInt64(-3)
	n.MinimalPolynomial()[0].SetInt64(-5)
	if got := n.MinimalPolynomial(); !poly.New(-2, 0, 1).Equal(got) {
		t.Errorf("the minimal polynomial became %v", got)
	}
}

func TestEnclose(t *testing.T) {
	n, _ := rootIn(t.Context(), poly.New(-2, 0, 1e18), "0", "1")
	square := big.NewRat(2, 1e18)
	for _, bits := range []uint{0, 1, 53, 4000} {
		lo, hi, err := n.Enclose(t.Context(), bits)
		if err != nil {
			t.Fatal(err)
		}
		width := new(big.Rat).Sub(hi, lo)
		width.Mul(width, new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), bits)))
		if width.Cmp(lo) > 0 || lo.Mul(lo, lo).Cmp(square) >= 0 || hi.Mul(hi, hi).Cmp(square) <= 0 {
			t.Errorf("wrong at %d bits", bits)
		}
	}
	if _, _, err := n.Enclose(t.Context(), 1<<31); !errors.Is(err, ErrLimit) {
		t.Errorf("got %v, want a limit", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, _, err := n.Enclose(ctx, 10); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want a cancellation", err)
	}
}

func TestSurd(t *testing.T) {
	// 1 + 3√(2 + √2) is a root of y⁴ − 36y² + 162 at y = x − 1.
	n, _ := rootIn(t.Context(), poly.New(127, 68, -30, -4, 1), "6", "7")
	s, ok := n.Surd()
	if !ok || len(s.Roots) != 1 || len(s.Roots[0].Radicand.Roots) != 1 {
		t.Fatalf("got %v, %v", s, ok)
	}
	outer, inner := s.Roots[0], s.Roots[0].Radicand.Roots[0]
	for i, got := range []*big.Rat{s.Rational, outer.Coefficient, outer.Radicand.Rational, inner.Coefficient, inner.Radicand.Rational} {
		if want := big.NewRat([]int64{1, 3, 2, 1, 2}[i], 1); got.Cmp(want) != 0 {
			t.Errorf("number %d is %v, want %v", i, got, want)
		}
	}
	n, _ = rootIn(t.Context(), poly.New(-2, 0, 0, 1), "1", "2")
	if s, ok := n.Surd(); ok {
		t.Errorf("the cube root of 2 is %v", s)
	}
}
