package parser

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"famcrit/algebra"
)

// showReading writes the equation or u and v, and then all else that the formula has.
func showReading(t *testing.T, r *Reading) string {
	t.Helper()
	f := r.Formula
	quotient := func(q algebra.Quotient) string {
		if under := r.Format(q.Denominator); under != "1" {
			return "(" + r.Format(q.Numerator) + ")/(" + under + ")"
		}
		return r.Format(q.Numerator)
	}
	parts := []string{r.Format(f.Equation) + " = 0"}
	if f.Equation == nil {
		parts = []string{quotient(f.U), quotient(f.V)}
	}
	if f.Distance != nil {
		parts = append(parts, "offset "+quotient(*f.Distance))
	}
	if r.Substitution != "" {
		parts = append(parts, r.Substitution)
	}
	if f.Over != (algebra.Interval{}) {
		parts = append(parts, "over "+showInterval(t, f.Over))
	} else if f.Traced {
		parts = append(parts, "traced")
	}
	return strings.Join(parts, "; ")
}

func showInterval(t *testing.T, i algebra.Interval) string {
	t.Helper()
	ends := []string{"-inf", "inf"}
	for k, end := range []*algebra.Value{i.Min, i.Max} {
		if end != nil {
			ends[k] = valueText(t, *end)
		}
	}
	return strings.Join(ends, " to ")
}

func valueText(t *testing.T, v algebra.Value) string {
	t.Helper()
	text, err := ValueText(t.Context(), v)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func mustRead(t *testing.T, request Request) *Reading {
	t.Helper()
	reading, err := Read(t.Context(), request, Limits{})
	if err != nil {
		t.Fatalf("%+v: %v", request, err)
	}
	return reading
}

func showRefusal(t *testing.T, err error) string {
	t.Helper()
	refusal, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("%v is no *Error", err)
	}
	return fmt.Sprintf("%s %s %d:%d %s", refusal.Kind, refusal.Field, refusal.Line, refusal.Column, refusal.Message)
}

// result is the reading of a request, or its refusal.
func result(t *testing.T, request Request) string {
	t.Helper()
	reading, err := Read(t.Context(), request, Limits{})
	if err != nil {
		return showRefusal(t, err)
	}
	return showReading(t, reading)
}

func expectReading(t *testing.T, request Request, pattern string) {
	t.Helper()
	if got := result(t, request); !matches(got, pattern) {
		t.Errorf("%.300v\n got %.600s\nwant %s", request, got, pattern)
	}
}

// expectSame compares a request with one that says the same in plainer words.
func expectSame(t *testing.T, request, plain Request) {
	t.Helper()
	expectReading(t, request, showReading(t, mustRead(t, plain)))
}

func withA(curve string) Request { return Request{Curve: curve, Input: Input{Parameter: "a"}} }

func TestFormsOfACurve(t *testing.T) {
	for plain, forms := range map[string][]string{
		"[t^2, t^3 - a*t]": {
			"(t^2, t^3 - a*t)", "t^2, t^3 - a*t", "[t^2, t^3 - a*t,]", "[x = t^2, y = t^3 - a*t]", "y == t^3 - a*t, x == t^2",
			"x(t) = t^2, y(t) = t^3 - a*t", "[v = t^3 - a*t, u = t^2]", "t |--> (t^2, t^3 - a*t)", "vector([t^2, t^3 - a*t])",
			"vector(SR, (t^2, t^3 - a*t))", "t*[t, t^2] - a*[0, t]", "t^2 + %i*(t^3 - a*t)", "z = t^2 + I*t^3 + a*t/I",
			"conjugate(t^2 - I*t^3) + sqrt(-1)*(-a*t)", "[realpart((t + %i)^2) + 1, imagpart(%i*t^3 + a*t/%i)]",
			"[(t + I*a).real()^2, (I*t^3).imag_part() - a*t]", "[cabs(t + %i)^2 - 1, t*(abs(t + I*t)^2/2 - a)]", "[(t + I).norm() - 1, t^3 - a*t]",
			"diff([t^3/3, t^4/4 - a*t^2/2], t)", "['diff(t^4, t, 2)/12, derivative(t^4/4 - a*t^2/2, t)]", "[diff(t^3)/3, (a*t^3 - a^2*t/2).diff(a)]",
			"[diff(a*t^3, t, a)/3, diff(a*t^5/20 - a^2*t^3/12, t, 2, a, 1)]", "subst(s = t, [s^2, s^3 - a*s])", "subst([p = q, q = t], [p^2, p^3 - a*q])",
			"[subst(t, s, s^2), (s^3 - b*s).subs(s = t, b = a).expand()]", "[rhs(x = t^2), second([0, t^3 - a*t])]", "[sqrt(t)^4, √(a^2)^2/a*(-t) + t^3]",
		},
		"[(1 + a*sin(t))*cos(t), (1 + a*sin(t))*sin(t)]": {
			"polar(1 + a*sin(t))", "r = 1 + a*sin(t)", "r(t) == 1 + a*sin(t)", "polar(r = 1 + a*sin(t))", "1/r = 1/(1 + a*sin(t))", "r - a*sin(t) = 1",
			"(1 + a*sin(t))*%e^(%i*t)", "e^(I*t) + a*(exp(2*I*t) - 1)/(2*I)", "(1 + a*sinh(I*t)/I)*(cosh(I*t) + I*cos(t - pi/2))",
		},
		"[a*cos(t), a*sin(t)]":                               {"polar(a)", "r = a", "a*exp(I*t)"},
		"[cos(t)*sqrt(a + cos(t)), sin(t)*sqrt(a + cos(t))]": {"r^2 = a + cos(t)", "r^2 - a = cos(t)", "polar((a + cos(t))^(1/2))"},
		"x^4 + 2*x^2*y^2 + y^4 - 2*x^2 + 2*y^2 + 1 = a":      {"abs((x + I*y)^2 - 1)^2 = a", "abs(x + I*y - 1)^2*abs(x + I*y + 1)^2 - a"},
		"y = 3*x^2 + a": {"y == diff(x^3 + a*x, x)", "y - 3*x^2 - a"},
	} {
		for _, form := range forms {
			expectSame(t, withA(form), withA(plain))
		}
	}
}

