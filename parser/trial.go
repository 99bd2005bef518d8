package parser

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"famcrit/internal/script"
)

// grade says how much a candidate looks like a curve.
type grade int

const (
	// noCurve is such as a point, a list of names or a curve in space.
	noCurve grade = iota
	possible
	sure
)

// trial is what came of reading a candidate.
type trial struct {
	*candidate
	grade  grade
	failed bool
	// form is equal for candidates that are written alike once their names are replaced.
	form  int
	parts []*node
	// variables are the variable or the coordinates, and parameters the other symbols.
	variables, parameters []string
}

// twins are the candidates that are one and the same curve.
type twins []trial

func (c twins) has(wanted *candidate) bool {
	return slices.ContainsFunc(c, func(t trial) bool { return t.candidate == wanted })
}

func (c twins) isSure() bool {
	return slices.ContainsFunc(c, func(t trial) bool { return t.grade == sure })
}

// best is the one that says most: the last call, or else the first plot.
func (c twins) best() trial {
	best := c[0]
	for _, t := range c {
		if t.call != nil || t.plot != nil && best.call == nil && best.plot == nil {
			best = t
		}
	}
	return best
}

// distinct groups the candidates that are sure to be curves or, if none is, those that may be.
func distinct(trials []trial) (curves []twins) {
	wanted := possible
	if twins(trials).isSure() {
		wanted = sure
	}
	places := map[int]int{}
	for _, t := range trials {
		if _, known := places[t.form]; !known && t.grade == wanted {
			places[t.form], curves = len(curves), append(curves, nil)
		}
	}
	for _, t := range trials {
		if place, known := places[t.form]; known {
			curves[place] = append(curves[place], t)
		}
	}
	return curves
}

// onTrial reads something on the side, with limits of its own that all trials share, and reports whether that went well.
func (r *reader) onTrial(read func(*reader)) (ok bool) {
	if r.trying == nil {
		r.trying = r.aside()
	}
	side := r.trying
	side.named, side.valued, side.notes = maps.Clone(r.named), maps.Clone(r.valued), nil
	defer func() {
		if cause := recover(); cause != nil {
			refusal, _ := cause.(abort)
			if _, ofText := errors.AsType[*Error](refusal.err); !ofText {
				panic(cause)
			}
		}
	}()
	read(side)
	return true
}

// try reads each candidate on the side.
func (r *reader) try(candidates []*candidate, q question) []trial {
	r.trying = r.aside()
	forms := map[string]int{}
	trials := make([]trial, len(candidates))
	for i, c := range candidates {
		read := q
		read.options, read.values = nil, map[string]*node{}
		if r.onTrial(func(r *reader) { c.read(r, &read); trials[i] = r.examine(c, read) }) {
			trials[i].form = trials[i].formAmong(forms)
			continue
		}
		// A plot is a curve even if it cannot be read, and so must not be lost from the list.
		trials[i] = trial{candidate: c, failed: true, form: -1 - c.start}
		if c.call != nil || c.plot != nil {
			trials[i].grade = sure
		} else if c.likely {
			trials[i].grade = possible
		}
	}
	return trials
}

func (r *reader) aside() *reader {
	side := *r
	side.resolved, side.trying, side.isAside = map[*script.Binding]*node{}, nil, true
	side.doubtful, side.decimals, side.fixed = nil, nil, nil
	return &side
}

func isUsualVariable(name string) bool { return slices.Contains(usualVariables, name) }

// partsOf gives the parts of a family: its two coordinates, or the one thing that it is.
func (r *reader) partsOf(q question) []*node {
	whole := cmp.Or(q.curve, q.equation)
	if whole == nil {
		return []*node{q.u, q.v}
	}
	roots := slices.Clone(r.elements(whole))
	if roots == nil {
		return []*node{whole}
	}
	for i, n := range roots {
		if n.op == opEquation && n.operands[0].op == opSymbol && (n.operands[0].name == "x" || n.operands[0].name == "y") {
			roots[i] = n.operands[1]
		}
	}
	return roots
}

