package parser

import (
	"slices"

	"famcrit/internal/script"
)

// elements gives those of a list, or of a sum or multiple of lists, and nil for anything else.
func (r *reader) elements(n *node) []*node { return r.elementsOf(n, map[*node][]*node{}) }

func (r *reader) elementsOf(n *node, done map[*node][]*node) (elements []*node) {
	if n.op == opList {
		return n.operands
	}
	if known, ok := done[n]; ok || n.op != opSum && n.op != opProduct && n.op != opNegate {
		return known
	}
	r.spend(float64(len(n.operands)), n.at)
	lists, count, length := make([][]*node, len(n.operands)), 0, 0
	for i, operand := range n.operands {
		if lists[i] = r.elementsOf(operand, done); lists[i] != nil {
			count, length = count+1, len(lists[i])
		}
	}
	ragged := slices.ContainsFunc(lists, func(list []*node) bool { return len(list) != length })
	if count > 0 && (n.op == opSum && ragged || n.op == opProduct && count > 1) {
		panic(n.at.notFollowed(Syntax, "%s is not a sum of multiples of lists of one length; to group an expression, use parentheses", n.at))
	}
	for k := range length {
		r.spend(float64(len(n.operands)), n.at)
		operands := slices.Clone(n.operands)
		for i, list := range lists {
			if list != nil {
				operands[i] = list[k]
			}
			share(operands[i])
		}
		elements = append(elements, share(r.withOperands(n, operands...)))
	}
	done[n] = elements
	return elements
}

// element counts from 1 in Maxima and from 0 in Sage.
func (r resolver) element(list, index *node, at span) *node {
	elements := r.elements(list)
	if elements == nil || index.hasSymbol || r.dialect == script.Expression {
		panic(at.notFollowed(Symbols, "%s cannot be followed as an element of a list; assign it to a name of its own, or group with parentheses", at))
	}
	i := -1
	if x := r.rational(index); x.IsInt() && x.Num().BitLen() < 31 {
		switch i = int(x.Num().Int64()); {
		case r.dialect == script.Maxima:
			i--
		case i < 0:
			i += len(elements)
		}
	}
	if i < 0 || i >= len(elements) {
		panic(at.refusal(Syntax, "%s is no element of a list of %d", at, len(elements)))
	}
	return share(elements[i])
}
