package parser

import (
	"maps"
	"slices"
)

// putValues gives the other symbols their values, which may hold each other.
func (r *reader) putValues(q *question) {
	if len(q.values) == 0 {
		return
	}
	texts := []**node{&q.curve, &q.u, &q.v, &q.equation, &q.over[0], &q.over[1]}
	values, entered := map[string]*node{}, map[string]bool{}
	var include func(n *node) []*node
	done := map[*node]*node{}
	include = func(n *node) []*node {
		if value := q.values[n.name]; n.op == opSymbol && value != nil && values[n.name] == nil {
			if entered[n.name] {
				panic(n.at.refusal(Symbols, "the value of %s depends on %s itself", clip(n.name), clip(n.name)))
			}
			defer r.descend(n.at)()
			entered[n.name] = true
			walk(include, value)
			values[n.name] = r.replace(value, values, done)
		}
		return n.operands
	}
	for _, text := range texts {
		if walk(include, *text); *text != nil {
			*text = r.replace(*text, values, done)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(q.values)) {
		if slices.Contains([]string{q.given.Variable, q.given.Parameter, q.second, q.given.X, q.given.Y}, name) {
			panic(fieldSpan("values").refusal(Symbols, "%s is named as a parameter, the variable or a coordinate, so it cannot be given a value; the option at picks one member", clip(name)))
		}
		if values[name] == nil {
			r.notes = append(r.notes, clip(name)+" does not occur in the curve, so its value was not used.")
		}
	}
}
