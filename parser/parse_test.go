package parser

import (
	"regexp"
	"strings"
	"testing"

	"famcrit/internal/testkit/cases"
)

// show writes a family as "u; v; parameter" or "equation; parameter", and then any substitution.
func show(f *Family) string {
	parts := []string{f.Names.Polynomial(f.Equation), f.Names.Parameter}
	if f.Equation == nil {
		parts = []string{f.Names.Fraction(f.U), f.Names.Fraction(f.V), f.Names.Parameter}
	}
	if f.Substitution != "" {
		parts = append(parts, f.Substitution)
	}
	return strings.Join(parts, "; ")
}

func mustParse(t *testing.T, input Input) *Family {
	t.Helper()
	family, err := Parse(t.Context(), input, Limits{})
	if err != nil {
		t.Fatalf("%+v: %v", input, err)
	}
	return family
}

// outcome is the family, or its refusal as "kind field line:column message".
func outcome(t *testing.T, input Input) string {
	t.Helper()
	family, err := Parse(t.Context(), input, Limits{})
	if err == nil {
		return show(family)
	}
	return showRefusal(t, err)
}

// matches compares a text with a pattern in which … stands for any text.
func matches(text, pattern string) bool {
	return regexp.MustCompile("^" + strings.ReplaceAll(regexp.QuoteMeta(pattern), "…", "(?s:.*)") + "$").MatchString(text)
}

func expect(t *testing.T, input Input, pattern string) {
	t.Helper()
	if got := outcome(t, input); !matches(got, pattern) {
		t.Errorf("%.300q\n got %s\nwant %s", input, got, pattern)
	}
}

func TestExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"-t^2": "-t^2", "(-t)^2": "t^2", "t**2": "t^2", "t^-2": "1/t^2", "t^(-2)": "1/t^2", "t^-2*a": "a/t^2",
		"2^3^2": "512", "2^-1^2": "1/2", "-2^2": "-4", "2^-2": "1/4", "t^+2": "t^2", "t^(4/2)": "t^2", "t^2.0": "t^2",
		"1/2/a*t": "t/(2*a)", "1-2-3": "-4", "t--1": "t + 1", "t-+-+-1": "t - 1", "t*-a": "-a*t", "t/-a*2": "-2*t/a", "+t": "t",
		"t^0": "1", "0^5": "0", "(-1)^(10^30+1)": "-1", "1^(10^30)": "1", "t^(a-a+2)": "t^2",
		"sqrt(4)": "2", "(9/4)^(-3/2)": "8/27", "sqrt(0.25)*t": "t/2", "cos(0)+exp(0)+sin(t-t)": "2",
		"(t^2-a^2)/(t-a)": "t + a", "1/(1-t)+1/(1+t)": "-2/(t^2 - 1)", "(6*t+4)/(8*a)": "(3*t + 2)/(4*a)",
		"t^400/(t+1)*t^-399*(t+1)": "t", "expand((t+1)^2)": "t^2 + 2*t + 1",
		"0.1": "1/10", ".5": "1/2", "5.": "5", "1.0E-7": "1/10000000", "1.5b0": "3/2", "1.25b-1": "1/8", "1e+3": "1000",
		"(1.00000000000000e-7)*t": "t/10000000", "1.5d-1": "3/20", "0e999999999": "0", "007": "7", "1_000": "1000",
		"12345678901234567890\\\n123":        "12345678901234567890123",
		"t /* a /* nested */ comment */ + 1": "t + 1", "t # comment\n + 1": "t + 1", "t^2;": "t^2", "'t*'a$": "a*t",
		"t |--> t^2": "t^2", "(t, a) |--> a*t": "a*t", "(%o3) /R/ t+1": "t + 1", "(%i1) t;": "t", "sage: t": "t",
		"t² − 2·a×t\u00a0+\u202ft⁻¹": "(t^3 - 2*a*t^2 + 1)/t", "t¹²÷3": "t^12/3", "（ｔ＋１）": "t + 1", "\ufeff𝑡ˆ2": "t^2",
	} {
		expect(t, Input{U: text, V: "t", Parameter: "a"}, want+"; t; a")
	}
}

func TestRefusedExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"":               "syntax u 0:0 u is empty",
		"2't":            `syntax u 1:2 …lacks an operator…`,
		"(t) 'a^2":       `syntax u 1:5 …lacks an operator…`,
		"t*'%":           `symbols u 1:3 …earlier line…`,
		"1 + 2t":         `syntax u 1:5 …"2*t"…`,
		"(t+1)(t-1)":     `syntax u 1:5 …")*("…`,
		"2(t+1)":         `syntax u 1:1 …"2*("…`,
		"a t":            `syntax u 1:1 …"a*t"…`,
		"a(t+1)":         `syntax u 1:1 …"a*"…`,
		"at":             `symbols u 1:1 …write "a*t" for a product`,
		"t +\n 0,5*a":    "syntax u 2:2 …0.5…",
		"cos(0,5*t)":     "syntax u 1:5 …0.5…",
		"1 000":          "syntax u 1:1 …two numbers…",
		"2d+1":           "syntax u 1:1 …2*d+1…",
		"t+":             `syntax u 1:2 "+" lacks the operand after it`,
		"*t":             `syntax u 1:1 "*" lacks the operand before it`,
		"(t+1":           "syntax u 1:1 …never closed",
		"t+1)":           "syntax u 1:4 …closes nothing",
		"()":             "syntax u 1:1 …",
		"t, a":           "syntax u 1:2 …",
		"t /* a":         "syntax u 1:3 this comment is never closed",
		"[t+1]*2":        "syntax u 1:1 …parentheses",
		"t//2":           "syntax u 1:2 …",
		"t^^2":           "syntax u 1:2 …",
		"t!":             "syntax u 1:2 …",
		"x = t":          "symbols u 1:1 …",
		"a = t":          "syntax u 1:1 …equation…",
		"t²⁺¹":           "syntax u 1:2 …superscript…",
		"t²^3":           "syntax u 1:2 …superscript…",
		"λ·tⁿ":           "syntax u 1:4 …U+207F…",
		"sin^2(t)":       "syntax u 1:1 …sin(t)^2",
		"sin t":          "syntax u 1:1 …sin(t)",
		"t\n-----\n2":    "syntax u 2:1 …display2d…",
		"sqrt(t)":        "not_rational u 1:1 sqrt(t) is not rational…",
		"sqrt(t^2)":      "not_rational u 1:1 …",
		"t*sqrt(2)":      "not_rational u 1:3 sqrt(2) …",
		"sqrt(-4)":       "not_rational u 1:1 …",
		"t^(1/3)":        "not_rational u 1:1 t^(1/3) …",
		"t^a":            "not_rational u 1:1 t^a …",
		"2^t":            "not_rational u 1:1 2^t …",
		"log(t)":         "not_rational u 1:1 log(t) …",
		"'f(t)":          "not_rational u 1:1 'f(t) …",
		"%pi*t":          "not_rational u 1:1 %pi is π…",
		"t+pi":           "not_rational u 1:3 …",
		"t+I":            "not_rational u 1:3 …imaginary…",
		"t+%i":           "not_rational u 1:3 …",
		"e*t":            "not_rational u 1:1 …Euler…",
		"t + Order(t^3)": "not_rational u 1:5 …series…",
		"/T/ 1+t+...":    "not_rational u 1:1 …series…",
		"1.41?*t":        "not_rational u 1:1 1.41? …",
		"cos(t)":         "not_rational v 1:1 t occurs both on its own and in cos(t)…",
		"cos(a)":         "not_rational u 1:1 cos(a) …multiple of the variable",
		"t+b":            "symbols u 1:3 b is a symbol beside t and the parameter a…",
		"%+1":            "symbols u 1:1 …earlier line…",
		"1/(t-t)":        "division_by_zero u 1:3 the divisor (t-t) is zero",
		"0*(1/0)":        "division_by_zero u 1:6 …",
		"0^-1":           "division_by_zero u 1:1 …",
		"(t-t)^0":        "division_by_zero u 1:1 …0^0…",
		"cot(0)":         "division_by_zero u 1:1 …",
	} {
		expect(t, Input{U: text, V: "t", Parameter: "a"}, want)
	}
}

