package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// This file proves that roots coincide without arithmetic in Q(α), whose degree
// may be in the hundreds. A discriminant or resultant that vanishes at α proves
// one collision. Balls show where it can be, and symmetry and geometry show that one
// collision forces the others. If that fails, the caller computes in Q(α).

// suspect is a pair of roots that balls have not separated. It is true if they coincide.
type suspect struct {
	factors [2]int
	// If it is true, root holds it, and the places are those that it stands for.
	root   ball.Ball
	places []*place
}

func (m *member) mayProveCollisions() bool {
	return m.anatomy.motion != nil && m.at.Minpoly().Degree() > cheapFieldDegree
}

// proveCollisions reports whether each suspect is proved true, and completes its label if so.
func (m *member) proveCollisions(ctx context.Context, suspects []*suspect, places []*place) bool {
	forces, proved := m.forcings(ctx, suspects, places)
	for _, pair := range m.anatomy.collidedOver(ctx, m.field) {
		if m.collideAtAnchor(pair) {
			continue
		}
		// One suspect of this pair is true, and so is whatever each of them forces.
		votes, voters := map[*suspect]int{}, 0
		for _, s := range suspects {
			if s.factors == pair {
				voters++
				for _, forced := range closure(forces, s) {
					votes[forced]++
				}
			}
		}
		for s, count := range votes {
			if count == voters {
				proved = append(proved, s)
			}
		}
	}
	return len(closure(forces, proved...)) == len(suspects) &&
		!slices.ContainsFunc(suspects, func(s *suspect) bool { return !m.ramify(s, places) })
}

// closure lists, once each, some suspects and all that they force.
func closure(forces map[*suspect][]*suspect, next ...*suspect) (all []*suspect) {
	next = slices.Clone(next)
	for i := 0; i < len(next); i++ {
		if !slices.Contains(all, next[i]) {
			all, next = append(all, next[i]), append(next, forces[next[i]]...)
		}
	}
	return all
}

// collideAtAnchor reports whether the collision of two factors is already
// explained, in which case it says nothing about the suspects.
func (m *member) collideAtAnchor(pair [2]int) bool {
	return slices.ContainsFunc(m.anchors[:], func(a anchor) bool {
		if pair[0] == pair[1] {
			return a.orders[pair[0]] > 1
		}
		return a.orders[pair[0]] > 0 && a.orders[pair[1]] > 0
	})
}

// forcings lists the suspects that are true if a given one is, and those that the
// other places show to be true.
func (m *member) forcings(ctx context.Context, suspects []*suspect, places []*place) (forces map[*suspect][]*suspect, proved []*suspect) {
	forces = map[*suspect][]*suspect{}
	owner := map[*place]*suspect{}
	for _, s := range suspects {
		// The conjugate of a collision is one too, and so is its mirror image if the factors have no other.
		images := []ball.Ball{s.root.Conj()}
		if isMirrored(m.anatomy.factors[s.factors[0]].poly) && isMirrored(m.anatomy.factors[s.factors[1]].poly) {
			images = append(images, s.root.Neg())
		}
		for _, image := range images {
			there := slices.DeleteFunc(slices.Clone(suspects), func(r *suspect) bool { return r.factors != s.factors || r.root.Apart(image) })
			if len(there) == 1 {
				forces[s] = append(forces[s], there[0])
			}
		}
		for _, p := range s.places {
			owner[p] = s
		}
	}
	// A suspect that is false must hide no branch that could be the partner of another.
	if slices.ContainsFunc(suspects, func(s *suspect) bool { p := s.places[0]; return p.conductor != p.singulars || p.fixed > 0 }) {
		return forces, nil
	}
	for _, p := range places {
		work.Check(ctx)
		from := owner[p]
		if from != nil && p != from.places[0] {
			continue
		}
		for _, q := range m.partners(p, places) {
			switch to := owner[q]; {
			case to != nil && from != nil:
				forces[from] = append(forces[from], to)
			case to != nil:
				proved = append(proved, to)
			}
		}
	}
	return forces, proved
}

// isMirrored reports whether f is even or odd.
func isMirrored(f poly.Bi) bool {
	for i := len(f) - 2; i >= 0; i -= 2 {
		if !f[i].IsZero() {
			return false
		}
	}
	return true
}

// partners returns places that must be single if p is, because they hold the other
// branches through its point, which have all the roots of T and W that they may have.
func (m *member) partners(p *place, places []*place) []*place {
	node, tangle := p.pole > 0 && p.conductor == 1, p.pole == 0 && p.conductor == 2
	if !node && !tangle || tangle && !m.smooth(p) {
		return nil
	}
	others := companions(p, places)
	switch {
	case slices.ContainsFunc(others, func(q *place) bool { return q.conductor != p.conductor }):
		return nil
	case len(others) == 1:
		// The other branch of a node at infinity is a pole and a root of T. A smooth
		// branch at a double root of T touches one branch, at a double root too.
		return others
	case len(others) == 2 && tangle && m.cross(p, others[0]) && m.cross(p, others[1]):
		// Or else it crosses two.
		return others
	}
	return nil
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

// ramify reports whether the ramification of a true suspect is known. It is at least that
// of its two roots together.
func (m *member) ramify(s *suspect, places []*place) bool {
	p := s.places[0]
	// Where the order of H is even, there is no inflection either way.
	if !p.mayRamify() || p.fixed > 0 || p.conductor == 0 && (p.flex%2 == 0 || p.pole > 0) {
		return true
	}
	if x, y := m.tangent(p); x.NonZero() || y.NonZero() {
		return true
	}
	// Alone at a singular point, with δ = 1, it is an ordinary cusp.
	if p.conductor != 2 || len(companions(p, places)) > 0 {
		return false
	}
	for _, q := range s.places {
		q.ramification, q.tangent = 1, nil
	}
	return true
}
