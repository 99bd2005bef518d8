package parser

import (
	"cmp"
	"math"
	"strings"

	"famcrit/internal/script"
)

const whatWorks = "use +, -, *, /, integer powers, one square root, and sin, cos, tan, sinh, cosh, tanh or exp of rational multiples of the variable"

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

// inverses give numbers that are not algebraic, but whose waves are.
var inverses = map[string]func(float64) float64{"atan": math.Atan, "asin": math.Asin, "acos": math.Acos, "log": math.Log}

// spellings lead from the other names of a function to the one that nodes have.
var spellings = map[string]string{
	"real": "realpart", "real_part": "realpart", "Re": "realpart", "re": "realpart",
	"imag": "imagpart", "imag_part": "imagpart", "Im": "imagpart", "im": "imagpart",
	"conj": "conjugate", "cabs": "abs", "abs_symbolic": "abs", "derivative": "diff", "differentiate": "diff",
	"arctan": "atan", "arcsin": "asin", "arccos": "acos", "ln": "log",
	"substitute": "subs", "left": "lhs", "right": "rhs", "left_hand_side": "lhs", "right_hand_side": "rhs",
	"tuple": "vector", "list": "vector",
}

var (
	unary = script.Words("sqrt abs realpart imagpart conjugate")
	// curveFunctions stand for a whole curve.
	curveFunctions = script.Words("polar bezier offset")
	// rewriters change the form of an expression and not its value.
	rewriters = script.Words(`expand factor simplify ratsimp fullratsimp ratexpand xthru trigsimp trigexpand trigreduce trigrat
		rectform demoivre exponentialize ratdisrep simplify_full full_simplify simplify_trig trig_simplify simplify_rational
		rational_simplify expand_trig trig_expand reduce_trig trig_reduce SR QQ AA QQbar float N n numerical_approx`)
	// irrational functions are not rational whatever else the user's system knows.
	irrational = script.Words(`sign sgn signum floor ceil ceiling max min gamma erf factorial atan2
		acot asinh acosh atanh arctan2 arccot arcsinh arccosh arctanh`)
	series = script.Words("O Order taylor")
	// foreign are the names that other books and systems have for functions that are read.
	foreign = map[string]string{"tg": "tan", "ctg": "cot", "cotan": "cot", "cosec": "csc", "sen": "sin", "sh": "sinh", "ch": "cosh", "th": "tanh"}
)

func canonical(name string) string { return cmp.Or(spellings[name], name) }

// isElementary reports whether a name is that of a common function of one argument.
func isElementary(name string) bool {
	_, isWave := waves[name]
	return isWave || name == "sqrt"
}

func isUnary(name string) bool { return isElementary(name) || unary[name] || inverses[name] != nil }

// unknownFunction advises only what can work: a product if the name is a symbol of the family.
func (r *reader) unknownFunction(name string, arguments int, at span) abort {
	here := at
	if start := at.start + strings.Index(at.text[at.start:at.end], name); start >= at.start {
		here = span{at.document, start, start + len(name)}
	}
	known := cmp.Or(foreign[name], strings.ToLower(name))
	switch product := r.asProductWithFunction(name); {
	case series[name]:
		return at.refusal(NotRational, "%s belongs to a truncated series, which is not exact; give the rational function itself", at)
	case arguments == 1 && (r.named[name] || name == "t" || name == "x" || name == "y"):
		return here.refusal(Syntax, `%s calls %s as a function; write "%s*" for a product`, at, clip(name), clip(name))
	case irrational[name]:
		return at.refusal(NotRational, "%s is not rational; %s", at, whatWorks)
	case known != name && (isUnary(canonical(known)) || curveFunctions[known] || canonical(known) == "diff"):
		return here.notFollowed(NotRational, `%s calls an unknown function; write "%s"`, at, known)
	case arguments == 1 && product != "":
		return here.notFollowed(NotRational, `%s calls an unknown function; write "%s" for a product`, at, product)
	case arguments == 1 && len(r.named) == 0 && isLetter(name):
		return here.notFollowed(NotRational, `%s calls an unknown function; if %s is the parameter, write "%s*" for a product`, at, name, name)
	}
	return at.notFollowed(NotRational, "%s calls an unknown function; put its result in its place, and %s", at, whatWorks)
}

// The constants that may stand in a formula.
const (
	pi            = "π"
	imaginaryUnit = "the imaginary unit"
	goldenRatio   = "the golden ratio"
	infinity      = "infinity"
)

// constants are the names that Maxima and Sage give to numbers that are not rational.
var constants = map[string]string{
	"%pi": pi, "pi": pi, "π": pi, "%e": "Euler's number", "e": "Euler's number",
	"%i": imaginaryUnit, "I": imaginaryUnit, "%phi": goldenRatio, "golden_ratio": goldenRatio,
	"%gamma": "Euler's constant", "euler_gamma": "Euler's constant",
	"inf": infinity, "minf": infinity, "infinity": infinity, "Infinity": infinity, "oo": infinity,
	"und": "an undefined value", "ind": "an undefined value", "NaN": "an undefined value",
}

// nearConstants are decimals that can take the place of a constant.
var nearConstants = map[string]string{pi: "3.14159", constants["%e"]: "2.71828", constants["%gamma"]: "0.57722"}

// meaning says what a symbol that is really a constant stands for, or is "".
func (r *reader) meaning(n *node) string {
	free := r.named[n.name] || !n.undeclared || n.name == "e" && r.dialect == script.Maxima
	if n.op != opSymbol || free && n.name[0] != '%' {
		return ""
	}
	return constants[n.name]
}

// notAlgebraic refuses a constant as a coefficient.
func (r *reader) notAlgebraic(n *node) abort {
	meaning := r.meaning(n)
	fix := "use a number"
	if near := nearConstants[meaning]; near != "" {
		fix = `write "` + near + `", which is near it`
	}
	if meaning == pi {
		return n.at.refusal(NotRational, "%s is π, which is not algebraic, so it can stand only in an angle, as in cos(t + pi/5); %s", n.name, fix)
	}
	if n.name[0] != '%' {
		fix += ", or name " + n.name + " as the parameter if it is one"
	}
	return n.at.refusal(NotRational, "%s is %s, which is not an algebraic number; %s", n.name, meaning, fix)
}
