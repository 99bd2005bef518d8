package algebra_test

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

var allEquations = flag.Bool("equations", false, "test every equation, also those of the large reference families")

func zeroSet(equation string) parser.Request {
	return parser.Request{Input: parser.Input{Equation: equation, Parameter: "a"}}
}

func allShapes(t testing.TB, curves *algebra.Curves) *algebra.Partition {
	return orFail(curves.Critical(t.Context(), algebra.Options{Shapes: true}))
}

func memberAt(t testing.TB, curves *algebra.Curves, at algebra.Number) *algebra.Shape {
	return orFail(curves.Shape(t.Context(), algebra.Value{Number: at}, algebra.Options{}))
}

func TestReferenceEquations(t *testing.T) {
	for _, c := range cases.Equations() {
		t.Run(c.Name, func(t *testing.T) {
			got := minimalSet(t, zeroSet(c.Equation))
			if len(got.Critical) != len(c.Critical) {
				t.Fatalf("%d values, want %d:\n%s", len(got.Critical), len(c.Critical), story(t, got))
			}
			codes, classes := map[int]string{}, map[string]int{}
			compare := func(shape *algebra.Shape, want cases.Member) {
				if want.Class == nil {
					return
				}
				if !reflect.DeepEqual(countsOf(shape), want.Counts) {
					t.Errorf("at %s%s: %+v, want %+v", want.Decimal, want.Sample, countsOf(shape), want.Counts)
				}
				code, seen := codes[*want.Class]
				if _, known := classes[shape.Code]; known != seen || seen && code != shape.Code {
					t.Errorf("at %s%s: the code does not fit class %d", want.Decimal, want.Sample, *want.Class)
				}
				codes[*want.Class], classes[shape.Code] = shape.Code, *want.Class
			}
			for i, want := range c.Critical {
				value := got.Critical[i]
				if !agrees(ratOf(digitsOf(t, value.Value, 30)), ratOf(want.Decimal)) || len(value.Events) == 0 ||
					len(value.Value.MinimalPolynomial()) != want.MinpolyDegree+1 || value.Degenerate != want.Degenerate {
					t.Fatalf("value %d is not %+v:\n%s", i, want, story(t, got))
				}
				compare(value.Shape, want)
			}
			for i, want := range c.Intervals {
				compare(got.Cells[i].Shape, want)
			}
		})
	}
}

func pointsOf(shape *algebra.Shape) (points []string) {
	for _, p := range shape.SingularPoints {
		points = append(points, fmt.Sprintf("%s %d %d at %.8g, %.8g", p.Kind, p.Multiplicity, p.RealBranches, p.X, p.Y))
	}
	return points
}

// The two engines share nothing but the code of a plane map.
func TestEquationShowsWhatUAndVDo(t *testing.T) {
	families := smallFamilies(rand.New(rand.NewPCG(*seed, 20)), *freshFamilies)
	if *allEquations {
		families = append(families, cases.Load("paper", "edge", "dense")...)
	}
	for _, c := range families {
		t.Run(c.Name, func(t *testing.T) {
			parametric, _ := readCurves(t, parser.Request{Input: parser.Input{U: c.U, V: c.V, Parameter: c.Parameter}})
			implicit := orFail(algebra.Prepare(t.Context(), algebra.Formula{Equation: orFail(parametric.Implicitize(t.Context()))}))
			want := allShapes(t, parametric)
			compare := func(at algebra.Number, want *algebra.Shape) {
				if got := memberAt(t, implicit, at); got.Code != want.Code || !slices.Equal(pointsOf(got), pointsOf(want)) {
					t.Errorf("at %s: %s %q, want %s %q", digitsOf(t, at, 8), got.Description, pointsOf(got), want.Description, pointsOf(want))
				}
			}
			for _, cell := range want.Cells {
				compare(cell.At.Number, cell.Shape)
			}
			const quickDegree = 6
			for _, value := range want.Critical {
				if !value.Degenerate && (*allEquations || len(value.Value.MinimalPolynomial()) <= quickDegree+1) {
					compare(value.Value, value.Shape)
				}
			}
		})
	}
}

// sparseEquation has tiny coefficients, and so many coincidences.
func sparseEquation(random *rand.Rand) string {
	polynomial := func(degree int) string {
		terms := []string{fmt.Sprintf("x^%d*y/7", random.IntN(degree))}
		for range 2 + random.IntN(4) {
			inX := random.IntN(degree + 1)
			terms = append(terms, fmt.Sprintf("(%d)*x^%d*y^%d*a^%d", []int{-2, -1, 1, 2, 3}[random.IntN(5)], inX, random.IntN(degree+1-inX), random.IntN(2)))
		}
		return "(" + strings.Join(terms, "+") + ")"
	}
	switch random.IntN(4) {
	case 0:
		return polynomial(2) + "*" + polynomial(2)
	case 1:
		return polynomial(2) + "^2+" + polynomial(1) + "^3"
	}
	return polynomial(4)
}

func smallEquations(random *rand.Rand) (equations []string) {
	for _, c := range cases.Equations() {
		if c.Name != "ellipse-offset" && c.Name != "polynomial-lemniscate" {
			equations = append(equations, c.Equation)
		}
	}
	for range *freshFamilies {
		equations = append(equations, sparseEquation(random))
	}
	return equations
}

func TestEquationsDoNotDependOnCoordinates(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 21))
	for _, equation := range smallEquations(random) {
		p, q, r, s := invertible(random)
		expectSame(t, equation, 3, map[string]string{
			"x": fmt.Sprintf("(%d)*x+(%d)*y+%d", p, q, random.IntN(3)), "y": fmt.Sprintf("(%d)*x+(%d)*y-%d", r, s, random.IntN(3)), "a": "a+3",
		})
	}
}

func expectSame(t *testing.T, equation string, shift float64, images map[string]string) {
	t.Helper()
	moved := replaced(equation, images)
	want, got := outcome(t, minimalSet(t, zeroSet(equation)), 0), outcome(t, minimalSet(t, zeroSet(moved)), shift)
	if !slices.Equal(got, want) {
		t.Errorf("%s has\n%q, but %s has\n%q", equation, want, moved, got)
	}
}

func TestEquationsTakeIrrationalCoordinates(t *testing.T) {
	for i, equation := range smallEquations(rand.New(rand.NewPCG(*seed, 23))) {
		switch {
		case i%6 == 0 || i%2 == 0 && *allEquations:
			expectSame(t, equation, 0, map[string]string{"x": "(x-sqrt(3)*y)/2", "y": "(sqrt(3)*x+y)/2"})
		case i%6 == 3 || *allEquations:
			expectSame(t, equation, math.Sqrt2, map[string]string{"x": "x+sqrt(2)", "a": "a+sqrt(2)"})
		}
	}
}

func TestShapeOfAnEquationIsConstantOnACell(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 22))
	for _, equation := range smallEquations(random) {
		curves, _ := readCurves(t, zeroSet(equation))
		partition := allShapes(t, curves)
		for i, cell := range partition.Cells {
			at := insideCell(t, random, partition, i)
			if shape := memberAt(t, curves, algebra.Rational(at)); shape.Code != cell.Shape.Code {
				t.Errorf("%s: %s at %s, but %s at %s", equation, shape.Description, at, cell.Shape.Description, cell.Sample)
			}
		}
		for _, value := range partition.Critical {
			if len(value.Events) == 0 {
				t.Errorf("%s: no event at %s", equation, digitsOf(t, value.Value, 8))
			}
		}
	}
}
