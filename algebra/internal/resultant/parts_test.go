package resultant

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/poly/polytest"
	"famcrit/algebra/internal/work"
)

func radical(ctx context.Context, f poly.Poly) poly.Poly {
	_, rest, _ := gcd.Poly(ctx, f, f.Derivative())
	return rest.Primitive()
}

func checkParts(t *testing.T, parts []poly.Poly, nonzero bool, whole poly.Poly) {
	t.Helper()
	product := poly.New(1)
	for _, part := range parts {
		if part.Degree() < 1 || !radical(t.Context(), part).Equal(part) {
			t.Fatalf("the part %v is constant, imprimitive or not square-free", part)
		}
		product = product.Mul(part)
	}
	if nonzero == whole.IsZero() || nonzero && !radical(t.Context(), product).Equal(radical(t.Context(), whole)) {
		t.Fatalf("%v, %v are not the parts of %v", parts, nonzero, whole)
	}
}

func checkDiscriminant(t *testing.T, f poly.Bi) {
	t.Helper()
	whole, _ := Bi(t.Context(), f, f.Derivative(), f.Degree(), f.Degree()-1).DivideExact(f.Lead())
	parts, nonzero := DiscriminantParts(t.Context(), f)
	checkParts(t, parts, nonzero, whole)
}

func TestPartsHaveTheRootsOfTheWhole(t *testing.T) {
	random := polytest.New(1, 0)
	draw := func() poly.Bi { return random.Bi(random.Intn(4), random.Intn(3)) }
	for i := range 250 {
		random.Vary()
		a, b := draw().Mul(draw()), draw().Pow(1+random.Intn(3)).Mul(draw())
		if i%4 == 0 {
			// Spacing the rows out puts t² for t.
			a, b = a.Split(1).Flatten(2), b.Split(1).Flatten(2)
		}
		if a.IsZero() || b.IsZero() {
			continue
		}
		parts, nonzero := Parts(t.Context(), a, b)
		checkParts(t, parts, nonzero, Bi(t.Context(), a, b, a.Degree(), b.Degree()))
		if a.Degree() > 1 {
			checkDiscriminant(t, a)
			checkDiscriminant(t, append(poly.Bi{nil}, a...))
		}
	}
}

// The first primes see a square or a lower degree that is not there, so the guess fails its proof.
func TestPartsSurviveUnluckyPrimes(t *testing.T) {
	square := poly.New(1, 1).Pow(2).Mul(poly.New(3, 1))
	for _, indices := range [][]int{{0}, {1}, {0, 1}, {0, 1, 2, 3, 4, 5, 6, 7}} {
		hidden := poly.New(1)
		for _, i := range indices {
			hidden = hidden.Mul(poly.New(int64(modular.Prime(i).P())))
		}
		for _, whole := range []poly.Poly{square.Add(hidden), square.Add(hidden.Mul(poly.New(0, 1).Pow(5))), poly.New(1).Add(hidden.Mul(square))} {
			whole = whole.Mul(poly.New(-1000, 999).Pow(12))
			parts, nonzero := Parts(t.Context(), poly.Bi{nil, poly.New(1)}, poly.Bi{whole, poly.New(1)})
			checkParts(t, parts, nonzero, whole)
		}
	}
}

func denseSingular(ctx context.Context, d int) poly.Bi {
	random := polytest.New(int64(d), 7)
	return Singular(ctx, random.Bi(d, 1), random.Bi(d, 1), random.Bi(d, 1), d)
}

func TestGenericDiscriminantHasThreeParts(t *testing.T) {
	checkDiscriminant(t, denseSingular(t.Context(), 5))
	parts, _ := DiscriminantParts(t.Context(), denseSingular(t.Context(), 6))
	var degrees []int
	for _, part := range parts {
		degrees = append(degrees, part.Degree())
	}
	if slices.Sort(degrees); !slices.Equal(degrees, []int{30, 60, 90}) {
		t.Errorf("cusps, triple points and tangencies have degrees %v", degrees)
	}
}

func TestLimitsAbort(t *testing.T) {
	f := denseSingular(t.Context(), 8)
	try := func(ctx context.Context) (err error) {
		defer work.Recover(&err)
		DiscriminantParts(ctx, f)
		return nil
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if err := try(work.WithProgress(ctx, func(string, int, int) { cancel() })); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled at the first progress: %v", err)
	}
	if _, ok := errors.AsType[*work.MemoryError](try(work.WithMemoryLimit(t.Context(), 1<<20))); !ok {
		t.Error("the memory limit was ignored")
	}
}

func BenchmarkDenseDiscriminant(b *testing.B) {
	for _, d := range []int{4, 6, 8, 10} {
		b.Run(fmt.Sprint(d), func(b *testing.B) {
			f := denseSingular(b.Context(), d)
			for b.Loop() {
				DiscriminantParts(b.Context(), f)
			}
		})
	}
}
