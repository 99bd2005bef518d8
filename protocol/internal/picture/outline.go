package picture

import (
	"math"
	"math/big"
	"slices"
)

const (
	// The tangent turns by at most this between two samples of the outline.
	outlineStep = 12 * degree
	// A span has at least 2^outlineDepth pieces, even if it hardly turns.
	outlineDepth = 3
)

// edge is a stretch of the curve between poles, singular points and end points.
// A smooth closed curve is one edge.
type edge struct {
	from, to stop
	samples  []sample
	closed   bool
}

type sample struct {
	// at is zero at a pole.
	at, tangent vector
	t           vector
}

func (s sample) isFinite() bool { return s.at.x != nil }
func (s stop) isPlain() bool    { return !s.pole && s.singular < 0 }

func positions(samples []sample) []vector {
	var points []vector
	for _, s := range samples {
		if s.isFinite() {
			points = append(points, s.at)
		}
	}
	return points
}

// outline samples the whole curve, at every scale, by the turning of its tangent.
func (m *member) outline() []edge {
	dx, dy := wronskian(m.x, m.w), wronskian(m.y, m.w)
	var edges []edge
	for i, s := range m.spans {
		samples := m.sampleSpan(s, dx.between(s.from.t, s.to.t), dy.between(s.from.t, s.to.t))
		if !s.from.pole && !s.to.pole {
			samples = m.spreadEvenly(samples, dx, dy)
		}
		if i > 0 && s.from.isPlain() {
			last := &edges[len(edges)-1]
			last.to, last.samples = s.to, append(last.samples, samples[1:]...)
		} else {
			edges = append(edges, edge{from: s.from, to: s.to, samples: samples})
		}
	}
	n := len(edges) - 1
	first, last := edges[0], edges[n]
	switch meetAtInfinity := first.from.t.y.Sign() == 0 && last.to.t.y.Sign() == 0; {
	case !meetAtInfinity || !first.from.isPlain():
	case n == 0:
		edges[0].closed = true
	default:
		edges[0] = edge{from: last.from, to: first.to, samples: slices.Concat(last.samples, first.samples[1:])}
		edges = edges[:n]
	}
	return edges
}

// sampleSpan subdivides the derivative (dx, dy) until its control vectors lie in a narrow cone.
func (m *member) sampleSpan(s span, dx, dy bernstein) []sample {
	m.clearNoise(s, dx, dy)
	var samples []sample
	var visit func(from, to vector, dx, dy bernstein, depth int)
	visit = func(from, to vector, dx, dy bernstein, depth int) {
		first, last, spread := cone(dx, dy)
		if (depth >= outlineDepth && spread <= outlineStep) || depth > m.trusted || !m.subdivide() {
			if samples == nil {
				samples = append(samples, sample{m.pointAt(from), first, from})
			}
			samples = append(samples, sample{m.pointAt(to), last, to})
			return
		}
		middle := from.midway(to)
		dx0, dx1 := dx.halves()
		dy0, dy1 := dy.halves()
		visit(from, middle, dx0, dy0, depth+1)
		visit(middle, to, dx1, dy1, depth+1)
	}
	visit(s.from.t, s.to.t, dx, dy, 0)
	if s.from.pole {
		samples[0].at = vector{}
	}
	if s.to.pole {
		samples[len(samples)-1].at = vector{}
	}
	return samples
}

// spreadEvenly adds samples to the long chords of a bounded span. They would
// hide the breadth of a thin loop, whose tangent turns only at its tip.
func (m *member) spreadEvenly(samples []sample, dx, dy form) []sample {
	const longestChord, mostSamples = 0.3, 2000
	longest := times(enclose(positions(samples), horizontal()).radius(), longestChord)
	for i := 1; i < min(len(samples), mostSamples); {
		a, b := samples[i-1], samples[i]
		if !a.isFinite() || !b.isFinite() || b.at.minus(a.at).size().Cmp(longest) <= 0 || !m.resolves(longest, a.at) || !m.subdivide() {
			i++
			continue
		}
		t := a.t.midway(b.t)
		samples = slices.Insert(samples, i, sample{m.pointAt(t), vector{dx.at(t), dy.at(t)}, t})
	}
	return samples
}

// clearNoise restores the zeros that the derivative has at a cusp or a multiple pole.
// Left as rounding noise, they would look like a sharp turn.
func (m *member) clearNoise(s span, dx, dy bernstein) {
	size := func(i int) int { return vector{dx[i], dy[i]}.exponent() }
	largest := size(0)
	for i := range dx {
		largest = max(largest, size(i))
	}
	for i := 0; !s.from.isPlain() && size(i) < largest-m.trusted; i++ {
		dx[i], dy[i] = new(big.Float), new(big.Float)
	}
	for i := len(dx) - 1; !s.to.isPlain() && size(i) < largest-m.trusted; i-- {
		dx[i], dy[i] = new(big.Float), new(big.Float)
	}
}

// cone gives the first and last control vectors that are not zero, and the angle that holds them all.
func cone(dx, dy bernstein) (first, last vector, spread float64) {
	var start, low, high float64
	first, last = horizontal(), horizontal()
	started := false
	for i := range dx {
		v := vector{dx[i], dy[i]}
		if v.isZero() {
			continue
		}
		if last = v; !started {
			first, start, started = v, v.angle(), true
		}
		angle := turn(start, v.angle())
		low, high = min(low, angle), max(high, angle)
	}
	return first, last, high - low
}

func (m *member) pointAt(t vector) vector {
	w := m.w.at(t)
	if w.Sign() == 0 {
		return vector{}
	}
	return vector{quo(m.x.at(t), w), quo(m.y.at(t), w)}
}

// turning lists how far the tangent has turned at each sample, to either side, as seen in an upright frame.
func (e edge) turning(f frame) []float64 {
	total := make([]float64, len(e.samples))
	var previous float64
	for i, s := range e.samples {
		angle := vector{mul(s.tangent.x, f.halfHeight), mul(s.tangent.y, f.halfWidth)}.angle()
		if i > 0 {
			total[i] = total[i-1] + math.Abs(turn(previous, angle))
		}
		previous = angle
	}
	return total
}
