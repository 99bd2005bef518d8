package rational_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"famcrit/algebra"
	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/rational"
	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

func answer(t *testing.T, c cases.Case) (lines []string) {
	parsed, err := parser.Parse(t.Context(), parser.Input{U: c.U, V: c.V, Parameter: c.Parameter}, parser.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	family, err := algebra.NewFamily(t.Context(), parsed.U, parsed.V)
	if err != nil {
		t.Fatal(err)
	}
	partition, err := family.Critical(t.Context(), algebra.Options{Shapes: true})
	if err != nil {
		t.Fatal(err)
	}
	for _, value := range partition.Critical {
		lines = append(lines, fmt.Sprint(value.Events))
		if value.Shape != nil {
			lines = append(lines, value.Shape.Code, value.Shape.Description)
			for _, p := range value.Shape.SingularPoints {
				lines = append(lines, fmt.Sprintf("%s %.13g %.13g", p.Kind, p.X, p.Y))
			}
		}
	}
	return lines
}

// Arithmetic in Q(α) is the slow and obvious way to know which roots collide.
func TestEveryRouteGivesTheSameShapes(t *testing.T) {
	families := slices.Concat(cases.Load("edge", "sparse"), cases.Load("paper")[:5], cases.Load("dense")[:1])
	families = append(families,
		cases.Case{Name: "epitrochoid", U: "5*cos(t)-a*cos(5*t)", V: "5*sin(t)-a*sin(5*t)", Parameter: "a"},
		cases.Case{Name: "mirror", U: "(3*t^6-a*t^4+(2+a)*t^2-5)/(t^6+a*t^2+2)", V: "(a*t^5-3*t^3+(a-4)*t)/(t^6+a*t^2+2)", Parameter: "a"})
	var want [][]string
	for _, c := range families {
		want = append(want, answer(t, c))
	}
	for _, route := range []struct {
		name        string
		fieldDegree int
		bits        float64
		precision   ball.Precision
		splitDegree int
		nodalDegree int
	}{
		{"always in the number field", math.MaxInt, 0, ball.Fast, math.MaxInt, math.MaxInt},
		{"by geometry wherever it applies", 0, 0, ball.Fast, 2, 4},
		{"with wide balls", 2, 0.1, 160, 16, 6},
	} {
		t.Run(route.name, func(t *testing.T) {
			rational.Force(t, route.fieldDegree, route.bits, route.precision, route.splitDegree, route.nodalDegree)
			for i, c := range families {
				if got := answer(t, c); !slices.Equal(got, want[i]) {
					t.Errorf("%s:\n%q, want\n%q", c.Name, got, want[i])
				}
			}
		})
	}
}
