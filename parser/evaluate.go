package parser

import (
	"math/big"

	"famcrit/algebra"
	"famcrit/parser/internal/arithmetic"
)

// evaluator multiplies out nodes whose symbols are all known.
type evaluator struct {
	*reader
	tower   *arithmetic.Tower
	symbols map[string]arithmetic.Symbol
	// variable is "" for an equation or a constant.
	variable string
	values   map[*node]arithmetic.Value
	// changes give the values of the waves of each symbol.
	changes map[string]*substitution
	// plain evaluates exponents and arguments, in which nothing is substituted.
	plain *evaluator
	*findings
}

// findings are shared by an evaluator and its plain one.
type findings struct {
	arguments map[*node]linear
	// roots has the node at which each root of the tower was first taken.
	roots []*node
	// irrational is the first node with an irrational coefficient.
	irrational *node
}

// evaluate runs do, perhaps several times.
func (r *reader) evaluate(symbols map[string]arithmetic.Symbol, variable string, do func(*evaluator)) {
	work, nodes, notes := r.work, r.nodes, len(r.notes)
	arithmetic.Compute(r.ctx, func(tower *arithmetic.Tower) {
		r.work, r.nodes, r.notes = work, nodes, r.notes[:notes]
		e := &evaluator{reader: r, tower: tower, symbols: symbols, variable: variable, findings: &findings{arguments: map[*node]linear{}}}
		plain := *e
		plain.plain, plain.values = &plain, map[*node]arithmetic.Value{}
		e.plain, e.values, e.changes = &plain, map[*node]arithmetic.Value{}, map[string]*substitution{}
		do(e)
	})
}

// in gives the arithmetic whose excesses are blamed on a node.
func (e *evaluator) in(n *node) arithmetic.Ring {
	return arithmetic.Ring{Tower: e.tower, Meter: meter{e.reader, n.at}}
}

func (e *evaluator) value(n *node) arithmetic.Value {
	value, known := e.values[n]
	if !known {
		if value = e.compute(n); n.shared {
			e.values[n] = value
		}
		if e.irrational == nil && n.op != opSum && n.op != opProduct && value.HasIrrational() {
			e.irrational = n
		}
	}
	return value
}

// plainValue leaves the domain aside, which is that of the substituted variable.
func (e *evaluator) plainValue(n *node) arithmetic.Value {
	defer func(domain algebra.Interval) { e.tower.Domain = domain }(e.tower.Domain)
	e.tower.Domain = algebra.Interval{}
	return e.plain.value(n)
}

func (e *evaluator) compute(n *node) arithmetic.Value {
	switch n.op {
	case opNumber:
		return arithmetic.Rational(n.number)
	case opSymbol:
		return e.symbolValue(n)
	case opFamroot:
		return e.famrootValue(n)
	case opSum:
		return e.fold(n.operands, e.in(n).Add)
	case opProduct:
		return e.fold(n.operands, e.in(n).Multiply)
	case opNegate:
		return e.in(n).Negate(e.value(n.operands[0]))
	case opInvert:
		divisor := e.value(n.operands[0])
		if len(divisor) == 0 {
			panic(n.at.refusal(DivisionByZero, "the divisor %s is zero", n.at))
		}
		return e.invert(divisor, n)
	case opPower:
		return e.power(n)
	case opFunction:
		return e.function(n)
	case opList:
		panic(n.at.notFollowed(Syntax, "%s is a list, where an expression is needed; a decimal has a point, and an expression is grouped by parentheses", n.at))
	}
	panic(n.at.notFollowed(Syntax, "%s is an equation, where an expression is needed; keep only its right side, or give it as the equation of the family", n.at))
}

// fold combines as a balanced tree, so that a long sum is not copied once for each term.
func (e *evaluator) fold(nodes []*node, combine func(v, w arithmetic.Value) arithmetic.Value) arithmetic.Value {
	if len(nodes) == 1 {
		return e.value(nodes[0])
	}
	half := len(nodes) / 2
	return combine(e.fold(nodes[:half], combine), e.fold(nodes[half:], combine))
}

