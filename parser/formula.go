package parser

import (
	"cmp"

	"famcrit/algebra"
	"famcrit/parser/internal/arithmetic"
)

// fill brings the coordinates and the distance into the form of a formula.
func (e *evaluator) fill(c curve, xy [2]arithmetic.Value, reading *Reading) {
	ring, formula := e.in(cmp.Or(c.whole, c.u)), &reading.Formula
	surds, radicand, clash := ring.OneRoot(formula.Traced, xy[:]...)
	if clash != nil {
		panic(e.clash(clash))
	}
	hasRoot, distance := len(radicand.Over) > 0, arithmetic.Whole(nil)
	if c.distance != nil {
		var rational bool
		if distance, rational = ring.Fraction(e.real(c.distance)); hasRoot || !rational {
			at := e.lastRoot().at
			panic(at.refusal(NotRational, "an offset has a square root of its own, so %s would be a second, and the limit is one; change the variable or the parameter so that it goes away", at))
		}
	}
	fractions := []*arithmetic.Fraction{&surds[0].Plain, &surds[0].Root, &surds[1].Plain, &surds[1].Root, &radicand, &distance}
	e.lengthenSteps(fractions...)
	ring.Shrink(fractions...)
	if hasRoot {
		formula.Radicand = ring.Sum(ring.ClearRadicand(surds, radicand), false)
		at := e.lastRoot().at
		reading.unusual = new(at.refusal(NotRational, "%s is not rational; change the variable or the parameter so that the root goes away", at))
	}
	formula.U, formula.V = quotient(ring, surds[0]), quotient(ring, surds[1])
	if c.distance != nil {
		formula.Distance = new(quotient(ring, arithmetic.Surd{Plain: distance, Root: arithmetic.Whole(nil)}))
		reading.unusual = new(c.whole.at.refusal(NotRational, "%s is an offset, which is not rational", c.whole.at))
	}
	e.fillSymbols(reading)
}

func quotient(ring arithmetic.Ring, s arithmetic.Surd) algebra.Quotient {
	plain, root, under := ring.CommonDenominator(s.Plain, s.Root)
	q := algebra.Quotient{Numerator: ring.Sum(plain, false), Denominator: ring.Sum(under, false)}
	for _, m := range ring.Sum(root, false) {
		m.Root = 1
		q.Numerator = append(q.Numerator, m)
	}
	return q
}

func (r *Reading) parameterSymbols() map[string]arithmetic.Symbol {
	symbols := map[string]arithmetic.Symbol{}
	for i, name := range r.Parameters {
		symbols[name] = arithmetic.A + arithmetic.Symbol(i)
	}
	return symbols
}

// fillSymbols says what the constant and the parameters of the formula stand for.
func (e *evaluator) fillSymbols(reading *Reading) {
	reading.alphabet, reading.Formula.Constant = alphabet{x: reading.Names.X, y: reading.Names.Y}, e.tower.Constant
	if _, rational := e.tower.Constant.Rat(); !rational {
		text, err := numberText(e.ctx, e.tower.Constant)
		must(err)
		if reading.alphabet.constant = text; !isOneCall(text) {
			reading.alphabet.constant = "(" + text + ")"
		}
		at := e.irrationalAt()
		reading.unusual = new(at.refusal(NotRational, "%s is not a rational number; scale it away, make it the parameter, or use a fraction near it", at))
	}
	for i, name := range reading.Parameters {
		text := []*string{&reading.alphabet.a, &reading.alphabet.b}[i]
		if *text = name; e.changes[name] != nil {
			change := e.changes[name]
			*text, reading.Formula.Rates[i] = change.text(name), change.rate()
			at := change.first.at
			reading.unusual = new(at.refusal(NotRational, "%s is not rational in the parameter; the argument must be a rational multiple of the variable", at))
		}
	}
}

// isOneCall reports whether a text such as sqrt(2) can take an exponent as it is.
func isOneCall(text string) bool {
	depth := 0
	for i, c := range text {
		switch {
		case c == '(':
			depth++
		case c == ')':
			if depth--; depth == 0 {
				return i == len(text)-1
			}
		case depth == 0 && (c < 'a' || c > 'z'):
			return false
		}
	}
	return false
}
