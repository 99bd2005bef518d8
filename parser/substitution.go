package parser

import (
	"math/big"

	"famcrit/parser/internal/arithmetic"
)

// substitution is s = exp(step·t) if it is hyperbolic, and else s = tan(step·t/2).
// It makes the waves of all integer multiples of step·t rational in s.
type substitution struct {
	hyperbolic bool
	step       *big.Rat
	// timesPi says that π·t stands for t.
	timesPi bool
	// first is the first wave of the symbol.
	first *node
}

// chooseSubstitutions finds the step of each symbol that stands in waves under the roots.
func (e *evaluator) chooseSubstitutions(roots ...*node) {
	var bare []*node
	walk(func(n *node) []*node {
		_, isWave := waves[n.name]
		switch {
		case n.op == opSymbol && e.meaning(n) == "":
			bare = append(bare, n)
		case n.op == opPower: // The exponent is evaluated apart.
			return n.operands[:1]
		case n.op == opFunction && inverses[n.name] != nil:
			return nil
		case n.op == opFunction && isWave:
			for _, t := range e.exponent(n) {
				if t.symbol != "" {
					e.include(t, n)
				}
			}
			return nil
		}
		return n.operands
	}, roots...)
	for _, n := range bare {
		switch change := e.changes[n.name]; {
		case change == nil:
		case n.name == e.variable:
			panic(n.at.refusal(NotRational, "%s occurs both on its own and in %s, so the curve is not algebraic; use it in only one of these ways",
				clip(n.name), brief(change.first)))
		default:
			panic(n.at.refusal(NotRational, `%s is a length here and an angle in %s, so its critical values would not be algebraic; `+
				`write "1" or another number for the length, or make that a second parameter and ask for the map`, clip(n.name), brief(change.first)))
		}
	}
}

// include shortens the step of a symbol so that it divides a term of the wave n.
func (e *evaluator) include(t term, n *node) {
	k, hyperbolic := new(big.Rat).Add(t.growth, t.turn), t.turn.Sign() == 0
	switch change := e.changes[t.symbol]; {
	case change == nil:
		e.changes[t.symbol] = &substitution{hyperbolic, k.Abs(k), t.pi != 0, n}
	case change.hyperbolic != hyperbolic:
		panic(n.at.refusal(NotRational, "no substitution makes both %s and %s rational; use trigonometric functions alone, or exponential and hyperbolic ones alone",
			brief(change.first), brief(n)))
	case change.timesPi != (t.pi != 0):
		panic(n.at.refusal(NotRational, "%s and %s have no common period, so the curve is not algebraic; use pi in all multiples of %s, or in none",
			brief(change.first), brief(n), clip(t.symbol)))
	default:
		change.step = rationalGCD(change.step, k)
	}
}

func rationalGCD(a, b *big.Rat) *big.Rat {
	over := new(big.Int).GCD(nil, nil, new(big.Int).Mul(a.Num(), b.Denom()), new(big.Int).Mul(b.Num(), a.Denom()))
	return new(big.Rat).SetFrac(over, new(big.Int).Mul(a.Denom(), b.Denom()))
}

// lengthenSteps takes for each symbol the longest step that leaves the settled fractions rational.
func (e *evaluator) lengthenSteps(fractions ...*arithmetic.Fraction) {
	for symbol := range arithmetic.B + 1 {
		if change := e.changes[e.nameOf(symbol)]; change != nil {
			times := e.in(change.first).Lengthen(symbol, change.hyperbolic, fractions...)
			change.step = new(big.Rat).Mul(change.step, big.NewRat(int64(times), 1))
		}
	}
}

// rate is the k of s = tan(k·t).
func (s *substitution) rate() *big.Rat { return new(big.Rat).Quo(s.step, big.NewRat(2, 1)) }

func (s *substitution) text(symbol string) string {
	if s.hyperbolic {
		return "exp(" + multipleText(s.step, symbol) + ")"
	}
	if s.timesPi {
		symbol = "pi*" + symbol
	}
	return "tan(" + multipleText(s.rate(), symbol) + ")"
}
