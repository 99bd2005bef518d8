package arithmetic

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"

	"famcrit/algebra"
)

// Roots is a product of square roots, with a bit for each. Bit 0 is i, and the others are real.
type Roots uint32

const imaginary Roots = 1

// Value is a sum of parts with ascending roots and no zero fraction.
type Value []part

type part struct {
	roots Roots
	Fraction
}

// I is the imaginary unit.
var I = Value{{imaginary, Whole(one)}}

// Real gives a fraction as a value.
func Real(f Fraction) Value {
	if f.isZero() {
		return nil
	}
	return Value{{0, f}}
}

// Rational gives a number as a value.
func Rational(x *big.Rat) Value { return Real(rational(x)) }

// Integer gives a number as a value.
func Integer(n int64) Value { return Real(Whole(integer(big.NewInt(n)))) }

// Value gives a symbol as a value.
func (v Symbol) Value() Value { return Real(Whole(v.power(1))) }

// roots has the bit of each root that occurs.
func (v Value) roots() (all Roots) {
	for _, p := range v {
		all |= p.roots
	}
	return all
}

// IsReal reports whether v has no imaginary part.
func (v Value) IsReal() bool { return v.roots()&imaginary == 0 }

// HasRoot reports whether v holds the square root of something that is not constant.
func (v Value) HasRoot() bool { return v.roots()&^imaginary != 0 }

// HasIrrational reports whether a coefficient of v is written with an irrational number.
func (v Value) HasIrrational() bool {
	return slices.ContainsFunc(v, func(p part) bool { return p.Has(alpha) })
}

// Fraction gives v settled, if it has no root and no imaginary part.
func (r Ring) Fraction(v Value) (Fraction, bool) {
	if len(v) == 0 {
		return Whole(nil), true
	}
	return r.Settle(v[0].Fraction), v.roots() == 0
}

// Has reports whether v depends on any of the symbols.
func (r Ring) Has(v Value, symbols ...Symbol) bool {
	return slices.ContainsFunc(v, func(p part) bool {
		return p.Has(symbols...) && r.Settle(p.Fraction).Has(symbols...) || r.radicand(p.roots).Has(symbols...)
	})
}

// IsConstant reports whether v is a number, which may be complex.
func (r Ring) IsConstant(v Value) bool { return !r.Has(v, First, Second, A, B) }

// Rat gives v if it is a rational number, and else nil.
func (r Ring) Rat(v Value) *big.Rat {
	if f, ok := r.Fraction(v); ok {
		return f.rational()
	}
	return nil
}

// RealNumber gives v if it is one.
func (r Ring) RealNumber(v Value) (algebra.Number, bool) {
	if f, ok := r.Fraction(v); ok && f.isConstant() {
		return r.number(f), true
	}
	return algebra.Number{}, false
}

// radicand is the square of a product of roots.
func (r Ring) radicand(roots Roots) Fraction {
	product := Whole(one)
	for ; roots != 0; roots &= roots - 1 {
		product = r.multiply(product, r.radicands[bits.TrailingZeros32(uint32(roots))])
	}
	return product
}

// Add gives v + w.
func (r Ring) Add(v, w Value) Value { return r.gather(slices.Concat(v, w)) }

// Subtract gives v − w.
func (r Ring) Subtract(v, w Value) Value { return r.Add(v, r.Negate(w)) }

// gather adds up the parts that have the same roots.
func (r Ring) gather(parts []part) Value {
	slices.SortStableFunc(parts, func(a, b part) int { return cmp.Compare(a.roots, b.roots) })
	sum := parts[:0]
	for _, p := range parts {
		if last := len(sum) - 1; last >= 0 && sum[last].roots == p.roots {
			sum[last].Fraction = r.add(sum[last].Fraction, p.Fraction)
		} else {
			sum = append(sum, p)
		}
	}
	return slices.DeleteFunc(sum, part.isZero)
}

// Multiply gives v·w.
func (r Ring) Multiply(v, w Value) Value {
	r.Spend(float64(len(v) * len(w)))
	parts := make([]part, 0, len(v)*len(w))
	for _, p := range v {
		for _, q := range w {
			product := r.multiply(p.Fraction, q.Fraction)
			if both := p.roots & q.roots; both != 0 {
				product = r.multiply(product, r.radicand(both))
			}
			parts = append(parts, part{p.roots ^ q.roots, product})
		}
	}
	return r.gather(parts)
}

