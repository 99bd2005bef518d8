package parser

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const cubic = "t^2; t^3 - a*t; a"

var cubicFiles = []string{
	"u: t^2$\nv: t^3 - a*t;",
	"u: t^2\nv: t^3\n   - a*t\n",
	"u := t^2;\nv := t^3 - a*t;",
	"/* u: 1; */ load(\"famcrit\")$ w: t$ u: w^2$ w: u - a$ v: t*w$ w: 0$",
	"# A title\n[u, v]: [t^2, t^3 - a*t]$",
	"u(t) := t^2$ v(t) := t*w$ w: t^2 - a$",
	"f(s) := s^2$ g(s, c) := s*(f(s) - c)$ u: f(t)$ v: g(t, a)$",
	"g(c) := s^3 - c*s$ f(s) := g(a)$ u: t^2$ v: f(t)$",
	"a: 1$ kill(all)$ u: t^2$ v: t^3 - a*t$",
	"a: 1$ kill(a)$ u: t^2$ v: t^3 - a*t$",
	"u: t^2$ v: t^3 - a*t$ a: 1$ z: diff(v, t)$ plot2d([parametric, u, v, [t, -1, 1]]);",
	"p: t^2$ q: t^3 - a*t$ u: 1$ v: 2$ famcrit(p, q, a);",
	"famcrit(t, t, b); u: t^2$ v: t^3 - a*t$",
	"x: t^2$ y: t^3 - a*t$",
	"x: t^2$ y: t^3 - a*t$ famshape(t, t^2); draw2d(polar(b + cos(t), t, 0, 1))$",
	"(%i1) u: t^2;\n(%i2) v: t^3 - a*t;\n(%i3) ",
	"(%i1) u: t^2;\n           2\n(%o1)     t\n(%i2) v: t^3 - a*t;\n       3\n(%o2) t  - a t\n       ---\n(%i3) famcrit(u, v, a);\n(%o3) [0]",
	"(%i2)\tu: t^2;\n\tv: t^3 - a*t;\n(u)\tt^2\n(v)\tt^3-a*t",
	"(%i1) u(t) := t^2;\n(%o1) u(t):=t^2\nv(t) := t^3\n - a*t;",
	"u = t^2\nv = t**3 - a*t",
	"u = t^2; v = t^3 - a*t; /* as in C */",
	"    u = t^2\n    v = (t^3 # cubic\n  - a*t)\n",
	"u = t^2\nv = t^3 \\\n - a*t",
	"\"\"\"\nu: the abscissa\n\"\"\"\nfrom famcrit import famcrit\nvar('t a')\nu, v = t^2, t^3 - a*t\nprint(famcrit(u, v, a))",
	"s, k = var('t, a', domain='real')\nu = s^2\nv = s^3 - k*s",
	"R.<t,a> = QQ[]\nu = t^2\nv = t^3 - a*t",
	"S.<a> = PolynomialRing(ZZ)\nR.<t> = S.fraction_field()[]\nu = t^2\nv = t^3 - a*t",
	"t, a = QQ['t,a'].gens()\nu = t^2\nv = t^3 - a*t",
	"u(t) = t^2\nv(t) = t^3 - a*t",
	"w = s^2 - a\nf(s) = s*w\nu = t^2\nv = f(t)",
	"a = 1\nvar('a')\nu = t^2\nv = t^3 - a*t\nfor k in range(3):\n    print(u(t=k))",
	"sage: u = t^2\nsage: v = (t^3\n....:  - a*t)\nsage: expand(-v)\n-t^3 + a*t",
	"\x1b[0;34msage: \x1b[0mu = t^\x1b[32m2\x1b[0m\nv = t^3 - a*t",
	"var(‘t a’)\nu = t²\nv = t³\u00a0− a·t",
}

