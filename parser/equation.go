package parser

import (
	"fmt"
	"math/big"

	"famcrit/parser/internal/arithmetic"
)

// implicit reads an equation, or an expression that is to be zero.
func (r *reader) implicit(n *node, q question, reading *Reading) {
	r.nameImplicit(n, q, reading)
	names, symbols := reading.Names, reading.parameterSymbols()
	symbols[names.X], symbols[names.Y] = arithmetic.First, arithmetic.Second
	// The algebra says why an equation cannot be traced.
	reading.Formula.Traced = q.traced || q.over[0] != nil
	r.evaluate(symbols, "", func(e *evaluator) {
		ring := e.in(n)
		e.chooseSubstitutions(n)
		value := e.difference(n)
		if value.HasRoot() {
			panic(e.rootInEquation(value, n, reading))
		}
		f, _ := ring.Fraction(value)
		if !f.Over.Has(arithmetic.First, arithmetic.Second) {
			panic(n.at.refusal(NotACurve, "the equation does not depend on %s or %s, so it defines no curve", clip(names.X), clip(names.Y)))
		}
		e.lengthenSteps(&f)
		e.fillEquation(f, n, reading)
		if q.given.Parameter == "" && names.Parameter == "z" && f.Over.IsHomogeneous(arithmetic.First, arithmetic.Second, arithmetic.A) {
			r.notes = append(r.notes, "z was taken for the parameter. If the equation is projective, set z = 1, as with --set z=1.")
		}
	})
}

func (e *evaluator) difference(n *node) (value arithmetic.Value) {
	if n.op == opEquation {
		value = e.in(n).Subtract(e.value(n.operands[0]), e.value(n.operands[1]))
	} else {
		value = e.value(n)
	}
	if !value.IsReal() {
		panic(e.imaginary(n))
	}
	return value
}

// fillEquation clears the denominator of f.
func (e *evaluator) fillEquation(f arithmetic.Fraction, n *node, reading *Reading) {
	ring := e.in(n)
	var tangents []arithmetic.Symbol
	for i, name := range reading.Parameters {
		if change := e.changes[name]; change != nil {
			tangents = append(tangents, e.symbols[name])
			order := f.OrderAtInfinity(e.symbols[name])
			if i == 0 {
				reading.Formula.UndefinedAtVertical = order != 0
			}
			if order < 0 {
				e.notes = append(e.notes, fmt.Sprintf("The equation is undefined at %s = %s; that value counts as critical.", clip(name), piText(new(big.Rat).Inv(change.step))))
			}
		}
	}
	// Where the denominator vanishes for all x and y, the member is undefined.
	// As a factor of the equation, that value stays in the critical set.
	undefined := ring.Equation(ring.Undefined(f.Under, tangents...))
	equation, cleared := ring.Equation(ring.Times(f.Over, undefined.Over)), arithmetic.Whole(nil)
	if f.Under.Has(arithmetic.First, arithmetic.Second) {
		cleared = ring.Equation(f.Under)
	}
	ring.Shrink(&equation, &undefined, &cleared)
	reading.Formula.Equation = ring.Sum(equation.Over, true)
	e.fillSymbols(reading)
	if !undefined.Over.IsConstant() {
		e.notes = append(e.notes, fmt.Sprintf("The equation is undefined where %s = 0; those values count as critical.", clip(reading.Format(ring.Sum(undefined.Over, true)))))
	}
	if len(cleared.Over) > 0 {
		e.notes = append(e.notes, fmt.Sprintf("The denominator %s was cleared, so the curve may gain points at which it is zero.", clip(reading.Format(ring.Sum(cleared.Over, true)))))
	}
}

// rootInEquation offers the product of the equations for all signs of the roots.
func (e *evaluator) rootInEquation(value arithmetic.Value, n *node, reading *Reading) abort {
	ring, root := e.in(n), brief(e.lastRoot())
	const cause = "an equation must be a polynomial, and squaring %s away adds the points for its other sign"
	if len(value) <= 4 {
		norm, _ := ring.Norm(value)
		if f, _ := ring.Fraction(norm); f.Over.Has(arithmetic.First, arithmetic.Second) {
			equation := ring.Monic(f.Over)
			ring.Shrink(&equation)
			e.fillSymbols(reading)
			if text := reading.Format(ring.Sum(equation.Over, true)); len(text) <= longestAdvice {
				return e.entire(n).refusal(NotRational, cause+`; write "%s = 0" if you mean those too`, root, text)
			}
		}
	}
	return e.lastRoot().at.refusal(NotRational, cause+"; if you mean those too, bring it to one side alone and square both sides, and so for each root", root)
}
