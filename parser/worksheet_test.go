package parser

import (
	"encoding/json"
	"errors"
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"
	"testing"
)

// The cells of a worksheet are written with a line of dashes between them.
func cellsOf(text string) []string { return strings.Split(text, "\n--\n") }

func wxm(text string) string {
	file := "/* [wxMaxima batch file version 1] [ DO NOT EDIT BY HAND! ]*/\n"
	for _, cell := range cellsOf(text) {
		file += "/* [wxMaxima: comment start ]\nIt's u: (1 /* \"\n   [wxMaxima: comment end   ] */\n\n" +
			"/* [wxMaxima: input   start ] */\n" + cell + "\n/* [wxMaxima: input   end   ] */\n\n"
	}
	return file + `"Created with wxMaxima"$`
}

func wxmxContent(text string) string {
	file := `<?xml version="1.0" encoding="UTF-8"?><wxMaximaDocument version="1.5">`
	for _, cell := range cellsOf(text) {
		file += `<cell type="code"><input><editor type="input"><line>` + strings.ReplaceAll(html.EscapeString(cell), "\n", "</line>\n<line>") +
			`</line></editor></input><output><mth><lbl>(u)</lbl><n>1</n></mth></output></cell>`
	}
	return file + "</wxMaximaDocument>"
}

func ipynb(text string) string {
	var cells []map[string]any
	for _, cell := range cellsOf(text) {
		cells = append(cells, map[string]any{"cell_type": "markdown", "source": "It's u = (1"},
			map[string]any{"cell_type": "code", "source": strings.SplitAfter(cell, "\n"), "outputs": []any{}})
	}
	file, _ := json.Marshal(map[string]any{"cells": cells, "nbformat": 4})
	return string(file)
}

func fromFile(source string) Request { return Request{Input: Input{Source: source}} }

// expectCurve compares what a file gives with a curve in one piece.
func expectCurve(t *testing.T, request Request, curve string) *Reading {
	t.Helper()
	want, err := Read(t.Context(), Request{Curve: curve}, Limits{})
	if err != nil {
		t.Fatalf("%s: %v", curve, err)
	}
	got, err := Read(t.Context(), request, Limits{})
	if err != nil {
		t.Errorf("%s\n%v", request.Source, err)
		return want
	}
	// The names of the variable and the parameter do not matter.
	formula := func(r *Reading) string {
		f := r.Formula
		return strings.Join([]string{want.Format(f.U.Numerator), want.Format(f.U.Denominator),
			want.Format(f.V.Numerator), want.Format(f.V.Denominator), want.Format(f.Equation)}, "; ")
	}
	if formula(got) != formula(want) {
		t.Errorf("%s\n got %s\nwant %s", request.Source, formula(got), formula(want))
	}
	return got
}

func refusalOf(t *testing.T, request Request) string {
	t.Helper()
	reading, err := Read(t.Context(), request, Limits{})
	refusal, ok := errors.AsType[*Error](err)
	if !ok {
		return fmt.Sprintf("no refusal: %+v, %v", reading, err)
	}
	return fmt.Sprintf("%d:%d:%d %s", refusal.Cell, refusal.Line, refusal.Column, refusal.Message)
}

func expectText(t *testing.T, got string, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if !strings.Contains(got, piece) {
			t.Errorf("got %s\nwant %s in it", got, piece)
		}
	}
}

const (
	loop     = "[t^2, t^3 - a*t]"
	limacon  = "polar(1 + a*cos(t))"
	elliptic = "y^2 = x^3 + a*x"
)

