package realroot

import (
	"math/big"
	"math/rand/v2"
	"sync"
	"testing"

	"famcrit/algebra/internal/poly"
)

func TestDyadicDoesNotDependOnTheCache(t *testing.T) {
	ctx := t.Context()
	shared := Roots(ctx, []poly.Poly{poly.New(-2, 0, 1)}, nil, nil)
	var group sync.WaitGroup
	for _, bits := range []uint{5000, 1, 64, 200, 65, 2, 30000} {
		group.Go(func() {
			want := new(big.Int).Sqrt(new(big.Int).Lsh(one, 2*bits-1))
			if mantissa, exponent := shared[1].Dyadic(ctx, bits); mantissa.Cmp(want) != 0 || exponent != 1-int(bits) {
				t.Errorf("√2 is wrong at %d bits", bits)
			}
			if mantissa, _ := shared[0].Dyadic(ctx, bits); mantissa.Cmp(want.Not(want)) != 0 {
				t.Errorf("−√2 is wrong at %d bits", bits)
			}
		})
	}
	group.Wait()
}

func TestDyadicOfRationals(t *testing.T) {
	for _, text := range []string{"0", "1", "-1/3", "1e30", "-7e-30", "255/256"} {
		mantissa, exponent := Rational(rat(text)).Dyadic(t.Context(), 20)
		c := cell{mantissa, exponent}
		if c.start().Cmp(rat(text)) > 0 || c.next().start().Cmp(rat(text)) <= 0 || text != "0" && mantissa.BitLen()/2 != 10 {
			t.Errorf("%s = %v·2^%d", text, mantissa, exponent)
		}
	}
}

func TestCmpAcrossCalls(t *testing.T) {
	ctx := t.Context()
	polys := []poly.Poly{chebyshev(8), poly.New(-1, 0, 2), poly.New(0, -1, 2), substitute(chebyshev(8), rat("1e-50"), rat("1"))}
	crowded := Roots(ctx, polys, nil, nil)
	for which, f := range polys {
		alone := Roots(ctx, []poly.Poly{f}, nil, nil)
		for i, a := range crowded {
			if a.Of[0] != which {
				continue
			}
			for j, b := range crowded {
				if got, want := Cmp(ctx, alone[0].Number, b.Number), max(-1, min(1, i-j)); got != want {
					t.Fatalf("roots %d and %d compare as %d", i, j, got)
				}
			}
			alone = alone[1:]
		}
	}
}

func TestBetweenMatchesSearch(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(4, 4))
	for range 100 {
		numbers := []*Number{nil}
		for _, root := range Roots(ctx, []poly.Poly{randomPoly(random, 1, 3), randomPoly(random, 1, 3), randomPoly(random, 2, 3), randomPoly(random, 3, 3)}, nil, nil) {
			numbers = append(numbers, root.Number)
		}
		for i, a := range numbers {
			b := numbers[(i+1)%len(numbers)]
			got := Between(ctx, a, b)
			fits := func(r *big.Rat) bool {
				return (a == nil || Cmp(ctx, a, Rational(r)) < 0) && (b == nil || Cmp(ctx, Rational(r), b) < 0)
			}
			if !fits(got) {
				t.Fatalf("%v is outside its gap", got)
			}
			// Any simpler rational in the gap would bring a neighbour of got with it.
			size := new(big.Rat).Abs(got)
			for den := int64(1); den <= got.Denom().Int64(); den++ {
				near := got.Num().Int64() * den / got.Denom().Int64()
				for num := near - 1; num <= near+1; num++ {
					r := big.NewRat(num, den)
					if simpler := r.Denom().Cmp(got.Denom()) < 0 || new(big.Rat).Abs(r).Cmp(size) < 0; simpler && fits(r) {
						t.Fatalf("got %v, but %v is simpler", got, r)
					}
				}
			}
		}
	}
}

func TestBetweenCloseNumbers(t *testing.T) {
	// The gap ends at 3√3 and 16/3, or holds just a convergent of √2.
	roots := Roots(t.Context(), []poly.Poly{poly.New(-27, 0, 1), poly.New(-16, 3)}, rat("0"), nil)
	if got := Between(t.Context(), roots[0].Number, roots[1].Number); got.RatString() != "21/4" {
		t.Errorf("got %v, want 21/4", got)
	}
	two := poly.New(-2, 0, 1)
	roots = Roots(t.Context(), []poly.Poly{two, substitute(two, rat("1e-40"), rat("1"))}, rat("0"), nil)
	got := Between(t.Context(), roots[0].Number, roots[1].Number)
	if exactSign(roots[0].minpoly, got) <= 0 || exactSign(roots[1].minpoly, got) >= 0 || got.Denom().BitLen() > 68 {
		t.Errorf("got %v", got)
	}
}
