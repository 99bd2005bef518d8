package arithmetic

import (
	"famcrit/algebra"
)

// Shrink moves settled fractions to the field that their coefficients generate, which
// for √2·√3 or cos(π/5)² is smaller than the one they were computed in. That outdates all other values.
func (r Ring) Shrink(fractions ...*Fraction) {
	basis, coefficients := r.span(fractions)
	switch {
	case len(basis) == 0:
		r.field = field{}
		return
	case 2*(len(basis)+1) > len(r.modulus):
		return
	}
	// The coefficients make a far shorter generator than the basis does.
	numbers := make([]algebra.Number, len(basis))
	for i, c := range coefficients {
		if numbers[i] = r.number(c); degreeOf(numbers[i]) == len(r.modulus) {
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
	for i, b := range basis {
		numbers[i] = r.number(b)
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

// span gives two lists of constants, each of which with 1 spans the coefficients over Q. The second
// are coefficients themselves. Each of the first has the coordinate 1 at its pivot, and 0 at the
// pivots of the others and at α⁰. It stops at half the field.
func (r Ring) span(fractions []*Fraction) (basis, independent []Fraction) {
	eliminate := func(f, by Fraction) Fraction {
		return r.Settle(r.add(f, r.multiply(Fraction{r.negated(f.Over.coordinate(pivot(by))), f.Under, false}, by)))
	}
	for _, fraction := range fractions {
		if !fraction.Has(alpha) {
			continue
		}
		_, above := fraction.Over.split(B)
		_, below := fraction.Under.split(B)
		for _, c := range append(above, below...) {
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
			basis, independent = append(basis, f), append(independent, r.ratio(c, fraction.Under.lead()))
			if 2*(len(basis)+1) > len(r.modulus) {
				return basis, independent
			}
		}
	}
	return basis, independent
}
