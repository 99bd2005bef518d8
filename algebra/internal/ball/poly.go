package ball

import "slices"

// Poly is a polynomial, constant term first. Its formal degree is len − 1,
// whether or not the last coefficient is zero. Methods leave it unchanged.
type Poly []Ball

// At encloses p(t).
func (p Poly) At(t Ball) Ball {
	if len(p) == 0 {
		return Ball{}
	}
	if t.wide != nil {
		value, _ := t.wide.horner(p, false)
		return value
	}
	value := p[len(p)-1]
	for i := len(p) - 2; i >= 0; i-- {
		value = value.Mul(t).Add(p[i])
	}
	return value
}

// Reversed is the same binary form in the variable 1/t.
func (p Poly) Reversed() Poly {
	reversed := slices.Clone(p)
	slices.Reverse(reversed)
	return reversed
}

// Taylor returns the first coefficients of p(t + τ) as a series in τ.
func (p Poly) Taylor(t Ball, terms int) Poly {
	shifted := make(Poly, max(len(p), terms))
	copy(shifted, p)
	for k := range terms {
		for i := len(p) - 2; i >= k; i-- {
			shifted[i] = shifted[i+1].MulAdd(t, shifted[i])
		}
	}
	return shifted[:terms]
}

// Derivative is p′.
func (p Poly) Derivative() Poly {
	derivative := make(Poly, len(p)-1)
	for i := range derivative {
		derivative[i] = p[i+1].Mul(Fast.Float(float64(i + 1)))
	}
	return derivative
}

// AddMul is p + factor·q, for p and q of one length.
func (p Poly) AddMul(factor Ball, q Poly) Poly {
	sum := make(Poly, len(p))
	for i := range sum {
		sum[i] = q[i].MulAdd(factor, p[i])
	}
	return sum
}

// MulLow returns the first terms of p·q.
func (p Poly) MulLow(q Poly, terms int) Poly {
	product := make(Poly, terms)
	for i := range min(len(p), terms) {
		for j := range min(len(q), terms-i) {
			product[i+j] = p[i].MulAdd(q[j], product[i+j])
		}
	}
	return product
}

// QuoSeries divides one power series by another of the same length.
func (p Poly) QuoSeries(q Poly) Poly {
	quotient := slices.Clone(p)
	inverse := q[0].Inverse()
	for i := range quotient {
		for j := range i {
			quotient[i] = quotient[i].Sub(quotient[j].Mul(q[i-j]))
		}
		quotient[i] = quotient[i].Mul(inverse)
	}
	return quotient
}

// Deflate divides p by t − root, which must be known to divide it.
func (p Poly) Deflate(root Ball) Poly {
	// Errors grow by |root| at each step, so a large root divides from the other end.
	if root.Exponent() > 1 && root.Accuracy() > 2 {
		inverse := root.Inverse()
		return make(Poly, len(p)-1).AddMul(inverse.Neg(), p.Reversed().Deflate(inverse).Reversed())
	}
	quotient := slices.Clone(p[1:])
	for i := len(quotient) - 2; i >= 0; i-- {
		quotient[i] = quotient[i+1].MulAdd(root, quotient[i])
	}
	return quotient
}

// Exponent is the largest Exponent of the coefficients that are certainly not
// zero, if there is one.
func (p Poly) Exponent() (exponent int, found bool) {
	for _, c := range p {
		if c.NonZero() && (!found || c.Exponent() > exponent) {
			exponent, found = c.Exponent(), true
		}
	}
	return exponent, found
}

// Normalized scales p by a power of two so that its Exponent is near 0.
func (p Poly) Normalized() Poly {
	exponent, _ := p.Exponent()
	scaled := make(Poly, len(p))
	for i, c := range p {
		scaled[i] = c.Shift(-exponent)
	}
	return scaled
}

// Real takes the real part of each coefficient.
func (p Poly) Real() Poly {
	parts := make(Poly, len(p))
	for i, c := range p {
		parts[i] = c.Real()
	}
	return parts
}
