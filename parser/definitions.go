package parser

import (
	"maps"

	"famcrit/internal/script"
)

// sourceFile is what a reader knows of its file beyond the text.
type sourceFile struct{}

// placeInCell gives a refusal its place in a worksheet.
func (r *reader) placeInCell(err error) error { return err }

func (r *reader) readSource(request Request) *script.Script {
	text := request.Source
	r.source, r.dialect = &document{"source", text}, script.Detect(text, r.bounds())
	file, excess := script.Read(text, r.dialect, r.bounds())
	r.countTokens(r.source, file.Tokens, excess)
	if file.Unclosed != nil {
		panic(unbalanced(r.source, *file.Unclosed))
	}
	if foreign := file.End().Foreign(); foreign != nil {
		panic(r.statementOf(foreign).notFollowed(Syntax, "this statement %s, which cannot be followed", foreign.Opaque))
	}
	return file
}

// bound is the value of a name. That of a function is its body, in its own parameters.
func (r resolver) bound(name string, binding *script.Binding, at span) *node {
	if binding.Symbol != "" {
		return r.symbol(binding.Symbol, at, false)
	}
	n := r.resolved[binding]
	if n == nil {
		defer r.descend(at)()
		inner := resolver{r.reader, r.source, binding.Scope, map[string]*node{}, &binding.Scope}
		if r.dialect == script.Maxima && binding.Parameters != nil {
			inner.scope = r.scope // Maxima looks at the body only when it is called.
		}
		for _, parameter := range binding.Parameters {
			inner.arguments[parameter] = r.symbol(parameter, at, false)
		}
		n = inner.equation(r.definition(name, binding, at))
		n.shared, r.resolved[binding] = true, n
	}
	return n
}

func (r resolver) definition(name string, binding *script.Binding, at span) *equation {
	if binding.Value == nil {
		line, _ := script.Locate(r.source.text, binding.Start)
		panic(at.notFollowed(Symbols, "the value of %s cannot be followed: line %d %s", clip(name), line, binding.Opaque))
	}
	if r.trees[binding] == nil {
		r.trees[binding] = r.tree(r.source, binding.Value)
	}
	return r.trees[binding]
}

func (r resolver) apply(name string, function *script.Binding, arguments []*node, at span) *node {
	body := r.definition(name, function, at)
	if len(arguments) != len(function.Parameters) {
		panic(at.notFollowed(Syntax, "%s is not a function of %d arguments", clip(name), len(arguments)))
	}
	values := map[string]*node{}
	if r.dialect == script.Maxima {
		// In Maxima a function sees the arguments of its callers.
		r.spend(float64(len(r.arguments)), at)
		maps.Copy(values, r.arguments)
	}
	for i, parameter := range function.Parameters {
		values[parameter], arguments[i].shared = arguments[i], true
	}
	if r.dialect == script.Maxima {
		r.spend(float64(len(function.Value)), at)
		return resolver{r.reader, r.source, r.scope, values, &function.Scope}.equation(body)
	}
	// In Sage a call replaces symbols, also those that came in through other names.
	return r.replace(r.bound(name, function, at), values, map[*node]*node{})
}