// examine grades a candidate that has been read.
func (r *reader) examine(c *candidate, q question) trial {
	roots := r.partsOf(q)
	symbols := r.symbolsOf(roots...)
	has := func(name string) bool { return slices.Contains(symbols, name) }
	stated := c.call != nil || c.plot != nil
	x, y := cmp.Or(q.given.X, "x"), cmp.Or(q.given.Y, "y")
	variables, t := []string{q.given.Variable}, trial{candidate: c, parts: roots}
	if q.given.Variable == "" {
		variables = slices.DeleteFunc(slices.Clone(symbols), func(name string) bool { return !isUsualVariable(name) })
	}
	isPair := len(roots) != 1 || roots[0] != q.curve && roots[0] != q.equation
	switch {
	case q.equation != nil, len(roots) == 1 && roots[0].op == opEquation && (has(x) || has(y)):
		if variables = []string{x, y}; has(x) && has(y) || stated {
			t.grade = sure
		}
	case isPair && (len(roots) != 2 || slices.ContainsFunc(roots, func(n *node) bool { return n.op == opList || n.op == opEquation })):
	case c.guess:
		if slices.ContainsFunc(variables, has) {
			t.grade = possible
		}
	case !isPair, stated && (slices.ContainsFunc(variables, has) || q.given.Variable == "" && len(symbols) > 0):
		t.grade = sure
	case !c.pair && !slices.ContainsFunc(roots, func(n *node) bool { return n.hasSymbol && n.op != opSymbol && n.height > 0 }):
	case slices.ContainsFunc(variables, has):
		t.grade = sure
	case len(symbols) > 0 && !stated:
		t.grade = possible
	}
	if len(variables) == 0 && len(symbols) > 0 && (isPair || isPolarEquation(roots[0]) || roots[0].name == "polar") {
		variables = symbols[len(symbols)-1:]
	}
	if len(roots) == 1 && isPolarEquation(roots[0]) && q.equation == nil {
		variables = append(variables, "r")
	}
	t.variables = variables
	t.parameters = slices.DeleteFunc(slices.Clone(symbols), func(name string) bool { return slices.Contains(variables, name) })
	if c.call != nil {
		t.grade = sure
	} else if isPair && !stated && !c.usual && find(func(n *node) bool { return n.written != nil }, roots...) != nil {
		t.grade = min(t.grade, possible) // A tangent or a normal is no curve of its own unless it is drawn.
	}
	return t
}

// symbolsOf lists the symbols that are no constants.
func (r *reader) symbolsOf(roots ...*node) (names []string) {
	seen, visited := map[string]bool{}, 0
	walk(func(n *node) []*node {
		if visited++; n.op == opSymbol && !seen[n.name] && r.meaning(n) == "" {
			seen[n.name], names = true, append(names, n.name)
		}
		return n.operands
	}, roots...)
	if r.isAside {
		r.spend(float64(visited), r.source.whole())
	}
	return names
}

// formAmong numbers a curve so that those written alike get one number, whatever they call their variables and a lone parameter.
func (t trial) formAmong(forms map[string]int) int {
	roles, done := map[string]string{}, map[*node]int{}
	for i, name := range t.variables {
		roles[name] = fmt.Sprint("variable ", i)
	}
	if len(t.parameters) == 1 {
		roles[t.parameters[0]] = "the parameter"
	}
	var number func(n *node) int
	number = func(n *node) int {
		if n.op == opEquation && n.operands[1].isZero() {
			n = n.operands[0]
		}
		if done[n] == 0 {
			text := fmt.Appendf(nil, "%d %q %v %p", n.op, cmp.Or(roles[n.name], n.name), n.number, n.famroot)
			for _, operand := range n.operands {
				text = fmt.Appendf(text, " %d", number(operand))
			}
			if forms[string(text)] == 0 {
				forms[string(text)] = len(forms) + 1
			}
			done[n] = forms[string(text)]
		}
		return done[n]
	}
	return number(&node{op: opList, operands: t.parts})
}
