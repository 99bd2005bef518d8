package realroot

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"famcrit/algebra/internal/poly"
)

func powerOfTwo(exponent int) *big.Rat { return cell{one, exponent}.start() }

func TestHornerStaysWithinItsError(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range 500 {
		f := randomPoly(random, 1+random.IntN(30), 1+random.IntN(300))
		c, unit := cell{randomPoly(random, 0, 1+random.IntN(150))[0], random.IntN(300) - 250}, random.IntN(800)-400
		x := c.start()
		exact := new(big.Rat).SetFrac(f.EvalHomogeneous(x.Num(), x.Denom(), f.Degree()), poly.New(1).EvalHomogeneous(one, x.Denom(), f.Degree()))
		got := (&evaluator{f: f}).horner(t.Context(), c, unit)
		if miss := exact.Sub(exact, cell{got, unit}.start()); miss.Abs(miss).Cmp(powerOfTwo(unit+1)) >= 0 {
			t.Fatalf("%v at %v in unit %d", f, x, unit)
		}
	}
}

func (b *bernstein) coefficient(i int) *big.Int {
	value := new(big.Int)
	for k := b.planes() - 1; k >= 0; k-- {
		value.Add(value.Lsh(value, digitBits), big.NewInt(b.plane(k)[i]))
	}
	return value
}

func checkCoefficient(t *testing.T, b *bernstein, i int, want *big.Rat) {
	t.Helper()
	miss := new(big.Rat).Sub(want, new(big.Rat).SetInt(b.coefficient(i)))
	if miss.Abs(miss).Cmp(big.NewRat(b.slack, 1)) > 0 {
		t.Fatalf("coefficient %d of %d is off by %s, over the slack %d", i, b.size, miss.FloatString(1), b.slack)
	}
}

func TestSplitMatchesExactAverages(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 6))
	digits := []func() int64{
		func() int64 { return -halfRadix },
		func() int64 { return halfRadix - 1 },
		func() int64 { return random.Int64N(2*halfRadix) - halfRadix },
	}
	for size := 2; size < 104; size++ {
		for _, digit := range digits {
			var left, right bernstein
			right.reset(size, 3)
			for i := range right.digits {
				right.digits[i] = digit()
			}
			row := make([]*big.Int, size)
			for i := range row {
				row[i] = right.coefficient(i)
			}
			right.split(t.Context(), &left, make([]int64, size))
			for round := range size {
				last := size - 1 - round
				checkCoefficient(t, &left, round, cell{row[0], -round}.start())
				checkCoefficient(t, &right, last, cell{row[last], -round}.start())
				for i := range last {
					row[i].Add(row[i], row[i+1])
				}
			}
		}
	}
}

func TestSeedMatchesExactBernsteinCoefficients(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for n := 2; n < 70; n += 3 {
		f, k, unit := randomPoly(random, n, 100), random.IntN(9)-4, -random.IntN(100)
		w := weigh(t.Context(), f)
		b := newSubdivision(f, w, window{}).seedOctave(t.Context(), k, unit)
		// The coefficients of (1+x)ⁿ·f(2^k·(1+2x)/(1+x)) are the Bernstein ones times binomials.
		var g poly.Poly
		for i, a := range f {
			g = g.Add(poly.New(1, 2).Pow(i).Mul(poly.New(1, 1).Pow(n - i)).Scale(new(big.Int).Lsh(a, uint(k*i+4*n))))
		}
		scale := new(big.Rat).SetFrac(w.coefficients[n], f[n])
		scale.Mul(scale, powerOfTwo(-4*n-unit-w.scaleBits))
		for j := range n + 1 {
			want := new(big.Rat).SetFrac(g.Coefficient(j), new(big.Int).Binomial(int64(n), int64(j)))
			checkCoefficient(t, b, j, want.Mul(want, scale))
		}
	}
}

func TestGuessesAreRightAndWrongOnesHarmless(t *testing.T) {
	ctx, f := t.Context(), chebyshev(64)
	for _, s := range isolate(ctx, f, window{}) {
		unaided := &Number{minpoly: f, isolating: s.cell}
		want := unaided.cell(ctx, -100)
		if s.guess.index == nil || !s.guess.contains(want) {
			t.Fatalf("the guess %v misses %v", s.guess, want)
		}
		misled := &Number{minpoly: f, isolating: s.cell, guess: s.guess.next()}
		if got := misled.cell(ctx, -100); !got.contains(want) {
			t.Fatalf("after a wrong guess: %v, want %v", got, want)
		}
	}
}

func TestSeedCellMatchesExactBernsteinCoefficients(t *testing.T) {
	random := rand.New(rand.NewPCG(8, 8))
	for n := 2; n < 44; n++ {
		f, depth := randomPoly(random, n, 100), random.IntN(60)
		c, unit := cell{big.NewInt(1<<depth + random.Int64N(1<<depth)), -depth}, -random.IntN(150)
		b := newSubdivision(f, weighted{}, window{}).seedCell(t.Context(), c, unit)
		// The coefficients of (1+x)ⁿ·f(start + width·x/(1+x)) are the Bernstein ones times binomials.
		var g poly.Poly
		for i := range f {
			term := poly.New(1, 1).Pow(i).Scale(new(big.Int).Lsh(f[n-i], uint(depth*i)))
			g = g.Mul(poly.Poly{c.index, c.next().index}).Add(term)
		}
		for j := range n + 1 {
			want := new(big.Rat).SetFrac(g.Coefficient(j), new(big.Int).Binomial(int64(n), int64(j)))
			checkCoefficient(t, b, j, want.Mul(want, powerOfTwo(-depth*n-unit)))
		}
	}
}
