// Package ball is complex ball arithmetic: each value is a disc that contains
// the number it stands for. Balls can prove numbers different, never equal.
package ball

import (
	"math"
	"math/big"
	"math/bits"
)

// Ball is a closed disc of the complex plane, possibly unbounded. It is
// immutable, and the zero Ball is exactly 0.
//
// A narrow ball has a double-double centre and costs no allocation. An overflow
// leaves it with an infinity or NaN, so every test below is written to answer
// "not certain" for those. An operation with a wide ball gives a wide ball.
type Ball struct {
	re, im pair
	radius float64
	wide   *wide
}

// Precision is the number of bits in the centres of new balls.
type Precision uint

// Fast is the precision of narrow balls, and the lowest.
const Fast Precision = 106

// Next is the precision to try when p has not been enough.
func (p Precision) Next() Precision { return max(2*p, 256) }

// Float is exactly x.
func (p Precision) Float(x float64) Ball { return p.scaled(scaled{value: complex(x, 0)}) }

func (p Precision) scaled(z scaled) Ball {
	narrow := Ball{re: pair{hi: real(z.value)}, im: pair{hi: imag(z.value)}}
	if p != Fast {
		narrow = p.adopt(narrow).Centre()
	}
	return narrow.Shift(z.exponent)
}

// adopt returns a with at least the precision p.
func (p Precision) adopt(a Ball) Ball {
	if p == Fast {
		return a
	}
	w := a.widened()
	return Ball{wide: newWide().round(&w.re, &w.im, w.exponent, w.radius, max(w.precision, int(p)))}
}

// Int encloses x·2^exponent.
func (p Precision) Int(x *big.Int, exponent int) Ball {
	if p != Fast {
		return Ball{wide: newWide().round(x, zero, exponent, size{}, int(p))}
	}
	if x.Sign() == 0 {
		return Ball{}
	}
	top := x.BitLen() - 53
	hi, lo := float64(bitField(x, top)), float64(bitField(x, top-53))
	value := exactSum(hi, lo*0x1p-53)
	if x.Sign() < 0 {
		value = value.neg()
	}
	return Ball{re: value, radius: 0x1p-53}.Shift(top + exponent)
}

// bitField returns the 53 bits of |x| that start at the given one, which may be negative.
func bitField(x *big.Int, start int) uint64 {
	words := x.Bits()
	var field uint64
	for i := max(start, 0) / bits.UintSize; i < len(words) && i*bits.UintSize < start+53; i++ {
		if offset := i*bits.UintSize - start; offset >= 0 {
			field |= uint64(words[i]) << offset
		} else {
			field |= uint64(words[i]) >> -offset
		}
	}
	return field & (1<<53 - 1)
}

// Rat encloses x.
func (p Precision) Rat(x *big.Rat) Ball {
	up, down := x.Num().BitLen(), x.Denom().BitLen()
	return p.Int(x.Num(), -up).Quo(p.Int(x.Denom(), -down)).Shift(up - down)
}

func (a Ball) abs() float64 { return hypot(a.re.hi, a.im.hi) }

// Add encloses a + b.
func (a Ball) Add(b Ball) Ball {
	if a.wide != nil || b.wide != nil {
		return wideMulAdd(a.widened(), nil, b.widened())
	}
	scale := math.Abs(a.re.hi) + math.Abs(b.re.hi)
	var im pair
	if a.im.hi != 0 || b.im.hi != 0 {
		im = a.im.add(b.im)
		scale += math.Abs(a.im.hi) + math.Abs(b.im.hi)
	}
	return Ball{re: a.re.add(b.re), im: im, radius: (a.radius+b.radius+scale*(pairError/8))*roundUp + underflow}
}

// Sub encloses a − b.
func (a Ball) Sub(b Ball) Ball { return a.Add(b.Neg()) }

// Mul encloses a·b.
func (a Ball) Mul(b Ball) Ball {
	if a.wide != nil || b.wide != nil {
		return wideMulAdd(a.widened(), b.widened(), nil)
	}
	re, im := a.re.mul(b.re), pair{}
	if a.im.hi != 0 || b.im.hi != 0 {
		re, im = re.add(a.im.mul(b.im).neg()), a.re.mul(b.im).add(a.im.mul(b.re))
	}
	absA, absB := a.abs(), b.abs()
	return Ball{re: re, im: im, radius: (a.radius*(absB+b.radius)+absA*b.radius+absA*absB*pairError)*roundUp + underflow}
}

