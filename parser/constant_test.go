package parser

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"famcrit/algebra"
)

const plasticNumber = "famroot(3, famroot_data[-1,-1,0,1], famroot_data[1,1,2,1], famroot_data[13247179572447460260,-19])"

func TestConstants(t *testing.T) {
	for constant, want := range map[string]string{
		"sqrt(8)/sqrt(2)": "2", "2^(1/3)*4^(1/3)": "2", "8^(2/3)": "4", "sqrt(3 + 2*sqrt(2)) - sqrt(2)": "1", "%phi^2 - golden_ratio": "1",
		"cos(pi/7) - cos(2*pi/7) + cos(3*pi/7) + 1/2": "1", "tan(%pi/5)*tan(2*%pi/5)/sqrt(5)": "1", "sec(pi/3) + csc(-pi/6) + cot(pi/4)": "1",
		"exp(%i*%pi/3) + %e^(-%i*%pi/3)": "1", "(1 + sqrt(-3))^3": "-8", "(-4)^(1/4) - I": "1", "abs(3 + 4*I) + abs(1 - sqrt(2)) - sqrt(2)": "4",
		"5*sin(atan(3/4)) + 2*cos(acos(1/2)) + 3*sin(asin(-1/3))": "3", "cos(acos(-1)/2) + 4*cosh(log(2))": "5", "exp(log(9)/2) + log(1)": "3",
		plasticNumber + "^3 - " + plasticNumber: "1", "sqrt(2)*sqrt(3)": "sqrt(6)", "4*cos(pi/5)": "sqrt(5) + 1",
		"famroot(3, famroot_data[2,-2,-1,1], famroot_data[-2,1,0,1])": "-sqrt(2)",
	} {
		expectReading(t, withA("[t, "+constant+"]"), "t; "+want)
	}
	for constant, want := range map[string]string{
		"1/(sqrt(2)*sqrt(3) - sqrt(6))": "division_by_zero curve 1:7 …", "tan(pi/2)": "division_by_zero curve 1:5 …",
		"(-8)^(1/3)": "not_rational curve 1:5 …read differently…", "2^sqrt(2)": "not_rational curve 1:5 …not a rational number…",
		"pi": "not_rational curve 1:5 …only in an angle…", "exp(pi)": "not_rational curve 1:5 …", "sin(pi^2)": "not_rational curve 1:9 …",
		"atan(2)": "not_rational curve 1:5 …", "sin(asin(2))": "not_rational curve 1:9 …not a real number", "exp(log(-1))": "not_rational curve 1:9 …",
		"cos(acos(1/3)/3)": "not_rational curve 1:5 …only be halved…", "famroot(0.68)": "syntax curve 1:5 …in full…",
		"famroot(2, famroot_data[-2,0,1], famroot_data[-2,1,2,1])": "syntax curve 1:5 …2 roots…",
		"famroot(2, famroot_data[-2,0,1], famroot_data[1,0,2,1])":  "syntax curve 1:5 …in full…",
	} {
		expectReading(t, withA("[t, "+constant+"]"), want)
	}
}

func TestIrrationalsThatCancelLeaveAFormulaOverQ(t *testing.T) {
	for curve, want := range map[string]string{
		"[t, (t^2 - 2*a^2)/(t - sqrt(2)*a) - sqrt(2)*a]": "t; t",
		"[t, (sqrt(3)*t + sqrt(3))/(sqrt(12)*a)]":        "t; (t + 1)/(2*a)",
		"[cos(t + pi/5)^2 + sin(t + pi/5)^2, tan(t)]":    "1; s; s = tan(t)",
		"sqrt(2)*x^2 + sqrt(8)*y = a/sqrt(2)":            "2*x^2 + 4*y - a = 0",
	} {
		expectReading(t, withA(curve), want)
		if _, rational := mustRead(t, withA(curve)).Formula.Constant.Rat(); !rational {
			t.Errorf("%s keeps a constant", curve)
		}
	}
}

