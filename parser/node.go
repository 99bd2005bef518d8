package parser

import (
	"math/big"
	"slices"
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
	opFamroot
)

// node is an expression in which every assigned name has given way to its value.
type node struct {
	op operation
	// shared marks a node that several others may refer to.
	shared bool
	// undeclared marks a symbol that no statement has declared.
	undeclared bool
	hasSymbol  bool
	// hasAngle marks what may hold π or an inverse function outside all other functions.
	hasAngle bool
	height   int
	number   *big.Rat
	famroot  *famroot
	// name is that of a symbol or a function, or how a number was written.
	name     string
	operands []*node
	// written is the call of diff that the node is the result of.
	written *node
	at      span
}

func (r *reader) newNode(op operation, at span, operands ...*node) *node {
	n := &node{op: op, at: at, operands: operands, hasSymbol: op == opSymbol}
	for _, operand := range operands {
		n.height, n.hasSymbol = max(n.height, operand.height+1), n.hasSymbol || operand.hasSymbol
		n.hasAngle = n.hasAngle || operand.hasAngle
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

// newCall makes the node of a built-in function, such as polar(f).
func (r *reader) newCall(name string, at span, arguments ...*node) *node {
	n := r.newNode(opFunction, at, arguments...)
	n.name, n.hasAngle = name, inverses[name] != nil
	return n
}

func (r *reader) newNumber(x *big.Rat, at span) *node {
	n := r.newNode(opNumber, at)
	n.number = x
	return n
}

func (r *reader) newInteger(i int, at span) *node { return r.newNumber(big.NewRat(int64(i), 1), at) }

func (r *reader) symbol(name string, at span, undeclared bool) *node {
	n := r.newNode(opSymbol, at)
	n.name, n.undeclared, n.hasAngle = name, undeclared, constants[name] == pi
	return n
}

// withOperands makes a node like n.
func (r *reader) withOperands(n *node, operands ...*node) *node {
	if n.op == opFunction {
		return r.newCall(n.name, n.at, operands...)
	}
	return r.newNode(n.op, n.at, operands...)
}

// share marks a node that is about to be used again.
func share(n *node) *node {
	n.shared = true
	return n
}

func (n *node) isCall(names ...string) bool {
	return n.op == opFunction && slices.Contains(names, n.name)
}

func (n *node) isSymbol(name string) bool { return n.op == opSymbol && n.name == name }

// walk visits each node under the roots once, from left to right, and goes on to the operands
// that visit returns. It passes over nil.
func walk(visit func(*node) []*node, roots ...*node) {
	seen := map[*node]bool{}
	var enter func(nodes []*node)
	enter = func(nodes []*node) {
		for _, n := range nodes {
			if n == nil || seen[n] {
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

// find gives the first node under the roots that is wanted, or nil.
func find(wanted func(*node) bool, roots ...*node) (found *node) {
	walk(func(n *node) []*node {
		if found == nil && wanted(n) {
			found = n
		}
		if found != nil {
			return nil
		}
		return n.operands
	}, roots...)
	return found
}

// findSymbol gives the first occurrence of a symbol, or nil.
func findSymbol(name string, roots ...*node) *node {
	return find(func(n *node) bool { return n.isSymbol(name) }, roots...)
}

// replace puts values for symbols, all at once.
func (r *reader) replace(n *node, values map[string]*node, done map[*node]*node) *node {
	if n.op == opSymbol && values[n.name] != nil && !values[n.name].isSymbol(n.name) {
		return share(values[n.name])
	}
	if done[n] == nil {
		r.spend(1, n.at)
		operands := make([]*node, len(n.operands))
		for i, operand := range n.operands {
			operands[i] = r.replace(operand, values, done)
		}
		if done[n] = n; !slices.Equal(operands, n.operands) {
			done[n] = r.withOperands(n, operands...)
		}
	}
	return share(done[n])
}
