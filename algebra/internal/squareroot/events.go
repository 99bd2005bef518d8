package squareroot

import (
	"slices"

	"famcrit/algebra/internal/figure"
)

// census counts the points of a member by their type. A point that is there for all nearby λ
// is counted in both neighbours too, so a type of which there are more is an event.
type census struct {
	points map[pointType]int
	// singularities does not tell which branches are drawn whole.
	singularities map[singularity]int
	poles         map[poleType]int
	marks         int
	// Roots that are apart for nearby λ may have come together at a pole, or at a higher singularity.
	crowdedPole, crowdedPoint bool
}

type singularity struct{ multiplicity, branches, contact int }

var (
	node        = singularity{2, 2, 1}
	cusp        = singularity{2, 1, 1}
	tacnode     = singularity{2, 2, 2}
	triplePoint = singularity{3, 3, 1}
)

func (s singularity) isHigher() bool {
	return s != node && s != cusp && s != tacnode && s != triplePoint
}

type pointType struct {
	singularity
	marks   int
	through bool
}

type poleType struct {
	order, halves int
	atEnd         bool
}

func (m *member) takeCensus(germs []*germ, points []*point) census {
	c := census{points: map[pointType]int{}, singularities: map[singularity]int{}, poles: map[poleType]int{}}
	// A member that is a curve of its own knows nothing of its neighbours.
	crowded := func(g *germ, usual int) bool { return m.rebuilt == nil || g.stop.finite > usual }
	for _, p := range points {
		kind := pointType{singularity{p.multiplicity(), len(p.branches), p.contact}, p.marks(), p.isThrough()}
		if c.marks += kind.marks; kind.multiplicity > 1 {
			c.points[kind]++
			c.singularities[kind.singularity]++
			c.crowdedPoint = c.crowdedPoint || kind.isHigher() && slices.ContainsFunc(p.branches, func(b branch) bool { return crowded(b.germ, 1) })
		}
	}
	for _, g := range germs {
		if g.order < 0 && g.drawn() > 0 {
			c.poles[poleType{g.order, g.drawn(), !m.arc.Closed && (!g.t.Apart(m.ends[0]) || !g.t.Apart(m.ends[1]))}]++
			c.crowdedPole = c.crowdedPole || crowded(g, 0)
		}
	}
	return c
}

// censusOf is empty for a member that is a point.
func censusOf(member *figure.Figure) census {
	if d, ok := member.Detail.(*detail); ok {
		return d.census
	}
	return census{}
}

func events(before, here, after *figure.Figure) figure.Events {
	left, own, right := censusOf(before), censusOf(here), censusOf(after)
	e := figure.Events{EndPoint: own.marks != left.marks || own.marks != right.marks}
	for kind, count := range own.points {
		if count <= min(left.points[kind], right.points[kind]) {
			continue
		}
		s := kind.singularity
		e.EndPoint = e.EndPoint || kind.marks > 0
		// A singular point that only arrives at an end is on one of the neighbours.
		if kind.marks == 0 || own.singularities[s] > max(left.singularities[s], right.singularities[s]) {
			e.Cusp, e.Tangency, e.TriplePoint = e.Cusp || s == cusp, e.Tangency || s == tacnode, e.TriplePoint || s == triplePoint
			e.HigherSingularity = e.HigherSingularity || s.isHigher()
			e.Node = e.Node || s == node && kind.marks == 0 && !kind.through
		}
	}
	for kind, count := range own.poles {
		if count > min(left.poles[kind], right.poles[kind]) {
			e.EndPoint, e.PolesCollide = e.EndPoint || kind.atEnd, e.PolesCollide || !kind.atEnd
		}
	}
	fewer := func(count func(*figure.Figure) int) bool { return count(here) < max(count(before), count(after)) }
	// A piece that shrinks to nothing has an end, or lies between two poles.
	e.PolesCollide = e.PolesCollide || !e.EndPoint && fewer(func(f *figure.Figure) int { return f.Ends })
	// Singular points that are gone have left with an end, or have left the plane.
	lost := false
	for _, usual := range []census{left, right} {
		for kind, count := range usual.points {
			if count > own.points[kind] {
				lost, e.EndPoint = true, e.EndPoint || !kind.through && e == figure.Events{}
			}
		}
	}
	e.SingularPointAtInfinity = own.crowdedPole && fewer(func(f *figure.Figure) int { return len(f.Singular) })
	if e != (figure.Events{}) {
		return e
	}
	// With no new point and no end, a loop can go only into a point whose type does not show it,
	// or by shrinking to a t at which the radicand touches zero.
	onlyPoints := here.Detail == nil || before.Detail == nil || after.Detail == nil
	e.IsolatedPoint = onlyPoints || !own.crowdedPoint && fewer(func(f *figure.Figure) int { return f.Components + f.Regions })
	e.HigherSingularity = lost && !e.IsolatedPoint
	return e
}
