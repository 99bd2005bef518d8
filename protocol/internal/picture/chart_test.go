package picture_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/wire"
	"famcrit/protocol"
	"famcrit/protocol/internal/picture"
)

var parameters = []string{"a", "b"}

func chartViews(chart *picture.Chart) []picture.View {
	views := []picture.View{chart.View}
	for _, inset := range chart.Insets {
		views = append(views, inset.View)
	}
	return views
}

// checkLabels demands that each region is named in some view, and only on its own colour.
func checkLabels(t *testing.T, result plot) {
	t.Helper()
	named := make([]bool, len(result.Panels))
	for _, v := range chartViews(result.Map) {
		for _, label := range v.Labels {
			if n, _ := strconv.Atoi(label.Text); label.Kind == "region" {
				if named[n-1] = true; picture.RegionAt(v, picture.XY{label.X, label.Y}) != n-1 {
					t.Errorf("the label %d is not in its region", n)
				}
			}
		}
	}
	if slices.Contains(named, false) || result.Map.Crowded {
		t.Errorf("the regions with a label are %v, and crowded is %v", named, result.Map.Crowded)
	}
}

// The slow and obvious way to colour a map is to ask for the shape at each point.
func TestAChartHasTheColourOfTheShapeAtEachPoint(t *testing.T) {
	var all []struct {
		Name, Curve string
		Inflections bool
		Regions     int
		Boundaries  []string
	}
	cases.Read("maps", &all)
	for _, c := range all {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			result := plotOf(t, object{"curve": c.Curve, "parameters": parameters, "inflections": c.Inflections, "format": "data"})
			if len(result.Panels) != c.Regions || len(result.Map.Boundaries) != len(c.Boundaries) {
				t.Fatalf("%d panels and %d boundaries", len(result.Panels), len(result.Map.Boundaries))
			}
			checkLabels(t, result)
			colours := map[string]string{}
			random, v := rand.New(rand.NewPCG(9, 10)), result.Map.View
			for range 40 {
				p := picture.XY{v.Window.X[0] + random.Float64()*(v.Window.X[1]-v.Window.X[0]), v.Window.Y[0] + random.Float64()*(v.Window.Y[1]-v.Window.Y[0])}
				if picture.DistanceIn(v, p) < 0.01 {
					continue
				}
				var member wire.Member
				if err := protocol.Call(t.Context(), protocol.DefaultLimits(), "famcrit/shape", object{
					"curve": c.Curve, "parameter": "a", "at": fmt.Sprintf("%.4f", p[0]), "values": object{"b": fmt.Sprintf("%.4f", p[1])}, "inflections": c.Inflections,
				}, &member); err != nil {
					t.Fatal(err)
				}
				panel, kind := result.Panels[picture.RegionAt(v, p)], fmt.Sprint(member.Code, len(member.InflectionPoints))
				if !strings.HasPrefix(panel.Description, member.Description) || colours[panel.Colour] != "" && colours[panel.Colour] != kind {
					t.Errorf("%v is %q, and lies in %s, %q", p, member.Description, panel.Label, panel.Description)
				}
				colours[panel.Colour] = kind
			}
		})
	}
}

func TestSmallRegionsGetInsets(t *testing.T) {
	for name, curve := range map[string]string{
		"a tiny disc":   "x^2 + y^2 = (a^2 + b^2 - 1)*((a - 3)^2 + b^2 - 1e-20)",
		"a thin strip":  "x^2 + y^2 = (a^2 + b^2 - 1)*(a + b - 3)*(a + b - 3 - 1e-9)",
		"a narrow ring": "x^2 + y^2 = (a^2 + b^2 - 1)*(a^2 + b^2 - 1.001)",
	} {
		result := plotOf(t, object{"curve": curve, "parameters": parameters, "format": "data"})
		if checkLabels(t, result); len(result.Map.Insets) != 1 {
			t.Errorf("%s: %d insets", name, len(result.Map.Insets))
		}
	}
}

func TestRangesAreTheWindowOfAChart(t *testing.T) {
	const curve = "[t^2, t^5 + a*t^3 + b*t]"
	for _, ranges := range [][2][2]string{{{"-4", "2"}, {"0", "3"}}, {{"1", "2"}, {"5", "6"}}, {{"-2", "0"}, {"-1", "1"}}} {
		result := plotOf(t, object{"curve": curve, "parameters": parameters, "ranges": ranges, "format": "data"})
		if got, want := fmt.Sprint([2][2]float64{result.Map.Window.X, result.Map.Window.Y}), fmt.Sprint(ranges); got != want {
			t.Errorf("the window is %s, want %s", got, want)
		}
		checkLabels(t, result)
	}
	result := plotOf(t, object{"curve": curve, "parameters": parameters, "ranges": [2][2]string{{"-inf", "1"}, {"0", "inf"}}, "format": "data"})
	if checkLabels(t, result); result.Map.Window.X[1] != 1 || result.Map.Window.Y[0] != 0 {
		t.Errorf("the window of a quadrant is %v", result.Map.Window)
	}
}

func TestTheChartInABrowser(t *testing.T) {
	b := startBrowser(t)
	const value = `byId("value").textContent`
	params := object{"curve": "[t^2, t^5 + a*t^3 + b*t]", "parameters": parameters, "format": "data"}
	panels := plotOf(t, params).Panels
	params["format"] = "html"
	b.open(plotOf(t, params).Content)
	for i, p := range slices.Backward(panels) {
		b.point(fmt.Sprintf(`[...chart.querySelectorAll("text[font-weight]")].find(e => e.textContent == %d)`, i+1))
		b.expect(value, p.Label)
		b.expect(`byId("facts").querySelector(".description").textContent`, p.Description)
		b.expect(`byId("figure").querySelectorAll("title").length`, strconv.Itoa(len(p.Points)))
		b.expect(`chart.querySelector(".current").getAttribute("fill")`, p.Colour)
	}
	b.press("ArrowLeft")
	b.expect(value, "region 4")
	b.press("Tab", "Tab", "Enter")
	b.expect(value, "region 2")
	b.call("Emulation.setDeviceMetricsOverride", object{"width": 380, "height": 900, "deviceScaleFactor": 1, "mobile": false}, new(any))
	b.expect(`document.documentElement.scrollWidth <= innerWidth`, "true")

	b.open(plotOf(t, object{"curve": "y^2 = x^3 + " + markupName + "*x + b", "parameters": []string{markupName, "b"}, "format": "html"}).Content)
	b.expect(`[document.scripts.length, document.querySelectorAll("b").length]`, "1,0")
	b.expect(`chart.textContent.includes("<script")`, "true")
	for _, complaint := range b.complaints {
		t.Error(complaint)
	}
}
