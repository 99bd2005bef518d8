package picture

import (
	"math"
	"slices"

	"famcrit/algebra"
)

// strands is a drawing with its strands joined into edges.
type strands struct {
	*algebra.Drawing
	edges []edge
}

func (s strands) isBlurred() bool { return s.Drawing != nil && s.Blurred() }

// edge is a stretch of the curve between poles, singular points and end points.
// A smooth closed curve is one edge.
type edge struct {
	from, to stop
	legs     []leg
	samples  []sample
	closed   bool
}

// leg is a strand as an edge runs along it.
type leg struct {
	strand   int
	backward bool
}

type stop struct {
	pole bool
	// singular indexes the marks, or is -1.
	singular int
}

type sample struct {
	// at is zero at a pole.
	at vector
	// heading is the angle of the tangent.
	heading float64
	tangent vector
}

func (s sample) isFinite() bool { return s.at.x != nil }

func positions(samples []sample) []vector {
	points := make([]vector, 0, len(samples))
	for _, s := range samples {
		if s.isFinite() {
			points = append(points, s.at)
		}
	}
	return points
}

func (m *member) outline(drawing *algebra.Drawing) strands {
	if drawing == nil {
		return strands{}
	}
	outlines, err := drawing.Outline(m.ctx)
	if err != nil {
		m.err = err
	}
	result := strands{Drawing: drawing}
	for _, legs := range chains(outlines) {
		from, to := legs[0].start(outlines), legs[len(legs)-1].reversed().start(outlines)
		e := edge{
			from: stop{from.Joint < 0, from.Singular}, to: stop{to.Joint < 0, to.Singular}, legs: legs,
			closed: from.Joint >= 0 && from.Joint == to.Joint && from.Singular < 0,
		}
		for _, l := range legs {
			samples := m.samples(outlines[l.strand], l.backward)
			e.samples = append(e.samples, samples[min(len(e.samples), len(samples), 1):]...)
		}
		if len(e.samples) > 0 {
			result.edges = append(result.edges, e)
		}
	}
	return result
}

func (m *member) samples(outline algebra.Strand, backward bool) []sample {
	samples := make([]sample, len(outline.Points))
	for i, p := range outline.Points {
		s := sample{tangent: vector{outline.Tangents[i].X, outline.Tangents[i].Y}}
		if backward {
			s.tangent = s.tangent.normal().normal()
		}
		s.heading = s.tangent.angle()
		if p.X != nil {
			s.at = vector{p.X.SetPrec(m.precision()), p.Y.SetPrec(m.precision())}
		}
		samples[i] = s
	}
	if backward {
		slices.Reverse(samples)
	}
	return samples
}

func (l leg) reversed() leg { return leg{l.strand, !l.backward} }

func (l leg) start(outlines []algebra.Strand) algebra.StrandEnd {
	if l.backward {
		return outlines[l.strand].To
	}
	return outlines[l.strand].From
}

// chains joins strands wherever just two meet, at a smooth point.
func chains(outlines []algebra.Strand) (all [][]leg) {
	leaving := map[int][]leg{}
	for i := range outlines {
		for _, l := range []leg{{i, false}, {i, true}} {
			if end := l.start(outlines); end.Joint >= 0 && end.Singular < 0 {
				leaving[end.Joint] = append(leaving[end.Joint], l)
			}
		}
	}
	taken := make([]bool, len(outlines))
	follow := func(l leg) (legs []leg) {
		for {
			pair := leaving[l.reversed().start(outlines).Joint]
			next := slices.IndexFunc(pair, func(other leg) bool { return !taken[other.strand] })
			if len(pair) != 2 || next < 0 {
				return legs
			}
			l, taken[pair[next].strand] = pair[next], true
			legs = append(legs, l)
		}
	}
	for i := range outlines {
		if taken[i] {
			continue
		}
		taken[i] = true
		legs := append([]leg{{i, false}}, follow(leg{i, false})...)
		for _, l := range follow(leg{i, true}) {
			legs = slices.Insert(legs, 0, l.reversed())
		}
		all = append(all, legs)
	}
	return all
}

// turning lists how far the tangent has turned at each sample, to either side, as seen in an upright frame.
func (e edge) turning(f frame) []float64 {
	total := make([]float64, len(e.samples))
	isSquare := f.isSquare()
	var previous float64
	for i, s := range e.samples {
		angle := s.heading
		if !isSquare {
			angle = vector{mul(s.tangent.x, f.halfHeight), mul(s.tangent.y, f.halfWidth)}.angle()
		}
		if i > 0 {
			total[i] = total[i-1] + math.Abs(turn(previous, angle))
		}
		previous = angle
	}
	return total
}
