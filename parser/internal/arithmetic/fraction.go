package arithmetic

import (
	"math/big"

	"famcrit/algebra"
)

// Fraction is a rational function. Its denominator is not zero.
type Fraction struct {
	Over, Under Polynomial
	// settled says that it is known to be as Settle leaves it, but for the sign.
	settled bool
}

// Whole returns p/1.
func Whole(p Polynomial) Fraction { return Fraction{p, one, true} }

func rational(x *big.Rat) Fraction { return Fraction{integer(x.Num()), integer(x.Denom()), true} }

// Has reports whether any of the symbols occurs.
func (f Fraction) Has(symbols ...Symbol) bool {
	return f.Over.Has(symbols...) || f.Under.Has(symbols...)
}

func (f Fraction) isConstant() bool { return f.Over.IsConstant() && f.Under.IsConstant() }

func (f Fraction) isZero() bool { return len(f.Over) == 0 }

// rational gives the value of a settled fraction that is a rational number, and else nil.
func (f Fraction) rational() *big.Rat {
	switch {
	case f.isZero():
		return new(big.Rat)
	case f.Over.isInteger() && f.Under.isInteger():
		return new(big.Rat).SetFrac(f.Over[0].coefficient, f.Under[0].coefficient)
	}
	return nil
}

// Settle puts f in lowest terms, with a denominator whose leading coefficient is a
// positive integer. Equal fractions then have the same terms.
func (r Ring) Settle(f Fraction) Fraction {
	switch {
	case f.isZero():
		return Whole(nil)
	case f.settled || f.Under.equal(one):
	case (len(f.Over) == 1 || len(f.Under) == 1) && !f.Under.Has(alpha):
		f = r.cancelMonomial(f)
	default:
		f = r.cancel(f)
	}
	if f.Under[len(f.Under)-1].coefficient.Sign() < 0 {
		f.Over, f.Under = r.negated(f.Over), r.negated(f.Under)
	}
	f.settled = true
	return f
}

func (r Ring) ratio(p, q Polynomial) Fraction { return r.Settle(Fraction{p, q, false}) }

// spendOnGCD allows that a gcd works on dense polynomials, whatever few terms these
// have, and modulo a prime for each word.
func (r Ring) spendOnGCD(p, q Polynomial) {
	dense, longest, degrees := 1.0, 0.0, q.degrees()
	for v, degree := range p.degrees() {
		length := float64(1 + max(degree, degrees[v]))
		dense, longest = dense*length, max(longest, length)
	}
	if p.Has(alpha) || q.Has(alpha) {
		longest = dense // Over a number field, the symbols are packed into one.
	}
	bits := max(p.bits(), q.bits())
	r.Spend(200 + dense*(1+longest/64) + float64(len(p)+len(q))*ProductWork(bits, bits))
}

func (r Ring) cancel(f Fraction) Fraction {
	r.spendOnGCD(f.Over, f.Under)
	reduced, err := algebra.Quotient{Numerator: f.Over.sum(false), Denominator: f.Under.sum(false)}.Reduce(r.ctx, r.alpha)
	r.must(err)
	return Fraction{fromSum(reduced.Numerator), fromSum(reduced.Denominator), true}
}

// cancelMonomial divides by the greatest monomial that divides all terms.
func (r Ring) cancelMonomial(f Fraction) Fraction {
	content, common := new(big.Int), f.Under[0].monomial
	for _, p := range []Polynomial{f.Under, f.Over} {
		for _, t := range p {
			if content.BitLen() != 1 {
				r.Spend(gcdWork(content.BitLen(), t.coefficient.BitLen()))
				content.GCD(nil, nil, content, t.coefficient)
			}
			for v := range common {
				common[v] = min(common[v], t.monomial[v])
			}
		}
	}
	r.Spend(float64(len(f.Over)+len(f.Under)) / 4)
	if common == (monomial{}) && content.BitLen() == 1 {
		return f
	}
	for v := range common {
		common[v] = -common[v]
	}
	divide := func(p Polynomial) Polynomial {
		r.Spend(float64(len(p)) * ProductWork(p.bits(), content.BitLen()))
		quotient := make(Polynomial, len(p))
		for i, t := range p {
			quotient[i] = term{t.monomial.times(common), new(big.Int).Quo(t.coefficient, content)}
		}
		return quotient
	}
	return Fraction{divide(f.Over), divide(f.Under), true}
}

func (r Ring) negate(f Fraction) Fraction { return Fraction{r.negated(f.Over), f.Under, f.settled} }

// CommonDenominator writes f and g over the least common multiple of their denominators.
func (r Ring) CommonDenominator(f, g Fraction) (overF, overG, under Polynomial) {
	if f.Under.equal(g.Under) {
		return f.Over, g.Over, f.Under
	}
	ratio := r.ratio(f.Under, g.Under)
	return r.times(f.Over, ratio.Under), r.times(g.Over, ratio.Over), r.times(f.Under, ratio.Under)
}

func (r Ring) add(f, g Fraction) Fraction {
	// Over the least common multiple, many terms with related denominators stay small.
	overF, overG, under := r.CommonDenominator(f, g)
	return Fraction{r.plus(overF, overG), under, false}
}

func (r Ring) multiply(f, g Fraction) Fraction {
	if !r.Fits(max(productDegree(f.Over, g.Over), productDegree(f.Under, g.Under)),
		float64(max(f.Over.bits()+g.Over.bits(), f.Under.bits()+g.Under.bits()))) {
		// Only the product in lowest terms has to be within the limits.
		f, g = r.Settle(f), r.Settle(g)
		f, g = r.ratio(f.Over, g.Under), r.ratio(g.Over, f.Under)
	}
	r.Spend(float64(len(f.Over)+len(f.Under)+len(g.Over)+len(g.Under)) / 8)
	return Fraction{r.times(f.Over, g.Over), r.times(f.Under, g.Under), false}
}

// inverse is for a fraction that is not zero.
func (f Fraction) inverse() Fraction {
	return Fraction{f.Under, f.Over, f.settled && !f.Over.Has(alpha)}
}

// divide gives a settled quotient.
func (r Ring) divide(f, g Fraction) Fraction { return r.Settle(r.multiply(f, g.inverse())) }

// raise takes any exponent if f is not zero.
func (r Ring) raise(f Fraction, exponent *big.Int) Fraction {
	switch exponent.Sign() {
	case 0:
		return Whole(one)
	case -1:
		f, exponent = f.inverse(), new(big.Int).Neg(exponent)
	}
	// A power of α may gain an integer factor.
	f = r.Settle(f)
	return Fraction{r.power(f.Over, exponent), r.power(f.Under, exponent), !f.Has(alpha)}
}

// factor is a polynomial without repeated factors, to a power.
type factor struct {
	base     Polynomial
	exponent int
}

// factors gives coprime factors whose product is f, which is settled, up to a constant.
func (r Ring) factors(f Fraction) (factors []factor) {
	for i, p := range []Polynomial{f.Over, f.Under} {
		if p.IsConstant() {
			continue
		}
		r.spendOnGCD(p, p)
		parts, err := p.sum(false).SquareFree(r.ctx, r.alpha)
		r.must(err)
		for _, part := range parts {
			factors = append(factors, factor{fromSum(part.Sum), part.Multiplicity * (1 - 2*i)})
		}
	}
	return factors
}

// product multiplies the factors, each to the power that its exponent is mapped to.
func (r Ring) product(factors []factor, power func(factor) int) Fraction {
	product := Whole(one)
	for _, f := range factors {
		product = r.multiply(product, r.raise(Whole(f.base), big.NewInt(int64(power(f)))))
	}
	return product
}