var maximaSheets = map[string][]string{
	loop: {
		"c(t) := [t^2, t^3 - a*t];",
		"c(s, k) := [s^2, s^3 - k*s]$\n--\nwxplot2d(append([parametric], c(s, 1), [[s, -2, 2]]))$",
		"f: [t^2, t^3 - a*t]$ window: [-a, a]$ unknowns: [x, y]$ p: [1, 2]$",
		"x = t^2;\n--\ny = t^3 - a*t;",
		"ey: y(t) = t^3 - a*t; ex: x(t) = t^2;",
		"[x = t^2, y = t^3 - a*t];\n--\nc: %;",
		"x(s) := s^2$ y(s) := s^3 - a*s$",
		"x1: t^2$ y1: t^3 - a*t$ u: 3$",
		"define(p(s), s^2)$ q(s) := ''(s*p(s) - a*s)$ famcrit([p(t), q(t)], a);",
		"c(t) := block([w: t^2, z], z: w - a, return([w, t*z]))$",
		"c: lambda([s], [s^2, s^3 - a*s])$",
		"t^2;\n--\nu: expand(%)$ v: t*% - a*t$",
		"f(s) := s^2$ g(s) := s^3 - a*s$ wxplot2d([parametric, f, g, [w, -2, 2]], [nticks, 80]);",
		"wxplot2d([['parametric, x^2, x^3 - t*x, [x, -2, 2]], [discrete, [[0, 0]]], sin(x)], [x, -5, 5])$",
		"g: parametric(s^2, s^3 - a*s, s, -2, 2)$\n--\ndraw(gr2d(color = red, g), gr2d(parametric(cos(t), sin(t), t, 0, 2*%pi)))$",
		"a: 5$ with_slider_draw(a, makelist(k/2, k, -2, 2), parametric(t^2, t^3 - a*t, t, -2, 2), title = concat(\"a=\", a))$",
		"a: 5$ with_slider(a, [1, 2], [parametric, t^2, t^3 - a*t, [t, -2, 2]])$",
		"apply(draw2d, makelist(parametric(t^2, t^3 - a*t, t, -2, 2), a, -1, 1))$",
		"for k: 1 thru 3 do (a: k, wxdraw2d(parametric(t^2, t^3 - a*t, t, -2, 2)))$",
		"look(b) := block([w: t^2], wxdraw2d(parametric(w, t*w - b*t, t, -2, 2)))$ for a in [1, 2] do look(a)$",
		"a: 5$ wxdraw2d(parametric(t^2, t^3 - a*t, t, -2, 2)), a = 2;",
		"p: t^3 - a*b*t$ b: 1$ plot2d([parametric, t^2, p, [t, -2, 2]]);",
		"u: t^2$ v: t^3 - a*t$\n--\nkill(all)$",
		"famcrit(t, t, b)$ famshapes([t^2, t^3 - a*t], a);",
		"for i: 1 thru 2 do famcrit(t^2, t^3 - a*t, a)$",
	},
	limacon: {
		"wxdraw2d(nticks = 200, polar(1 + a*cos(φ), φ, 0, 2*%pi))$",
		"r(theta) := 1 + a*cos(theta)$",
		"r = 1 + a*cos(t);",
		"r: 1 + a*cos(t)$ famplot(polar(r), a, file = \"x.svg\")$",
	},
	elliptic: {
		"curve: y^2 = x^3 + a*x$ solve(x^2 = 1, x);",
		"wxdraw2d(implicit(q^2 = p^3 + a*p, p, -2, 2, q, -2, 2))$",
		"load(implicit_plot)$ G: y^2 - x^3 - a*x$ wximplicit_plot([G, x^2 + y^2 = 1], [x, -2, 2], [y, -2, 2])$",
		"plot2d([y^2 = x^3 + a*x, x^2], [x, -2, 2], [y, -2, 2])$",
		"E(k) := y^2 = x^3 + k*x$ wxplot2d(makelist(E(a), a, 1, 3), [x, -2, 2], [y, -2, 2])$",
		"famshape(y^2 = x^3 + a*x, a, at = 1);",
	},
}

