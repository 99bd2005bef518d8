package parser

import (
	"cmp"
	"slices"
	"strings"

	"famcrit/internal/script"
)

// candidate is something in a file that may be its curve.
type candidate struct {
	start int
	// title says what it is, text how it is written, and names what it may be picked by.
	title, text string
	names       []string
	read        func(*reader, *question)
	// At most one of call and plot is set.
	call *script.Call
	plot *script.Plot
	// pair says that it is two names or equations, and guess that only its name makes it a curve.
	pair, guess bool
	// likely says that it looks like a curve even if it cannot be read.
	likely bool
	// usual marks the one that is the family without further ado, if it is a curve at all.
	usual bool
	// repeated says that there are calls before this one, and failed that it could not be read.
	repeated, failed bool
}

// equationNames are what a file may call its equation, and radiusNames its polar curve.
var (
	equationNames = []string{"equation", "eq", "eqn", "F", "f"}
	radiusNames   = []string{"r", "rho", "ρ"}
)

// candidates lists all that a file offers, in its order. The usual one is its last call of famcrit,
// its u and v, its x and y, or its one equation; it may be nil.
func (r *reader) candidates(file *script.Script) (all []*candidate, usual *candidate) {
	scope := file.Last()
	var lastCall *candidate
	for i := range file.Calls {
		c := r.callCandidate(&file.Calls[i], false)
		// famshape(u, v) is about one member, and so does not hide a family.
		if all = append(all, c); c.call.U == nil || c.call.Parameter != nil || c.call.Parameters != nil {
			c.repeated, lastCall = lastCall != nil, c
		}
	}
	pairs, equations := r.pairCandidates(file), r.equationCandidates(file)
	pairNamed := func(name string) *candidate {
		if i := slices.IndexFunc(pairs, func(c *candidate) bool { return c.names[0] == name }); i >= 0 {
			return pairs[i]
		}
		return nil
	}
	u, v := assigned(scope, "u"), assigned(scope, "v")
	switch {
	case lastCall != nil && (u == nil || v == nil || max(u.Start, v.Start) <= lastCall.call.StatementStart):
		usual = lastCall
	case u != nil && v != nil:
		usual = pairNamed("u")
	case u == nil && v == nil && pairNamed("x") != nil:
		usual = pairNamed("x")
	case len(equations) == 1:
		usual = equations[0]
	case len(equations) == 0 && u == nil && v == nil:
		if usual = cmp.Or(r.graphCandidate(scope, "y", "x"), r.graphCandidate(scope, "x", "y")); usual != nil {
			all = append(all, usual)
		}
	}
	// A notebook reuses x, y and f from cell to cell, so there they are curves like any other.
	if r.packed && usual != lastCall && usual != pairNamed("u") {
		usual = nil
	}
	if usual != nil {
		usual.usual = true
	}
	all = slices.Concat(all, pairs, equations, r.equationPairs(file), r.namedCandidates(file), r.plotCandidates(file, usual))
	slices.SortStableFunc(all, func(a, b *candidate) int { return a.start - b.start })
	if len(all) > mostCandidates {
		all = slices.DeleteFunc(all, func(c *candidate) bool { return !c.likely && !c.usual && c.call == nil && c.plot == nil })
	}
	// Of a part of the curves, none can be called the only one.
	switch {
	case len(all) <= mostCandidates && file.Unsearched == nil:
		return all, usual
	case r.request.Pick != "":
		return all[:min(len(all), mostCandidates)], usual
	case usual != nil:
		return []*candidate{usual}, usual
	}
	at := r.source.whole()
	if file.Unsearched != nil {
		at = r.source.between(*file.Unsearched, *file.Unsearched)
	}
	panic(at.refusal(Symbols, "the file has too many curves, or plots nested too deeply, to search them all; name its curve with --curve"))
}

const mostCandidates = 500

// assigned gives what a file has assigned to a name, or defined by it; nil if it is only a symbol.
func assigned(scope script.Scope, name string) *script.Binding {
	var latest *script.Binding
	for _, b := range []*script.Binding{scope.Variable(name), scope.Function(name)} {
		if b != nil && b.Symbol == "" && (latest == nil || b.Start >= latest.Start) {
			latest = b
		}
	}
	return latest
}

func (r *reader) statementOf(b *script.Binding) span { return span{r.source, b.Start, b.Start} }

func (r *reader) valueOf(name string, b *script.Binding, q *question) *node {
	return resolver{reader: r, document: r.source, scope: q.scope}.bound(name, b, r.statementOf(b))
}

// written quotes the value of a binding, or else its name.
func (r *reader) written(name string, b *script.Binding) string {
	if b.Value == nil {
		return clip(name)
	}
	return r.source.covering(b.Value).String()
}

// writes says whether one of the names stands in the text of a value.
func writes(b *script.Binding, names ...string) bool {
	return slices.ContainsFunc(b.Value, func(t script.Token) bool { return t.Kind == script.Name && slices.Contains(names, t.Text) })
}

// adoptVariable takes the variable from the parameters of a function: its only one, or else the first unless t is another.
func (q *question) adoptVariable(b *script.Binding) {
	free := slices.DeleteFunc(slices.Clone(b.Parameters), func(name string) bool { return name == q.given.Parameter || name == q.second })
	switch {
	case q.given.Variable != "" || len(free) == 0:
	case len(b.Parameters) == 1:
		q.given.Variable = free[0]
	case !q.wholeFile && !slices.ContainsFunc(free, isUsualVariable):
		q.given.Variable = free[0]
	}
}

