package parser

import (
	"math/big"
	"regexp"
	"slices"
	"strings"

	"famcrit/internal/script"
)

// resolver turns syntax trees of one document into nodes.
type resolver struct {
	*reader
	document *document
	scope    script.Scope
	// arguments are those of the functions being applied.
	arguments map[string]*node
	// readIn is the scope in which the text stands, if that is not the one in which it is evaluated.
	readIn *script.Scope
}

func (r resolver) tokens(tokens []script.Token) *node { return r.equation(r.tree(r.document, tokens)) }

func (r resolver) equation(e *equation) *node {
	if e.Right == nil {
		return r.sum(&e.Left)
	}
	return r.newNode(opEquation, r.spanOf(&e.Left).to(r.spanOf(e.Right)), r.leftSide(&e.Left), r.sum(e.Right))
}

// leftSide reads the x(t) of x(t) = … as x.
func (r resolver) leftSide(s *sum) *node {
	if p := s.lone(); p != nil && (p.Name == "x" || p.Name == "y" || p.Name == radius) && r.scope.Function(p.Name) == nil && len(p.Suffixes) == 1 {
		if items := p.Suffixes[0].Brackets.Items; len(items) == 1 && slices.Contains(usualVariables, items[0].Left.name()) {
			return r.symbol(p.Name, r.spanOf(s), true)
		}
	}
	return r.sum(s)
}

func (r resolver) spanOf(s *sum) span {
	return r.operandSpan(s.Terms[0].First.Levels[0]).to(r.productEnd(s.Terms[len(s.Terms)-1]))
}

func (r resolver) productEnd(p *product) span {
	last := &p.First
	if len(p.Rest) > 0 {
		last = &p.Rest[len(p.Rest)-1].Power
	}
	return r.operandSpan(last.Levels[len(last.Levels)-1])
}

// operandSpan leaves out the sign.
func (r resolver) operandSpan(o *operand) span {
	return span{r.document, o.Bare.Pos.Offset, o.Bare.EndPos.Column}
}

func (r resolver) sum(s *sum) *node {
	if len(s.Terms) == 1 {
		return r.product(s.Terms[0])
	}
	terms := make([]*node, len(s.Terms))
	for i, term := range s.Terms {
		if first := term.First.Levels[0]; i > 0 && first.Sign == nil {
			at := r.operandSpan(first)
			panic(at.refusal(Syntax, `"%s" lacks an operator before it`, at))
		}
		terms[i] = r.product(term)
	}
	return r.newNode(opSum, r.spanOf(s), terms...)
}

func (r resolver) product(p *product) *node {
	factors := []*node{r.power(p.First.Levels)}
	if len(p.Rest) == 0 {
		return factors[0]
	}
	for _, f := range p.Rest {
		factor, levels := r.power(f.Power.Levels), f.Power.Levels
		if f.Operator == "/" {
			factor = r.newNode(opInvert, r.operandSpan(levels[0]).to(r.operandSpan(levels[len(levels)-1])), factor)
		}
		factors = append(factors, factor)
	}
	return r.newNode(opProduct, r.operandSpan(p.First.Levels[0]).to(r.productEnd(p)), factors...)
}

func (r resolver) power(levels []*operand) *node {
	base := levels[0]
	at := r.operandSpan(base).to(r.operandSpan(levels[len(levels)-1]))
	n := r.primary(&base.Bare, r.operandSpan(base))
	if len(levels) > 1 {
		defer r.descend(at)()
		exponent := r.power(levels[1:])
		if r.isEuler(n, exponent) {
			n = r.newCall("exp", at, exponent)
		} else {
			n = r.newNode(opPower, at, n, exponent)
		}
	}
	if base.Sign == "-" {
		n = r.newNode(opNegate, at, n)
	}
	return n
}

// isEuler says whether a power is an exponential: %e^t is, and so is e^t unless e is a symbol.
func (r resolver) isEuler(base, exponent *node) bool {
	if base.op != opSymbol || base.name != "%e" && (base.name != "e" || !base.undeclared) {
		return false
	}
	if base.name == "%e" {
		return true
	}
	if exponent.hasSymbol {
		r.doubtful = append(r.doubtful, doubt{"e", func() abort {
			return base.at.refusal(Symbols, `e is a symbol of this family, so it cannot also be Euler's number; write "%%e" for that, or use exp(...)`)
		}})
	}
	return exponent.hasSymbol
}

