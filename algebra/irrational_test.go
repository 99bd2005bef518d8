package algebra_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

func turned(u, v, angle string) string {
	return fmt.Sprintf("[cos(%[3]s)*(%[1]s) - sin(%[3]s)*(%[2]s), sin(%[3]s)*(%[1]s) + cos(%[3]s)*(%[2]s)]", u, v, angle)
}

func TestIrrationalChangesOfCoordinatesKeepTheAnswer(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 11))
	families := smallFamilies(random, *freshFamilies/4)
	random.Shuffle(len(families), func(i, j int) { families[i], families[j] = families[j], families[i] })
	for _, c := range families[:min(len(families), *freshFamilies+15)] {
		c = substituted(c, c.Parameter, "a")
		angle, pair := []string{"pi/6", "pi/4"}[random.IntN(2)], "["+c.U+", "+c.V+"]"
		request := parser.Request{Traced: random.IntN(3) == 0, Inflections: random.IntN(4) == 0}
		answer := func(curve string, shift float64) []string {
			request.Curve = curve
			return outcome(t, minimalSet(t, request), shift)
		}
		t.Run(c.Name, func(t *testing.T) {
			want := answer(pair, 0)
			for name, got := range map[string][]string{
				"turning":          answer(turned(c.U, c.V, angle), 0),
				"a shift of λ":     answer(replaced(pair, map[string]string{"a": "a + sqrt(2)"}), math.Sqrt2),
				"a shift of t too": answer(replaced(pair, map[string]string{"t": "t - sqrt(3)"}), 0),
			} {
				if !slices.Equal(got, want) {
					t.Errorf("%s of %+v changes\n%q into\n%q", name, request, want, got)
				}
			}
		})
	}
}

func TestIrrationalChangesOfAnEquationKeepTheAnswer(t *testing.T) {
	for i, c := range cases.Equations()[:20] {
		cos, sin := []string{"sqrt(3)/2", "sqrt(2)/2"}[i%2], []string{"1/2", "sqrt(2)/2"}[i%2]
		answer := func(by map[string]string, shift float64) []string {
			return outcome(t, minimalSet(t, parser.Request{Curve: replaced(c.Equation, by)}), shift)
		}
		want := answer(nil, 0)
		for name, got := range map[string][]string{
			"turning":      answer(map[string]string{"x": cos + "*x - " + sin + "*y", "y": sin + "*x + " + cos + "*y"}, 0),
			"a shift of λ": answer(map[string]string{"a": "a + sqrt(2)"}, math.Sqrt2),
		} {
			if !slices.Equal(got, want) {
				t.Errorf("%s of %s changes\n%q into\n%q", name, c.Name, want, got)
			}
		}
	}
}

func TestConjugateConstantsGiveTheirOwnAnswers(t *testing.T) {
	for _, curve := range []string{"[t^2, t^3 - (a^2 - c)*t]", "y^2 = x^3 + (a^2 - c)*x^2"} {
		for constant, want := range map[string][]float64{"sqrt(2)": {-math.Pow(2, 0.25), math.Pow(2, 0.25)}, "-sqrt(2)": nil} {
			var got []float64
			for _, value := range minimalSet(t, parser.Request{Curve: replaced(curve, map[string]string{"c": constant})}).Critical {
				got = append(got, nearValue(t, value.At))
			}
			if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-14 }) {
				t.Errorf("%s with c = %s has the values %v", curve, constant, got)
			}
		}
	}
}

func TestAnAngleCoversOnePeriodWithItsEnd(t *testing.T) {
	for curve, want := range map[string]string{
		"[sin(2*t + a), sin(t)]":                   "[-1/2 1/2] false",
		"[t^2, t^3 - (1 + cos(a))*t]":              "[1] true",
		"[t^2, t^3 - sin(a)*t]":                    "[0 1] true",
		"[t^2, t^3 - (1 + 2*cos(2*a))*t]":          "[-1/3 1/3] false",
		"x^2 + y^2*cos(a) = 1":                     "[-1/2 1/2] false",
		"[t^2, t^3 - (sqrt(2) - 2*sin(a))*t]":      "[1/4 3/4] false",
		"[t^2 + sin(a), t^3 - (2 + cos(a))*t]":     "[] false",
		"[t^2/(1 + cos(a)), t^3 - (2 + cos(a))*t]": "[1] true",
	} {
		partition := minimalSet(t, parser.Request{Curve: curve})
		var multiples []string
		for _, value := range partition.Critical {
			multiple, _ := value.At.MultipleOfPi(t.Context())
			multiples = append(multiples, multiple.RatString())
		}
		if got := fmt.Sprint(multiples, partition.Cells[len(partition.Cells)-1].Repeats); got != want {
			t.Errorf("%s has the multiples of π and the repeat %s, want %s", curve, got, want)
		}
	}
}
