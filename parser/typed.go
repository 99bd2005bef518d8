package parser

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// longestTyped bounds the text of a curve, and longestAdvice a text that a message offers.
const longestTyped, longestAdvice = 2000, 200

// machineMade marks text that an adapter wrote and nobody typed.
var machineMade = regexp.MustCompile(`famroot|\(-1\)\*|\*\(-1\)|\+ \(-`)

// typed gives the curve as it was written. In that of a file, names give way to their values.
func (r *reader) typed(q question) string {
	text := func(field string, n *node) string {
		if r.source == nil && !machineMade.MatchString(n.at.text) {
			return r.verbatim(field, n.at.text)
		}
		return printed(n)
	}
	var parts []string
	switch {
	case q.curve != nil:
		parts = []string{text("curve", q.curve)}
	case q.equation != nil:
		if parts = []string{text("equation", q.equation)}; q.equation.op != opEquation {
			parts[0] += " = 0"
		}
	default:
		parts = []string{cmp.Or(q.given.X, "x") + " = " + text("u", q.u), cmp.Or(q.given.Y, "y") + " = " + text("v", q.v)}
	}
	for _, name := range slices.Sorted(maps.Keys(q.values)) {
		if len(parts) < longestAdvice {
			parts = append(parts, name+" = "+printed(q.values[name]))
		}
	}
	typed := strings.Join(parts, ", ")
	if len(typed) > longestTyped {
		typed = strings.ToValidUTF8(typed[:longestTyped], "") + "…"
	}
	return typed
}

// verbatim gives the text of a field on one line, without comments.
func (r *reader) verbatim(field, text string) string {
	var line strings.Builder
	tokens := r.fields[field]
	for i, token := range tokens {
		if i > 0 && tokens[i-1].End < token.Start {
			line.WriteByte(' ')
		}
		if written := text[token.Start:token.End]; strings.ContainsAny(written, "\r\n") {
			line.WriteString(token.Text)
		} else {
			line.WriteString(written)
		}
	}
	return line.String()
}

// entire is the place of a whole field or statement's expression. That of its node leaves out a first sign.
func (r *reader) entire(n *node) span {
	if n.at.document == r.source {
		return n.at
	}
	start := len(n.at.text) - len(strings.TrimLeft(n.at.text, " \t\r\n"))
	if strings.Trim(n.at.text[start:max(start, n.at.start)], "+-−( ") == "" && strings.Trim(n.at.text[n.at.end:], ") \t\r\n") == "" {
		return span{n.at.document, start, len(strings.TrimRight(n.at.text, " \t\r\n"))}
	}
	return n.at
}
