package picture

import (
	"math"
	"slices"
)

// The least sizes, in pixels, at which each kind of detail can be read.
const (
	markSpacing   = 8.5
	loopBreadth   = 1.6
	loopDiameter  = 13
	pointClearing = 5.5
	gapWidth      = 2
	bodyDiameter  = 22
	sliverBreadth = 8
	bendDiameter  = 0.9
)

// optional is the weight of a detail that does not bear on the shape.
const optional = 1

// detail is something that a reader must be able to make out in some view.
type detail struct {
	// paths are in the local coordinates of box, which fits them tightly.
	box   frame
	paths [][]XY
	// legible judges the paths in pixels.
	legible func(paths [][]XY) bool
	// weight ranks details when there are too few insets for all.
	weight int
	// hasArea says that stretching a thin box shows more of the detail.
	hasArea bool
	// point is set if the detail is a mark that must stand clear of the curve.
	// In a view of other proportions, another branch than those in paths may be the nearest.
	point *mark
	// isBend says that the detail is a turn that is sharp in the window's proportions.
	isBend bool
	// own, if set, is a frame that is sure to show it.
	own *frame
}

// legibleIn says whether a view of this many pixels a side shows the whole detail well.
func (d detail) legibleIn(view frame, pixels float64) bool {
	const inside = 0.93
	place := d.box.into(view)
	paths := make([][]XY, len(d.paths))
	for i, path := range d.paths {
		for _, p := range path {
			if p = place(p); p.size() > inside {
				return false
			}
			paths[i] = append(paths[i], p.scaled(pixels/2))
		}
	}
	return d.legible(paths)
}

// extremes returns a few points of the detail that span nearly all of it.
func (d detail) extremes() []vector {
	points := slices.Concat(d.paths...)
	var chosen []XY
	for _, direction := range []XY{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}} {
		best := points[0]
		for _, p := range points {
			if p.dot(direction) > best.dot(direction) {
				best = p
			}
		}
		if !slices.Contains(chosen, best) {
			chosen = append(chosen, best)
		}
	}
	extremes := make([]vector, len(chosen))
	for i, p := range chosen {
		extremes[i] = d.box.global(p)
	}
	return extremes
}

// survey collects the details that a window does not show.
type survey struct {
	*member
	window  frame
	drawing [][]XY
	hidden  []detail
}

func (m *member) hiddenDetails(window frame) []detail {
	s := &survey{member: m, window: window, drawing: m.flatten(window)}
	s.dwarfedBody()
	s.closeMarks()
	s.pointsByTheCurve()
	s.narrowGaps(s.twins())
	s.sharpBends(s.thinLoops())
	if len(s.hidden) > 0 {
		s.slantedSliver()
	}
	return s.hidden
}

// consider keeps the detail made of these paths if it is hidden, and says so.
func (s *survey) consider(d detail, paths ...[]vector) bool {
	for _, path := range paths {
		pixels := s.window.locals(path)
		for i, p := range pixels {
			pixels[i] = p.scaled(panelSize / 2)
		}
		d.paths = append(d.paths, pixels)
	}
	if d.legible(d.paths) {
		return false
	}
	d.box = encloseTightly(slices.Concat(paths...))
	if !s.resolves(d.box.radius(), d.box.centre) {
		return false
	}
	if s.isNoise(d.box.shortSide(), d.box.centre) {
		s.doubtful = s.doubtful || d.hasArea
		d.box = d.box.squared()
	}
	for i, path := range paths {
		if d.paths[i] = d.box.locals(path); len(path) > 2 {
			d.paths[i] = simplify(d.paths[i], 0.01)
		}
	}
	s.hidden = append(s.hidden, d)
	return true
}

func (s *survey) closeMarks() {
	apart := func(paths [][]XY) bool { return spans(paths[0], markSpacing) }
	places := make([]XY, len(s.marks))
	for i, a := range s.marks {
		places[i] = s.window.local(a.at)
		for j, b := range s.marks[:i] {
			if places[i].distance(places[j])*panelSize/2 < markSpacing {
				s.consider(detail{legible: apart, weight: 3}, []vector{a.at, b.at})
			}
		}
	}
}

