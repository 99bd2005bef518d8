package ball

import (
	"cmp"
	"math"
)

func (a Ball) centre() scaled {
	if a.wide != nil {
		return a.wide.centre
	}
	return scaled{value: complex(a.re.hi, a.im.hi)}
}

func (a Ball) spread() size {
	if a.wide != nil {
		return a.wide.radius
	}
	return newSize(a.radius, 0)
}

// upper and lower bound the absolute value over the ball.
func (a Ball) upper() size { return a.centre().abs(roundUp).add(a.spread()) }
func (a Ball) lower() size { return a.centre().abs(roundDown).subDown(a.spread()) }

// NonZero reports whether a certainly excludes 0.
func (a Ball) NonZero() bool {
	if a.wide != nil {
		return a.lower().fraction > 0
	}
	abs := a.abs()
	return abs*roundDown > a.radius && abs <= math.MaxFloat64
}

// NonReal reports whether a certainly misses the real axis.
func (a Ball) NonReal() bool { return a.Imag().NonZero() }

// roughReal is the real part to about 52 bits, with a radius that covers the ball.
func (a Ball) roughReal() (x, radius float64) {
	if w := a.wide; w != nil {
		return math.Ldexp(real(w.centre.value), w.centre.exponent), w.radius.add(w.abs.shift(-51)).float64()
	}
	return a.re.hi, a.radius
}

// Apart reports whether a and b are certainly disjoint.
func (a Ball) Apart(b Ball) bool {
	// Most pairs are far apart, and the leading bits show it.
	x, xRadius := a.roughReal()
	y, yRadius := b.roughReal()
	if gap := math.Abs(x - y); gap > 2*(xRadius+yRadius)+0x1p-49*math.Abs(x)+underflow && gap <= math.MaxFloat64 {
		return true
	}
	return a.Sub(b).NonZero()
}

// Sign is the certain sign of a real ball, or 0 if it may be zero.
func (a Ball) Sign() int {
	switch {
	case !a.NonZero():
		return 0
	case real(a.centre().value) > 0:
		return 1
	}
	return -1
}

// Cmp is the certain order of two real balls, or 0 if they may overlap.
func (a Ball) Cmp(b Ball) int { return a.Sub(b).Sign() }

// CmpCentres orders real balls by their centres, for sorting before Cmp confirms.
func (a Ball) CmpCentres(b Ball) int {
	x, _ := a.roughReal()
	y, _ := b.roughReal()
	if gap := math.Abs(x - y); gap > 0x1p-49*math.Abs(x)+underflow && gap <= math.MaxFloat64 {
		return cmp.Compare(x, y)
	}
	return cmp.Compare(real(a.Centre().Sub(b.Centre()).centre().value), 0)
}

// Exponent is the least e that is known to satisfy |a| < 2^e, within ±2^30.
func (a Ball) Exponent() int { return a.upper().log2() }

// Accuracy is about −log₂ of the relative radius, and never more.
func (a Ball) Accuracy() int {
	if !a.NonZero() {
		return 0
	}
	return a.lower().log2() - 1 - a.spread().log2()
}

func (s size) log2() int {
	switch {
	case s.fraction == 0:
		return -1 << 30
	case !s.finite():
		return 1<<30 - 1
	}
	return s.exponent
}
