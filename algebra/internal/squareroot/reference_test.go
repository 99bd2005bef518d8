package squareroot_test

import (
	"math"
	"os"
	"strconv"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

func TestReferenceOffsets(t *testing.T) {
	var all []struct {
		Name, Curve string
		Within      []string `json:"parameter_range"`
		Over        []string `json:"t_range"`
		Critical    []string
		Counts      [][2]int `json:"nodes_and_cusps"`
	}
	cases.Read("offsets", &all)
	for _, c := range all {
		t.Run(c.Name, func(t *testing.T) {
			p := question{strings.Replace(c.Curve, ", d)", ", a)", 1), strings.Join(c.Over, ","), strings.Join(c.Within, ",")}.answer(t)
			if len(p.Critical) != len(c.Critical) {
				t.Fatalf("%d critical values, want %v", len(p.Critical), c.Critical)
			}
			for i, value := range p.Critical {
				got, want := approximate(t, value.Value), must(strconv.ParseFloat(c.Critical[i], 64))(t)
				if math.Abs(got/want-1) > 1e-4 || len(value.Events) == 0 {
					t.Errorf("value %v with the events %v, want %v", got, value.Events, want)
				}
			}
			for i, cell := range p.Cells {
				if got := [2]int{count(cell.Shape, "node"), count(cell.Shape, "cusp")}; got != c.Counts[i] {
					t.Errorf("cell %d has %v nodes and cusps, want %v", i, got, c.Counts[i])
				}
			}
		})
	}
}

func shapeAlone(value algebra.CriticalValue) string { return portrait(value.Shape) }

func TestWholeOffsetOfTheCardioid(t *testing.T) {
	var request parser.Request
	request.Source = string(must(os.ReadFile("../../../examples/cardioid.mac"))(t))
	reading := must(parser.Read(t.Context(), request, parser.Limits{}))(t)
	want := must(must(algebra.Prepare(t.Context(), reading.Formula))(t).Critical(t.Context(), algebra.Options{Shapes: true}))(t)
	got := question{curve: "offset(polar(4 - 4*sin(t)), a)"}.answer(t)
	expectSame(t, story(t, got, 1, everything), story(t, want, 1, everything))
}

func TestWholeOffsetOfTheEllipse(t *testing.T) {
	var all []struct{ Name, Equation string }
	cases.Read("equations", &all)
	offset, found := question{curve: "offset([2*cos(t), sin(t)], a)"}, false
	for _, c := range all {
		if c.Name != "ellipse-offset" {
			continue
		}
		found = true
		given := question{curve: c.Equation + " = 0"}
		// At 0 the equation also holds at the foci, which are not on the ellipse.
		offZero := func(value algebra.CriticalValue) string {
			if value.Degenerate {
				return "degenerate"
			}
			return shapeAlone(value)
		}
		expectSame(t, story(t, offset.answer(t), 1, offZero), story(t, given.answer(t), 1, offZero))
		expectEquation(t, offset.curve, c.Equation)
	}
	if shape := offset.prepare(t).shape("0"); !found || shape.Components != 1 || shape.Degree != 2 {
		t.Errorf("the offset by 0 is %+v", shape)
	}
}

// expectEquation compares up to a constant.
func expectEquation(t *testing.T, curve, want string) {
	t.Helper()
	f := question{curve: curve}.prepare(t)
	got := f.Format(must(f.Implicitize(f.ctx))(t))
	ratio := question{curve: "x*(" + got + ")/(" + want + ") = y"}.prepare(t).Formula.Equation
	for _, term := range ratio {
		if term.X+term.Y != 1 || term.A > 0 {
			t.Errorf("%s has the equation %s, want %s", curve, got, want)
			return
		}
	}
}

func TestEquationsHaveNoExtraneousFactor(t *testing.T) {
	for curve, want := range map[string]string{
		"offset([cos(t), sin(t)], a)":          "(x^2+y^2-(1+a)^2)*(x^2+y^2-(1-a)^2)",
		"offset([cos(t), sin(t)], 1)":          "x^2+y^2-4",
		"offset([0, t^3], a)":                  "x^2-a^2",
		"offset([t^2, 0], a)":                  "y^2-a^2",
		"offset([t, a*t], 1)":                  "(y-a*x)^2-1-a^2",
		"offset([t, t^2], 0)":                  "y-x^2",
		"[t, sqrt(a-t^2)]":                     "x^2+y^2-a",
		"[t^2, sqrt(a-t^4)]":                   "x^2+y^2-a",
		"[sqrt(t+a), 1/t]":                     "y*(x^2-a)-1",
		"[t+sqrt(t^2), t-sqrt(t^2)]":           "x*y",
		"[t, t/(1+sqrt(1+a*t^2))]":             "a*x*y^2+2*y-x",
		"r^2 = cos(2*t)+a":                     "(x^2+y^2)^2-(x^2-y^2)-a*(x^2+y^2)",
		"[t+a*t/sqrt(1+t^2), 1+a/sqrt(1+t^2)]": "(y-1)^2*(x^2+y^2)-a^2*y^2",
		"offset([t, sqrt(3)*t], a)":            "(y-sqrt(3)*x)^2-4*a^2",
	} {
		t.Run(curve, func(t *testing.T) {
			if !strings.Contains(curve, "sqrt(3)") {
				expectEquation(t, curve, want)
				return
			}
			got := must(question{curve: curve}.prepare(t).Implicitize(t.Context()))(t)
			if len(got) != 4 {
				t.Errorf("the equation is %v, want %s", got, want)
			}
		})
	}
}
