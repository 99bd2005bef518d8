package parser

import (
	"strings"

	"famcrit/internal/script"
)

const whatWorks = "use +, -, *, /, integer powers, and sin, cos, tan, sinh, cosh, tanh or exp of rational multiples of the variable"

// part is a building block of the trigonometric and the hyperbolic functions.
type part uint8

const (
	unit part = iota
	cosine
	sine
	exponential
)

// wave is a function that a substitution makes rational: the quotient of two parts.
type wave struct {
	hyperbolic  bool
	over, under part
}

var waves = map[string]wave{
	"cos": {false, cosine, unit}, "sec": {false, unit, cosine},
	"sin": {false, sine, unit}, "csc": {false, unit, sine},
	"tan": {false, sine, cosine}, "cot": {false, cosine, sine},
	"cosh": {true, cosine, unit}, "sech": {true, unit, cosine},
	"sinh": {true, sine, unit}, "csch": {true, unit, sine},
	"tanh": {true, sine, cosine}, "coth": {true, cosine, sine},
	"exp": {true, exponential, unit},
}

func isElementary(name string) bool {
	_, isWave := waves[name]
	return isWave || name == "sqrt"
}

var (
	// rewriters change the form of an expression and not its value.
	rewriters = script.Words("expand factor simplify ratsimp fullratsimp ratexpand xthru trigsimp trigexpand trigreduce SR")
	// irrational functions are not rational whatever else the user's system knows.
	irrational = script.Words(`log ln abs sign sgn signum floor ceil ceiling max min gamma erf factorial asin acos atan atan2
		acot asinh acosh atanh arcsin arccos arctan arctan2 arccot arcsinh arccosh arctanh`)
	series = script.Words("O Order taylor")
)

func (r *reader) unknownFunction(name string, at span) abort {
	switch {
	case series[name]:
		return at.refusal(NotRational, "%s belongs to a truncated series, which is not exact; give the rational function itself", at)
	case irrational[name]:
		return at.refusal(NotRational, "%s is not rational; %s", at, whatWorks)
	case r.named[name] || name == "t":
		return at.refusal(Syntax, "%s calls %s as a function; write %s*(...) for a product", at, clip(name), clip(name))
	case isElementary(strings.ToLower(name)):
		return at.notFollowed(NotRational, "%s calls an unknown function; write %s in lower case", at, strings.ToLower(name))
	}
	return at.notFollowed(NotRational, "%s calls an unknown function; write %s*(...) for a product, or %s", at, clip(name), whatWorks)
}

// constants are the names that Maxima and Sage give to numbers that are not rational.
var constants = map[string]string{
	"%pi": "π", "pi": "π", "π": "π", "%e": "Euler's number", "e": "Euler's number",
	"%i": "the imaginary unit", "I": "the imaginary unit", "%phi": "the golden ratio", "golden_ratio": "the golden ratio",
	"%gamma": "Euler's constant", "euler_gamma": "Euler's constant",
	"inf": "infinity", "minf": "infinity", "infinity": "infinity", "Infinity": "infinity", "oo": "infinity",
	"und": "an undefined value", "ind": "an undefined value", "NaN": "an undefined value",
}

// constant gives the meaning of a symbol that is really a constant, or "".
func (r *reader) constant(n *node) string {
	free := r.named[n.name] || !n.undeclared || n.name == "e" && r.dialect == script.Maxima
	if free && n.name[0] != '%' {
		return ""
	}
	return constants[n.name]
}
