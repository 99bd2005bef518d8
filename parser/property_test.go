package parser

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"famcrit/algebra"
)

func valueAt(f algebra.Fraction, t, parameter *big.Rat) *big.Rat {
	sum := func(p algebra.Polynomial) *big.Rat {
		total := new(big.Rat)
		for _, term := range p {
			value := new(big.Rat).SetInt(term.Coefficient)
			for range term.T {
				value.Mul(value, t)
			}
			for range term.Parameter {
				value.Mul(value, parameter)
			}
			total.Add(total, value)
		}
		return total
	}
	return new(big.Rat).Quo(sum(f.Numerator), sum(f.Denominator))
}

// sample is an expression, its value at the test point (nil if undefined) and how tightly its text binds.
type sample struct {
	text    string
	value   *big.Rat
	binding int
}

const (
	sampleAsSum = iota
	sampleAsProduct
	sampleAsSign
	sampleAsPower
	sampleAsAtom
)

var testT, testParameter = big.NewRat(1009, 317), big.NewRat(-4001, 733)

func (s sample) operand(binding int) string {
	if s.binding < binding {
		return "(" + s.text + ")"
	}
	return s.text
}

// randomSample writes no parenthesis that precedence makes needless.
func randomSample(random *rand.Rand, depth int) sample {
	if depth == 0 {
		n := random.Int64N(7)
		return []sample{{"t", testT, sampleAsAtom}, {"a", testParameter, sampleAsAtom}, {fmt.Sprint(n), big.NewRat(n, 1), sampleAsAtom}}[random.IntN(3)]
	}
	a, b, value := randomSample(random, depth-1), randomSample(random, random.IntN(depth)), new(big.Rat)
	if a.value == nil {
		return a
	}
	if b.value == nil {
		return b
	}
	switch random.IntN(6) {
	case 0:
		return sample{a.text + "+" + b.text, value.Add(a.value, b.value), sampleAsSum}
	case 1:
		return sample{a.text + "-" + b.operand(sampleAsProduct), value.Sub(a.value, b.value), sampleAsSum}
	case 2:
		return sample{a.operand(sampleAsProduct) + "*" + b.operand(sampleAsSign), value.Mul(a.value, b.value), sampleAsProduct}
	case 3:
		if b.value.Sign() == 0 {
			return sample{text: "1/" + b.operand(sampleAsSign)}
		}
		return sample{a.operand(sampleAsProduct) + "/" + b.operand(sampleAsSign), value.Quo(a.value, b.value), sampleAsProduct}
	case 4:
		return sample{"-" + a.operand(sampleAsPower), value.Neg(a.value), sampleAsSign}
	}
	if value.Mul(a.value, a.value); value.Sign() != 0 && random.IntN(2) == 0 {
		return sample{a.operand(sampleAsAtom) + "**-2", value.Inv(value), sampleAsPower}
	}
	return sample{a.operand(sampleAsAtom) + "^2", value, sampleAsPower}
}

func TestRandomExpressionsKeepTheirValue(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		s := randomSample(random, 1+random.IntN(6))
		input := Input{U: s.text, V: "t", Parameter: "a"}
		if s.value == nil {
			expect(t, input, "division_by_zero …")
			continue
		}
		family := mustParse(t, input)
		if got := valueAt(family.U, testT, testParameter); got.Cmp(s.value) != 0 {
			t.Fatalf("%s was read as %s", s.text, show(family))
		}
		if reduced, err := family.U.Reduce(t.Context()); err != nil || family.Names.Fraction(reduced) != family.Names.Fraction(family.U) {
			t.Fatalf("%s was left as %s, which is not in lowest terms", s.text, show(family))
		}
	}
}

func TestRandomSubstitutionsKeepTheirValue(t *testing.T) {
	functions := [2][]struct {
		name string
		f    func(float64) float64
	}{
		{{"sin", math.Sin}, {"cos", math.Cos}, {"tan", math.Tan}, {"sec", func(x float64) float64 { return 1 / math.Cos(x) }}},
		{{"sinh", math.Sinh}, {"cosh", math.Cosh}, {"tanh", math.Tanh}, {"exp", math.Exp}},
	}
	const at, parameter = 0.37, 1.5
	random := rand.New(rand.NewPCG(2, 2))
	for i := range 300 {
		wave := func() (string, float64) {
			f, over, under := functions[i%2][random.IntN(4)], []int{-2, -1, 1, 2, 3}[random.IntN(5)], 1+random.IntN(2)
			return fmt.Sprintf("%s(%d*t/%d)", f.name, over, under), f.f(float64(over) * at / float64(under))
		}
		f, fValue := wave()
		g, gValue := wave()
		h, hValue := wave()
		family := mustParse(t, Input{U: f + "*" + g + " + a", V: "a*" + h + "^2", Parameter: "a"})

		name, argument, _ := strings.Cut(strings.TrimPrefix(family.Substitution, "s = "), "(")
		angle, _ := valueAt(mustParse(t, Input{U: "(" + argument, V: "t"}).U, big.NewRat(37, 100), nil).Float64()
		s := new(big.Rat).SetFloat64(map[string]func(float64) float64{"tan": math.Tan, "exp": math.Exp}[name](angle))
		for j, want := range []float64{fValue*gValue + parameter, parameter * hValue * hValue} {
			if got, _ := valueAt([]algebra.Fraction{family.U, family.V}[j], s, big.NewRat(3, 2)).Float64(); math.Abs(got-want) > 1e-9*(1+math.Abs(want)) {
				t.Fatalf("%s, %s and %s gave %s: %g, want %g", f, g, h, show(family), got, want)
			}
		}
	}
}

// FuzzParse checks that any text is refused with a place inside it, or else reads back the same from its printed form.
func FuzzParse(f *testing.F) {
	for _, text := range append([]string{"-t^-2*a/(1.5e3 + t²)", "cos(t/2)^2 + a[1]*tan(t)", "%e^t/cosh(2*t)", "x^2/a = 1/y", `t |--> a\ b*t`}, cubicFiles...) {
		f.Add([]byte(text))
	}
	limits := Limits{Tokens: 5000, Nesting: 50, Degree: 30, CoefficientBits: 1000}
	f.Fuzz(func(t *testing.T, file []byte) {
		text, _ := Decode(file)
		for _, input := range []Input{{U: text, V: text}, {Equation: string(file)}, {Source: text}, {U: "t", V: "t", Parameter: text}} {
			family, err := Parse(t.Context(), input, limits)
			if err != nil {
				if refusal, ok := errors.AsType[*Error](err); !ok || refusal.Column+refusal.Length > 1+len(file) || !utf8.ValidString(refusal.Message) {
					t.Fatalf("%q gave %#v", input, err)
				}
				continue
			}
			names := family.Names
			printed := Input{Equation: names.Polynomial(family.Equation), Parameter: names.Parameter, X: names.X, Y: names.Y}
			if family.Equation == nil {
				printed.Equation, printed.Variable = "", names.Variable
				printed.U, printed.V = names.Fraction(family.U)+" + 0*"+names.Variable, names.Fraction(family.V)
			}
			again, err := Parse(t.Context(), printed, Limits{})
			if family.Substitution = ""; err != nil || show(again) != show(family) {
				t.Fatalf("%q was printed as %q, which gave %v, %v", input, printed, again, err)
			}
		}
	})
}
