package picture

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"famcrit/parser"
)

// Dense sampling is the slow and obvious way to draw; each drawing must lie near the other.
func TestFlattenAgreesWithDenseSampling(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for round := range 8 {
		var x, y [5]float64
		u, v := "0", "0"
		for i := range x {
			x[i], y[i] = math.Round(1000*random.NormFloat64())/1000, math.Round(1000*random.NormFloat64())/1000
			u, v = fmt.Sprintf("%s + (%g)*t^%d", u, x[i], i), fmt.Sprintf("%s + (%g)*t^%d", v, y[i], i)
		}
		lines := prepared(t, curve{"(" + u + ")/(t^4 - 1)", "(" + v + ")/(t^4 - 1)"}.source(t)).flatten(square(vector{number("0"), number("0")}, number("3")))
		const steps = 6000
		var dense [][]XY
		var last XY
		for step := range steps + 1 {
			s := math.Tan(math.Pi * ((float64(step)+0.5)/steps - 0.5))
			var p XY
			for i := range x {
				p = p.scaled(s).plus(XY{x[4-i], y[4-i]})
			}
			p = p.scaled(1 / (3 * (s*s*s*s - 1)))
			if d := p.distanceTo(lines); p.size() < 0.99 && d > 1.01*tolerance {
				t.Fatalf("round %d: the point %v of the curve is %g from the drawing", round, p, d)
			}
			if step > 0 && max(p.size(), last.size()) < 3 {
				dense = extend(dense, last, p)
			}
			last = p
		}
		for _, line := range lines {
			for i := 1; i < len(line); i++ {
				middle := line[i-1].plus(line[i]).scaled(0.5)
				if d := middle.distanceTo(dense); d > 1.1*tolerance {
					t.Fatalf("round %d: the drawing's point %v is %g from the curve", round, middle, d)
				}
			}
		}
	}
}

func TestNoLineCrossesAPole(t *testing.T) {
	p := drawCurve(t, hyperbola())
	if len(p.Polylines) != 2 || !p.EqualAxes || len(p.Insets) != 0 {
		t.Fatalf("%d lines, equal axes %v, %d insets", len(p.Polylines), p.EqualAxes, len(p.Insets))
	}
	for _, line := range p.Polylines {
		for _, q := range line {
			if !near(q[0]*q[1], 1, 0.02) || q[0]*line[0][0] < 0 {
				t.Errorf("%v is not on the branch of %v", q, line[0])
			}
		}
	}
}

func TestTheCurvePassesTwiceThroughItsNode(t *testing.T) {
	p := drawCurve(t, cubic("2"))
	visits := 0
	for _, q := range slices.Concat(p.Polylines...) {
		if q.distance(XY{2, 0}) < 1e-5 {
			visits++
		}
	}
	if visits != 2 || len(p.Polylines) != 1 || len(p.Insets) != 0 || p.Points[0].Mark != nodeGlyph {
		t.Errorf("%d visits, %d lines, %d insets, points %v", visits, len(p.Polylines), len(p.Insets), p.Points)
	}
}

// views lists the panel's own view and those of its insets.
func views(p Panel) []View {
	all := []View{p.View}
	for _, inset := range p.Insets {
		all = append(all, inset.View)
	}
	return all
}

func localLines(v View) [][]XY {
	var lines [][]XY
	for _, line := range v.Polylines {
		var local []XY
		for _, p := range line {
			local = append(local, v.Window.local(p))
		}
		lines = append(lines, local)
	}
	return lines
}

// loopBreadthIn measures what the view draws between two passes through its first point.
func loopBreadthIn(v View) float64 {
	for _, line := range localLines(v) {
		var passes []int
		for i, p := range line {
			if len(v.Points) > 0 && p.distance(v.Window.local(XY{v.Points[0].X, v.Points[0].Y})) < 1e-4 {
				passes = append(passes, i)
			}
		}
		if len(passes) == 2 {
			return breadth(line[passes[0]:passes[1]])
		}
	}
	return 0
}

func TestALoopIsOpenInSomeViewAtAnyScale(t *testing.T) {
	for name, c := range map[string]curve{
		"small":           cubic("1e-3"),
		"tiny":            cubic("1e-40"),
		"huge":            cubic("1e30"),
		"tiny and turned": mapped(cubic("1e-40"), "3", "-4", "7", "4", "3", "-2"),
		"huge and turned": mapped(cubic("1e30"), "3", "-4", "7", "4", "3", "-2"),
		"far away":        mapped(cubic("1"), "1", "0", "1e30", "0", "1", "-1e60"),
		"beyond doubles":  mapped(cubic("1"), "1e320", "0", "0", "0", "1e300", "0"),
	} {
		p := drawCurve(t, c)
		if p.Crowded || !slices.ContainsFunc(views(p), func(v View) bool { return loopBreadthIn(v) > 0.1 }) {
			t.Errorf("%s: no view shows the loop open (%d insets, crowded %v)", name, len(p.Insets), p.Crowded)
		}
		if strings.Contains(name, "turned") && !slices.ContainsFunc(p.Insets, func(i Inset) bool { return strings.Contains(i.Caption, "turned") }) {
			t.Errorf("%s: no caption mentions the turn", name)
		}
	}
}

