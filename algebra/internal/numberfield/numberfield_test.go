package numberfield

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

func randomBi(random *rand.Rand, degree, innerDegree int) poly.Bi {
	f := make(poly.Bi, degree+1)
	for i := range f {
		for range innerDegree {
			f[i] = append(f[i], big.NewInt(random.Int64N(199)-99))
		}
		f[i] = append(f[i], big.NewInt(random.Int64N(99)+1))
	}
	return f
}

// eisenstein returns a field whose polynomial is irreducible by Eisenstein's criterion at 2.
func eisenstein(random *rand.Rand, degree int) *Field {
	coefficients := []int64{4*random.Int64N(500) + 2}
	for range degree - 1 {
		coefficients = append(coefficients, 2*random.Int64N(1000)-1000)
	}
	return New(poly.New(append(coefficients, 2*random.Int64N(500)+3)...))
}

func testFields(random *rand.Rand) []*Field {
	return []*Field{
		Generic(), New(poly.New(0, 1)), New(poly.New(-16, 3)), New(poly.New(-27, 0, 1)),
		New(poly.New(1, 0, -10, 0, 1)), eisenstein(random, 3), eisenstein(random, 7),
	}
}

// proportional reports whether the lists are equal up to one non-zero scalar of the field.
func proportional(ctx context.Context, k *Field, fs, gs []poly.Bi) bool {
	for i := range fs {
		f, g := k.Trim(ctx, fs[i]), k.Trim(ctx, gs[i])
		if f.Degree() != g.Degree() {
			return false
		}
		for j := range fs {
			if !k.Trim(ctx, fs[j].Scale(g.Lead()).Sub(gs[j].Scale(f.Lead()))).IsZero() {
				return false
			}
		}
	}
	return true
}

func euclid(ctx context.Context, k *Field, f, g poly.Bi) poly.Bi {
	for f, g = k.Trim(ctx, f), k.Trim(ctx, g); !g.IsZero(); f, g = g, f {
		for f.Degree() >= g.Degree() {
			shifted := append(make(poly.Bi, f.Degree()-g.Degree()), g...)
			f = k.Reduce(ctx, f.Scale(g.Lead()).Sub(shifted.Scale(f.Lead())))[0]
		}
	}
	return f
}

// disguise hides the factors of f by adding a multiple of the minimal polynomial.
func disguise(random *rand.Rand, k *Field, f poly.Bi) poly.Bi {
	return f.Add(randomBi(random, len(f), 1).Scale(k.minpoly))
}

func TestReduceScalesEverythingAlike(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	for _, k := range testFields(random) {
		content := poly.New(6, 6)
		fs := []poly.Bi{
			disguise(random, k, randomBi(random, 3, 11).Scale(content)), nil,
			randomBi(random, 2, 1).Scale(content), one.Scale(k.minpoly),
		}
		reduced := k.Reduce(ctx, fs...)
		if !proportional(ctx, k, fs, reduced) || reduced[0].Degree() != 3 || !reduced[3].IsZero() {
			t.Errorf("modulo %v, %v became %v", k.minpoly, fs, reduced)
		}
		if !k.minpoly.IsZero() && reduced[0].InnerDegree() >= k.minpoly.Degree() {
			t.Errorf("%v is not reduced modulo %v", reduced[0], k.minpoly)
		}
	}
}

func TestGCDAgreesWithEuclid(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 2))
	for _, k := range testFields(random) {
		for trial := range 12 {
			common := randomBi(random, trial%4, trial%3)
			fs := []poly.Bi{nil}
			var want poly.Bi
			for range 1 + random.IntN(3) {
				f := disguise(random, k, common.Mul(randomBi(random, random.IntN(3), 2)))
				fs, want = append(fs, f), euclid(ctx, k, want, f)
			}
			g, cofactors := k.GCD(ctx, fs...)
			if !proportional(ctx, k, []poly.Bi{g}, []poly.Bi{want}) {
				t.Fatalf("modulo %v, gcd of %v = %v, want %v", k.minpoly, fs, g, want)
			}
			for i := range cofactors {
				cofactors[i] = cofactors[i].Mul(g)
			}
			if !proportional(ctx, k, fs, cofactors) {
				t.Fatalf("modulo %v, the cofactors of %v do not multiply back", k.minpoly, fs)
			}
		}
		if g, cofactors := k.GCD(ctx, nil, one.Scale(k.minpoly)); !g.IsZero() || len(cofactors) != 2 {
			t.Errorf("modulo %v, gcd of zeros = %v, %v", k.minpoly, g, cofactors)
		}
	}
}

