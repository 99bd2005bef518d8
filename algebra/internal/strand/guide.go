package strand

import (
	"slices"

	"famcrit/algebra/internal/ball"
)

// parameter is t = num/den, with den ≥ 0. The mean of two lies between them, even if one is infinite.
type parameter struct{ num, den ball.Ball }

// toward goes a share 2^-bits of the way to q.
func (p parameter) toward(q parameter, bits int) parameter {
	return parameter{p.num.Add(q.num.Sub(p.num).Shift(-bits)), p.den.Add(q.den.Sub(p.den).Shift(-bits))}
}

// guide holds the Bézier coefficients of a polynomial over a piece. By Descartes' rule
// their signs change at least once for each root on the piece, or close beside it.
type guide []ball.Ball

// newGuide takes a piece of which one end has the denominator 1, and the other no more.
func newGuide(f ball.Poly, from, to parameter, precision ball.Precision) guide {
	if from.den.Rough(0) < to.den.Rough(0) {
		return guide(ball.Poly(newGuide(f, to, from, precision)).Reversed())
	}
	// With r from 0 to ∞, t is from + step·r/(1 + den·r).
	n, step := len(f)-1, to.num.Sub(from.num.Mul(to.den))
	g, power := guide(f.Taylor(from.num, n+1)), precision.Float(1)
	for j := range g {
		g[j], power = g[j].Mul(power), power.Mul(step)
	}
	for k := n; k > 0; k-- {
		for j := 1; j <= k; j++ {
			g[j] = g[j-1].MulAdd(to.den, g[j])
		}
	}
	// These are the Bézier coefficients times binomials.
	share := precision.Float(1)
	for j := 1; j < n; j++ {
		share = share.Mul(precision.Float(float64(j)).Quo(precision.Float(float64(n - j + 1))))
		g[j] = g[j].Mul(share)
	}
	return g
}

// halves subdivides in the middle (de Casteljau).
func (g guide) halves() (left, right guide) {
	n := len(g)
	left, right = make(guide, n), slices.Clone(g)
	for level := range n {
		left[level] = right[0].Shift(-level)
		for i := range n - 1 - level {
			right[i] = right[i].Add(right[i+1])
		}
		right[n-1-level] = right[n-1-level].Shift(-level)
	}
	return left, right
}

// isPlain reports whether the signs change at most once. A coefficient that may be
// zero has no sign, so the roots at the ends of a strand do not count.
func (g guide) isPlain() bool {
	changes, last := -1, 0
	for _, c := range g {
		if sign := c.Sign(); sign != 0 && sign != last {
			changes, last = changes+1, sign
		}
	}
	return changes <= 1
}

func isNoise(coefficients []ball.Ball) bool {
	return !slices.ContainsFunc(coefficients, ball.Ball.NonZero)
}
