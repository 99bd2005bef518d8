package ball

import "math"

// Rounding to nearest errs by 2^-53 at most, so one of these factors turns the
// result of a short chain of float64 operations into a bound.
const (
	roundUp   = 1 + 0x1p-48
	roundDown = 1 - 0x1p-48
)

// size is the non-negative number fraction·2^exponent, used for bounds that
// may leave the range of a float64. The fraction is 0, +Inf or in [½, 1).
// Arithmetic rounds up unless it says otherwise.
type size struct {
	fraction float64
	exponent int
}

var unbounded = size{fraction: math.Inf(1)}

// newSize takes a negative x for 0, and NaN, which an overflow leaves, for infinity.
func newSize(x float64, exponent int) size {
	if x >= 0x1p-1022 && x <= math.MaxFloat64 {
		const mantissa, half = 1<<52 - 1, 1022
		bits := math.Float64bits(x)
		return size{math.Float64frombits(bits&mantissa | half<<52), exponent + int(bits>>52) - half}
	}
	if x <= 0 {
		return size{}
	}
	if !(x <= math.MaxFloat64) {
		return unbounded
	}
	fraction, shift := math.Frexp(x)
	return size{fraction, exponent + shift}
}

func (s size) finite() bool { return s.fraction < 1 }

func (s size) less(t size) bool {
	if s.fraction == 0 || t.fraction == 0 || !s.finite() || !t.finite() || s.exponent == t.exponent {
		return s.fraction < t.fraction
	}
	return s.exponent < t.exponent
}

func (s size) add(t size) size {
	if s.less(t) {
		s, t = t, s
	}
	return newSize((s.fraction+s.align(t))*roundUp, s.exponent)
}

// align bounds a t ≤ s from above, as a multiple of 2^s.exponent.
func (s size) align(t size) float64 {
	return t.fraction * math.Float64frombits(uint64(1023-min(max(s.exponent-t.exponent, 0), 100))<<52)
}

// subDown is a lower bound of max(s − t, 0).
func (s size) subDown(t size) size {
	if !t.less(s) || !s.finite() {
		return size{}
	}
	return newSize((s.fraction*roundDown-s.align(t))*roundDown, s.exponent)
}

func (s size) mul(t size) size {
	return newSize(s.fraction*t.fraction*roundUp, s.exponent+t.exponent)
}

func (s size) quo(t size) size {
	return newSize(s.fraction/t.fraction*roundUp, s.exponent-t.exponent)
}

func (s size) times(factor float64) size { return newSize(s.fraction*factor*roundUp, s.exponent) }

func (s size) shift(bits int) size { return newSize(s.fraction, s.exponent+bits) }

func (s size) sqrt() size {
	return newSize(math.Sqrt(math.Ldexp(s.fraction, s.exponent&1))*roundUp, s.exponent>>1)
}

func (s size) float64() float64 { return math.Ldexp(s.fraction, s.exponent) + underflow }

// scaled is the complex number value·2^exponent, to about 53 bits.
type scaled struct {
	value    complex128
	exponent int
}

func (z scaled) abs(rounding float64) size {
	return newSize(hypot(real(z.value), imag(z.value))*rounding, z.exponent)
}

// complex128 may overflow or underflow.
func (z scaled) complex128() complex128 {
	if z.exponent == 0 {
		return z.value
	}
	return complex(math.Ldexp(real(z.value), z.exponent), math.Ldexp(imag(z.value), z.exponent))
}

func hypot(x, y float64) float64 {
	if y == 0 {
		return math.Abs(x)
	}
	if square := x*x + y*y; square > 0x1p-900 && square < 0x1p900 {
		return math.Sqrt(square)
	}
	return math.Hypot(x, y)
}
