package picture

import (
	"math"
	"slices"
)

// XY is a point of a view, where doubles are enough.
type XY [2]float64

func (p XY) plus(q XY) XY          { return XY{p[0] + q[0], p[1] + q[1]} }
func (p XY) minus(q XY) XY         { return XY{p[0] - q[0], p[1] - q[1]} }
func (p XY) scaled(k float64) XY   { return XY{p[0] * k, p[1] * k} }
func (p XY) dot(q XY) float64      { return p[0]*q[0] + p[1]*q[1] }
func (p XY) cross(q XY) float64    { return p[0]*q[1] - p[1]*q[0] }
func (p XY) distance(q XY) float64 { return math.Sqrt(p.minus(q).dot(p.minus(q))) }
func (p XY) size() float64         { return max(math.Abs(p[0]), math.Abs(p[1])) }

// nearestOn is the point of the segment ab that is nearest to p.
func (p XY) nearestOn(a, b XY) XY {
	along := b.minus(a)
	square := along.dot(along)
	if square == 0 {
		return a
	}
	return a.plus(along.scaled(max(0, min(1, p.minus(a).dot(along)/square))))
}

// squareTo is the square of the distance to the segment ab. Most of a picture's time would go
// here if it were written with the operations above, as arrays are not kept in registers.
func squareTo(p, a, b *XY) float64 {
	x, y, dx, dy := p[0]-a[0], p[1]-a[1], b[0]-a[0], b[1]-a[1]
	switch along, square := x*dx+y*dy, dx*dx+dy*dy; {
	case along >= square:
		x, y = x-dx, y-dy
	case along > 0:
		across := x*dy - y*dx
		return across * across / square
	}
	return x*x + y*y
}

// distanceTo is +Inf if there are no lines.
func (p XY) distanceTo(lines [][]XY) float64 {
	least := math.Inf(1)
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			if square := squareTo(&p, &line[i-1], &line[i]); square < least {
				least = square
			}
		}
	}
	return math.Sqrt(least)
}

// turningWithin adds up the angles at the vertices that lie this near to p.
func (p XY) turningWithin(radius float64, lines [][]XY) (total float64) {
	for _, line := range lines {
		for i := 1; i+1 < len(line); i++ {
			if in, out := line[i].minus(line[i-1]), line[i+1].minus(line[i]); p.distance(line[i]) <= radius {
				total += math.Abs(math.Atan2(in.cross(out), in.dot(out)))
			}
		}
	}
	return total
}

// farthestFromChord finds the vertex that strays most from the segment between the line's ends.
func farthestFromChord(line []XY) (index int, distance float64) {
	last := len(line) - 1
	for i := 1; i < last; i++ {
		if d := squareTo(&line[i], &line[0], &line[last]); d > distance {
			index, distance = i, d
		}
	}
	return index, math.Sqrt(distance)
}

// simplify drops vertices that move the line by less than the tolerance (Douglas–Peucker).
func simplify(line []XY, tolerance float64) []XY {
	kept := []XY{line[0]}
	var visit func(line []XY)
	visit = func(line []XY) {
		if i, distance := farthestFromChord(line); distance > tolerance {
			visit(line[:i+1])
			visit(line[i:])
		} else {
			kept = append(kept, line[len(line)-1])
		}
	}
	visit(line)
	return kept
}

// clipSegment cuts ab to the square [-1, 1]² (Liang–Barsky).
func clipSegment(a, b XY) (from, to XY, visible bool) {
	if a.size() <= 1 && b.size() <= 1 {
		return a, b, true
	}
	along := b.minus(a)
	enter, leave := 0.0, 1.0
	for axis := range 2 {
		if along[axis] == 0 {
			if math.Abs(a[axis]) > 1 {
				return a, b, false
			}
			continue
		}
		low, high := (-1-a[axis])/along[axis], (1-a[axis])/along[axis]
		enter, leave = max(enter, min(low, high)), min(leave, max(low, high))
	}
	from, to = a, b
	if enter > 0 {
		from = a.plus(along.scaled(enter))
	}
	if leave < 1 {
		to = a.plus(along.scaled(leave))
	}
	return from, to, enter < leave
}

// samePoint allows for the rounding of doubles, in local coordinates.
const samePoint = 1e-9

// extend adds a line to a drawing, without lifting the pen if it starts where the last one ended.
func extend(lines [][]XY, line ...XY) [][]XY {
	if n := len(lines) - 1; n >= 0 && lines[n][len(lines[n])-1].distance(line[0]) < samePoint {
		lines[n] = append(lines[n], line[1:]...)
		return lines
	}
	return append(lines, slices.Clip(line))
}

// breadth is 2·area/perimeter of a polygon: the width of a strip, the radius of a disc.
func breadth(polygon []XY) float64 {
	var length float64
	for i, p := range polygon {
		length += p.distance(polygon[(i+1)%len(polygon)])
	}
	if length == 0 {
		return 0
	}
	return 2 * math.Abs(signedArea(polygon)) / length
}

// signedArea is positive for a polygon that goes counterclockwise.
func signedArea(polygon []XY) (area float64) {
	for i := 2; i < len(polygon); i++ {
		area += polygon[i-1].minus(polygon[0]).cross(polygon[i].minus(polygon[0])) / 2
	}
	return area
}

// spans is diameter(points) >= least, and mostly far quicker.
func spans(points []XY, least float64) bool {
	for i, p := range points {
		for _, q := range points[:i] {
			if p.distance(q) >= least {
				return true
			}
		}
	}
	return false
}

func diameter(points []XY) float64 {
	var most float64
	for i, p := range points {
		for _, q := range points[:i] {
			most = max(most, p.distance(q))
		}
	}
	return most
}
