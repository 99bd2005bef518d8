package squareroot_test

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/algebra/internal/squareroot"
)

// stroke returns control points that are often repeated or collinear, but never all one.
func (d dice) stroke() [][2]*big.Rat {
	for {
		points := d.points(d.between(3, 4), []int{1, 2, 9}[d.IntN(3)])
		if slices.ContainsFunc(points, func(p [2]*big.Rat) bool { return p[0].Cmp(points[0][0]) != 0 || p[1].Cmp(points[0][1]) != 0 }) {
			return points
		}
	}
}

func TestMovingScalingAndReversingAStroke(t *testing.T) {
	eachRandom(t, func(t *testing.T, d dice) {
		points := d.stroke()
		t.Log(bezier(points))
		offsets := func(points [][2]*big.Rat, factor float64) []string {
			return story(t, question{curve: "offset(" + bezier(points) + ", a)"}.answer(t), factor, everything)
		}
		// mapped multiplies by p + qi, and adds a constant.
		mapped := func(p, q *big.Rat) (moved [][2]*big.Rat) {
			shift := d.points(1, 20)[0]
			for _, z := range points {
				x := new(big.Rat).Sub(new(big.Rat).Mul(p, z[0]), new(big.Rat).Mul(q, z[1]))
				y := new(big.Rat).Add(new(big.Rat).Mul(q, z[0]), new(big.Rat).Mul(p, z[1]))
				moved = append(moved, [2]*big.Rat{x.Add(x, shift[0]), y.Add(y, shift[1])})
			}
			return moved
		}
		want := offsets(points, 1)
		expectSame(t, offsets(mapped(big.NewRat(3, 5), big.NewRat(-4, 5)), 1), want)
		expectSame(t, offsets(mapped(big.NewRat(1, 1024), new(big.Rat)), 1024), want)
		slices.Reverse(points)
		expectSame(t, offsets(points, -1), want)
	})
}

// Each radicand in T has a rational parametrization, along which its root is not negative.
// T is a function of t, which may run over its range several times.
var conics = []struct{ radicand, inner, over, t, root, overS string }{
	{"T", "t", "traced", "t^2", "t", "0,inf"},
	{"T", "t", "-1,4", "t^2", "t", "0,2"},
	{"T", "t", "1/4,2", "t^2", "t", "1/2,sqrt(2)"},
	{"T", "t^3-3*t", "-2,2", "t^2", "t", "0,sqrt(2)"},
	{"T+a", "t", "traced", "t^2-a", "t", "0,inf"},
	{"1-T^2", "t", "traced", "(1-t^2)/(1+t^2)", "2*t/(1+t^2)", "0,inf"},
	{"1-T^2", "2*t/(1+t^2)", "0,inf", "(1-t^2)/(1+t^2)", "2*t/(1+t^2)", "0,1"},
	{"1+T^2", "t", "traced", "(t^2-1)/(2*t)", "(t^2+1)/(2*t)", "0,inf"},
	{"1+T^2", "t", "-3/4,3/4", "(t^2-1)/(2*t)", "(t^2+1)/(2*t)", "1/2,2"},
	{"1+T^2", "3/2*t^2-3/4", "-1/2,1", "(t^2-1)/(2*t)", "(t^2+1)/(2*t)", "1/2,2"},
	{"T^2", "t", "0,2", "t", "t", "0,2"},
	{"(1+T^2)^2", "t", "-1,2", "t", "1+t^2", "-1,2"},
}

// surd returns u and v in T and W.
func (d dice) surd(divisions ...string) string {
	coordinate := func(last string) string {
		text := "(" + d.sum(d.between(1, 2), "T", "T^2", "T^3", "W", "T*W", "T^2*W") + "+" + last + ")"
		return text + d.pick(divisions...)
	}
	for {
		text := "[" + coordinate(d.pick("0", "0", "a*T", "5*W")) + ", " + coordinate(d.sum(1, "a*T", "a*W", "a*T^2", "a*T*W")) + "]"
		if strings.Contains(text, "W") {
			return text
		}
	}
}

