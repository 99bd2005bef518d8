package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
)

// stop is a real place on the line of t. The place t = ∞ is a stop at each end.
type stop struct {
	*place
	// continues says that the member runs from here to the next stop.
	continues bool
}

// lineUp returns the real places in ascending order, and says which places and
// which gaps between them belong to the member.
func (m *member) lineUp(ctx context.Context, places []*place) ([]stop, bool) {
	stops := []stop{{place: places[0]}}
	for _, p := range places {
		p.onCurve = m.family.arc == nil
		if p.real && !p.atInfinity {
			stops = append(stops, stop{place: p})
		}
	}
	if !sortCertainly(stops[1:], stop.value) {
		return nil, false
	}
	stops = append(stops, stop{place: places[0]})
	for i := range stops[1:] {
		inside, ok := m.between(stops[i].place, stops[i+1].place)
		if ok {
			stops[i].continues, ok = m.covers(ctx, inside)
		}
		if !ok {
			return nil, false
		}
		if stops[i].continues {
			stops[i].onCurve, stops[i+1].onCurve = true, true
		}
	}
	return stops, true
}

func (s stop) value() ball.Ball { return s.t }

// sortCertainly sorts by real balls, and reports whether their order is certain.
func sortCertainly[T any](items []T, key func(T) ball.Ball) bool {
	slices.SortFunc(items, func(a, b T) int { return key(a).CmpCentres(key(b)) })
	for i := 1; i < len(items); i++ {
		if key(items[i-1]).Cmp(key(items[i])) >= 0 {
			return false
		}
	}
	return true
}

// between returns an exact t between two real places, of which one may be infinite.
func (m *member) between(low, high *place) (ball.Ball, bool) {
	switch {
	case low.atInfinity:
		return m.beyond(high.t, -1)
	case high.atInfinity:
		return m.beyond(low.t, 1)
	}
	return m.part(low.t, high.t, 0.5)
}

// part returns an exact number at a fraction of the way between two others.
func (m *member) part(from, to ball.Ball, fraction float64) (ball.Ball, bool) {
	inside := from.Add(to.Sub(from).Mul(m.precision.Float(fraction))).Centre()
	return inside, from.Cmp(inside)*inside.Cmp(to) > 0
}

// beyond returns an exact number on one side of another, at about twice its size.
func (m *member) beyond(from ball.Ball, side int) (ball.Ball, bool) {
	const farthest = 1 << 28
	step := m.precision.Float(float64(side)).Shift(min(max(from.Exponent(), 0), farthest))
	outside := from.Add(step).Centre()
	return outside, outside.Cmp(from) == side
}

// covers reports whether the member reaches the value τ of its proper parameter.
func (m *member) covers(ctx context.Context, tau ball.Ball) (covered, ok bool) {
	if !m.folded() {
		return m.inRange(tau)
	}
	inner := substitute(ctx, m.at, m.precision, m.special.Index, m.special.InnerNum, m.special.InnerDen)
	preimages, ok := new(ball.Solver).Roots(ctx, inner[0].AddMul(tau.Neg(), inner[1]), m.precision)
	for _, t := range preimages {
		if t.Real {
			inside, certain := m.inRange(t.Disc)
			covered, ok = covered || inside, ok && certain && t.Count == 1
		}
	}
	return covered, ok
}

func (m *member) inRange(t ball.Ball) (inside, ok bool) {
	above, below := 1, 1
	if arc := m.family.arc; arc != nil {
		if arc.Min != nil {
			above = t.Cmp(m.precision.Rat(arc.Min))
		}
		if arc.Max != nil {
			below = m.precision.Rat(arc.Max).Cmp(t)
		}
	}
	return above > 0 && below > 0, above != 0 && below != 0
}
