package gcd

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"testing"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/poly/polytest"
	"famcrit/algebra/internal/work"
)

// euclid is the gcd by primitive pseudo-remainders.
func euclid(a, b poly.Poly) poly.Poly {
	content := new(big.Int).GCD(nil, nil, a.Content(), b.Content())
	for !b.IsZero() {
		for len(a) >= len(b) {
			monomial := append(slices.Repeat(poly.Poly{new(big.Int)}, len(a)-len(b)), a.Lead())
			a = a.Scale(b.Lead()).Sub(b.Mul(monomial))
		}
		a, b = b, a.Primitive()
	}
	return a.Primitive().Scale(content)
}

func TestPolyAgreesWithEuclid(t *testing.T) {
	random := polytest.New(1, 0)
	for range 1000 {
		random.Vary()
		common := random.Poly(random.Intn(6))
		a, b := common.Mul(random.Poly(random.Intn(7))), common.Mul(random.Poly(random.Intn(7)))
		g, aOverG, bOverG := Poly(t.Context(), a, b)
		if !g.Equal(euclid(a, b)) || !g.Mul(aOverG).Equal(a) || !g.Mul(bOverG).Equal(b) {
			t.Fatalf("gcd(%v, %v) = %v, with cofactors %v and %v", a, b, g, aOverG, bOverG)
		}
	}
}

func TestTriFindsThePlantedFactor(t *testing.T) {
	random := polytest.New(2, 0)
	draw := func() poly.Tri { return random.Tri(random.Intn(3), random.Intn(3), random.Intn(3)) }
	for range 400 {
		random.Vary()
		// Any u is coprime to u·v + 1.
		common, u := draw().Mul(draw()), draw()
		v := u.Mul(draw()).Add(poly.Tri{{poly.New(1)}})
		if common.IsZero() {
			continue
		}
		g, aOverG, bOverG := Tri(t.Context(), common.Mul(u), common.Mul(v))
		if common.Lead().Lead().Lead().Sign() < 0 {
			common, u, v = common.Neg(), u.Neg(), v.Neg()
		}
		if !g.Equal(common) || !aOverG.Equal(u) || !bOverG.Equal(v) {
			t.Fatalf("got %v, %v, %v; want %v, %v, %v", g, aOverG, bOverG, common, u, v)
		}
	}
}

func TestUnluckyPrimesAndPoints(t *testing.T) {
	k := modular.Prime(0)
	shifts := map[string]poly.Poly{
		"the trial point": poly.New(-int64(k.Sample(-1)), 1),
		"a node":          poly.New(-int64(k.NewNodes(1, 0).Points[0]), 1),
	}
	for name, indices := range map[string][]int{"the first primes": {0, 1, 2, 3, 4, 5, 6, 7}, "later primes": {1, 3}} {
		shifts[name] = poly.New(1)
		for _, i := range indices {
			shifts[name] = shifts[name].Mul(poly.New(int64(modular.Prime(i).P())))
		}
	}
	for name, shift := range shifts {
		u := poly.Bi{poly.New(1, 1), poly.New(1)}
		v := u.Add(poly.Bi{shift})
		for _, common := range []poly.Bi{{poly.New(1)}, {poly.New(3, 1), poly.New(2)}, {poly.New(1), shift}} {
			if g, _, _ := Bi(t.Context(), common.Mul(u), common.Mul(v)); !g.Equal(common) {
				t.Errorf("%s: got %v, want %v", name, g, common)
			}
		}
	}
}

func TestContent(t *testing.T) {
	random := polytest.New(3, 0)
	for i := range 200 {
		random.Vary()
		want, f := random.Poly(random.Intn(4)), random.Bi(random.Intn(4), random.Intn(4))
		if i == 0 {
			random.Bits, random.Gaps = 2000, 0
			want, f = random.Poly(30), random.Bi(2, 30)
		}
		f = append(f, f.Lead().Add(poly.New(1))).Trim().Scale(want)
		if want.Lead().Sign() < 0 {
			want = want.Neg()
		}
		if content, primitive := Content(t.Context(), f); !content.Equal(want) || !primitive.Scale(content).Equal(f) {
			t.Fatalf("%v has content %v, want %v", f, content, want)
		}
	}
}

func TestContentWithAnUnluckyPrime(t *testing.T) {
	p := int64(modular.Prime(0).P())
	for _, c := range []struct {
		content   poly.Poly
		primitive poly.Bi
	}{
		{poly.New(1, p), poly.Bi{poly.New(1), poly.New(0, 1)}},
		{poly.New(2, 2), poly.Bi{poly.New(3, 1), poly.New(3, 1), poly.New(3+p, 1)}},
		{poly.New(1), poly.Bi{poly.New(0, p), poly.New(1, 0, 1)}},
	} {
		content, primitive := Content(t.Context(), c.primitive.Scale(c.content))
		if !content.Equal(c.content) || !primitive.Equal(c.primitive) {
			t.Errorf("got %v and %v, want %v", content, primitive, c)
		}
	}
}

func TestSquareFree(t *testing.T) {
	one := poly.New(1)
	want := []poly.Bi{{poly.New(0, 1), poly.New(), one}, {one}, {poly.New(-1), poly.New(5, 2)}, {poly.New(), one}}
	f := poly.Bi{poly.New(-6, 0, -6)}
	for i, part := range want {
		f = f.Mul(part.Pow(i + 1))
	}
	if got := SquareFreeBi(t.Context(), f); !slices.EqualFunc(got, want, poly.Bi.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
	at := func(f poly.Bi) poly.Poly { return f.Transpose().AtMain(big.NewInt(7)) }
	got := SquareFree(t.Context(), at(f))
	if !slices.EqualFunc(got, want, func(p poly.Poly, f poly.Bi) bool { return p.Equal(at(f)) }) {
		t.Errorf("got %v, want %v at 7", got, want)
	}
}

func TestLimitsAbort(t *testing.T) {
	f := polytest.New(4, 500).Bi(5, 5)
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	try := func(ctx context.Context) (err error) {
		defer work.Recover(&err)
		SquareFreeBi(ctx, f.Mul(f))
		return nil
	}
	if err := try(cancelled); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	if _, ok := errors.AsType[*work.MemoryError](try(work.WithMemoryLimit(t.Context(), 50_000))); !ok {
		t.Error("the memory limit was ignored")
	}
}

func BenchmarkTri(b *testing.B) {
	random := polytest.New(5, 30)
	common, u, v := random.Tri(15, 15, 15), random.Tri(15, 15, 15), random.Tri(15, 15, 15)
	f, g := common.Mul(u), common.Mul(v)
	for name, other := range map[string]poly.Tri{"coprime": f.Derivative(), "common factor": g} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				Tri(b.Context(), f, other)
			}
		})
	}
}
