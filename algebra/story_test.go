package algebra_test

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

func referenceFamily(t testing.TB, name string) *algebra.Family {
	for _, c := range cases.Load("paper", "edge") {
		if c.Name == name {
			return familyOf(t, c.U, c.V, c.Parameter)
		}
	}
	t.Fatalf("there is no case %s", name)
	return nil
}

func span(low, high string) *algebra.Range { return &algebra.Range{Min: ratOf(low), Max: ratOf(high)} }

func TestStories(t *testing.T) {
	for _, c := range []struct {
		name    string
		family  *algebra.Family
		options algebra.Options
		want    string
	}{
		{"the cardioid's offsets have six types", referenceFamily(t, "cardioid-offset"), algebra.Options{}, `
			A closed curve with 2 nodes and 1 isolated point
			at -5.33333 [higher_singularity]: B closed curve with 2 nodes and 1 triple point
			C closed curve with 3 nodes and 2 cusps
			at -5.19615 [tangency]: D closed curve with 1 node, 1 tacnode and 2 cusps
			E closed curve with 1 node and 2 cusps
			at 0 [degenerate]: F closed curve with 1 cusp
			E closed curve with 1 node and 2 cusps
			at 5.19615 [tangency]: D closed curve with 1 node, 1 tacnode and 2 cusps
			C closed curve with 3 nodes and 2 cusps
			at 5.33333 [higher_singularity]: B closed curve with 2 nodes and 1 triple point
			A closed curve with 2 nodes and 1 isolated point`},
		{"the parabola's offsets have four", referenceFamily(t, "parabola-offset"), algebra.Options{}, `
			A 2 unbounded branches with 1 node and 2 cusps
			at -0.5 [higher_singularity]: B 2 unbounded branches with 1 triple point
			C 2 unbounded branches with 1 isolated point
			at 0 [degenerate]: D unbounded curve
			C 2 unbounded branches with 1 isolated point
			at 0.5 [higher_singularity]: B 2 unbounded branches with 1 triple point
			A 2 unbounded branches with 1 node and 2 cusps`},
		{"hypotrochoids differ only in their nesting", referenceFamily(t, "hypotrochoid-trigonometric"), algebra.Options{ParameterRange: *span("0", "inf")}, `
			A closed curve with 3 isolated points
			at 1 [cusp]: B closed curve with 3 cusps
			C closed curve with 3 nodes
			at 2 [triple_point]: D closed curve with 1 triple point
			E closed curve with 3 nodes; 1 inner region`},
		{"an isolated point crosses a branch", referenceFamily(t, "isolated-point-crosses-branch"), algebra.Options{}, `
			A unbounded curve with 1 isolated point
			at 1 [triple_point]: B unbounded curve with 1 triple point
			A unbounded curve with 1 isolated point
			at 2 [higher_singularity]: A unbounded curve with 1 isolated point
			C unbounded curve with 3 isolated points`},
		{"an isolated point passes through infinity", referenceFamily(t, "isolated-point-to-infinity"), algebra.Options{}, `
			A unbounded curve with 1 isolated point
			at -1 [singular_point_at_infinity]: B unbounded curve
			A unbounded curve with 1 isolated point
			at 0 [cusp]: C unbounded curve with 1 cusp
			D unbounded curve with 1 node`},
		{"only a multiplicity changes", referenceFamily(t, "cusp-without-topology-change"), algebra.Options{}, `
			A unbounded curve
			at 0 [higher_singularity]: B unbounded curve with 1 higher cusp (same topology)
			A unbounded curve`},
		{"conics", referenceFamily(t, "ellipse-parabola-hyperbola"), algebra.Options{}, `
			A 2 unbounded branches
			at 0 [poles_collide]: B unbounded curve
			C closed curve`},
		{"a point, and an undefined member", familyOf(t, "a*(1-t^2)/(1+t^2)/(a-1)", "2*a*t/(1+t^2)", "a"), algebra.Options{}, `
			A closed curve
			at 0 [degenerate]: B point
			A closed curve
			at 1 [degenerate]: undefined
			A closed curve`},
		{"traced less often is not degenerate", familyOf(t, "a*t^2+t", "(a*t^2+t)^2", "a"), algebra.Options{}, `
			A unbounded curve`},
		{"traced twice at irrational values", familyOf(t, "t^4+(a^2-2)*t", "t^6-t^2", "a"), algebra.Options{ParameterRange: *span("14/10", "142/100")}, `
			A unbounded curve with 1 node and 1 isolated point
			at 1.41421 [degenerate]: B unbounded curve with 1 node
			A unbounded curve with 1 node and 1 isolated point`},
		{"a rose has a quadruple point", familyOf(t, "(a+cos(2*t))*cos(t)", "(a+cos(2*t))*sin(t)", "a"), algebra.Options{ParameterRange: *span("-1/2", "inf")}, `
			A closed curve with 1 quadruple point; 5 regions
			at 1 [higher_singularity]: B closed curve with 1 quadruple point; 3 regions
			C closed curve with 1 isolated point`},
		{"a cubic Bézier arc", referenceFamily(t, "cubic-bezier"), algebra.Options{Arc: span("0", "1")}, `
			A arc
			at 0 [end_point]: B arc with 1 double point
			C arc with 1 node
			at 0.75 [cusp]: D arc with 1 cusp
			A arc`},
		{"a pole enters an arc", familyOf(t, "t", "1/(t-a)", "a"), algebra.Options{Arc: span("0", "1")}, `
			A arc
			at 0 [end_point]: B unbounded arc
			C arc broken at infinity
			at 1 [end_point]: B unbounded arc
			A arc`},
		{"an arc folds onto itself", familyOf(t, "t^2", "a*t", "a"), algebra.Options{Arc: span("-1", "2")}, `
			A arc
			at 0 [degenerate]: B segment
			A arc`},
		{"the whole real trace has no isolated point", referenceFamily(t, "node-cusp-isolated"), algebra.Options{Arc: span("-inf", "inf")}, `
			A unbounded arc
			at 0 [cusp]: B unbounded arc with 1 cusp
			C unbounded arc with 1 node`},
	} {
		c.options.Shapes = true
		if got := story(t, partitionOf(t, c.family, c.options)); got != strings.TrimSpace(strings.ReplaceAll(c.want, "\t", "")) {
			t.Errorf("%s:\n%s\nwant:%s", c.name, got, c.want)
		}
	}
}

