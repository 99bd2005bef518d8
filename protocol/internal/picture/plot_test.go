package picture_test

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/testkit/testbin"
	"famcrit/internal/wire"
	"famcrit/protocol"
	"famcrit/protocol/internal/picture"
)

type object = map[string]any

type plot struct {
	Content string
	Panels  []picture.Panel
	Map     *picture.Chart
}

func plotOf(t testing.TB, params object) (result plot) {
	t.Helper()
	if err := protocol.Call(t.Context(), protocol.DefaultLimits(), "famcrit/plot", params, &result); err != nil {
		t.Fatal(err)
	}
	return result
}

func paperCase(t testing.TB, name string) cases.Case {
	all := cases.Load("paper")
	i := slices.IndexFunc(all, func(c cases.Case) bool { return c.Name == name })
	if i < 0 {
		t.Fatalf("there is no case %s", name)
	}
	return all[i]
}

const markupName = `a\<b\>\"\&\<\/script\>\<script\>console\.log\(1\)\<\/script\>`

func markupFamily(format string) object {
	return object{"u": "t^2", "v": "t^3-(" + markupName + "^3-2)*t", "parameter": markupName, "format": format}
}

func inWindow(v picture.View, p picture.XY) bool {
	return v.Window.X[0] <= p[0] && p[0] <= v.Window.X[1] && v.Window.Y[0] <= p[1] && p[1] <= v.Window.Y[1]
}

func onBorder(v picture.View, p picture.XY) bool {
	return slices.Contains(v.Window.X[:], p[0]) || slices.Contains(v.Window.Y[:], p[1])
}

// checkView demands that lines stay in the window, stop only at its border or
// at an end point, and have a vertex at every marked point of a branch.
func checkView(t *testing.T, label string, v picture.View) {
	t.Helper()
	meet := func(p, q picture.XY) bool {
		return math.Abs(p[0]-q[0]) <= 1e-5*(v.Window.X[1]-v.Window.X[0]) && math.Abs(p[1]-q[1]) <= 1e-5*(v.Window.Y[1]-v.Window.Y[0])
	}
	vertices := slices.Concat(v.Polylines...)
	if slices.ContainsFunc(vertices, func(p picture.XY) bool { return !inWindow(v, p) }) {
		t.Errorf("%s: a line leaves the window", label)
	}
	var ends []picture.XY
	for _, line := range v.Polylines {
		ends = append(ends, line[0], line[len(line)-1])
	}
	for _, point := range v.Points {
		p := picture.XY{point.X, point.Y}
		if point.Mark != "isolated" && point.Mark != "inflection" && !slices.ContainsFunc(vertices, func(q picture.XY) bool { return meet(p, q) }) {
			t.Errorf("%s: the curve misses its %s", label, point.Kind)
		}
		if point.Mark == "end" {
			ends = append(ends, p)
		}
	}
	for i, p := range ends {
		if !onBorder(v, p) && !slices.ContainsFunc(slices.Concat(ends[:i], ends[i+1:]), func(q picture.XY) bool { return meet(p, q) }) {
			t.Errorf("%s: a line breaks off at %v", label, p)
		}
	}
}

func checkPanel(t *testing.T, p picture.Panel) {
	t.Helper()
	checkView(t, p.Label, p.View)
	for _, inset := range p.Insets {
		checkView(t, p.Label+", inset "+inset.Label, inset.View)
	}
}

func TestEveryPanelMatchesItsReferenceShape(t *testing.T) {
	for _, c := range cases.Load("paper", "edge", "arcs", "sparse") {
		t.Run(c.Name, func(t *testing.T) {
			t.Parallel()
			params := object{"u": c.U, "v": c.V, "parameter": c.Parameter, "format": "data"}
			if c.TRange != nil {
				params["t_range"] = c.TRange
			}
			panels := plotOf(t, params).Panels
			if want := 2*(len(c.Critical)+len(c.Values)) + 1; len(panels) != want {
				t.Fatalf("%d panels, want %d", len(panels), want)
			}
			for i, p := range panels {
				checkPanel(t, p)
				if i > 0 && p.Label == panels[i-1].Label {
					t.Errorf("two panels are called %s", p.Label)
				}
				if c.TRange != nil || (p.Critical && c.Critical[i/2].Degenerate) {
					continue
				}
				want := c.Intervals[i/2].Counts
				if p.Critical {
					want = c.Critical[i/2].Counts
				}
				if len(p.Points) != len(want.Singular) || len(p.Polylines) == 0 {
					t.Errorf("%s: %d marks for %d singular points, %d lines", p.Label, len(p.Points), len(want.Singular), len(p.Polylines))
				}
				if exits(p.View) != want.Ends {
					t.Errorf("%s: %d branches leave the window, and %d go to infinity", p.Label, exits(p.View), want.Ends)
				}
			}
		})
	}
}

