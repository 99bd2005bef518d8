package algebra_test

import (
	"errors"
	"math"
	"math/big"
	"testing"

	"famcrit/algebra"
	"famcrit/parser"
)

func drawingOf(t *testing.T, curve string) *algebra.Drawing {
	curves, _ := readCurves(t, parser.Request{Curve: curve})
	return orFail(curves.Trace(t.Context(), algebra.Value{}, algebra.Options{})).Drawing
}

func TestEveryEngineJoinsItsStrandsAtANode(t *testing.T) {
	for _, curve := range []string{"[t^2 - 1, t^3 - t]", "y^2 = x^3 + x^2", "[t, t*sqrt(t + 1)]"} {
		atInfinity, atNode, meeting := 0, 0, map[int]int{}
		for _, s := range orFail(drawingOf(t, curve).Outline(t.Context())) {
			for i, end := range []algebra.StrandEnd{s.From, s.To} {
				switch point := s.Points[i*(len(s.Points)-1)]; {
				case end.Joint < 0 && point.X == nil:
					atInfinity++
				case end.Singular == 0 && point.X.Sign() == 0 && point.Y.Sign() == 0:
					atNode++
				default:
					meeting[end.Joint]++
				}
			}
		}
		for joint, ends := range meeting {
			if ends != 2 {
				t.Errorf("%s: %d ends meet at the plain joint %d", curve, ends, joint)
			}
		}
		if atInfinity != 2 || atNode != 4 {
			t.Errorf("%s: %d ends at infinity and %d at the node", curve, atInfinity, atNode)
		}
	}
}

func TestLinesRefuseABadFrame(t *testing.T) {
	point := func(x, y float64) algebra.Point { return algebra.Point{X: big.NewFloat(x), Y: big.NewFloat(y)} }
	drawing, good := drawingOf(t, "[t, t^2]"), algebra.Frame{Centre: point(0, 0), Right: point(1, 0), Up: point(0, 1)}
	for name, test := range map[string]struct {
		frame     algebra.Frame
		tolerance float64
	}{
		"no points":    {algebra.Frame{}, 0.01},
		"a zero axis":  {algebra.Frame{Centre: good.Centre, Right: good.Centre, Up: good.Up}, 0.01},
		"at infinity":  {algebra.Frame{Centre: point(math.Inf(1), 0), Right: good.Right, Up: good.Up}, 0.01},
		"no tolerance": {good, 0},
		"not a number": {good, math.NaN()},
	} {
		if _, err := drawing.Lines(t.Context(), test.frame, test.tolerance); !errors.Is(err, algebra.ErrArgument) {
			t.Errorf("%s: %v", name, err)
		}
	}
}
