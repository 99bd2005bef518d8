package picture_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/testkit/cases"
	"famcrit/protocol/internal/picture"
)

func exits(v picture.View) (count int) {
	for _, line := range v.Polylines {
		for _, end := range []picture.XY{line[0], line[len(line)-1]} {
			if onBorder(v, end) {
				count++
			}
		}
	}
	return count
}

// pieces counts the components of a view. Lines meet only at its marks.
func pieces(v picture.View) int {
	var groups [][]picture.XY
	for _, p := range v.Points {
		groups = append(groups, []picture.XY{{p.X, p.Y}})
	}
	isNear := func(p, q picture.XY) bool {
		return math.Abs(p[0]-q[0]) <= 3e-6*(v.Window.X[1]-v.Window.X[0]) && math.Abs(p[1]-q[1]) <= 3e-6*(v.Window.Y[1]-v.Window.Y[0])
	}
	for _, line := range v.Polylines {
		var marks []picture.XY
		groups = slices.DeleteFunc(groups, func(group []picture.XY) bool {
			meets := slices.ContainsFunc(group, func(p picture.XY) bool {
				return slices.ContainsFunc(line, func(q picture.XY) bool { return isNear(p, q) })
			})
			if meets {
				marks = append(marks, group...)
			}
			return meets
		})
		groups = append(groups, marks)
	}
	return len(groups)
}

func TestEveryPanelOfAnEquationMatchesItsReferenceShape(t *testing.T) {
	for _, c := range cases.Equations() {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			panels := plotOf(t, object{"equation": c.Equation, "parameter": c.Parameter, "format": "data"}).Panels
			if want := 2*len(c.Critical) + 1; len(panels) != want {
				t.Fatalf("%d panels, want %d", len(panels), want)
			}
			for i, p := range panels {
				checkPanel(t, p)
				want := c.Intervals[i/2]
				if p.Critical {
					want = c.Critical[i/2]
				}
				if want.Regions == 0 || want.Degenerate {
					continue
				}
				if len(p.Points) != len(want.Singular) || exits(p.View) != want.Ends || len(p.Insets) == 0 && pieces(p.View) != want.Components {
					t.Errorf("%s: %d marks, %d exits and %d pieces for %+v", p.Label, len(p.Points), exits(p.View), pieces(p.View), want.Counts)
				}
			}
		})
	}
}

// A grid of signs is the slow and obvious way to draw an equation. Wherever the sign changes a line must pass.
func TestAnEquationIsDrawnWhereItsSignChanges(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for round := range 12 {
		var terms [][3]int
		text := "0"
		for degree, i := 3+round%4, 0; i <= degree; i++ {
			for j := range degree - i + 1 {
				terms = append(terms, [3]int{random.IntN(41) - 20, i, j})
				text += fmt.Sprintf(" + (%d)*x^%d*y^%d", terms[len(terms)-1][0], i, j)
			}
		}
		v := plotOf(t, object{"curve": text + " = 0", "format": "data"}).Panels[0].View
		const steps = 60
		width, height := (v.Window.X[1]-v.Window.X[0])/steps, (v.Window.Y[1]-v.Window.Y[0])/steps
		isPositive := func(row int, x float64) bool {
			sum := 0.0
			for _, term := range terms {
				sum += float64(term[0]) * math.Pow(x, float64(term[1])) * math.Pow(v.Window.Y[0]+(float64(row)+0.5)*height, float64(term[2]))
			}
			return sum > 0
		}
		for row := range steps {
			y := v.Window.Y[0] + (float64(row)+0.5)*height
			for column := range steps {
				low, high := v.Window.X[0]+float64(column)*width, v.Window.X[0]+float64(column+1)*width
				if isPositive(row, low) == isPositive(row, high) {
					continue
				}
				for range 30 {
					if middle := (low + high) / 2; isPositive(row, middle) == isPositive(row, low) {
						low = middle
					} else {
						high = middle
					}
				}
				if d := picture.DistanceIn(v, picture.XY{low, y}); d > 1.02*picture.Tolerance {
					t.Fatalf("%s: the point (%g, %g) is %g from the drawing", text, low, y, d)
				}
			}
		}
	}
}

func TestATinyOvalGetsAnInset(t *testing.T) {
	p := plotOf(t, object{"curve": "y^2 = x^3 - x^2 - 384*x - 2772", "format": "data"}).Panels[0]
	if len(p.Insets) != 1 || len(p.Polylines) != 2 || p.Crowded {
		t.Fatalf("%d insets, %d lines, crowded %v", len(p.Insets), len(p.Polylines), p.Crowded)
	}
	if inset := p.Insets[0]; math.Abs(inset.Anchor[0]+11) > 0.1 || len(inset.Polylines) != 1 || exits(inset.View) != 0 {
		t.Errorf("the inset at %v has %d lines and %d exits", inset.Anchor, len(inset.Polylines), exits(inset.View))
	}
}

func TestBranchesThatPassForOnePartInAnInset(t *testing.T) {
	for _, curve := range []string{"(x^2 + y^2 - 1)*(x^2 + y^2 - 1 - 1e-20) = 0", "(y - x^2)*(y - x^2 - 1e-6) = 0", "(x + y)*(x + y - 1e-9)*(x^2 + y^2 - 4*x + 3) = 0"} {
		p := plotOf(t, object{"curve": curve, "format": "data"}).Panels[0]
		if len(p.Insets) != 1 || len(p.Insets[0].Polylines) != 2 {
			t.Fatalf("%s: the insets are %+v", curve, p.Insets)
		}
		first, second := p.Insets[0].View, p.Insets[0].Polylines[1]
		if first.Polylines = first.Polylines[:1]; picture.DistanceIn(first, second[0]) < 0.03 {
			t.Errorf("%s: the inset does not part the branches", curve)
		}
	}
}

func TestAnEmptyMemberSaysSo(t *testing.T) {
	params := object{"curve": "x^2 + y^2 = a", "parameter": "a", "at": "-1"}
	if sheet := plotOf(t, params).Content; !strings.Contains(sheet, `fill="#666">no real points<`) || strings.Contains(sheet, "<path") {
		t.Errorf("the sheet is %s", sheet)
	}
	params["format"] = "data"
	if p := plotOf(t, params).Panels[0]; !p.Defined || p.Polylines == nil || len(p.Polylines)+len(p.Points) > 0 {
		t.Errorf("the panel is %+v", p)
	}
}
