//go:build linux

package maxima_test

import (
	"cmp"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/testkit/cases"
)

// agree compares exact values with decimals, to a relative tolerance.
const agree = `agree(found, known, tolerance) := is(length(found) = length(known) and
	every(lambda([a, b], abs(float(a) - b) <= tolerance*abs(b)), found, known))$`

// Every reference family passes through Maxima's simplifier and the adapter's printer unharmed.
func TestReferenceFamilies(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		s := newWorkplace(t).load(t, maxima)
		s.expect(agree, "")
		for _, c := range cases.Load("paper", "edge") {
			var decimals []string
			for _, value := range c.Critical {
				decimals = append(decimals, value.Decimal)
			}
			s.expect(fmt.Sprintf("/* %s */ agree(famcrit(%s, %s, %s, notes = false), [%s], 1e-9);",
				c.Name, c.U, c.V, c.Parameter, strings.Join(decimals, ", ")), "true")
		}
	})
}

// curveCase is a reference case with its curve in one piece.
type curveCase struct {
	Name, Curve, Parameter                  string
	Parameters, Critical, Codes, Boundaries []string
	Values                                  map[string]string
	Traced, Inflections                     bool
	TRange                                  []string `json:"t_range"`
	ParameterRange                          []string `json:"parameter_range"`
	Regions                                 int
}

var bareConstant = regexp.MustCompile(`%?\b(pi|I)\b`)

// arguments writes the case as a user of Maxima would.
func (c curveCase) arguments() string {
	list := func(items []string) string { return "[" + strings.Join(items, ", ") + "]" }
	text := fmt.Sprintf("%s, %s, traced = %t, inflections = %t", c.Curve, cmp.Or(c.Parameter, list(c.Parameters)), c.Traced, c.Inflections)
	for name, ends := range map[string][]string{"t_range": c.TRange, "parameter_range": c.ParameterRange} {
		if ends != nil {
			text += ", " + name + " = " + list(ends)
		}
	}
	for name, value := range c.Values {
		text += ", values = [" + name + " = " + value + "]"
	}
	return bareConstant.ReplaceAllStringFunc(text, func(name string) string {
		return "%" + strings.ToLower(strings.TrimPrefix(name, "%"))
	})
}

// curveCases reads the first cases of a set, or all if there are fewer.
func curveCases(set string, most int) (all []curveCase) {
	cases.Read(set, &all)
	return all[:min(most, len(all))]
}

func TestCurvesInOnePiece(t *testing.T) {
	all := slices.Concat(curveCases("notation", 100), curveCases("constants", 100), curveCases("inflections", 100), curveCases("offsets", 5))
	for _, e := range cases.Equations()[:4] {
		c := curveCase{Name: e.Name, Curve: e.Equation, Parameter: e.Parameter}
		for _, value := range e.Critical {
			c.Critical = append(c.Critical, value.Decimal)
		}
		all = append(all, c)
	}
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		s := newWorkplace(t).load(t, maxima)
		s.expect(agree, "")
		for _, c := range all {
			// The offsets are known to four digits.
			tolerance := map[bool]string{true: "1e-3", false: "1e-9"}[strings.HasPrefix(c.Curve, "offset")]
			s.expect(fmt.Sprintf("s: famshapes(%s)$ agree(s@critical, [%s], %s);", c.arguments(), strings.Join(c.Critical, ", "), tolerance), "true")
			if c.Codes != nil {
				s.expect(fmt.Sprintf(`/* %s */ makelist(s@cells[i]@shape@code, i, 1, length(s@cells), 2);`, c.Name),
					`["`+strings.Join(c.Codes, `","`)+`"]`)
			}
		}
	})
}

func TestMaps(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		s := newWorkplace(t).load(t, maxima)
		for _, c := range curveCases("maps", 4) {
			s.expect(fmt.Sprintf("m: fammap(%s)$ [length(m@regions), is(setify(makelist(expand(b@equation^2), b, m@boundaries)) = setify(expand([%s]^2)))];",
				c.arguments(), strings.Join(c.Boundaries, ", ")), fmt.Sprintf("[%d,true]", c.Regions))
		}
	})
}

func TestEveryFunctionShowsNotes(t *testing.T) {
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		s := newWorkplace(t).load(t, maxima)
		for _, call := range []string{
			"famcrit([t, 0.1*t^2], a", "famshapes([t, 0.1*t^2], a", "fammap([t, 0.1*t^2 + a], [a, b]", "famshape([t, a*t^2], a, at = 0.1",
			`famplot([t, 0.1*t^2], file = "p.svg"`, `famplot([t, 0.1*t^2]`, "famcheck([t, 0.1*t^2], a", "famimplicitize([t, 0.1*t^2], a",
			"famcrit_implicit(y = 0.1*x^2, x, y, a",
		} {
			const note = ": The decimal 0.1 was read as exactly 1/10."
			if shown, hidden := s.eval(call+")$"), s.eval(call+", notes = false)$"); !strings.Contains(shown, note) || strings.Contains(hidden, note) {
				t.Errorf("%s) printed\n%s\nand without notes\n%s", call, shown, hidden)
			}
		}
	})
}

func TestResultsSavedByTheFirstReleaseOpen(t *testing.T) {
	saved, err := filepath.Abs("testdata/release-1.0.lisp")
	check(t, err)
	onEachLisp(t, func(t *testing.T, maxima lisp) {
		newWorkplace(t).load(t, maxima).replay(`
(%i) load("` + saved + `")$
(%i) r;
[-sqrt(2),famroot(1.1673039...),sqrt(2)]
(%i) block([fpprec: 25], bfloat(r[2]));
1.167303978261418684256046b0
(%i) s;
cell: event           type  shape
d < 1.16730...        A     unbounded curve with 1 isolated point
d = 1.16730...: cusp  B     unbounded curve with 1 cusp
d > 1.16730...        C     unbounded curve with 1 node
(%i) s@cells[3]@shape;
famcurve(description = "unbounded curve with 1 node",type = "C",degree = 3,components = 1,ends = 2,isolated_points = 0,regions = 3,
         singular_points = [fampoint(x = 29.0,y = 0.0,kind = "node",multiplicity = 2,real_branches = 2)],
         end_points = [],code = "AQAAAAIAAAIABAQAAQACAAYABQA")
(%i) is(famshapes(t^2, t^3 - (d^5 - d - 1)*t, d) = s);
true
(%i) is(famshape([t^2, t^3 - (d^5 - d - 1)*t], d, at = r[2])@code = s@cells[2]@shape@code);
true
`)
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
			got := strings.Trim(s.eval("linel: 57$ leftjust: true$ display2d: "+display2d+"$ famshapes(t^2, t^3 - λ*t, λ, notes = false);"), "\n")
			margin := got[:len(got)-len(strings.TrimLeft(got, " "))]
			if got = strings.ReplaceAll("\n"+got, "\n"+margin, "\n") + "\n"; got != table {
				t.Errorf("with display2d %s the table is%s", display2d, got)
			}
		}
	})
}