// pointsByTheCurve finds isolated points and end points whose side of a branch is not plain to see.
func (s *survey) pointsByTheCurve() {
	isClear := func(paths [][]XY) bool { return paths[0][0].distanceTo(paths[1:]) >= pointClearing }
	for _, mark := range s.marks {
		if mark.glyph != isolatedGlyph && mark.glyph != endGlyph {
			continue
		}
		near := frame{mark.at, s.window.along, s.window.halfWidth, s.window.halfHeight}.grown(2.0 * pointClearing / panelSize)
		passing := func() [][]XY { return mark.passing(s.flatten(near), near.local(mark.at)) }
		distance := XY{}.distanceTo(passing())
		for distance < 20*tolerance && s.resolves(near.radius(), mark.at) {
			near = near.grown(30 * tolerance)
			distance = XY{}.distanceTo(passing())
		}
		if distance >= 1 || distance < 20*tolerance {
			continue
		}
		near = near.grown(1.5 * distance)
		around := func() [][]vector { return append([][]vector{{mark.at}}, near.globals(passing())...) }
		paths := around()
		// The breadth of a hairpin is below the tolerance of a square frame.
		if box := encloseTightly(slices.Concat(paths...)); s.resolves(box.shortSide(), box.centre) && box.aspect() > thinAspect {
			near = box.grown(1.01)
			paths = around()
		}
		s.consider(detail{legible: isClear, weight: 4, hasArea: true, point: &mark, own: new(near.grown(insetMargin))}, paths...)
	}
}

// passing leaves out the line that ends at the mark, if it is an end point.
func (m mark) passing(lines [][]XY, at XY) [][]XY {
	return slices.DeleteFunc(slices.Clone(lines), func(line []XY) bool {
		return m.glyph == endGlyph && min(line[0].distance(at), line[len(line)-1].distance(at)) < tolerance
	})
}

// dwarfedBody finds a curve whose bends have shrunk to nothing beside a distant point.
func (s *survey) dwarfedBody() {
	isLarge := func(paths [][]XY) bool { return spans(paths[0], bodyDiameter) }
	if bends := s.curve.bends(coreTail); len(bends) > 2 {
		s.consider(detail{legible: isLarge, weight: optional}, bends)
	}
}

// slantedSliver finds bends that crowd along a slanted line, which no upright window can spread.
func (s *survey) slantedSliver() {
	isBroad := func(paths [][]XY) bool { return breadth(paths[0]) >= sliverBreadth }
	bends := s.curve.bends(coreTail)
	if len(bends) < 3 {
		return
	}
	box := encloseTightly(bends)
	corners := s.window.locals(box.corners())
	if box.isTurned() && s.resolves(box.shortSide(), box.centre) && diameter(corners) > 0.7 && hugs(s.drawing, corners[0], corners[2]) {
		s.consider(detail{legible: isBroad, weight: 2, hasArea: true, own: new(box.grown(insetMargin))}, box.corners())
	}
}

// hugs says whether most of a drawing runs close to the line through a and b.
func hugs(lines [][]XY, a, b XY) bool {
	const closeBy, most = 0.12, 0.7
	var near, all float64
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			length, middle := line[i].distance(line[i-1]), line[i].plus(line[i-1]).scaled(0.5)
			if all += length; math.Abs(middle.minus(a).cross(b.minus(a))) < closeBy*a.distance(b) {
				near += length
			}
		}
	}
	return near > most*all
}

// thinLoops looks at the short cycles of the curve, and says which edges lie on hidden ones.
func (s *survey) thinLoops() (covered []bool) {
	isOpen := func(paths [][]XY) bool {
		return breadth(paths[0]) >= loopBreadth && spans(paths[0], loopDiameter)
	}
	covered = make([]bool, len(s.curve.edges))
	for _, c := range cycles(s.curve.edges) {
		if s.consider(detail{legible: isOpen, weight: 6, hasArea: true}, c.points) {
			for _, e := range c.edges {
				covered[e] = true
			}
		}
	}
	return covered
}

// sharpBends finds smooth turns that would pass for cusps or corners.
func (s *survey) sharpBends(covered []bool) {
	const sharp = 100 * degree
	isRound := func(paths [][]XY) bool { return spans(paths[0], bendDiameter) }
	for i, e := range s.curve.edges {
		if covered[i] {
			continue
		}
		turning := e.turning(s.window)
		for first, last := 0, 0; last < len(turning); last++ {
			for first < last && turning[last]-turning[first+1] >= sharp {
				first++
			}
			if turning[last]-turning[first] < sharp {
				continue
			}
			bend := positions(e.samples[first : last+1])
			if len(bend) > 2 && s.isSpeck(bend) && !s.underMark(bend[0]) && s.consider(detail{legible: isRound, weight: optional, hasArea: true, isBend: true}, bend) {
				first = last
			}
		}
	}
}

// isSpeck rules out most bends by their ends alone.
func (s *survey) isSpeck(bend []vector) bool {
	return s.window.localDirection(bend[0].minus(bend[len(bend)-1])).size()*panelSize/2 < bendDiameter
}

func (s *survey) underMark(p vector) bool {
	return slices.ContainsFunc(s.marks, func(m mark) bool {
		return m.glyph != isolatedGlyph && s.window.localDirection(m.at.minus(p)).size()*panelSize/2 < markSpacing/2
	})
}
