package parser

import (
	"slices"

	"famcrit/internal/script"
)

// call resolves a function of the file, or else a built-in one.
func (r resolver) call(p *primary, arguments *brackets, at span) *node {
	binding := r.scope.Function(p.Name)
	own := binding != nil && binding.Symbol == ""
	name := canonical(p.Name)
	switch {
	case p.Subscript != "" || own && p.Quotes != "":
	case own:
		return r.callOwn(p.Name, binding, arguments, at)
	case name == "famroot":
		return r.newFamroot(arguments, at)
	case r.isCoefficient(p.Name):
	case isBuiltIn(name):
		n := r.builtIn(name, r.withKeywords(arguments), at)
		if name == "diff" && p.Quotes != "" && n.isZero() && n.written.operands[0].op == opSymbol {
			panic(at.notFollowed(NotRational, "%s is the derivative of an unknown function; put its result in its place", at))
		}
		return n
	}
	panic(r.unknownFunction(p.Name, len(arguments.Items), at))
}

// isCoefficient reports whether the n of n(t + 1) is a symbol, though Sage has a function of that name.
func (r resolver) isCoefficient(name string) bool {
	return isLetter(name) && (r.dialect != script.Sage || r.named[name] || r.scope.Variable(name) != nil)
}

func (r resolver) method(receiver *node, s *suffix, at span) *node {
	name := canonical(s.Method)
	if !isBuiltIn(name) || curveFunctions[name] {
		panic(at.notFollowed(Syntax, "the method %s is not known; put its result in the place of %s", clip(s.Method), at))
	}
	return r.builtIn(name, slices.Concat([]*node{receiver}, r.withKeywords(&s.Brackets)), at)
}

// withKeywords resolves arguments, of which Python's a=1 names a itself, whatever a stands for.
func (r resolver) withKeywords(b *brackets) []*node {
	arguments := make([]*node, len(b.Items))
	for i, item := range b.Items {
		if name := item.Left.name(); r.dialect == script.Sage && item.Relation == "=" && name != "" {
			key := r.symbol(name, r.spanOf(&item.Left), true)
			arguments[i] = r.newNode(opEquation, key.at.to(r.spanOf(item.Right)), key, r.sum(item.Right))
		} else {
			arguments[i] = r.equation(item)
		}
	}
	return arguments
}

// callOwn applies a function of the file. In Sage, a keyword names one of its parameters or any other symbol.
func (r resolver) callOwn(name string, function *script.Binding, b *brackets, at span) *node {
	arguments := r.withKeywords(b)
	first := slices.IndexFunc(arguments, func(n *node) bool { return n.op == opEquation })
	if r.dialect != script.Sage || first < 0 {
		return r.apply(name, function, arguments, at)
	}
	values := r.bindings(arguments[first:])
	if function.Parameters == nil && first == 0 {
		return r.replace(r.bound(name, function, at), values, map[*node]*node{})
	}
	if first > len(function.Parameters) {
		return r.apply(name, function, arguments, at) // It refuses them.
	}
	// All are put in at once, so the positional arguments join the keywords.
	symbols := make([]*node, len(function.Parameters))
	for i, parameter := range function.Parameters {
		if symbols[i] = r.symbol(parameter, at, false); i < first {
			values[parameter] = arguments[i]
		}
	}
	return r.replace(r.apply(name, function, symbols, at), values, map[*node]*node{})
}

var otherBuiltIns = script.Words("diff vector norm first second lhs rhs subs subst psubst at ev")

func isBuiltIn(name string) bool {
	return isUnary(name) || rewriters[name] || curveFunctions[name] || otherBuiltIns[name]
}

