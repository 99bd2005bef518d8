package parser

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"famcrit/internal/script"
)

// equationNames are what a file may call its equation.
var equationNames = []string{"equation", "eq", "eqn", "F", "f"}

// pickFamily finds the family in a file: in its last call of famcrit, in u and v, in x and y, or in an equation.
func (r *reader) pickFamily(file *script.Script, q *question) {
	u, v, x, y := assigned(q.scope, "u"), assigned(q.scope, "v"), assigned(q.scope, "x"), assigned(q.scope, "y")
	last := len(file.Calls) - 1
	switch {
	case last >= 0 && (u == nil || v == nil || max(u.Start, v.Start) <= file.Calls[last].StatementStart):
		r.pickCall(file.Calls[last], last > 0, q)
	case u != nil && v != nil:
		r.pickPair(q, "u", "v")
	case u == nil && v == nil && x != nil && y != nil:
		r.pickPair(q, "x", "y")
	case r.pickEquation(file, q):
	case u != nil:
		panic(r.source.whole().refusal(Symbols, "the file assigns u but not v"))
	case v != nil:
		panic(r.source.whole().refusal(Symbols, "the file assigns v but not u"))
	case !r.pickGraph(q, "y", "x") && !r.pickGraph(q, "x", "y"):
		panic(r.source.whole().refusal(Symbols,
			"the file assigns neither u and v nor an equation; write, for example, u: t^2$ v: t^3 - a*t$ or equation: y^2 = x^3 + a$"))
	}
}

func (r *reader) statementOf(b *script.Binding) span { return span{r.source, b.Start, b.Start} }

func (r *reader) valueOf(name string, b *script.Binding, q *question) *node {
	return resolver{reader: r, document: r.source, scope: q.scope}.bound(name, b, r.statementOf(b))
}

func (r *reader) pickPair(q *question, first, second string) {
	u, v := assigned(q.scope, first), assigned(q.scope, second)
	if len(u.Parameters) > 0 && len(v.Parameters) > 0 && u.Parameters[0] != v.Parameters[0] {
		panic(r.statementOf(v).refusal(Symbols, "%s is a function of %s, but %s of %s; use one variable for both",
			first, clip(u.Parameters[0]), second, clip(v.Parameters[0])))
	}
	if len(u.Parameters) == 1 && q.given.Variable == "" && u.Parameters[0] != q.given.Parameter {
		q.given.Variable = u.Parameters[0]
	}
	q.u, q.v = r.valueOf(first, u, q), r.valueOf(second, v, q)
}

// pickEquation reports whether the file has an equation.
func (r *reader) pickEquation(file *script.Script, q *question) bool {
	candidates, name := slices.Clone(file.Equations), "the equation"
	for _, equationName := range equationNames {
		if b := assigned(q.scope, equationName); b != nil {
			candidates, name = append(candidates, b), equationName
		}
	}
	if len(candidates) > 1 {
		slices.SortFunc(candidates, func(a, b *script.Binding) int { return a.Start - b.Start })
		panic(r.statementOf(candidates[1]).refusal(Symbols,
			"the file holds more than one equation; keep one, or end the file with famcrit_implicit(F, x, y, a)"))
	}
	if len(candidates) == 1 {
		q.equation = r.valueOf(name, candidates[0], q)
	}
	return q.equation != nil
}

// pickGraph takes y = x^2 + a, which has the form of an assignment in Sage, for an equation if it can.
func (r *reader) pickGraph(q *question, dependent, free string) bool {
	b := assigned(q.scope, dependent)
	if b == nil || r.dialect != script.Sage {
		return false
	}
	value := r.valueOf(dependent, b, q)
	if slices.ContainsFunc(r.freeSymbols(value), named(free)) {
		q.equation = r.newNode(opEquation, value.at, r.symbol(dependent, value.at, true), value)
	}
	return q.equation != nil
}

// assigned gives what a file has assigned to a name, or defined by it; nil if it is only a symbol.
func assigned(scope script.Scope, name string) *script.Binding {
	var latest *script.Binding
	for _, b := range []*script.Binding{scope.Variable(name), scope.Function(name)} {
		if b != nil && b.Symbol == "" && (latest == nil || b.Start > latest.Start) {
			latest = b
		}
	}
	return latest
}

func (r *reader) pickCall(call script.Call, several bool, q *question) {
	name := func(given *string, tokens []script.Token) {
		if *given == "" && tokens != nil {
			*given = r.symbolName(r.source, tokens, call.Scope)
		}
	}
	name(&q.given.Parameter, call.Parameter)
	name(&q.given.Variable, call.Options["variable"])
	name(&q.given.X, call.X)
	name(&q.given.Y, call.Y)
	q.scope, q.wholeFile = call.Scope, false
	if call.Equation != nil {
		q.equation = r.argument(r.source, call.Equation, call.Scope)
	} else if call.Curve != nil {
		q.curve = r.argument(r.source, call.Curve, call.Scope)
	} else {
		q.u, q.v = r.argument(r.source, call.U, call.Scope), r.argument(r.source, call.V, call.Scope)
	}
	line, _ := script.Locate(r.source.text, call.Function.Start)
	if several {
		r.notes = append(r.notes, fmt.Sprintf("The family is that of the last call, on line %d.", line))
	}
	ignored := slices.DeleteFunc(slices.Sorted(maps.Keys(call.Options)), func(option string) bool { return option == "variable" })
	if len(ignored) > 0 {
		r.notes = append(r.notes, fmt.Sprintf("The options of the call on line %d (%s) were not applied; give them as flags.", line, clip(strings.Join(ignored, ", "))))
	}
}
