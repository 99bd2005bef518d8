package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/work"
)

// place is one value of t: a distinct root of the forms of an anatomy, or an anchor.
type place struct {
	label
	t                        ball.Ball
	atInfinity, atZero, real bool
	// x and y enclose the image. That of a pole is in the far chart.
	x, y ball.Ball
	// tangent is kept once it is found.
	tangent *[2]ball.Ball
	// onCurve is false where an arc does not go, and isEnd is true where it stops.
	onCurve, isEnd bool
	// marks enter the code.
	marks int
	// point is the real affine point that the place reaches, if it is of note.
	point *point
	// realImage is set at a pole that is known to reach a real point.
	realImage bool
	// own is the conductor with respect to the branches that belong to the member.
	own int
}

func (p *place) mayMeet(q *place) bool {
	return (p.pole > 0) == (q.pole > 0) && !p.x.Apart(q.x) && !p.y.Apart(q.y)
}

// disc holds one or two roots of a factor.
type disc struct {
	ball.Cluster
	factor int
	// poly is the factor without its roots at anchors.
	poly ball.Poly
}

// findPlaces returns every place once, with its exact label. The first is t = ∞.
func (m *member) findPlaces(ctx context.Context) ([]*place, bool) {
	discs, ok := m.encloseRoots(ctx)
	if !ok {
		return nil, false
	}
	places := m.anchorPlaces()
	var suspects []*suspect
	taken := make([]bool, len(discs))
	for i, d := range discs {
		work.Check(ctx)
		var meets []int
		for j, other := range discs {
			if other.factor != d.factor && !d.Disc.Apart(other.Disc) {
				meets = append(meets, j)
			}
		}
		l, root, partner := label{}.plus(m.anatomy.factors[d.factor].label, d.Count), d.Disc, -1
		switch {
		case len(meets)+d.Count > 2, len(meets)+d.Count == 2 && !m.mayProveCollisions():
			return nil, false
		case taken[i]:
			continue
		case d.Count == 2:
			root, partner = ball.DoubleRoot(d.poly, d.Disc), d.factor
		case len(meets) == 1:
			taken[meets[0]], partner = true, discs[meets[0]].factor
			l = l.plus(m.anatomy.factors[partner].label, 1)
		}
		over := m.placesOver(ctx, l, root, d.Real)
		if len(over) == 0 {
			return nil, false
		}
		if places = append(places, over...); partner >= 0 {
			suspects = append(suspects, &suspect{[2]int{d.factor, partner}, root, over})
		}
	}
	// The image of a singular pole serves only to compare it with another.
	singularPoles := 0
	for _, p := range places {
		singularPoles += min(p.pole, p.conductor, 1)
	}
	for _, p := range places {
		if work.Check(ctx); p.pole == 0 || p.conductor > 0 && singularPoles > 1 {
			m.locate(p)
		}
	}
	return places, len(suspects) == 0 || m.proveCollisions(ctx, suspects, places)
}

func (m *member) locate(p *place) {
	x, y := m.series(p, 1)
	p.x, p.y = x[0], y[0]
}

// encloseRoots encloses the roots of each factor that are not anchors.
func (m *member) encloseRoots(ctx context.Context) (discs []disc, ok bool) {
	for i := range m.anatomy.factors {
		found, ok := m.rootsOf(ctx, i)
		// In the chart of a rotation the roots lose many bits, but the many places over
		// them lose hardly any. So the roots alone get wide balls.
		const spareBits = 20
		blurred := func(d disc) bool { return d.Disc.Accuracy() < int(ball.Fast)-spareBits }
		if m.wheel != nil && m.precision == ball.Fast && (!ok || slices.ContainsFunc(found, blurred)) {
			wider := *m
			wider.precision = m.precision.Next()
			found, ok = wider.rootsOf(ctx, i)
		}
		if !ok {
			return nil, false
		}
		discs = append(discs, found...)
	}
	return discs, true
}

func (m *member) rootsOf(ctx context.Context, index int) (discs []disc, ok bool) {
	f := m.anatomy.factors[index].poly
	p := m.enclose(ctx, f.Degree(), f)[0]
	p = p[m.anchors[1].orders[index] : len(p)-m.anchors[0].orders[index]]
	clusters, ok := m.solvers[index].Roots(ctx, p, m.precision)
	for _, cluster := range clusters {
		discs, ok = append(discs, disc{cluster, index, p}), ok && cluster.Disc.NonZero()
	}
	return discs, ok
}

// divideOut removes the place from a form that has it as a root of this order.
func (p *place) divideOut(form ball.Poly, order int) ball.Poly {
	switch {
	case p.atInfinity:
		return form[:len(form)-order]
	case p.atZero:
		return form[order:]
	}
	for range order {
		form = form.Deflate(p.t)
	}
	return form
}
