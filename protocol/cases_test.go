package protocol

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"famcrit/internal/wire"
	"famcrit/parser"
)

// eachCase gives each reference case of a set as the members of a request, and as what it should yield.
func eachCase[Want any](t *testing.T, set string, test func(t *testing.T, members string, want Want)) {
	file, err := os.ReadFile(filepath.Join("..", "testdata", "cases", set+".json"))
	var cases []json.RawMessage
	if err != nil || json.Unmarshal(file, &cases) != nil || len(cases) == 0 {
		t.Fatal("the cases cannot be read", err)
	}
	for _, text := range cases {
		var (
			fields map[string]json.RawMessage
			want   Want
		)
		if json.Unmarshal(text, &fields) != nil || json.Unmarshal(text, &want) != nil {
			t.Fatalf("a malformed case: %s", text)
		}
		var members []string
		for _, name := range familyFields {
			if fields[name] != nil {
				members = append(members, strconv.Quote(name)+": "+string(fields[name]))
			}
		}
		t.Run(set+"/"+strings.Trim(string(fields["name"]), `"`), func(t *testing.T) { test(t, strings.Join(members, ", "), want) })
	}
}

func TestReferenceCurves(t *testing.T) {
	const accuracy = 1e-10 // The references have twelve digits.
	for _, set := range []string{"notation", "constants", "inflections"} {
		eachCase(t, set, func(t *testing.T, members string, want struct{ Critical, Codes []string }) {
			got := answerTo[wire.Critical](t, "critical", members)
			if !got.Minimal || !slices.EqualFunc(got.Critical, want.Critical, func(v wire.Value, decimal string) bool {
				x, _ := strconv.ParseFloat(v.Decimal, 64)
				y, _ := strconv.ParseFloat(decimal, 64)
				return math.Abs(x-y) <= accuracy*math.Abs(y)
			}) {
				t.Errorf("got %q, want %q", each(got.Critical, func(v wire.Value) string { return v.Decimal }), want.Critical)
			}
			codes := each(got.Intervals, func(cell wire.Interval) string { return cell.Shape.Code })
			if want.Codes != nil && !slices.Equal(codes, want.Codes) {
				t.Errorf("got the codes %q, want %q", codes, want.Codes)
			}
			expectMembersAgree(t, members, got)
		})
	}
}

// expectMembersAgree sends every sample and every value of an answer back as at.
func expectMembersAgree(t *testing.T, members string, answer wire.Critical) {
	t.Helper()
	expect := func(at any, want *wire.Shape) {
		t.Helper()
		text, _ := json.Marshal(at)
		got := answerTo[*wire.Member](t, "shape", members+`, "at": `+string(text))
		if (got == nil) != (want == nil) || got != nil && got.Code != want.Code {
			t.Errorf("at %.200s: got %+v, want %+v", text, got, want)
		}
	}
	for _, cell := range answer.Intervals {
		expect(cell.Sample, cell.Shape)
	}
	for _, value := range answer.Critical {
		expect(value, value.Shape)
	}
}

func TestReferenceMaps(t *testing.T) {
	eachCase(t, "maps", func(t *testing.T, members string, want struct {
		Regions    int
		Boundaries []string
	}) {
		got := answerTo[wire.Map](t, "map", members)
		if len(got.Regions) != want.Regions || len(got.Boundaries) != len(want.Boundaries) {
			t.Fatalf("got %d regions and the boundaries %+v", len(got.Regions), got.Boundaries)
		}
		for _, equation := range want.Boundaries {
			if !slices.ContainsFunc(got.Boundaries, func(b wire.Boundary) bool {
				return isConstant(t, "("+b.Equation+")/("+equation+")") && isConstant(t, "("+formText(b.EquationForm)+")/("+equation+")")
			}) {
				t.Errorf("%s is not among %+v", equation, got.Boundaries)
			}
		}
		for _, region := range got.Regions {
			at := fmt.Sprintf(`, "parameters": null, "parameter": "a", "at": %q, "values": {"b": %q}`, region.Sample[0], region.Sample[1])
			member := answerTo[wire.Member](t, "shape", members+at)
			if member.Code != region.Shape.Code {
				t.Errorf("at %v the map has %+v, but the member is %+v", region.Sample, region.Shape, member)
			}
		}
	})
}

func formText(terms []wire.Term) string {
	return strings.Join(each(terms, func(term wire.Term) string { return fmt.Sprintf("(%v)*a^%v*b^%v", term...) }), " + ")
}

// isConstant reports whether a rational function of a and b is one.
func isConstant(t *testing.T, function string) bool {
	family, err := parser.Parse(t.Context(), parser.Input{U: function, V: "a + b", Variable: "a", Parameter: "b"}, parser.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	_, constant := new(big.Rat).SetString(family.Names.Fraction(family.U))
	return constant
}