var sageSheets = map[string][]string{
	loop: {
		"var('t a')\nc(t) = (t^2, t^3 - a*t)\nshow(c)",
		"v = vector([t^2, t^3 - a*t])\n--\ndisplay(v)",
		"c = t^2, t^3 - a*t",
		"x = t^2\ny = t^3 - a*t\ndx, dy = diff(x, t), diff(y, t)\nn = vector([-dy, dx])\nparametric_plot((x(a=1), y(a=1)), (t, -2, 2))",
		"c = (t^2, t^3 - a*t)\nx, y = c",
		"x == t^2\ny == t^3 - a*t",
		"x = t^2, y = t^3 - a*t",
		"def c(s, k=1):\n    'The loop.'\n    w = s^2\n    return (w, s*w - k*s)",
		"def c(s, k=0):\n    return s^2 + k\nb = a\ng = lambda s: s^3 - b*s\nparametric_plot((c(t), g(t)), (t, 0, 1))",
		"f(s) = s^2\ng(s) = s^3 - a*s\nparametric_plot([f, g], (-2, 2)).show(figsize=4)",
		"x = 1; y = 2\nshow(parametric_plot((s^2, s^3 - t*s), (s, -2, 2), color='red') + point((x, y)) + parametric_plot((s, s, s), (s, 0, 1)))",
		"parametric_plot((lambda s: s^2, lambda s: s^3 - a*s), (-2, 2))",
		"plot((t^2, t^3 - a*t), (t, 0, 1), parametric=True)",
		"G = Graphics()\nfor a in srange(-1, 1, 0.5):\n    w = t^2\n    G += parametric_plot((w, t*w - a*t), (t, -2, 2), hue=a)\nG.show()",
		"values = [k/2 for k in range(4)]\nanimate([parametric_plot((t^2, t^3 - a*t), (t, -2, 2)) for a in values]).show()",
		"a = 1\n@interact\ndef _(a=slider(-2, 2, 0.1, default=1, label='a'), grid=True):\n    t = var('t')\n    x, y = t^2, t^3 - a*t\n" +
			"    if grid:\n        show(parametric_plot((x, y), (t, -2, 2)))",
		"def frame(k, b=1):\n    return parametric_plot((t^2, b*t^3 - k*t), (t, -2, 2))\n--\nsum(frame(a) for a in [1..5])",
		"def look(a):\n    parametric_plot((t^2, t^3 - a*t), (t, -2, 2)).show()\ninteract(look, a=(0, 2))",
		"%%time\nu = t^2\n--\n%time v = t^3 - a*t",
		"from famcrit import famcrit\nfamcrit(vector([t^2, t^3 - b*a*t]), a, values={b: 1})",
		"a = 1\nreset()\nu = t^2\nv = t^3 - a*t",
	},
	limacon: {
		"polar_plot(1 + a*cos(x), (x, 0, 2*pi))",
		"r(th) = 1 + a*cos(th)\npolar_plot([r, cos], 0, 2*pi)",
		"polar_plot([1 + a*cos(t) for a in range(3)], (t, 0, 2*pi))",
		"from famcrit import famcrit, polar\nfamcrit(polar(1 + a*cos(t)), a)",
	},
	elliptic: {
		"G(p, q) = q^2 - p^3 - a*p\nimplicit_plot(G, (-2, 2), (-2, 2))",
		"implicit_plot(lambda x, y: y^2 - x^3 - a*x, (-2, 2), (-2, 2))",
		"sum([implicit_plot(y^2 == x^3 + a*x, (x, -2, 2), (y, -2, 2)) for a in (-1, 0, 1)])",
	},
}

func TestCurvesOfWorksheets(t *testing.T) {
	for curve, sheets := range maximaSheets {
		for _, text := range sheets {
			expectCurve(t, fromFile(wxm(text)), curve)
			expectCurve(t, fromFile(wxmxContent(text)), curve)
		}
	}
	for curve, sheets := range sageSheets {
		for _, text := range sheets {
			expectCurve(t, fromFile(ipynb(text)), curve)
			expectCurve(t, fromFile(strings.Join(cellsOf(text), "\n")), curve)
		}
	}
}

// Each stranger is put before, between and after the cells of a curve.
func TestUnrelatedCellsChangeNothing(t *testing.T) {
	try := func(save func(string) string, cells []string, strangers ...string) {
		for _, stranger := range strangers {
			for place := range len(cells) + 1 {
				expectCurve(t, fromFile(save(strings.Join(slices.Insert(slices.Clone(cells), place, stranger), "\n--\n"))), loop)
			}
		}
	}
	try(wxm, []string{"w: t^2$", "c: [w, t*w - a*t]$", "wxdraw2d(parametric(w, t*w - a*t, t, 0, 1))$"},
		"integrate(sin(x, x);", "z: 1)$", `print("open);`, "/* open", "2x + 1", "? plot2d", "load(vect)$ load(\"draw\")$ reset()$",
		"wxplot2d([parametric, t, t^2, [t, 0, 1];", "h(z) := block([w, c], w: z, c: w^2, c)$ h(2);", "k(w) := (w: w + 1, w)$ k(1);",
		"for t: 1 thru 3 do print(t)$", "a = 2;", "L: []$ push(1, L)$ m[1][2]: 3$", "define(d(t), diff(sin(t), t))$", "prefix: 3$ infix(\"##\")$",
		"tellsimp(foo(0), 1)$ modulus: false$", "ev(z, w: 1);", "x: matrix([1, 2], [3, 4])$ y: invert(x)$", "f: sin(x)/x$", "u: 1$", "eq: z^2 = 2$",
		"draw3d(parametric(t, t, t, t, 0, 1))$")
	try(ipynb, []string{"w = t^2", "c = (w, t*w - a*t)", "parametric_plot(c, (t, 0, 1))"},
		"print(1", "z = 1)", "print('open)", `"""open`, "%display latex\n%matplotlib inline\n!ls *.py # it's", "plot?", "%%bash\nw=3", "print 'old'",
		"from sage.all import *", "from math import sin, pi\nimport numpy as np", "d = {}\nd[t] = 1\nd[w] = 2", "g = lambda t, w: t*w",
		"def h(w):\n    t = var('t')\n    c = w\n    return c*t\nh(1)", "data = json.load(open('f'))", "M = load('m.sobj')",
		"for k in range(3):\n    var('t')", "u = matrix(2, 2); v = u.inverse()", "f(x) = sin(x)/x\nplot(f)", "y = x^2", "class A:\n    pass")
}

