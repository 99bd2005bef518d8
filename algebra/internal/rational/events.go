package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/figure"
)

// An event is a collision of roots of the generic member at a real point. On an arc, the roots
// may belong to branches that the arc leaves out. A branch that shares its point with such
// branches has changed only if a neighbouring member has fewer branches like it.

// germ is what a branch of a singular point looks like within the member.
type germ struct {
	own, ramification int
	// branches counts those through its point, unless that is at infinity.
	branches int
	isEnd    bool
}

// record is what a figure needs to name its events.
type record struct {
	// certain are the events that need no neighbour.
	certain figure.Events
	// changes lists the branches at which roots have collided.
	changes []change
	germs   []germ
	// ends has the order of the pole and the own conductor at each end, sorted. Neither can
	// fall in a limit, and one rises when a pole or a singular point arrives.
	ends [][2]int
}

type change struct {
	germ
	// elementary says that every branch of the point has the own conductor 2.
	elementary bool
	// certain says that all branches of the point belong to the member.
	certain bool
}

func (m *member) newRecord(places []*place) record {
	var r record
	// Where the inner function loses a degree, a whole turn of the arc can vanish.
	r.certain.EndPoint = m.innerDropped
	for _, p := range places {
		if !p.onCurve {
			continue
		}
		if p.isEnd {
			r.ends = append(r.ends, [2]int{p.pole, p.own})
		}
		r.certain.PolesCollide = r.certain.PolesCollide || p.real && p.poles > 1
		c := change{germ: germ{own: p.own, ramification: p.ramification, isEnd: p.isEnd}, certain: p.own == p.conductor}
		changed := p.own > 0 && p.pole > 0 && p.singulars > 0 && (p.real || p.realImage)
		if p.point != nil {
			branches := p.point.branches()
			c.branches, changed = len(branches), p.own > 1 && p.merged() > 1
			c.elementary = !slices.ContainsFunc(branches, func(q *place) bool { return q.own != 2 })
		}
		if m.arc != nil && p.own > 0 {
			r.germs = append(r.germs, c.germ)
		}
		if changed {
			r.changes = append(r.changes, c)
		}
	}
	slices.SortFunc(r.ends, func(a, b [2]int) int { return slices.Compare(a[:], b[:]) })
	return r
}

func (r record) count(like germ) (n int) {
	for _, g := range r.germs {
		if g == like {
			n++
		}
	}
	return n
}

// Events says what happens at a value that is not degenerate.
func (f *Family) Events(_ context.Context, before, here, after *figure.Figure) figure.Events {
	return events(before, here, after)
}

func events(before, here, after *figure.Figure) figure.Events {
	left, r, right := detailOf(before).record, detailOf(here).record, detailOf(after).record
	e := r.certain
	e.EndPoint = e.EndPoint && len(r.ends) > 0 || !slices.Equal(r.ends, left.ends) || !slices.Equal(r.ends, right.ends)
	e.Inflection = len(here.Inflections) != len(before.Inflections) || len(here.Inflections) != len(after.Inflections)
	for _, c := range r.changes {
		// With every conductor equal to 2, there are three singularities.
		switch {
		case !c.certain && r.count(c.germ) <= min(left.count(c.germ), right.count(c.germ)):
		case c.branches == 0:
			e.SingularPointAtInfinity = true
		case !c.elementary:
			e.HigherSingularity = true
		case c.branches == 1:
			e.Cusp = true
		case c.branches == 2:
			e.Tangency = true
		default:
			e.TriplePoint = true
		}
	}
	return e
}
