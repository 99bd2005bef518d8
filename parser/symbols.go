package parser

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// lambdas are spellings of one letter, some of which a system forces on its users.
var lambdas = []string{"lambda", "%lambda", "lambda_", "λ"}

// usualVariables are taken for the variable wherever they occur, in this order.
var usualVariables = []string{"t", "theta", "%theta", "θ"}

// mostSymbols are enough to explain why a family with more is refused.
const mostSymbols = 64

// freeSymbols lists the first occurrence of each symbol, and refuses the constants that no formula can hold.
func (r *reader) freeSymbols(roots ...*node) []*node {
	var symbols []*node
	seen := map[string]bool{}
	walk(func(n *node) []*node {
		switch meaning := r.meaning(n); {
		case n.op != opSymbol, meaning == pi, meaning == imaginaryUnit, meaning == goldenRatio:
		case meaning != "":
			panic(r.notAlgebraic(n))
		case !seen[n.name]:
			if seen[n.name] = true; len(symbols) < mostSymbols || r.named[n.name] || len(n.name) == 1 {
				symbols = append(symbols, n)
			}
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

// unusedName gives the first choice that is not taken, or else the last with a number.
func unusedName(choices []string, taken ...string) string {
	for i := 0; ; i++ {
		name := fmt.Sprint(choices[len(choices)-1], i)
		if i < len(choices) {
			name = choices[i]
		}
		if !slices.Contains(taken, name) {
			return name
		}
	}
}

var spareParameters = []string{"lambda", "a", "b", "c"}

// nameParametric finds the variable and the parameters of a curve.
func (r *reader) nameParametric(c curve, q question, reading *Reading) {
	symbols, inBase := r.freeSymbols(append(c.base(), c.distance)...), r.freeSymbols(c.base()...)
	if c.polar != nil && c.polar.op == opEquation {
		if r.named[radius] || findSymbol(radius, c.distance) != nil {
			panic(c.polar.at.refusal(Symbols, "r is the radius in %s, so it cannot also be the variable or a parameter, or have a value", c.polar.at))
		}
		symbols, inBase = without(symbols, radius), without(inBase, radius)
	}
	names := q.given
	if names.Variable != "" && (names.Variable == names.Parameter || names.Variable == q.second) {
		panic(fieldSpan("variable").refusal(Symbols, "%s cannot be both the variable and the parameter", clip(names.Variable)))
	}
	names.Parameter, q.second = spelling(names.Parameter, without(symbols, names.Variable, q.second)), spelling(q.second, without(symbols, names.Variable, names.Parameter))
	if q.given = names; names.Variable == "" {
		names.Variable = r.inferVariable(c, q, without(inBase, names.Parameter, q.second), symbols)
	}
	if n := findSymbol(names.Variable, c.distance); n != nil {
		panic(n.at.refusal(Symbols, "the distance of an offset cannot depend on the variable %s; give such a curve as a pair, with its square root", clip(n.name)))
	}
	inText := findSymbol(names.Variable, c.base()...)
	if c.control != nil && inText != nil {
		panic(inText.at.refusal(Symbols, "a control point or a weight cannot depend on the variable %s", clip(inText.name)))
	}
	r.nameParameters(q, symbols, reading, names.Variable)
	if inText == nil && c.control == nil && c.polar == nil {
		panic(q.refusal(NotACurve, cmp.Or(c.u, c.point), "neither u nor v depends on the variable %s, so they trace no curve", clip(names.Variable)))
	}
	names.Parameter = reading.Parameters[0]
	names.X = cmp.Or(names.X, unusedName([]string{"x", "X", "x1"}, names.Parameter, q.second, names.Y))
	names.Y = cmp.Or(names.Y, unusedName([]string{"y", "Y", "y1"}, names.Parameter, q.second, names.X))
	checkCoordinates(names, q.second)
	reading.Names = names
}

// inferVariable picks among the symbols of the base curve that are not named as parameters.
func (r *reader) inferVariable(c curve, q question, candidates, symbols []*node) string {
	taken := []string{q.given.Parameter, q.second}
	if c.control != nil {
		for _, n := range symbols {
			taken = append(taken, n.name)
		}
		return unusedName([]string{"t", "s"}, taken...)
	}
	usual := usualVariables
	if c.polar != nil {
		usual = slices.Concat(usual[1:], usual[:1])
	}
	for _, name := range usual {
		if slices.ContainsFunc(candidates, named(name)) {
			return name
		}
	}
	if len(candidates) > 1 || q.wholeFile {
		for _, n := range candidates {
			if product := r.asProduct(n.name, "t"); strings.HasSuffix(product, "(t)") {
				panic(q.refusal(Symbols, n, `%s is one symbol, and t does not occur; write "%s"`, n.name, product))
			}
		}
	}
	for _, n := range r.freeSymbols(c.distance) {
		candidates = without(candidates, n.name)
	}
	var arguments []*node
	walk(func(n *node) []*node {
		if _, isWave := waves[n.name]; isWave && n.op == opFunction {
			arguments = append(arguments, n)
			return nil
		}
		return n.operands
	}, c.base()...)
	angles := slices.DeleteFunc(r.freeSymbols(arguments...), func(n *node) bool { return !slices.ContainsFunc(candidates, named(n.name)) })
	switch unnamed := q.given.Parameter == ""; {
	case len(angles) == 1 && (!unnamed || c.polar != nil):
		return angles[0].name
	case len(candidates) == 0, q.wholeFile && unnamed && len(candidates) == 1 && c.whole == nil:
		return unusedName([]string{"t", "s"}, taken...)
	case len(candidates) > 1 && unnamed:
		panic(q.refusal(Symbols, candidates[1], "neither %s nor %s is t, so it is unclear which is the variable; name the parameter", clip(candidates[0].name), clip(candidates[1].name)))
	}
	return candidates[0].name
}

// nameImplicit finds the parameters of an equation.
func (r *reader) nameImplicit(equation *node, q question, reading *Reading) {
	symbols := r.freeSymbols(equation)
	names := q.given
	names.X, names.Y = cmp.Or(names.X, "x"), cmp.Or(names.Y, "y")
	checkCoordinates(names, q.second)
	others := without(symbols, names.X, names.Y)
	if len(others) == len(symbols) && len(others) > 1 && len(without(others, names.Parameter, q.second)) > 0 {
		panic(q.refusal(Symbols, others[0], "the equation has neither %s nor %s; use those for its coordinates, or name others with --coordinates", clip(names.X), clip(names.Y)))
	}
	q.given.Parameter, q.second = spelling(names.Parameter, without(others, q.second)), spelling(q.second, without(others, names.Parameter))
	if z := findSymbol("z", others...); z != nil && !r.named["z"] && (names.Parameter != "" || len(others) > 1) && len(symbols)-len(others) == 2 &&
		(names.Parameter == "" || findSymbol(q.given.Parameter, others...) != nil) {
		panic(q.refusal(Symbols, z, "z is a symbol beside %s, %s and the parameter; if the equation is projective, set z = 1, as with --set z=1", clip(names.X), clip(names.Y)))
	}
	r.nameParameters(q, symbols, reading, names.X, names.Y)
	names.Parameter = reading.Parameters[0]
	names.Variable = unusedName([]string{"t", "s", "w", "z"}, names.Parameter, q.second, names.X, names.Y)
	reading.Names = names
}

func checkCoordinates(names Names, second string) {
	if names.X == names.Y {
		panic(fieldSpan("coordinates").refusal(Symbols, "both coordinates are named %s", clip(names.X)))
	}
	field := "parameter"
	if second != "" {
		field = "parameters"
	}
	for _, name := range []string{names.Parameter, second} {
		if name == names.X || name == names.Y {
			panic(fieldSpan(field).refusal(Symbols, "%s cannot be both a coordinate and the parameter", clip(name)))
		}
	}
}

// nameParameters infers the parameter if need be, and refuses any symbol beside the parameters and the variables.
func (r *reader) nameParameters(q question, symbols []*node, reading *Reading, variables ...string) {
	others, parameter := without(symbols, variables...), q.given.Parameter
	switch {
	case parameter != "":
	case len(others) == 0:
		parameter = unusedName(spareParameters, append(variables, q.given.X, q.given.Y)...)
	default:
		parameter = others[0].name
		if product := r.asProduct(parameter, variables...); product != "" {
			r.notes = append(r.notes, fmt.Sprintf(`%s was taken for the name of the parameter; write "%s" if that is what you mean.`, parameter, product))
		}
	}
	reading.Parameters = []string{parameter}
	if q.second != "" {
		if reading.Parameters = append(reading.Parameters, q.second); q.second == parameter {
			panic(fieldSpan("parameters").refusal(Symbols, "both parameters are named %s", clip(parameter)))
		}
		reading.unusual = new(fieldSpan("parameters").refusal(Symbols, "a family has one parameter, so give %s a value", clip(q.second)))
	}
	extra := without(others, reading.Parameters...)
	if reading.HasParameter = len(extra) < len(others); len(extra) > 0 {
		panic(r.extraSymbols(q, extra, others, reading.Parameters, variables))
	}
}

func (r *reader) extraSymbols(q question, extra, others []*node, parameters, variables []string) abort {
	const mostFlags = 8
	var flags []string
	for _, n := range extra[:min(len(extra), mostFlags)] {
		flags = append(flags, "--set "+clip(n.name)+"=1")
	}
	culprit, known := extra[0], slices.Concat(variables, parameters)
	fix := "give each other symbol a value, as with " + strings.Join(flags, " ")
	if len(extra) == 1 {
		if fix = "give it a value, as with " + flags[0]; len(parameters) == 1 && findSymbol(parameters[0], others...) != nil {
			fix += ", or ask for the map of both"
		}
	}
	if product, strangers := r.splitName(culprit.name, known); product != "" && strangers == 0 {
		fix = `write "` + product + `" for a product`
	} else if product, strangers := r.splitName(parameters[0], append(variables, culprit.name)); product != "" && strangers == 0 && q.given.Parameter == "" {
		return q.refusal(Symbols, others[0], `%s and %s would both be parameters; write "%s" for a product`, clip(parameters[0]), clip(culprit.name), product)
	} else if findSymbol(parameters[0], others...) == nil {
		fix = clip(parameters[0]) + " does not occur, so " + clip(culprit.name) + " may be the parameter that you mean; else " + fix
	}
	return q.refusal(Symbols, culprit, "%s is a symbol beside %s and the parameter %s; %s",
		clip(culprit.name), clip(strings.Join(variables, ", ")), clip(strings.Join(parameters, " and ")), fix)
}

// refusal allows that code out of sight may have given the symbols values.
func (q question) refusal(kind Kind, n *node, format string, arguments ...any) abort {
	if q.scope.Upheaval() != nil {
		return n.at.notFollowed(kind, format, arguments...)
	}
	return n.at.refusal(kind, format, arguments...)
}