func TestRefusalsNameTheCell(t *testing.T) {
	for source, want := range map[string]string{
		wxm("w: 1$\n--\nu: t$\nv: 2t$"):                                          `2:2:4 "2t" lacks an operator`,
		wxmxContent("u: t$ v: t^2$\n--\n\n--\nv: (t^3$"):                         "3:1:4 ",
		wxm("u: t$ v: t^2$\n--\nprint(\"a); v: t^3$ print(\"b\");"):              "2:1:7 ",
		wxm("u: t$ v: t^2$\n--\nfamcrit(u, v^2, a;"):                             "2:1:8 ",
		wxm("1;\n--\nmodulus: 5$\n--\nu: t$ v: t^7$"):                            "2:1:1 this statement changes modulus",
		wxm("1;\n--\ndraw2d(polar(t, t, 0, 1)$"):                                 "2:1:7 ",
		wxm("plot2d(sin(x), [x, 0, 1]);"):                                        "0:0:0 the file assigns neither",
		ipynb("w = t\n--\nif z:\n    w = 2\n--\npolar_plot(w, (t, 0, 1))"):       "3:1:12 the value of w cannot be followed: code cell 2, line 2 sets it",
		ipynb("for f in [sin(t), cos(t)]:\n    polar_plot(f, (t, 0, 1))"):        "1:2:16 the value of f cannot be followed",
		ipynb("@interact\ndef _(f=input_box(t)):\n    polar_plot(f, (t, 0, 1))"): "1:3:16 the value of f cannot be followed",
		ipynb("w = t\nfor k in [1, 2]:\n    w = w*t\n    polar_plot(w, 0, 1)"):   "1:3:9 the value of w cannot be followed",
		ipynb("p = [(0, 0), (1, a)]\np.append((2, 0))\nfamcrit(bezier(p), a)"):   "1:3:16 the value of p cannot be followed",
		ipynb("u = t\nv = t^2\n--\n%run other.py"):                               "code cell 2, line 1 runs code",
		"// Saved by hand\n" + ipynb("u = t"):                                    "0:0:0 the file looks like a notebook",
		ipynb("u = t")[:40]:                                                      "0:1:40 the notebook is damaged",
	} {
		expectText(t, refusalOf(t, fromFile(source)), want)
	}
	_, err := Read(t.Context(), fromFile(ipynb("1\n--\nu = t\nv = 2t\n")), Limits{})
	if refusal, ok := errors.AsType[*Error](err); !ok || refusal.Excerpt != "v = 2t" {
		t.Errorf("got %#v", err)
	}
}

func TestPickingACurve(t *testing.T) {
	source := ipynb("c = (t^2, t^3 - a*t)\nparametric_plot(c, (t, -2, 2))\n--\nP = polar_plot(1 + a*cos(t), (t, 0, pi))\n--\n" +
		"G = y^2 - x^3 - a*x\nimplicit_plot(G, (x, 0, 1), (y, 0, 1))\np, q = t^2, t^3 - a*t")
	expectText(t, refusalOf(t, fromFile(source)), "more than one curve", "--curve", "\n  1  c: ", "\n  2  P: polar(1 + a*cos(t)) in code cell 2, line 1", "\n  3  G: ")
	for pick, want := range map[string]string{"1": loop, "c": loop, "[p, q]": loop, "2": limacon, "P": limacon, "3": elliptic, "G": elliptic} {
		expectCurve(t, Request{Input: Input{Source: source}, Pick: pick}, want)
	}
	for _, pick := range []string{"0", "4", "Q"} {
		expectText(t, refusalOf(t, Request{Input: Input{Source: source}, Pick: pick}), "has no curve", "\n  3  G")
	}
	usual := expectCurve(t, fromFile("u: t^2$ v: t^3 - a*t$\ndraw2d(polar(1 + a*cos(t), t, 0, 1))$"), loop)
	expectText(t, strings.Join(usual.Notes, " "), "other curves", "2, polar(1 + a*cos(t)) on line 2")
	calls := "famcrit(t, t, b);\n z: famcrit([t^2, t^3 - a*t], a); famcrit(t, t, c);"
	expectCurve(t, Request{Input: Input{Source: calls}, Pick: "line:2:5"}, loop)
}

