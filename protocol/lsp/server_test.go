package lsp

import (
	"context"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
)

// A text that starts with # is Sage.
func uriFor(text string) string {
	if strings.HasPrefix(text, "#") {
		return "file:///family.sage"
	}
	return "file:///family.mac"
}

var answered = map[string]string{
	"famcrit(t^2, t^3 - (lambda^2 - 2)*t, lambda);":                                        "of lambda: -sqrt(2), sqrt(2)\n",
	"k: 1$ v: t^3 - (a - k)*t$ k: 2$\nprint(float(famcrit(t^2, v, a)));":                   "of a: 1\n",
	"k: 1$ f(s) := s^3 - (a - k)*s$ k: 2$\nr: famshapes(t^2, f(t), 'a)$ k: 3$":             "of a: 2\n",
	"for k: 1 thru 3 do w: k$ w: 5$ famcheck(t^2, t^3 - (a - w)*t, a);":                    "of a: 5\n",
	"r: [0, inf]$ famcrit(t^2, t^3 - (a^2 - 2)*t, a, parameter_range = r);":                "of a between 0 and inf: sqrt(2)\n",
	"famcrit(t^2, t^3 - a*t, a, method = projection);":                                     "projection method may hold superfluous",
	"famplot(t^2, t^3 - a*t, a, file = \"a.svg\", t_range = [-1, 2]);":                     "of a: 0, 1\n",
	"famcrit((b + cos(t))*cos(t), (b + cos(t))*sin(t), b);":                                "s = tan(t/2)",
	"F: q^2 = p^3 + a$ famcrit_implicit(F, p, q, a);":                                      "of a: 0\n",
	"w: [1, 2]$ famcrit(t^2, diff(t^4/4 - (a - w[2])*t^2/2, t), a);":                       "of a: 2\n",
	"famshapes(x^2 + y^2 = a, a);":                                                         "a < 0  A  no real points\n",
	"F: x*y - a$ famcrit_implicit(F, x, y, a);":                                            "a = 0  B",
	"famshape(x^2 + y^2 = 1);":                                                             "text\nclosed curve\n",
	"famcrit(polar(1 + a*sin(t)), a, inflections = true, parameter_range = [0, inf]);":     "and inf: 1/2, 1\n",
	"famcrit([t^2, t^3 - (a - R)*t], a, values = [R = sqrt(3)], timeout = 1e-9);":          "of a: sqrt(3)\n",
	"famcrit([sin(2*t + a), sin(t)], a);":                                                  "between -pi and pi: -pi/2, pi/2\n",
	"c: [t, t^2]$ famcrit(offset(c, d), d, traced = true);":                                "stops being smooth and simple at d = 1/2",
	"fammap(y^2 = x^3 + a*x + b, [a, b]);":                                                 "Boundaries:\n4*a^3 + 27*b^2 = 0 (",
	"#\nfamcrit(y^2 == x^3 + c*x^2, c)":                                                    "of c: 0\n",
	"#\nfammap((t^2, t^5 + a*t^3 + b*t), [a, b], ranges=[(0, 1), (-1, 1)])":                "Regions of a and b: 3\n",
	"famcrit(t^2, t^3, a);":                                                                "of a: none\n\nall a",
	"#\nfamcrit(t^2, t^3 - (d - 0.5)*t, d)":                                                "0.5 was read as exactly 1/2",
	"#\nk = var('d')\nu, v = t^2, t^3 - k*t\nr = famcrit(u, v, k, method='minimal').cells": "of d: 0\n",
	"#\nw = 1\ndef f():\n    w = 2\nf()\nfamcrit(t^2, t^3 - (d - w)*t, d)":                 "of d: 1\n",
	"#\nfamcrit('t^2', 't^3 - (d^2 - 1)*t', 'd', parameter_range=(-oo, 0))":                "between -inf and 0: -1\n",
}

func TestHover(t *testing.T) {
	for text, want := range answered {
		e := open(t, nil, uriFor(text), text)
		if faults := e.diagnostics(); len(faults) > 0 {
			t.Errorf("%s: %v", text, faults)
		}
		if got := e.hover(lastCall(text)); !strings.Contains(got, want) {
			t.Errorf("%s: the hover lacks %q:\n%s", text, want, got)
		}
	}
}

