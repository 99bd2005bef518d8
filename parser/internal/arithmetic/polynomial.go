package arithmetic

import (
	"math/big"
	"slices"

	"famcrit/algebra"
)

// Symbol is a place in a monomial.
type Symbol int

// First is t or x, Second is y or the radius of a polar equation, and A and B are the parameters.
const (
	First Symbol = iota
	Second
	A
	B
	alpha
)

type monomial [alpha + 1]int32

func (m monomial) times(n monomial) monomial {
	for v := range m {
		m[v] += n[v]
	}
	return m
}

func (m monomial) with(v Symbol, exponent int) monomial {
	m[v] = int32(exponent)
	return m
}

type term struct {
	monomial    monomial
	coefficient *big.Int
}

func ascending(a, b term) int { return slices.Compare(a.monomial[:], b.monomial[:]) }

// Polynomial has ascending monomials, no zero coefficient, and a degree in α below that
// of the field. Neither it nor its coefficients are ever modified.
type Polynomial []term

var one, minusOne = integer(big.NewInt(1)), integer(big.NewInt(-1))

func integer(c *big.Int) Polynomial {
	if c.Sign() == 0 {
		return nil
	}
	return Polynomial{{monomial{}, c}}
}

func (v Symbol) power(n int) Polynomial {
	return Polynomial{{monomial{}.with(v, n), one[0].coefficient}}
}

// collect makes a polynomial of terms that have distinct monomials.
func collect(terms []term) Polynomial {
	terms = slices.DeleteFunc(terms, func(t term) bool { return t.coefficient.Sign() == 0 })
	slices.SortFunc(terms, ascending)
	return terms
}

// accumulator adds up products as they come.
type accumulator struct {
	sums    map[monomial]*big.Int
	terms   []term
	scratch big.Int
}

func (a *accumulator) add(m monomial, x, y *big.Int) {
	if sum := a.sums[m]; sum != nil {
		sum.Add(sum, a.scratch.Mul(x, y))
		return
	}
	if a.sums == nil {
		a.sums = map[monomial]*big.Int{}
	}
	product := new(big.Int).Mul(x, y)
	a.sums[m], a.terms = product, append(a.terms, term{m, product})
}

// Has reports whether any of the symbols occurs.
func (p Polynomial) Has(symbols ...Symbol) bool {
	degrees := p.degrees()
	return slices.ContainsFunc(symbols, func(v Symbol) bool { return degrees[v] > 0 })
}

// IsConstant reports whether p has no symbol but α.
func (p Polynomial) IsConstant() bool {
	return len(p) == 0 || p[len(p)-1].monomial.with(alpha, 0) == monomial{}
}

func (p Polynomial) isInteger() bool {
	return len(p) == 0 || len(p) == 1 && p[0].monomial == monomial{}
}

func (p Polynomial) equal(q Polynomial) bool {
	return slices.EqualFunc(p, q, func(a, b term) bool { return a.monomial == b.monomial && a.coefficient.Cmp(b.coefficient) == 0 })
}

func (p Polynomial) degrees() (degrees monomial) {
	for _, t := range p {
		for v, exponent := range t.monomial {
			degrees[v] = max(degrees[v], exponent)
		}
	}
	return degrees
}

// productDegree is the highest degree of p·q in any one symbol but α.
func productDegree(p, q Polynomial) float64 {
	degrees := p.degrees().times(q.degrees())
	return float64(slices.Max(degrees[:alpha]))
}

func (p Polynomial) bits() int {
	bits := 0
	for _, t := range p {
		bits = max(bits, t.coefficient.BitLen())
	}
	return bits
}

// split groups the terms by their exponents of the symbols up to last, and yields those
// exponents with each coefficient, in ascending order.
func (p Polynomial) split(last Symbol) (heads []monomial, coefficients []Polynomial) {
	for i, t := range p {
		var head monomial
		copy(head[:last+1], t.monomial[:])
		if i == 0 || head != heads[len(heads)-1] {
			heads, coefficients = append(heads, head), append(coefficients, nil)
		}
		clear(t.monomial[:last+1])
		coefficients[len(heads)-1] = append(coefficients[len(heads)-1], t)
	}
	return heads, coefficients
}

// lead is the constant before the highest monomial of p, which is not zero.
func (p Polynomial) lead() Polynomial {
	_, coefficients := p.split(B)
	return coefficients[len(coefficients)-1]
}

