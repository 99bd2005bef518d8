package parser

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"famcrit/algebra"
)

func rat(text string) *big.Rat {
	x, _ := new(big.Rat).SetString(text)
	return x
}

func TestFormatSurd(t *testing.T) {
	plain := func(x string) algebra.Surd { return algebra.Surd{Rational: rat(x)} }
	surd := func(a, b string, radicand algebra.Surd) algebra.Surd {
		return algebra.Surd{Rational: rat(a), Roots: []algebra.SquareRoot{{Coefficient: rat(b), Radicand: radicand}}}
	}
	for want, s := range map[string]algebra.Surd{
		"0":                     plain("0"),
		"-16/3":                 plain("-16/3"),
		"-sqrt(2)":              surd("0", "-1", plain("2")),
		"3*sqrt(3)/4":           surd("0", "3/4", plain("3")),
		"(-3 + 2*sqrt(5))/6":    surd("-1/2", "1/3", plain("5")),
		"sqrt(4 - 2*sqrt(2))/2": surd("0", "1/2", surd("4", "-2", plain("2"))),
	} {
		if got := FormatSurd(s); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestFormatNumber(t *testing.T) {
	root := func(square string) algebra.Number {
		x := rat(square)
		n, err := algebra.RootOf(t.Context(), []*big.Int{new(big.Int).Neg(x.Num()), new(big.Int), x.Denom()}, new(big.Rat), rat("1e50"))
		if err != nil {
			t.Fatal(err)
		}
		return n
	}
	exact := func(x string) algebra.Number { return algebra.Rational(rat(x)) }
	for _, c := range []struct {
		n      algebra.Number
		digits int
		want   string
	}{
		{root("27"), 20, "5.1961524227066318806"},
		{root("2e-60"), 3, "1.41e-30"},
		{root("2e60"), 3, "1.41e30"},
		{root("1.5625000000000000000000000000000000000001"), 2, "1.3"},
		{root("1.5624999999999999999999999999999999999999"), 2, "1.2"},
		{root("99.9999"), 4, "10.00"},
		{exact("0"), 20, "0"},
		{exact("-1/2"), 20, "-0.5"},
		{exact("1200"), 2, "1200"},
		{exact("1201"), 2, "1.2e3"},
		{exact("1e30"), 20, "1e30"},
		{exact("2/3000"), 3, "0.000667"},
		{exact("1/8"), 2, "0.12"},
	} {
		if got, err := FormatNumber(t.Context(), c.n, c.digits); got != c.want {
			t.Errorf("got %s, %v; want %s", got, err, c.want)
		}
	}
}

func TestFormatFloatRoundsAsStrconvDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 3000 {
		x, digits := math.Ldexp(float64(random.IntN(20001)-10000), random.IntN(200)-100), 1+random.IntN(25)
		got := FormatFloat(big.NewFloat(x), digits)
		mantissa, _, _ := strings.Cut(got, "e")
		if rat(got).Cmp(rat(strconv.FormatFloat(x, 'e', digits-1, 64))) != 0 || strings.Contains(got, ".") && strings.HasSuffix(mantissa, "0") {
			t.Fatalf("%g to %d digits gave %s", x, digits, got)
		}
	}
}

func TestParseRange(t *testing.T) {
	for ends, want := range map[[2]string]string{
		{"-inf", "inf"}:            "{<nil> <nil>} 0",
		{"minf", "+Infinity"}:      "{<nil> <nil>} 0",
		{"−∞", "2^10"}:             "{<nil> 1024/1} 0",
		{"-0.5", " oo "}:           "{-1/2 <nil>} 1",
		{"1/-3", "sqrt(9/4)"}:      "{-1/3 3/2} 0",
		{"inf", "1"}:               "r, line 1, column 1: a range runs upward",
		{"0", "-oo"}:               "r, line 1, column 1: a range runs upward",
		{"0", "2*%pi"}:             "r, line 1, column 3: %pi is not a rational number",
		{"0", "inf - 1"}:           "r, line 1, column 1: inf is not a rational number",
		{"0", "1/0"}:               "r, line 1, column 3: the divisor 0 is zero",
		{"", "1"}:                  "r: r is empty",
		{"0,5", "1"}:               "r, line 1, column 1: 0,5 has a comma",
		{"0", "cos(1)"}:            "r, line 1, column 1: cos(1) is not rational",
		{"0", "1e999999999999999"}: "r, line 1, column 1: 1e999999999999999 makes too large",
	} {
		r, notes, err := ParseRange(t.Context(), "r", ends[0], ends[1], Limits{})
		got := fmt.Sprint(r, len(notes))
		if err != nil {
			got = err.Error()
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %s, want %s", ends, got, want)
		}
	}
	if x, notes, err := ParseRational(t.Context(), "at", "1e-3", Limits{}); err != nil || x.Cmp(rat("1/1000")) != 0 || len(notes) != 1 {
		t.Errorf("1e-3 gave %v, %q, %v", x, notes, err)
	}
}