func TestFiles(t *testing.T) {
	for _, text := range cubicFiles {
		for _, lineEnd := range []string{"\n", "\r\n", "\r", " \t\n"} {
			if !strings.Contains(text, `\`) || lineEnd[0] != ' ' {
				expect(t, Input{Source: strings.ReplaceAll(text, "\n", lineEnd)}, cubic)
			}
		}
	}
	for text, want := range map[string]string{
		"u: t^2$ v: e*t$":                          "t^2; e*t; e",
		"var('I')\nu = t^2\nv = I*t":               "t^2; I*t; I",
		"u(s) = s^2\nv(s) = t*s":                   "s^2; t*s; t",
		"u: e^t$ v: a*%e^(2*t)$":                   "s; a*s^2; a; s = exp(t)",
		"y^2 = x^3 + a":                            "-x^3 + y^2 - a; a",
		"y = x^2 + a;":                             "-x^2 + y - a; a",
		"r: x^2 + y^2$ equation: r^2 = a*x*y$":     "x^4 + 2*x^2*y^2 + y^4 - a*x*y; a",
		"var('x y a')\nF = x*y == a":               "x*y - a; a",
		"G: p*q - b$ famcrit_implicit(G, p, q, b)": "p*q - b; b",

		"\n":                                  "symbols source 0:0 the file assigns neither…",
		"y = t^2":                             "symbols source 0:0 the file assigns neither…",
		"u: t$ v: 2\n cos(t)$":                "syntax source 1:10 …operator…",
		"u = t\nv = 2\n  (t + 1)":             "symbols source 3:3 …parentheses…",
		"u: t$":                               "symbols source 0:0 …u but not v",
		"v = t":                               "symbols source 0:0 …v but not u",
		"x*y = 1; x + y = a;":                 "symbols source 1:10 …more than one equation…",
		"u: t$\r\n/* é */ v: 2t$":             "syntax source 2:12 …2*t…",
		"u = t\nv = 0,5*t":                    "syntax source 2:5 …0.5…",
		"u: t$ v: 0,5*t$":                     "syntax source 1:10 …0.5…",
		"u = (t\nv = t":                       "syntax source 1:5 …never closed",
		"u: t$ v: t$ /* v: 2":                 "syntax source 1:13 …comment…",
		"u: t$ v: a*t + b$":                   "symbols source 1:16 …",
		"u: s$ v: s^2$":                       "not_a_curve source 1:4 …",
		"u: t$ v: pi*t$":                      "not_rational source 1:10 …",
		"u = t\nv = e*t":                      "not_rational source 2:5 …",
		"u = t\nv = t^3\n  + a*t":             "symbols source 3:3 …parentheses…",
		"u = t\nv = t^3 +\n  a*t":             "symbols source 3:3 …parentheses…",
		"u = t\nv = t^3\nv += a":              "symbols source 3:1 …line 3…",
		"w = t + 1; u: t$ v: w^2$":            `symbols source 1:21 …"=" where Maxima assigns with ":"`,
		"u(t) := t$ v(s) := s^2$":             "symbols source 1:12 …one variable…",
		"R.<t> = GF(5)[]\nu = t\nv = t^5":     "symbols source 2:5 …ring…",
		"f(s) := f(s)$ u: f(t)$ v: t$":        "limit source …nesting…",
		"u: t$ v: t^2$ load(\"mine.mac\")$":   "symbols source …may change it",
		"a: 2$ u: t$ v: a*t$ famcrit(u,v,a);": "symbols source 1:33 a has been assigned the value 2…",
	} {
		expect(t, Input{Source: text}, want)
	}
	expect(t, Input{Source: "u: s^2$ v: t*s$", Parameter: "t"}, "s^2; t*s; t")
}

func TestDecode(t *testing.T) {
	const text = "/* Bézier – “cubic” */\r\nu: t²$\r\nv: t³ – a×t$\r\n"
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM),
	} {
		file, err := e.NewEncoder().Bytes([]byte(text))
		if err != nil {
			t.Fatal(err)
		}
		if decoded, err := Decode(file); decoded != text {
			t.Errorf("%v: got %q, %v", e, decoded, err)
		}
	}
	expect(t, Input{Source: text}, cubic)
	if decoded, _ := Decode([]byte("/* B\xe9zier */ u: t²")); !strings.HasSuffix(decoded, "u: t²") {
		t.Errorf("one stray byte made UTF-8 into %q", decoded)
	}
	if _, err := Decode([]byte("PK\x03\x04\x14\x00\x00\x08 mimetype text/x-wxmathml")); err == nil || !strings.Contains(err.Error(), "not plain text") {
		t.Errorf("a zipped worksheet gave %v", err)
	}
}
