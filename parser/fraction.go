package parser

import (
	"math/big"

	"famcrit/algebra"
)

// fraction is a rational function. Its denominator is not zero.
type fraction struct {
	over, under polynomial
	// lowest says that the two are known to have no common factor.
	lowest bool
}

func whole(p polynomial) fraction { return fraction{p, one, true} }

func rationalFraction(x *big.Rat) fraction {
	return fraction{constantPolynomial(x.Num()), constantPolynomial(x.Denom()), true}
}

func (f fraction) export(implicit bool) algebra.Fraction {
	return algebra.Fraction{Numerator: f.over.export(implicit), Denominator: f.under.export(implicit)}
}

// rational gives the value of a settled fraction that is constant, and else nil.
func (f fraction) rational() *big.Rat {
	switch {
	case len(f.over) == 0:
		return new(big.Rat)
	case f.over.isConstant() && f.under.isConstant():
		return new(big.Rat).SetFrac(f.over[0].coefficient, f.under[0].coefficient)
	}
	return nil
}

// settle puts f in lowest terms, with a denominator whose leading coefficient is positive.
func (r *reader) settle(f fraction, at span) fraction {
	switch {
	case len(f.over) == 0:
		return whole(nil)
	case f.lowest || f.under.equal(one):
	case len(f.over) == 1 || len(f.under) == 1:
		f = r.cancelMonomial(f, at)
	default:
		f = r.cancel(f, at)
	}
	if f.under[len(f.under)-1].coefficient.Sign() < 0 {
		f.over, f.under = r.negate(f.over, at), r.negate(f.under, at)
	}
	f.lowest = true
	return f
}

func (r *reader) cancel(f fraction, at span) fraction {
	// A gcd works on dense polynomials, whatever few terms these have, and modulo a prime for each word.
	dense, longest := 1.0, 0.0
	for _, in := range [...]monomial{firstPower, secondPower, parameterPower} {
		length := float64(1 + max(f.over.degree(in), f.under.degree(in)))
		dense, longest = dense*length, max(longest, length)
	}
	bits := max(f.over.bits(), f.under.bits())
	r.spend(200+dense*(1+longest/64)+float64(len(f.over)+len(f.under))*productWork(bits, bits), at)
	reduced, err := f.export(true).Reduce(r.ctx)
	must(err)
	return fraction{importPolynomial(reduced.Numerator), importPolynomial(reduced.Denominator), true}
}

// cancelMonomial divides by the greatest monomial that divides all terms.
func (r *reader) cancelMonomial(f fraction, at span) fraction {
	content, common := new(big.Int), f.under[0].monomial
	for _, p := range []polynomial{f.under, f.over} {
		for _, t := range p {
			if content.BitLen() != 1 {
				r.spend(gcdWork(content.BitLen(), t.coefficient.BitLen()), at)
				content.GCD(nil, nil, content, t.coefficient)
			}
			for _, in := range [...]monomial{firstPower, secondPower, parameterPower} {
				common -= in * monomial(max(0, common.exponent(in)-t.monomial.exponent(in)))
			}
		}
	}
	r.spend(float64(len(f.over)+len(f.under))/4, at)
	if common == 0 && content.BitLen() == 1 {
		return f
	}
	divide := func(p polynomial) polynomial {
		r.spend(float64(len(p))*productWork(p.bits(), content.BitLen()), at)
		quotient := make(polynomial, len(p))
		for i, t := range p {
			quotient[i] = term{t.monomial - common, new(big.Int).Quo(t.coefficient, content)}
		}
		return quotient
	}
	return fraction{divide(f.over), divide(f.under), true}
}

func gcdWork(bits, otherBits int) float64 { return 4 * productWork(bits, otherBits) }

var minusOne = constantPolynomial(big.NewInt(-1))

func (r *reader) negate(p polynomial, at span) polynomial {
	return r.multiplyPolynomials(minusOne, p, at)
}

func (r *reader) add(f, g fraction, at span) fraction {
	if f.under.equal(g.under) {
		return fraction{r.addPolynomials(f.over, g.over, at), f.under, false}
	}
	// Over the least common multiple, many terms with related denominators stay small.
	ratio := r.settle(fraction{f.under, g.under, false}, at)
	over := r.addPolynomials(r.multiplyPolynomials(f.over, ratio.under, at), r.multiplyPolynomials(g.over, ratio.over, at), at)
	return fraction{over, r.multiplyPolynomials(f.under, ratio.under, at), false}
}

func (r *reader) multiply(f, g fraction, at span) fraction {
	if max(productDegree(f.over, g.over), productDegree(f.under, g.under)) > r.limits.Degree ||
		max(f.over.bits()+g.over.bits(), f.under.bits()+g.under.bits()) > r.limits.CoefficientBits {
		// Only the product in lowest terms has to be within the limits.
		f, g = r.settle(f, at), r.settle(g, at)
		f, g = r.settle(fraction{f.over, g.under, false}, at), r.settle(fraction{g.over, f.under, false}, at)
	}
	r.spend(float64(len(f.over)+len(f.under)+len(g.over)+len(g.under))/8, at)
	return fraction{r.multiplyPolynomials(f.over, g.over, at), r.multiplyPolynomials(f.under, g.under, at), false}
}

func invert(f fraction, at span) fraction {
	if len(f.over) == 0 {
		panic(at.refusal(DivisionByZero, "%s divides by zero", at))
	}
	return fraction{f.under, f.over, f.lowest}
}

func (r *reader) raise(f fraction, exponent *big.Int, at span) fraction {
	switch exponent.Sign() {
	case 0:
		if len(f.over) == 0 {
			panic(at.refusal(DivisionByZero, "%s is 0^0, which is undefined", at))
		}
		return whole(one)
	case -1:
		f, exponent = invert(f, at), new(big.Int).Neg(exponent)
	}
	f = r.settle(f, at)
	return fraction{r.powerOfPolynomial(f.over, exponent, at), r.powerOfPolynomial(f.under, exponent, at), true}
}