func (r resolver) primary(p *primary, at span) *node {
	if p.Group != nil || p.Suffixes != nil {
		defer r.descend(at)()
	}
	switch p.Quotes {
	case "''": // Maxima puts in the value as it reads the text, and evaluates that in its turn.
		unquoted, early := *p, resolver{reader: r.reader, document: r.document, scope: r.scope}
		if unquoted.Quotes = ""; r.readIn != nil {
			early.scope = *r.readIn
		}
		return r.evaluateAgain(early.primary(&unquoted, at))
	case "'":
		if p.Group != nil {
			r.scope, r.arguments = script.Scope{}, nil
		}
	}
	var n *node
	suffixes := p.Suffixes
	upTo := func(s *suffix) span { return span{r.document, at.start, s.EndPos.Column} }
	switch {
	case p.Number != "":
		n = r.newNumber(r.literal(p.Number, at), at)
		n.name = p.Number
	case p.Group != nil:
		n = r.group(p.Group, at)
	case len(suffixes) > 0 && suffixes[0].Method == "" && suffixes[0].Brackets.Open == "(":
		n, suffixes = r.call(p, &suffixes[0].Brackets, upTo(suffixes[0])), suffixes[1:]
	case p.Quotes != "" && !earlierOutput.MatchString(p.Name):
		n = r.symbol(p.Name+p.Subscript, at, true)
	case p.Subscript != "":
		n = r.subscripted(p, at)
	default:
		n = r.variable(p.Name, at)
	}
	for _, s := range suffixes {
		switch {
		case s.Method != "" && s.Brackets.Open == "(":
			n = r.method(n, s, upTo(s))
		case s.Method == "" && s.Brackets.Open == "[" && len(s.Brackets.Items) == 1:
			n = r.element(n, r.equation(s.Brackets.Items[0]), upTo(s))
		default:
			panic(upTo(s).notFollowed(Syntax, "%s is not understood; write its result in its place", upTo(s)))
		}
	}
	return n
}

func (r resolver) items(b *brackets) []*node {
	items := make([]*node, len(b.Items))
	for i, item := range b.Items {
		items[i] = r.equation(item)
	}
	return items
}

// group reads an expression in parentheses, a tuple or a list.
func (r resolver) group(b *brackets, at span) *node {
	if b.Open == "(" && len(b.Items) == 1 {
		return r.equation(b.Items[0])
	}
	return r.newNode(opList, at, r.items(b)...)
}

// hasValue reports whether a name stands for something other than a symbol.
func (r resolver) hasValue(name string) bool {
	binding := r.scope.Variable(name)
	return r.arguments[name] != nil || binding != nil && binding.Symbol == ""
}

// subscripted tells a symbol such as a[1] from an element of a list.
func (r resolver) subscripted(p *primary, at span) *node {
	inside := strings.Trim(p.Subscript, "[]")
	if r.hasValue(p.Name) {
		if index, ok := new(big.Int).SetString(inside[:min(len(inside), longestIndex)], 10); ok {
			return r.element(r.variable(p.Name, at), r.newNumber(new(big.Rat).SetInt(index), at), at)
		}
		return r.element(r.variable(p.Name, at), r.variable(inside, at), at)
	}
	for _, name := range strings.FieldsFunc(inside, func(c rune) bool { return c == ',' || c == '-' }) {
		if r.hasValue(name) {
			panic(at.notFollowed(Symbols, "%s cannot be followed, since %s has a value; assign the element to a name of its own", at, clip(name)))
		}
	}
	return r.symbol(p.Name+p.Subscript, at, true)
}

// longestIndex has more digits than the length of any list.
const longestIndex = 20

var earlierOutput = regexp.MustCompile(`^(%%?|_+|%[io]\d+)$`)

func (r resolver) variable(name string, at span) *node {
	if argument := r.arguments[name]; argument != nil {
		return argument
	}
	binding := r.scope.Variable(name)
	if binding != nil {
		return r.bound(name, binding, at)
	}
	if (name[0] == '%' || name[0] == '_') && earlierOutput.MatchString(name) {
		panic(at.notFollowed(Symbols, "%s refers to an earlier line of a session; write the expression itself", at))
	}
	return r.symbol(name, at, true)
}
