package ball

import (
	"context"
	"math"
	"math/cmplx"

	"famcrit/algebra/internal/work"
)

// This file only finds approximations, by the Ehrlich–Aberth iteration: Newton's
// step N for each root, corrected to N/(1 − Σ N/(z − zⱼ)) so that the
// approximations repel each other. Nothing here needs to be right for the
// result of Solver.Roots to be.

// startingPoints spreads points on circles whose radii are the slopes of the
// Newton polygon of p, as Bini proposed.
func startingPoints(p Poly) []scaled {
	heights := make([]float64, len(p))
	var hull []int
	for i, c := range p {
		bound := c.upper()
		heights[i] = float64(bound.log2())
		if bound.fraction > 0 && bound.finite() {
			heights[i] += math.Log2(bound.fraction)
		}
		for len(hull) >= 2 {
			a, b := hull[len(hull)-2], hull[len(hull)-1]
			if (heights[b]-heights[a])*float64(i-a) > (heights[i]-heights[a])*float64(b-a) {
				break
			}
			hull = hull[:len(hull)-1]
		}
		hull = append(hull, i)
	}
	var points []scaled
	for k := 1; k < len(hull); k++ {
		count := hull[k] - hull[k-1]
		exponent, fraction := math.Modf((heights[hull[k-1]] - heights[hull[k]]) / float64(count))
		for j := range count {
			angle := 2*math.Pi*float64(j)/float64(count) + 0.7*float64(k)
			points = append(points, scaled{cmplx.Rect(math.Exp2(fraction), angle), int(exponent)})
		}
	}
	return points
}

func norm1(z complex128) float64 { return math.Abs(real(z)) + math.Abs(imag(z)) }

func reciprocal(z complex128) complex128 {
	factor := 1 / (real(z)*real(z) + imag(z)*imag(z))
	return complex(real(z)*factor, -imag(z)*factor)
}

// roughRoots improves the points in float64, where its range allows.
func roughRoots(ctx context.Context, p Poly, points []scaled) {
	n := len(points)
	roots := make([]complex128, n)
	for i, z := range points {
		if z.exponent < -200 || z.exponent > 200 {
			return
		}
		roots[i] = z.complex128()
	}
	forward, backward := make([]float64, n+1), make([]float64, n+1)
	for i, c := range p {
		forward[i] = real(c.centre().complex128())
		backward[n-i] = forward[i]
	}
	aberth(ctx, roots, func(z complex128) (complex128, bool) {
		if norm1(z) <= 1.2 {
			return roughLogDerivative(forward, z)
		}
		w := reciprocal(z)
		logDerivative, lost := roughLogDerivative(backward, w)
		return w * (complex(float64(n), 0) - w*logDerivative), lost
	})
	for i, z := range roots {
		points[i] = scaled{value: z}
	}
}

// aberth iterates in float64, given p′/p and whether p is lost in rounding.
func aberth(ctx context.Context, roots []complex128, evaluate func(z complex128) (complex128, bool)) {
	settled := make([]bool, len(roots))
	for round, moving := 0, true; moving && round < 60; round++ {
		moving = false
		for i, z := range roots {
			if settled[i] {
				continue
			}
			if i%64 == 0 {
				work.Check(ctx)
			}
			logDerivative, lost := evaluate(z)
			for j, other := range roots {
				if j != i {
					logDerivative -= reciprocal(z - other)
				}
			}
			step := reciprocal(logDerivative)
			if settled[i] = lost || !(norm1(step) < 0x1p300); !settled[i] {
				roots[i], settled[i], moving = z-step, norm1(step) < 0x1p-50*norm1(z), true
			}
		}
	}
}

// roughLogDerivative returns p′(z)/p(z), and whether p(z) is lost in rounding.
func roughLogDerivative(p []float64, z complex128) (complex128, bool) {
	var value, slope complex128
	noise, abs := 0.0, hypot(real(z), imag(z))
	for i := len(p) - 1; i >= 0; i-- {
		slope = slope*z + value
		value = value*z + complex(p[i], 0)
		noise = noise*abs + math.Abs(p[i])
	}
	return slope / value, norm1(value) <= 0x1p-51*noise
}

// newtonStep encloses p(z)/p′(z), and reports whether p(z) may be zero.
func newtonStep(p, reversed Poly, z Ball) (Ball, bool) {
	if z.wide != nil {
		value, slope := z.wide.horner(p, true)
		return value.Quo(slope), !value.NonZero()
	}
	degree := len(p) - 1
	// Powers of a large z would overflow a narrow ball.
	large := z.abs() > 2
	at := z
	if large {
		p, at = reversed, z.Inverse()
	}
	value, slope := p[degree].Mul(at).Add(p[degree-1]), p[degree]
	for i := degree - 2; i >= 0; i-- {
		slope = slope.Mul(at).Add(value)
		value = value.Mul(at).Add(p[i])
	}
	if large {
		slope = value.Mul(Fast.Float(float64(degree))).Sub(at.Mul(slope)).Mul(at)
	}
	return value.Quo(slope), !value.NonZero()
}

// polish iterates at full precision. For each approximation it returns a bound
// of |p/p′| there.
func polish(ctx context.Context, p Poly, roots []Ball, precision Precision) []size {
	steps, settled := make([]size, len(roots)), make([]bool, len(roots))
	reversed := p.Reversed()
	rough := make([]complex128, len(roots))
	for i, z := range roots {
		rough[i] = z.centre().complex128()
	}
	// A multiple root gains only a bit or so each round.
	rounds := 30 + int(precision)/2
	for round, moving := 0, true; moving; round++ {
		moving = false
		for i, z := range roots {
			if settled[i] {
				continue
			}
			work.Check(ctx)
			step, lost := newtonStep(p, reversed, z)
			steps[i], settled[i] = step.upper(), true
			if lost || round == rounds || !step.spread().finite() {
				continue
			}
			repulsion := repulsion(step.centre(), roots, rough, i)
			correction := repulsion / (1 - repulsion)
			if norm1(correction) < 0x1p100 {
				step = step.Add(step.Mul(Fast.scaled(scaled{value: correction})))
			}
			roots[i], settled[i], moving = z.Sub(step).Centre(), false, true
			rough[i] = roots[i].centre().complex128()
		}
	}
	return steps
}

// repulsion is Σ step/(roots[i] − roots[j]) over the other approximations.
func repulsion(step scaled, roots []Ball, rough []complex128, i int) (sum complex128) {
	z := rough[i]
	var far complex128
	for j, other := range rough {
		if size := norm1(z - other); size > 0x1p-20*norm1(z) && size > 0x1p-400 && size < 0x1p400 {
			far += reciprocal(z - other)
		} else if j != i {
			gap := roots[i].Sub(roots[j]).centre()
			sum += scaled{step.value * reciprocal(gap.value), step.exponent - gap.exponent}.complex128()
		}
	}
	return sum + scaled{step.value * far, step.exponent}.complex128()
}