func TestAFormulaKeepsOnlyTheFieldOfItsCoefficients(t *testing.T) {
	reading := mustRead(t, withA("[%phi*sin(2*t + a), tan(t - pi/12)]"))
	minpoly := reading.Formula.Constant.MinimalPolynomial()
	if len(minpoly) != 5 || minpoly[0].BitLen() > 20 {
		t.Errorf("the constant is a root of %v", minpoly)
	}
	if got, want := pointOf(t, reading, 0.3, 0.7), complex(math.Phi*math.Sin(1.3), math.Tan(0.3-math.Pi/12)); !agrees(got, want, 1e-12) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestAParameterAsAnAngleTakesTheLongestStep(t *testing.T) {
	for curve, want := range map[string]string{
		"[sin(2*t + a), sin(t)]": "1/2", "[t, t^2*cos(2*a)]": "1", "[t, t^2*tan(a)]": "1", "[t, sin(a)^2]": "1", "[t, cos(a/3) + sin(a/2)]": "1/12",
		"t*exp(3*%i*a)": "3/2", "[cos(t + a)*cos(t - a), sin(t)]": "1", "x*cos(a)^2 = y": "1", "[t, sqrt(t + sin(a)*cos(a))]": "1", "[t, cos(a + pi/3)^2]": "1",
	} {
		if got := mustRead(t, withA(curve)).Formula.Rates[0]; got == nil || got.RatString() != want {
			t.Errorf("%s has the rate %v, want %s", curve, got, want)
		}
	}
	for curve, want := range map[string]string{
		"[a*cos(t + a), sin(t)]":   "not_rational curve 1:2 a is a length here and an angle in cos(t + a)…",
		"[cos(a*t), sin(t)]":       "not_rational curve 1:6 …frequency…",
		"[cos(t + 1), sin(t)]":     "not_rational curve 1:2 …pi/3 for 1",
		"[t, exp(a)]":              "not_rational curve 1:5 …take exp(a) as the parameter…",
		"[t, cos(a*pi/180)]":       "not_rational curve 1:5 …radians…",
		"[cos(sqrt(2)*t), sin(t)]": "not_rational curve 1:2 …rational multiple…",
		"y = cos(x + a)":           "not_rational curve 1:5 …in an equation…",
	} {
		expectReading(t, withA(curve), want)
	}
}

func TestAnEquationMayBeUndefinedWhereItsTangentIsInfinite(t *testing.T) {
	for curve, want := range map[string]bool{"y = x*tan(a)": true, "(1 + cos(a))*(x - y) = 0": true, "x*cos(a) + y*sin(a) = 1": false, "x*cos(a) + y*sin(a) = 0": false} {
		if mustRead(t, withA(curve)).Formula.UndefinedAtVertical != want {
			t.Errorf("%s: want %v", curve, want)
		}
	}
}

func TestRangesOfTheVariable(t *testing.T) {
	const line, circle, hyperbola = "[t, t^2]", "[cos(t), sin(t)]", "[cosh(t/2), sinh(t/2)]"
	for c, want := range map[[3]string]string{
		{line, "-sqrt(2)", "∞"}:                         "…; over -sqrt(2) to inf",
		{line, "minf", "+Infinity"}:                     "…; traced",
		{line, "0", "pi"}:                               "not_rational t_range 1:1 pi is π…",
		{line, "0", "b"}:                                "not_rational t_range 1:1 b is not a number…",
		{line, "0", "I"}:                                "not_rational t_range 1:1 I is not a real number",
		{"bezier([[0, 0], [1, 1]])", "1/2", "2"}:        "t; t; over 1/2 to 2",
		{circle, "2*pi/3", "5*%pi/3"}:                   "…; over 2*pi/3 to 5*pi/3",
		{circle, "-pi", "acos(-3/5)"}:                   "…; over -pi to 2*atan(2)",
		{circle, "0", "2*pi"}:                           "…; traced",
		{circle, "1", "1 + 2*pi"}:                       "…; traced",
		{circle, "0", "6.2832"}:                         "…; traced",
		{circle, "0", "inf"}:                            "…; traced",
		{circle, "0", "6.2831"}:                         `not_rational t_range 1:1 …"2*pi"…`,
		{circle, "b", "inf"}:                            "not_rational t_range 1:1 …",
		{"[cos(2*t), sin(2*t)]", "0", "pi"}:             "…; traced",
		{"[cos(pi*t), sin(pi*t)]", "-1/2", "0.25"}:      "…; over -pi/2 to pi/4",
		{hyperbola, "-inf", "inf"}:                      "…; over 0 to inf",
		{hyperbola, "0", "log(2)"}:                      "…; over 1 to sqrt(2)",
		{hyperbola, "0", "1"}:                           `not_rational t_range 1:1 …"log(2.72)"…`,
		{"offset(" + circle + ", d)", "pi/4", "3*pi/2"}: "…; over pi/4 to 3*pi/2",
	} {
		expectReading(t, Request{Curve: c[0], TRange: c[1:]}, want)
	}
}

func near(t *testing.T, v algebra.Value) float64 {
	t.Helper()
	lo, _, err := v.Enclose(t.Context(), 60)
	if err != nil {
		t.Fatal(err)
	}
	x, _ := lo.Float64()
	return x
}

func TestRandomAnglesKeepTheirValueAndReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for i := range 120 {
		reading := mustRead(t, withA("[t, cos("+[]string{"a", "2*a", "3*a", "a/2"}[i%4]+")]"))
		turns, x, k := float64(random.IntN(25)-12), float64(random.IntN(9)-4), float64(random.IntN(5)-2)
		name := []string{"atan", "asin", "acos"}[random.IntN(3)]
		text := fmt.Sprintf("%v*pi/4 + (%v)*%s(%v/4)", turns, k, name, x)
		value, _, err := reading.Value(t.Context(), "at", text, 0)
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		if got, want := near(t, value), turns*math.Pi/4+k*inverses[name](x/4); math.Abs(got-want) > 1e-12 {
			t.Fatalf("%s was read as %v, want %v", text, got, want)
		}
		again, _, err := reading.Value(t.Context(), "at", valueText(t, value), 0)
		if order, _ := value.Cmp(t.Context(), again); err != nil || order != 0 {
			t.Fatalf("%s does not read back from %s: %v", text, valueText(t, value), err)
		}
	}
}

