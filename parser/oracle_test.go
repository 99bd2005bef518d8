package parser

import (
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"strings"
	"testing"

	"famcrit/algebra"
)

// pointOf evaluates a formula in floats, at t and a as they stand in the text.
func pointOf(t *testing.T, r *Reading, variable, parameter float64) complex128 {
	t.Helper()
	f := r.Formula
	if _, change, found := strings.Cut(r.Substitution, " = "); found {
		name, argument, _ := strings.Cut(change, "(")
		k, _ := valueAt(mustParse(t, Input{U: "(" + argument, V: "t"}).U, big.NewRat(1, 1), nil).Float64()
		variable = map[string]func(float64) float64{"tan": math.Tan, "exp": math.Exp}[name](k * variable)
	}
	if f.Rates[0] != nil {
		k, _ := f.Rates[0].Float64()
		parameter = math.Tan(k * parameter)
	}
	const precision = 400
	number := func() *big.Float { return new(big.Float).SetPrec(precision) }
	constant, _, err := f.Constant.Enclose(t.Context(), precision)
	if err != nil {
		t.Fatal(err)
	}
	values := []*big.Float{big.NewFloat(variable), big.NewFloat(parameter), number().SetRat(constant), number()}
	sum := func(s algebra.Sum) *big.Float {
		total := number()
		for _, m := range s {
			value := number().SetInt(m.Coefficient)
			for i, exponent := range []int{m.T, m.A, m.Constant, m.Root} {
				for range exponent {
					value.Mul(value, values[i])
				}
			}
			total.Add(total, value)
		}
		return total
	}
	radicand := sum(f.Radicand)
	if radicand.Sign() < 0 {
		return cmplx.NaN()
	}
	values[3].Sqrt(radicand)
	x, _ := number().Quo(sum(f.U.Numerator), sum(f.U.Denominator)).Float64()
	y, _ := number().Quo(sum(f.V.Numerator), sum(f.V.Denominator)).Float64()
	return complex(x, y)
}

func agrees(got, want complex128, tolerance float64) bool {
	return cmplx.Abs(got-want) <= tolerance*(1+cmplx.Abs(want)) || cmplx.IsNaN(got) && cmplx.IsNaN(want)
}

// function is a text with the obvious way to evaluate it.
type function struct {
	text string
	at   func(t, a float64) complex128
}

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

func constantFunction(text string, value complex128) function {
	return function{text, func(_, _ float64) complex128 { return value }}
}

func randomWave(random *rand.Rand) function {
	k, m, phase := pick(random, -1., 1, 2), pick(random, 0., 0, 1, -2), pick(random, 0., 0, 1, 2, -3)
	waves := map[string]func(complex128) complex128{"sin": cmplx.Sin, "cos": cmplx.Cos, "tan": cmplx.Tan, "exp": cmplx.Exp, "cosh": cmplx.Cosh, "sinh": cmplx.Sinh}
	name, unit := pick(random, "sin", "cos", "tan", "exp", "cosh", "sinh"), constantFunction("1", 1)
	if name == "exp" || len(name) == 4 {
		unit = constantFunction("I", 1i)
	}
	return function{fmt.Sprintf("%s(%s*(%v*t + %v*a + %v*pi/6))", name, unit.text, k, m, phase), func(t, a float64) complex128 {
		return waves[name](unit.at(t, a) * complex(k*t+m*a+phase*math.Pi/6, 0))
	}}
}

func randomMonomial(random *rand.Rand) function {
	return pick(random, function{"t", func(t, _ float64) complex128 { return complex(t, 0) }}, function{"(t*a)", func(t, a float64) complex128 { return complex(t*a, 0) }})
}

func randomFunction(random *rand.Rand, depth int, leaf func(*rand.Rand) function) function {
	if depth == 0 {
		return pick(random, leaf(random), leaf(random), pick(random, constantFunction("3", 3), constantFunction("%i", 1i),
			constantFunction("sqrt(3)", complex(math.Sqrt(3), 0)), constantFunction("(1 + sqrt(-2))", complex(1, math.Sqrt2))))
	}
	f, g := randomFunction(random, depth-1, leaf), randomFunction(random, random.IntN(depth), leaf)
	of := func(format string, apply func(z, w complex128) complex128) function {
		return function{fmt.Sprintf(format, f.text, g.text), func(t, a float64) complex128 { return apply(f.at(t, a), g.at(t, a)) }}
	}
	return pick(random,
		of("(%s + %s)", func(z, w complex128) complex128 { return z + w }),
		of("(%s*%s)", func(z, w complex128) complex128 { return z * w }),
		of("(%s/(2 + %s))", func(z, w complex128) complex128 { return z / (2 + w) }),
		of("(%s^2 - conjugate(%s))", func(z, w complex128) complex128 { return z*z - cmplx.Conj(w) }),
		of("(realpart(%s) + I*imagpart(%s))", func(z, w complex128) complex128 { return complex(real(z), imag(w)) }),
		of("(abs(%s)^2 - %s)", func(z, w complex128) complex128 { return z*cmplx.Conj(z) - w }))
}

func TestRandomComplexCurvesAndTheirDerivativesKeepTheirValue(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for i := range 200 {
		f := randomFunction(random, 1+random.IntN(2), []func(*rand.Rand) function{randomMonomial, randomWave}[i%2])
		base := []string{"t", "sin(t)"}[i%2]
		curve := func(text string) *Reading { return mustRead(t, withA(text+" + 0*I*"+base)) }
		const at, a, h = 0.37, -1.21, 1e-6
		if got := pointOf(t, curve(f.text), at, a); !agrees(got, f.at(at, a), 1e-9) {
			t.Fatalf("%s is %v, want %v", f.text, got, f.at(at, a))
		}
		if i%4 < 2 {
			if got, want := pointOf(t, curve("diff("+f.text+", t)"), at, a), (f.at(at+h, a)-f.at(at-h, a))/(2*h); !agrees(got, want, 1e-5) {
				t.Fatalf("the derivative of %s is %v, want %v", f.text, got, want)
			}
		}
	}
}

