package algebra_test

import (
	"fmt"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/parser"
)

// valuesOf lists the values to six digits, with a star on the degenerate ones.
func valuesOf(t testing.TB, values []algebra.CriticalValue) string {
	t.Helper()
	texts := make([]string, len(values))
	for i, value := range values {
		if texts[i] = digitsOf(t, value.Value, 6); value.Degenerate {
			texts[i] += "*"
		}
	}
	return strings.Join(texts, " ")
}

func reportOf(t *testing.T, u, v, parameter string) string {
	report, err := familyOf(t, u, v, parameter).Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	text := parser.Names{Variable: "t", Parameter: parameter, X: "x", Y: "y"}.Fraction
	findings := []string{fmt.Sprint("degree ", report.Degree)}
	if r := report.Reparametrization; !report.Proper {
		findings = append(findings, fmt.Sprintf("(%s, %s) at %s, %d note", text(r.U), text(r.V), text(r.Inner), len(report.Notes)))
	}
	if !report.H2 || report.Shear != 0 {
		findings = append(findings, fmt.Sprint("shear ", report.Shear))
	}
	if !report.H3 {
		findings = append(findings, "no H3")
	}
	if !report.Normal {
		findings = append(findings, fmt.Sprintf("misses (%s, %s)", text(report.Unreached[0]), text(report.Unreached[1])))
	}
	return strings.Join(append(findings, "special {"+valuesOf(t, report.Special)+"}"), "; ")
}

func TestCheckOnThePapersExamples(t *testing.T) {
	for name, want := range map[string]string{
		"cardioid-offset": "degree 8; misses (d, 0); special {0*}",
		"example-2":       "degree 2; special {-0.529412 0.115789}",
	} {
		c := paperCase(t, name)
		if got := reportOf(t, c.U, c.V, c.Parameter); got != want {
			t.Errorf("%s: %s, want %s", name, got, want)
		}
	}
}

func TestCheck(t *testing.T) {
	for _, c := range [][3]string{
		{"t^3 - a*t", "t^2", "degree 3; special {}"},
		{"t^2", "t^3 - a*t", "degree 3; shear 1; special {}"},
		// The asymptotes are vertical before the shear, and after a shear of 1.
		{"-t", "t + a/t", "degree 2; shear 2; special {0*}"},
		{"a^2 - 2", "t", "degree 1; shear 1; no H3; special {}"},
		{"a", "1/t", "degree 1; shear 1; no H3; misses (a, 0); special {}"},
		{"a*t/(t + 1)", "0", "degree 1; misses (a, 0); special {0*}"},
		{"a*(1 - t^2)/(1 + t^2)", "2*t/(1 + t^2)", "degree 2; misses (-a, 0); special {0*}"},
		// The point at t = ∞ is a node, and t = 1/a reaches it too.
		{"(a*t - 1)*t/(t^3 + 8)", "(a*t - 1)/(t^3 + 8)", "degree 3; special {-0.5* 0}"},
		// Numerator and denominator gain a common root, and x drops in degree.
		{"(t - a)/(t^2 - 1)", "(2*t^2 + t)/(t^2 - 1)", "degree 2; misses (0, 2); special {-2* -1 1}"},
		{"(t^2 + 1)^3 - a*(t^2 + 1)", "t^4", "degree 3; (t^3 + 3*t^2 - a*t + 3*t - a + 1, t^2) at t^2, 1 note; special {}"},
		// The proper line misses the origin, which the user's t = 0 reaches.
		{"t/(t^2 + 1)", "a*t/(t^2 + 1)", "degree 1; (1/t, a/t) at (t^2 + 1)/t, 1 note; special {0}"},
	} {
		if got := reportOf(t, c[0], c[1], "a"); got != c[2] {
			t.Errorf("(%s, %s): %s, want %s", c[0], c[1], got, c[2])
		}
	}
}
