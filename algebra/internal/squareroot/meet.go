package squareroot

import "famcrit/algebra/internal/ball"

// This file proves that two germs start at one point. Complex branches that nearly meet do meet,
// which is seen from the degree of their difference on the boundary of a small region. Where they
// meet, both t are roots of the basis. There are no such roots nearby but the stops themselves.

// mayTouch reports whether two germs may have one tangent.
func mayTouch(p, q *germ) bool { return !p.tangent().cross(q.tangent()).NonZero() }

// cross is the proof for different tangents. In coordinates along these, the difference of the
// germs is (τᵐ, −υⁿ) and an error, which must be below s where the larger of the two has size s.
func (f *forms) cross(p, q *germ) bool {
	if !f.measure(p) || !f.measure(q) {
		return false
	}
	skew := 1 + max(p.tangent().exponent(), q.tangent().exponent()) - p.tangent().cross(q.tangent()).Floor()
	s := skew + p.image().sub(q.image()).exponent() + 2
	for _, g := range []*germ{p, q} {
		if s > g.order*min(g.radius-1, -skew-g.remainder(g.order+1)-2) {
			return false
		}
	}
	return true
}

// bendGap encloses the difference between the terms in ξ² of η, where ξ runs along the tangent of p
// and η across it, as if q had that tangent too. The germs are smooth and not stretched by a cover.
func bendGap(p, q *germ) (gap, slope, pace ball.Ball) {
	a := p.tangent()
	unit := a.dot(a).Inverse()
	pace = a.dot(q.tangent()).Mul(unit)
	across := func(term position) ball.Ball { return a.cross(term).Mul(unit) }
	return across(p.term(2)).Sub(across(q.term(2)).Quo(pace.Mul(pace))), across(q.tangent()).Quo(pace), pace
}

// mayBeTacnode reports whether touch applies.
func mayBeTacnode(p, q *germ) bool {
	if p.order != 1 || q.order != 1 {
		return false
	}
	gap, _, _ := bendGap(p, q)
	return gap.NonZero()
}

// touch is the proof for smooth germs of different curvature. It finds two meetings, and so
// proves them tangent too. With both at unit pace along ξ, their difference is (τ − υ, gap·τ²) and
// an error. Let K bound their remainders, β = min(|gap|, 1), η = β/16K and s = ηβ/64K. On the
// boundary of |τ| ≤ s, |τ − υ| ≤ ηs, the error is then the smaller if the slope is below βs/8
// and the images are within ηβs²/8.
func (f *forms) touch(p, q *germ) bool {
	if !f.measure(p) || !f.measure(q) {
		return false
	}
	gap, slope, pace := bendGap(p, q)
	skew, slow := 1-p.tangent().floor(), min(pace.Floor(), 0)
	k := max(skew+p.remainder(3), skew+q.remainder(3)-3*slow, 2-p.radius, 2-q.radius-slow)
	beta := min(gap.Floor(), 0)
	eta := beta - 4 - k
	s := eta + beta - 6 - k
	return slope.Exponent() <= beta+s-3 && skew+p.image().sub(q.image()).exponent() <= eta+beta+2*s-3
}
