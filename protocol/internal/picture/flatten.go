package picture

import (
	"slices"

	"famcrit/algebra"
)

// tolerance is how far a polyline may stray from the curve, in half-widths of its frame.
const tolerance = 1.0 / 1500

// flatten draws the part of the member that lies in the frame, in local coordinates.
// The caller must not change the lines.
func (m *member) flatten(f frame) [][]XY {
	if _, found := m.flattened[f]; !found {
		m.flattened[f] = m.lines(m.curve, f)
	}
	return m.flattened[f]
}

// flattenEdges keeps the lines of each edge apart, however close they are.
func (m *member) flattenEdges(f frame) (lines [][][]XY) {
	drawn := m.strandsIn(m.curve, f)
	for _, e := range m.curve.edges {
		lines = append(lines, e.along(drawn))
	}
	return lines
}

// lines has a vertex at every joint in the frame, and no line crosses a pole.
func (m *member) lines(curve strands, f frame) [][]XY { return curve.join(m.strandsIn(curve, f)) }

// join lifts the pen as seldom as it can.
func (s strands) join(drawn [][][]XY) (lines [][]XY) {
	for _, e := range s.edges {
		own := e.along(drawn)
		if e.closed {
			own = joinEnds(own)
		}
		for _, line := range own {
			lines = extend(lines, line...)
		}
	}
	return joinEnds(lines)
}

// strandsIn returns the lines of each strand, cut to the frame. It is nil after an error.
func (m *member) strandsIn(curve strands, f frame) [][][]XY {
	if len(curve.edges) == 0 || m.err != nil {
		return nil
	}
	point := func(v vector) algebra.Point { return algebra.Point{X: v.x, Y: v.y} }
	rectangle := algebra.Frame{Centre: point(f.centre), Right: point(f.along.scaled(f.halfWidth)), Up: point(f.along.normal().scaled(f.halfHeight))}
	found, err := curve.Lines(m.ctx, rectangle, 0.25*tolerance)
	if m.err = err; err != nil {
		return nil
	}
	drawn := make([][][]XY, len(found))
	for i, lines := range found {
		for _, line := range lines {
			for _, visible := range clip(line) {
				drawn[i] = append(drawn[i], simplify(visible, 0.7*tolerance))
			}
		}
	}
	return drawn
}

// clip cuts a line to the square [-1, 1]².
func clip(line algebra.Polyline) (parts [][]XY) {
	points := make([]XY, 0, 2*len(line))
	start := 0
	for k := 1; k < len(line); k++ {
		from, to, visible := clipSegment(line[k-1], line[k])
		if visible && (len(points) == 0 || points[len(points)-1] != from) {
			start, points, parts = len(points), append(points, from), append(parts, nil)
		}
		if visible {
			points = append(points, to)
			parts[len(parts)-1] = points[start:]
		}
	}
	return parts
}

// along strings together the lines of the edge's strands.
func (e edge) along(drawn [][][]XY) (lines [][]XY) {
	for i := 0; i < len(e.legs) && drawn != nil; i++ {
		own := drawn[e.legs[i].strand]
		if e.legs[i].backward {
			own = reversed(own)
		}
		for _, line := range own {
			lines = extend(lines, line...)
		}
	}
	return lines
}

func reversed(lines [][]XY) (back [][]XY) {
	for _, line := range slices.Backward(lines) {
		back = append(back, slices.Clone(line))
		slices.Reverse(back[len(back)-1])
	}
	return back
}

// joinEnds lets the last line run on into the first, if they meet.
func joinEnds(lines [][]XY) [][]XY {
	if n := len(lines) - 1; n > 0 {
		if joined := extend(lines[n:], lines[0]...); len(joined) == 1 {
			return append(joined, lines[1:n]...)
		}
	}
	return lines
}
