package strand

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/work"
)

const tolerance = 1e-4

func polyOf(coefficients ...float64) (p ball.Poly) {
	for _, c := range coefficients {
		p = append(p, ball.Fast.Float(c))
	}
	return p
}

func endAt(t, x, y float64) figure.End {
	return figure.End{T: ball.Fast.Float(t), Joint: &figure.Joint{X: ball.Fast.Float(x), Y: ball.Fast.Float(y), Singular: -1}}
}

var infinity = figure.End{Unbounded: true}

func squareFrame(x, y, half float64) Frame {
	pair := func(x, y float64) [2]*big.Float { return [2]*big.Float{big.NewFloat(x), big.NewFloat(y)} }
	return Frame{pair(x, y), pair(half, 0), pair(0, half)}
}

func TestAGuideHasTheSignsOfItsPolynomial(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	one := ball.Fast.Float(1)
	for round := range 60 {
		var f ball.Poly
		for range 3 + round%9 {
			f = append(f, ball.Fast.Float(random.NormFloat64()))
		}
		from, to := parameter{ball.Fast.Float(-2 * random.Float64()), one}, parameter{ball.Fast.Float(random.Float64()), one}
		switch round % 3 {
		case 1:
			from.den = ball.Ball{}
		case 2:
			to.den = ball.Fast.Float(0x1p-5)
		}
		g := newGuide(f, from, to, ball.Fast)
		for range 6 {
			middle := from.toward(to, 1)
			left, right := g.halves()
			want := f.At(middle.num.Quo(middle.den)).Rough(0) * math.Pow(middle.den.Rough(0), float64(len(f)-1))
			if got := right[0].Rough(0); math.Abs(got-want) > 1e-12*math.Abs(want) {
				t.Fatalf("round %d: the guide has %g where the form has %g", round, got, want)
			}
			if random.IntN(2) == 0 {
				g, to = left, middle
			} else {
				g, from = right, middle
			}
		}
	}
}

// Each kind of path gives the upper half of the unit circle, with infinite speed at the ends for two.
func TestEveryPathFollowsTheCircleAtEveryScale(t *testing.T) {
	left, right := endAt(-1, -1, 0), endAt(1, 1, 0)
	for name, path := range map[string]figure.Path{
		"rational": Rational(ball.Fast, polyOf(0, 2), polyOf(1, 0, -1), polyOf(1, 0, 1)),
		"root":     WithRoot(ball.Fast, Surd{Plain: polyOf(0, 1)}, Surd{Root: polyOf(1)}, Surd{Plain: polyOf(1)}, polyOf(1, 0, -1), 1),
		"equation": NewFibres(ball.Fast, []ball.Poly{polyOf(-1, 0, 1), polyOf(0), polyOf(1)}, ball.Ball{}).Sheet(1),
	} {
		set := NewSet([]figure.Strand{{Path: path, From: left, To: right}})
		outline := set.Outline(t.Context(), 0)
		if len(outline) < 180/12 || len(outline) > 100 {
			t.Errorf("%s: the outline has %d points", name, len(outline))
		}
		for _, f := range [][3]float64{{0, 0, 1.5}, {0.6, 0.8, 1e-6}, {1, 0, 1e-3}, {-1, 0, 1e-7}} {
			lines := set.Flatten(t.Context(), squareFrame(f[0], f[1], f[2]), tolerance)[0]
			if len(lines) != 1 || set.Blurred {
				t.Fatalf("%s in %v: %d lines, blurred %v", name, f, len(lines), set.Blurred)
			}
			for i, p := range lines[0][1:] {
				q := lines[0][i]
				radius := math.Hypot(f[0]+f[2]*(p[0]+q[0])/2, f[1]+f[2]*(p[1]+q[1])/2)
				if math.Abs(radius-1) > tolerance*f[2] {
					t.Fatalf("%s in %v: a line strays by %g", name, f, (radius-1)/f[2])
				}
			}
		}
	}
}

// y = ε²/((x − 0.3)² + ε²) is flat at every sample that halving would take.
func TestANarrowSpikeIsNotSteppedOver(t *testing.T) {
	const square = 0x1p-40
	bell := product(polyOf(-0.3, 1), polyOf(-0.3, 1))
	bell[0] = bell[0].Add(ball.Fast.Float(square))
	slanted := product(polyOf(0, 0, 0.25), bell).AddMul(ball.Fast.Float(square), padded(polyOf(1), 5))
	for name, path := range map[string]figure.Path{
		"rational": Rational(ball.Fast, product(polyOf(0, 1), bell), slanted, bell),
		"root":     WithRoot(ball.Fast, Surd{Root: product(polyOf(0, 1), bell)}, Surd{Root: slanted}, Surd{Root: bell}, polyOf(1, 0, 1), 1),
		"equation": NewFibres(ball.Fast, []ball.Poly{difference(nil, slanted), bell}, ball.Ball{}, bell).Sheet(0),
	} {
		lines := NewSet([]figure.Strand{{Path: path, From: infinity, To: infinity}}).Flatten(t.Context(), squareFrame(0, 0, 2), tolerance)[0]
		if !slices.ContainsFunc(slices.Concat(lines...), func(p XY) bool { return p.minus(XY{0.15, (1 + 0.09/4) / 2}).size() < 2*tolerance }) {
			t.Errorf("%s: no line reaches the top", name)
		}
	}
}

func TestAWayToInfinityReachesAFarFrame(t *testing.T) {
	set := NewSet([]figure.Strand{{Path: Rational(256, polyOf(0, 1), polyOf(0, 2), polyOf(1)), From: infinity, To: infinity}})
	for _, x := range []float64{1e20, -1e20} {
		if lines := set.Flatten(t.Context(), squareFrame(x, 2*x, 1e10), tolerance)[0]; len(lines) != 1 {
			t.Errorf("%d lines at x = %g", len(lines), x)
		}
	}
}

func TestAFrameBelowThePrecisionIsOwnedUpTo(t *testing.T) {
	set := NewSet([]figure.Strand{{Path: Rational(ball.Fast, polyOf(0, 1), polyOf(1, 0, 1), polyOf(1)), From: infinity, To: infinity}})
	if set.Flatten(t.Context(), squareFrame(1, 2, 1e-40), tolerance); !set.Blurred {
		t.Error("the set does not say that it is blurred")
	}
}

func TestTheSamplesAreLimited(t *testing.T) {
	set := NewSet([]figure.Strand{{Path: Rational(ball.Fast, polyOf(0, 1), polyOf(0, 0, 1), polyOf(1)), From: infinity, To: infinity}})
	set.samples = mostSamples - 5
	var err error
	func() {
		defer work.Recover(&err)
		set.Outline(t.Context(), 0)
	}()
	if !errors.Is(err, work.ErrLimit) {
		t.Errorf("past the limit: %v", err)
	}
}