// flip changes the sign of the parts that are picked.
func (r Ring) flip(v Value, picked func(Roots) bool) Value {
	v = slices.Clone(v)
	for i, p := range v {
		if picked(p.roots) {
			v[i].Fraction = r.negate(p.Fraction)
		}
	}
	return v
}

// Negate gives −v.
func (r Ring) Negate(v Value) Value { return r.flip(v, func(Roots) bool { return true }) }

func (r Ring) conjugate(v Value, root Roots) Value {
	return r.flip(v, func(roots Roots) bool { return roots&root != 0 })
}

// Conjugate gives the complex conjugate.
func (r Ring) Conjugate(v Value) Value { return r.conjugate(v, imaginary) }

// Parts gives the real and the imaginary part.
func (v Value) Parts() (re, im Value) {
	for _, p := range v {
		if p.roots&imaginary == 0 {
			re = append(re, p)
		} else {
			im = append(im, part{p.roots &^ imaginary, p.Fraction})
		}
	}
	return re, im
}

func (r Ring) settleAll(v Value) Value {
	v = slices.Clone(v)
	for i := range v {
		v[i].Fraction = r.Settle(v[i].Fraction)
	}
	return v
}

// Tidy cancels the integers and powers of symbols that are common to a part, which takes no gcd of polynomials.
func (r Ring) Tidy(v Value) Value {
	v = slices.Clone(v)
	for i := range v {
		settled := v[i].settled
		v[i].Fraction = r.cancelMonomial(v[i].Fraction)
		v[i].settled = settled
	}
	return v
}

// Norm multiplies v by conjugates until it has no root, and gives the product of those too.
func (r Ring) Norm(v Value) (norm, conjugates Value) {
	conjugates = Integer(1)
	for v.roots() != 0 {
		v = r.settleAll(v)
		conjugate := r.conjugate(v, 1<<bits.TrailingZeros32(uint32(v.roots())))
		v, conjugates = r.Multiply(v, conjugate), r.Multiply(conjugates, conjugate)
	}
	return v, conjugates
}

// Invert gives 1/v. There is none if v is zero, or is so for one choice of the signs of its roots.
func (r Ring) Invert(v Value) (Value, bool) {
	if len(v) == 1 && v[0].roots == 0 {
		return Real(v[0].inverse()), true
	}
	norm, conjugates := r.Norm(v)
	if len(norm) == 0 {
		return nil, false
	}
	return r.settleAll(r.Multiply(conjugates, Real(norm[0].inverse()))), true
}

// Power takes a positive exponent.
func (r Ring) Power(v Value, exponent *big.Int) Value {
	if len(v) == 0 {
		return nil
	}
	if len(v) == 1 {
		power := r.raise(v[0].Fraction, exponent)
		if v[0].roots != 0 {
			power = r.multiply(power, r.raise(r.radicand(v[0].roots), new(big.Int).Rsh(exponent, 1)))
		}
		return Value{{v[0].roots * Roots(exponent.Bit(0)), power}}
	}
	return bySquaring(r.settleAll(v), exponent, func(v, w Value) Value {
		product := r.Multiply(v, w)
		if product.HasRoot() || r.IsConstant(product) {
			return r.settleAll(product)
		}
		return product
	})
}

// Linear writes v as constant + Σ coefficients[s]·s, if it has that form.
func (r Ring) Linear(v Value) (coefficients [B + 1]Value, constant Value, ok bool) {
	for _, p := range r.settleAll(v) {
		if p.roots&^imaginary != 0 || !p.Under.IsConstant() {
			return coefficients, nil, false
		}
		heads, overs := p.Over.split(B)
		for i, head := range heads {
			c := part{p.roots, Fraction{overs[i], p.Under, false}}
			if s := slices.Index(head[:], 1); head == (monomial{}) {
				constant = append(constant, c)
			} else if s >= 0 && head.with(Symbol(s), 0) == (monomial{}) {
				coefficients[s] = append(coefficients[s], c)
			} else {
				return coefficients, nil, false
			}
		}
	}
	return coefficients, constant, true
}
