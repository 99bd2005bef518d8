package algebra_test

import (
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

func equationOf(t testing.TB, family *algebra.Family) algebra.Polynomial {
	t.Helper()
	equation, err := family.Implicitize(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return equation
}

func parsedEquation(t testing.TB, text string) algebra.Polynomial {
	t.Helper()
	parsed, err := parser.Parse(t.Context(), parser.Input{Equation: text, Parameter: "a"}, parser.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	return parsed.Equation
}

func implicitPartitionOf(t testing.TB, equation algebra.Polynomial, options algebra.Options) (*algebra.Partition, error) {
	family, err := algebra.NewImplicitFamily(t.Context(), equation)
	if err != nil {
		return nil, err
	}
	return family.Critical(t.Context(), options)
}

func evaluate(p algebra.Polynomial, t, x, y, parameter *big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, term := range p {
		product := new(big.Rat).SetInt(term.Coefficient)
		for i, exponent := range []int{term.T, term.X, term.Y, term.Parameter} {
			for range exponent {
				product.Mul(product, []*big.Rat{t, x, y, parameter}[i])
			}
		}
		sum.Add(sum, product)
	}
	return sum
}

func TestImplicitize(t *testing.T) {
	text := parser.Names{Variable: "t", Parameter: "a", X: "x", Y: "y"}.Polynomial
	for _, c := range [][3]string{
		{"t^2", "t^3 - a*t", "y^2 - x*(x - a)^2"},
		{"(t^2 + 1)^2", "(t^2 + 1)^3 - a*(t^2 + 1)", "y^2 - x*(x - a)^2"},
		{"a*(1 - t^2)/(1 + t^2)", "2*a*t/(1 + t^2)", "x^2 + y^2 - a^2"},
		{"t/(a - 1)", "t^2/(2*a - 2)", "2*y - (a - 1)*x^2"},
		{"1/t", "a*t", "x*y - a"},
		{"a^2/2", "t^3", "2*x - a^2"},
		{"a*t^2", "0", "y"},
		{"a*t", "a*t + 1", "y - x - 1"},
	} {
		if got, want := text(equationOf(t, familyOf(t, c[0], c[1], "a"))), text(parsedEquation(t, c[2])); got != want {
			t.Errorf("(%s, %s): %s, want %s", c[0], c[1], got, want)
		}
	}
}

// An equation of the curve's degree that vanishes on it has no extraneous factor in x and y.
func TestEquationVanishesOnTheFamily(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 12))
	for _, c := range append(cases.Load("paper"), smallFamilies(random, *freshFamilies)...) {
		family := familyOf(t, c.U, c.V, c.Parameter)
		equation := equationOf(t, family)
		degree := 0
		for _, term := range equation {
			degree = max(degree, term.X+term.Y)
		}
		if degree != family.Degree() || c.ImplicitTerms > 0 && len(equation) != c.ImplicitTerms {
			t.Errorf("%s: degree %d with %d terms, want %d with %d", c.Name, degree, len(equation), family.Degree(), c.ImplicitTerms)
		}
		parsed, err := parser.Parse(t.Context(), parser.Input{U: c.U, V: c.V, Parameter: c.Parameter}, parser.Limits{})
		if err != nil {
			t.Fatal(err)
		}
		at, parameter := big.NewRat(1000+random.Int64N(1000), 1), big.NewRat(5000+random.Int64N(1000), 1)
		coordinate := func(f algebra.Fraction) *big.Rat {
			return new(big.Rat).Quo(evaluate(f.Numerator, at, nil, nil, parameter), evaluate(f.Denominator, at, nil, nil, parameter))
		}
		if evaluate(equation, nil, coordinate(parsed.U), coordinate(parsed.V), parameter).Sign() != 0 {
			t.Errorf("%s: the equation does not vanish at t = %v, λ = %v", c.Name, at, parameter)
		}
	}
}

// Which members are degenerate depends on u and v, which the equation has forgotten.
func TestReducedEquationContainsTheMinimalSet(t *testing.T) {
	for _, c := range smallFamilies(rand.New(rand.NewPCG(*seed, 13)), *freshFamilies) {
		family := familyOf(t, c.U, c.V, c.Parameter)
		partition, err := implicitPartitionOf(t, equationOf(t, family), algebra.Options{})
		if err != nil {
			t.Fatal(err)
		}
		minimal := slices.DeleteFunc(setOf(t, family, algebra.Minimal), func(value algebra.CriticalValue) bool { return value.Degenerate })
		if lost := missing(t, minimal, partition.Critical); len(lost) > 0 {
			t.Errorf("%s: misses %s", c.Name, valuesOf(t, lost))
		}
	}
}

func TestImplicitFamilies(t *testing.T) {
	for _, c := range []struct {
		equation, implicit, reduced string
		degree, notes               int
	}{
		{"(x^2 + y^2)^2 - 2*(x^2 - y^2) = a^4 - 1", "-1.41421 -1 0 1 1.41421", "-1 0 1", 4, 0},
		{"y^2 = x^3 + a*x + 1", "-1.88988", "-1.88988", 3, 0},
		{"x^2 + y^2 = 1", "", "", 2, 0},
		{"(a^2 - 2)*(x^2 + y^2 - a)", "-1.41421* 0 1.41421*", "-1.41421* 0 1.41421*", 2, 0},
		{"(x^2 + y^2 - a)^2*(x - 1)^3", "0 1 2", "0 1", 3, 1},
		{"x*y = a", "0", "0", 2, 0},
		// M has no x.
		{"y^2 = a - 1", "1*", "1*", 2, 0},
		{"x^2 = a - 1", "1*", "1*", 2, 0},
		{"a*x = 1", "0*", "0*", 1, 0},
		// The degree drops unseen by the discriminant.
		{"y = (a - 3)*x^2 + x", "3*", "3*", 2, 0},
		// The leading coefficient in y vanishes, with and without a repeated factor.
		{"(a^2 - 2)*y^2 + x^2", "-1.41421* 1.41421*", "-1.41421* 1.41421*", 2, 0},
		{"(a^2 - 2)*y^2 + x^2 - 1", "-1.41421 1.41421", "-1.41421 1.41421", 2, 0},
		// One circle passes high above the other.
		{"(x^2 + y^2 - 1)*((x - a)^2 + (y - 10)^2 - 1)", "-2 0 2", "", 4, 0},
	} {
		for method, want := range map[algebra.Method]string{algebra.Implicit: c.implicit, "": c.reduced} {
			got, err := implicitPartitionOf(t, parsedEquation(t, c.equation), algebra.Options{Method: method})
			if err != nil {
				t.Fatal(err)
			}
			if method == "" {
				method = algebra.Reduced
			}
			if valuesOf(t, got.Critical) != want || got.Method != method || got.Degree != c.degree || len(got.Notes) != c.notes {
				t.Errorf("%s by %s: {%s}, degree %d, notes %q; want {%s}", c.equation, got.Method, valuesOf(t, got.Critical), got.Degree, got.Notes, want)
			}
		}
	}
}

func TestImplicitFamilyHonoursTheRange(t *testing.T) {
	options := algebra.Options{ParameterRange: algebra.Range{Min: ratOf("0")}}
	got, err := implicitPartitionOf(t, parsedEquation(t, "x^2 + y^2 = a^3 - a"), options)
	if err != nil || valuesOf(t, got.Critical) != "1" {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestImplicitRefusals(t *testing.T) {
	circles := parsedEquation(t, "x^2 + y^2 = a")
	for name, c := range map[string]struct {
		equation algebra.Polynomial
		options  algebra.Options
		want     error
	}{
		"zero":           {nil, algebra.Options{}, algebra.ErrNotACurve},
		"no coordinates": {algebra.Polynomial{{Coefficient: big.NewInt(1), Parameter: 1}}, algebra.Options{}, algebra.ErrNotACurve},
		"arc":            {circles, algebra.Options{Arc: &algebra.Range{}}, algebra.ErrUnsupported},
		"projection":     {circles, algebra.Options{Method: algebra.Projection}, algebra.ErrUnsupported},
		"unknown method": {circles, algebra.Options{Method: "fastest"}, algebra.ErrArgument},
		"empty range":    {circles, algebra.Options{ParameterRange: algebra.Range{Min: ratOf("1"), Max: ratOf("0")}}, algebra.ErrArgument},
	} {
		if _, err := implicitPartitionOf(t, c.equation, c.options); !errors.Is(err, c.want) {
			t.Errorf("%s: error %v, want %v", name, err, c.want)
		}
	}
}
