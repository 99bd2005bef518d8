package parser

import (
	"cmp"
	"fmt"

	"famcrit/algebra"
	"famcrit/parser/internal/arithmetic"
)

// parametric reads a curve that is given by its points.
func (r *reader) parametric(c curve, q question, reading *Reading) {
	r.nameParametric(c, q, reading)
	variable := reading.Names.Variable
	symbols := reading.parameterSymbols()
	symbols[variable] = arithmetic.First
	var direction *node
	switch whole := c.whole; {
	case c.control != nil:
		if c.u, c.v = r.bernstein(c, variable); q.over[0] == nil {
			q.over = [2]*node{r.newInteger(0, whole.at), r.newInteger(1, whole.at)}
		}
		reading.unusual = new(whole.at.refusal(NotRational, "%s is an arc, not a whole curve", whole.at))
	case c.polar != nil:
		angle := r.symbol(variable, whole.at, false)
		direction = r.newCall("exp", whole.at, r.newNode(opProduct, whole.at, r.symbol("%i", whole.at, true), angle))
		if direction.written = r.newCall("cos", whole.at, angle); c.polar.op == opEquation {
			symbols[radius] = arithmetic.Second
		}
	}
	reading.Formula.Traced = q.traced || q.over[0] != nil
	var change *substitution
	r.evaluate(symbols, variable, func(e *evaluator) {
		e.chooseSubstitutions(c.u, c.v, c.point, c.polar, direction, c.distance)
		switch change = e.changes[variable]; {
		case change == nil:
			reading.Formula.Over = r.numbers(q.over)
			e.tower.Domain = r.ascending(reading.Formula.Over)
		case change.hyperbolic:
			e.tower.Domain = positives
		}
		e.fill(c, e.coordinates(c, direction), reading)
	})
	if change != nil {
		r.substitute(change, q, reading)
	}
	reading.alphabet.t = reading.Names.Variable
	if radicand := reading.Formula.Radicand; radicand != nil {
		reading.alphabet.root = "sqrt(" + reading.Format(radicand) + ")"
	}
}

var positives = algebra.Interval{Min: &algebra.Value{}}

// coordinates evaluates x and y, which are real.
func (e *evaluator) coordinates(c curve, direction *node) (xy [2]arithmetic.Value) {
	switch {
	case c.point != nil:
		xy[0], xy[1] = e.value(c.point).Parts()
	case c.polar != nil:
		xy[0], xy[1] = e.in(c.polar).Multiply(e.radius(c.polar), e.value(direction)).Parts()
	default:
		xy[0], xy[1] = e.real(c.u), e.real(c.v)
	}
	return xy
}

// real evaluates what must have no imaginary part.
func (e *evaluator) real(n *node) arithmetic.Value {
	value := e.value(n)
	if !value.IsReal() {
		panic(e.imaginary(n))
	}
	return value
}

func (r *reader) imaginary(n *node) abort {
	culprit := cmp.Or(r.imaginaryUnitIn(n), n)
	fix := "take its realpart, imagpart or abs(...)^2"
	if culprit.name == "I" {
		fix += ", or name I as the parameter if it is one"
	}
	return culprit.at.refusal(NotRational, "%s has an imaginary part, where something real is needed; %s", brief(n), fix)
}

// radius evaluates that of a polar curve, or solves an equation for it or for its square.
func (e *evaluator) radius(n *node) arithmetic.Value {
	if n.op != opEquation {
		return e.real(n)
	}
	ring := e.in(n)
	difference, rational := ring.Fraction(ring.Subtract(e.real(n.operands[0]), e.real(n.operands[1])))
	power, exponent, solved := ring.Solve(difference.Over, arithmetic.Second)
	switch {
	case !rational || !solved || exponent > 2:
		panic(n.at.refusal(NotRational, "%s cannot be solved for r or r^2 without a root; give it as r = ..., as r^2 = ..., or as an equation in x and y", n.at))
	case exponent == 1:
		return power
	}
	if power = e.root(power, 2, n); !power.IsReal() {
		panic(n.at.refusal(NotACurve, "%s has no real solution r", n.at))
	}
	return power
}

// substitute renames the variable, and carries its range over.
func (r *reader) substitute(change *substitution, q question, reading *Reading) {
	names, old := &reading.Names, reading.Names.Variable
	names.Variable = unusedName([]string{"s", "w", "z", "r", "q"}, append([]string{old, names.X, names.Y}, reading.Parameters...)...)
	reading.Substitution = names.Variable + " = " + change.text(old)
	note := fmt.Sprintf("The substitution %s made the family rational.", reading.Substitution)
	if reading.Formula.Radicand != nil || reading.Formula.Distance != nil {
		note = fmt.Sprintf("The substitution %s made the family algebraic.", reading.Substitution)
	}
	switch traced := reading.Formula.Traced; {
	case !change.hyperbolic:
		reading.Formula.Over = r.arc(q.over, change)
	case traced:
		reading.Formula.Over = r.exponentials(q.over, change.step)
	default:
		note += fmt.Sprintf(" Real %s traces only the part of each curve where %s > 0; the answer is about the whole curve, and the option traced keeps just that part.", old, names.Variable)
	}
	r.notes = append(r.notes, note)
}