func (r resolver) builtIn(name string, arguments []*node, at span) *node {
	switch {
	case len(arguments) == 0:
		panic(at.refusal(Syntax, "%s needs an argument", name))
	case curveFunctions[name]:
		return r.newCall(name, at, arguments...)
	case name == "diff":
		return r.diff(arguments, at)
	case name == "subs", name == "at", name == "subst", name == "psubst", name == "ev":
		return r.substitution(name, arguments, at)
	case name == "vector" && len(arguments) == 2 && arguments[0].op == opSymbol && arguments[1].op == opList:
		return arguments[1] // The first is its ring.
	case len(arguments) != 1:
		panic(at.notFollowed(Syntax, "%s takes one argument here", name))
	}
	switch n := arguments[0]; {
	case rewriters[name], name == "vector":
		return n
	case (name == "lhs" || name == "rhs") && n.op == opEquation:
		return share(n.operands[slices.Index([]string{"lhs", "rhs"}, name)])
	case name == "first", name == "second":
		if i, elements := slices.Index([]string{"first", "second"}, name), r.elements(n); i < len(elements) {
			return share(elements[i])
		}
	case name == "norm" && r.dialect != script.Maxima:
		return r.norm(n, at)
	case isUnary(name):
		return r.newCall(name, at, n)
	}
	panic(at.notFollowed(Syntax, "%s cannot be followed; put its result in its place", at))
}

// norm is Sage's: the length of a vector, but the square of the absolute value of a number.
func (r resolver) norm(n *node, at span) *node {
	square := func(z *node) *node { return r.newNode(opPower, at, r.newCall("abs", at, z), r.newInteger(2, at)) }
	var squares []*node
	for _, element := range r.elements(n) {
		squares = append(squares, square(element))
	}
	if squares == nil {
		return square(n)
	}
	return r.newCall("sqrt", at, r.newNode(opSum, at, squares...))
}

// substitution resolves the ways in which the two systems put values for symbols.
func (r resolver) substitution(name string, arguments []*node, at span) *node {
	n, equations := arguments[0], arguments[1:]
	switch {
	case name == "ev":
		equations = slices.DeleteFunc(equations, func(flag *node) bool {
			return flag.op == opSymbol && (rewriters[flag.name] || harmlessFlags[flag.name])
		})
		return r.evaluateAgain(r.replace(n, r.bindings(equations), map[*node]*node{}))
	case name == "subs", name == "at" && len(arguments) == 2:
	case len(arguments) == 3 && name != "at":
		n, equations = arguments[2], []*node{r.newNode(opEquation, at, arguments[1], arguments[0])}
	case len(arguments) != 2:
		panic(at.notFollowed(Syntax, "%s is not a substitution such as subst(a = 1, a*t) or at(a*t, a = 1)", at))
	case name == "subst" && n.op == opList: // Maxima takes these in turn.
		for _, equation := range n.operands {
			arguments[1] = r.replace(arguments[1], r.bindings([]*node{equation}), map[*node]*node{})
		}
		return arguments[1]
	default:
		n, equations = arguments[1], arguments[:1]
	}
	return r.replace(n, r.bindings(equations), map[*node]*node{})
}

var harmlessFlags = script.Words("numer simp nouns diff eval")

// bindings reads equations such as a = 1, or lists of them.
func (r resolver) bindings(equations []*node) map[string]*node {
	values := map[string]*node{}
	walk(func(n *node) []*node {
		if n.op == opList {
			return n.operands
		}
		if n.op != opEquation || n.operands[0].op != opSymbol {
			panic(n.at.notFollowed(Syntax, "%s does not give a symbol a value, as a = 1 does", n.at))
		}
		values[n.operands[0].name] = n.operands[1]
		return nil
	}, equations...)
	return values
}

// evaluateAgain puts for each symbol the value that its name has by now.
func (r resolver) evaluateAgain(n *node) *node {
	values := map[string]*node{}
	walk(func(n *node) []*node {
		if r.spend(1, n.at); n.op == opSymbol && values[n.name] == nil && r.hasValue(n.name) {
			values[n.name] = r.variable(n.name, n.at)
		}
		return n.operands
	}, n)
	return r.replace(n, values, map[*node]*node{})
}
