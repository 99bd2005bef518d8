package picture

import (
	"math"
	"math/big"
	"testing"

	"famcrit/algebra"
)

// These traces are worked out by formula, so the tests on them do not depend on the algebra.

const testPrecision = 2000

func number(text string) *big.Float {
	f, _, err := big.ParseFloat(text, 10, testPrecision, big.ToNearestEven)
	if err != nil {
		panic(err)
	}
	return f
}

func numbers(texts ...string) []*big.Float {
	var all []*big.Float
	for _, text := range texts {
		all = append(all, number(text))
	}
	return all
}

func negative(a *big.Float) *big.Float { return new(big.Float).Neg(a) }
func pole(t string) algebra.Stop       { return algebra.Stop{T: number(t), Pole: true, Singular: -1} }
func plain(t string) algebra.Stop      { return algebra.Stop{T: number(t), Singular: -1} }

// cubic is (t², t³ − ct), with a node, a cusp or an isolated point at (c, 0).
func cubic(text string) *algebra.Trace {
	c, zero := number(text), number("0")
	point := algebra.SingularPoint{Point: algebra.Point{X: c, Y: zero}, Multiplicity: 2, Kind: "isolated point"}
	stops := []algebra.Stop{pole("-Inf")}
	switch c.Sign() {
	case 0:
		point.Kind, point.RealBranches = "cusp", 1
		stops = append(stops, algebra.Stop{T: zero})
	case 1:
		point.Kind, point.RealBranches = "node", 2
		root := new(big.Float).Sqrt(c)
		stops = append(stops, algebra.Stop{T: negative(root)}, algebra.Stop{T: root})
	}
	return &algebra.Trace{
		Shape: &algebra.Shape{Description: point.Kind, Ends: 2, SingularPoints: []algebra.SingularPoint{point}},
		X:     numbers("0", "0", "1", "0"), Y: []*big.Float{zero, negative(c), zero, number("1")}, W: numbers("1", "0", "0", "0"),
		Stops: append(stops, pole("Inf")),
	}
}

// hyperbola is xy = 1.
func hyperbola() *algebra.Trace {
	return &algebra.Trace{
		Shape: &algebra.Shape{Ends: 4},
		X:     numbers("0", "0", "1"), Y: numbers("1", "0", "0"), W: numbers("0", "1", "0"),
		Stops: []algebra.Stop{pole("-Inf"), pole("0"), pole("Inf")},
	}
}

func circle() *algebra.Trace {
	return &algebra.Trace{
		Shape: &algebra.Shape{},
		X:     numbers("1", "0", "-1"), Y: numbers("0", "2", "0"), W: numbers("1", "0", "1"),
		Stops: []algebra.Stop{plain("-Inf"), plain("Inf")},
	}
}

// mapped moves a trace by (x, y) → (ax + by + c, dx + ey + f).
func mapped(trace *algebra.Trace, entries ...string) *algebra.Trace {
	m := numbers(entries...)
	apply := func(x, y, w *big.Float) (*big.Float, *big.Float) {
		return add(add(mul(m[0], x), mul(m[1], y)), mul(m[2], w)), add(add(mul(m[3], x), mul(m[4], y)), mul(m[5], w))
	}
	for i, w := range trace.W {
		trace.X[i], trace.Y[i] = apply(trace.X[i], trace.Y[i], w)
	}
	for i := range trace.Shape.SingularPoints {
		p := &trace.Shape.SingularPoints[i]
		p.X, p.Y = apply(p.X, p.Y, number("1"))
	}
	return trace
}

func prepare(t *testing.T, trace *algebra.Trace) *member {
	return newMember(t.Context(), trace, digitsNeeded(trace))
}

func drawTrace(t *testing.T, trace *algebra.Trace) Panel {
	t.Helper()
	m := prepare(t, trace)
	p, err := m.panel(m.window())
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func near(a, b, slack float64) bool { return math.Abs(a-b) <= slack }
