package arithmetic

import "slices"

// Equation gives a multiple of p as its numerator, which is over Q if any multiple is.
func (r Ring) Equation(p Polynomial) Fraction {
	if !p.Has(alpha) {
		return Whole(p)
	}
	return r.Monic(p)
}

// Monic divides p by its leading coefficient, which leaves an integer as the denominator.
func (r Ring) Monic(p Polynomial) Fraction { return r.ratio(p, p.lead()) }

// Times gives p·q.
func (r Ring) Times(p, q Polynomial) Polynomial { return r.times(p, q) }

// Undefined gives the greatest factor of p in the parameters alone, without repeated
// factors and up to a constant. It leaves out 1 + v², which a tangent v brings.
func (r Ring) Undefined(p Polynomial, tangents ...Symbol) Polynomial {
	_, coefficients := p.split(Second)
	content := coefficients[0]
	for _, c := range coefficients[1:] {
		if content.IsConstant() {
			break
		}
		// The numerator of a/b in lowest terms is a/gcd(a, b).
		content = r.ratio(c, r.ratio(c, content).Over).Over
	}
	content = r.product(r.factors(Whole(content)), func(factor) int { return 1 }).Over
	for _, v := range tangents {
		content = r.ratio(content, circle(v)).Over
	}
	return content
}

// OrderAtInfinity is positive if f vanishes where v is infinite, and negative if it has a pole there.
func (f Fraction) OrderAtInfinity(v Symbol) int {
	return int(f.Under.degrees()[v] - f.Over.degrees()[v])
}

// IsHomogeneous reports whether all terms have one degree in the symbols together.
func (p Polynomial) IsHomogeneous(symbols ...Symbol) bool {
	degree := func(t term) (sum int32) {
		for _, v := range symbols {
			sum += t.monomial[v]
		}
		return sum
	}
	return !slices.ContainsFunc(p, func(t term) bool { return degree(t) != degree(p[0]) })
}

// Solve gives vⁿ from an equation p = 0 in which v occurs to no other power but 0.
func (r Ring) Solve(p Polynomial, v Symbol) (power Value, n int, ok bool) {
	var with, without Polynomial
	n = int(p.degrees()[v])
	for _, t := range p {
		switch int(t.monomial[v]) {
		case 0:
			without = append(without, t)
		case n:
			with = append(with, term{t.monomial.with(v, 0), t.coefficient})
		default:
			return nil, 0, false
		}
	}
	return Real(Fraction{r.negated(without), with, false}), n, n > 0
}
