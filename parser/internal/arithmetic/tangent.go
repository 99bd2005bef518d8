package arithmetic

import (
	"math/big"
	"slices"
)

// Turn gives exp(i·n·θ), where v = tan(θ/2). That is (1 + iv)²ⁿ/(1 + v²)ⁿ.
func (r Ring) Turn(v Symbol, n int) Value {
	size := max(n, -n)
	r.Require(float64(2*size), 0)
	r.Spend(float64(3*size) * ProductWork(2*size, 64))
	var binomial, under Polynomial
	for k, c := range krawtchouk(2*size, 0) {
		binomial = append(binomial, term{monomial{}.with(v, k), c})
	}
	for k, c := range krawtchouk(size, 0) {
		under = append(under, term{monomial{}.with(v, 2*k), c})
	}
	turn := r.gather([]part{{0, Fraction{quarterTurns(binomial, v, 0), under, true}}, {imaginary, Fraction{quarterTurns(binomial, v, 1), under, true}}})
	if n < 0 {
		return r.Conjugate(turn)
	}
	return turn
}

// krawtchouk gives the coefficients of (1 + x)ⁿ⁻ᵏ(1 − x)ᵏ, by the recurrence
// (j + 1)·c[j+1] = (n − 2k)·c[j] − (n − j + 1)·c[j−1].
func krawtchouk(n, k int) []*big.Int {
	c := []*big.Int{big.NewInt(1)}
	for j := range n {
		next := new(big.Int).Mul(c[j], big.NewInt(int64(n-2*k)))
		if j > 0 {
			next.Sub(next, new(big.Int).Mul(c[j-1], big.NewInt(int64(n-j+1))))
		}
		c = append(c, next.Quo(next, big.NewInt(int64(j+1))))
	}
	return c
}

// Lengthen takes the longest step that leaves settled fractions rational, where v is
// exp(θ) if it is hyperbolic and else tan(θ/2). It returns the m for which m·θ has replaced θ.
//
// With z = exp(θ), or z = exp(iθ) = (1 + iv)/(1 − iv), that can be done exactly when the
// fractions hold only powers of zᵐ. So tan(t) alone ends as v = tan(t), and does not
// trace its curve twice as v = tan(t/2) would.
func (r Ring) Lengthen(v Symbol, hyperbolic bool, fractions ...*Fraction) int {
	type inZ struct {
		real, imaginary Polynomial
		degree          int
	}
	var forms []inZ
	m := 0
	for _, f := range fractions {
		n := int(max(f.Over.degrees()[v], f.Under.degrees()[v]))
		for _, p := range []Polynomial{f.Over, f.Under} {
			form := inZ{p, nil, n}
			if !hyperbolic {
				form = inZ{r.cayley(quarterTurns(p, v, 0), v, n), r.cayley(quarterTurns(p, v, 1), v, n), n}
			}
			for _, t := range slices.Concat(form.real, form.imaginary) {
				for j := int(t.monomial[v]); j != 0; {
					m, j = j, m%j
				}
			}
			if forms = append(forms, form); m == 1 {
				return 1
			}
		}
	}
	if m == 0 {
		return 1
	}
	back := func(form inZ) Polynomial {
		real, imaginary := deflate(form.real, v, m), deflate(form.imaginary, v, m)
		if hyperbolic {
			return real
		}
		n := form.degree / m
		return r.plus(quarterTurns(r.cayley(real, v, n), v, 0), quarterTurns(r.cayley(imaginary, v, n), v, 1))
	}
	for i, f := range fractions {
		*f = r.ratio(back(forms[2*i]), back(forms[2*i+1]))
	}
	return m
}

// quarterTurns gives the real part of p(iv) for parity 0, and its imaginary part for parity 1.
func quarterTurns(p Polynomial, v Symbol, parity int32) Polynomial {
	var turned Polynomial
	for _, t := range p {
		if k := t.monomial[v]; k%2 == parity {
			if k%4 >= 2 {
				t.coefficient = new(big.Int).Neg(t.coefficient)
			}
			turned = append(turned, t)
		}
	}
	return turned
}

// cayley gives (1 + v)ⁿ·p((1 − v)/(1 + v)). Done twice, it multiplies p by 2ⁿ.
func (r Ring) cayley(p Polynomial, v Symbol, n int) Polynomial {
	var sum accumulator
	rows := map[int32][]*big.Int{}
	for _, t := range p {
		r.Spend(float64(n+1) * ProductWork(n, t.coefficient.BitLen()) * 2)
		k := t.monomial[v]
		if rows[k] == nil {
			rows[k] = krawtchouk(n, int(k))
		}
		for j, c := range rows[k] {
			sum.add(t.monomial.with(v, j), c, t.coefficient)
		}
	}
	return collect(sum.terms)
}

// deflate replaces vᵐ by v.
func deflate(p Polynomial, v Symbol, m int) Polynomial {
	deflated := slices.Clone(p)
	for i := range deflated {
		deflated[i].monomial[v] /= int32(m)
	}
	return deflated
}