func TestCodesCompareMembersOfDifferentFamilies(t *testing.T) {
	code := func(u, v string) string { return shapeAt(t, familyOf(t, u, v, "a"), "0", algebra.Options{}).Code }
	innerLoop, eight := code("(1/2+cos(t))*cos(t)", "(1/2+cos(t))*sin(t)"), code("cos(t)", "sin(2*t)")
	if innerLoop == eight {
		t.Error("a limaçon with an inner loop has the code of a figure eight")
	}
	if bernoulli := code("cos(t)/(1+sin(t)^2)", "cos(t)*sin(t)/(1+sin(t)^2)"); bernoulli != eight {
		t.Error("two lemniscates differ")
	}
	if touching := code("sin(t)", "sin(t)^2*cos(t)"); touching != eight {
		t.Error("two loops that touch differ from two that cross")
	}
	if code("t", "0") != code("t", "t^4-t") || code("t", "0") == code("t^2", "t^3") {
		t.Error("a line is like a graph, and unlike a cusp")
	}
	if code("t^2+1", "t^3+t") != code("-t^2-4", "t^3+4*t+7") {
		t.Error("two cubics with an isolated point differ")
	}
}

func TestKindsAndCoordinates(t *testing.T) {
	for _, c := range [][3]string{
		{"t^2", "t^3-2*t", "node at 2, 0"},
		{"t^2+1/3", "t^3+t-1", "isolated point at -0.6666666666666666666666666666666666666667, -1"},
		{"t^2", "t^5", "higher cusp at 0, 0"},
		{"t^2-1", "(t^2-1)^2*t", "tacnode at 0, 0"},
		{"t^3", "t^4", "triple point at 0, 0"},
		// Six nodes, nearer to each other than the first precision can show.
		{"(t^2-1)*(t^2-4)+t^2/10^60", "t*(t^2-1)*(t^2-4)",
			"node at 1e-60, 0; node at 3e-60, -2e-60; node at 3e-60, 2e-60; node at 4e-60, 0; node at 7e-60, -6e-60; node at 7e-60, 6e-60"},
		{"(1+cos(5*t))*cos(t)", "(1+cos(5*t))*sin(t)", "multiple point at 0, 0"},
		{"t^2/10^30", "(t^3-3*t)*10^30", "node at 3e-30, 0"},
	} {
		var got []string
		for _, p := range shapeAt(t, familyOf(t, c[0], c[1], "a"), "0", algebra.Options{Digits: 40}).SingularPoints {
			got = append(got, p.Kind+" at "+parser.FormatFloat(p.X, 40)+", "+parser.FormatFloat(p.Y, 40))
		}
		if strings.Join(got, "; ") != c[2] {
			t.Errorf("(%s, %s) has %q, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestRefusals(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range []struct {
		ctx     context.Context
		family  string
		options algebra.Options
		want    error
	}{
		{t.Context(), "swallowtail", algebra.Options{Arc: span("1", "1")}, algebra.ErrArgument},
		{t.Context(), "swallowtail", algebra.Options{ParameterRange: *span("2", "1")}, algebra.ErrArgument},
		{t.Context(), "swallowtail", algebra.Options{Method: "guess"}, algebra.ErrArgument},
		{t.Context(), "swallowtail", algebra.Options{Shapes: true, Digits: -1}, algebra.ErrArgument},
		{algebra.WithMemoryLimit(t.Context(), 100), "family-02", algebra.Options{}, algebra.ErrLimit},
		{cancelled, "swallowtail", algebra.Options{}, context.Canceled},
	} {
		if _, err := referenceFamily(t, c.family).Critical(c.ctx, c.options); !errors.Is(err, c.want) {
			t.Errorf("%s with %+v: %v, want %v", c.family, c.options, err, c.want)
		}
	}
}

func TestATracePassesThroughItsStops(t *testing.T) {
	for _, c := range []struct {
		u, v string
		arc  *algebra.Range
	}{
		{"t^2/(t-3)", "(t^3-2*t)/(t-3)", nil},
		{"t^2", "t^3-2*t", span("-1", "2")},
		{"t^2", "t^3-2*t", span("-inf", "-1")},
		// At a = 0 these fold onto a line; the second passes through its point at infinity.
		{"t^2", "a*t", span("-1", "2")},
		{"(t^2+3)/(t^2-1)", "a*t", span("-1/2", "2")},
	} {
		trace, err := familyOf(t, c.u, c.v, "a").Trace(t.Context(), algebra.Number{}, algebra.Options{Arc: c.arc})
		if err != nil {
			t.Fatal(err)
		}
		at := func(form []*big.Float, t *big.Float) float64 {
			sum := new(big.Float).SetPrec(200)
			for i := range form {
				sum.Add(sum.Mul(sum, t), form[len(form)-1-i])
			}
			value, _ := sum.Float64()
			return value
		}
		near := func(a float64, b *big.Float) bool {
			exact, _ := b.Float64()
			return a-exact < 1e-12 && exact-a < 1e-12
		}
		singular := 0
		for i, stop := range trace.Stops {
			if i > 0 && trace.Stops[i-1].T.Cmp(stop.T) >= 0 {
				t.Errorf("(%s, %s): stop %d does not ascend", c.u, c.v, i)
			}
			if stop.Singular >= 0 {
				singular++
			}
			if stop.T.IsInf() {
				continue
			}
			w := at(trace.W, stop.T)
			if stop.Pole != near(w, new(big.Float)) ||
				!stop.Pole && !(near(at(trace.X, stop.T)/w, stop.Point.X) && near(at(trace.Y, stop.T)/w, stop.Point.Y)) {
				t.Errorf("(%s, %s): the curve misses %+v", c.u, c.v, stop)
			}
		}
		for _, p := range trace.Shape.SingularPoints {
			singular -= p.RealBranches
		}
		if singular != 0 || len(trace.Stops) < 2 {
			t.Errorf("(%s, %s): the stops %+v do not fit %s", c.u, c.v, trace.Stops, trace.Shape.Description)
		}
	}
}
