package picture

import (
	"math"
	"math/big"
	"slices"
)

const (
	windowMargin = 1.18
	// Below this, an edge is a straight line.
	noTurning = 1e-12
	// Axes are equal if the features' box is rounder than the first, unequal
	// if it is thinner than the second, and in between as legibility decides.
	roundAspect, thinAspect = 3, 12
)

// window holds the marks, the loops and the bends of the curve.
func (m *member) window() frame {
	points := m.withStraightLines(m.withTails(m.features()))
	if len(points) == 0 {
		return square(m.origin(), m.number(big.NewFloat(1)))
	}
	box := enclose(points, horizontal())
	if len(points) == 1 || !m.resolves(box.radius(), box.centre) {
		return square(box.centre, times(larger(box.centre.size(), m.number(big.NewFloat(1))), 1.5))
	}
	box = box.grown(m.margin())
	if !m.resolves(box.shortSide(), box.centre) || box.aspect() <= roundAspect {
		return box.squared()
	}
	if box.aspect() < thinAspect && len(m.hiddenDetails(box.squared())) <= len(m.hiddenDetails(box)) {
		return box.squared()
	}
	return box
}

// margin leaves more room where branches have to be seen leaving.
func (m *member) margin() float64 {
	if m.shape.Ends > 0 {
		return windowMargin * windowMargin
	}
	return windowMargin
}

// features are the points that a window must hold.
func (m *member) features() []vector {
	core := coreTail
	if edges := m.curve.edges; len(edges) == 1 && len(m.marks) == 0 && edges[0].returnsToItsCourse() {
		// Its skirts would dwarf other features, but it has none.
		core.share /= 2
	}
	points := append(m.curve.bends(core), m.base.bends(coreTail)...)
	for _, mark := range m.marks {
		points = append(points, mark.at)
	}
	return points
}

// withTails adds more of the unbounded branches, as far as that does not dwarf the features.
func (m *member) withTails(features []vector) []vector {
	const mostGrowth = 1.8
	tails := append(m.curve.bends(outerTail), m.base.bends(outerTail)...)
	if len(tails) == len(features)-len(m.marks) {
		return features
	}
	if len(features) > 1 {
		if core := enclose(features, horizontal()).squared(); m.resolves(core.radius(), core.centre) {
			tails = slices.DeleteFunc(tails, func(p vector) bool { return core.local(p).size() > mostGrowth })
		}
	}
	return append(tails, features...)
}

// tail says how much turning may be left out on the way to a pole: an angle,
// and on a branch with two poles at most a share of its whole turning.
type tail struct{ angle, share float64 }

var coreTail, outerTail = tail{50 * degree, 0.27}, tail{25 * degree, 0.1}

var anySquare = square(vector{}, big.NewFloat(1))

// bends returns the samples of the outline, less the tails.
func (s strands) bends(cut tail) []vector {
	var points []vector
	for _, e := range s.edges {
		if !e.from.pole && !e.to.pole {
			points = append(points, positions(e.samples)...)
			continue
		}
		turning := e.turning(anySquare)
		first, last := 0, len(turning)-1
		total, angle := turning[last], cut.angle
		switch {
		case total < noTurning:
			continue
		case e.from.pole && e.to.pole && cut == outerTail && e.returnsToItsCourse():
			angle = min(angle, cut.share*total/2)
		case e.from.pole && e.to.pole:
			angle = min(angle, cut.share*total)
		case cut == outerTail:
			angle = min(angle, total/2)
		}
		for e.from.pole && first < last && turning[first] < angle {
			first++
		}
		for e.to.pole && last > first && total-turning[last] < angle {
			last--
		}
		points = append(points, positions(e.samples[first:last+1])...)
	}
	return points
}

func (e edge) totalTurning() float64 { return e.turning(anySquare)[len(e.samples)-1] }

// returnsToItsCourse is true of a bell, which would pass for a parabola if it were cut at its inflections.
func (e edge) returnsToItsCourse() bool {
	net := turn(e.samples[0].heading, e.samples[len(e.samples)-1].heading)
	return math.Abs(net) < e.totalTurning()/3
}

func (m *member) origin() vector { return vector{m.number(new(big.Float)), m.number(new(big.Float))} }

// withStraightLines adds a point of each line, which has no feature of its own. It is
// the one nearest to the other points, or to the origin if there are none.
func (m *member) withStraightLines(points []vector) []vector {
	for _, e := range slices.Concat(m.curve.edges, m.base.edges) {
		if !e.from.pole || !e.to.pole || e.totalTurning() >= noTurning {
			continue
		}
		centre := m.origin()
		if len(points) > 0 {
			centre = enclose(points, horizontal()).centre
		}
		on := positions(e.samples)
		if len(on) < 2 || on[0].minus(on[len(on)-1]).isZero() {
			continue
		}
		normal := on[0].minus(on[len(on)-1]).normal()
		points = append(points, centre.plus(normal.scaled(quo(normal.dot(on[0].minus(centre)), normal.dot(normal)))))
	}
	return points
}

// shareWindows gives runs of similar windows their common hull, so that the
// curve moves under the slider while the axes stay.
func shareWindows(windows []*frame) {
	const mostGrowth = 1.7
	for start := 0; start < len(windows); {
		end := start + 1
		if windows[start] == nil {
			start = end
			continue
		}
		shared := *windows[start]
		corners := shared.corners()
		width, height := shared.halfWidth, shared.halfHeight
		for ; end < len(windows) && windows[end] != nil && windows[end].isSquare() == shared.isSquare(); end++ {
			next := windows[end]
			corners = append(corners, next.corners()...)
			hull := enclose(corners, horizontal())
			if shared.isSquare() {
				hull = hull.squared()
			}
			width, height = smaller(width, next.halfWidth), smaller(height, next.halfHeight)
			if hull.halfWidth.Cmp(times(width, mostGrowth)) > 0 || hull.halfHeight.Cmp(times(height, mostGrowth)) > 0 {
				break
			}
			shared = hull
		}
		for ; start < end; start++ {
			*windows[start] = shared
		}
	}
}
