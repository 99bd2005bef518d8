package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/numberfield"
)

// Events says which roots of the generic member have collided in a figure.
func (f *Family) Events(_ context.Context, _, here, _ *figure.Figure) figure.Events {
	events := detailOf(here).events
	events.HigherSingularity = events.HigherSingularity || events == figure.Events{}
	return events
}

func (m *member) events(ctx context.Context, places []*place, points []*point) (e figure.Events) {
	for _, p := range places {
		if p.marks > 0 && p.anchor != nil && m.special == nil {
			usual, _ := m.family.generic.labelAt(ctx, numberfield.Generic(), p.anchor.t)
			e.EndPoint = e.EndPoint || p.merged() > usual.merged()
		}
		if p.onCurve && p.pole > 0 {
			e.PolesCollide = e.PolesCollide || p.real && p.poles > 1
			e.SingularPointAtInfinity = e.SingularPointAtInfinity || p.singulars > 0 && m.mayBeRealDirection(p)
		}
	}
	for _, p := range points {
		if p.multiplicity() < 2 || !slices.ContainsFunc(p.branches(), func(q *place) bool { return q.merged() > 1 }) {
			continue
		}
		// With every order in T equal to 2, there are three singularities.
		elementary := !slices.ContainsFunc(p.places, func(q *place) bool { return q.conductor != 2 })
		e.HigherSingularity = e.HigherSingularity || !elementary
		e.Cusp = e.Cusp || elementary && len(p.places) == 1
		e.Tangency = e.Tangency || elementary && len(p.places) == 2
		e.TriplePoint = e.TriplePoint || elementary && len(p.places) == 3
	}
	return e
}

// mayBeRealDirection reports whether a pole may reach a real point at infinity.
func (m *member) mayBeRealDirection(p *place) bool {
	local, t := m.forms.around(p)
	return !local.x.At(t).Mul(local.y.At(t).Conj()).NonReal()
}
