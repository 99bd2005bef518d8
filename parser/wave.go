package parser

import (
	"math/big"

	"famcrit/parser/internal/arithmetic"
)

// wave evaluates a trigonometric or hyperbolic function, through exp(z) = size·(c + i·s).
func (e *evaluator) wave(n *node) arithmetic.Value {
	w, ring, one := waves[n.name], e.in(n), arithmetic.Integer(1)
	terms := e.exponent(n)
	if len(terms) == 1 && terms[0].measure == (measure{pi: 1}) && !w.hyperbolic {
		// The cosine alone may lie in a smaller field than it does with the sine.
		parts := [...]func(*big.Rat) arithmetic.Value{unit: func(*big.Rat) arithmetic.Value { return one }, cosine: ring.CosPi, sine: ring.SinPi}
		return ring.Multiply(parts[w.over](terms[0].turn), e.invert(parts[w.under](terms[0].turn), n))
	}
	size, turn := one, one
	for _, t := range terms {
		if t.turn.Sign() == 0 {
			size = ring.Multiply(size, e.growth(t, n))
		} else {
			turn = ring.Multiply(turn, e.turn(t, n))
		}
	}
	value := func(p part) arithmetic.Value {
		switch p {
		case unit:
			return one
		case exponential:
			return ring.Multiply(size, turn)
		}
		// These are (exp(z) ± exp(−z))/2.
		back := ring.Multiply(e.invert(size, n), ring.Conjugate(turn))
		half := arithmetic.Rational(big.NewRat(1, 2))
		if p == sine {
			if back = ring.Negate(back); !w.hyperbolic {
				half = ring.Multiply(half, ring.Conjugate(arithmetic.I))
			}
		}
		return ring.Tidy(ring.Multiply(half, ring.Add(ring.Multiply(size, turn), back)))
	}
	return ring.Multiply(value(w.over), e.invert(value(w.under), n))
}

// steps gives k as a multiple of the step of a symbol.
func (e *evaluator) steps(symbol string, k *big.Rat, n *node) *big.Rat {
	change := e.changes[symbol]
	if change == nil {
		panic(n.at.refusal(NotRational, "%s stands in an exponent or in another function, so no substitution makes it rational", n.at))
	}
	steps := new(big.Rat).Quo(k, change.step)
	size, _ := steps.Float64()
	e.checkDegree(max(size, -size), n.at)
	return steps
}

// growth gives the exponential of a real term.
func (e *evaluator) growth(t term, n *node) arithmetic.Value {
	if t.inverse == nil {
		return e.raise(e.symbols[t.symbol].Value(), e.steps(t.symbol, t.growth, n), n)
	}
	return e.raise(e.inverseArgument(t.inverse), t.growth, n)
}

// turn gives the exponential of an imaginary term.
func (e *evaluator) turn(t term, n *node) arithmetic.Value {
	ring, one := e.in(n), arithmetic.Integer(1)
	complexNumber := func(re, im arithmetic.Value) arithmetic.Value { return ring.Add(re, ring.Multiply(arithmetic.I, im)) }
	switch {
	case t.symbol != "":
		return ring.Turn(e.symbols[t.symbol], int(e.steps(t.symbol, t.turn, n).Num().Int64()))
	case t.inverse == nil:
		return complexNumber(ring.CosPi(t.turn), ring.SinPi(t.turn))
	}
	// z is exp(iθ) for a θ in (−π, π], and the term is k·θ.
	var z arithmetic.Value
	x, k := e.inverseArgument(t.inverse), new(big.Rat).Set(t.turn)
	if t.inverse.name == "atan" {
		z = complexNumber(one, x)
		z, k = ring.Multiply(z, e.invert(ring.Conjugate(z), n)), k.Quo(k, big.NewRat(2, 1))
	} else if other := e.root(ring.Subtract(one, ring.Multiply(x, x)), 2, n); t.inverse.name == "acos" {
		z = complexNumber(x, other)
	} else {
		z = complexNumber(other, x)
	}
	for ; k.Denom().Bit(0) == 0; k.Add(k, k) {
		if z = ring.Add(one, z); len(z) == 0 {
			z = arithmetic.I
		} else {
			z = ring.Multiply(z, e.invert(e.root(ring.Multiply(z, ring.Conjugate(z)), 2, n), n))
		}
	}
	if !k.IsInt() {
		panic(n.at.refusal(NotRational, "%s needs %s divided by %s, but such an angle can only be halved; use a multiple of pi near it", n.at, t.inverse.at, k.Denom()))
	}
	return e.raise(z, k, n)
}

// inverseArgument gives the constant at which an inverse function has a real value.
func (e *evaluator) inverseArgument(n *node) arithmetic.Value {
	x, ring := e.plainValue(n.operands[0]), e.in(n)
	if !ring.IsConstant(x) {
		return e.inverseFunction(n) // It refuses.
	}
	positive := x
	switch n.name {
	case "atan":
		positive = arithmetic.Integer(1)
	case "asin", "acos":
		positive = ring.Subtract(arithmetic.Integer(1), ring.Multiply(x, x))
	}
	if number, _ := ring.RealNumber(positive); !x.IsReal() || number.Sign() < 0 || n.name == "log" && len(x) == 0 {
		panic(notReal(n))
	}
	return x
}
