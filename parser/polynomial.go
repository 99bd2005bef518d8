package parser

import (
	"cmp"
	"math/big"
	"slices"

	"famcrit/algebra"
)

// monomial packs three exponents, so that adding monomials multiplies them.
type monomial uint64

const (
	exponentBits = 21
	// firstPower is t or x, and secondPower is y.
	firstPower     monomial = 1 << (2 * exponentBits)
	secondPower    monomial = 1 << exponentBits
	parameterPower monomial = 1
)

// exponent gives the exponent of one of the three powers.
func (m monomial) exponent(of monomial) int { return int(m / of % (1 << exponentBits)) }

type term struct {
	monomial    monomial
	coefficient *big.Int
}

// polynomial has ascending monomials and no zero coefficient. Neither it nor its coefficients are ever modified.
type polynomial []term

var one = constantPolynomial(big.NewInt(1))

func constantPolynomial(c *big.Int) polynomial {
	if c.Sign() == 0 {
		return nil
	}
	return polynomial{{0, c}}
}

// collect makes a polynomial of terms that have distinct monomials.
func collect(terms []term) polynomial {
	terms = slices.DeleteFunc(terms, func(t term) bool { return t.coefficient.Sign() == 0 })
	slices.SortFunc(terms, func(a, b term) int { return cmp.Compare(a.monomial, b.monomial) })
	return terms
}

func (p polynomial) isConstant() bool { return len(p) == 0 || len(p) == 1 && p[0].monomial == 0 }

func (p polynomial) equal(q polynomial) bool {
	return slices.EqualFunc(p, q, func(a, b term) bool { return a.monomial == b.monomial && a.coefficient.Cmp(b.coefficient) == 0 })
}

func (p polynomial) degree(in monomial) int {
	degree := 0
	for _, t := range p {
		degree = max(degree, t.monomial.exponent(in))
	}
	return degree
}

// productDegree is the highest degree of p·q in any one symbol.
func productDegree(p, q polynomial) int {
	degree := 0
	for _, in := range [...]monomial{firstPower, secondPower, parameterPower} {
		degree = max(degree, p.degree(in)+q.degree(in))
	}
	return degree
}

func (p polynomial) bits() int {
	bits := 0
	for _, t := range p {
		bits = max(bits, t.coefficient.BitLen())
	}
	return bits
}

func (r *reader) addPolynomials(p, q polynomial, at span) polynomial {
	r.spend(float64(len(p)+len(q))/4, at)
	sum := make(polynomial, 0, len(p)+len(q))
	for len(p) > 0 && len(q) > 0 {
		switch {
		case p[0].monomial < q[0].monomial:
			sum, p = append(sum, p[0]), p[1:]
		case p[0].monomial > q[0].monomial:
			sum, q = append(sum, q[0]), q[1:]
		default:
			if c := new(big.Int).Add(p[0].coefficient, q[0].coefficient); c.Sign() != 0 {
				r.work += productWork(c.BitLen(), 0)
				r.checkBits(float64(c.BitLen()), at)
				sum = append(sum, term{p[0].monomial, c})
			}
			p, q = p[1:], q[1:]
		}
	}
	return append(append(sum, p...), q...)
}

func (r *reader) multiplyPolynomials(p, q polynomial, at span) polynomial {
	if len(p) > len(q) {
		p, q = q, p
	}
	switch {
	case len(p) == 0:
		return nil
	case p.equal(one):
		return q
	case q.equal(one):
		return p
	}
	r.checkDegree(float64(productDegree(p, q)), at)
	r.checkBits(float64(p.bits()+q.bits()-1), at)
	r.spend(float64(len(p))*float64(len(q))*productWork(p.bits(), q.bits()), at)
	product := make([]term, 0, len(q))
	if len(p) == 1 {
		for _, t := range q {
			product = append(product, term{p[0].monomial + t.monomial, new(big.Int).Mul(p[0].coefficient, t.coefficient)})
		}
		return product
	}
	const newTermWork = 8
	sums := map[monomial]*big.Int{}
	var scratch big.Int
	for _, a := range p {
		before := len(product)
		for _, b := range q {
			m := a.monomial + b.monomial
			if sum := sums[m]; sum != nil {
				sum.Add(sum, scratch.Mul(a.coefficient, b.coefficient))
			} else {
				sums[m] = new(big.Int).Mul(a.coefficient, b.coefficient)
				product = append(product, term{m, sums[m]})
			}
		}
		r.spend(float64(newTermWork*(len(product)-before)), at)
	}
	return collect(product)
}

// powerOfPolynomial takes a positive exponent.
func (r *reader) powerOfPolynomial(p polynomial, exponent *big.Int, at span) polynomial {
	if len(p) == 0 {
		return nil
	}
	if p.isConstant() && p.bits() == 1 { // Any power of ±1 is small.
		if exponent.Bit(0) == 0 {
			return one
		}
		return p
	}
	size, _ := exponent.Float64()
	if !p.isConstant() {
		r.checkDegree(size*float64(productDegree(p, one)), at)
	}
	r.checkBits(size*float64(p.bits()-1), at)
	if len(p) == 1 && p[0].coefficient.Cmp(one[0].coefficient) == 0 {
		return polynomial{{p[0].monomial * monomial(exponent.Uint64()), p[0].coefficient}}
	}
	power := p
	for i := exponent.BitLen() - 2; i >= 0; i-- {
		if power = r.multiplyPolynomials(power, power, at); exponent.Bit(i) == 1 {
			power = r.multiplyPolynomials(power, p, at)
		}
	}
	return power
}

// export gives the first symbol as x if the polynomial is implicit, and else as t.
func (p polynomial) export(implicit bool) algebra.Polynomial {
	terms := make(algebra.Polynomial, len(p))
	for i, t := range p {
		terms[i] = algebra.Term{
			Coefficient: new(big.Int).Set(t.coefficient),
			Y:           t.monomial.exponent(secondPower), Parameter: t.monomial.exponent(parameterPower),
		}
		if implicit {
			terms[i].X = t.monomial.exponent(firstPower)
		} else {
			terms[i].T = t.monomial.exponent(firstPower)
		}
	}
	return terms
}

func importPolynomial(p algebra.Polynomial) polynomial {
	terms := make([]term, len(p))
	for i, t := range p {
		terms[i] = term{monomial(t.T+t.X)*firstPower + monomial(t.Y)*secondPower + monomial(t.Parameter), t.Coefficient}
	}
	return collect(terms)
}