// documented gives the fenced blocks of the manual's page that are in a language.
func documented(t *testing.T, language string) []string {
	page, err := os.ReadFile(filepath.Join("..", "..", "docs", "editors.md"))
	if err != nil {
		t.Fatal(err)
	}
	blocks := strings.Split(strings.ReplaceAll(string(page), "\r\n", "\n"), "```"+language+"\n")[1:]
	for i := range blocks {
		blocks[i], _, _ = strings.Cut(blocks[i], "\n```")
	}
	return blocks
}

func TestDocumentedHover(t *testing.T) {
	text, want := documented(t, "maxima")[0], fenced(documented(t, "text")[0])
	e := open(t, nil, "file:///cubic.mac", text)
	if got := e.hover(lastCall(text)); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if got := e.hover(position{1, 0}); got != "" {
		t.Errorf("a hover away from the call gave %s", got)
	}
}

var passedOver = []string{
	"/* famcrit(t, 2t, a); */",
	`print("famcrit(t, 2t, a)");`,
	"w: 1$ if p then w: 2$ famcrit(t^2, w*t^3, a);",
	"w: 1$ block(w: 2)$ famcrit(t^2, w*t^3, a);",
	"w: 1$ z: w: 2$ famcrit(t^2, w*t^3, a);",
	"w: 1$ [w, z]: f(2)$ famcrit(t^2, w*t^3, a);",
	"f() := w: 2$ w: 1$ f()$ famcrit(t^2, w*t^3, a);",
	"g() := f()$ f() := w: 2$ w: 1$ g()$ famcrit(t^2, w*t^3, a);",
	"g: lambda([], w: 2)$ w: 1$ g()$ famcrit(t^2, w*t^3, a);",
	"g: lambda([], w: 2)$ h: g$ w: 1$ h()$ famcrit(t^2, w*t^3, a);",
	"w: 1$ n: 'w$ n :: 2$ famcrit(t^2, w*t^3, a);",
	"w: 1$ batch(\"mine.mac\")$ famcrit(t^2, w*t^3, a);",
	"load(\"mine.mac\")$ famcrit(t^2, w*t^3, a);",
	"w: 1$\n:lisp (setq $w 2)\nfamcrit(t^2, w*t^3, a);",
	"w: 1$ w: integrate(w, t)$ famcrit(t^2, w*t^3, a);",
	"w: 1$ w: %$ famcrit(t^2, w*t^3, a);",
	"w: 1$ makelist(famcrit(t^2, w*t^3, a), w, 1, 3);",
	"w: 1$ famcrit(t^2, w*t^3, a), w = 2;",
	"w: 1$ f(w) := famcrit(t^2, w*t^3, a)$",
	"w: 1$ for w in [2] do famcrit(t^2, w*t^3, a);",
	"ibase: 16$ famcrit(t^2, 10*t^3, a);",
	"famcrit(t^2, 3!*t^3, a);",
	"famcrit(t^2, t^3, a, parameter_range = [0, f(1)]);",
	"famcrit(t^2, t^3, a, unheard_of = 1);",
	"famcrit(t^2, t^3",
	"w: 1$ z: (1 $ famcrit(t^2, w*t^3, a);",
	"#\n'''\nfamcrit(t, 2t, a)\n'''",
	"#\nw = 1\nw += 1\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nif p:\n    w = 2\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nif p: z = 1; w = 2\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nfor w in range(3): pass\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nz = w = 2\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nz, w = f()\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nprint(w := 2)\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nw: int = 2\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nfrom mine import z as w\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nfrom mine import *\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nexec('w = 2')\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\nwith f() as w:\n    pass\nfamcrit(t^2, w*t^3, a)",
	"#\ndef f():\n    global w\n    w = 2\nw = 1\nf()\nfamcrit(t^2, w*t^3, a)",
	"#\nw = 1\ndef f(w):\n    famcrit(t^2, w*t^3, a)",
	"#\nw = 1\n[famcrit(t^2, w*t^3, a) for w in (2, 3)]",
	"#\nw = 1\nf = lambda w: famcrit(t^2, w*t^3, a)",
	"#\nw = t.integrate(t)\nfamcrit(t^2, w*t^3, a)",
	"#\nR.<t,a> = GF(7)[]\nfamcrit(t^2, a*t^3, a)",
	"#\nR.<t> = QQ[[]]\nfamcrit(t^2, a*t^3, a)",
}

