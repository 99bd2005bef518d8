package protocol

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/wire"
)

// cubicFamily has a cusp at ±√2, a node outside and an isolated point between.
const cubicFamily = `"u": "t^2", "v": "t^3 - (a^2 - 2)*t", "parameter": "a"`

func answerTo[Result any](t *testing.T, method, members string) (result Result) {
	t.Helper()
	if err := Call(t.Context(), Limits{}, "famcrit/"+method, json.RawMessage("{"+members+"}"), &result); err != nil {
		t.Fatalf("%s {%s}: %v", method, members, err)
	}
	return result
}

func refusalOf(t *testing.T, limits Limits, method, members string) *wire.Error {
	t.Helper()
	err := Call(t.Context(), limits, "famcrit/"+method, json.RawMessage("{"+members+"}"), new(any))
	fault, ok := errors.AsType[*wire.Error](err)
	if !ok {
		t.Fatalf("%s {%.200s}: got %v, want a refusal", method, members, err)
	}
	return fault
}

func expectJSON(t *testing.T, value any, want string) {
	t.Helper()
	if got, _ := json.Marshal(value); string(got) != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestCriticalTellsTheWholeStory(t *testing.T) {
	result := answerTo[wire.Critical](t, "critical", cubicFamily+`, "digits": 5`)
	if !result.Minimal || result.Degree != 3 || len(result.Critical) != 2 || len(result.Intervals) != 3 {
		t.Fatalf("got %+v", result)
	}
	expectJSON(t, []any{result.Parameter, result.Variable, len(result.Notes)}, `["a","t",1]`)
	first, second := result.Critical[0], result.Critical[1]
	expectJSON(t, []any{first.Decimal, first.Exact, first.Minpoly, first.Events, first.TopologyChanges, first.ExactForm},
		`["-1.4142","-sqrt(2)",["-2","0","1"],["cusp"],true,`+
			`{"rational":"0","roots":[{"coefficient":"-1","radicand":{"rational":"2","roots":[]}}]}]`)
	expectJSON(t, first.Shape.SingularPoints, `[{"x":"0","y":"0","multiplicity":2,"real_branches":1,"kind":"cusp"}]`)
	cells := result.Intervals
	expectJSON(t, []string{cells[0].Shape.Type, first.Shape.Type, cells[1].Shape.Type, second.Shape.Type, cells[2].Shape.Type},
		`["A","B","C","B","A"]`)
}

func TestOnlyDecidedValuesClaimAChange(t *testing.T) {
	for _, method := range []string{"discriminant", "projection", "reduced", "implicit"} {
		members := fmt.Sprintf(`%s, "method": %q`, cubicFamily, method)
		plain := answerTo[wire.Critical](t, "critical", members)
		if v := plain.Critical[0]; plain.Minimal || plain.Method != method || v.TopologyChanges != nil || v.Shape != nil {
			t.Errorf("%s: got %+v", method, plain)
		}
		shaped := answerTo[wire.Critical](t, "critical", members+`, "shapes": true`)
		if shaped.Minimal || shaped.Intervals[0].Shape == nil || shaped.Critical[0].Shape == nil {
			t.Errorf("%s with shapes: got %+v", method, shaped)
		}
	}
}

func TestRanges(t *testing.T) {
	result := answerTo[wire.Critical](t, "critical", cubicFamily+`, "parameter_range": ["0.1", "inf"]`)
	if len(result.Critical) != 1 || result.ParameterRange != [2]string{"1/10", "inf"} || !strings.Contains(result.Notes[0], "0.1") {
		t.Errorf("got %+v", result)
	}
	arc := answerTo[wire.Member](t, "shape", cubicFamily+`, "at": "0", "t_range": ["0", "1"]`)
	slices.SortFunc(arc.EndPoints, func(p, q wire.Point) int { return strings.Compare(p.X, q.X) })
	expectJSON(t, arc.EndPoints, `[{"x":"0","y":"0"},{"x":"1","y":"3"}]`)

	const collapsing = `"u": "(a^2 - 1)*t^2", "v": "(a^2 - 1)*t", "parameter": "a"`
	for ends, want := range map[string]int{`["-2", "2"]`: 2, `["-1", "inf"]`: 1, `["-inf", "-1"]`: 0} {
		if got := answerTo[wire.Check](t, "check", collapsing+`, "parameter_range": `+ends).Special; len(got) != want {
			t.Errorf("special values in %s: got %+v", ends, got)
		}
	}
}

func TestEveryMethodSaysThatRealValuesDrawOnlyAPart(t *testing.T) {
	for method, members := range map[string][]string{
		"critical": {``, `, "method": "reduced"`}, "shape": {``}, "check": {``}, "implicitize": {``},
		"plot": {``, `, "at": "0"`, `, "format": "html"`},
	} {
		for _, more := range members {
			notes := answerTo[wire.Names](t, method, `"u": "cos(2*t)", "v": "sin(t)"`+more).Notes
			if !strings.Contains(strings.Join(notes, " "), "traced") {
				t.Errorf("%s%s: got %q", method, more, notes)
			}
		}
	}
}

func TestEquation(t *testing.T) {
	result := answerTo[wire.Critical](t, "critical", `"equation": "q^2 = p^3 + x*p + 1", "parameter": "x", "coordinates": ["p", "q"]`)
	if result.Method != "reduced" || result.Minimal ||
		!slices.ContainsFunc(result.Critical, func(v wire.Value) bool { return strings.Join(v.Minpoly, " ") == "27 0 0 4" }) {
		t.Errorf("got %+v", result)
	}
	for members, method := range map[string]string{
		`"curve": "x*y = a"`: "minimal", `"equation": "x*y = a", "method": "minimal"`: "minimal", `"source": "famcrit(x*y = a, a);"`: "minimal",
		`"curve": "x*y = a", "method": "reduced"`: "reduced", `"source": "famcrit_implicit(x*y - a, x, y, a);"`: "reduced",
	} {
		if got := answerTo[wire.Critical](t, "critical", members); got.Method != method || (got.Intervals[0].Shape != nil) != got.Minimal {
			t.Errorf("%s: got %+v", members, got)
		}
	}
}

func TestOptionsOfACallYieldToTheRequest(t *testing.T) {
	const call = `"source": "famshape(t^2, t^3 - (a^2 - 2)*t, a, 2, digits = 3, parameter_range = [0, inf]);"`
	for members, want := range map[string]string{``: `["1.41"]`, `, "digits": 2`: `["1.4"]`, `, "parameter_range": null`: `["-1.41","1.41"]`} {
		expectJSON(t, each(answerTo[wire.Critical](t, "critical", call+members).Critical, func(v wire.Value) string { return v.Decimal }), want)
	}
	expectJSON(t, answerTo[wire.Member](t, "shape", call).SingularPoints[0].X, `"2"`)
	answerTo[any](t, "plot", call+`, "format": "html"`)
	if got := refusalOf(t, Limits{}, "critical", `"source": "famcrit(t^2, t^3 - a*t, a, timeout = 1e-9);"`); got.Code != wire.CodeTimeout {
		t.Errorf("got %+v", got)
	}
}

func TestShapeTakesAnyValueOfAnAnswer(t *testing.T) {
	value := answerTo[wire.Critical](t, "critical", cubicFamily).Critical[1]
	at, _ := json.Marshal(value)
	cusp := answerTo[wire.Member](t, "shape", `"u": "t^2", "v": "t^3"`)
	if got := answerTo[wire.Member](t, "shape", cubicFamily+`, "at": `+string(at)); got.Code != value.Shape.Code || got.Code != cusp.Code {
		t.Errorf("got %+v, want %+v and %+v", got, value.Shape, cusp)
	}
	expectJSON(t, answerTo[any](t, "shape", `"u": "t/a", "v": "t^2", "parameter": "a", "at": "0"`), `null`)
}

func TestApproximate(t *testing.T) {
	got := answerTo[wire.Number](t, "approximate", `"at": {"minpoly": ["-2", "0", "1"], "interval": ["1", "2"]}, "digits": 20000`)
	if !strings.HasPrefix(got.Decimal, "1.41421356237309504880168872420969807856967187537694") || len(got.Decimal) < 19990 {
		t.Errorf("got %d characters: %.60s", len(got.Decimal), got.Decimal)
	}
}

func TestCheckGivesItsExpressionsInBothForms(t *testing.T) {
	circle := answerTo[wire.Check](t, "check", `"u": "a*(1 - t^2)/(1 + t^2)", "v": "2*t/(1 + t^2)", "parameter": "a"`)
	if !circle.Proper || circle.Normal || circle.Reparametrization != nil {
		t.Errorf("got %+v", circle)
	}
	expectJSON(t, circle.UnreachedPoint, `{"x":"-a","y":"0","x_form":{"numerator":[["-1",0,1]],"denominator":[["1",0,0]]},`+
		`"y_form":{"numerator":[],"denominator":[["1",0,0]]}}`)
	twice := answerTo[wire.Check](t, "check", `"u": "t^2", "v": "t^4 + a*t^2", "parameter": "a"`)
	if twice.Proper || twice.Reparametrization == nil || !strings.Contains(twice.Reparametrization.Inner, "t^2") {
		t.Errorf("got %+v", twice)
	}
}

func TestImplicitizeGivesItsEquationInBothForms(t *testing.T) {
	result := answerTo[wire.Implicit](t, "implicitize", `"u": "t", "v": "-a*t^2", "parameter": "a", "coordinates": ["p", "q"]`)
	slices.SortFunc(result.EquationForm, func(a, b wire.Term) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
	expectJSON(t, []any{result.Equation, result.Terms, result.Degree, result.EquationForm}, `["a*p^2 + q",2,2,[["1",0,1,0],["1",2,0,1]]]`)

	result = answerTo[wire.Implicit](t, "implicitize", `"curve": "x^5 + sqrt(2)*b^3*y + a^2", "parameters": ["a", "b"]`)
	slices.SortFunc(result.EquationForm, func(a, b wire.Term) int { return strings.Compare(fmt.Sprint(a[1:]), fmt.Sprint(b[1:])) })
	expectJSON(t, []any{result.Constant.Exact, result.EquationForm}, `["sqrt(2)",[["1",0,0,2,0,0],["1",0,1,0,3,1],["1",5,0,0,0,0]]]`)
}

func TestArraysAreNeverNull(t *testing.T) {
	nullMember := regexp.MustCompile(`"(\w+)":null`)
	for _, method := range []string{"critical", "check", "shape", "implicitize"} {
		for _, match := range nullMember.FindAllSubmatch(answerTo[json.RawMessage](t, method, `"u": "t", "v": "t^2"`), -1) {
			if name := string(match[1]); name != "reparametrization" && name != "unreached_point" {
				t.Errorf("%s: %s is null", method, name)
			}
		}
	}
}

func TestTypeLabelsGoOnPastZ(t *testing.T) {
	labels := typeLabels{}
	for i := range 703 {
		labels.of(fmt.Sprint(i))
	}
	expectJSON(t, each([]string{"0", "25", "26", "27", "701", "702"}, labels.of), `["A","Z","AA","AB","ZZ","AAA"]`)
}

func TestRefusalsNameTheirKindAndField(t *testing.T) {
	const equation = `"equation": "y^2 = x^3 + a", "parameter": "a"`
	for _, c := range []struct{ method, members, kind, field string }{
		{"critical", ``, "argument", "u"},
		{"critical", `"u": "t", "v": null`, "argument", "v"},
		{"critical", `"u": 1, "v": "t"`, "argument", "u"},
		{"critical", `"U": "t", "v": "t"`, "argument", "U"},
		{"critical", `"u": "t", "v": ""`, "syntax", "v"},
		{"critical", `"u": "t", "v": "t +"`, "syntax", "v"},
		{"critical", `"u": "log(t)", "v": "t"`, "not_rational", "u"},
		{"critical", `"u": "t", "v": "t/(t - t)"`, "division_by_zero", "v"},
		{"critical", `"u": "t + a", "v": "t*b", "parameter": "a", "variable": "t"`, "symbols", "v"},
		{"critical", `"u": "a", "v": "1", "parameter": "a", "variable": "t"`, "not_a_curve", "u"},
		{"critical", cubicFamily + `, "equation": "x"`, "argument", "equation"},
		{"critical", `"source": "w: t$", "u": "w"`, "argument", "v"},
		{"critical", cubicFamily + `, "range": ["0", "1"]`, "argument", "range"},
		{"critical", cubicFamily + `, "at": "1"`, "argument", "at"},
		{"critical", cubicFamily + `, "method": "best"`, "argument", "method"},
		{"critical", cubicFamily + `, "shapes": "yes"`, "argument", "shapes"},
		{"critical", cubicFamily + `, "digits": 0`, "argument", "digits"},
		{"critical", cubicFamily + `, "digits": 2.5`, "argument", "digits"},
		{"critical", cubicFamily + `, "timeout_seconds": -1`, "argument", "timeout_seconds"},
		{"critical", cubicFamily + `, "timeout_seconds": "1"`, "argument", "timeout_seconds"},
		{"critical", cubicFamily + `, "progress_token": {}`, "argument", "progress_token"},
		{"critical", cubicFamily + `, "parameter_range": [0, 1]`, "argument", "parameter_range"},
		{"critical", cubicFamily + `, "parameter_range": []`, "argument", "parameter_range"},
		{"critical", cubicFamily + `, "parameter_range": ["0", "1", "2"]`, "argument", "parameter_range"},
		{"critical", cubicFamily + `, "parameter_range": ["1", "0"]`, "argument", "parameter_range"},
		{"critical", cubicFamily + `, "t_range": ["1", "0"]`, "argument", "t_range"},
		{"critical", cubicFamily + `, "curve": "[t, t]"`, "argument", "curve"},
		{"critical", cubicFamily + `, "parameters": ["a", "b"]`, "argument", "parameters"},
		{"critical", cubicFamily + `, "pick": "1"`, "argument", "pick"},
		{"critical", cubicFamily + `, "values": {"R": 4}`, "argument", "values"},
		{"critical", cubicFamily + `, "compact": 1`, "argument", "compact"},
		{"critical", `"curve": ""`, "syntax", "curve"},
		{"critical", equation + `, "method": "projection"`, "unsupported", "method"},
		{"critical", equation + `, "inflections": true`, "unsupported", "inflections"},
		{"critical", equation + `, "t_range": ["0", "1"]`, "unsupported", "t_range"},
		{"check", equation, "unsupported", "equation"},
		{"shape", cubicFamily + `, "at": {"polynomial": 0, "interval": ["-2", "2"]}`, "argument", "at"},
		{"shape", cubicFamily, "argument", "at"},
		{"shape", cubicFamily + `, "at": 1`, "argument", "at"},
		{"shape", cubicFamily + `, "at": "1/0"`, "division_by_zero", "at"},
		{"shape", cubicFamily + `, "at": {"minpoly": ["-2", "0", "1"], "interval": ["-2", "2"]}`, "argument", "at"},
		{"shape", cubicFamily + `, "at": {"minpoly": ["0"], "interval": ["-2", "2"]}`, "argument", "at"},
		{"shape", cubicFamily + `, "at": {"minpoly": ["1/2", "1"], "interval": ["-2", "2"]}`, "argument", "at"},
		{"approximate", ``, "argument", "at"},
		{"version", `"verbose": true`, "argument", "verbose"},
	} {
		got := refusalOf(t, Limits{}, c.method, c.members)
		if got.Code != wire.CodeInvalidParams || got.Data.Kind != c.kind || got.Data.Field != c.field {
			t.Errorf("%s {%s}: got %d %+v (%v), want %s in %s", c.method, c.members, got.Code, got.Data, got, c.kind, c.field)
		}
	}
}

func TestErrorInASourceHasItsLineAndColumn(t *testing.T) {
	got := refusalOf(t, Limits{}, "critical", `"source": "u: t$\nv: λ*log(t)$"`).Data
	if got.Field != "source" || got.Line != 2 || got.Column != 6 {
		t.Errorf("got %+v", got)
	}
}

func TestBombsAreRefusedWithTheLimitNamed(t *testing.T) {
	squares := "c0: t + a + 3$"
	for i := range 50 {
		squares += fmt.Sprintf("c%d: c%d^2$", i+1, i)
	}
	bombs := []string{fmt.Sprintf(`"source": %q`, squares+"u: c50$ v: t$"), cubicFamily + `, "digits": 1000000000`}
	for _, u := range []string{"9^9^9", "(t+a)^1000000", "1e999999999", "cos(100000*t)", strings.Repeat("(", 1e6) + "t" + strings.Repeat(")", 1e6)} {
		bombs = append(bombs, fmt.Sprintf(`"u": %q, "v": "a*t", "parameter": "a", "variable": "t"`, u))
	}
	limits := answerTo[wire.Version](t, "version", "").Limits
	for _, members := range bombs {
		if got := refusalOf(t, Limits{}, "critical", members); got.Data.Kind != "limit" || limits[got.Data.Limit] == 0 {
			t.Errorf("%.60s: got %+v (%v)", members, got.Data, got)
		}
	}
}

func TestEachLimitIsTheOneInForce(t *testing.T) {
	const members = `"u": "((t^2))", "v": "t^3 - 123456789012345678901234567890*a*t", "parameter": "a", "digits": 30`
	answerTo[any](t, "critical", members)
	for name, limits := range map[string]Limits{
		"tokens": {Tokens: 5}, "nesting": {Nesting: 1}, "degree": {Degree: 2}, "coefficient_bits": {CoefficientBits: 64}, "digits": {Digits: 29},
	} {
		if got := refusalOf(t, limits, "critical", members); got.Data.Limit != name {
			t.Errorf("%s: got %+v (%v)", name, got.Data, got)
		}
	}
	if got := refusalOf(t, Limits{MemoryMiB: 1}, "critical", endlessFamily+`, "timeout_seconds": 20`); got.Data.Limit != "memory_mib" {
		t.Errorf("memory: got %+v (%v)", got.Data, got)
	}
}

func TestPanicInAMethodIsAnInternalError(t *testing.T) {
	methods["famcrit/broken"] = method{noFamily: true, run: func(context.Context, *question) (any, error) { panic("on purpose") }}
	defer delete(methods, "famcrit/broken")
	if got := refusalOf(t, Limits{}, "broken", ""); got.Code != wire.CodeInternal {
		t.Errorf("got %+v", got)
	}
}