func TestReadings(t *testing.T) {
	const circle = "(-s^2 + 1)/(s^2 + 1); (2*s)/(s^2 + 1)"
	for curve, want := range map[string]string{
		"r = 1 + a*sin(theta)":                        "…; s = tan(theta/2)",
		"r = t + cos(θ)":                              "…; s = tan(θ/2)",
		"polar(1 + c*sin(phi))":                       "…2*c*s…; s = tan(phi/2)",
		"[cos(2*pi*t), sin(2*pi*t)]":                  circle + "; s = tan(pi*t)",
		"bezier([[0, 0], [1, 2], [a, 0]])":            "a*t^2 - 2*t^2 + 2*t; -4*t^2 + 4*t; over 0 to 1",
		"bezier([(t, 0), (1, 2)])":                    "-t*s + s + t; 2*s; over 0 to 1",
		"bezier([[1,0], [1,1], [0,1]], [1, 1, 2])":    "(-t^2 + 1)/(t^2 + 1); (2*t)/(t^2 + 1); over 0 to 1",
		"bezier([[0,0], [1,1]], weights=[1, a])":      "(a*t)/(a*t - t + 1); …",
		"offset([s, s^2], d)":                         "s; s^2; offset d",
		"offset(exp(I*t), 1/2)":                       circle + "; offset (1)/(2); s = tan(t/2)",
		"offset(bezier([[0, 0], [1, 1]]), sqrt(2)*d)": "t; t; offset sqrt(2)*d; over 0 to 1",
		"offset([t, t^2], cos(a))":                    "t; t^2; offset (-tan(a/2)^2 + 1)/(tan(a/2)^2 + 1)",
		"[t, diff((t^2 - 1)^6, t, 6)/2880]":           "t; 231*t^6 - 315*t^4 + 105*t^2 - 5",
		"[t, diff(log(t) + atan(t), t)]":              "t; (t^2 + t + 1)/(t^3 + t)",
		"[cos(t), diff(t - cos(t), t) - 1]":           circle + "; s = tan(t/2)",

		"[t]":                            "syntax curve 1:1 …list of 1…",
		"t, 0,5*t":                       "syntax curve 1:1 …list of 3…",
		"[t, [t, a]]":                    "syntax curve 1:5 …is a list…",
		"[x = t, y = x^2]":               "syntax curve 1:1 …variable alone…",
		"[r = 1, theta = t]":             "syntax curve 1:1 …polar…",
		"[t, t] + 1":                     "syntax curve 1:1 …lists of one length…",
		"[t, t][0]":                      "symbols curve 1:1 …cannot be followed…",
		"r = a*t":                        "not_rational curve 1:7 t occurs both on its own and in cos(t)…",
		"r^4 - r^2*cos(t) = a":           "not_rational curve 1:1 …cannot be solved…",
		"cos(r) = 1/2":                   "not_rational curve 1:1 …",
		"offset(r^2 = 2, r)":             "symbols curve 1:8 r is the radius…",
		"r^2 = -1":                       "not_a_curve curve 1:1 …",
		"polar(I*cos(t))":                "not_rational curve 1:7 …imaginary…",
		"2*polar(cos(t)) + I":            "syntax curve 1:3 …is a curve…",
		"x + I*y = a":                    "not_rational curve 1:5 …imaginary…",
		"p^2 + q^2 = a":                  "symbols curve 1:1 …--coordinates",
		"exp((1 + I)*t)":                 "not_rational curve 1:1 …no substitution…",
		"bezier([[0, 0]])":               "syntax curve 1:1 bezier takes…",
		"bezier([[0, 0], [1, 2, 3]])":    "syntax curve 1:17 bezier takes…",
		"bezier([[0,0], [1,2]], [1])":    "syntax curve 1:24 bezier takes…",
		"bezier([[0,0], [1,2]], [0, 0])": "division_by_zero curve 1:1 …",
		"offset([t, t^2], t)":            "symbols curve 1:18 …distance…",
		"offset(x^2 + y^2 = 1, d)":       "syntax curve 1:8 …parametrized…",
		"offset([t, sqrt(t)], d)":        "not_rational curve 1:12 …second…",
		"offset([t, t^2], sqrt(d))":      "not_rational curve 1:18 …second…",
		"offset(offset([t, t^2], d), 1)": "limit curve 1:1 …limit of one square root…",
		"[t, diff(a*t^2)]":               "symbols curve 1:5 …by which symbol…",
		"[t, diff(t^2, 2*t)]":            "symbols curve 1:5 …not a symbol",
		"[t, diff(2^t, t)]":              "not_rational curve 1:10 …exponent…",
		"[t, 'diff(f, t)]":               "not_rational curve 1:5 …unknown function…",
		"[t, at(t + 1)]":                 "syntax curve 1:5 …not a substitution…",
		"[t, t.series(t, 3)]":            "syntax curve 1:5 the method series…",
	} {
		expectReading(t, Request{Curve: curve}, want)
	}
}

