package strand

import "math"

// cubic is the graph of a cubic over a chord, with given slopes at its ends (Hermite).
// Both of its coordinates are in lengths of the chord.
type cubic struct {
	start, chord XY
	first, last  float64
}

// slopeOf is infinite for a direction that does not go forward.
func (c cubic) slopeOf(direction XY) float64 {
	return c.chord.cross(direction) / max(c.chord.dot(direction), 0)
}

func newCubic(from, to, firstTangent, lastTangent XY) cubic {
	c := cubic{start: from, chord: to.minus(from)}
	c.first, c.last = c.slopeOf(firstTangent), c.slopeOf(lastTangent)
	return c
}

func (c cubic) isGentle() bool  { return math.Abs(c.first) < 0.5 && math.Abs(c.last) < 0.5 }
func (c cubic) length() float64 { return math.Hypot(c.chord[0], c.chord[1]) }

func (c cubic) height(s float64) float64 { return s * (1 - s) * ((1-s)*c.first - s*c.last) }
func (c cubic) slope(s float64) float64  { return (1-s)*(1-3*s)*c.first - s*(2-3*s)*c.last }

// miss is how far the cubic is from a curve with this point and tangent. It is
// infinite if the point is too near an end to tell.
func (c cubic) miss(point, tangent XY) float64 {
	offset, square := point.minus(c.start), c.chord.dot(c.chord)
	s := c.chord.dot(offset) / square
	if !(s > 0.2 && s < 0.8) {
		return math.Inf(1)
	}
	return c.length() * (math.Abs(c.chord.cross(offset)/square-c.height(s)) + math.Abs(c.slopeOf(tangent)-c.slope(s))/4)
}

// appendTo adds the inner vertices of a line that follows the cubic.
func (c cubic) appendTo(points []XY, tolerance float64) []XY {
	bending := max(math.Abs(4*c.first+2*c.last), math.Abs(2*c.first+4*c.last))
	steps := math.Ceil(math.Sqrt(c.length() * bending / (6 * tolerance)))
	for i := 1.0; i < steps; i++ {
		s := i / steps
		h := c.height(s)
		points = append(points, XY{c.start[0] + s*c.chord[0] - h*c.chord[1], c.start[1] + s*c.chord[1] + h*c.chord[0]})
	}
	return points
}
