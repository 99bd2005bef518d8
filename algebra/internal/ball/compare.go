package ball

import "math"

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

// Apart reports whether a and b are certainly disjoint.
func (a Ball) Apart(b Ball) bool {
	if a.wide == nil && b.wide == nil {
		// Most pairs are far apart, and the leading parts show it.
		gap := math.Abs(a.re.hi - b.re.hi)
		if gap > 2*(a.radius+b.radius)+0x1p-50*math.Abs(a.re.hi)+underflow && gap <= math.MaxFloat64 {
			return true
		}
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
	if a.wide != nil || b.wide != nil {
		return a.widened().re.Cmp(b.widened().re)
	}
	switch difference := a.re.add(b.re.neg()).hi; {
	case difference < 0:
		return -1
	case difference > 0:
		return 1
	}
	return 0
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
