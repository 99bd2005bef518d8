package algebra_test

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
	"famcrit/internal/testkit/cases"
)

var (
	seed          = flag.Uint64("seed", 1, "seed of the property tests")
	freshFamilies = flag.Int("families", 25, "random families in each property test")
)

// sparseFamily has tiny coefficients, and so many coincidences. Some are
// symmetric, which makes events happen in pairs.
func sparseFamily(random *rand.Rand) cases.Case {
	symmetric := random.IntN(3) == 0
	polynomial := func(parity int) string {
		var terms []string
		for range 2 + random.IntN(3) {
			power := random.IntN(5)
			if symmetric {
				power += (power + parity) % 2
			}
			terms = append(terms, fmt.Sprintf("(%d)*t^%d*lambda^%d", []int{-2, -1, 1, 2, 3}[random.IntN(5)], power, random.IntN(2)))
		}
		return strings.Join(terms, "+")
	}
	denominator := "1"
	if random.IntN(3) > 0 {
		denominator = "9*t^2+" + polynomial(0)
	}
	u, v := fmt.Sprintf("(%s)/(%s)", polynomial(0), denominator), fmt.Sprintf("(t^3/4+%s)/(%s)", polynomial(1), denominator)
	return cases.Case{Name: u + ", " + v, U: u, V: v, Parameter: "lambda"}
}

// smallFamilies returns the quick reference families and some fresh ones.
func smallFamilies(random *rand.Rand, fresh int) []cases.Case {
	families := slices.DeleteFunc(cases.Load("edge", "sparse"), func(c cases.Case) bool { return strings.Contains(c.U, "cos") })
	for range fresh {
		families = append(families, sparseFamily(random))
	}
	return families
}

func substituted(c cases.Case, name, replacement string) cases.Case {
	symbol := regexp.MustCompile(`\b` + name + `\b`)
	c.U, c.V = symbol.ReplaceAllString(c.U, "("+replacement+")"), symbol.ReplaceAllString(c.V, "("+replacement+")")
	return c
}

func invertible(random *rand.Rand) (a, b, c, d int) {
	for a*d == b*c {
		a, b, c, d = random.IntN(7)-3, random.IntN(7)-3, random.IntN(7)-3, random.IntN(7)-3
	}
	return a, b, c, d
}

// invariants lists what must not depend on coordinates, with λ moved by shift.
func invariants(t *testing.T, c cases.Case, arc *algebra.Range, shift int64) (lines []string) {
	partition := partitionOf(t, familyOf(t, c.U, c.V, c.Parameter), algebra.Options{Shapes: true, Arc: arc})
	for _, cell := range partition.Cells {
		lines = append(lines, cell.Shape.Code)
	}
	for _, value := range partition.Critical {
		moved := ratOf(digitsOf(t, value.Value, 120))
		line := fmt.Sprint(moved.Add(moved, big.NewRat(shift, 1)).FloatString(50), value.Degenerate, value.Events, value.TopologyChanges)
		if value.Shape != nil {
			line += value.Shape.Code
		}
		lines = append(lines, line)
	}
	return lines
}

func TestAnswersDoNotDependOnCoordinates(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 1))
	for _, c := range smallFamilies(random, *freshFamilies) {
		p, q, r, s := invertible(random)
		mapped := c
		mapped.U = fmt.Sprintf("(%d)*(%s)+(%d)*(%s)+%d", p, c.U, q, c.V, random.IntN(3))
		mapped.V = fmt.Sprintf("(%d)*(%s)+(%d)*(%s)-%d", r, c.U, s, c.V, random.IntN(3))
		p, q, r, s = invertible(random)
		t.Run(c.Name, func(t *testing.T) {
			want := invariants(t, c, nil, 0)
			for name, got := range map[string][]string{
				"an affine map":        invariants(t, mapped, nil, 0),
				"a Möbius change of t": invariants(t, substituted(c, "t", fmt.Sprintf("((%d)*t+(%d))/((%d)*t+(%d))", p, q, r, s)), nil, 0),
				"a shift of λ":         invariants(t, substituted(c, c.Parameter, c.Parameter+"+3"), nil, 3),
			} {
				if !slices.Equal(got, want) {
					t.Errorf("%s changes\n%q into\n%q", name, want, got)
				}
			}
		})
	}
}