func TestSquareFreeFindsPlantedParts(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 3))
	for _, k := range testFields(random) {
		for _, degrees := range [][]int{{4}, {3, 1}, {0, 2}, {2, 1, 0, 2}, {0, 0, 0, 0, 0, 1}} {
			f := one
			var want []poly.Bi
			for i, degree := range degrees {
				want = append(want, randomBi(random, degree, random.IntN(3)))
				f = f.Mul(want[i].Pow(i + 1))
			}
			got := k.SquareFree(ctx, disguise(random, k, f))
			if len(got) != len(want) {
				t.Fatalf("modulo %v, %d parts for the degrees %v", k.minpoly, len(got), degrees)
			}
			for i := range want {
				if !proportional(ctx, k, got[i:i+1], want[i:i+1]) {
					t.Errorf("modulo %v, part %d = %v, want %v", k.minpoly, i+1, got[i], want[i])
				}
			}
		}
	}
}

func TestCancellationStopsTheLift(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	random := rand.New(rand.NewPCG(4, 4))
	err := func() (err error) {
		defer work.Recover(&err)
		eisenstein(random, 5).SquareFree(ctx, randomBi(random, 3, 2).Pow(2))
		return nil
	}()
	if !errors.Is(err, context.Canceled) {
		t.Errorf("error = %v", err)
	}
}

func BenchmarkSquareFree(b *testing.B) {
	for _, size := range [][2]int{{2, 12}, {8, 12}, {20, 20}, {60, 40}} {
		random := rand.New(rand.NewPCG(5, 5))
		k := eisenstein(random, size[0])
		f := randomBi(random, 2, size[0]/4+1).Pow(2).Mul(randomBi(random, size[1]-4, size[0]/2))
		f = disguise(random, k, f)
		b.Run(fmt.Sprintf("field=%d/degree=%d", size[0], size[1]), func(b *testing.B) {
			for b.Loop() {
				k.SquareFree(b.Context(), f)
			}
		})
	}
}

// The first primes divide the leading coefficient, ramify, make a leading
// coefficient a zero divisor, or make distinct roots meet.
func TestUnluckyPrimesChangeNothing(t *testing.T) {
	ctx := t.Context()
	p, q := int64(modular.Prime(0).P()), int64(modular.Prime(1).P())
	root := poly.Bi{poly.New(1, 2), poly.New(1)}
	for _, minpoly := range []poly.Poly{poly.New(-2, 0, 1), poly.New(-2, 0, p), poly.New(-p*q, 0, 1), poly.New(-1-p*q, 0, 1)} {
		k := New(minpoly)
		near := root.Add(poly.Bi{poly.New(p * q)})
		for _, simple := range []poly.Bi{near, near.Mul(poly.Bi{poly.New(1), poly.New(-1, 1)})} {
			parts := k.SquareFree(ctx, simple.Mul(root.Pow(2)))
			if len(parts) != 2 || !proportional(ctx, k, parts[:1], []poly.Bi{simple}) || !proportional(ctx, k, parts[1:], []poly.Bi{root}) {
				t.Errorf("modulo %v, parts = %v", minpoly, parts)
			}
			if g, _ := k.GCD(ctx, simple, root); g.Degree() != 0 {
				t.Errorf("modulo %v, gcd = %v", minpoly, g)
			}
		}
	}
}

// Until many primes are in, the gcd looks like one with short coefficients.
func TestWrongGuessIsRefuted(t *testing.T) {
	ctx, k := t.Context(), New(poly.New(-2, 0, 1))
	long := big.NewInt(1)
	for i := range 6 {
		long.Mul(long, big.NewInt(int64(modular.Prime(i).P())))
	}
	for _, short := range []poly.Poly{poly.New(1), poly.New(0, 1)} {
		want := poly.Bi{short.Add(poly.Poly{long}), poly.New(1)}
		g, _ := k.GCD(ctx, want.Mul(poly.Bi{poly.New(3, 1), poly.New(1)}), want.Pow(2))
		if !proportional(ctx, k, []poly.Bi{g}, []poly.Bi{want}) {
			t.Errorf("gcd = %v, want %v", g, want)
		}
	}
}
