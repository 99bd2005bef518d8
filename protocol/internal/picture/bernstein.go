package picture

import "math/big"

// form holds the coefficients of a binary form, those of t^0 first. Its
// argument is a vector (t, 1) up to a positive factor, or (±1, 0) for t = ±∞.
type form []*big.Float

func (f form) at(t vector) *big.Float {
	scratch := func() *big.Float { return new(big.Float).SetPrec(t.x.Prec()) }
	sum, power, left, right := scratch().Set(f[len(f)-1]), scratch().Set(t.y), scratch(), scratch()
	for i := len(f) - 2; i >= 0; i-- {
		sum.Add(left.Mul(sum, t.x), right.Mul(f[i], power))
		power, left = left.Mul(power, t.y), power
	}
	return sum
}

// wronskian is f′w − fw′, the numerator of the derivative of f/w.
func wronskian(f, w form) form {
	result := make(form, 2*len(f)-3)
	for i := range result {
		result[i] = new(big.Float)
	}
	for i := range f {
		for j := range i {
			minor := sub(mul(f[i], w[j]), mul(f[j], w[i]))
			result[i+j-1] = add(result[i+j-1], times(minor, float64(i-j)))
		}
	}
	return result
}

// bernstein holds the Bézier coefficients of a polynomial on [0, 1].
type bernstein []*big.Float

// between restricts the form to the segment from a to b. It runs Horner's rule
// on coefficients that include their binomial factors, and takes those out last.
func (f form) between(a, b vector) bernstein {
	precision := a.x.Prec()
	zeros := func() bernstein {
		p := make(bernstein, len(f))
		for i := range p {
			p[i] = new(big.Float).SetPrec(precision)
		}
		return p
	}
	sum, power := zeros(), zeros()
	left, right := new(big.Float).SetPrec(precision), new(big.Float).SetPrec(precision)
	timesLinear := func(p bernstein, first, last *big.Float) {
		for j := len(p) - 1; j > 0; j-- {
			p[j].Add(left.Mul(p[j], first), right.Mul(p[j-1], last))
		}
		p[0].Set(left.Mul(p[0], first))
	}
	n := len(f) - 1
	sum[0].Set(f[n])
	power[0].SetInt64(1)
	for k := 1; k <= n; k++ {
		timesLinear(sum[:k+1], a.x, b.x)
		timesLinear(power[:k+1], a.y, b.y)
		for j := range k + 1 {
			sum[j].Set(right.Add(sum[j], left.Mul(f[n-k], power[j])))
		}
	}
	for j, c := range sum {
		c.Quo(c, new(big.Float).SetInt(new(big.Int).Binomial(int64(n), int64(j))))
	}
	return sum
}

// halves subdivides at 1/2 (de Casteljau).
func (p bernstein) halves() (left, right bernstein) {
	n := len(p)
	left, right = make(bernstein, n), make(bernstein, n)
	var precision uint
	for _, c := range p {
		precision = max(precision, c.Prec())
	}
	for i, c := range p {
		right[i] = new(big.Float).SetPrec(precision).Set(c)
	}
	spare := new(big.Float).SetPrec(precision)
	for level := range n {
		left[level] = shifted(right[0], -level)
		for i := range n - 1 - level {
			right[i], spare = spare.Add(right[i], right[i+1]), right[i]
		}
		last := right[n-1-level]
		last.SetMantExp(last, -level)
	}
	return left, right
}

// sign is that of the polynomial's mean.
func (p bernstein) sign() int {
	sum := new(big.Float)
	for _, c := range p {
		sum = add(sum, c)
	}
	return sum.Sign()
}

func (p bernstein) negate() {
	for i, c := range p {
		p[i] = new(big.Float).Neg(c)
	}
}
