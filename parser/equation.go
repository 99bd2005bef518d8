package parser

import (
	"fmt"
	"math/big"
)

func (r *reader) implicit(q question) *Family {
	names := r.implicitNames(q)
	e := r.newEvaluator(map[string]monomial{names.X: firstPower, names.Y: secondPower, names.Parameter: parameterPower}, "")
	n, at := q.equation, q.equation.at
	var f fraction
	if n.op == opEquation {
		left, right := e.value(n.operands[0]), e.value(n.operands[1])
		f = r.add(left, fraction{r.negate(right.over, at), right.under, false}, at)
	} else {
		f = e.value(n)
	}
	if f = r.settle(f, at); !hasCoordinates(f.over) {
		panic(at.refusal(NotACurve, "the equation does not depend on %s or %s, so it defines no curve", clip(names.X), clip(names.Y)))
	}
	// Where the denominator vanishes for all x and y, the member is undefined.
	// As a factor of the equation, that value stays in the critical set.
	undefined := r.parameterContent(f.under, at)
	if !undefined.isConstant() {
		f.over = r.multiplyPolynomials(f.over, undefined, at)
		r.notes = append(r.notes, fmt.Sprintf("The equation is undefined where %s = 0; those values count as critical.", clip(names.Polynomial(undefined.export(true)))))
	}
	if hasCoordinates(f.under) {
		r.notes = append(r.notes, fmt.Sprintf("The denominator %s was cleared, so the curve may gain points at which it is zero.", clip(names.Polynomial(f.under.export(true)))))
	}
	return &Family{Equation: f.over.export(true), Names: names}
}

func hasCoordinates(p polynomial) bool { return len(p) > 0 && p[len(p)-1].monomial >= secondPower }

// parameterContent is the greatest factor of p in the parameter alone, without repeated factors and up to a constant.
func (r *reader) parameterContent(p polynomial, at span) polynomial {
	var content polynomial
	for len(p) > 0 {
		var coefficient polynomial
		for coordinates := p[0].monomial / secondPower; len(p) > 0 && p[0].monomial/secondPower == coordinates; p = p[1:] {
			coefficient = append(coefficient, term{p[0].monomial % secondPower, p[0].coefficient})
		}
		// The numerator of a/b in lowest terms is a/gcd(a, b).
		if content != nil {
			cofactor := r.settle(fraction{coefficient, content, false}, at).over
			coefficient = r.settle(fraction{coefficient, cofactor, false}, at).over
		}
		if content = coefficient; content.isConstant() {
			return one
		}
	}
	var derivative polynomial
	for _, t := range content {
		if t.monomial > 0 {
			derivative = append(derivative, term{t.monomial - 1, new(big.Int).Mul(t.coefficient, big.NewInt(int64(t.monomial)))})
		}
	}
	return r.settle(fraction{derivative, content, false}, at).under
}
