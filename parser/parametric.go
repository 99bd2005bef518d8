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
		at := cmp.Or(e.irrational, e.firstRoot()).at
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
