package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
)

// This file proves that roots coincide without arithmetic in Q(α), whose degree
// may be in the hundreds. A discriminant or resultant that vanishes at α proves
// one collision. Balls show where it can be, and geometry shows that one
// collision forces the others. If that fails, the caller computes in Q(α).

// suspect is a pair of roots that balls have not separated.
type suspect struct {
	*place
	factors [2]int
	// double is the polynomial, if both roots are from one factor.
	double ball.Poly
}

// proveCollisions reports whether each suspect is proved to be a single place,
// and completes its label if so.
func (m *member) proveCollisions(ctx context.Context, suspects []suspect, places []*place) bool {
	if m.sorted || m.at.Minpoly().Degree() <= cheapFieldDegree {
		return false
	}
	proved := 0
	for _, pair := range m.family.collidedOver(ctx, m.field) {
		var own []*place
		for _, s := range suspects {
			if s.factors == pair {
				own = append(own, s.place)
			}
		}
		if len(own) > 0 && !m.collideAtAnchor(pair) && m.standOrFallTogether(own, places) {
			proved += len(own)
		}
	}
	if proved < len(suspects) {
		return false
	}
	for _, s := range suspects {
		if s.double != nil {
			s.t = ball.DoubleRoot(s.double, s.t)
			m.locate(s.place)
		}
	}
	for _, s := range suspects {
		switch {
		case s.pole > 0 || m.forms.smooth(s.place):
			s.ramification = 0
		case s.conductor == 2 && len(companions(s.place, places)) == 0:
			// Alone at a singular point, with δ = 1: an ordinary cusp.
			s.ramification = 1
		default:
			return false
		}
	}
	return true
}

// collideAtAnchor reports whether the collision of two factors is already
// explained, in which case it says nothing about the suspects.
func (m *member) collideAtAnchor(pair [2]int) bool {
	return slices.ContainsFunc(m.anchors, func(a *anchor) bool {
		if pair[0] == pair[1] {
			return a.orders[pair[0]] > 1
		}
		return a.orders[pair[0]] > 0 && a.orders[pair[1]] > 0
	})
}

// companions lists the other roots of T whose image may be that of p.
func companions(p *place, places []*place) (others []*place) {
	for _, q := range places {
		if q != p && q.conductor > 0 && p.mayMeet(q) {
			others = append(others, q)
		}
	}
	return others
}

// standOrFallTogether reports whether, if one of these suspects of one pair of
// factors is a true collision, they all are.
func (m *member) standOrFallTogether(own, places []*place) bool {
	first := own[0]
	switch {
	case len(own) == 1:
		return true
	case len(own) == 2 && first.conductor == 1 && first.pole > 0:
		// A simple root of T at a pole is a branch of a node at infinity. The other
		// branch is a root of the same kind, and only the other suspect can be one.
		return first.singulars == 1 && !slices.ContainsFunc(places, func(p *place) bool {
			return p.pole > 0 && p.conductor > 0 && !slices.Contains(own, p) && (p.conductor == 1 || p.merged() > 1 && p.anchor == nil)
		})
	case len(own) <= 3 && first.conductor == 2 && first.pole == 0:
		// A smooth branch at a double root of T touches one branch or crosses two,
		// and those are at multiple roots of T too. No other root may share their point.
		for i, p := range own {
			strangers := slices.ContainsFunc(companions(p, places), func(q *place) bool { return !slices.Contains(own, q) })
			if strangers || !m.forms.smooth(p) || len(own) == 3 && !m.forms.cross(p, own[(i+1)%3]) {
				return false
			}
		}
		return true
	}
	return false
}
