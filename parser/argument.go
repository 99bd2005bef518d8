package parser

import (
	"slices"

	"famcrit/parser/internal/arithmetic"
)

// measure is what a term of an argument is a multiple of: a symbol, the value of an
// inverse function, or neither; times a power of π.
type measure struct {
	symbol  string
	inverse *node
	pi      int
}

type multiple struct {
	measure
	coefficient arithmetic.Value
}

// linear is the argument of a wave, or an angle: a sum of multiples of different measures.
type linear []multiple

// mostMeasures keeps sums of multiples cheap.
const mostMeasures = 16

func (e *evaluator) addMultiple(l linear, m multiple, n *node) linear {
	i := slices.IndexFunc(l, func(known multiple) bool { return known.measure == m.measure })
	if i >= 0 {
		m.coefficient, l = e.in(n).Add(l[i].coefficient, m.coefficient), slices.Delete(l, i, i+1)
	}
	if len(m.coefficient) == 0 {
		return l
	}
	if len(l) == mostMeasures {
		panic(n.at.refusal(NotRational, "%s adds up more than %d different angles; give their sum as one", n.at, mostMeasures))
	}
	return append(l, m)
}

// linear reads a part n of the argument of a wave.
func (e *evaluator) linear(n, wave *node) linear {
	l, known := e.arguments[n]
	if !known {
		l = e.computeLinear(n, wave)
		e.arguments[n] = l
	}
	return l
}

func (e *evaluator) computeLinear(n, wave *node) (l linear) {
	one := arithmetic.Integer(1)
	switch {
	case !n.hasAngle:
	case e.meaning(n) == pi:
		return linear{{measure{pi: 1}, one}}
	case n.op == opFunction:
		return linear{{measure{inverse: n}, one}}
	case n.op == opSum:
		for _, operand := range n.operands {
			for _, m := range e.linear(operand, wave) {
				l = e.addMultiple(l, m, n)
			}
		}
		return l
	case n.op == opNegate:
		return e.multiplyLinear(linear{{coefficient: arithmetic.Integer(-1)}}, e.linear(n.operands[0], wave), wave)
	case n.op == opProduct:
		l = linear{{coefficient: one}}
		for _, operand := range n.operands {
			l = e.multiplyLinear(l, e.linear(operand, wave), wave)
		}
		return l
	case n.op == opInvert:
		if l = e.linear(n.operands[0], wave); len(l) == 1 && l[0].symbol == "" && l[0].inverse == nil {
			return linear{{measure{pi: -l[0].pi}, e.invert(l[0].coefficient, n)}}
		}
	}
	coefficients, constant, ok := e.in(n).Linear(e.plainValue(n))
	if !ok {
		panic(e.notLinear(wave))
	}
	l = e.addMultiple(nil, multiple{coefficient: constant}, n)
	for symbol, coefficient := range coefficients {
		l = e.addMultiple(l, multiple{measure{symbol: e.nameOf(arithmetic.Symbol(symbol))}, coefficient}, n)
	}
	return l
}

func (e *evaluator) nameOf(symbol arithmetic.Symbol) string {
	for name, s := range e.symbols {
		if s == symbol {
			return name
		}
	}
	return ""
}

func (e *evaluator) multiplyLinear(f, g linear, wave *node) (product linear) {
	for _, a := range f {
		for _, b := range g {
			m := measure{a.symbol + b.symbol, a.inverse, a.pi + b.pi}
			if m.inverse == nil {
				m.inverse = b.inverse
			}
			if (a.symbol != "" || a.inverse != nil) && (b.symbol != "" || b.inverse != nil) {
				panic(e.notLinear(wave))
			}
			product = e.addMultiple(product, multiple{m, e.in(wave).Multiply(a.coefficient, b.coefficient)}, wave)
		}
	}
	return product
}

// notLinear refuses a wave whose argument is no sum of rational multiples of the symbols and of π.
func (e *evaluator) notLinear(wave *node) abort {
	at := wave.at
	if len(e.symbols) == 0 {
		return at.refusal(NotRational, "%s is not rational, nor any other algebraic number; an angle must be a rational multiple of pi", at)
	}
	if e.variable == "" {
		return at.refusal(NotRational, "%s is not rational; in an equation, a trigonometric function takes only a rational multiple of the parameter, plus one of pi", at)
	}
	for _, symbol := range []arithmetic.Symbol{arithmetic.A, arithmetic.B} {
		name := e.nameOf(symbol)
		beside := func(n *node) bool {
			return n.op == opProduct && findSymbol(name, n) != nil && findSymbol(e.variable, n) != nil
		}
		// The search takes time in proportion to the height.
		const tallest = 10
		if wave.height > tallest {
			break
		}
		if product := find(beside, wave.operands...); product != nil {
			return findSymbol(name, product).at.refusal(NotRational, `%s has the parameter %s as a frequency, so the degree of the curve would change with it; `+
				`ask for one frequency at a time: write "2" for it, or any other rational number`, at, clip(name))
		}
	}
	return at.refusal(NotRational, "%s is not rational, and no substitution makes it so: the argument must be a rational multiple of %s, plus one of pi or of the parameter",
		at, clip(e.variable))
}
