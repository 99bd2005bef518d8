package equation_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/algebra/internal/equation"
	"famcrit/parser"
)

func formulaOf(t testing.TB, text string) algebra.Formula {
	t.Helper()
	reading, err := parser.Read(t.Context(), parser.Request{Input: parser.Input{Equation: text, Parameter: "a"}}, parser.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return reading.Formula
}

func answer(t testing.TB, formula algebra.Formula) *algebra.Partition {
	t.Helper()
	curves, err := algebra.Prepare(t.Context(), formula)
	if err != nil {
		t.Fatal(err)
	}
	partition, err := curves.Critical(t.Context(), algebra.Options{Shapes: true})
	if err != nil {
		t.Fatal(err)
	}
	return partition
}

// changes lists each critical value with its events.
func changes(t testing.TB, p *algebra.Partition) (lines []string) {
	for _, value := range p.Critical {
		decimal, err := parser.FormatNumber(t.Context(), value.Value, 6)
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, fmt.Sprint(decimal, " ", value.Events))
	}
	return lines
}

func points(shape *algebra.Shape) (lines []string) {
	for _, p := range shape.SingularPoints {
		lines = append(lines, fmt.Sprintf("%s %d/%d at %.6g, %.6g", p.Kind, p.Multiplicity, p.RealBranches, p.X, p.Y))
	}
	return lines
}

// everything lists all that an answer says.
func everything(t testing.TB, p *algebra.Partition) []string {
	lines := changes(t, p)
	for _, cell := range p.Cells {
		lines = append(lines, cell.Shape.Code)
	}
	for _, value := range p.Critical {
		if value.Shape != nil {
			lines = append(append(lines, value.Shape.Code), points(value.Shape)...)
		}
	}
	return lines
}

