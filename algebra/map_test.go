package algebra_test

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

// mapCases adds other kinds of family to the reference maps. They were derived by reasoning.
func mapCases() []cases.Map {
	return append(cases.Maps(),
		cases.Map{Name: "no walls", Curve: "[t + a, t^2 + b]", Regions: 1},
		cases.Map{Name: "an isolated unstable point is no boundary", Curve: "[t^2, t^3 - (a^2 + b^2)*t]", Regions: 1},
		cases.Map{Name: "a wall between equal shapes", Curve: "[t^2, t^3 - (a - b^2)^2*t]", Regions: 2, Boundaries: []string{"a - b^2"}},
		cases.Map{Name: "improper", Curve: "[cos(t)^2, cos(t)^3 - a*b*cos(t)]", Regions: 4, Boundaries: []string{"a", "b"}},
		cases.Map{Name: "irrational", Curve: "[t^2, t^3 - (a - sqrt(2)*b)*t]", Regions: 2, Boundaries: []string{"a^2 - 2*b^2"}},
		cases.Map{Name: "undefined on a line", Curve: "[t/(a - b), t^2]", Regions: 2, Boundaries: []string{"a - b"}},
		cases.Map{Name: "conics", Curve: "a*x^2 + b*y^2 = 1", Regions: 4, Boundaries: []string{"a", "b"}},
	)
}

func mapOf(t testing.TB, c cases.Map, options algebra.MapOptions) *algebra.Map {
	curves, _ := readCurves(t, parser.Request{Curve: c.Curve, Parameters: []string{"a", "b"}, Inflections: c.Inflections})
	return orFail(curves.Map(t.Context(), options))
}

// normalized writes a polynomial in a and b without its scale.
func normalized(sum algebra.Sum) string {
	terms := map[string]*big.Rat{}
	first := slices.MaxFunc(sum, func(p, q algebra.Monomial) int { return slices.Compare([]int{p.A, p.B}, []int{q.A, q.B}) })
	for _, term := range sum {
		terms[fmt.Sprint(term.A, term.B)] = new(big.Rat).SetFrac(term.Coefficient, first.Coefficient)
	}
	return fmt.Sprint(terms)
}

func TestMapsMatchTheReference(t *testing.T) {
	for _, c := range mapCases() {
		t.Run(c.Name, func(t *testing.T) {
			m := mapOf(t, c, algebra.MapOptions{})
			var got, want []string
			for _, boundary := range m.Boundaries {
				if got = append(got, normalized(boundary.Equation)); len(boundary.Events) == 0 || len(boundary.Between) == 0 {
					t.Errorf("a boundary has the events %v and parts %v", boundary.Events, boundary.Between)
				}
			}
			for _, text := range c.Boundaries {
				_, reading := readCurves(t, parser.Request{Curve: "[t, " + text + "]", Parameters: []string{"a", "b"}})
				want = append(want, normalized(reading.Formula.V.Numerator))
			}
			slices.Sort(got)
			if slices.Sort(want); len(m.Regions) != c.Regions || !slices.Equal(got, want) {
				t.Errorf("%d regions and the boundaries %v, want %d and %v", len(m.Regions), got, c.Regions, want)
			}
		})
	}
}

func TestARectangleCutsRegionsApart(t *testing.T) {
	end := func(r string) *algebra.Value { return &algebra.Value{Number: algebra.Rational(ratOf(r))} }
	root := &algebra.Value{Number: rootOfInteger(t, 2, 2)}
	for _, c := range []struct {
		a, b             algebra.Interval
		regions, borders int
	}{
		{algebra.Interval{}, algebra.Interval{}, 2, 1},
		{algebra.Interval{Min: end("-1/2"), Max: end("1/2")}, algebra.Interval{}, 3, 1},
		{algebra.Interval{Min: end("1")}, algebra.Interval{Max: root}, 1, 0},
		{algebra.Interval{Min: end("0"), Max: root}, algebra.Interval{Min: end("0"), Max: root}, 2, 1},
	} {
		m := mapOf(t, cases.Map{Curve: "[t^2, t^3 - (a^2 + b^2 - 1)*t]"}, algebra.MapOptions{Within: [2]algebra.Interval{c.a, c.b}})
		if len(m.Regions) != c.regions || len(m.Boundaries) != c.borders {
			t.Errorf("%+v has %d regions and %d boundaries", c, len(m.Regions), len(m.Boundaries))
		}
	}
}

// meeting is where a line crosses a drawn wall.
type meeting struct {
	at            float64
	before, after int
}

