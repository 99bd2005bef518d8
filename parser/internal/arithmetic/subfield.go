package arithmetic

import (
	"famcrit/algebra"
)

// Shrink moves settled fractions to the field that their coefficients generate, which
// for √2·√3 or cos(π/5)² is smaller than the one they were computed in. That outdates all other values.
func (r Ring) Shrink(fractions ...*Fraction) {
	var polynomials []Polynomial
	for _, f := range fractions {
		polynomials = append(polynomials, f.Over, f.Under)
	}
	basis := r.span(polynomials)
	switch {
	case len(basis) == 0:
		r.field = field{}
		return
	case 2*(len(basis)+1) > len(r.modulus):
		return
	}
	numbers := make([]algebra.Number, len(basis))
	for i, b := range basis {
		if numbers[i] = r.number(b); degreeOf(numbers[i]) == len(r.modulus) {
			return
		}
	}
	generator, _, err := algebra.CommonField(r.ctx, numbers)
	if degreeOf(r.within(generator, err)) == len(r.modulus) {
		return
	}
	if surd, ok := generator.Surd(); ok && degreeOf(generator) == 2 {
		generator = r.within(algebra.Rational(surd.Roots[0].Radicand.Rational).Root(r.ctx, 2))
	}
	r.enter(generator)
	moved := make([]Fraction, len(basis))
	for i, n := range numbers {
		moved[i] = r.adjoin(n)
	}
	move := func(p Polynomial) Fraction {
		sum := Whole(p.coordinate(0))
		for i, b := range basis {
			sum = r.add(sum, r.multiply(Whole(p.coordinate(pivot(b))), moved[i]))
		}
		return sum
	}
	for _, f := range fractions {
		*f = r.divide(move(f.Over), move(f.Under))
	}
}

// coordinate is the coefficient of α to a power.
func (p Polynomial) coordinate(power int32) (c Polynomial) {
	for _, t := range p {
		if t.monomial[alpha] == power {
			c = append(c, term{t.monomial.with(alpha, 0), t.coefficient})
		}
	}
	return c
}

func pivot(f Fraction) int32 { return f.Over[len(f.Over)-1].monomial[alpha] }

// span gives constants that with 1 span the coefficients over Q. Each has the coordinate 1
// at its pivot, and 0 at the pivots of the others and at α⁰. It stops at half the field.
func (r Ring) span(polynomials []Polynomial) (basis []Fraction) {
	eliminate := func(f, by Fraction) Fraction {
		return r.Settle(r.add(f, r.multiply(Fraction{r.negated(f.Over.coordinate(pivot(by))), f.Under, false}, by)))
	}
	for _, p := range polynomials {
		if !p.Has(alpha) {
			continue
		}
		_, coefficients := p.split(B)
		for _, c := range coefficients {
			f := eliminate(Whole(c), Whole(one))
			for _, b := range basis {
				f = eliminate(f, b)
			}
			if f.isZero() {
				continue
			}
			f = r.ratio(f.Over, f.Over.coordinate(pivot(f)))
			for i, b := range basis {
				basis[i] = eliminate(b, f)
			}
			if basis = append(basis, f); 2*(len(basis)+1) > len(r.modulus) {
				return basis
			}
		}
	}
	return basis
}
