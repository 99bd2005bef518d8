package script

import (
	"strings"
	"testing"
)

var roomy = Bounds{Tokens: 1000, Nesting: 100}

func spell(tokens []Token) string {
	texts := make([]string, len(tokens))
	for i, token := range tokens {
		texts[i] = token.Text
	}
	return strings.Join(texts, " ")
}

func TestLexTellsTheDialectsApart(t *testing.T) {
	for text, want := range map[string][3]string{
		"a # b":     {Expression: "a", Maxima: "a # b", Sage: "a"},
		"t%2":       {Expression: "t%2", Maxima: "t%2", Sage: "t % 2"},
		"'a + b'":   {Expression: "' a + b '", Maxima: "' a + b '", Sage: "a + b"},
		`a\b\ c`:    {Expression: `ab\ c`, Maxima: `ab\ c`, Sage: `a \ b \ c`},
		"2e3e**t⁻²": {Expression: "2e3 e ^ t ^ - 2", Maxima: "2e3 e ^ t ^ - 2", Sage: "2e3 e ^ t ^ - 2"},
	} {
		for dialect := range want {
			if tokens, _ := Lex(text, Dialect(dialect), roomy); spell(tokens) != want[dialect] {
				t.Errorf("%s in dialect %d: got %s, want %s", text, dialect, spell(tokens), want[dialect])
			}
		}
	}
}

func TestDetect(t *testing.T) {
	for text, want := range map[string]Dialect{
		"y = x^2; u: t$":           Maxima,
		"/* u = 1 */ f(t) := t;":   Maxima,
		":lisp (print 1)":          Maxima,
		"# u: 1\nu = t":            Sage,
		"try:\n  u = t":            Sage,
		"k = {u: 1}\nv = lambda:1": Sage,
		"import os\nw: int = 1":    Sage,
	} {
		if got := Detect(text, roomy); got != want {
			t.Errorf("%q: got dialect %d, want %d", text, got, want)
		}
	}
}

func TestEachCallSeesTheAssignmentsBeforeIt(t *testing.T) {
	file, _ := Read("w: 1$ famcrit(w, t, a); w: 2 + w$ famplot(w, t, a, file = \"f\"); w: 3$", Maxima, roomy)
	var values []string
	for _, call := range file.Calls {
		values = append(values, spell(call.Scope.Variable("w").Value))
	}
	if got := strings.Join(values, "; "); got != "1; 2 + w" {
		t.Errorf("the calls saw %s", got)
	}
}

func TestLocate(t *testing.T) {
	const text = "a\r\nb\rc\n😀λx"
	if line, column := Locate(text, len(text)-1); line != 4 || column != 3 {
		t.Errorf("got %d:%d, want 4:3", line, column)
	}
}