func (e *evaluator) symbolValue(n *node) arithmetic.Value {
	switch e.meaning(n) {
	case "":
		return e.symbols[n.name].Value()
	case imaginaryUnit:
		return arithmetic.I
	case goldenRatio:
		return e.in(n).Multiply(arithmetic.Integer(2), e.in(n).CosPi(big.NewRat(1, 5)))
	}
	panic(e.notAlgebraic(n))
}

func (e *evaluator) famrootValue(n *node) arithmetic.Value {
	// Its polynomial may have other factors, but those would have to be found.
	const slack = 8
	if len(n.famroot.coefficients)/slack > e.limits.FieldDegree {
		panic(e.fieldTooLarge(n.at))
	}
	return e.in(n).Named(n.famroot.text, func() (algebra.Number, error) { return e.rootOf(n.famroot, n.at), nil })
}

func (e *evaluator) function(n *node) arithmetic.Value {
	if _, isWave := waves[n.name]; isWave {
		return e.wave(n)
	}
	switch {
	case curveFunctions[n.name]:
		panic(n.at.refusal(Syntax, "%s is a curve, where an expression is needed; give it alone, as the whole curve", n.at))
	case inverses[n.name] != nil:
		return e.inverseFunction(n)
	}
	argument := e.value(n.operands[0])
	re, im := argument.Parts()
	switch n.name {
	case "realpart":
		return re
	case "imagpart":
		return im
	case "conjugate":
		return e.in(n).Conjugate(argument)
	case "abs":
		value, fault := e.in(n).Abs(argument)
		return e.taken(value, fault, n)
	}
	return e.root(argument, 2, n)
}

func (e *evaluator) invert(v arithmetic.Value, n *node) arithmetic.Value {
	inverse, ok := e.in(n).Invert(v)
	switch {
	case ok:
		return inverse
	case len(v) == 0:
		panic(n.at.refusal(DivisionByZero, "%s divides by zero", n.at))
	}
	panic(n.at.refusal(DivisionByZero, "%s divides by something that is zero all along one sign of its square root", n.at))
}

func symbolInExponent(n *node) abort {
	return n.at.refusal(NotRational, "%s has a symbol in its exponent, so it is not rational; %s", n.at, whatWorks)
}

func (e *evaluator) power(n *node) arithmetic.Value {
	base, ring := n.operands[0], e.in(n)
	power := e.plainValue(n.operands[1])
	exponent := ring.Rat(power)
	switch {
	case exponent == nil && ring.IsConstant(power):
		panic(n.at.refusal(NotRational, "%s has an exponent that is not a rational number; %s", n.at, whatWorks))
	case exponent == nil:
		panic(symbolInExponent(n))
	case base.isCall("abs") && exponent.Num().Bit(0) == 0:
		// This needs no root, so there may be any number of them.
		z := e.value(base.operands[0])
		return e.raise(ring.Multiply(z, ring.Conjugate(z)), new(big.Rat).Quo(exponent, big.NewRat(2, 1)), n)
	}
	return e.raise(e.value(base), exponent, n)
}

func (e *evaluator) raise(base arithmetic.Value, exponent *big.Rat, n *node) arithmetic.Value {
	if index := exponent.Denom(); !exponent.IsInt() {
		if index.BitLen() > 30 {
			panic(e.fieldTooLarge(n.at))
		}
		base = e.root(base, int(index.Int64()), n)
	}
	switch exponent.Sign() {
	case 0:
		if len(base) == 0 {
			panic(n.at.refusal(DivisionByZero, "%s is 0^0, which is undefined", n.at))
		}
		return arithmetic.Integer(1)
	case -1:
		base = e.invert(base, n)
	}
	return e.in(n).Power(base, new(big.Int).Abs(exponent.Num()))
}
