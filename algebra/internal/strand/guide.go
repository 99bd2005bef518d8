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

// newGuide runs Horner's rule on coefficients that include their binomial factors, and takes those out last.
func newGuide(f ball.Poly, from, to parameter, precision ball.Precision) guide {
	// A common factor keeps the powers in the range of doubles.
	bits := 1 - max(from.num.Exponent(), to.num.Exponent(), 1)
	timesLinear := func(p guide, first, last ball.Ball) {
		first, last = first.Shift(bits), last.Shift(bits)
		for j := len(p) - 1; j > 0; j-- {
			p[j] = p[j].MulAdd(first, p[j-1].Mul(last))
		}
		p[0] = p[0].Mul(first)
	}
	n := len(f) - 1
	sum, power := make(guide, n+1), make(guide, n+1)
	sum[0], power[0] = f[n], precision.Float(1)
	for k := 1; k <= n; k++ {
		timesLinear(sum[:k+1], from.num, to.num)
		timesLinear(power[:k+1], from.den, to.den)
		for j := range k + 1 {
			sum[j] = f[n-k].MulAdd(power[j], sum[j])
		}
	}
	share := precision.Float(1)
	for j := 1; j < n; j++ {
		share = share.Mul(precision.Float(float64(j))).Quo(precision.Float(float64(n - j + 1)))
		sum[j] = sum[j].Mul(share)
	}
	return sum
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

func isNoise(coefficients []ball.Ball) bool { return !slices.ContainsFunc(coefficients, ball.Ball.NonZero) }
