package parser

import (
	"maps"
	"slices"

	"famcrit/internal/script"
)

// bound is the value of a name. That of a function is its body, in its own parameters.
func (r resolver) bound(name string, binding *script.Binding, at span) *node {
	if binding.Symbol != "" {
		return r.symbol(binding.Symbol, at, false)
	}
	n := r.resolved[binding]
	if n == nil {
		defer r.descend(at)()
		arguments := map[string]*node{}
		for _, parameter := range binding.Parameters {
			arguments[parameter] = r.symbol(parameter, at, false)
		}
		n = r.definition(name, binding, arguments, at)
		if n.shared = true; !binding.Late {
			r.resolved[binding] = n
		}
		if binding.Parameters == nil && name != "%" && n.op != opList && !n.hasSymbol {
			r.fixed = append(r.fixed, namedNumber{name, n})
		}
	}
	return n
}

// definition works out what was assigned to a name, with the given values of its parameters.
func (r resolver) definition(name string, binding *script.Binding, arguments map[string]*node, at span) *node {
	r.checkFollowed(name, binding, at)
	inner := resolver{reader: r.reader, document: r.source, scope: binding.Scope, arguments: arguments, readIn: &binding.Scope}
	if binding.Late {
		inner.scope = binding.Sees(r.scope)
	}
	r.checkForeign(inner.scope)
	for _, local := range binding.Locals {
		if local.Value == nil || inner.scope.IsFree(local.Name) && !slices.Contains(binding.Parameters, local.Name) {
			arguments[local.Name] = r.symbol(local.Name, at, false)
		} else {
			value := inner.code(local.Value, at)
			arguments[local.Name], value.shared = value, true
		}
	}
	return inner.code(binding.Value, at)
}

func (r *reader) checkFollowed(name string, binding *script.Binding, at span) {
	if binding.Fault != nil {
		panic(unbalanced(r.source, *binding.Fault))
	}
	if binding.Value == nil {
		panic(at.notFollowed(Symbols, "the value of %s cannot be followed: %s %s", clip(name), r.place(binding.Start), binding.Opaque))
	}
}

// code resolves tokens of the file, which are parsed only once.
func (r resolver) code(tokens []script.Token, at span) *node {
	r.spend(float64(len(tokens)), at)
	stretch := [2]int{tokens[0].Start, len(tokens)}
	if r.parsed[stretch] == nil {
		if r.isBareTuple(tokens) {
			tokens = enclosed("[", tokens, "]")
		}
		r.parsed[stretch] = r.tree(r.source, tokens)
	}
	return r.equation(r.parsed[stretch])
}

// isBareTuple says whether the tokens are Python's "u, v", or "x = u, y = v", and not the decimal comma of "0,5".
func (r *reader) isBareTuple(tokens []script.Token) bool {
	comma := script.Index(tokens, ",")
	if comma < 1 || comma == len(tokens)-1 {
		return false
	}
	before, after := tokens[comma-1], tokens[comma+1]
	if before.Kind == script.Number && after.Kind == script.Number && before.End+1 == after.Start {
		return false
	}
	return r.dialect == script.Sage || script.Index(tokens[:comma], "=") == 1 && (tokens[0].Text == "x" && after.Text == "y" || tokens[0].Text == "y" && after.Text == "x")
}

// apply calls a function of the file.
func (r resolver) apply(name string, function *script.Binding, arguments []*node, at span) *node {
	if r.dialect == script.Sage && r.arguments[name] != nil {
		panic(at.notFollowed(Symbols, "%s is a local name, and a call of it cannot be followed", clip(name)))
	}
	r.checkFollowed(name, function, at)
	lacksDefault := func(parameter string) bool { return function.Defaults[parameter] == nil }
	if len(arguments) > len(function.Parameters) || slices.ContainsFunc(function.Parameters[len(arguments):], lacksDefault) {
		panic(at.notFollowed(Syntax, "%s is not a function of %d arguments", clip(name), len(arguments)))
	}
	r.spend(float64(len(r.arguments)+len(function.Parameters)), at)
	values := map[string]*node{}
	if r.dialect == script.Maxima {
		maps.Copy(values, r.arguments) // In Maxima a function sees the arguments of its callers.
	}
	for i, parameter := range function.Parameters {
		if i == len(arguments) && r.scope.IsFree(parameter) {
			arguments = append(arguments, r.symbol(parameter, at, false))
		} else if i == len(arguments) {
			arguments = append(arguments, resolver{reader: r.reader, document: r.source, scope: function.Scope}.code(function.Defaults[parameter], at))
		}
		values[parameter], arguments[i].shared = arguments[i], true
	}
	if function.Late {
		return r.definition(name, function, values, at)
	}
	// The body was worked out when it was defined, so the call replaces symbols, also those that came in through other names.
	body := r.bound(name, function, at)
	if r.arguments = values; r.dialect == script.Maxima {
		return r.evaluateAgain(body)
	}
	return r.replace(body, values, map[*node]*node{})
}