func TestSingularPoints(t *testing.T) {
	for text, want := range map[string]string{
		"y^2 = x^2 + x^3":                     "node 2/2 at 0, 0",
		"x^2 = (y - 1)^3":                     "cusp 2/1 at 0, 1",
		"(y - x^2)^2 = x^5":                   "higher cusp 2/1 at 0, 0",
		"y^2 = x^8":                           "tacnode 2/2 at 0, 0",
		"y^2 + (x - 2)^4":                     "isolated point 2/0 at 2, 0",
		"y^3 = x^4":                           "triple point 3/1 at 0, 0",
		"x*(x^2 + y^2)":                       "triple point 3/1 at 0, 0",
		"x^4 + (y - 3)^4":                     "isolated point 4/0 at 0, 3",
		"(x^2 + y^2)^3 = 4*x^2*y^2":           "quadruple point 4/4 at 0, 0",
		"x*y*(x - y)*(x + y)*(13*x - 5*y)":    "multiple point 5/5 at 0, 0",
		"(x^2 - 2)*(y - x)*(y + x^3 - 3*x)^2": "triple point 3/3 at -1.41421, -1.41421; node 2/2 at 0, 0; triple point 3/3 at 1.41421, 1.41421",
		// A third branch passes very near a tacnode, and two nodes are very near one.
		"(y^2 - x^4)*(y - 10^-40)": "node 2/2 at -1e-20, 1e-40; tacnode 2/2 at 0, 0; node 2/2 at 1e-20, 1e-40",
		"y^2 = (x^2 - 10^-60)^2":   "node 2/2 at -1e-30, 0; node 2/2 at 1e-30, 0",
		"y^2 = x^2*(x - 10^-400)":  "isolated point 2/0 at 0, 0",
		"y^2 = x^3 + 10^-90":       "",
		"(x - 10^200)*(y + 10^90)": "node 2/2 at 1e+200, -1e+90",
	} {
		if got := strings.Join(points(answer(t, formulaOf(t, text)).Cells[0].Shape), "; "); got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}

func TestCoordinatesHaveAllTheirDigits(t *testing.T) {
	const digits = 700
	for _, text := range []string{"y^2 = x*(3*x - 1)^2", "y^3 = (3*x - 1)^4", "y*(3*x - 1)", "y^4 + (3*x - 1)^2*(1 + y^2 + x^2)"} {
		curves, err := algebra.Prepare(t.Context(), formulaOf(t, text))
		if err != nil {
			t.Fatal(err)
		}
		shape, err := curves.Shape(t.Context(), algebra.Value{}, algebra.Options{Digits: digits})
		if err != nil {
			t.Fatal(err)
		}
		if p := shape.SingularPoints[0]; p.X.Text('f', digits) != "0."+strings.Repeat("3", digits) || p.Y.Sign() != 0 {
			t.Errorf("%s: the point is %v", text, p)
		}
	}
}

func TestEvents(t *testing.T) {
	for text, want := range map[string]string{
		"x^2 + y^2 = a":                     "0 [isolated_point]",
		"x*y = a":                           "0 [node]",
		"y^2 = x^3 + a":                     "0 [cusp]",
		"y^2 = x^3 + a*x^2":                 "0 [cusp]",
		"(y - x^2)*(y - a)":                 "0 [tangency]",
		"x*y*(x + y - a)":                   "0 [triple_point]",
		"y^2 = x^5 + a*x^3":                 "0 [higher_singularity]",
		"x^2 + a*y^2 + 2*y = 1":             "-1 [node]; 0 [poles_collide]",
		"x + x^2*y = a":                     "0 [singular_point_at_infinity]",
		"y*(y + a*x - 1)":                   "0 [poles_collide singular_point_at_infinity]",
		"a*x^2 + y = 1":                     "0 [degenerate]",
		"(y + 2 - a*x^2)*(y + x^2)":         "-1 [singular_point_at_infinity]; 0 [degenerate]",
		"(x^2 + y^2 - 2)*(x^2 + y^2 - a^2)": "-1.41421 [degenerate]; 0 [isolated_point]; 1.41421 [degenerate]",
		// At 0 the circles touch at infinity, but not at a real point.
		"(x^2+y^2-9)*((x-a)^2+y^2-a^2)*(x-7)": "-1.5 [tangency]; 0 [isolated_point]; 1.5 [tangency]; 3.5 [tangency]",
	} {
		if got := strings.Join(changes(t, answer(t, formulaOf(t, text))), "; "); got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}

// denseEquation is linear in the parameter, with coefficients up to the given size.
func denseEquation(degree, size int, seed uint64) string {
	random := rand.New(rand.NewPCG(seed, uint64(degree)))
	var terms []string
	for i := range degree + 1 {
		for j := range degree + 1 - i {
			terms = append(terms, fmt.Sprintf("(%d+(%d)*a)*x^%d*y^%d", random.IntN(2*size+1)-size, random.IntN(2*size+1)-size, i, j))
		}
	}
	return strings.Join(terms, "+")
}

func TestAllRoutesAgree(t *testing.T) {
	texts := []string{"x^3 + y^3 + 1 + a*x*y", "x^4 + y^4 + a*x*y = 1", "(x^2+y-11)^2 + (x+y^2-7)^2 = a", "x^5 + y^5 - a^2*x*y + a*x = 1"}
	for seed := range uint64(8) {
		texts = append(texts, denseEquation(3+int(seed%2), 1+int(seed), seed))
	}
	for _, text := range texts {
		formula := formulaOf(t, text)
		want := everything(t, answer(t, formula))
		for name, force := range equation.Routes {
			t.Run(name, func(t *testing.T) {
				force(t)
				if got := everything(t, answer(t, formula)); !slices.Equal(got, want) {
					t.Errorf("%s:\n%q, want\n%q", text, got, want)
				}
			})
		}
	}
}

func TestTooLargeAnEquationIsRefused(t *testing.T) {
	ctx := algebra.WithMemoryLimit(t.Context(), 1<<30)
	for _, text := range []string{"x^400 + y^400 + a*x*y = 1", "x^400 + y^400 = 1", "x^90*y^90 + a*x = 1"} {
		curves, err := algebra.Prepare(ctx, formulaOf(t, text))
		if err == nil {
			_, err = curves.Critical(ctx, algebra.Options{Shapes: true})
		}
		if !errors.Is(err, algebra.ErrLimit) {
			t.Errorf("%s: %v", text, err)
		}
	}
}

func BenchmarkDense(b *testing.B) {
	for _, degree := range []int{4, 6, 8} {
		formula := formulaOf(b, denseEquation(degree, 99, 1))
		b.Run(fmt.Sprint(degree), func(b *testing.B) {
			for b.Loop() {
				answer(b, formula)
			}
		})
	}
}
