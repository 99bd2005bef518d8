//go:build linux

package maxima_test

import (
	"fmt"
	"strings"
	"testing"

	"famcrit/internal/testkit/cases"
)

// Every reference family passes through Maxima's simplifier and the adapter's printer unharmed.
func TestReferenceFamilies(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		s := newWorkplace(t).load(t, maxima)
		s.expect(`agree(found, known) := is(length(found) = length(known) and
			every(lambda([a, b], abs(float(a) - b) <= 1e-9*abs(b)), found, known))$`, "")
		for _, c := range cases.Load("paper", "edge") {
			var decimals []string
			for _, value := range c.Critical {
				decimals = append(decimals, value.Decimal)
			}
			s.expect(fmt.Sprintf("/* %s */ agree(famcrit(%s, %s, %s, notes = false), [%s]);",
				c.Name, c.U, c.V, c.Parameter, strings.Join(decimals, ", ")), "true")
		}
	})
}

// The transcripts ignore white space, and a table is made of it.
func TestTableIsAlignedAndFitsTheLine(t *testing.T) {
	const table = `
cell: event  type  shape
λ < 0        A     unbounded curve with 1
                   isolated point
λ = 0: cusp  B     unbounded curve with 1 cusp
λ > 0        C     unbounded curve with 1 node
`
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		s := newWorkplace(t).load(t, maxima)
		for _, display2d := range []string{"false", "true"} {
			got := strings.Trim(s.eval("linel: 57$ leftjust: true$ display2d: "+display2d+"$ famshapes(t^2, t^3 - λ*t, λ);"), "\n")
			margin := got[:len(got)-len(strings.TrimLeft(got, " "))]
			if got = strings.ReplaceAll("\n"+got, "\n"+margin, "\n") + "\n"; got != table {
				t.Errorf("with display2d %s the table is%s", display2d, got)
			}
		}
	})
}