func (r Ring) plus(p, q Polynomial) Polynomial {
	r.Spend(float64(len(p)+len(q)) / 4)
	sum, work, bits := make(Polynomial, 0, len(p)+len(q)), 0.0, 0
	for len(p) > 0 && len(q) > 0 {
		switch order := ascending(p[0], q[0]); {
		case order < 0:
			sum, p = append(sum, p[0]), p[1:]
		case order > 0:
			sum, q = append(sum, q[0]), q[1:]
		default:
			if c := new(big.Int).Add(p[0].coefficient, q[0].coefficient); c.Sign() != 0 {
				sum, work, bits = append(sum, term{p[0].monomial, c}), work+ProductWork(c.BitLen(), 0), max(bits, c.BitLen())
			}
			p, q = p[1:], q[1:]
		}
	}
	r.Require(0, float64(bits))
	r.Spend(work)
	return append(append(sum, p...), q...)
}

func (r Ring) negated(p Polynomial) Polynomial { return r.times(minusOne, p) }

func (r Ring) times(p, q Polynomial) Polynomial {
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
	r.Require(productDegree(p, q), float64(p.bits()+q.bits()-1))
	r.Spend(float64(len(p)) * float64(len(q)) * ProductWork(p.bits(), q.bits()))
	if len(p) == 1 {
		product := make(Polynomial, len(q))
		for i, t := range q {
			product[i] = term{p[0].monomial.times(t.monomial), new(big.Int).Mul(p[0].coefficient, t.coefficient)}
		}
		return r.reduce(product)
	}
	const newTermWork = 8
	var product accumulator
	for _, a := range p {
		before := len(product.terms)
		for _, b := range q {
			product.add(a.monomial.times(b.monomial), a.coefficient, b.coefficient)
		}
		r.Spend(float64(newTermWork * (len(product.terms) - before)))
	}
	return r.reduce(collect(product.terms))
}

// power takes a positive exponent.
func (r Ring) power(p Polynomial, exponent *big.Int) Polynomial {
	if len(p) == 0 {
		return nil
	}
	if p.isInteger() && p.bits() == 1 { // Any power of ±1 is small.
		if exponent.Bit(0) == 0 {
			return one
		}
		return p
	}
	size, _ := exponent.Float64()
	if !p.IsConstant() {
		r.Require(size*productDegree(p, one), 0)
	}
	r.Require(0, size*float64(p.bits()-1))
	if len(p) == 1 && p.bits() == 1 && p[0].coefficient.Sign() > 0 && p[0].monomial[alpha] == 0 {
		m := p[0].monomial
		for v := range m {
			m[v] *= int32(size)
		}
		return Polynomial{{m, p[0].coefficient}}
	}
	return bySquaring(p, exponent, r.times)
}

// bySquaring takes a positive exponent.
func bySquaring[T any](base T, exponent *big.Int, multiply func(T, T) T) T {
	power := base
	for i := exponent.BitLen() - 2; i >= 0; i-- {
		if power = multiply(power, power); exponent.Bit(i) == 1 {
			power = multiply(power, base)
		}
	}
	return power
}

// Sum gives First as x if the polynomial is implicit, and else as t. Its constant is Tower.Constant.
func (t *Tower) Sum(p Polynomial, implicit bool) algebra.Sum {
	sum := p.sum(implicit)
	for i, m := range sum {
		if sum[i].Coefficient = new(big.Int).Set(m.Coefficient); m.Constant > 0 {
			sum[i].Coefficient.Mul(m.Coefficient, new(big.Int).Exp(t.scale, big.NewInt(int64(m.Constant)), nil))
		}
	}
	return sum
}

// sum shares its coefficients with p, and its constant is α.
func (p Polynomial) sum(implicit bool) algebra.Sum {
	sum := make(algebra.Sum, len(p))
	for i, t := range p {
		m := t.monomial
		sum[i] = algebra.Monomial{Coefficient: t.coefficient, T: int(m[First]), Y: int(m[Second]), A: int(m[A]), B: int(m[B]), Constant: int(m[alpha])}
		if implicit {
			sum[i].T, sum[i].X = 0, sum[i].T
		}
	}
	return sum
}

func fromSum(sum algebra.Sum) Polynomial {
	terms := make([]term, len(sum))
	for i, m := range sum {
		terms[i] = term{monomial{int32(m.T), int32(m.Y), int32(m.A), int32(m.B), int32(m.Constant)}, m.Coefficient}
	}
	return collect(terms)
}