func TestSilenceOnWhatIsNotUnderstood(t *testing.T) {
	for _, text := range passedOver {
		e := open(t, nil, uriFor(text), text)
		if faults, hover := e.diagnostics(), e.hover(lastCall(text)); len(faults) > 0 || hover != "" {
			t.Errorf("%s\ngave %v %s", text, faults, hover)
		}
	}
	const text = "famcrit(t^2, t^3, a);"
	if hover := open(t, nil, "file:///notes.txt", text).hover(position{}); hover != "" {
		t.Errorf("a file of another language gave %s", hover)
	}
}

var faulty = map[string]string{
	"/* 😀é */ v: 𝑡 + log(𝑡)$\r\nfamcrit(t, v, a); famshapes(t, v, a);": "log(𝑡)",
	"\r\n/* 😀 */ famcrit(t /* 😀 */ + 2t, t, a);":                       "2t",
	"famcrit(t,\n  t^2 +\n  %pi, a);":                                  "%pi",
	"kill(all)$ famcrit(t, a*t + b, a);":                               "b",
	"a: 2$ famcrit(t, t^2, a);":                                        "a",
	"w: 0$ famcrit(t, 1/w, a);":                                        "w",
	"famcrit(t, (t+a)^1000000, a);":                                    "(t+a)^1000000",
	"famcrit(t, t^2, a, method = best);":                               "best",
	"famcrit(t, t^2, a, parameter_range = [1, 0]);":                    "[1, 0]",
	"famcrit(cos(t), sin(t), a, t_range = [0, 5]);":                    "5",
	"famcrit(x^2 = a*y, a, inflections = true);":                       "true",
	"fammap([t, a*t^2 + b], [a, b], ranges = [[1, 0], [0, 1]]);":       "[[1, 0], [0, 1]]",
	"#\nv = 0,5*t\nfamcrit(t, v, a)":                                   "0,5",
	"#\nfamcrit('t', \"λ + log(t)\", 'λ')":                             "log(t)",
}

func TestDiagnostics(t *testing.T) {
	for text, want := range faulty {
		t.Run("", func(t *testing.T) {
			t.Parallel()
			e := open(t, nil, uriFor(text), text)
			faults := e.diagnostics()
			if len(faults) == 0 {
				faults = e.diagnostics() // Those of options come later.
			}
			if len(faults) != 1 || underlined(text, faults[0].Range) != want {
				t.Errorf("%s: got %+v, want one fault at %s", text, faults, want)
			}
			e.notify("textDocument/didClose", object{"textDocument": object{"uri": e.uri}})
			if faults := e.diagnostics(); len(faults) > 0 {
				t.Errorf("%s: closing left %v", text, faults)
			}
		})
	}
}

func TestEditsChangeTheAnswer(t *testing.T) {
	e := open(t, nil, "file:///a.mac", "/*😀*/ k: 1$\nfamcrit(t^2, t^3 - (a - k)*t, a);")
	for _, digit := range []string{"2", "3"} {
		e.change(object{"range": textRange{position{0, 10}, position{0, 11}}, "text": digit})
		if got := e.hover(position{1, 0}); !strings.Contains(got, "of a: "+digit+"\n") {
			t.Errorf("with k = %s: %s", digit, got)
		}
	}
}

func TestOnlyStaleWorkIsCancelled(t *testing.T) {
	started := make(chan context.Context, 10)
	endless := func(ctx context.Context, _ string, _, _ any) error {
		started <- ctx
		<-ctx.Done()
		return ctx.Err()
	}
	e := open(t, endless, "file:///a.mac", "famcrit(t^2, t^3, a);")
	first := receive(t, started)
	e.change(object{"text": "famcrit(t^2, t^3, a); /* the same */"})
	if e.diagnostics(); first.Err() != nil {
		t.Error("a new comment cancelled the work")
	}
	e.change(object{"text": "famcrit(t^2, t^5, a);"})
	if e.diagnostics(); first.Err() == nil {
		t.Error("a new family left the old work running")
	}
	second := receive(t, started)
	e.notify("textDocument/didClose", object{"textDocument": object{"uri": e.uri, "version": e.version}})
	receive(t, second.Done())
}

