package parser

import (
	"maps"
	"math/big"
	"regexp"
	"strings"

	"famcrit/internal/script"
)

type operation uint8

const (
	opNumber operation = iota
	opSymbol
	opSum
	opProduct
	opNegate
	opInvert
	opPower
	opFunction
	// opEquation has the two sides as operands.
	opEquation
	opList
)

// node is an expression in which every assigned name has given way to its value.
type node struct {
	op operation
	// shared marks a node that several others may refer to.
	shared bool
	// undeclared marks a symbol that no statement has declared.
	undeclared bool
	hasSymbol  bool
	height     int
	number     *big.Rat
	// name is that of a symbol or a function.
	name     string
	operands []*node
	at       span
}

func (r *reader) newNode(op operation, at span, operands ...*node) *node {
	n := &node{op: op, at: at, operands: operands, hasSymbol: op == opSymbol}
	for _, operand := range operands {
		n.height, n.hasSymbol = max(n.height, operand.height+1), n.hasSymbol || operand.hasSymbol
	}
	// A pair of brackets can hold a sum of products of inverted, negated powers of a function.
	if n.height > 6*(r.limits.Nesting+1) {
		panic(r.tooDeep(at))
	}
	if r.nodes++; r.nodes > r.limits.Tokens {
		panic(r.tooLong(at))
	}
	must(r.ctx.Err())
	return n
}

// walk visits each node under the roots once, from left to right, and goes on to the operands that visit returns.
func walk(visit func(*node) []*node, roots ...*node) {
	seen := map[*node]bool{}
	var enter func(nodes []*node)
	enter = func(nodes []*node) {
		for _, n := range nodes {
			if seen[n] {
				continue
			}
			if n.shared {
				seen[n] = true
			}
			enter(visit(n))
		}
	}
	enter(roots)
}

// resolver turns syntax trees of one document into nodes.
type resolver struct {
	*reader
	document *document
	scope    script.Scope
	// arguments are those of the functions being applied.
	arguments map[string]*node
}

func (r resolver) tokens(tokens []script.Token) *node { return r.equation(r.tree(r.document, tokens)) }

func (r resolver) equation(e *equation) *node {
	left := r.sum(&e.Left)
	if e.Right == nil {
		return left
	}
	return r.newNode(opEquation, r.spanOf(&e.Left).to(r.spanOf(e.Right)), left, r.sum(e.Right))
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
			n = r.newNode(opFunction, at, exponent)
			n.name = "exp"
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
			return base.at.refusal(Symbols, "e is a symbol of this family, so it cannot also be Euler's number; write exp(...) for that")
		}})
	}
	return exponent.hasSymbol
}

func (r resolver) primary(p *primary, at span) *node {
	switch {
	case p.Methods != nil:
		panic(at.notFollowed(Syntax, "%s calls a method; write its result in place of the call", at))
	case p.Number != "":
		n := r.newNode(opNumber, at)
		n.number = r.literal(p.Number, at)
		return n
	case p.Group != nil:
		defer r.descend(at)()
		return r.group(p.Group, at)
	case p.Arguments != nil:
		defer r.descend(at)()
		return r.call(p, at)
	case p.Quoted && !earlierOutput.MatchString(p.Name):
		return r.symbol(p.Name+p.Subscript, at, true)
	case p.Subscript != "":
		r.checkSubscript(p, at)
		return r.symbol(p.Name+p.Subscript, at, true)
	}
	return r.variable(p.Name, at)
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

// newCall makes the node of a built-in function, such as polar(f).
func (r *reader) newCall(name string, at span, arguments ...*node) *node {
	n := r.newNode(opFunction, at, arguments...)
	n.name = name
	return n
}

// checkSubscript refuses an element of a list, which only looks like a subscripted symbol.
func (r resolver) checkSubscript(p *primary, at span) {
	for _, name := range append(strings.FieldsFunc(p.Subscript, func(c rune) bool { return strings.ContainsRune("[],-", c) }), p.Name) {
		if binding := r.scope.Variable(name); r.arguments[name] != nil || binding != nil && binding.Symbol == "" {
			panic(at.notFollowed(Symbols, "%s cannot be followed, since %s has a value; assign the element to a name of its own", at, clip(name)))
		}
	}
}

func (r *reader) symbol(name string, at span, undeclared bool) *node {
	n := r.newNode(opSymbol, at)
	n.name, n.undeclared = name, undeclared
	return n
}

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

// bound is the value of a name. That of a function is its body, in its own parameters.
func (r resolver) bound(name string, binding *script.Binding, at span) *node {
	if binding.Symbol != "" {
		return r.symbol(binding.Symbol, at, false)
	}
	n := r.resolved[binding]
	if n == nil {
		defer r.descend(at)()
		inner := resolver{r.reader, r.source, binding.Scope, map[string]*node{}}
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

func (r resolver) call(p *primary, at span) *node {
	binding := r.scope.Function(p.Name)
	own := binding != nil && binding.Symbol == ""
	if p.Subscript != "" || own && p.Quoted || !own && !isElementary(p.Name) && !rewriters[p.Name] {
		panic(r.unknownFunction(p.Name, at))
	}
	arguments := r.items(p.Arguments)
	switch {
	case own:
		return r.apply(p.Name, binding, arguments, at)
	case len(arguments) != 1:
		panic(at.notFollowed(Syntax, "%s takes one argument here", p.Name))
	case rewriters[p.Name]:
		return arguments[0]
	}
	return r.newCall(p.Name, at, arguments...)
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
		return resolver{r.reader, r.source, r.scope, values}.equation(body)
	}
	// In Sage a call replaces symbols, also those that came in through other names.
	return r.replace(r.bound(name, function, at), values, map[*node]*node{})
}

func (r *reader) replace(n *node, values map[string]*node, done map[*node]*node) *node {
	if n.op == opSymbol && values[n.name] != nil {
		return values[n.name]
	}
	if done[n] == nil {
		operands := make([]*node, len(n.operands))
		for i, operand := range n.operands {
			operands[i] = r.replace(operand, values, done)
		}
		replaced := r.newNode(n.op, n.at, operands...)
		replaced.shared, replaced.undeclared, replaced.number, replaced.name = n.shared, n.undeclared, n.number, n.name
		done[n] = replaced
	}
	return done[n]
}
