package picture

import "math/big"

// tolerance is how far a polyline may stray from the curve, in half-widths of its frame.
const tolerance = 1.0 / 1500

// flatten draws the part of the curve that lies in the frame, in local coordinates.
// Every stop in the frame is a vertex, and no line crosses a pole.
func (m *member) flatten(f frame) [][]XY {
	var lines [][]XY
	for _, s := range m.spans {
		x, y := make(bernstein, len(s.w)), make(bernstein, len(s.w))
		for i, w := range s.w {
			offset := f.upright(vector{s.x[i], s.y[i]}.minus(f.centre.scaled(w)))
			x[i], y[i] = quo(offset.x, f.halfWidth), quo(offset.y, f.halfHeight)
		}
		p := pen{member: m}
		p.approach(x, y, s.w, 0)
		for _, line := range p.lines {
			lines = extend(lines, simplify(line, 0.7*tolerance)...)
		}
	}
	// The curve may run on through t = ∞.
	if n := len(lines) - 1; n > 0 {
		if joined := extend(lines[n:], lines[0]...); len(joined) == 1 {
			return append(joined, lines[1:n]...)
		}
	}
	return lines
}

type pen struct {
	member *member
	lines  [][]XY
}

// approach subdivides in high precision until a piece is out of sight or fit for doubles.
func (p *pen) approach(x, y, w bernstein, depth uint) {
	if beyond(x, w) || beyond(y, w) {
		return
	}
	if points, weights, ok := inDoubles(x, y, w); ok {
		p.draw(points, weights)
		return
	}
	if depth > p.member.precision || !p.member.subdivide() {
		return
	}
	x0, x1 := x.halves()
	y0, y1 := y.halves()
	w0, w1 := w.halves()
	p.approach(x0, y0, w0, depth+1)
	p.approach(x1, y1, w1, depth+1)
}

// beyond proves that c/w stays outside (-1, 1), given w ≥ 0.
func beyond(c, w bernstein) bool {
	above, below := true, true
	for i := range c {
		above = above && c[i].Cmp(w[i]) >= 0
		below = below && new(big.Float).Neg(c[i]).Cmp(w[i]) >= 0
	}
	return above || below
}

// inDoubles converts a piece whose weights are positive and whose control points are near.
// Subdivision then takes only convex combinations, so nothing cancels.
func inDoubles(x, y, w bernstein) (points []XY, weights []float64, ok bool) {
	const nearBits, weightBits = 16, 40
	for i := range w {
		spread := exponent(w[i]) - exponent(w[0])
		if w[i].Sign() <= 0 || max(spread, -spread) > weightBits || (vector{x[i], y[i]}).exponent() > exponent(w[i])+nearBits {
			return nil, nil, false
		}
	}
	for i := range w {
		scaled := func(c *big.Float) float64 { return scaledFloat(c, -exponent(w[0])) }
		weights = append(weights, scaled(w[i]))
		points = append(points, XY{scaled(x[i]), scaled(y[i])}.scaled(1/weights[i]))
	}
	return points, weights, true
}

// draw relies on a piece lying in the convex hull of its control points.
func (p *pen) draw(points []XY, weights []float64) {
	for axis := range 2 {
		low, high := points[0][axis], points[0][axis]
		for _, q := range points {
			low, high = min(low, q[axis]), max(high, q[axis])
		}
		if low > 1 || high < -1 {
			return
		}
	}
	n := len(points)
	if _, distance := farthestFromChord(points); distance <= 0.3*tolerance {
		if from, to, visible := clipSegment(points[0], points[n-1]); visible {
			p.lines = extend(p.lines, from, to)
		}
		return
	}
	if !p.member.subdivide() {
		return
	}
	leftPoints, leftWeights := make([]XY, n), make([]float64, n)
	for level := range n {
		leftPoints[level], leftWeights[level] = points[0], weights[0]
		for i := range n - 1 - level {
			sum := weights[i] + weights[i+1]
			points[i] = points[i].plus(points[i+1].minus(points[i]).scaled(weights[i+1] / sum))
			weights[i] = sum / 2
		}
	}
	p.draw(leftPoints, leftWeights)
	p.draw(points, weights)
}
