package squareroot

import (
	"slices"

	"famcrit/algebra/internal/figure"
)

// census counts the points of a member by their type. A point that is there for all nearby λ
// is counted in both neighbours too, so a type of which there are more is an event.
type census struct {
	points map[pointType]int
	poles  map[poleType]int
	marks  int
	// Roots that are apart for nearby λ may have come together at a pole, or at a higher singularity.
	crowdedPole, crowdedPoint bool
}

type pointType struct{ multiplicity, branches, marks, contact int }

type poleType struct {
	order, halves int
	atEnd         bool
}

func (m *member) takeCensus(germs []*germ, points []*point) census {
	c := census{points: map[pointType]int{}, poles: map[poleType]int{}}
	// A member that is a curve of its own knows nothing of its neighbours.
	crowded := func(g *germ, usual int) bool { return m.rebuilt == nil || g.stop.finite > usual }
	for _, p := range points {
		kind := pointType{p.multiplicity(), len(p.branches), p.marks(), p.contact}
		if c.marks += kind.marks; kind.multiplicity > 1 {
			c.points[kind]++
			c.crowdedPoint = c.crowdedPoint || kind.event().HigherSingularity && slices.ContainsFunc(p.branches, func(b branch) bool { return crowded(b.germ, 1) })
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

// event is what it means for such a point to appear. A node never does.
func (t pointType) event() (e figure.Events) {
	switch [3]int{t.multiplicity, t.branches, t.contact} {
	case [3]int{2, 2, 1}:
	case [3]int{2, 1, 1}:
		e.Cusp = true
	case [3]int{2, 2, 2}:
		e.Tangency = true
	case [3]int{3, 3, 1}:
		e.TriplePoint = true
	default:
		e.HigherSingularity = true
	}
	if t.marks > 0 {
		return figure.Events{EndPoint: true}
	}
	return e
}

// censusOf is empty for a member that is a point.
func censusOf(member *figure.Figure) census {
	if d, ok := member.Detail.(*detail); ok {
		return d.census
	}
	return census{}
}

func events(before, here, after *figure.Figure) (e figure.Events) {
	own := censusOf(here)
	var lost, fewerEnds, smaller bool
	for _, neighbour := range []*figure.Figure{before, after} {
		usual := censusOf(neighbour)
		for kind, count := range own.points {
			if found := kind.event(); count > usual.points[kind] {
				e.Cusp, e.Tangency, e.TriplePoint = e.Cusp || found.Cusp, e.Tangency || found.Tangency, e.TriplePoint || found.TriplePoint
				e.HigherSingularity, e.EndPoint = e.HigherSingularity || found.HigherSingularity, e.EndPoint || found.EndPoint
			}
		}
		for kind, count := range own.poles {
			if count > usual.poles[kind] {
				e.EndPoint, e.PolesCollide = e.EndPoint || kind.atEnd, e.PolesCollide || !kind.atEnd
			}
		}
		e.EndPoint = e.EndPoint || own.marks != usual.marks
		lost, fewerEnds = lost || len(here.Singular) < len(neighbour.Singular), fewerEnds || here.Ends < neighbour.Ends
		smaller = smaller || here.Components < neighbour.Components || here.Regions < neighbour.Regions
	}
	// A piece that shrinks to nothing has an end, or lies between two poles.
	e.PolesCollide = e.PolesCollide || fewerEnds && !e.EndPoint
	// Singular points that are gone have left the plane, or have fallen into one whose type does not show it.
	e.SingularPointAtInfinity = lost && own.crowdedPole
	e.HigherSingularity = e.HigherSingularity || lost && own.crowdedPoint && e == figure.Events{}
	// With no new point and no end, a loop can go only by shrinking to a t at which the radicand touches zero.
	e.IsolatedPoint = smaller && e == figure.Events{}
	return e
}