func TestValues(t *testing.T) {
	with := func(curve string, values ...string) Request {
		request := Request{Curve: curve, Values: map[string]string{}}
		for _, value := range values {
			name, text, _ := strings.Cut(value, "=")
			request.Values[name] = text
		}
		return request
	}
	expectReading(t, with("[R*t, a*t^n]", "R=sqrt(2)", "n=3"), "sqrt(2)*t; a*t^3")
	expectReading(t, with("[e*t, I*pi]", "e=1/2", "I=3", "pi=a"), "(t)/(2); 3*a")
	expectReading(t, with("[p*t, q]", "p=q + 1", "q=2*a"), "2*a*t + t; 2*a")
	expectReading(t, with("[t, a]", "a=a"), "t; a")
	expectReading(t, with("[diff(R^2*t, R), diff(t^3, t, n)]", "R=4", "n=2"), "syntax curve 1:31 the order…")
	expectReading(t, with("[diff(R^2*t, R), t]", "R=4"), "8*t; t")
	expectReading(t, with("[p, t]", "p=q", "q=p"), "symbols values 1:1 …depends on p itself")
	expectReading(t, with("[p, t]", "p=2t"), "syntax values 1:1 …")
	expectReading(t, with("[p, t]", "2=p"), "symbols values 1:1 …")
	expectReading(t, with("x^3 + y^3 + z^3 = a*x*y*z", "z=1"), "x^3 + y^3 - a*x*y + 1 = 0")
	expectSame(t, with("z + 1/z", "z=a*exp(I*t)"), Request{Curve: "[(a + 1/a)*cos(t), (a - 1/a)*sin(t)]"})
	expectSame(t, with("[sin(t + p), sin(t)]", "p=2*atan(1/3)"), Request{Curve: "[4/5*sin(t) + 3/5*cos(t), sin(t)]"})

	request := with("[t, a]", "a=1")
	request.Parameter = "a"
	expectReading(t, request, "symbols values 0:0 a is named as a parameter…")
	request = with("[t, t^2]", "T=3")
	request.TRange = []string{"-T", "T"}
	expectReading(t, request, "t; t^2; over -3 to 3")
}

