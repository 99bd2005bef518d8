package parser

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
)

func repeated(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i+1, i)
	}
	return text.String()
}

func expression(u string) Input { return Input{U: u, V: "t", Parameter: "a"} }

var excesses = []struct {
	name, limit string
	input       Input
}{
	{"tower", "coefficient_bits", expression("9^9^9")},
	{"signs", "coefficient_bits", expression(strings.Repeat("-+", 90_000) + "9^9^9")},
	{"power", "degree", expression("(t+a)^1000000")},
	{"vast power", "degree", expression("t^10^400")},
	{"exponent", "coefficient_bits", expression("1e999999999")},
	{"negative exponent", "coefficient_bits", expression("1e-99999999999999999999")},
	{"digits", "coefficient_bits", expression(strings.Repeat("7", 1e6))},
	{"multiple", "degree", expression("cos(100000*t)")},
	{"submultiple", "degree", Input{U: "cos(t/499) + cos(t/491)", V: "sin(t)"}},
	{"parentheses", "nesting", expression(strings.Repeat("(", 1e6) + "t" + strings.Repeat(")", 1e6))},
	{"high tower", "nesting", expression(strings.Repeat("1^", 2000) + "1")},
	{"terms", "tokens", expression(strings.Repeat("t+", 5e5) + "t")},
	{"expansion", "tokens", Input{Equation: "(x+y+a+1)^400"}},
	{"sparse gcd", "tokens", Input{Equation: "(x^500+y^500+a^500)/(x^499+y^499+a^499+1)"}},
	{"squared polynomials", "degree", Input{Source: "w0: t+a$" + repeated(50, "w%d: w%d^2$") + "u: w50$ v: t$"}},
	{"squared trinomials", "tokens", Input{Source: "w0: t+a+1$" + repeated(50, "w%d: w%[2]d*w%[2]d$") + "u: w50$ v: t$"}},
	{"squared numbers", "coefficient_bits", Input{Source: "w0 = 3\n" + repeated(50, "w%d = w%d^2\n") + "u = w50\nv = t"}},
	{"chain", "nesting", Input{Source: "w0: t$" + repeated(2000, "w%d: w%d$") + "u: w2000$ v: t$"}},
	{"Maxima functions", "tokens", Input{Source: "f0(s) := s+1$" + repeated(50, "f%d(s) := f%[2]d(s)+f%[2]d(s+1)$") + "u: f50(t)$ v: t$"}},
	{"Sage functions", "tokens", Input{Source: "f0(s) = s+1\n" + repeated(50, "f%d(s) = f%[2]d(s)+f%[2]d(s+1)\n") + "u = f50(t)\nv = t"}},
}

func TestExcessesNameTheirLimit(t *testing.T) {
	for _, excess := range excesses {
		_, err := Parse(t.Context(), excess.input, Limits{})
		refusal, ok := errors.AsType[*Error](err)
		if !ok || refusal.Kind != Limit || refusal.Limit != excess.limit || len(refusal.Message) > 200 ||
			!strings.Contains(refusal.Message, "--max-"+strings.ReplaceAll(excess.limit, "_", "-")) {
			t.Errorf("%s: got %.300v, want the %s limit", excess.name, err, excess.limit)
		}
	}
}

func TestLimitsAreExactAndRaisable(t *testing.T) {
	for text, limits := range map[string][2]Limits{
		"t+t+t+t+t+t+t+t":      {{Tokens: 16}, {Tokens: 17}},
		"((((t))))":            {{Nesting: 3}, {Nesting: 4}},
		"t^501":                {{}, {Degree: 501}},
		"a^300*a^201":          {{}, {Degree: 501}},
		"2^300000":             {{}, {CoefficientBits: 300_001}},
		"18446744073709551616": {{CoefficientBits: 64}, {CoefficientBits: 65}},
	} {
		_, below := Parse(t.Context(), expression(text), limits[0])
		if _, within := Parse(t.Context(), expression(text), limits[1]); below == nil || within != nil {
			t.Errorf("%s: got %v under %+v, and %v under %+v", text, below, limits[0], within, limits[1])
		}
	}
}

func longPolynomial(terms int) Input {
	var text strings.Builder
	for i := range terms {
		fmt.Fprintf(&text, " + %d/%d*x^%d*y^%d*a^%d", 1e15+i, 1+i%9, i%25, i/25%25, i/625)
	}
	return Input{Equation: text.String()}
}

func TestDefaultsAdmitLargeHonestInput(t *testing.T) {
	if terms := len(mustParse(t, longPolynomial(10_000)).Equation); terms != 10_000 {
		t.Errorf("10,000 terms became %d", terms)
	}
	for text, terms := range map[string]int{
		strings.Repeat("(1+t*", 400) + "a" + strings.Repeat(")", 400): 401,
		"(t+a+1)^60":                 1891,
		strings.Repeat("9", 50_000):  1,
		repeated(40, "+%d/(t+%d*a)"): 40,
	} {
		if got := len(mustParse(t, expression(text)).U.Numerator); got != terms {
			t.Errorf("%.40s has %d terms, want %d", text, got, terms)
		}
	}
	// Unshared, these would be 2^60 nodes.
	expect(t, Input{Source: "w0: t$" + repeated(60, "w%d: w%[2]d+w%[2]d$") + "u: w60$ v: t$"}, "1152921504606846976*t; t; lambda")
}

// expiring is a context that ends once it has been consulted so many times.
type expiring struct {
	context.Context
	left int
}

func (c *expiring) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellation(t *testing.T) {
	for _, left := range []int{0, 5, 100} {
		if _, err := Parse(&expiring{t.Context(), left}, expression("(t+a+1)^60"), Limits{}); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelling at check %d gave %v", left, err)
		}
	}
}

func TestCancellationStopsTheGrammar(t *testing.T) {
	// The slip at the end shows only if the grammar gets there.
	text := strings.Repeat("t+", 1000) + "t=t=t"
	if _, err := Parse(&expiring{t.Context(), 500}, expression(text), Limits{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkRefusal(b *testing.B) {
	for _, excess := range excesses {
		b.Run(excess.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Parse(b.Context(), excess.input, Limits{}); err == nil {
					b.Fatal("it was not refused")
				}
			}
		})
	}
}

func BenchmarkGrowth(b *testing.B) {
	for _, terms := range []int{100, 1000, 10_000} {
		input := longPolynomial(terms)
		b.Run(fmt.Sprint(terms), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := Parse(b.Context(), input, Limits{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
