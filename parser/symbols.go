package parser

import (
	"cmp"
	"slices"
	"strings"
)

// lambdas are spellings of one letter, some of which a system forces on its users.
var lambdas = []string{"lambda", "%lambda", "lambda_", "λ"}

// freeSymbols lists the first occurrence of each symbol, and refuses the constants that are not rational.
func (r *reader) freeSymbols(roots ...*node) []*node {
	var symbols []*node
	seen := map[string]bool{}
	walk(func(n *node) []*node {
		if n.op != opSymbol {
			return n.operands
		}
		if meaning := r.constant(n); meaning != "" {
			fix := "make it the parameter, or use a rational number"
			if n.name[0] != '%' {
				fix = "use a rational number, or name " + n.name + " as the parameter if it is one"
			}
			panic(n.at.refusal(NotRational, "%s is %s, which is not rational; %s", n.name, meaning, fix))
		}
		if !seen[n.name] {
			seen[n.name], symbols = true, append(symbols, n)
		}
		return n.operands
	}, roots...)
	for _, d := range r.doubtful {
		if seen[d.name] || r.named[d.name] {
			panic(d.refusal())
		}
	}
	return symbols
}

func named(name string) func(*node) bool { return func(n *node) bool { return n.name == name } }

func without(symbols []*node, names ...string) []*node {
	return slices.DeleteFunc(slices.Clone(symbols), func(n *node) bool { return slices.Contains(names, n.name) })
}

// spelling gives the name under which the parameter occurs: its own, or another spelling of lambda.
func spelling(parameter string, symbols []*node) string {
	if slices.Contains(lambdas, parameter) && !slices.ContainsFunc(symbols, named(parameter)) {
		for _, n := range symbols {
			if slices.Contains(lambdas, n.name) {
				return n.name
			}
		}
	}
	return parameter
}

func unusedName(choices []string, taken ...string) string {
	return choices[slices.IndexFunc(choices, func(name string) bool { return !slices.Contains(taken, name) })]
}

var spareParameters = []string{"lambda", "a", "b", "c"}

func (r *reader) parametricNames(q question) Names {
	symbols := r.freeSymbols(q.u, q.v)
	names := q.given
	if names.Variable != "" && names.Variable == names.Parameter {
		panic(fieldSpan("variable").refusal(Symbols, "%s cannot be both the variable and the parameter", clip(names.Variable)))
	}
	names.Parameter = spelling(names.Parameter, without(symbols, names.Variable))
	if others := without(symbols, names.Parameter); names.Variable == "" {
		switch {
		case len(others) == 0, slices.ContainsFunc(others, named("t")), q.wholeFile && names.Parameter == "" && len(others) == 1:
			names.Variable = unusedName([]string{"t", "s"}, names.Parameter)
		case len(others) > 1 && names.Parameter == "":
			panic(q.refusal(Symbols, others[1], "neither %s nor %s is t, so it is unclear which is the variable; name the parameter", clip(others[0].name), clip(others[1].name)))
		default:
			names.Variable = others[0].name
		}
	}
	names.Parameter = q.onlyParameter(names.Parameter, symbols, names.Variable)
	if !slices.ContainsFunc(symbols, named(names.Variable)) {
		panic(q.refusal(NotACurve, q.u, "neither u nor v depends on the variable %s, so they trace no curve", clip(names.Variable)))
	}
	names.X = cmp.Or(names.X, unusedName([]string{"x", "X", "x1"}, names.Parameter, names.Y))
	names.Y = cmp.Or(names.Y, unusedName([]string{"y", "Y", "y1"}, names.Parameter, names.X))
	checkCoordinates(names)
	return names
}

func (r *reader) implicitNames(q question) Names {
	symbols := r.freeSymbols(q.equation)
	names := q.given
	names.X, names.Y = cmp.Or(names.X, "x"), cmp.Or(names.Y, "y")
	checkCoordinates(names)
	names.Parameter = q.onlyParameter(spelling(names.Parameter, without(symbols, names.X, names.Y)), symbols, names.X, names.Y)
	names.Variable = unusedName([]string{"t", "s", "w", "z"}, names.Parameter, names.X, names.Y)
	return names
}

func checkCoordinates(names Names) {
	if names.X == names.Y {
		panic(fieldSpan("coordinates").refusal(Symbols, "both coordinates are named %s", clip(names.X)))
	}
	if names.Parameter == names.X || names.Parameter == names.Y {
		panic(fieldSpan("parameter").refusal(Symbols, "%s cannot be both a coordinate and the parameter", clip(names.Parameter)))
	}
}

// onlyParameter infers the parameter if need be, and refuses any symbol beside it and the variables.
func (q question) onlyParameter(parameter string, symbols []*node, variables ...string) string {
	others := without(symbols, variables...)
	if parameter == "" {
		if len(others) == 0 {
			return unusedName(spareParameters, append(variables, q.given.X, q.given.Y)...)
		}
		parameter = others[0].name
	}
	if extra := without(others, parameter); len(extra) > 0 {
		name := clip(extra[0].name)
		fix := "a family has one parameter, so give " + name + " a value"
		if !slices.ContainsFunc(others, named(parameter)) {
			fix = clip(parameter) + " does not occur, so " + name + " may be the parameter that you mean"
		}
		for _, known := range append(variables, parameter) {
			if rest, found := strings.CutSuffix(extra[0].name, known); found && (rest == parameter || slices.Contains(variables, rest)) {
				fix = "write " + clip(rest+"*"+known) + " for a product"
			}
		}
		panic(q.refusal(Symbols, extra[0], "%s is a symbol beside %s and the parameter %s; %s", name, clip(strings.Join(variables, ", ")), clip(parameter), fix))
	}
	return parameter
}

// refusal allows that code out of sight may have given the symbols values.
func (q question) refusal(kind Kind, n *node, format string, arguments ...any) abort {
	if q.scope.Upheaval() != nil {
		return n.at.notFollowed(kind, format, arguments...)
	}
	return n.at.refusal(kind, format, arguments...)
}
