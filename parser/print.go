package parser

import (
	"cmp"
	"strings"
)

func printed(n *node) string {
	var p printer
	p.write(n, bindsAsEquation)
	return p.String()
}

// brief names a node in a message.
func brief(n *node) string {
	if n.written != nil {
		return clip(printed(n))
	}
	return n.at.String()
}

// printer writes nodes with no more parentheses than they need, and stops soon after longestTyped.
type printer struct{ strings.Builder }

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
		p.WriteString("famroot(" + n.famroot.digits + "...)")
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
