package rational

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/work"
)

// place is one value of t: a distinct root of T·W, or an anchor.
type place struct {
	label
	t                ball.Ball
	atInfinity, real bool
	// anchor is set if the place is one.
	anchor *anchor
	// x and y enclose the image, except at a pole.
	x, y ball.Ball
	// onCurve is false where an arc does not go.
	onCurve bool
	// point is the real affine point that the place reaches, if it is of note.
	point *point
}

func (p *place) mayMeet(q *place) bool {
	return p.pole == 0 && q.pole == 0 && !p.x.Apart(q.x) && !p.y.Apart(q.y)
}

// anchor is a value of t whose label is found by substitution: ∞, which balls
// cannot hold; 0, which they hold to no relative accuracy; and the ends of an arc.
type anchor struct {
	// t is nil for ∞.
	t *big.Rat
	label
	orders []int
}

// anchor labels the anchors for the current anatomy.
func (m *member) anchor(ctx context.Context) {
	m.anchors = []*anchor{{}, {t: new(big.Rat)}}
	var ends []*big.Rat
	if !m.folded() {
		ends = m.family.arc.ends()
	}
	for _, end := range ends {
		if end != nil && end.Sign() != 0 {
			m.anchors = append(m.anchors, &anchor{t: end})
		}
	}
	for _, a := range m.anchors {
		a.label, a.orders = m.anatomy.labelAt(ctx, m.field.Field, a.t)
		if slices.ContainsFunc(ends, a.is) {
			a.marks++
		}
	}
	m.solvers = make([]ball.Solver, len(m.anatomy.factors))
}

func (a *anchor) is(t *big.Rat) bool { return a.t == t || a.t != nil && t != nil && a.t.Cmp(t) == 0 }

// disc holds one or two roots of a factor.
type disc struct {
	ball.Cluster
	factor int
	// poly is the factor without its roots at anchors.
	poly ball.Poly
}

// findPlaces returns every place once, with its exact label.
func (m *member) findPlaces(ctx context.Context) ([]*place, bool) {
	var places []*place
	for _, a := range m.anchors {
		p := &place{label: a.label, anchor: a, real: true, atInfinity: a.t == nil}
		if a.t != nil {
			p.t = m.precision.Rat(a.t)
		}
		places = append(places, p)
	}
	discs, ok := m.encloseRoots(ctx, places)
	if !ok {
		return nil, false
	}
	var suspects []suspect
	taken := make([]bool, len(discs))
	for i, d := range discs {
		work.Check(ctx)
		var meets []int
		for j, other := range discs {
			if other.factor != d.factor && !d.Disc.Apart(other.Disc) {
				meets = append(meets, j)
			}
		}
		p := &place{label: label{}.plus(m.anatomy.factors[d.factor].label, d.Count), t: d.Disc, real: d.Real}
		switch {
		case len(meets)+d.Count > 2:
			return nil, false
		case taken[i]:
			continue
		case d.Count == 2:
			suspects = append(suspects, suspect{p, [2]int{d.factor, d.factor}, d.poly})
		case len(meets) == 1:
			other := discs[meets[0]]
			taken[meets[0]] = true
			p.label = p.plus(m.anatomy.factors[other.factor].label, 1)
			suspects = append(suspects, suspect{p, [2]int{d.factor, other.factor}, nil})
		}
		places = append(places, p)
	}
	for _, p := range places {
		m.locate(p)
	}
	return places, len(suspects) == 0 || m.proveCollisions(ctx, suspects, places)
}

func (m *member) locate(p *place) {
	if p.pole == 0 {
		p.x, p.y = m.forms.image(p)
	}
}

// encloseRoots encloses the roots of each factor that are not anchors.
func (m *member) encloseRoots(ctx context.Context, anchors []*place) (discs []disc, ok bool) {
	for i, f := range m.anatomy.factors {
		p := substitute(ctx, m.at, m.precision, f.poly.Degree(), f.poly)[0]
		for _, a := range anchors {
			p = a.divideOut(p, a.anchor.orders[i])
		}
		clusters, ok := m.solvers[i].Roots(ctx, p, m.precision)
		if !ok {
			return nil, false
		}
		for _, cluster := range clusters {
			if slices.ContainsFunc(anchors, func(a *place) bool { return !a.atInfinity && !a.t.Apart(cluster.Disc) }) {
				return nil, false
			}
			discs = append(discs, disc{cluster, i, p})
		}
	}
	return discs, true
}

// divideOut removes the place from a form that has it as a root of this order.
func (p *place) divideOut(form ball.Poly, order int) ball.Poly {
	switch {
	case p.atInfinity:
		return form[:len(form)-order]
	case p.anchor != nil && p.anchor.t.Sign() == 0:
		return form[order:]
	}
	for range order {
		form = form.Deflate(p.t)
	}
	return form
}
