package parser

import (
	"errors"
	"strings"
	"testing"
	"unicode/utf8"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
)

// formatted is a request for the same formula, in the words of Format.
func formatted(r *Reading) Request {
	f := r.Formula
	request := Request{Input: Input{Parameter: r.Parameters[0], X: r.Names.X, Y: r.Names.Y}}
	if len(r.Parameters) == 2 {
		request.Parameter, request.Parameters = "", r.Parameters
	}
	if f.Equation != nil {
		request.Equation = r.Format(f.Equation)
		return request
	}
	quotient := func(q algebra.Quotient) string {
		return "(" + r.Format(q.Numerator) + ")/(" + r.Format(q.Denominator) + ")"
	}
	request.Variable, request.Curve = r.Names.Variable, "["+quotient(f.U)+" + 0*"+r.Names.Variable+", "+quotient(f.V)+"]"
	if f.Distance != nil {
		request.Curve = "offset(" + request.Curve + ", " + quotient(*f.Distance) + ")"
	}
	return request
}

func TestReferenceCurvesReadBackFromTheirText(t *testing.T) {
	for _, set := range strings.Fields("notation constants offsets maps inflections") {
		var all []struct {
			Name, Curve, Parameter string
			Parameters             []string
			Values                 map[string]string
			Traced                 bool
			TRange                 []string `json:"t_range"`
		}
		if cases.Read(set, &all); len(all) == 0 {
			t.Fatalf("%s is empty", set)
		}
		for _, c := range all {
			reading := mustRead(t, Request{Curve: c.Curve, Input: Input{Parameter: c.Parameter}, Parameters: c.Parameters, Values: c.Values, Traced: c.Traced, TRange: c.TRange})
			if _, err := algebra.Prepare(t.Context(), reading.Formula); err != nil || !reading.HasParameter {
				t.Errorf("%s: %v", c.Name, err)
			}
			if want := c.Traced || c.TRange != nil || strings.Contains(c.Curve, "bezier"); reading.Formula.Traced != want {
				t.Errorf("%s: traced is not %v", c.Name, want)
			}
			again := mustRead(t, formatted(reading))
			again.Substitution, again.Formula.Traced, again.Formula.Over = reading.Substitution, reading.Formula.Traced, reading.Formula.Over
			same := showReading(t, again) == showReading(t, reading)
			if _, rational := reading.Formula.Constant.Rat(); !rational && reading.Formula.Equation == nil {
				// The same field may have got another generator.
				same = agrees(pointOf(t, again, 0.3, 0.7), pointOf(t, reading, 0.3, 0.7), 1e-12)
			}
			if !same {
				t.Errorf("%s: %s reads back as %s", c.Name, showReading(t, reading), showReading(t, again))
			}
		}
	}
}

// FuzzRead checks that any curve is refused with a place inside it, or else gives a sound formula whose text can be read again.
func FuzzRead(f *testing.F) {
	for _, mistake := range mistakes {
		f.Add(mistake.request.Curve, "2*atan(1/3)")
	}
	for _, curve := range []string{
		"offset(bezier([[0, 0], [1, R], (a, 2)], [1, 2, 1]), a)", "r^2 = a*cos(2*theta + pi/4)", "x = sqrt(t/(1-t)), y = abs(t)^3*t^(1/2)/a",
		"'diff(exp(%i*t)/(R + I*sin(t + a)), t, 2).conjugate()", "abs((x + I*y)^2 - R)^2 = cos(a)/x", "[cosh(t + log(2)), " + plasticNumber + "*2^(1/3)]",
		"subst([s = t], t*[s, 1] - vector((√2, R)).subs(R = %phi))",
	} {
		f.Add(curve, "pi/3")
		f.Add(curve, "-sqrt(2)")
	}
	limits := Limits{Tokens: 5000, Nesting: 50, Degree: 30, CoefficientBits: 1000, FieldDegree: 8}
	f.Fuzz(func(t *testing.T, curve, value string) {
		check := func(err error) {
			if refusal, ok := errors.AsType[*Error](err); err != nil && (!ok || refusal.Column+refusal.Length > 1+max(len(curve), len(value), 3) ||
				!utf8.ValidString(refusal.Message) || strings.Contains(refusal.Message, "%!") && !strings.Contains(curve+value, "%")) {
				t.Fatalf("%q, %q gave %#v", curve, value, err)
			}
		}
		for _, request := range []Request{
			{Curve: curve}, {Curve: curve, Values: map[string]string{"R": value}, Parameters: []string{"a", "b"}}, {Curve: curve, TRange: []string{"0", value}},
		} {
			reading, err := Read(t.Context(), request, limits)
			if check(err); err != nil {
				continue
			}
			_, _, err = reading.Value(t.Context(), "at", value, 0)
			check(err)
			formula := reading.Formula
			formula.Traced, formula.Over = false, algebra.Interval{}
			if _, err := algebra.Prepare(t.Context(), formula); err != nil {
				t.Fatalf("%q gave %s: %v", curve, showReading(t, reading), err)
			}
			if _, err := Read(t.Context(), formatted(reading), Limits{}); err != nil && !strings.Contains(err.Error(), "limit of") {
				t.Fatalf("%q was printed as %+v, which gave %v", curve, formatted(reading), err)
			}
		}
	})
}
