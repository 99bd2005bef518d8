package parser

import "math/big"

// evaluator multiplies out nodes whose symbols are all known.
type evaluator struct {
	*reader
	symbols  map[string]monomial
	variable string
	values   map[*node]fraction
	// change gives the values of the waves. Without one, only constant waves are allowed.
	change *substitution
	// plain evaluates exponents and arguments, in which nothing is substituted.
	plain *evaluator
}

func (r *reader) newEvaluator(symbols map[string]monomial, variable string) *evaluator {
	plain := &evaluator{reader: r, symbols: symbols, variable: variable, values: map[*node]fraction{}}
	plain.plain = plain
	return &evaluator{reader: r, symbols: symbols, variable: variable, values: map[*node]fraction{}, plain: plain}
}

func (e *evaluator) value(n *node) fraction {
	value, known := e.values[n]
	if !known {
		if value = e.compute(n); n.shared {
			e.values[n] = value
		}
	}
	return value
}

func (e *evaluator) compute(n *node) fraction {
	switch n.op {
	case opNumber:
		return rationalFraction(n.number)
	case opSymbol:
		return whole(polynomial{{e.symbols[n.name], one[0].coefficient}})
	case opSum:
		return e.fold(n.operands, n.at, e.add)
	case opProduct:
		return e.fold(n.operands, n.at, e.multiply)
	case opNegate:
		f := e.value(n.operands[0])
		return fraction{e.negate(f.over, n.at), f.under, f.lowest}
	case opInvert:
		f := e.value(n.operands[0])
		if len(f.over) == 0 {
			panic(n.at.refusal(DivisionByZero, "the divisor %s is zero", n.at))
		}
		return invert(f, n.at)
	case opPower:
		return e.power(n)
	case opList:
		panic(n.at.notFollowed(Syntax, "%s is a list, where an expression is needed; to group an expression, use parentheses", n.at))
	case opFunction:
		if n.name == "sqrt" {
			return e.squareRoot(e.value(n.operands[0]), n.at)
		}
		return e.wave(n)
	}
	panic(n.at.notFollowed(Syntax, "%s is an equation, where an expression is needed; keep only its right side, or give it as the equation of the family", n.at))
}

// fold combines as a balanced tree, so that a long sum is not copied once for each term.
func (e *evaluator) fold(nodes []*node, at span, combine func(f, g fraction, at span) fraction) fraction {
	if len(nodes) == 1 {
		return e.value(nodes[0])
	}
	half := len(nodes) / 2
	return combine(e.fold(nodes[:half], at, combine), e.fold(nodes[half:], at, combine), at)
}

func (e *evaluator) power(n *node) fraction {
	base, exponent := e.value(n.operands[0]), e.settle(e.plain.value(n.operands[1]), n.at).rational()
	switch {
	case exponent == nil:
		panic(n.at.refusal(NotRational, "%s has a symbol in its exponent, so it is not rational; %s", n.at, whatWorks))
	case exponent.IsInt():
	case exponent.Denom().Cmp(big.NewInt(2)) == 0:
		base = e.squareRoot(base, n.at)
	default:
		panic(n.at.refusal(NotRational, "%s has an exponent that is not an integer; %s", n.at, whatWorks))
	}
	return e.raise(base, exponent.Num(), n.at)
}

// squareRoot accepts only the square of a rational.
func (e *evaluator) squareRoot(f fraction, at span) fraction {
	square := e.settle(f, at).rational()
	if square == nil {
		panic(at.refusal(NotRational, "%s is not rational; change the variable or the parameter so that the root goes away, or %s", at, whatWorks))
	}
	if square.Sign() >= 0 {
		bits := square.Num().BitLen() + square.Denom().BitLen()
		e.spend(gcdWork(bits, bits), at)
		root := new(big.Rat).SetFrac(new(big.Int).Sqrt(square.Num()), new(big.Int).Sqrt(square.Denom()))
		if new(big.Rat).Mul(root, root).Cmp(square) == 0 {
			return rationalFraction(root)
		}
	}
	panic(at.refusal(NotRational, "%s is not a rational number; scale it away, make it the parameter, or use a fraction near it", at))
}