func TestTwoParameters(t *testing.T) {
	two := func(curve string, names ...string) Request { return Request{Curve: curve, Parameters: names} }
	reading := mustRead(t, two("[p*t, t^2 + cos(q)]", "q", "p"))
	if u, rates := reading.Formula.U.Numerator[0], reading.Formula.Rates; fmt.Sprint(reading.Parameters, u.A, u.B, rates) != "[q p] 0 1 [1/2 <nil>]" {
		t.Errorf("got %v, %+v and %v", reading.Parameters, u, rates)
	}
	expectReading(t, two("y^2 = x^3 + a*x + b", "a", "b"), "-x^3 + y^2 - a*x - b = 0")
	expectReading(t, two("[e*s, I*s^2]", "e", "I"), "e*s; I*s^2")
	expectReading(t, two("[a*t, b + c]", "a", "b"), "symbols curve 1:11 c is a symbol beside t and the parameter a and b…--set c=1")
	expectReading(t, two("polar(r^2 = a)", "a", "r"), "symbols curve 1:7 r is the radius…")
	expectReading(t, two("[a*t, t]", "a", "a"), "symbols parameters 0:0 both…")
	expectReading(t, two("[a*t, t]", "a"), "symbols parameters 0:0 …")
	expectReading(t, two("x = a*y", "a", "y"), "symbols parameters 0:0 …coordinate…")
	for curve, want := range map[string]bool{"[t, t^2]": false, "[t, 0*a]": true, "x = y": false, "polar(sin(t + a))": true} {
		if mustRead(t, Request{Curve: curve}).HasParameter != want {
			t.Errorf("%s: HasParameter is not %v", curve, want)
		}
	}
}

func TestTyped(t *testing.T) {
	const root = "famroot(3, famroot_data[-1,1,0,1], famroot_data[1,2,1,1], famroot_data[68232780382801932737,-20])"
	for want, request := range map[string]Request{
		"offset( [t,t**2] , d )":                         {Curve: "(%o1) offset( [t,t**2] /* base */\n , d );"},
		"x = -(t+1)^2, y = t²":                           {Input: Input{U: "-(t+1)^2", V: "t²"}},
		"x*y - 1 = 0":                                    {Input: Input{Equation: "x*y - 1"}},
		"[R*t, t], R = 1/2":                              {Curve: "[R*t, t]", Values: map[string]string{"R": "1/2"}},
		"[t^3 - a*t, (-1/2)*t + famroot(0.68232780...)]": {Curve: "[t^3 + (-1)*a*t, (-1/2)*t*1 + " + root + "]"},
		"x = -(t^2 + 0.5)/a, y = diff(t^(-2), t)":        {Input: Input{Source: "w: t^2 + 0.5$ u: -w/a$ v: diff(t^-2, t)$"}},
	} {
		if got := mustRead(t, request).Typed; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestNotesOfReadings(t *testing.T) {
	for _, c := range []struct {
		request Request
		want    string
	}{
		{Request{Curve: "[t^2, t^3 - ct]"}, `ct was taken…"c*t"…`},
		{Request{Curve: "x^2 = ay"}, `ay was taken…"a*y"…`},
		{Request{Curve: "[t^2, t^3 - ct]", Input: Input{Parameter: "ct"}}, ""},
		{Request{Curve: "[t^2, t^3 - beta*t]"}, ""},
		{Request{Curve: "[cosh(t), sinh(t)]"}, "The substitution s = exp(t)…the option traced…"},
		{Request{Curve: "[cosh(t), sinh(t)]", Traced: true}, "The substitution s = exp(t) made the family rational."},
		{Request{Curve: "x^2 + y^2 = z^2"}, "z was taken…--set z=1."},
		{Request{Curve: "x^2 + y^2 = z"}, ""},
		{Request{Curve: "x*cos(a) + y*sin(a) = 1"}, ""},
		{Request{Curve: "x/sin(a) = y"}, "…undefined at a = pi;…undefined where tan(a/2) = 0…"},
		{Request{Curve: "[t, t]", Values: map[string]string{"R": "1"}}, "R does not occur…"},
	} {
		if got := strings.Join(mustRead(t, c.request).Notes, " "); !matches(got, c.want) {
			t.Errorf("%+v: got %q, want %q", c.request, got, c.want)
		}
	}
}

func TestParseRefusesWhatAFamilyCannotHold(t *testing.T) {
	expect(t, Input{U: "t*sqrt(2)^2", V: "abs(t + I*a)^2"}, "2*t; t^2 + a^2; a")
	expect(t, Input{U: "t", V: "1 + cos(pi/5)"}, "not_rational v 1:5 cos(pi/5) is not a rational number…")
	expect(t, Input{U: "t", V: "1 + abs(t)"}, "not_rational v 1:5 abs(t) is not rational…")
	expect(t, Input{Equation: "x = y*cos(a)"}, "not_rational equation 1:7 …")
}
