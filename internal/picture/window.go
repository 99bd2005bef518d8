package picture

import "math/big"

const (
	windowMargin = 1.18
	// A branch that leaves the window turns by less than about this on its way to infinity.
	unseenTurning = 35 * degree
	// Below this, an edge is a straight line.
	noTurning = 1e-12
	// Axes are equal if the features' box is rounder than the first, unequal
	// if it is thinner than the second, and in between as legibility decides.
	roundAspect, thinAspect = 3, 12
)

// window holds the marks, the loops and the bends of the curve.
func (m *member) window() frame {
	points := m.features()
	if len(points) == 0 {
		points = append(points, m.nearestToOrigin())
	}
	box := enclose(points, horizontal())
	if !m.resolves(box.radius(), box.centre) {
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

func (m *member) features() []vector {
	points := m.bends()
	for _, mark := range m.marks {
		points = append(points, mark.at)
	}
	return points
}

func (m *member) bends() []vector {
	var points []vector
	for _, e := range m.edges {
		points = append(points, e.bends()...)
	}
	return points
}

// bends returns the samples of an edge, less the nearly straight tails that lead to its poles.
func (e edge) bends() []vector {
	if !e.from.pole && !e.to.pole {
		return positions(e.samples)
	}
	turning := e.turning()
	last := len(turning) - 1
	total := turning[last]
	if total < noTurning {
		return nil
	}
	tail := min(unseenTurning, total*0.7)
	if e.from.pole && e.to.pole {
		tail = min(unseenTurning, total*0.2)
	}
	first := 0
	for e.from.pole && turning[first+1] < tail {
		first++
	}
	for e.to.pole && total-turning[last-1] < tail {
		last--
	}
	return positions(e.samples[first : last+1])
}

// nearestToOrigin places a member that has no features, which is a straight line.
func (m *member) nearestToOrigin() vector {
	points := positions(m.edges[0].samples)
	if len(points) < 2 {
		return m.vector(new(big.Float), new(big.Float))
	}
	normal := points[len(points)/2].minus(points[0]).normal()
	if normal.isZero() {
		return points[0]
	}
	return normal.scaled(quo(normal.dot(points[0]), normal.dot(normal)))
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
