package realroot

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

func TestRootsMatchSturm(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	end := func() *big.Rat {
		if random.IntN(2) == 0 {
			return nil
		}
		return big.NewRat(random.Int64N(9)-4, 1+random.Int64N(3))
	}
	for trial := range 400 {
		shared, all := randomPoly(random, random.IntN(3), 2), poly.New(1)
		var polys []poly.Poly
		for range 1 + random.IntN(3) {
			f := randomPoly(random, random.IntN(7), 1+trial%9).Mul(shared.Pow(random.IntN(3)))
			polys, all = append(polys, f), all.Mul(f)
		}
		lo, hi, count := end(), end(), 0
		if lo == nil || hi == nil || lo.Cmp(hi) < 0 {
			count = sturmCount(all, lo, hi)
		}
		checkRoots(t, polys, lo, hi, count)
	}
}

func TestClustersMatchSturm(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	centers := []string{"0", "1", "-3/2", "1/3", "1e12", "-1e-12"}
	scales := []string{"1", "1e-3", "1e-25", "1e-60", "1e9"}
	for range 60 {
		f := poly.New(1)
		for range 2 {
			f = f.Mul(substitute(randomPoly(random, 2+random.IntN(3), 4), rat(centers[random.IntN(len(centers))]), rat(scales[random.IntN(len(scales))])))
		}
		f = f.Add(poly.New(random.Int64N(3) - 1))
		checkRoots(t, []poly.Poly{f}, nil, nil, sturmCount(f, nil, nil))
	}
}

func TestHardRoots(t *testing.T) {
	x, two, cubic := poly.New(0, 1), poly.New(-2, 0, 1), poly.New(1, -3, 0, 1)
	at := func(f poly.Poly, center, scale string) poly.Poly { return substitute(f, rat(center), rat(scale)) }
	wilkinson := poly.New(1)
	for i := range int64(40) {
		wilkinson = wilkinson.Mul(poly.New(-i, 8))
	}
	for name, c := range map[string]struct {
		polys  []poly.Poly
		lo, hi string
		count  int
	}{
		"conjugates 1e-40 apart":    {[]poly.Poly{at(cubic, "1/3", "1e-40")}, "", "", 3},
		"around a dyadic point":     {[]poly.Poly{at(cubic, "3/4", "1e-40"), poly.New(-3, 4)}, "", "", 4},
		"strangers 1e-40 apart":     {[]poly.Poly{two, at(two, "1e-40", "1")}, "", "", 4},
		"conjugates 1e-3000 apart":  {[]poly.Poly{at(cubic, "1/3", "1e-3000")}, "", "", 3},
		"barely not real":           {[]poly.Poly{at(poly.New(1, 0, 1, 0, 1), "1/3", "1e-40")}, "", "", 0},
		"huge and tiny":             {[]poly.Poly{at(cubic, "0", "1e30").Mul(at(cubic, "0", "1e-30")).Add(x)}, "", "", 6},
		"close and huge":            {[]poly.Poly{at(cubic, "1e30", "1e-40")}, "", "", 3},
		"Mignotte":                  {[]poly.Poly{x.Pow(64).Sub(poly.New(-1, 1000).Pow(2).Scale(big.NewInt(2)))}, "", "", 4},
		"Chebyshev":                 {[]poly.Poly{chebyshev(128)}, "", "", 128},
		"Chebyshev, reducible":      {[]poly.Poly{chebyshev(45)}, "-1/2", "", 30},
		"dyadic roots":              {[]poly.Poly{wilkinson}, "0", "4", 31},
		"nearly dyadic roots":       {[]poly.Poly{wilkinson.Add(poly.New(1))}, "", "", 40},
		"dyadic roots in an octave": {[]poly.Poly{poly.New(-5, 4).Mul(poly.New(-3, 2)).Mul(poly.New(1, 1, 1))}, "", "", 2},
		"roots at the ends":         {[]poly.Poly{poly.New(-4, 3).Mul(poly.New(-5, 3)).Mul(poly.New(1, 1, 1))}, "4/3", "5/3", 0},
		"an end beside a root":      {[]poly.Poly{two.Mul(cubic)}, "1.41421356237309504880168872", "1.41421356237309504880168873", 1},
		"nested clusters":           {[]poly.Poly{at(cubic, "1/3", "1e-200").Mul(at(two, "1/3", "1e-90")).Mul(chebyshev(32)).Add(poly.New(1))}, "", "", 37},
		"all in one cluster":        {[]poly.Poly{at(chebyshev(32), "-1e30", "1")}, "", "", 32},
		"a rational in a cluster":   {[]poly.Poly{at(poly.New(0, -2, 0, 1), "1.0009765625", "1e-99").Mul(poly.New(-5, 4))}, "1", "1.2", 3},
		"sparse":                    {[]poly.Poly{x.Pow(500).Sub(poly.New(2, 2))}, "", "", 2},
	} {
		t.Run(name, func(t *testing.T) { checkRoots(t, c.polys, rat(c.lo), rat(c.hi), c.count) })
	}
}

func TestIntervalsAreShort(t *testing.T) {
	roots := Roots(t.Context(), []poly.Poly{poly.New(-27, 0, 1), poly.New(-16, 3), poly.New(-1000, 0, 1)}, rat("0"), nil)
	for i, want := range []string{"5 21/4", "16/3 16/3", "31 32"} {
		if lo, hi := roots[i].Interval(); lo.RatString()+" "+hi.RatString() != want {
			t.Errorf("got [%v, %v], want %s", lo, hi, want)
		}
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	root := Roots(ctx, []poly.Poly{poly.New(-2, 0, 1)}, nil, nil)[1]
	cancel()
	err := func() (err error) {
		defer work.Recover(&err)
		root.Dyadic(ctx, 1000)
		return nil
	}()
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	if mantissa, exponent := root.Dyadic(t.Context(), 8); mantissa.Int64() != 181 || exponent != -7 {
		t.Errorf("after a cancelled call, √2 = %v·2^%d", mantissa, exponent)
	}
}

// manyRoots returns a polynomial with the kind of cancellation that a discriminant has.
func manyRoots(degree int) poly.Poly {
	random, f := rand.New(rand.NewPCG(3, 3)), poly.New(1)
	for f.Degree() < degree {
		a, b, c := 1+random.Int64N(3000), random.Int64N(6000)-3000, 1+random.Int64N(2000)
		if f.Degree()%16 == 0 {
			f = f.Mul(poly.New(b, a)).Mul(poly.New(c, a+1))
		} else {
			f = f.Mul(poly.New(b*b+c*c, 2*a*b, a*a))
		}
	}
	return f.Add(poly.New(1))
}

func BenchmarkRoots(b *testing.B) {
	for name, degree := range map[string]int{"degree-64": 64, "degree-504": 504} {
		f := manyRoots(degree)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				for _, root := range Roots(b.Context(), []poly.Poly{f}, nil, nil) {
					root.Dyadic(b.Context(), 200)
				}
			}
		})
	}
}
