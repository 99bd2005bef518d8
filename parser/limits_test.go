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
	request     Request
}{
	{"tower", "coefficient_bits", Request{Input: expression("9^9^9")}},
	{"signs", "coefficient_bits", Request{Input: expression(strings.Repeat("-+", 90_000) + "9^9^9")}},
	{"power", "degree", Request{Input: expression("(t+a)^1000000")}},
	{"vast power", "degree", Request{Input: expression("t^10^400")}},
	{"exponent", "coefficient_bits", Request{Input: expression("1e999999999")}},
	{"negative exponent", "coefficient_bits", Request{Input: expression("1e-99999999999999999999")}},
	{"digits", "coefficient_bits", Request{Input: expression(strings.Repeat("7", 1e6))}},
	{"multiple", "degree", Request{Input: expression("cos(100000*t)")}},
	{"submultiple", "degree", Request{Input: Input{U: "cos(t/499) + cos(t/491)", V: "sin(t)"}}},
	{"parentheses", "nesting", Request{Input: expression(strings.Repeat("(", 1e6) + "t" + strings.Repeat(")", 1e6))}},
	{"high tower", "nesting", Request{Input: expression(strings.Repeat("1^", 2000) + "1")}},
	{"terms", "tokens", Request{Input: expression(strings.Repeat("t+", 5e5) + "t")}},
	{"expansion", "tokens", Request{Input: Input{Equation: "(x+y+a+1)^400"}}},
	{"sparse gcd", "tokens", Request{Input: Input{Equation: "(x^500+y^500+a^500)/(x^499+y^499+a^499+1)"}}},
	{"squared polynomials", "degree", Request{Input: Input{Source: "w0: t+a$" + repeated(50, "w%d: w%d^2$") + "u: w50$ v: t$"}}},
	{"squared trinomials", "tokens", Request{Input: Input{Source: "w0: t+a+1$" + repeated(50, "w%d: w%[2]d*w%[2]d$") + "u: w50$ v: t$"}}},
	{"squared numbers", "coefficient_bits", Request{Input: Input{Source: "w0 = 3\n" + repeated(50, "w%d = w%d^2\n") + "u = w50\nv = t"}}},
	{"chain", "nesting", Request{Input: Input{Source: "w0: t$" + repeated(2000, "w%d: w%d$") + "u: w2000$ v: t$"}}},
	{"Maxima functions", "tokens", Request{Input: Input{Source: "f0(s) := s+1$" + repeated(50, "f%d(s) := f%[2]d(s)+f%[2]d(s+1)$") + "u: f50(t)$ v: t$"}}},
	{"Sage functions", "tokens", Request{Input: Input{Source: "f0(s) = s+1\n" + repeated(50, "f%d(s) = f%[2]d(s)+f%[2]d(s+1)\n") + "u = f50(t)\nv = t"}}},
	{"control points", "degree", withA("bezier([" + repeated(3000, "[%d, %d],") + "])")},
	{"fewer control points", "tokens", withA("bezier([" + repeated(500, "[%d^2, 1/(1+%d)],") + "])")},
	{"order", "degree", withA("[t, diff(1/t, t, 100000)]")},
	{"lower order", "tokens", withA("[t, diff(sin(t)^2/(1+t), t, 400)]")},
	{"nested derivatives", "tokens", withA("[t, " + strings.Repeat("diff(", 100) + "1/(1+t^2)" + strings.Repeat(", t)", 100) + "]")},
	{"phase", "field_degree", withA("[cos(t + pi/1000003), sin(t)]")},
	{"end", "field_degree", Request{Curve: "exp(I*t)", TRange: []string{"0", "pi/1000003"}}},
	{"index", "field_degree", withA("[t, 2^(1/1000003)]")},
	{"primes", "field_degree", withA("[t, sqrt(" + strings.Join(strings.Fields("2 3 5 7 11 13 17 19 23 29 31 37 41 43"), ") + sqrt(") + ")]")},
	{"nested roots", "field_degree", withA("[t, " + strings.Repeat("sqrt(2+", 100) + "3" + strings.Repeat(")", 100) + "]")},
	{"irrational power", "coefficient_bits", withA("[t, (1+sqrt(2))^10^9]")},
	{"complex power", "coefficient_bits", withA("t*(1+2*I)^10^9")},
	{"many roots", "tokens", withA("[t, 1/(" + repeated(10, "sqrt(t+%d)*%d+") + "1)]")},
	{"offsets", "square_roots", withA(strings.Repeat("offset(", 30) + "[t, t^2]" + strings.Repeat(", a)", 30))},
}

func TestExcessesNameTheirLimit(t *testing.T) {
	for _, excess := range excesses {
		_, err := Read(t.Context(), excess.request, Limits{})
		refusal, ok := errors.AsType[*Error](err)
		if !ok || refusal.Kind != Limit || refusal.Limit != excess.limit || len(refusal.Message) > 200 ||
			excess.limit != "square_roots" && !strings.Contains(refusal.Message, "--max-"+strings.ReplaceAll(excess.limit, "_", "-")) {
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

func TestTheFieldDegreeIsExactAndRaisable(t *testing.T) {
	request := withA("[t, sqrt(2) + 3^(1/3)]")
	_, below := Read(t.Context(), request, Limits{FieldDegree: 5})
	if _, within := Read(t.Context(), request, Limits{FieldDegree: 6}); below == nil || within != nil {
		t.Errorf("got %v and %v", below, within)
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
				if _, err := Read(b.Context(), excess.request, Limits{}); err == nil {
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

func BenchmarkSmall(b *testing.B) {
	for _, curve := range []string{
		"[t^2, t^3 - a*t]", "[2*cos(t) + a*cos(2*t), 2*sin(t) - a*sin(2*t)]", "offset(bezier([[0, 0], [1, 3], [4, 4], [5, 0]]), a)", "y^2 = x^3 - sqrt(3)*x + a",
	} {
		b.Run(curve, func(b *testing.B) {
			for b.Loop() {
				if _, err := Read(b.Context(), withA(curve), Limits{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
