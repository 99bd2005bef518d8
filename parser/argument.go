package parser

import (
	"math"
	"math/big"
	"slices"
	"strings"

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

// term is (growth + i·turn) times a measure, in an exponent.
type term struct {
	measure
	growth, turn *big.Rat
}

// exponent gives the z for which a wave is a function of exp(z). In each term, just one of growth and turn is not zero.
func (e *evaluator) exponent(n *node) (terms []term) {
	ring := e.in(n)
	for _, m := range e.linear(n.operands[0], n) {
		if !waves[n.name].hyperbolic {
			m.coefficient = ring.Multiply(arithmetic.I, m.coefficient)
		}
		if m.measure == (measure{}) {
			panic(e.transcendentalPhase(n, m.coefficient))
		}
		re, im := m.coefficient.Parts()
		t := term{m.measure, ring.Rat(re), ring.Rat(im)}
		if t.growth == nil || t.turn == nil || t.growth.Sign()*t.turn.Sign() != 0 || !e.admits(t) {
			panic(e.notLinear(n))
		}
		if t.symbol != "" || t.inverse != nil {
			k := new(big.Rat).Add(t.growth, t.turn)
			for _, part := range []*big.Int{k.Num(), k.Denom()} {
				size, _ := part.Float64()
				e.checkDegree(math.Abs(size), n.at)
			}
		}
		if t.symbol != "" && t.symbol != e.variable {
			checkAngle(t, n)
		}
		terms = append(terms, t)
	}
	return terms
}

// admits reports whether the exponential of a term may be algebraic.
func (e *evaluator) admits(t term) bool {
	switch {
	case t.inverse != nil:
		return t.pi == 0 && (t.inverse.name == "log") == (t.turn.Sign() == 0)
	case t.symbol == "":
		return t.pi == 1 && t.growth.Sign() == 0
	case t.symbol == e.variable:
		return t.pi == 0 || t.pi == 1 && t.growth.Sign() == 0
	}
	return e.symbols[t.symbol] >= arithmetic.A
}

// checkAngle refuses a parameter that stands in a wave, but not as an angle in radians.
func checkAngle(t term, n *node) {
	switch name := clip(t.symbol); {
	case t.growth.Sign() != 0:
		panic(n.at.refusal(NotRational, "%s is not rational in the parameter; take exp(%s) as the parameter instead, with a positive range", n.at, name))
	case t.pi != 0:
		panic(n.at.refusal(NotRational, "%s scales the parameter by π; give the angle %s in radians, as in cos(t + %s)", n.at, name, name))
	}
}

// transcendentalPhase refuses a wave whose exponent has the constant term z.
func (e *evaluator) transcendentalPhase(n *node, z arithmetic.Value) abort {
	fix := "use a decimal near its constant factor"
	if re, im := z.Parts(); len(re) == 0 && !im.HasRoot() {
		angle := e.estimate(im, n)
		fix = "use an angle that is a rational multiple of pi, such as " + nearestAngle(math.Abs(angle)) + " for " + shortDecimal(math.Abs(angle))
	}
	return n.at.refusal(NotRational, "%s is not rational, nor algebraic, since its argument holds a plain number; %s", n.at, fix)
}

// estimate is about the value of a real constant.
func (e *evaluator) estimate(v arithmetic.Value, n *node) float64 {
	number, ok := e.in(n).RealNumber(v)
	if !ok {
		panic(notReal(n))
	}
	return e.float(number)
}

// nearestAngle gives a simple multiple of π.
func nearestAngle(x float64) string {
	const steps = 12
	q := new(big.Rat).SetFloat64(math.Round(max(min(x, 1e9), -1e9) / math.Pi * steps))
	return piText(q.Quo(q, big.NewRat(steps, 1)))
}

func shortDecimal(x float64) string { return FormatFloat(big.NewFloat(x), 6) }

// inverseFunction takes the few values that are algebraic.
func (e *evaluator) inverseFunction(n *node) arithmetic.Value {
	x := e.plainValue(n.operands[0])
	if q := e.in(n).Rat(x); q != nil && q.IsInt() && q.Num().BitLen() <= 1 && inverses[n.name](float64(q.Sign())) == 0 {
		return nil
	}
	if e.in(n).IsConstant(x) {
		panic(n.at.refusal(NotRational, "%s is not an algebraic number, so it can stand only in the argument of a wave such as sin or exp; use a decimal near it", n.at))
	}
	if function, found := strings.CutPrefix(n.name, "a"); found && strings.HasPrefix(n.at.String(), n.name) && e.symbols["a"] >= arithmetic.A {
		panic(span{n.at.document, n.at.start, n.at.start + len(n.name)}.refusal(NotRational, `%s is not rational; write "a*%s" for a product`, n.at, function))
	}
	panic(n.at.refusal(NotRational, "%s is not rational; %s", n.at, whatWorks))
}
