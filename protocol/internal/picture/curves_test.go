package picture

import (
	"fmt"
	"math"
	"math/big"
	"testing"

	"famcrit/algebra"
	"famcrit/parser"
)

func number(text string) *big.Float {
	f, _, err := big.ParseFloat(text, 10, 200, big.ToNearestEven)
	if err != nil {
		panic(err)
	}
	return f
}

// curve is u and v. A parameter in them is 0.
type curve struct{ u, v string }

func (c curve) String() string { return "[" + c.u + ", " + c.v + "]" }

// cubic has a node, a cusp or an isolated point at (c, 0).
func cubic(c string) curve { return curve{"t^2", "t^3 - (" + c + ")*t"} }
func hyperbola() curve     { return curve{"t", "1/t"} }
func circle() curve        { return curve{"(1 - t^2)/(1 + t^2)", "2*t/(1 + t^2)"} }

// mapped moves a curve by (x, y) → (ax + by + c, dx + ey + f).
func mapped(c curve, entries ...string) curve {
	row := func(m []string) string {
		return fmt.Sprintf("(%s)*(%s) + (%s)*(%s) + (%s)", m[0], c.u, m[1], c.v, m[2])
	}
	return curve{row(entries[:3]), row(entries[3:])}
}

func (c curve) source(t *testing.T) tracer { return sourceOf(t, parser.Request{Curve: c.String()}) }

func sourceOf(t *testing.T, request parser.Request) tracer {
	t.Helper()
	reading, err := parser.Read(t.Context(), request, parser.DefaultLimits())
	if err != nil {
		t.Fatal(err)
	}
	curves, err := algebra.Prepare(t.Context(), reading.Formula)
	if err != nil {
		t.Fatal(err)
	}
	return Subject{Curves: curves}.at(t.Context(), algebra.Value{})
}

func prepared(t *testing.T, source tracer) *member {
	t.Helper()
	m, err := prepare(t.Context(), source, quickDigits)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func drawSource(t *testing.T, source tracer) Panel {
	t.Helper()
	panels, err := draw(t.Context(), []station{{source: source}}, false)
	if err != nil {
		t.Fatal(err)
	}
	return panels[0]
}

func drawCurve(t *testing.T, c curve) Panel {
	t.Helper()
	return drawSource(t, c.source(t))
}

func near(a, b, slack float64) bool { return math.Abs(a-b) <= slack }
