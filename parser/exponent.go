package parser

import (
	"math"
	"math/big"
	"strings"

	"famcrit/parser/internal/arithmetic"
)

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
