package picture_test

import (
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/testkit/cases"
	"famcrit/protocol/internal/picture"
)

func countMarks(p picture.Panel, mark string) (count int) {
	for _, point := range p.Points {
		if point.Mark == mark {
			count++
		}
	}
	return count
}

func TestEveryPanelOfAnOffsetMatchesItsReferenceShape(t *testing.T) {
	var all []struct {
		Name, Curve, Parameter string
		ParameterRange         []string `json:"parameter_range"`
		TRange                 []string `json:"t_range"`
		NodesAndCusps          [][2]int `json:"nodes_and_cusps"`
	}
	cases.Read("offsets", &all)
	for _, c := range all {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			params := object{"curve": c.Curve, "parameter": c.Parameter, "parameter_range": c.ParameterRange, "format": "data"}
			if c.TRange != nil {
				params["t_range"] = c.TRange
			}
			var got [][2]int
			for _, p := range plotOf(t, params).Panels {
				if checkPanel(t, p); len(p.Base) != 1 || exits(p.View)+exits(picture.View{Window: p.Window, Polylines: p.Base}) > 0 {
					t.Errorf("%s: the base has %d lines, or something leaves the window", p.Label, len(p.Base))
				}
				if !p.Critical {
					got = append(got, [2]int{countMarks(p, "node"), countMarks(p, "cusp")})
				}
			}
			if !slices.Equal(got, c.NodesAndCusps) {
				t.Errorf("the nodes and cusps are %v, want %v", got, c.NodesAndCusps)
			}
		})
	}
}

func TestAnOffsetKeepsItsDistanceFromTheBase(t *testing.T) {
	const distance = 0.4
	params := object{"curve": "offset([2*cos(t), sin(t)], d)", "parameter": "d", "at": "0.4", "format": "data"}
	v := plotOf(t, params).Panels[0].View
	half := (v.Window.X[1] - v.Window.X[0]) / 2
	for _, p := range slices.Concat(v.Polylines...) {
		if got := picture.DistanceIn(picture.View{Window: v.Window, Polylines: v.Base}, p); math.Abs(got-distance/half) > picture.Tolerance {
			t.Fatalf("%v is %g from the base", p, got*half)
		}
	}
	delete(params, "at")
	params["parameter_range"] = []string{"0", "0.4"}
	for _, params["format"] = range []string{"svg", "html"} {
		if len(v.Polylines) != 2 || !strings.Contains(plotOf(t, params).Content, ">base curve<") {
			t.Errorf("%s: %d sides, or no legend for the base", params["format"], len(v.Polylines))
		}
	}
}

func TestInflectionsAreMarkedOnTheCurve(t *testing.T) {
	params := object{"curve": "[t, t^4 - 6*t^2]", "inflections": true, "format": "data"}
	p := plotOf(t, params).Panels[0]
	if want := []picture.Point{{X: -1, Y: -5, Kind: "inflection", Mark: "inflection"}, {X: 1, Y: -5, Kind: "inflection", Mark: "inflection"}}; !slices.Equal(p.Points, want) {
		t.Errorf("the points are %v", p.Points)
	}
	if d := picture.DistanceIn(p.View, picture.XY{1, -5}); d > picture.Tolerance {
		t.Errorf("the curve passes %g from its inflection", d)
	}
	if params["format"] = "svg"; !strings.Contains(plotOf(t, params).Content, ">inflection</text>") {
		t.Error("the legend has no inflection")
	}
}

func TestLabelsOfAnglesAndIrrationalEnds(t *testing.T) {
	for _, test := range []struct {
		params object
		want   string
	}{
		{object{"curve": "[t^2, t^3 - sin(a)*t]"}, "-pi < a < 0, a = 0, 0 < a < pi, a = pi"},
		{object{"curve": "[t^2, t^3 - cos(a)*t]"}, "-pi < a < -pi/2, a = -pi/2, -pi/2 < a < pi/2, a = pi/2, pi/2 < a < pi"},
		{object{"curve": "[t^2, t^3 - cos(a)*t]", "parameter_range": []string{"pi/3", "2*pi"}}, "pi/3 < a < pi/2, a = pi/2, pi/2 < a < 3*pi/2, a = 3*pi/2, 3*pi/2 < a < 2*pi"},
		{object{"curve": "[t^2, t^3 - a*t]", "parameter_range": []string{"-sqrt(2)", "2^(1/3)"}}, "-sqrt(2) < a < 0, a = 0, 0 < a < 1.25992"},
	} {
		test.params["parameter"], test.params["format"] = "a", "data"
		var labels []string
		for _, p := range plotOf(t, test.params).Panels {
			labels = append(labels, p.Label)
		}
		if got := strings.Join(labels, ", "); got != test.want {
			t.Errorf("%v:\n%s, want\n%s", test.params, got, test.want)
		}
		test.params["format"] = "html"
		if got := strings.Count(plotOf(t, test.params).Content, `<li class="card`); got != len(labels) {
			t.Errorf("%v: the page has %d cards for %d panels", test.params, got, len(labels))
		}
	}
}

func TestASheetShowsTheCurveAsItWasTyped(t *testing.T) {
	var sheet struct {
		Texts []string `xml:"text"`
	}
	params := object{"curve": "polar((R + a*cos(t))^2)", "parameter": "a", "values": object{"R": "2"}, "t_range": []string{"0", "pi"}}
	if err := xml.Unmarshal([]byte(plotOf(t, params).Content), &sheet); err != nil {
		t.Fatal(err)
	}
	if want := "polar((R + a*cos(t))^2), R = 2, from 0 to pi"; sheet.Texts[0] != want {
		t.Errorf("the heading is %q, want %q", sheet.Texts[0], want)
	}
}