func TestNames(t *testing.T) {
	for _, name := range []string{"lambda", "%lambda", "lambda_", "λ", "a[1]", "a[i,-2]", `a\ b`, "a₁", "e", "pi", "I", "x", "gamma", "sin"} {
		expect(t, Input{U: name + "*t", V: "t^2", Parameter: name}, name+"*t; t^2; "+name)
	}
	for input, want := range map[Input]string{
		{U: "s^2", V: "a*s", Parameter: "a"}:                       "s^2; a*s; a",
		{U: "s^2", V: "t*s", Parameter: "t"}:                       "s^2; t*s; t",
		{U: "s^2", V: "t*s", Variable: "s"}:                        "s^2; t*s; t",
		{U: "t^2", V: "t^3", Parameter: "a"}:                       "t^2; t^3; a",
		{U: "sin^2", V: "sin", Variable: "sin"}:                    "sin^2; sin; lambda",
		{U: "s^2", V: "s^3"}:                                       "s^2; s^3; lambda",
		{U: "t", V: "a[ 1 ]", Parameter: "a[1]"}:                   "t; a[1]; a[1]",
		{U: "t", V: "%lambda", Parameter: "lambda"}:                "t; %lambda; %lambda",
		{U: "t+lambda", V: "%lambda", Parameter: "lambda"}:         "symbols v 1:1 …",
		{U: "t", V: "b", Parameter: "a"}:                           "symbols v 1:1 …a does not occur…",
		{U: "b", V: "t", Parameter: "a"}:                           "symbols u 1:1 …",
		{U: "p", V: "q"}:                                           "symbols v 1:1 …which is the variable…",
		{U: "a", V: "1", Parameter: "a"}:                           "not_a_curve u 1:1 …",
		{U: "t", V: "t", Parameter: "t", Variable: "t"}:            "symbols variable 0:0 …",
		{U: "t", V: "t", Parameter: "a+1"}:                         "symbols parameter 1:1 …",
		{U: "t", V: "t", Parameter: "2"}:                           "symbols parameter 1:1 …",
		{U: "t", V: "t", Parameter: " "}:                           "symbols parameter 0:0 …",
		{U: "t", V: "%pi", Parameter: "%pi"}:                       "symbols parameter 1:1 …",
		{U: "e^t", V: "e*exp(t)", Parameter: "e"}:                  "symbols u 1:1 …exp(...)…",
		{U: "e^2*exp(t)", V: "%e^-t", Parameter: "e"}:              "e^2*s; 1/s; e; s = exp(t)",
		{U: "t", V: "2e+1", Parameter: "e"}:                        "syntax v 1:1 …2*e+1…",
		{U: "t", V: "0.5d+1", Parameter: "d"}:                      "syntax v 1:1 …0.5*d+1…",
		{U: "t*b", V: "5.0b-1", Parameter: "b"}:                    "b*t; 1/2; b",
		{U: "t", V: "t", Equation: "x"}:                            "syntax equation 0:0 …",
		{Equation: "p^2+q^2=x", X: "p", Y: "q", Parameter: "x"}:    "p^2 + q^2 - x; x",
		{Equation: "x+y", Parameter: "x"}:                          "symbols parameter 0:0 …",
		{Equation: "x+y", X: "y"}:                                  "symbols coordinates 0:0 …",
		{Source: "w: t^2+1$", U: "a/w", V: "t/w", Parameter: "a"}:  "a/(t^2 + 1); t/(t^2 + 1); a",
		{Source: "k = var('d')", U: "k*t", V: "t", Parameter: "k"}: "d*t; t; d",
	} {
		expect(t, input, want)
	}
	if names := mustParse(t, Input{U: "x*t", V: "t", Parameter: "x"}).Names; names != (Names{"t", "x", "X", "y"}) {
		t.Errorf("a parameter x gave the names %v", names)
	}
}

func TestEquations(t *testing.T) {
	for text, want := range map[string]string{
		"y^2 = x^3 + a*x + 1":               "-x^3 + y^2 - a*x - 1; a",
		"x^2 + y^2 == 0.5*t":                "2*x^2 + 2*y^2 - t; t",
		"x*y - 1":                           "x*y - 1; lambda",
		"y = a/x":                           "x*y - a; a",
		"x/(a-1)^2 = y":                     "a*x - x - a^3*y + 3*a^2*y - 3*a*y + y; a",
		"1/((a*x+a)*(x+a)) = y/(a^2*x+a^3)": "-a*x*y - a*y + a^2; a",
		"a = 1":                             "not_a_curve equation 1:1 …",
		"x = x":                             "not_a_curve equation 1:1 …",
		"x = y = a":                         "syntax equation 1:7 …",
		"x < y":                             "syntax equation 1:3 …",
		"y = cos(x)":                        "not_rational equation 1:5 …",
		"a*x = xy":                          "symbols equation 1:7 …x*y…",
	} {
		expect(t, Input{Equation: text}, want)
	}
}

func TestNotes(t *testing.T) {
	for input, want := range map[Input][]string{
		{U: "t", V: "2*t"}:            nil,
		{U: "0.1*t", V: "0.1+1e2"}:    {"0.1 was read as exactly 1/10", "1e2 was read as exactly 100"},
		{U: ".1+.2+.3+.4+.5", V: "t"}: {"1/10", "1/5", "3/10", "other decimals"},
		{U: "cos(t)", V: "sin(t)"}:    {"s = tan(t/2)"},
		{U: "cosh(t)", V: "sinh(t)"}:  {"Real t traces only the part of each curve where s > 0"},
		{Equation: "y = 1/(a*x)"}:     {"undefined where a = 0", "denominator a*x was cleared"},
		{Source: "famcrit(t, t, a, t_range = [0, 1]);\nfamcrit(t, t^2, a, t_range = [0, 1]);"}: {"last call, on line 2", "(t_range) were not applied"},
	} {
		notes := mustParse(t, input).Notes
		if len(notes) != len(want) {
			t.Fatalf("%+v: notes %q, want %q", input, notes, want)
		}
		for i := range want {
			if !strings.Contains(notes[i], want[i]) {
				t.Errorf("%+v: note %q lacks %q", input, notes[i], want[i])
			}
		}
	}
}

func TestReferenceFamiliesReadBackFromTheirText(t *testing.T) {
	for _, c := range cases.Load("paper", "edge", "sparse", "dense", "arcs") {
		family := mustParse(t, Input{U: c.U, V: c.V, Parameter: c.Parameter})
		again := mustParse(t, Input{U: family.Names.Fraction(family.U), V: family.Names.Fraction(family.V), Parameter: c.Parameter})
		if again.Substitution = family.Substitution; show(again) != show(family) {
			t.Errorf("%s: %s reads back as %s", c.Name, show(family), show(again))
		}
	}
}
