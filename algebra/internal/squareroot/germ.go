package squareroot

import (
	"context"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/work"
)

// germ is the curve around a place at which traced pieces end.
type germ struct {
	place
	stop *stop
	// halves are the pieces on its left and on its right, or nil.
	halves [2]*piece
	// order is that of the first term that is not constant. It is negative at a pole.
	order int
	// terms run from τ^min(order, 0) to τ^(2·order), or are the first alone at a pole.
	terms []position
	point *point
	// Once measured, no term of τⁱ exceeds 2^(bound − i·radius), and no other root of the basis
	// has |τ| ≤ 2^radius.
	measured      bool
	radius, bound int
}

func (g *germ) term(power int) position { return g.terms[power-min(g.order, 0)] }
func (g *germ) image() position         { return g.term(0) }
func (g *germ) tangent() position       { return g.term(g.order) }

// drawn counts the halves that no other piece has drawn.
func (g *germ) drawn() (count int) {
	for _, half := range g.halves {
		if half != nil && !half.repeats {
			count++
		}
	}
	return count
}

// findGerms gives each piece those at its ends. Neighbours share one if the root goes on analytically.
func (m *member) findGerms(ctx context.Context, pieces []*piece) (germs []*germ, ok bool) {
	for _, p := range pieces {
		work.Check(ctx)
		for end, s := range []*stop{p.from, p.to} {
			if s == nil {
				continue
			}
			at := place{t: s.t, stretch: 1, side: 1, radicandOrder: s.orders[ofRadicand], wOrder: s.orders[ofW], sheet: p.sheet}
			if at.radicandOrder%2 == 1 {
				at.stretch, at.side = 2, 1-2*end
			} else if end == 1 && at.rootOrder()%2 == 1 {
				at.sheet = -p.sheet
			}
			if last := len(germs) - 1; last < 0 || germs[last].stop != s || germs[last].sheet != at.sheet {
				g := &germ{place: at, stop: s}
				if germs = append(germs, g); !m.expand(ctx, g) {
					return nil, false
				}
			}
			p.ends[end] = germs[len(germs)-1]
			p.ends[end].halves[1-end] = p
		}
	}
	return germs, true
}

// expand finds the order and the first terms.
func (m *member) expand(ctx context.Context, g *germ) bool {
	if g.order = 1; g.stop.isPlain() {
		if g.terms = m.forms.expand(g.place, 0, 2); isNonZero(g.tangent()) {
			return true
		}
	}
	if !m.resolve(ctx, g.stop.knot) {
		return false
	}
	// On a real branch the two squares in the speed cannot cancel.
	squared, ok := m.headingOrder(g)
	if !ok {
		return false
	}
	g.order = (g.stop.orders[ofStall]-2*g.wOrder+1)*g.stretch + squared/2 - g.rootOrder()
	g.terms = m.forms.expand(g.place, min(g.order, 0), max(g.order, 2*g.order))
	return isNonZero(g.tangent())
}

// headingOrder is that of |heading|² in τ.
func (m *member) headingOrder(g *germ) (int, bool) {
	order, ok := m.forms.order(m.forms.speed, g.place, g.stop.orders[ofSpeed])
	return order + g.stop.orders[ofSlack]*g.stretch, ok
}

func isNonZero(p position) bool { return p[0].NonZero() || p[1].NonZero() }

// measure finds Cauchy's bound for the terms of a germ.
func (f *forms) measure(g *germ) bool {
	for reach := g.stop.clear; !g.measured && g.t.Blur() < reach-2; reach -= 4 {
		// A quotient by a power of τ is a mean of that derivative over the disc.
		disc := g.t.Within(reach)
		w, radicand := f.w.Taylor(disc, g.wOrder+1)[g.wOrder], f.radicand.Taylor(disc, g.radicandOrder+1)[g.radicandOrder]
		if w.Accuracy() < 1 || radicand.Accuracy() < 1 {
			continue
		}
		g.measured, g.radius, g.bound = true, reach>>(g.stretch-1), -1<<30
		root := f.radicand.At(disc).Exponent()>>1 + 1
		for _, s := range f.xy {
			g.bound = max(g.bound, s.Plain.At(disc).Exponent(), s.Root.At(disc).Exponent()+root)
		}
		g.bound += 1 - w.Floor() - g.wOrder*g.stretch*g.radius
	}
	return g.measured
}

// remainder bounds, as a logarithm, the factor of τ^power in all terms from that one on,
// wherever |τ| is below half the radius.
func (g *germ) remainder(power int) int { return g.bound + 1 - power*g.radius }

// ruled returns an exponent of |τ| up to which a first term of this floor outweighs the rest
// four times, and its derivative outweighs theirs.
func (g *germ) ruled(floor int) int { return min(floor-g.remainder(g.order+1)-2, g.radius-1) }

// holds reports whether all of a ball of t has |τ| below 2^radius.
func (g *germ) holds(t ball.Ball, radius int) bool { return t.Sub(g.t).Exponent() <= radius*g.stretch }
