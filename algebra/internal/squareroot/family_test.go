package squareroot_test

import (
	"errors"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/parser"
)

func TestWholeAndTracedAreDegenerateTogether(t *testing.T) {
	for _, curve := range []string{
		"offset([t^2, t^3-a*t], 1)", "offset([cos(t), sin(t)], a)", "offset([t, a*t^2], 1)", "offset([t^2, t^4], a)",
		"r^2 = a+cos(2*t)", "[t^2+a*t, sqrt(1+t^2)]", "[sqrt(t^2+a)/(t-1), t]", "[t^2+a*sqrt(t^2), t^2-a*t]",
	} {
		t.Run(curve, func(t *testing.T) {
			degenerate := func(over string) (values []float64) {
				f := question{curve: curve, over: over}.prepare(t)
				p := must(f.Critical(f.ctx, algebra.Options{Method: algebra.Discriminant}))(t)
				for _, value := range p.Critical {
					if value.Degenerate {
						values = append(values, approximate(t, value.Value))
					}
				}
				return append(values, float64(p.Degree))
			}
			if whole, traced := degenerate(""), degenerate("traced"); !slices.Equal(whole, traced) {
				t.Errorf("the degenerate values and the degree are %v whole, and %v traced", whole, traced)
			}
		})
	}
}

func TestStrandsKeepTheirDistanceFromTheBase(t *testing.T) {
	for over, sides := range map[string]int{"traced": 1, "": 2} {
		f := question{curve: "offset([2*cos(t), sin(t)], a)", over: over}.prepare(t)
		at, _, err := f.Value(f.ctx, "at", "1/4", 0)
		trace := must(f.Trace(f.ctx, must(at, err)(t), algebra.Options{}))(t)
		points := func(d *algebra.Drawing) (all []complex128) {
			for _, strand := range must(d.Outline(f.ctx))(t) {
				for _, p := range strand.Points {
					x, _ := p.X.Float64()
					y, _ := p.Y.Float64()
					all = append(all, complex(x, y))
				}
			}
			return all
		}
		level := func(z complex128) float64 { return real(z)*real(z)/4 + imag(z)*imag(z) - 1 }
		if base := points(trace.Base); len(base) < 30 || slices.ContainsFunc(base, func(z complex128) bool { return math.Abs(level(z)) > 1e-9 }) {
			t.Errorf("the base curve is %v", base)
		}
		inside := map[bool]int{}
		for _, z := range points(trace.Drawing) {
			distance := math.Inf(1)
			for angle := 0.0; angle < 2*math.Pi; angle += 1e-3 {
				distance = min(distance, cmplx.Abs(z-complex(2*math.Cos(angle), math.Sin(angle))))
			}
			if inside[level(z) < 0]++; math.Abs(distance-0.25) > 1e-5 {
				t.Errorf("%v is %v from the ellipse", z, distance)
			}
		}
		if len(inside) != sides || inside[true] < 30 {
			t.Errorf("%q: the points inside and outside number %v", over, inside)
		}
	}
}

func TestMapsOfAnOffset(t *testing.T) {
	// Traced, the walls for either sign are the vertex's radius of curvature, the end's, and the ends meeting.
	for over, want := range map[string][]int{"-1,1": {2, 4, 6}, "": {2}} {
		request := parser.Request{Curve: "offset([t, a*t^2], b)", Parameters: []string{"a", "b"}}
		if over != "" {
			request.TRange = strings.Split(over, ",")
		}
		curves := must(algebra.Prepare(t.Context(), must(parser.Read(t.Context(), request, parser.Limits{}))(t).Formula))(t)
		positive := algebra.Interval{Min: &algebra.Value{}}
		var degrees []int
		for _, boundary := range must(curves.Map(t.Context(), algebra.MapOptions{Within: [2]algebra.Interval{positive, positive}}))(t).Boundaries {
			degree := 0
			for _, term := range boundary.Equation {
				degree = max(degree, term.A+term.B)
			}
			degrees = append(degrees, degree)
		}
		if slices.Sort(degrees); !slices.Equal(degrees, want) {
			t.Errorf("%q: the boundaries have the degrees %v, want %v", over, degrees, want)
		}
	}
}

func TestOnlyAWholeCurveAdvisesTracing(t *testing.T) {
	for q, want := range map[question]bool{
		{curve: "offset([t, t^2], a)"}: true, {curve: "[t, sqrt(t+a)]"}: true, {curve: "[t, sqrt(t+a)]", over: "traced"}: false,
	} {
		f := q.prepare(t)
		if notes := must(f.Curves.Notes(f.ctx))(t); strings.Contains(strings.Join(notes, " "), "traced") != want {
			t.Errorf("%v has the notes %q", q, notes)
		}
	}
}

func TestAHugeBaseCurveIsRefused(t *testing.T) {
	if _, err := (question{curve: "offset([cos(t)+cos(60*t), sin(t)], a)"}).prepare(t).critical(); !errors.Is(err, algebra.ErrLimit) {
		t.Error(err)
	}
}

func TestPointsAreRefused(t *testing.T) {
	for _, curve := range []string{"offset([a, 1+0*t], 1)", "[sqrt(t^2)/t, a]"} {
		if _, err := (question{curve: curve, over: "traced"}).prepare(t).critical(); !errors.Is(err, algebra.ErrNotACurve) {
			t.Errorf("%s: %v", curve, err)
		}
	}
}