func TestTheCardioidOffsetGetsItsInset(t *testing.T) {
	c := paperCase(t, "cardioid-offset")
	panels := plotOf(t, object{"u": c.U, "v": c.V, "parameter": "d", "format": "data", "parameter_range": []string{"0", "inf"}}).Panels
	if p := panels[2]; p.Label != "3*sqrt(3) < d < 16/3" || len(p.Insets) == 0 || p.Crowded || !p.EqualAxes {
		t.Errorf("%s: %d insets, crowded %v, equal axes %v", p.Label, len(p.Insets), p.Crowded, p.EqualAxes)
	}
}

// The parameter runs very unevenly along this loop, so even steps in it miss the loop's breadth.
func TestAnInsetHoldsItsWholeLoop(t *testing.T) {
	c := paperCase(t, "family-12")
	p := plotOf(t, object{"u": c.U, "v": c.V, "parameter": c.Parameter, "format": "data", "at": "-1700"}).Panels[0]
	if len(p.Insets) != 1 || len(p.Insets[0].Polylines) != 1 {
		t.Errorf("want one inset with one unbroken line, got %+v", p.Insets)
	}
}

func TestOneMember(t *testing.T) {
	for _, test := range []struct {
		at          any
		label, mark string
	}{
		{"3/2", "a = 3/2", "node"},
		{object{"minpoly": []string{"-2", "0", "0", "1"}, "interval": []string{"1", "2"}}, "a ~ 1.25992", "cusp"},
		{"1", "a = 1", ""},
	} {
		panels := plotOf(t, object{"u": "t^2/(a-1)", "v": "t^3-(a^3-2)*t", "parameter": "a", "format": "data", "at": test.at}).Panels
		mark := ""
		if panels[0].Defined {
			mark = panels[0].Points[0].Mark
		}
		if len(panels) != 1 || panels[0].Label != test.label || mark != test.mark {
			t.Errorf("at %v: %d panels, the first %q with mark %q", test.at, len(panels), panels[0].Label, mark)
		}
	}
}

func TestRefusals(t *testing.T) {
	for field, params := range map[string]object{
		"format": {"u": "t", "v": "a*t^2", "parameter": "a", "format": "png"},
		"at":     {"u": "t", "v": "a*t^2", "parameter": "a", "format": "html", "at": "1"},
	} {
		err := protocol.Call(t.Context(), protocol.DefaultLimits(), "famcrit/plot", params, new(plot))
		if refusal, ok := errors.AsType[*wire.Error](err); !ok || refusal.Code != wire.CodeInvalidParams || refusal.Data.Field != field {
			t.Errorf("%v: got %v, want a refusal of %s", params, err, field)
		}
	}
}

func TestANameStaysTextInSVG(t *testing.T) {
	decoder := xml.NewDecoder(strings.NewReader(plotOf(t, markupFamily("svg")).Content))
	named := false
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if !slices.Contains([]string{"svg", "g", "rect", "path", "text", "title"}, token.Name.Local) {
				t.Errorf("the picture has an element %s", token.Name.Local)
			}
		case xml.CharData:
			named = named || strings.Contains(string(token), "<script")
		}
	}
	if !named {
		t.Error("the name is not in the text")
	}
}

func TestThePageIsSmallAndTheSameOnOneCore(t *testing.T) {
	params := object{"u": "t^3-t", "v": "t^4+a*t^2", "parameter": "a", "format": "html"}
	page := plotOf(t, params).Content
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	if again := plotOf(t, params).Content; again != page || len(page) > 400_000 {
		t.Errorf("%d bytes, and then %d", len(page), len(again))
	}
}

func TestThePicturesOfTheManualAreCurrent(t *testing.T) {
	if runtime.GOARCH != "amd64" {
		t.Skip("fused multiplication and addition may move a vertex by a tenth of a pixel")
	}
	read := func(path string) string {
		text, err := os.ReadFile(filepath.Join(testbin.Root(), path))
		if err != nil {
			t.Fatal(err)
		}
		return string(text)
	}
	for name, params := range map[string]object{
		"cardioid": {"source": read("examples/cardioid.mac"), "parameter_range": []string{"0", "inf"}},
		"equation": {"curve": "y^2 = x^3 + a*x + 1", "parameter": "a"},
		"offset": {
			"curve": "offset([6*cos(t) + cos(2*t), 6*sin(t) - sin(2*t)], d)", "parameter": "d", "traced": true, "parameter_range": []string{"0", "5"},
		},
		"map": {
			"curve": "bezier([[0, 0], [0, 1], [1, 1], [a, b]])", "parameters": parameters, "inflections": true,
		},
	} {
		if path := "docs/images/" + name + ".svg"; plotOf(t, params).Content != read(path) {
			t.Errorf("%s is out of date; docs/pictures.md has the command that makes it", path)
		}
	}
}

func BenchmarkPlot(b *testing.B) {
	for _, name := range []string{"cardioid-offset", "family-09"} {
		c := paperCase(b, name)
		for _, format := range []string{"svg", "html"} {
			b.Run(name+"/"+format, func(b *testing.B) {
				for b.Loop() {
					plotOf(b, object{"u": c.U, "v": c.V, "parameter": c.Parameter, "format": format})
				}
			})
		}
	}
}
