package picture

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func rational(text string) *big.Rat {
	r, ok := new(big.Rat).SetString(text)
	if !ok {
		panic(text)
	}
	return r
}

func TestSamplesAscendInsideTheirCell(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 200 {
		low := big.NewRat(random.Int64N(2001)-1000, 1+random.Int64N(50))
		high := big.NewRat(1+random.Int64N(100), 7)
		high.Mul(high, powerOfTen(random.IntN(90)-45)).Add(high, low)
		side := random.IntN(mostSide + 1)
		all := samples(low, high, side)
		if len(all) != 2*side+1 || all[side].Cmp(samples(low, high, 0)[0]) != 0 {
			t.Fatalf("(%v, %v): the middle of %v is not the sheet's sample", low, high, all)
		}
		previous := low
		for _, r := range append(all, high) {
			if r.Cmp(previous) <= 0 {
				t.Fatalf("(%v, %v): %v does not ascend inside", low, high, all)
			}
			previous = r
		}
	}
}

func TestDecimals(t *testing.T) {
	for _, test := range []struct{ value, gap, want string }{
		{"21/4", "1", "a = 5.25"},
		{"-1e30", "1", "a = -1e30"},
		{"1.0000000000000000000000000000000000000001", "1e-40", "a = 1 + 1e-40"},
		{"0.99999999999999999999999999999999999999995", "1e-40", "a = 1 - 5e-41"},
		{"1/3", "1", "a ~ 0.333333"},
		{"1/3", "2e-10", "a ~ 0.33333333333"},
		{"1/7", "2e-40", "a ~ 0.14285...714286"},
	} {
		if got := decimalOf(rational(test.value), rational(test.gap)).equation("a").plain; got != test.want {
			t.Errorf("%s beside a gap of %s: %q, want %q", test.value, test.gap, got, test.want)
		}
	}
}

func TestTypographyLeavesNamesAlone(t *testing.T) {
	got := numeral{formula("-3*sqrt(3)"), true}.equation("sqrt-a").typeset
	if want := "sqrt-a = −3√3"; got != want {
		t.Errorf("%q, want %q", got, want)
	}
}
