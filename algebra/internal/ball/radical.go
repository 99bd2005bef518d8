package ball

import (
	"math"
	"math/cmplx"
)

// I is exactly the imaginary unit.
func (p Precision) I() Ball { return p.scaled(scaled{value: 1i}) }

// Unity encloses e^(2πi/n), for n up to a million.
func (p Precision) Unity(n int) Ball {
	return p.Float(1).rootNear(scaled{value: cmplx.Rect(1, 2*math.Pi/float64(n))}, n, p)
}

// Root encloses one n-th root of each number in a. It is unbounded if a is near 0.
func (a Ball) Root(n int, precision Precision) Ball {
	centre := a.centre()
	whole, fraction := math.Modf(float64(centre.exponent) / float64(n))
	guess := cmplx.Pow(centre.value, complex(1/float64(n), 0)) * complex(math.Exp2(fraction), 0)
	return a.rootNear(scaled{guess, int(whole)}, n, precision)
}

// rootNear improves a guess z by Newton's method. If a = zⁿ(1 + ε) with |ε| ≤ ½, the
// binomial series puts a root within 2|εz|/n of z.
func (a Ball) rootNear(guess scaled, n int, precision Precision) Ball {
	if !a.NonZero() {
		return Ball{radius: math.Inf(1)}
	}
	z, share := precision.scaled(guess), precision.Float(float64(n)).Inverse()
	for known := 30; ; known *= 2 {
		excess := a.Quo(z.Pow(n)).Sub(precision.Float(1))
		step := excess.Mul(z).Mul(share)
		if !excess.upper().less(newSize(0.5, 0)) {
			return Ball{radius: math.Inf(1)}
		}
		if known >= int(precision) {
			return z.widen(step.upper().shift(1))
		}
		z = z.Add(step).Centre()
	}
}

// Pow encloses aⁿ, for n ≥ 1.
func (a Ball) Pow(n int) Ball {
	if n == 1 {
		return a
	}
	half := a.Pow(n / 2)
	if half = half.Mul(half); n%2 == 1 {
		return half.Mul(a)
	}
	return half
}