// MulAdd encloses a·b + c.
func (a Ball) MulAdd(b, c Ball) Ball {
	if a.wide != nil || b.wide != nil {
		return wideMulAdd(a.widened(), b.widened(), c.widened())
	}
	return a.Mul(b).Add(c)
}

// Inverse encloses 1/a. It is unbounded if a may be zero.
func (a Ball) Inverse() Ball {
	if a.wide != nil {
		return a.wide.inverse()
	}
	abs := a.abs() * roundDown
	gap := abs - a.radius
	if !(gap > 0 && abs > 0x1p-450 && abs < 0x1p450) {
		return Ball{radius: math.Inf(1)}
	}
	radius := (a.radius/gap+2*pairError)/abs*roundUp + underflow
	if a.im.hi == 0 {
		return Ball{re: a.re.inverse(), radius: radius}
	}
	factor := a.re.mul(a.re).add(a.im.mul(a.im)).inverse()
	return Ball{re: a.re.mul(factor), im: a.im.mul(factor).neg(), radius: radius}
}

// Quo encloses a/b.
func (a Ball) Quo(b Ball) Ball { return a.Mul(b.Inverse()) }

// Neg is −a.
func (a Ball) Neg() Ball {
	if w := a.wide; w != nil {
		negated := w.with(&w.re, &w.im, w.radius).wide
		negated.re.Neg(&negated.re)
		negated.im.Neg(&negated.im)
		negated.centre.value = -negated.centre.value
		return Ball{wide: negated}
	}
	return Ball{re: a.re.neg(), im: a.im.neg(), radius: a.radius}
}

// Conj is the mirror image of a in the real axis.
func (a Ball) Conj() Ball {
	if w := a.wide; w != nil {
		return w.with(&w.re, new(big.Int).Neg(&w.im), w.radius)
	}
	return Ball{re: a.re, im: a.im.neg(), radius: a.radius}
}

// Shift encloses a·2^bits.
func (a Ball) Shift(bits int) Ball {
	if bits == 0 {
		return a
	}
	if w := a.wide; w != nil {
		return Ball{wide: newWide().round(&w.re, &w.im, w.exponent+bits, w.radius.shift(bits), w.precision)}
	}
	shifted := Ball{re: a.re.shift(bits), im: a.im.shift(bits), radius: math.Ldexp(a.radius, bits) + underflow}
	if !(shifted.abs() <= math.MaxFloat64) {
		return Ball{radius: math.Inf(1)}
	}
	return shifted
}

// Real encloses the real part.
func (a Ball) Real() Ball {
	if w := a.wide; w != nil {
		return w.with(&w.re, zero, w.radius)
	}
	return Ball{re: a.re, radius: a.radius}
}

// Imag encloses the imaginary part.
func (a Ball) Imag() Ball {
	if w := a.wide; w != nil {
		return w.with(&w.im, zero, w.radius)
	}
	return Ball{re: a.im, radius: a.radius}
}

// Centre is the centre of a, as an exact ball.
func (a Ball) Centre() Ball {
	if w := a.wide; w != nil {
		return w.with(&w.re, &w.im, size{})
	}
	return Ball{re: a.re, im: a.im}
}

// Hull encloses a, b and the segment between them.
func (a Ball) Hull(b Ball) Ball {
	return a.Add(b).Shift(-1).widen(a.Sub(b).upper().shift(-1))
}

// BigFloat is the real part of the centre.
func (a Ball) BigFloat() *big.Float {
	w := a.widened()
	re := new(big.Float).SetPrec(uint(w.precision + 1)).SetInt(&w.re)
	return re.SetMantExp(re, w.exponent)
}

func (a Ball) widen(by size) Ball {
	if w := a.wide; w != nil {
		return w.with(&w.re, &w.im, w.radius.add(by))
	}
	a.radius = (a.radius + by.float64()) * roundUp
	return a
}
