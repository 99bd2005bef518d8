package realroot

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra/internal/poly"
)

func rat(text string) *big.Rat {
	if text == "" {
		return nil
	}
	r, _ := new(big.Rat).SetString(text)
	return r
}

func randomPoly(random *rand.Rand, degree, bits int) poly.Poly {
	f := make(poly.Poly, degree+1)
	for i := range f {
		f[i] = new(big.Int)
		for range bits {
			f[i].Add(f[i].Lsh(f[i], 1), big.NewInt(random.Int64N(3)-1))
		}
	}
	if f[degree].Sign() == 0 {
		f[degree].SetInt64(1)
	}
	return f
}

// substitute returns a multiple of f((x − center)/scale).
func substitute(f poly.Poly, center, scale *big.Rat) (g poly.Poly) {
	inner := poly.Poly{new(big.Int).Neg(center.Num()), center.Denom()}.Scale(scale.Denom())
	den, power := new(big.Int).Mul(center.Denom(), scale.Num()), poly.New(1)
	for _, c := range slices.Backward(f) {
		g, power = g.Mul(inner).Add(power.Scale(c)), power.Scale(den)
	}
	return g
}

func chebyshev(n int) poly.Poly {
	previous, f := poly.New(1), poly.New(0, 1)
	for range n - 1 {
		previous, f = f, f.Mul(poly.New(0, 2)).Sub(previous)
	}
	return f
}

func exactSign(f poly.Poly, r *big.Rat) int {
	return f.EvalHomogeneous(r.Num(), r.Denom(), f.Degree()).Sign()
}

// sturmCount returns the number of distinct real roots in (lo, hi), by Sturm's theorem.
func sturmCount(f poly.Poly, lo, hi *big.Rat) int {
	for _, end := range []*big.Rat{lo, hi} {
		for end != nil && exactSign(f, end) == 0 {
			f, _ = f.DivideExact(Rational(end).Minpoly())
		}
	}
	var chain []poly.Poly
	for a, b := f, f.Derivative(); !a.IsZero(); a, b = b, a.Neg() {
		chain = append(chain, a)
		for !b.IsZero() && a.Degree() >= b.Degree() {
			multiple := poly.New(0, 1).Pow(a.Degree() - b.Degree()).Mul(b).Scale(a.Lead())
			if a = a.Scale(b.Lead()).Sub(multiple).Scale(b.Lead()); !a.IsZero() {
				a = a.Quo(a.Content())
			}
		}
		if b.IsZero() {
			break
		}
	}
	variations := func(at *big.Rat, direction int) int {
		var signs poly.Poly
		for _, g := range chain {
			sign := g.Lead().Sign()
			if at != nil {
				sign = exactSign(g, at)
			} else if g.Degree()%2 == 1 {
				sign *= direction
			}
			signs = append(signs, big.NewInt(int64(sign)))
		}
		return coefficientVariations(signs)
	}
	return variations(lo, -1) - variations(hi, 1)
}

// checkRoots verifies that each root changes the sign of a factor of the inputs
// it names, in an interval of its own. With the right count, that is all of them.
func checkRoots(t *testing.T, polys []poly.Poly, lo, hi *big.Rat, count int) {
	t.Helper()
	ctx := t.Context()
	roots := Roots(ctx, polys, lo, hi)
	if len(roots) != count {
		t.Fatalf("%v in (%v, %v): %d roots, want %d", polys, lo, hi, len(roots), count)
	}
	var previous *big.Rat
	for _, root := range roots {
		a, b := root.Interval()
		if previous != nil && previous.Cmp(a) >= 0 {
			t.Fatalf("%v: [%v, %v] does not come after %v", polys, a, b, previous)
		}
		previous = b
		c, d := root.Enclose(ctx, 300)
		if c.Cmp(a) < 0 || d.Cmp(b) > 0 || exactSign(root.minpoly, c)*exactSign(root.minpoly, d) > 0 {
			t.Fatalf("%v has no root in [%v, %v] within [%v, %v]", root.minpoly, c, d, a, b)
		}
		if within := (window{lo, hi}); !within.contains(c) && !within.contains(d) {
			t.Fatalf("%v: %v is outside (%v, %v)", polys, c, lo, hi)
		}
		for i, f := range polys {
			if _, divides := f.DivideExact(root.minpoly); divides != slices.Contains(root.Of, i) || divides != root.IsRootOf(ctx, f) {
				t.Fatalf("%v: the root of %v is said to be of %v", polys, root.minpoly, root.Of)
			}
		}
	}
}