func TestTracedAgreesWithTheRationalEngine(t *testing.T) {
	eachRandom(t, func(t *testing.T, d dice) {
		conic, curve := conics[d.IntN(len(conics))], d.surd("", "", "", "", "/(1+T^2)", "/(T-1)", "/(2+W)", "/(T+a)")
		withRoot := question{curve: strings.ReplaceAll(strings.ReplaceAll(curve, "W", "sqrt("+conic.radicand+")"), "T", "("+conic.inner+")"), over: conic.over}
		rational := question{curve: strings.NewReplacer("T", "("+conic.t+")", "W", "("+conic.root+")").Replace(curve), over: conic.overS}
		t.Log(withRoot, rational)
		f, g := withRoot.prepare(t), rational.prepare(t)
		got, err := f.critical()
		want, wanted := g.critical()
		if errors.Is(err, algebra.ErrNotACurve) && errors.Is(wanted, algebra.ErrNotACurve) {
			return
		}
		if err != nil || wanted != nil {
			t.Fatal(err, wanted)
		}
		if got.Degree == want.Degree && conic.t != "t" {
			// The rational engine marks a degenerate arc in a way of its own.
			view := func(value algebra.CriticalValue) string {
				if value.Degenerate && value.Shape != nil {
					return fmt.Sprint(value.Shape.Degree, value.Shape.Components, value.Shape.Regions, value.Shape.Ends, len(value.Shape.EndPoints))
				}
				if value.Shape != nil && value.Shape.Ends > 0 {
					// The rational arc may have ends at poles, where the other has none.
					return shapeAlone(value)
				}
				return everything(value)
			}
			expectSame(t, story(t, got, 1, view), story(t, want, 1, view))
			return
		}
		// The whole curves differ, and with them the degenerate values.
		for _, value := range slices.Concat(got.Critical, want.Critical) {
			a, b := must(f.Shape(f.ctx, value.At, algebra.Options{}))(t), must(g.Shape(g.ctx, value.At, algebra.Options{}))(t)
			if !value.Degenerate && a != nil && a.Degree == got.Degree && b.Degree == want.Degree && portrait(a) != portrait(b) {
				t.Errorf("at %v: %s, want %s", approximate(t, value.Value), portrait(a), portrait(b))
			}
		}
		for _, cell := range want.Cells {
			if a := must(f.Shape(f.ctx, cell.At, algebra.Options{}))(t); a != nil && portrait(a) != portrait(cell.Shape) {
				t.Errorf("at %v: %s, want %s", cell.Sample, portrait(a), portrait(cell.Shape))
			}
		}
	})
}

func TestOffsetOfAPythagoreanHodographIsRational(t *testing.T) {
	// The cubic has the speed 3 + 3t², and the unit normal (−2t, 1 − t²)/(1 + t²).
	got := question{"offset([3*t-t^3, 3*t^2], a)", "-2,3", ""}.answer(t)
	want := question{"[3*t-t^3-2*a*t/(1+t^2), 3*t^2+a*(1-t^2)/(1+t^2)]", "-2,3", ""}.answer(t)
	if len(want.Critical) < 5 {
		t.Fatalf("only %d critical values", len(want.Critical))
	}
	expectSame(t, story(t, got, 1, everything), story(t, want, 1, everything))
}

// anyFamily returns an offset, or a curve over a radicand that has no rational parametrization.
func (d dice) anyFamily() question {
	over := d.pick("traced", "-1,1", "0,2", "-2,sqrt(2)")
	switch d.IntN(4) {
	case 0:
		return question{curve: "offset(" + bezier(d.stroke()) + ", a)"}
	case 1:
		base := "[" + d.sum(1, "t", "t^2") + ", " + d.sum(2, "t", "t^2", "t^3", "t^4") + d.pick("", "", "+a*t") + "]"
		return question{curve: "offset(" + base + ", " + d.pick("a", "a", "1/2") + ")", over: over}
	case 2:
		radius := d.sum(2, "1", "cos(t)", "cos(2*t)", "sin(2*t)", "cos(3*t)")
		return question{curve: "r^2 = a+" + radius + "+cos(t)/2*" + d.pick("0", "1"), over: d.pick("traced", "0,pi", "pi/4,3*pi/2")}
	}
	radicand := d.sum(3, "1", "t", "t^2", "t^3", "a", "a*t") + d.pick("", "", "*t^2", "*(t-1)^2")
	return question{curve: strings.NewReplacer("T", "t", "W", "sqrt("+radicand+")").Replace(d.surd("")), over: over}
}

func TestShapeIsConstantInACell(t *testing.T) {
	eachRandom(t, func(t *testing.T, d dice) {
		f := d.anyFamily().prepare(t)
		t.Log(f.question)
		p := must(f.critical())(t)
		for _, value := range p.Critical {
			if len(value.Events) == 0 {
				t.Errorf("no event at %v", approximate(t, value.Value))
			}
		}
		for range 12 {
			at := big.NewRat(int64(d.between(-4000, 4000)), int64(d.between(1, 2000)))
			value, cell := algebra.Rational(at), 0
			for cell < len(p.Critical) && must(value.Cmp(f.ctx, p.Critical[cell].Value))(t) > 0 {
				cell++
			}
			want := p.Cells[cell].Shape
			if cell < len(p.Critical) && must(value.Cmp(f.ctx, p.Critical[cell].Value))(t) == 0 {
				want = p.Critical[cell].Shape
			}
			if got := f.shape(at.String()); (got == nil) != (want == nil) || got != nil && got.Code != want.Code {
				t.Errorf("at %v: %s, want %s", at, portrait(got), portrait(want))
			}
		}
	})
}

func TestRoutesAgree(t *testing.T) {
	for _, q := range []question{
		{curve: "offset(bezier([[0, 0], [3, 4], [4, 0]]), a)"},
		{"offset([2*cos(t), sin(t)], a)", "pi/4,pi", "0,6"},
		{"offset([2*cos(t)+cos(2*t), 2*sin(t)-sin(2*t)], a)", "traced", "0,9"},
		{"[t*sqrt(2-t^4)+a*t, t^2-t^3]", "traced", "-2,0"},
		{"r^2 = a+cos(2*t)", "traced", ""},
	} {
		want := story(t, q.answer(t), 1, everything)
		for name, force := range squareroot.Routes {
			t.Run(q.curve+" "+name, func(t *testing.T) {
				force(t)
				expectSame(t, story(t, q.answer(t), 1, everything), want)
			})
		}
	}
}