func TestNamesStayTextInMarkdown(t *testing.T) {
	const name = "a\\`\\`\\`\\<img\\>"
	hover := open(t, nil, "file:///a.mac", "famcrit(t^2, t^3 - "+name+"*t, "+name+");").hover(position{})
	if inside, ok := strings.CutPrefix(hover, "```text\n"); !ok || strings.Index(inside, "```") != len(inside)-3 || !strings.Contains(inside, name) {
		t.Errorf("the name is not within one fence:\n%s", hover)
	}
	if got := fenced("````"); got != "`````text\n````\n`````" {
		t.Errorf("the fence is too short: %s", got)
	}
}

func TestCodeActionsWriteTheAtlas(t *testing.T) {
	directory := filepath.Join(t.TempDir(), "my λ")
	if err := os.Mkdir(directory, 0o700); err != nil {
		t.Fatal(err)
	}
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(directory, "two.mac")), "/")}
	e := open(t, nil, uri.String(), "famcrit(t^2, t^3 - a*t, a);\nfamcrit(t^2, t^3 - b*t, b);\nfamshape(x*y = a, a, 1);\nfammap(x*y = a*b, [a, b]);\nfamcrit(t, 2t, a);")
	for line, want := range [][]string{
		{"two.atlas.html", "two.atlas.svg"}, {"two-2.atlas.html", "two-2.atlas.svg"},
		{"two-3.atlas.html", "two-3.atlas.svg"}, {"two-4.atlas.html", "two-4.atlas.svg"}, {},
	} {
		var actions []object
		at := position{line, 3}
		e.call("textDocument/codeAction", object{"textDocument": object{"uri": e.uri}, "range": textRange{at, at}}, &actions)
		if len(actions) != len(want) {
			t.Fatalf("line %d has the actions %v", line, actions)
		}
		for i, action := range actions {
			var path string
			e.call("workspace/executeCommand", action, &path)
			if content, err := os.ReadFile(filepath.Join(directory, want[i])); filepath.Base(path) != want[i] || !strings.Contains(string(content), "<svg") {
				t.Errorf("%v wrote %s, not a picture in %s: %v", action, path, want[i], err)
			}
			if shown := receive(t, e.shown); shown != strings.Replace(e.uri, "two.mac", want[i], 1) {
				t.Errorf("the editor was asked to show %s", shown)
			}
		}
	}
	if sheet, _ := os.ReadFile(filepath.Join(directory, "two-3.atlas.svg")); !strings.Contains(string(sheet), "a = 0") {
		t.Error("the atlas of a call of famshape has only its one member")
	}
	for _, arguments := range [][]any{{}, {7}, {e.uri, position{9, 0}, "../html"}, {"file:///unopened.mac"}, {e.uri}} {
		err := e.conn.Call(t.Context(), "workspace/executeCommand", object{"command": atlasCommand, "arguments": arguments}, nil)
		if code(err) != wire.CodeInvalidParams {
			t.Errorf("the arguments %v gave %v", arguments, err)
		}
	}
}

func code(err error) int64 {
	if failure, ok := errors.AsType[*jsonrpc2.Error](err); ok {
		return failure.Code
	}
	return 0
}

func TestPathsOfURIs(t *testing.T) {
	for _, c := range []struct{ system, uri, want string }{
		{"linux", "file:///my%20work/a.mac", "/my work/a.mac"},
		{"linux", "file://localhost/a.mac", "/a.mac"},
		{"linux", "file://elsewhere.invalid/share/a.mac", ""},
		{"linux", "untitled:a.mac", ""},
		{"windows", "file:///c%3A/work/a.mac", `c:\work\a.mac`},
		{"windows", "file://server/share/a.mac", `\\server\share\a.mac`},
		{"windows", "file:////server/share/a.mac", `\\server\share\a.mac`},
	} {
		if got, err := filePath(c.uri, c.system); got != c.want || (err != nil) != (c.want == "") {
			t.Errorf("%s on %s: got %q, %v", c.uri, c.system, got, err)
		}
	}
}
