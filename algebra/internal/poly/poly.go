// Package poly is dense polynomial arithmetic over Z in one to three variables.
//
// Values are immutable and normalized: the leading coefficient is not zero, and
// the zero polynomial has length 0. Results may share memory with arguments, so
// no coefficient is ever modified in place.
package poly

import (
	"math/big"
	"math/bits"
	"slices"
)

// Poly is a polynomial in one variable, constant term first.
type Poly []*big.Int

// New returns the polynomial with the given coefficients, constant term first.
func New(coefficients ...int64) Poly {
	f := Zeros(len(coefficients))
	for i, c := range coefficients {
		f[i].SetInt64(c)
	}
	return f.Trim()
}

// Zeros returns n fresh coefficients, for the caller to set and then trim.
// Short values fit without a further allocation.
func Zeros(n int) Poly {
	const room = 4
	f, store, words := make(Poly, n), make([]big.Int, n), make([]big.Word, room*n)
	for i := range f {
		f[i] = store[i].SetBits(words[room*i : room*i : room*(i+1)])
	}
	return f
}

// Trim drops zero leading coefficients.
func (f Poly) Trim() Poly {
	n := len(f)
	for n > 0 && f[n-1].Sign() == 0 {
		n--
	}
	return f[:n:n]
}

// Degree is -1 for zero.
func (f Poly) Degree() int { return len(f) - 1 }

// IsZero reports whether f is the zero polynomial.
func (f Poly) IsZero() bool { return len(f) == 0 }

// Lead is the leading coefficient, or 0.
func (f Poly) Lead() *big.Int { return f.Coefficient(len(f) - 1) }

// Coefficient is that of the i-th power, for any i.
func (f Poly) Coefficient(i int) *big.Int {
	if i < 0 || i >= len(f) {
		return new(big.Int)
	}
	return f[i]
}

// Equal reports whether f = g.
func (f Poly) Equal(g Poly) bool {
	return slices.EqualFunc(f, g, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

// Add returns f + g.
func (f Poly) Add(g Poly) Poly {
	if len(f) < len(g) {
		f, g = g, f
	}
	sum := slices.Clone(f)
	store := Zeros(len(g))
	for i, c := range g {
		sum[i] = store[i].Add(f[i], c)
	}
	return sum.Trim()
}

// Sub returns f − g.
func (f Poly) Sub(g Poly) Poly {
	difference := make(Poly, max(len(f), len(g)))
	copy(difference, f)
	store := Zeros(len(g))
	for i, c := range g {
		if i < len(f) {
			difference[i] = store[i].Sub(f[i], c)
		} else {
			difference[i] = store[i].Neg(c)
		}
	}
	return difference.Trim()
}

// Neg returns −f.
func (f Poly) Neg() Poly { return Poly(nil).Sub(f) }

// Scale returns c·f.
func (f Poly) Scale(c *big.Int) Poly {
	if isOne(c) {
		return f
	}
	scaled := Zeros(len(f))
	for i := range f {
		scaled[i].Mul(f[i], c)
	}
	return scaled.Trim()
}

// Pow returns fⁿ for n ≥ 0.
func (f Poly) Pow(n int) Poly { return power(f, New(1), n) }

// Derivative returns f′.
func (f Poly) Derivative() Poly {
	derivative := Zeros(max(len(f)-1, 0))
	var exponent big.Int
	for i, c := range derivative {
		c.Mul(f[i+1], exponent.SetInt64(int64(i+1)))
	}
	return derivative
}

// Content is the non-negative gcd of the coefficients.
func (f Poly) Content() *big.Int {
	// Starting from the shortest coefficient keeps every gcd short.
	content := new(big.Int).Abs(f.Lead())
	for _, c := range f {
		if c.Sign() != 0 && c.BitLen() < content.BitLen() {
			content.Abs(c)
		}
	}
	for _, c := range f {
		if isOne(content) {
			break
		}
		content.GCD(nil, nil, content, c)
	}
	return content
}

// Primitive is f without its content, with a positive leading coefficient.
func (f Poly) Primitive() Poly {
	content := f.Content()
	if f.Lead().Sign() < 0 {
		content.Neg(content)
	}
	return f.Quo(content)
}

// Quo returns f/c, where c divides every coefficient.
func (f Poly) Quo(c *big.Int) Poly {
	if isOne(c) {
		return f
	}
	quotient := Zeros(len(f))
	for i := range f {
		quotient[i].Quo(f[i], c)
	}
	return quotient
}

// DivideExact returns f/d if d divides f over Z. Zero divides nothing.
func (f Poly) DivideExact(d Poly) (Poly, bool) {
	if len(f) == 0 || len(f) < len(d) || len(d) == 0 {
		return nil, len(f) == 0 && len(d) > 0
	}
	quotient := Zeros(len(f) - len(d) + 1)
	// Mignotte's bound on a factor stops a failing division before it swells.
	limit := f.Bits() + len(quotient) + bits.Len(uint(len(f)))
	var rest, product, remainder big.Int
	for k := len(f) - 1; k >= 0; k-- {
		next := k - d.Degree()
		rest.Set(f[k])
		for i := max(next+1, 0); i <= min(k, len(quotient)-1); i++ {
			if d[k-i].Sign() != 0 {
				rest.Sub(&rest, product.Mul(quotient[i], d[k-i]))
			}
		}
		if next < 0 {
			if rest.Sign() != 0 {
				return nil, false
			}
			continue
		}
		quotient[next].QuoRem(&rest, d.Lead(), &remainder)
		if remainder.Sign() != 0 || quotient[next].BitLen() > limit {
			return nil, false
		}
	}
	return quotient, true
}

// Bits is the length of the largest coefficient.
func (f Poly) Bits() int { return maximum(f, 0, (*big.Int).BitLen) }

// Norm is the sum of the absolute values of the coefficients.
func (f Poly) Norm() *big.Int {
	norm := new(big.Int)
	for _, c := range f {
		if c.Sign() < 0 {
			norm.Sub(norm, c)
		} else {
			norm.Add(norm, c)
		}
	}
	return norm
}

// Order is the exponent of the lowest term, or 0 for zero.
func (f Poly) Order() int {
	return max(slices.IndexFunc(f, func(c *big.Int) bool { return c.Sign() != 0 }), 0)
}

// EvalInt returns f(x).
func (f Poly) EvalInt(x *big.Int) *big.Int {
	value, product := new(big.Int), new(big.Int)
	for _, c := range slices.Backward(f) {
		value.Add(product.Mul(value, x), c)
	}
	return value
}

// EvalHomogeneous returns den^degree · f(num/den), for degree ≥ f.Degree().
func (f Poly) EvalHomogeneous(num, den *big.Int, degree int) *big.Int {
	if isOne(den) || len(f) == 0 {
		return f.EvalInt(num)
	}
	scale := new(big.Int).Exp(den, big.NewInt(int64(degree-f.Degree())), nil)
	value, product, term := new(big.Int), new(big.Int), new(big.Int)
	for _, c := range slices.Backward(f) {
		value.Add(product.Mul(value, num), term.Mul(c, scale))
		scale, term = term.Mul(scale, den), scale
	}
	return value
}

// String writes f in the variable L.
func (f Poly) String() string { return format(f, "L") }

func isOne(c *big.Int) bool { return c.IsInt64() && c.Int64() == 1 }
