package factor

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// eisenstein returns a random polynomial that is irreducible by the criterion at 2.
func eisenstein(random *rand.Rand, degree, bits int) poly.Poly {
	f := make(poly.Poly, degree+1)
	for i := range f {
		c := new(big.Int)
		for range bits {
			c.Add(c.Lsh(c, 1), big.NewInt(random.Int64N(3)-1))
		}
		f[i] = c.Lsh(c, 1)
	}
	f[0].Add(f[0], one).Lsh(f[0], 1)
	f[degree].Add(f[degree], one)
	return f.Primitive()
}

func compose(f, inner poly.Poly) (result poly.Poly) {
	for _, c := range slices.Backward(f) {
		result = result.Mul(inner).Add(poly.Poly{c}.Trim())
	}
	return result
}

// swinnertonDyer returns the minimal polynomial of the sum of the square roots.
func swinnertonDyer(radicands ...int64) poly.Poly {
	x := poly.New(0, 1)
	f := x
	for _, radicand := range radicands {
		// f(x + √r) = even + odd·√r.
		var even, odd poly.Poly
		r := big.NewInt(radicand)
		for _, c := range slices.Backward(f) {
			even, odd = even.Mul(x).Add(odd.Scale(r)).Add(poly.Poly{c}.Trim()), odd.Mul(x).Add(even)
		}
		f = even.Mul(even).Sub(odd.Mul(odd).Scale(r))
	}
	return f
}

func product(factors []poly.Poly) poly.Poly {
	f := poly.New(1)
	for _, g := range factors {
		f = f.Mul(g)
	}
	return f
}

func texts(polys []poly.Poly) (sorted []string) {
	for _, f := range polys {
		sorted = append(sorted, f.String())
	}
	slices.Sort(sorted)
	return sorted
}

func checkRecovers(t *testing.T, factors ...poly.Poly) {
	t.Helper()
	if got, want := texts(Irreducibles(t.Context(), product(factors))), texts(factors); !slices.Equal(got, want) {
		t.Fatalf("got %v\nwant %v", got, want)
	}
}

func TestRandomProducts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for trial := range 150 {
		var factors []poly.Poly
		for range 1 + random.IntN(2+trial%8) {
			f := eisenstein(random, 1+random.IntN(4+trial%16), 1+random.IntN(100))
			if trial%5 == 0 {
				f = inflate(f)
			}
			if !slices.ContainsFunc(factors, f.Equal) {
				factors = append(factors, f)
			}
		}
		checkRecovers(t, factors...)
	}
}

func TestLargeFactors(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	checkRecovers(t, eisenstein(random, 300, 500))
	checkRecovers(t, eisenstein(random, 12, 100), eisenstein(random, 224, 200))
	checkRecovers(t, eisenstein(random, 60, 300), eisenstein(random, 60, 300), eisenstein(random, 61, 300))
	checkRecovers(t, eisenstein(random, 3, 9000), eisenstein(random, 4, 9000))
}

func TestPolynomialsThatSplitModuloEveryPrime(t *testing.T) {
	shift := poly.New(1, 3)
	checkRecovers(t, swinnertonDyer(2, 3))
	checkRecovers(t, swinnertonDyer(2, 3, 5, 7, 11, 13))
	checkRecovers(t, compose(swinnertonDyer(2, 3, 5, 7, 11, 13), shift).Primitive())
	checkRecovers(t, swinnertonDyer(2, 3, 5, 7, 11, 13, 17))
	checkRecovers(t, swinnertonDyer(2, 3, 5, 7), swinnertonDyer(2, 3, 5, 11), compose(swinnertonDyer(-1, 2, 3, 5, 7), shift).Primitive())
	checkRecovers(t, swinnertonDyer(2, 3, 5, 7, 11), eisenstein(rand.New(rand.NewPCG(3, 3)), 70, 20))
}

func TestCyclotomicFactors(t *testing.T) {
	for _, n := range []int{1, 2, 12, 105, 120} {
		cyclotomic := map[int]poly.Poly{}
		var factors []poly.Poly
		for d := 1; d <= n; d++ {
			if n%d != 0 {
				continue
			}
			f := poly.New(0, 1).Pow(d).Sub(poly.New(1))
			for smaller, g := range cyclotomic {
				if d%smaller == 0 {
					f, _ = f.DivideExact(g)
				}
			}
			cyclotomic[d], factors = f, append(factors, f)
		}
		checkRecovers(t, factors...)
	}
}

