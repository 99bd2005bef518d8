package ball

import (
	"math"
	"math/big"
)

// wide is a disc whose centre has any precision. It is immutable.
type wide struct {
	re, im    *big.Float
	radius    size
	precision uint
	// centre approximates re + i·im, for bounds.
	centre scaled
}

var zero = new(big.Float)

// rounded makes a ball whose radius also covers a few roundings at the given scale.
func rounded(precision uint, re, im *big.Float, radius, scale size) Ball {
	return exactly(precision, re, im, radius.add(scale.shift(3-int(precision))))
}

func exactly(precision uint, re, im *big.Float, radius size) Ball {
	if !radius.finite() {
		re, im = zero, zero
	}
	return Ball{wide: &wide{re, im, radius, precision, scaledOf(re, im)}}
}

func (a pair) float() *big.Float {
	// Enough bits for an exact sum, however far apart the two parts are.
	sum := new(big.Float).SetPrec(2200).SetFloat64(a.hi)
	sum.Add(sum, big.NewFloat(a.lo))
	return sum.SetPrec(max(sum.MinPrec(), 1))
}

// widened converts a narrow ball without loss.
func (a Ball) widened() *wide {
	if a.wide != nil {
		return a.wide
	}
	if !(math.Abs(a.re.hi)+math.Abs(a.re.lo)+math.Abs(a.im.hi)+math.Abs(a.im.lo) <= math.MaxFloat64) {
		return exactly(uint(Fast), zero, zero, unbounded).wide
	}
	return exactly(uint(Fast), a.re.float(), a.im.float(), newSize(a.radius, 0)).wide
}

func newFloat(precision uint) *big.Float { return new(big.Float).SetPrec(precision) }

func (a *wide) add(b *wide) Ball {
	precision := max(a.precision, b.precision)
	im := zero
	if a.im.Sign() != 0 || b.im.Sign() != 0 {
		im = newFloat(precision).Add(a.im, b.im)
	}
	scale := a.centre.abs(roundUp).add(b.centre.abs(roundUp))
	return rounded(precision, newFloat(precision).Add(a.re, b.re), im, a.radius.add(b.radius), scale)
}

func (a *wide) mul(b *wide) Ball {
	precision := max(a.precision, b.precision)
	re, im := newFloat(precision).Mul(a.re, b.re), zero
	if a.im.Sign() != 0 || b.im.Sign() != 0 {
		term := newFloat(precision)
		re.Sub(re, term.Mul(a.im, b.im))
		im = newFloat(precision).Mul(a.re, b.im)
		im.Add(im, term.Mul(a.im, b.re))
	}
	absA, absB := a.centre.abs(roundUp), b.centre.abs(roundUp)
	radius := a.radius.mul(absB.add(b.radius)).add(absA.mul(b.radius))
	return rounded(precision, re, im, radius, absA.mul(absB))
}

func (a *wide) inverse() Ball {
	abs := a.centre.abs(roundDown)
	gap := abs.subDown(a.radius)
	if gap.fraction == 0 {
		return exactly(a.precision, zero, zero, unbounded)
	}
	norm := newFloat(a.precision).Mul(a.re, a.re)
	norm.Add(norm, newFloat(a.precision).Mul(a.im, a.im))
	re, im := newFloat(a.precision).Quo(a.re, norm), newFloat(a.precision).Quo(a.im, norm)
	return rounded(a.precision, re, im.Neg(im), a.radius.quo(abs).quo(gap), newSize(1, 0).quo(abs))
}
