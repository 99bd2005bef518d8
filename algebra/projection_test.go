package algebra_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra"
	"famcrit/internal/testkit/cases"
)

func paperCase(t testing.TB, name string) cases.Case {
	t.Helper()
	all := cases.Load("paper")
	return all[slices.IndexFunc(all, func(c cases.Case) bool { return c.Name == name })]
}

func setOf(t testing.TB, family *algebra.Family, method algebra.Method) []algebra.CriticalValue {
	t.Helper()
	return partitionOf(t, family, algebra.Options{Method: method}).Critical
}

// missing returns the values that the set lacks, or marks differently.
func missing(t testing.TB, values, set []algebra.CriticalValue) []algebra.CriticalValue {
	return slices.DeleteFunc(slices.Clone(values), func(value algebra.CriticalValue) bool {
		return slices.ContainsFunc(set, func(other algebra.CriticalValue) bool {
			order, err := value.Value.Cmp(t.Context(), other.Value)
			return err == nil && order == 0 && value.Degenerate == other.Degenerate
		})
	})
}

func TestProjectionOnThePapersExamples(t *testing.T) {
	for _, c := range []struct {
		name   string
		method algebra.Method
		want   string
	}{
		{"cardioid-offset", algebra.Projection, "-5.33333 -5.23352 -5.19615 -4.61880 -2.59808 0* 2.59808 4.61880 5.19615 5.23352 5.33333"},
		{"cardioid-offset", algebra.Reduced, "-5.33333 -5.19615 0* 5.19615 5.33333"},
		{"example-2", algebra.Projection, "-0.529412 0.115789"}, // −9/17 and 11/95
		{"example-2", algebra.Implicit, "0.115789"},
	} {
		family := paperCase(t, c.name)
		if got := valuesOf(t, setOf(t, familyOf(t, family.U, family.V, family.Parameter), c.method)); got != c.want {
			t.Errorf("%s by %s: %s, want %s", c.name, c.method, got, c.want)
		}
	}
}

func TestSupersetsOnReferenceCases(t *testing.T) {
	for _, c := range cases.Load("paper", "edge", "sparse", "dense") {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			family := familyOf(t, c.U, c.V, c.Parameter)
			sizes := map[algebra.Method]int{algebra.Projection: c.ProjectionSize, algebra.Implicit: c.ImplicitSize, algebra.Reduced: 0}
			for method, size := range sizes {
				set := setOf(t, family, method)
				if size > 0 && len(set) != size {
					t.Errorf("%s gives %d values, want %d", method, len(set), size)
				}
				for _, value := range set {
					decimal := ratOf(digitsOf(t, value.Value, 30))
					listed := slices.ContainsFunc(c.Critical, func(want cases.Value) bool {
						return want.Degenerate && agrees(decimal, ratOf(want.Decimal))
					})
					if listed != value.Degenerate {
						t.Errorf("%s: degenerate is %v at %s", method, value.Degenerate, decimal.FloatString(6))
					}
				}
				// Two values can agree to all the listed digits, so each is used once.
				for _, want := range c.Critical {
					at := slices.IndexFunc(set, func(value algebra.CriticalValue) bool {
						return agrees(ratOf(digitsOf(t, value.Value, 30)), ratOf(want.Decimal))
					})
					if at < 0 {
						t.Fatalf("%s misses %s", method, want.Decimal)
					}
					set = set[at+1:]
				}
			}
		})
	}
}

func TestSupersetsContainTheMinimalSet(t *testing.T) {
	random := rand.New(rand.NewPCG(*seed, 11))
	inners := []string{"t", "t", "(2*t+1)/(t-1)", "t^2+lambda*t", "(lambda*t^2+1)/(t+lambda)"}
	for i := range *freshFamilies {
		c := substituted(sparseFamily(random), "t", inners[i%len(inners)])
		t.Run(fmt.Sprint(i), func(t *testing.T) {
			t.Parallel()
			family := familyOf(t, c.U, c.V, c.Parameter)
			minimal, reduced := setOf(t, family, algebra.Minimal), setOf(t, family, algebra.Reduced)
			for claim, lost := range map[string][]algebra.CriticalValue{
				"minimal in reduced":    missing(t, minimal, reduced),
				"reduced in projection": missing(t, reduced, setOf(t, family, algebra.Projection)),
				"minimal in implicit":   missing(t, minimal, setOf(t, family, algebra.Implicit)),
			} {
				if len(lost) > 0 {
					t.Errorf("(%s, %s): %s fails at %s", c.U, c.V, claim, valuesOf(t, lost))
				}
			}
		})
	}
}