func isProper(t *testing.T, c cases.Case) bool {
	report, err := familyOf(t, c.U, c.V, c.Parameter).Check(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return report.Proper
}

func TestArcsDoNotDependOnTheirVariable(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 2))
	for _, c := range smallFamilies(random, *freshFamilies) {
		low, length := random.IntN(4)-2, 1+random.IntN(3)
		if !isProper(t, c) {
			continue
		}
		t.Run(c.Name, func(t *testing.T) {
			want := invariants(t, c, &algebra.Range{Min: big.NewRat(int64(low), 1), Max: big.NewRat(int64(low+length), 1)}, 0)
			// This runs over the same arc backward, as t goes from 1 to ∞.
			backward := substituted(c, "t", fmt.Sprintf("%d+%d/t", low, length))
			backward.U, backward.V = backward.V, backward.U
			if got := invariants(t, backward, &algebra.Range{Min: big.NewRat(1, 1)}, 0); !slices.Equal(got, want) {
				t.Errorf("on [%d, %d]:\n%q becomes\n%q", low, low+length, want, got)
			}
		})
	}
}

// insideCell returns a rational near one end of a cell, where a missed value would most likely hide.
func insideCell(t *testing.T, random *rand.Rand, p *algebra.Partition, i int) *big.Rat {
	side := random.IntN(2)
	end := new(big.Rat).Add(p.Cells[i].Sample, big.NewRat(int64(2*side-1)*20, 1))
	if bound := i - 1 + side; bound >= 0 && bound < len(p.Critical) {
		end = ratOf(digitsOf(t, p.Critical[bound].Value, 80))
	}
	step := new(big.Rat).Sub(p.Cells[i].Sample, end)
	return step.Add(end, step.Mul(step, big.NewRat(1+random.Int64N(20), 21+random.Int64N(1<<random.IntN(12)))))
}

func TestShapeIsConstantOnACell(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 3))
	for n, c := range smallFamilies(random, *freshFamilies) {
		options := algebra.Options{Shapes: true}
		if n%3 == 0 && isProper(t, c) {
			options.Arc = &algebra.Range{Min: big.NewRat(-1, 1), Max: big.NewRat(3, 2)}
		}
		family := familyOf(t, c.U, c.V, c.Parameter)
		partition := partitionOf(t, family, options)
		for i, cell := range partition.Cells {
			at := insideCell(t, random, partition, i).RatString()
			if shape := shapeAt(t, family, at, options); shape.Code != cell.Shape.Code {
				t.Errorf("%s: %s at %s, but %s at %s", c.Name, shape.Description, at, cell.Shape.Description, cell.Sample)
			}
		}
	}
}

// The other methods cut the line in other places, so their shapes are an
// independent check that the candidates miss no change.
func TestOtherMethodsShowTheSameChanges(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 4))
	changes := func(p *algebra.Partition) (values []string) {
		for _, value := range p.Critical {
			if len(value.Events) > 0 {
				values = append(values, digitsOf(t, value.Value, 50))
			}
		}
		return values
	}
	methods := []algebra.Method{algebra.Discriminant, algebra.Projection, algebra.Reduced, algebra.Implicit}
	for range *freshFamilies {
		c := sparseFamily(random)
		family := familyOf(t, c.U, c.V, c.Parameter)
		want := changes(partitionOf(t, family, algebra.Options{}))
		for _, method := range methods {
			if got := changes(partitionOf(t, family, algebra.Options{Method: method, Shapes: true})); !slices.Equal(got, want) {
				t.Errorf("%s: %s shows changes at %v, want %v", c.Name, method, got, want)
			}
		}
	}
}