func TestSpecialShapes(t *testing.T) {
	checkRecovers(t, poly.New(0, 1), poly.New(1, 0, 1))
	checkRecovers(t, poly.New(2, 2, 1), poly.New(2, -2, 1))
	checkRecovers(t, poly.New(-3, 2), poly.New(5, 7))
	var linear []poly.Poly
	for i := range int64(120) {
		linear = append(linear, poly.New(-i-1, 1))
	}
	checkRecovers(t, linear...)
	// All small primes divide the leading coefficient.
	factorial := new(big.Int).MulRange(1, 1000)
	checkRecovers(t, poly.Poly{one, factorial}, poly.New(-1, -1, 1), poly.New(0, 1).Pow(30).Sub(poly.New(2)))
}

func TestLatticeAgreesWithTrial(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(4, 4))
	for range 100 {
		f := product([]poly.Poly{eisenstein(random, 2+random.IntN(3), 20), eisenstein(random, 1+random.IntN(7), 20)})
		degrees, best := sieveDegrees(ctx, f)
		byTrial := recombineByTrial(ctx, newLifting(ctx, f, best.field, best.factors(ctx)), degrees)
		byLattice := recombineByLattice(ctx, newLifting(ctx, f, best.field, best.factors(ctx)))
		if len(byTrial) != 2 || !slices.Equal(texts(byTrial), texts(byLattice)) {
			t.Fatalf("%v: by trial %v, by lattice %v", f, byTrial, byLattice)
		}
	}
}

func TestLogDerivativeBound(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range 100 {
		h := compose(eisenstein(random, 1+random.IntN(6), 10), poly.New(0, 1<<random.IntN(40)))
		cofactor := eisenstein(random, 1+random.IntN(6), 1+random.IntN(60))
		for j, c := range cofactor.Mul(h.Derivative()) {
			if bound := logDerivativeBits(h.Mul(cofactor), j); c.Sign() != 0 && c.BitLen() > bound {
				t.Fatalf("%v times %v: coefficient %d has %d bits, over the bound %d", h, cofactor, j, c.BitLen(), bound)
			}
		}
	}
}

func TestMultiplyInPieces(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 6))
	f, g := inflate(eisenstein(random, 150, 1500)).Pow(2), eisenstein(random, 90, 2000)
	if !multiply(t.Context(), f, g).Equal(f.Mul(g)) {
		t.Error("the pieces do not add up to the product")
	}
}

func TestCoprime(t *testing.T) {
	x, a, b, c := poly.New(0, 1), poly.New(-2, 0, 1), poly.New(1, 1, 1), poly.New(1, 3)
	hidden := poly.New(1, int64(screen.P())) // a constant in the screening field
	inputs := []poly.Poly{
		product([]poly.Poly{a, a, b, poly.New(-6)}), poly.New(5), product([]poly.Poly{x, x, b, c, hidden}), a.Mul(hidden), c.Neg(),
	}
	got := map[string]string{}
	for _, part := range Coprime(t.Context(), inputs) {
		got[part.Poly.String()] = fmt.Sprint(part.Of)
	}
	want := map[string]string{x.String(): "[2]", a.String(): "[0 3]", b.String(): "[0 2]", c.String(): "[2 4]", hidden.String(): "[2 3]"}
	if fmt.Sprint(got) != fmt.Sprint(want) {
		t.Errorf("got %v\nwant %v", got, want)
	}
}

func TestDivides(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for _, size := range []int{3, 120} {
		d := eisenstein(random, size, 10*size)
		f := d.Mul(eisenstein(random, size, 10*size))
		almost := f.Add(poly.New(int64(screen.P())))
		if !Divides(t.Context(), d, f) || Divides(t.Context(), d, almost) || Divides(t.Context(), d, f.Add(poly.New(1))) {
			t.Errorf("wrong at degree %d", size)
		}
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	err := func() (err error) {
		defer work.Recover(&err)
		Irreducibles(ctx, swinnertonDyer(2, 3, 5))
		return nil
	}()
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkIrreducibles(b *testing.B) {
	random := rand.New(rand.NewPCG(8, 8))
	for _, c := range []struct {
		name string
		f    poly.Poly
	}{
		{"irreducible-64", eisenstein(random, 64, 300)},
		{"irreducible-504", eisenstein(random, 504, 4000)},
		{"product-60-90", eisenstein(random, 60, 500).Mul(eisenstein(random, 90, 500))},
		{"swinnerton-dyer-128", swinnertonDyer(2, 3, 5, 7, 11, 13, 17)},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				Irreducibles(b.Context(), c.f)
			}
		})
	}
}
