package radical

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

func text(s Sum) string {
	var parts []string
	if s.Rational.Sign() != 0 || len(s.Terms) == 0 {
		parts = append(parts, s.Rational.RatString())
	}
	for _, term := range s.Terms {
		coefficient := term.Coefficient.RatString()
		if coefficient == "1" || coefficient == "-1" {
			coefficient = strings.TrimSuffix(coefficient, "1")
		}
		parts = append(parts, fmt.Sprintf("%s√(%s)", coefficient, text(term.Radicand)))
	}
	return strings.ReplaceAll(strings.Join(parts, "+"), "+-", "-")
}

// value panics on a negative radicand.
func value(s Sum) *big.Float {
	const precision = 2000
	sum := new(big.Float).SetPrec(precision).SetRat(s.Rational)
	for _, term := range s.Terms {
		root := value(term.Radicand)
		sum.Add(sum, root.Mul(root.Sqrt(root), new(big.Float).SetPrec(precision).SetRat(term.Coefficient)))
	}
	return sum
}

// forms returns the forms of the real roots, "?" for none, after checking their values to 500 bits.
func forms(t *testing.T, f poly.Poly) (texts []string) {
	t.Helper()
	for _, root := range realroot.Roots(t.Context(), []poly.Poly{f}, nil, nil) {
		s, ok := Find(root.Number)
		if !ok {
			texts = append(texts, "?")
			continue
		}
		texts = append(texts, text(s))
		lo, hi := root.Enclose(t.Context(), 500)
		got := s.Rational
		if len(s.Terms) > 0 {
			got, _ = value(s).Rat(nil)
		}
		if got.Cmp(lo) < 0 || got.Cmp(hi) > 0 {
			t.Errorf("%v: %s is not %s", f, text(s), lo.FloatString(20))
		}
	}
	return texts
}

func TestLargestRoots(t *testing.T) {
	long := new(big.Int).Exp(big.NewInt(3), big.NewInt(300), nil)
	for _, c := range []struct {
		f    poly.Poly
		want string
	}{
		{poly.New(16, 3), "-16/3"},
		{poly.New(-27, 0, 1), "3√(3)"},
		{poly.New(-1, -1, 1), "1/2+1/2√(5)"},
		{poly.New(-5, 0, 12), "1/6√(15)"},
		{poly.New(-2*1000003*1000003, 0, 1), "1000003√(2)"},
		{poly.New(-2, 0, 0, 0, 1), "√(√(2))"},
		{poly.New(1, 0, -10, 0, 1), "√(2)+√(3)"},
		{poly.New(1, 0, -16, 0, 16), "1/4√(2)+1/4√(6)"},
		{poly.New(5, 0, -20, 0, 16), "1/4√(10+2√(5))"},
		{poly.New(-23, -48, -22, 0, 1), "√(2)+√(3)+√(6)"},
		{poly.New(-1, -8, -6, 0, 1), "√(2)+√(1+√(2))"},
		{poly.New(2, 0, -16, 0, 20, 0, -8, 0, 1), "√(2+√(2+√(2)))"},
		{poly.New(576, 0, -960, 0, 352, 0, -40, 0, 1), "√(2)+√(3)+√(5)"},
		{poly.New(-1, -1, 0, 0, 1), "?"},
		{poly.New(-1, -1, 0, 0, 0, 0, 0, 0, 1), "?"},
		{poly.New(1, -3, 0, 1), "?"},
		{poly.Poly{long.Sub(big.NewInt(2), long), big.NewInt(0), big.NewInt(1)}, "?"},
	} {
		if got := forms(t, c.f); got[len(got)-1] != c.want {
			t.Errorf("%v: got %v, want %s last", c.f, got, c.want)
		}
	}
}

// norm returns (a + b√d)·(a − b√d).
func norm(a, b poly.Poly, d int64) poly.Poly { return a.Mul(a).Sub(b.Mul(b).Scale(big.NewInt(d))) }

func TestEveryRootOfASmallTowerIsFound(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	small := func() int64 { return random.Int64N(9) - 4 }
	for trial := range 400 {
		f := norm(poly.New(small(), small(), 1+random.Int64N(2)), poly.New(small(), small()), 2+random.Int64N(6))
		got := forms(t, f)
		if strings.Contains(fmt.Sprint(got), "?") {
			t.Fatalf("%v: %v", f, got)
		}
		// An octic may factor in a way that has no short form, but no form may be wrong.
		var octic poly.Poly
		for i, c := range f {
			octic = octic.Add(poly.New(int64(trial%3), 1).Pow(2 * i).Scale(c))
		}
		forms(t, octic)
	}
}
