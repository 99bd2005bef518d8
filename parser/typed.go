package parser

import (
	"cmp"
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"

	"famcrit/algebra"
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
		return r.print(n)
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
			parts = append(parts, name+" = "+r.print(q.values[name]))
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

func (r *reader) print(n *node) string {
	p := printer{ctx: r.ctx}
	p.write(n, bindsAsEquation)
	return p.String()
}

// brief names a node in a message.
func brief(n *node) string {
	if n.written != nil {
		return clip((&reader{ctx: context.Background()}).print(n))
	}
	return n.at.String()
}

// printer writes nodes with no more parentheses than they need, and stops soon after longestTyped.
type printer struct {
	ctx context.Context
	strings.Builder
}

const (
	bindsAsEquation = iota
	bindsAsSum
	bindsAsProduct
	bindsAsPower
	bindsAsAtom
)

func binding(n *node) int {
	switch {
	case n.op == opEquation:
		return bindsAsEquation
	case n.op == opSum, n.op == opNegate, n.op == opNumber && n.number.Sign() < 0, n.op == opProduct && isNegative(n):
		return bindsAsSum
	case n.op == opProduct, n.op == opInvert, n.op == opNumber && n.name == "" && !n.number.IsInt():
		return bindsAsProduct
	case n.op == opPower:
		return bindsAsPower
	}
	return bindsAsAtom
}

// isNegative reports whether a term is written with a minus sign before it.
func isNegative(n *node) bool {
	negative := n.op == opNegate
	if n.op == opProduct && n.written == nil {
		for _, f := range n.operands {
			negative = negative != (f.op == opNegate)
		}
	}
	return negative
}

func (p *printer) write(n *node, least int) {
	if p.Len() > longestTyped {
		return
	}
	if n = cmp.Or(n.written, n); binding(n) < least {
		p.WriteByte('(')
		defer p.WriteByte(')')
	}
	switch n.op {
	case opNumber:
		p.WriteString(cmp.Or(n.name, n.number.RatString()))
	case opSymbol:
		p.WriteString(n.name)
	case opFamroot:
		p.writeFamroot(n.famroot)
	case opSum:
		for i, term := range n.operands {
			p.WriteString([2][2]string{{"", "-"}, {" + ", " - "}}[min(i, 1)][count(isNegative(term))])
			p.writeSize(term)
		}
	case opProduct, opNegate, opInvert:
		p.WriteString(strings.Repeat("-", count(isNegative(n))))
		p.writeSize(n)
	case opPower:
		p.write(n.operands[0], bindsAsAtom)
		p.WriteByte('^')
		p.write(n.operands[1], bindsAsAtom)
	case opEquation:
		p.writeAll("", n.operands, " = ", "")
	case opList:
		p.writeAll("[", n.operands, ", ", "]")
	default:
		p.writeAll(n.name+"(", n.operands, ", ", ")")
	}
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

func (p *printer) writeAll(open string, nodes []*node, separator, shut string) {
	p.WriteString(open)
	for i, n := range nodes {
		p.WriteString(strings.Repeat(separator, min(i, 1)))
		p.write(n, bindsAsEquation)
	}
	p.WriteString(shut)
}

// writeSize writes a term without the sign that isNegative reports, and without factors 1.
func (p *printer) writeSize(term *node) {
	factors, empty := []*node{term}, true
	if term.op == opProduct {
		factors = term.operands
	}
	for _, f := range factors {
		if f.op == opNegate {
			f = f.operands[0]
		}
		switch {
		case f.op == opInvert:
			p.WriteString(strings.Repeat("1", count(empty)) + "/")
			p.write(f.operands[0], bindsAsPower)
		case f.op == opNumber && f.name == "1":
			continue
		default:
			p.WriteString(strings.Repeat("*", count(!empty)))
			p.write(f, bindsAsProduct)
		}
		empty = false
	}
	p.WriteString(strings.Repeat("1", count(empty)))
}

// writeFamroot shows the first digits, as Maxima does.
func (p *printer) writeFamroot(root *famroot) {
	const digits, highestDegree = 8, 64
	text := ""
	if len(root.coefficients) <= highestDegree {
		if number, err := algebra.RootOf(p.ctx, root.coefficients, root.lo, root.hi); err == nil {
			text, _ = FormatNumber(p.ctx, number, digits)
		}
	}
	p.WriteString("famroot(" + text + "...)")
}