var swapsCoordinate = strings.NewReplacer("x", "y", "X", "Y")

// pairCandidates are u and v, x and y, and names such as x1 and y1 or fx and fy.
func (r *reader) pairCandidates(file *script.Script) (pairs []*candidate) {
	scope := file.Last()
	names := append([]string{"u", "x"}, slices.DeleteFunc(slices.Clone(file.Names), func(name string) bool { return name == "u" || name == "x" })...)
	for _, first := range names {
		second := swapsCoordinate.Replace(first)
		if first == "u" {
			second = "v"
		}
		u, v := assigned(scope, first), assigned(scope, second)
		if first == second || u == nil || v == nil {
			continue
		}
		pairs = append(pairs, &candidate{
			start: min(u.Start, v.Start), title: clip(first) + " and " + clip(second), names: []string{first, second}, pair: true,
			likely: first == "u" || len(u.Parameters) == 1 || writes(u, usualVariables...) || writes(v, usualVariables...),
			text:   "[" + r.written(first, u) + ", " + r.written(second, v) + "]",
			read: func(r *reader, q *question) {
				if len(u.Parameters) > 0 && len(v.Parameters) > 0 && u.Parameters[0] != v.Parameters[0] {
					panic(r.statementOf(v).refusal(Symbols, "%s is a function of %s, but %s of %s; use one variable for both",
						first, clip(u.Parameters[0]), second, clip(v.Parameters[0])))
				}
				q.adoptVariable(u)
				q.u, q.v = r.valueOf(first, u, q), r.valueOf(second, v, q)
			},
		})
	}
	return pairs
}

// equationCandidates are the statements that are an equation, and the names that are kept for one.
func (r *reader) equationCandidates(file *script.Script) (equations []*candidate) {
	for _, b := range file.Equations {
		c := r.namedCandidate("the equation", b)
		c.names, equations = nil, append(equations, c)
	}
	for _, name := range equationNames {
		if b := assigned(file.Last(), name); b != nil {
			equations = append(equations, r.namedCandidate(name, b))
		}
	}
	return equations
}

// namedCandidates are the other names and statements whose values are written like curves.
func (r *reader) namedCandidates(file *script.Script) (found []*candidate) {
	for _, b := range file.Pairs {
		c := r.namedCandidate("the equations", b)
		c.names, found = nil, append(found, c)
	}
	for _, name := range file.Names {
		b := assigned(file.Last(), name)
		if b != nil && !slices.Contains(equationNames, name) && (b.Curve || b.Value != nil && slices.Contains(radiusNames, name)) {
			found = append(found, r.namedCandidate(name, b))
		}
	}
	return found
}

// namedCandidate is what one name or statement holds: a curve in one piece, a radius, or an expression that is to be zero.
func (r *reader) namedCandidate(name string, b *script.Binding) *candidate {
	isRadius := slices.Contains(radiusNames, name) && !b.Curve
	return &candidate{
		start: b.Start, title: clip(name), text: r.written(name, b), names: []string{name}, guess: isRadius,
		likely: writes(b, "x") && writes(b, "y") || b.Curve && script.Index(b.Value, "=", "==") < 0 && (b.Parameters != nil || writes(b, usualVariables...)),
		read: func(r *reader, q *question) {
			value := r.valueOf(name, b, q)
			symbols := r.symbolsOf(value)
			inPlane := slices.Contains(symbols, cmp.Or(q.given.X, "x")) || slices.Contains(symbols, cmp.Or(q.given.Y, "y"))
			switch {
			case isRadius && !inPlane:
				q.curve = r.newCall("polar", value.at, value)
			case r.elements(value) != nil, b.Curve && value.op != opEquation, !inPlane && (isPolarEquation(value) || r.imaginaryUnitIn(value) != nil):
				q.curve = value
			default:
				q.equation = value
				return
			}
			q.wholeFile = false
			if value.op != opEquation {
				q.adoptVariable(b)
			}
		},
	}
}

func isPolarEquation(n *node) bool {
	if n.op != opEquation {
		return false
	}
	left := n.operands[0]
	if left.op == opPower {
		left = left.operands[0]
	}
	return left.isSymbol(radius)
}

// graphCandidate takes y = x^2 + a, which has the form of an assignment in Sage, for an equation if it can.
func (r *reader) graphCandidate(scope script.Scope, dependent, free string) *candidate {
	b := assigned(scope, dependent)
	if b == nil || r.dialect != script.Sage {
		return nil
	}
	var value *node
	if r.onTrial(func(r *reader) { value = r.valueOf(dependent, b, &question{scope: scope}) }) && !slices.Contains(r.symbolsOf(value), free) {
		return nil
	}
	return &candidate{
		start: b.Start, title: dependent, text: dependent + " = " + r.written(dependent, b), names: []string{dependent},
		read: func(r *reader, q *question) {
			value := r.valueOf(dependent, b, q)
			q.equation = r.newNode(opEquation, value.at, r.symbol(dependent, value.at, true), value)
		},
	}
}