func TestDerivativesOfEachFunctionAndOrder(t *testing.T) {
	texts := strings.Fields("1/(1+t^2) (t+a)^-2*t*t sqrt(t^2+a) (t^2+a)^(3/2) abs(t^3-a) abs(t+I*a)")
	for name := range waves {
		texts = append(texts, "a*"+name+"(2*t)")
	}
	for _, text := range texts {
		const at, a, h = 0.37, 1.5, 1e-6
		curve := func(u string) Request { return withA("[" + u + ", 0*" + text + "]") }
		f := mustRead(t, curve(text))
		got, want := pointOf(t, mustRead(t, curve("diff("+text+", t)")), at, a), (pointOf(t, f, at+h, a)-pointOf(t, f, at-h, a))/(2*h)
		if !agrees(got, want, 1e-6) {
			t.Errorf("the derivative of %s is %v, want %v", text, got, want)
		}
		expectSame(t, curve("diff("+text+", t, 3)"), curve("diff(diff(diff("+text+", t), t), t)"))
	}
	expectSame(t, withA("[diff(asin(a*t), t), diff(acos(a*t), t)]"), withA("[a/sqrt(1 - a^2*t^2), -a/sqrt(1 - a^2*t^2)]"))
}

func TestRandomRootsKeepTheirSign(t *testing.T) {
	type factor struct {
		text string
		at   func(t, a float64) float64
	}
	pools := [][]factor{{
		{"t", func(t, _ float64) float64 { return t }}, {"(1-t)", func(t, _ float64) float64 { return 1 - t }},
		{"(t-2)", func(t, _ float64) float64 { return t - 2 }}, {"a", func(_, a float64) float64 { return a }},
		{"(t+a)", func(t, a float64) float64 { return t + a }}, {"(-t^2-a^2)", func(t, a float64) float64 { return -t*t - a*a }},
		{"(1-sqrt(2)*t)", func(t, _ float64) float64 { return 1 - math.Sqrt2*t }}, {"2", func(_, _ float64) float64 { return 2 }},
	}, {
		{"cos(t)", func(t, _ float64) float64 { return math.Cos(t) }}, {"tan(t)", func(t, _ float64) float64 { return math.Tan(t) }},
		{"(cos(2*t)-2)", func(t, _ float64) float64 { return math.Cos(2*t) - 2 }}, {"sin(a)", func(_, a float64) float64 { return math.Sin(a) }},
	}}
	random := rand.New(rand.NewPCG(6, 6))
	read := 0
	const count = 300
	for i := range count {
		pool := pools[i%2]
		f, g, h := pick(random, pool...), pick(random, pool...), pick(random, pool...)
		m, n, p, q := pick(random, 1., -1, 2, -2, -3), pick(random, 0., 1, -1, -2, -4), pick(random, 0., 0, 2, -2, 4), pick(random, 1., -1, 3)
		radicand := fmt.Sprintf("%s^%v*%s^%v", f.text, m, g.text, n)
		text := fmt.Sprintf("[%s + sqrt(%s), (%s*%s^%v)^(%v/2)]", pool[0].text, radicand, radicand, h.text, p, q)
		reading, err := Read(t.Context(), Request{Curve: text, Input: Input{Parameter: "a"}, Traced: true}, Limits{})
		if err != nil {
			if !matches(showRefusal(t, err), "not_rational …may change sign…") && !matches(showRefusal(t, err), "not_rational …imaginary…") {
				t.Fatalf("%s: %v", text, err)
			}
			continue
		}
		read++
		for range 8 {
			at, a := 8*random.Float64()-4, 8*random.Float64()-4
			square := math.Pow(f.at(at, a), m) * math.Pow(g.at(at, a), n)
			want := complex(pool[0].at(at, a)+math.Sqrt(square), math.Pow(square*math.Pow(h.at(at, a), p), q/2))
			if got := pointOf(t, reading, at, a); !agrees(got, want, 1e-8) {
				t.Fatalf("%s, read as %s, is %v at %v, %v; want %v", text, showReading(t, reading), got, at, a, want)
			}
		}
	}
	if read < count/2 {
		t.Errorf("only %d of %d were read", read, count)
	}
}

func TestRandomBezierCurvesAgreeWithDeCasteljau(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for range 30 {
		const at = 0.3
		var points, weights []string
		var numerators, denominators []complex128
		for range 2 + random.IntN(7) {
			x, y, w := float64(random.IntN(41)-20)/4, float64(random.IntN(9)), float64(1+random.IntN(3))
			points, weights = append(points, fmt.Sprintf("[%v, %v]", x, y)), append(weights, fmt.Sprint(w))
			numerators, denominators = append(numerators, complex(w*x, w*y)), append(denominators, complex(w, 0))
		}
		for _, row := range [][]complex128{numerators, denominators} {
			for last := len(row) - 1; last > 0; last-- {
				for i := range last {
					row[i] = (1-at)*row[i] + at*row[i+1]
				}
			}
		}
		text := "bezier([" + strings.Join(points, ", ") + "], [" + strings.Join(weights, ", ") + "])"
		if got, want := pointOf(t, mustRead(t, Request{Curve: text}), at, 0), numerators[0]/denominators[0]; !agrees(got, want, 1e-12) {
			t.Fatalf("%s is %v, want %v", text, got, want)
		}
	}
}
