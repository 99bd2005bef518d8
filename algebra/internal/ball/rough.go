package ball

import "math"

// Rough is the real part of the centre times 2^bits, to about 52 bits. It may overflow.
func (a Ball) Rough(bits int) float64 {
	centre := a.centre()
	return math.Ldexp(real(centre.value), centre.exponent+bits)
}

// Blur is the Exponent of the radius.
func (a Ball) Blur() int { return a.spread().log2() }