// meetings returns, ascending in a, those of the line b = slope·a + height within |a|, |b| < reach.
func meetings(t *testing.T, m *algebra.Map, slope, height, reach float64) (found []meeting) {
	drawing, banks, err := m.Drawing(t.Context(), 15)
	zero, size := new(big.Float), big.NewFloat(reach)
	frame := algebra.Frame{Centre: algebra.Point{X: zero, Y: zero}, Right: algebra.Point{X: size, Y: zero}, Up: algebra.Point{X: zero, Y: size}}
	for strand, lines := range orFail(orFail(drawing, err).Lines(t.Context(), frame, 1e-7)) {
		for _, line := range lines {
			above := func(i int) float64 { return line[i][1] - slope*line[i][0] - height/reach }
			for i := 1; i < len(line); i++ {
				at := reach * (line[i-1][0] + (line[i][0]-line[i-1][0])*above(i-1)/(above(i-1)-above(i)))
				switch bank := banks[strand]; {
				case (above(i-1) < 0) == (above(i) < 0) || math.Abs(at) > reach/2:
				case above(i) > above(i-1):
					found = append(found, meeting{at, bank.Left, bank.Right})
				default:
					found = append(found, meeting{at, bank.Right, bank.Left})
				}
			}
		}
	}
	slices.SortFunc(found, func(p, q meeting) int { return int(math.Copysign(1, p.at-q.at)) })
	return found
}

// randomMap is of any kind that is quick, and has tiny coefficients.
func randomMap(random *rand.Rand) cases.Map {
	sum := func(count int, monomials ...string) (text string) {
		for range count {
			text += fmt.Sprintf("%+d*%s*%s", []int{-2, -1, 1, 2}[random.IntN(4)], []string{"1", "a", "b"}[random.IntN(3)], monomials[random.IntN(len(monomials))])
		}
		return text
	}
	inT, inXY := []string{"1", "t", "t^2", "t^3"}, []string{"1", "x", "y", "x*y", "x^2", "y^2", "x^2*y"}
	switch kind := random.IntN(5); kind {
	case 0:
		return cases.Map{Curve: "x^3 + 3*y^2" + sum(3, inXY...) + " = 0"}
	case 1:
		return cases.Map{Curve: "[t^2" + sum(1, inT[:2]...) + ", t^4/3" + sum(3, inT...) + "]", Inflections: true}
	case 2:
		return cases.Map{Curve: fmt.Sprintf("[(t^2/3%s)/(%s), (t/3%s)/(%[2]s)]", sum(2, inT...), "1/3 + t^3/3"+sum(1, inT...), sum(1, inT...))}
	case 3:
		return cases.Map{Curve: fmt.Sprintf("bezier([[0, 0], [3%s, 1], [1, 3%s], [3%s, 0]])", sum(1, "1"), sum(1, "1"), sum(1, "1"))}
	}
	return cases.Map{Curve: "polar(1/3" + sum(2, "1", "cos(t)", "sin(t)") + ")"}
}

func TestALineMeetsWhatTheMapShows(t *testing.T) {
	const reach = 16
	random := rand.New(rand.NewPCG(*seed, 12))
	all := mapCases()
	for range *freshFamilies / 2 {
		all = append(all, randomMap(random))
	}
	for _, c := range all {
		m := mapOf(t, c, algebra.MapOptions{})
		for range 3 {
			// Such a line is unlikely to pass through a corner of the map.
			slope, height := 2*random.IntN(101)-101, 2*random.IntN(300)-301
			line := replaced(c.Curve, map[string]string{"b": fmt.Sprintf("%d*a/102 + %d/106", slope, height)})
			partition := minimalSet(t, parser.Request{Curve: line, Inflections: c.Inflections})
			want := meetings(t, m, float64(slope)/102, float64(height)/106, reach)
			same := func(cell, region int) bool {
				p, q := partition.Cells[cell].Shape, m.Regions[region].Shape
				return p.Code == q.Code && len(p.Inflections) == len(q.Inflections)
			}
			for i, value := range partition.Critical {
				switch at := nearValue(t, value.At); {
				case math.Abs(at) > reach/2:
				case len(want) == 0 || math.Abs(at-want[0].at) > 1e-3 || !same(i, want[0].before) || !same(i+1, want[0].after):
					t.Fatalf("%s, a line through %s, changes at %v, where the map has %v", line, c.Curve, at, want)
				default:
					want = want[1:]
				}
			}
			if len(want) > 0 {
				t.Errorf("%s does not change at %v", line, want)
			}
		}
	}
}

func BenchmarkMap(b *testing.B) {
	for _, c := range append(cases.Maps(), cases.Map{Name: "ellipse-offset", Curve: "offset([a*cos(t), sin(t)], b)"}) {
		b.Run(c.Name, func(b *testing.B) {
			for b.Loop() {
				mapOf(b, c, algebra.MapOptions{})
			}
		})
	}
}