func TestAValueAloneMayHaveAnyDegree(t *testing.T) {
	root := "famroot(300, famroot_data[-2" + strings.Repeat(",0", 299) + ",1], famroot_data[1,1,2,1])"
	for curve, text := range map[string]string{"[t, a]": "-" + root, "[t, cos(a)]": "-2*(atan(" + root + ") + %pi)"} {
		value, _, err := mustRead(t, withA(curve)).Value(t.Context(), "at", text, 0)
		if err != nil || len(value.Number.MinimalPolynomial()) != 301 || value.Number.Sign() >= 0 {
			t.Errorf("%s gave %v", curve, err)
		}
	}
	expectReading(t, withA("[t, "+root+"]"), "limit curve 1:5 …--max-field-degree…")
}

func TestFormatValue(t *testing.T) {
	number, angle := mustRead(t, withA("[t, a]")), mustRead(t, withA("[t, cos(a)]"))
	for _, c := range []struct {
		reading    *Reading
		text, want string
	}{
		{number, "1.5", "1.5; 3/2; 3/2"},
		{number, "%phi", "1.6180; (1 + sqrt(5))/2; (1 + sqrt(5))/2"},
		{number, plasticNumber, "1.3247; ; " + plasticNumber},
		{angle, "0", "0; 0; 0"},
		{angle, "-pi", "-3.1416; -pi; -pi"},
		{angle, "2*atan(sqrt(3)) + 2*pi", "8.3776; 8*pi/3; 8*pi/3"},
		{angle, "acos(4/5) - 2*pi", "-5.6397; ; 2*atan(1/3) - 2*pi"},
	} {
		value, _, err := c.reading.Value(t.Context(), "at", c.text, 0)
		if err != nil {
			t.Fatal(err)
		}
		decimal, exact, err := FormatValue(t.Context(), value, 5)
		if got := strings.Join([]string{decimal, exact, valueText(t, value)}, "; "); got != c.want || err != nil {
			t.Errorf("%s: got %s, %v; want %s", c.text, got, err, c.want)
		}
	}
	if _, _, err := ParseRational(t.Context(), "at", "sqrt(2)", Limits{}); err == nil {
		t.Error("sqrt(2) passed for a rational")
	}
	if n, _, err := ParseNumber(t.Context(), "at", "2*cos(pi/3)", Limits{}); err != nil || n.MinimalPolynomial()[0].Cmp(big.NewInt(-1)) != 0 {
		t.Errorf("2*cos(pi/3) gave %v", err)
	}
}
