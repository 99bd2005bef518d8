package squareroot

import (
	"context"

	"famcrit/algebra/internal/ball"
)

// This file is for a curve that reaches its points several times.

// preimage is a complex v with a sheet.
type preimage struct {
	ball.Cluster
	sheet int
}

// fibre returns all preimages of the point at a real t that is no stop. Exact algebra
// has counted those of both points over t, so when balls leave no more, these are they.
func (m *member) fibre(ctx context.Context, t ball.Ball, sheet int) (fibre []preimage, ok bool) {
	others := make(ball.Poly, len(m.forms.always))
	for i, c := range m.forms.always {
		others[i] = c.At(t)
	}
	roots, ok := new(ball.Solver).Roots(ctx, others, m.precision)
	count := 0
	for _, s := range roots {
		ok = ok && s.Count == 1
		for _, other := range m.sheets() {
			image := m.forms.image(s.Disc, other)
			for _, own := range m.sheets() {
				if image.mayMeet(m.forms.image(t, own)) {
					if count++; own == sheet {
						fibre = append(fibre, preimage{s, other})
					}
				}
			}
		}
	}
	if !ok || count != m.overlaps.shared {
		// The choice of t may be unlucky.
		return nil, m.turnAgain()
	}
	return fibre, true
}

// dropRepeats marks the pieces whose points are also reached at a lower t. That can change only
// where some preimage passes an end, a fold or t = ∞, and so is the same along a piece.
func (m *member) dropRepeats(ctx context.Context, pieces []*piece) bool {
	cut := m.turn.value(ctx, nil, m.precision)
	for _, p := range pieces {
		fibre, ok := m.fibre(ctx, p.sample, p.sheet)
		if !ok {
			return false
		}
		for _, q := range fibre {
			if !q.Real || !q.Disc.Apart(p.sample) {
				continue
			}
			traced := m.isTraced(q.Disc)
			sheet := m.forms.sign.At(q.Disc).Sign()
			earlier := q.Disc.Cmp(cut) * p.sample.Cmp(q.Disc) * p.sample.Cmp(cut)
			if traced == 0 || traced > 0 && (sheet == 0 || earlier == 0) {
				return false
			}
			p.repeats = p.repeats || traced > 0 && sheet == q.sheet && earlier > 0
		}
	}
	return true
}

// covers counts, for each of some germs with about one image, how often it runs over the branch of
// the first. It is 0 for another branch.
//
// Near its place a germ leaves its image steadily. So the preimages that it holds of a point near
// enough stay in it as that point moves to the image. Two different branches share no such point,
// since its t would be a root of the basis.
func (m *member) covers(ctx context.Context, p *germ, germs []*germ) (counts []int, ok bool) {
	if !m.forms.measure(p) {
		return nil, false
	}
	near, radii := 1<<30, make([]int, len(germs))
	for i, q := range germs {
		if !m.forms.measure(q) {
			return nil, false
		}
		radii[i] = q.ruled(q.tangent().floor())
		near = min(near, q.tangent().floor()+q.order*(radii[i]-4)-2)
	}
	step := min(p.ruled(p.tangent().floor())-1, (near-p.tangent().exponent()-1)/p.order-1) * p.stretch
	side := 1
	if p.halves[1] == nil {
		side = 0
	}
	t := p.t.Add(m.precision.Float(float64(2*side - 1)).Shift(step)).Centre()
	if p.t.Blur() > step-4 || t.Sub(p.t).Exponent() > step+1 || !t.Apart(p.t) {
		return nil, false
	}
	fibre, ok := m.fibre(ctx, t, p.halves[side].sheet)
	counts = make([]int, len(germs))
	for i, q := range germs {
		ok = ok && p.image().sub(q.image()).exponent() <= near
		for _, s := range fibre {
			if s.Disc.Apart(q.t.Within((radii[i] - 2) * q.stretch)) {
				continue
			}
			sheet := m.forms.sheetAt(q, s)
			if ok = ok && q.holds(s.Disc, radii[i]) && sheet != 0; sheet > 0 {
				counts[i]++
			}
		}
	}
	return counts, ok
}

// sheetAt is 1 if a preimage near a germ is on it, −1 if it is on the other sheet, and 0 if that is not certain.
func (f *forms) sheetAt(g *germ, s preimage) int {
	if g.stretch == 2 {
		return 1
	}
	ratio := times(g.sheet, f.root(s.Disc, s.sheet))
	for range g.rootOrder() {
		ratio = ratio.Quo(s.Disc.Sub(g.t))
	}
	return ratio.Real().Sign()
}
