package picture

import "math/big"

// form holds the coefficients of a binary form, those of t^0 first. Its
// argument is a vector (t, 1) up to a positive factor, or (±1, 0) for t = ±∞.
type form []*big.Float

func (f form) at(t vector) *big.Float {
	sum, power := f[len(f)-1], t.y
	for i := len(f) - 2; i >= 0; i-- {
		sum = add(mul(sum, t.x), mul(f[i], power))
		power = mul(power, t.y)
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

// between restricts the form to the segment from a to b, by Horner's rule.
func (f form) between(a, b vector) bernstein {
	sum, power := bernstein{f[len(f)-1]}, bernstein{big.NewFloat(1)}
	for i := len(f) - 2; i >= 0; i-- {
		sum, power = sum.timesLinear(a.x, b.x), power.timesLinear(a.y, b.y)
		for j := range sum {
			sum[j] = add(sum[j], mul(f[i], power[j]))
		}
	}
	return sum
}

// timesLinear multiplies by the linear function with these values at 0 and 1.
func (p bernstein) timesLinear(first, last *big.Float) bernstein {
	n := len(p)
	product := make(bernstein, n+1)
	product[0], product[n] = mul(p[0], first), mul(p[n-1], last)
	for i := 1; i < n; i++ {
		sum := add(times(mul(p[i], first), float64(n-i)), times(mul(p[i-1], last), float64(i)))
		product[i] = quo(sum, big.NewFloat(float64(n)))
	}
	return product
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