func TestAnIsolatedPointStandsClearInSomeView(t *testing.T) {
	for _, c := range []string{"-1", "-1e-3", "-1e-40", "-1e30"} {
		p := drawCurve(t, mapped(cubic(c), "1", "0", "5", "0", "1", "5"))
		if len(p.Points) != 1 || p.Points[0].Mark != isolatedGlyph {
			t.Fatalf("c = %s: points %v", c, p.Points)
		}
		if !slices.ContainsFunc(views(p), func(v View) bool {
			return len(v.Points) == 1 && len(v.Polylines) > 0 && v.Window.local(XY{v.Points[0].X, v.Points[0].Y}).distanceTo(localLines(v)) > 0.1
		}) {
			t.Errorf("c = %s: no view parts the point from the curve", c)
		}
	}
}

func TestALoopBelowThePrecisionIsOwnedUpTo(t *testing.T) {
	if p := drawCurve(t, cubic("1e-1400")); !p.Crowded {
		t.Error("the panel does not say that details are missing")
	}
}

func TestABellShowsItsSkirts(t *testing.T) {
	p := drawCurve(t, curve{"t", "1e-9/(1 + t^2)"})
	if end := p.Polylines[0][0]; p.EqualAxes || math.Abs(end[0]) < 1.2 {
		t.Errorf("equal axes %v; the curve leaves at %v", p.EqualAxes, end)
	}
}

func TestACuspNeedsNoInset(t *testing.T) {
	p := drawCurve(t, mapped(cubic("0"), "0.3", "-0.4", "0.7", "0.4", "0.3", "0.1"))
	if len(p.Insets) != 0 || p.Points[0].Mark != cuspGlyph || p.Window.X[1]-p.Window.X[0] > 100 {
		t.Errorf("%d insets, points %v, window %v", len(p.Insets), p.Points, p.Window)
	}
}

func TestAxes(t *testing.T) {
	for _, test := range []struct {
		entries        []string
		equal          bool
		xLabel, yLabel string
	}{
		{[]string{"1", "0", "0", "0", "1", "0"}, true, "x", "y"},
		{[]string{"5", "0", "0", "0", "1", "0"}, true, "x", "y"},
		{[]string{"500", "0", "0", "0", "1", "0"}, false, "x", "y"},
		{[]string{"2e30", "0", "0", "0", "2e-9", "0"}, false, "x/1e30", "y/1e-9"},
		{[]string{"2e-40", "0", "1e30", "0", "2e-40", "-3"}, true, "(x - 1e30)/1e-40", "(y + 3)/1e-40"},
	} {
		p := drawCurve(t, mapped(circle(), test.entries...))
		if p.EqualAxes != test.equal || p.XLabel != test.xLabel || p.YLabel != test.yLabel {
			t.Errorf("%v: equal axes %v, labels %q and %q", test.entries, p.EqualAxes, p.XLabel, p.YLabel)
		}
		if line := p.Polylines[0]; len(p.Polylines) != 1 || line[0] != line[len(line)-1] {
			t.Errorf("%v: the ellipse is not drawn whole and closed", test.entries)
		}
	}
}

func TestAnArcStopsAtItsEnds(t *testing.T) {
	p := drawSource(t, sourceOf(t, parser.Request{Curve: circle().String(), TRange: []string{"0", "1"}}))
	line := p.Polylines[0]
	if line[0].distance(XY{1, 0}) > 1e-5 || line[len(line)-1].distance(XY{0, 1}) > 1e-5 || len(p.Points) != 2 || p.Points[0].Mark != endGlyph {
		t.Errorf("from %v to %v, points %v", line[0], line[len(line)-1], p.Points)
	}
}

func TestAPointMember(t *testing.T) {
	p := drawCurve(t, curve{"2 + a*t", "a*t^2"})
	if len(p.Polylines) != 0 || !slices.Equal(p.Points, []Point{{2, 0, "point", isolatedGlyph}}) {
		t.Errorf("lines %v, points %v", p.Polylines, p.Points)
	}
}

func TestDrawingIsCancellable(t *testing.T) {
	m := prepared(t, cubic("1").source(t))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	m.ctx = ctx
	if m.panel(m.window()); !errors.Is(m.err, context.Canceled) {
		t.Errorf("after cancellation: %v", m.err)
	}
}

func TestSharedWindowsHoldTheirMembers(t *testing.T) {
	origin := vector{number("0"), number("0")}
	var windows []*frame
	for _, half := range []string{"1", "1.2", "1.5", "4", "5"} {
		windows = append(windows, new(square(origin, number(half))))
	}
	shareWindows(slices.Insert(slices.Clone(windows), 4, nil))
	for i, want := range []float64{1.5, 1.5, 1.5, 4, 5} {
		if got := toFloat(windows[i].halfWidth); !near(got, want, 1e-9) {
			t.Errorf("window %d reaches %g, want %g", i, got, want)
		}
	}
}

// The closed curve (cos θ·(sin²θ + ε), sin θ) has a waist of width 2ε.
func TestBranchesThatAlmostTouchPartInAnInset(t *testing.T) {
	for _, waist := range []string{"1e-3", "1e-30"} {
		p := drawCurve(t, mapped(curve{"cos(t)*(sin(t)^2 + " + waist + ")", "sin(t)"}, "3", "-4", "1", "4", "3", "2"))
		if len(p.Insets) != 1 || len(p.Insets[0].Polylines) != 2 || closestApproach(localLines(p.Insets[0].View)).distance < 0.03 {
			t.Errorf("waist %s: the %d insets do not part the branches", waist, len(p.Insets))
		}
	}
}