func TestValuesOfAWorksheetAreSetAside(t *testing.T) {
	source := ipynb("a = 2; b = 1\nparametric_plot((t^2, b*t^3 - a*t), (t, -b, 2))\n--\na = 3\nparametric_plot((t^2, b*t^3 - a*t), (t, -2, 2))")
	expectText(t, refusalOf(t, fromFile(source)), "more than one curve", "--parameter")
	member := expectCurve(t, Request{Input: Input{Source: source}, Pick: "2"}, "[t^2, t^3 - 3*t]")
	expectText(t, strings.Join(member.Notes, " "), "sets b = 1, a = 3; --parameter b", "--t-range '-2,2'")
	family := expectCurve(t, Request{Input: Input{Source: source, Parameter: "a"}}, loop)
	expectText(t, strings.Join(family.Notes, " "), "its value 2 in code cell 1, line 1 is set aside")
	expectCurve(t, Request{Input: Input{Source: source, Parameter: "a"}, Pick: "2"}, loop)
	expectCurve(t, Request{Input: Input{Source: source}, Values: map[string]string{"a": "a", "b": "5"}}, "[t^2, 5*t^3 - a*t]")
	expectCurve(t, Request{Input: Input{Source: "def f(a): polar_plot(1 + a*cos(t), 0, 1)\nf(1); f(2)", Parameter: "a"}}, limacon)
	expectCurve(t, Request{Input: Input{Source: "def f(t, a=2): return 1 + a*cos(t)\npolar_plot(f(t), 0, 1)", Parameter: "a"}, Pick: "1"}, limacon)
	expectCurve(t, Request{Input: Input{Source: "c(t) := block([a: 2], [t^2, t^3 - a*t])$", Parameter: "a"}}, loop)
	expectCurve(t, Request{Input: Input{Source: "a: 2$ famcrit(t^2, t^3 - a*t, a);", Parameter: "a"}}, loop)
}

func TestOptionsOfACall(t *testing.T) {
	for source, want := range map[string]string{
		"R: 3$ famcrit(t^2, t^3 - a*t, a, method = projection, parameter_range = [minf, R/2], digits = 30, timeout = 5, notes = false);": `digits=30 method="projection" parameter_range=["minf","(3)/2"] timeout_seconds=5`,
		"famshape(t^2, t^3 - a*t, a, -1/2, digits=None)\nimport os":                                                                      `at="-1/2"`,
		"r = (0, oo)\nfamcrit(t^2, t^3 - a*t, a, parameter_range=r, shapes=False)":                                                       `parameter_range=["0","oo"] shapes=false`,
		"famcrit(y^2 = x^3 + a*x, a);":                                          `method="minimal"`,
		"famcrit_implicit(y^2 = x^3 + a*x, x, y, a);":                           "",
		"eq: y^2 = x^3 + a*x$":                                                  "",
		"draw2d(implicit(y^2 = x^3 + a*x, x, 0, 1, y, 0, 1));":                  `method="minimal"`,
		"fammap([t^2, t^5 + a*t^3 + b*t], [a, b], ranges = [[0, 1], [2, 3]]);":  `ranges=[["0","1"],["2","3"]]`,
		"r: famcrit(t^2, t^3 - a*t, a)$ famplot(t^2, t^3 - a*t, a, at = r[1]);": "",
	} {
		reading, err := Read(t.Context(), fromFile(source), Limits{})
		if err != nil {
			t.Errorf("%s: %v", source, err)
			continue
		}
		var options []string
		for _, name := range slices.Sorted(maps.Keys(reading.Options)) {
			options = append(options, name+"="+string(reading.Options[name]))
		}
		if got := strings.Join(options, " "); got != want {
			t.Errorf("%s\n got %s\nwant %s", source, got, want)
		}
	}
	const source = "n: 2$ famcrit([t^2, b*t^3 - a*t], a, t_range = [-1, n], inflections = true, values = [b = 1], colour = red);"
	for want, tRange := range map[string][]string{"2": nil, "7": {"0", "7"}} {
		reading := expectCurve(t, Request{Input: Input{Source: source}, TRange: tRange}, loop)
		expectText(t, strings.Join(reading.Notes, " "), "(colour) could not be followed")
		if f := reading.Formula; !f.Traced || !f.Inflections || f.Over.Max == nil {
			t.Errorf("got %+v", f)
		} else if end, _ := ValueText(t.Context(), *f.Over.Max); end != want {
			t.Errorf("the arc ends at %s, want %s", end, want)
		}
	}
	expectCurve(t, Request{Input: Input{Source: source}, Values: map[string]string{"b": "5"}}, "[t^2, 5*t^3 - a*t]")
}
