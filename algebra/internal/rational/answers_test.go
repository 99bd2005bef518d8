package rational_test

import (
	"flag"
	"fmt"
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/parser"
)

var (
	seed     = flag.Uint64("seed", 1, "seed of the property tests")
	families = flag.Int("families", 25, "random families in each property test")
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// pair is u and v, in t and a.
type pair [2]string

func (p pair) formula(t *testing.T) algebra.Formula {
	return must(parser.Read(t.Context(), parser.Request{Input: parser.Input{U: p[0], V: p[1], Parameter: "a"}}, parser.Limits{})).Formula
}

// at puts an expression for t.
func (p pair) at(inner string) pair {
	variable := regexp.MustCompile(`\bt\b`)
	return pair{variable.ReplaceAllString(p[0], "("+inner+")"), variable.ReplaceAllString(p[1], "("+inner+")")}
}

// over is the family traced over a range, whose ends are as valueOf reads them.
func (p pair) over(t *testing.T, from, to string) algebra.Formula {
	formula := p.formula(t)
	formula.Traced, formula.Over = true, algebra.Interval{Min: valueOf(t, from), Max: valueOf(t, to)}
	return formula
}

// valueOf reads a rational, or √n or -√n. Anything else is infinite.
func valueOf(t *testing.T, text string) *algebra.Value {
	sign, radicand, isRoot := strings.Cut(text, "√")
	if isRoot {
		root := must(valueOf(t, radicand).Number.Root(t.Context(), 2))
		if sign == "-" {
			root = root.Neg()
		}
		return &algebra.Value{Number: root}
	}
	if r, ok := new(big.Rat).SetString(text); ok {
		return &algebra.Value{Number: algebra.Rational(r)}
	}
	return nil
}

// randomPair has tiny coefficients, and so many coincidences. Some are symmetric,
// and in some the point at t = 3 is always the origin, which other t reach too.
func randomPair(random *rand.Rand) pair {
	symmetric, tied := random.IntN(4) == 0, random.IntN(4) == 0
	polynomial := func(parity int) string {
		var terms []string
		for range 2 + random.IntN(2) {
			power := random.IntN(5)
			if symmetric {
				power += (power + parity) % 2
			} else if tied {
				power = 1 + power%3
			}
			terms = append(terms, fmt.Sprintf("(%d)*t^%d*a^%d", []int{-2, -1, 1, 2, 3}[random.IntN(5)], power, random.IntN(2)))
		}
		return strings.Join(terms, "+")
	}
	scale := "1"
	if random.IntN(2) == 0 {
		scale = "1/(1+9*t^2+" + polynomial(0) + ")"
	}
	if tied {
		scale += "*(t-3)"
	}
	return pair{fmt.Sprintf("(t^2/5+%s)*%s", polynomial(0), scale), fmt.Sprintf("(t^3/4+%s)*%s", polynomial(1), scale)}
}

func curvesOf(t *testing.T, formula algebra.Formula) *algebra.Curves {
	return must(algebra.Prepare(t.Context(), formula))
}

func partitionOf(t *testing.T, formula algebra.Formula) *algebra.Partition {
	return must(curvesOf(t, formula).Critical(t.Context(), algebra.Options{Shapes: true}))
}

func shapeAtZero(t *testing.T, formula algebra.Formula) *algebra.Shape {
	return must(curvesOf(t, formula).Shape(t.Context(), algebra.Value{}, algebra.Options{}))
}

// features lists the kinds of the points of a shape, in alphabetical order.
func features(shape *algebra.Shape) string {
	if shape == nil {
		return "undefined"
	}
	words := slices.Concat(slices.Repeat([]string{"end"}, len(shape.EndPoints)), slices.Repeat([]string{"inflection"}, len(shape.Inflections)))
	for _, p := range shape.SingularPoints {
		words = append(words, p.Kind)
	}
	slices.Sort(words)
	return strings.Join(words, ", ")
}

// values lists the critical values with their events.
func values(t *testing.T, p *algebra.Partition) string {
	var words []string
	for _, value := range p.Critical {
		words = append(words, fmt.Sprint(must(parser.FormatNumber(t.Context(), value.Value, 6)), " ", value.Events))
	}
	return strings.Join(words, "; ")
}

// invariants lists what must not depend on the parametrization. The code of a
// degenerate member does, where it is a folded arc of a proper family.
func invariants(t *testing.T, formula algebra.Formula) (lines []string) {
	p := partitionOf(t, formula)
	for _, cell := range p.Cells {
		lines = append(lines, cell.Shape.Code, features(cell.Shape))
	}
	for _, value := range p.Critical {
		if len(value.Events) == 0 {
			t.Errorf("a value has no event: %s", values(t, p))
		}
		lines = append(lines, fmt.Sprint(must(parser.FormatNumber(t.Context(), value.Value, 40)), value.Events), features(value.Shape))
		if !value.Degenerate {
			lines = append(lines, value.Shape.Code)
		}
	}
	return lines
}

// checkCells compares the member at each sample with those near the ends of its
// cell, where a missed value would most likely hide.
func checkCells(t *testing.T, random *rand.Rand, formula algebra.Formula) {
	curves := curvesOf(t, formula)
	p := must(curves.Critical(t.Context(), algebra.Options{Shapes: true}))
	for i, cell := range p.Cells {
		if i > 0 && len(p.Critical[i-1].Events) == 0 {
			t.Errorf("a value has no event: %s", values(t, p))
		}
		for side := range 2 {
			end := new(big.Rat).Add(cell.Sample, big.NewRat(int64(2*side-1)*20, 1))
			if bound := i - 1 + side; bound >= 0 && bound < len(p.Critical) {
				end.SetString(must(parser.FormatNumber(t.Context(), p.Critical[bound].Value, 60)))
			}
			at := new(big.Rat).Sub(cell.Sample, end)
			at.Add(end, at.Mul(at, big.NewRat(1+random.Int64N(20), 21+random.Int64N(1<<random.IntN(12)))))
			shape := must(curves.Shape(t.Context(), algebra.Value{Number: algebra.Rational(at)}, algebra.Options{}))
			if shape.Code != cell.Shape.Code || len(shape.Inflections) != len(cell.Shape.Inflections) {
				t.Errorf("%s at %s, but %s at %s", shape.Description, at.FloatString(12), cell.Shape.Description, cell.Sample)
			}
		}
	}
}
