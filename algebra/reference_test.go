package algebra_test

import (
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strings"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
	"famcrit/parser"
)

func familyOf(t testing.TB, u, v, parameter string) *algebra.Family {
	t.Helper()
	parsed, err := parser.Parse(t.Context(), parser.Input{U: u, V: v, Parameter: parameter}, parser.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	family, err := algebra.NewFamily(t.Context(), parsed.U, parsed.V)
	if err != nil {
		t.Fatal(err)
	}
	return family
}

func partitionOf(t testing.TB, family *algebra.Family, options algebra.Options) *algebra.Partition {
	t.Helper()
	partition, err := family.Critical(t.Context(), options)
	if err != nil {
		t.Fatal(err)
	}
	return partition
}

func shapeAt(t testing.TB, family *algebra.Family, at string, options algebra.Options) *algebra.Shape {
	t.Helper()
	shape, err := family.Shape(t.Context(), algebra.Rational(ratOf(at)), options)
	if err != nil {
		t.Fatal(err)
	}
	return shape
}

// ratOf returns nil for an infinite end.
func ratOf(text string) *big.Rat {
	value, _ := new(big.Rat).SetString(text)
	return value
}

func digitsOf(t testing.TB, n algebra.Number, digits int) string {
	t.Helper()
	text, err := parser.FormatNumber(t.Context(), n, digits)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func countsOf(shape *algebra.Shape) cases.Counts {
	counts := cases.Counts{Components: shape.Components, Ends: shape.Ends, Regions: shape.Regions, IsolatedPoints: shape.IsolatedPoints, Singular: [][2]int{}}
	for _, p := range shape.SingularPoints {
		counts.Singular = append(counts.Singular, [2]int{p.Multiplicity, p.RealBranches})
	}
	slices.SortFunc(counts.Singular, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return counts
}

// agrees allows for the reference's 22nd digit, which is not always the nearest.
func agrees(got, want *big.Rat) bool {
	gap := new(big.Rat).Sub(got, want)
	return gap.Abs(gap.Mul(gap, ratOf("1e21"))).Cmp(new(big.Rat).Abs(want)) <= 0
}

func TestReferenceCases(t *testing.T) {
	for _, c := range cases.Load("paper", "edge", "sparse", "dense") {
		t.Run(c.Name, func(t *testing.T) {
			got := partitionOf(t, familyOf(t, c.U, c.V, c.Parameter), algebra.Options{Shapes: true})
			if got.Degree != c.Degree || len(got.Critical) != len(c.Critical) {
				t.Fatalf("degree %d with %d values, want %d with %d:\n%s", got.Degree, len(got.Critical), c.Degree, len(c.Critical), story(t, got))
			}
			for i, want := range c.Critical {
				value := got.Critical[i]
				exact, _ := value.Value.Rat()
				if !agrees(ratOf(digitsOf(t, value.Value, 30)), ratOf(want.Decimal)) ||
					want.Exact != "" && (exact == nil || exact.Cmp(ratOf(want.Exact)) != 0) ||
					len(value.Value.MinimalPolynomial()) != want.MinpolyDegree+1 || value.Degenerate != want.Degenerate {
					t.Errorf("value %d is %s, degenerate %v; want %+v", i, digitsOf(t, value.Value, 22), value.Degenerate, want)
				} else if !want.Degenerate && !reflect.DeepEqual(countsOf(value.Shape), want.Counts) {
					t.Errorf("at %s: %+v, want %+v", want.Decimal, countsOf(value.Shape), want.Counts)
				}
			}
			for i, want := range c.Intervals {
				if counts := countsOf(got.Cells[i].Shape); !reflect.DeepEqual(counts, want.Counts) {
					t.Errorf("around %s: %+v, want %+v", want.Sample, counts, want.Counts)
				}
			}
		})
	}
}

func TestReferenceArcs(t *testing.T) {
	for _, c := range cases.Load("arcs") {
		arc := &algebra.Range{Min: ratOf(c.TRange[0]), Max: ratOf(c.TRange[1])}
		var got []string
		for _, value := range partitionOf(t, familyOf(t, c.U, c.V, c.Parameter), algebra.Options{Arc: arc}).Critical {
			exact, _ := value.Value.Rat()
			got = append(got, exact.RatString())
		}
		if !slices.Equal(got, c.Values) {
			t.Errorf("%s: %v, want %v", c.Name, got, c.Values)
		}
	}
}

// story writes a line for each member, with a letter for its code.
func story(t testing.TB, p *algebra.Partition) string {
	var codes, lines []string
	words := func(shape *algebra.Shape) string {
		if shape == nil {
			return "undefined"
		}
		if !slices.Contains(codes, shape.Code) {
			codes = append(codes, shape.Code)
		}
		return fmt.Sprintf("%c %s", 'A'+slices.Index(codes, shape.Code), shape.Description)
	}
	for i, cell := range p.Cells {
		lines = append(lines, words(cell.Shape))
		if i < len(p.Critical) {
			value := p.Critical[i]
			line := fmt.Sprintf("at %s %v: %s", digitsOf(t, value.Value, 6), value.Events, words(value.Shape))
			if !value.TopologyChanges {
				line += " (same topology)"
			}
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}
