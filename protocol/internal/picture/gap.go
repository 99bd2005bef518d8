package picture

import (
	"math"
	"math/big"
	"slices"
)

// pixel is that of a panel, in its local coordinates.
const pixel = 2.0 / panelSize

// approach is where a vertex comes nearest to a segment of another branch.
type approach struct {
	distance float64
	middle   XY
	along    XY
}

func (a *approach) try(p, from, to XY) {
	if squareTo(&p, &from, &to) < a.distance*a.distance {
		q := p.nearestOn(from, to)
		*a = approach{p.distance(q), p.plus(q).scaled(0.5), to.minus(from)}
	}
}

// closestApproach looks between different lines.
func closestApproach(lines [][]XY) approach {
	best := approach{distance: math.Inf(1)}
	for i, line := range lines {
		for _, other := range slices.Concat(lines[:i], lines[i+1:]) {
			for _, p := range line {
				for k := 1; k < len(other); k++ {
					best.try(p, other[k-1], other[k])
				}
			}
		}
	}
	return best
}

func areApart(paths [][]XY) bool { return closestApproach(paths).distance >= gapWidth }

// twins finds a branch that is hidden under others all along, so that two pass for one.
// One with a mark is left to the details around that.
func (s *survey) twins() (hidden [][]XY) {
	if !slices.ContainsFunc(s.curve.edges, edge.isUnmarked) || len(s.curve.edges) < 2 {
		return nil
	}
	visible := s.flattenEdges(s.window)
	for i, own := range visible {
		visible[i] = nil
		others, vertices := slices.Concat(visible...), slices.Concat(own...)
		if len(own) == 0 || !s.curve.edges[i].isUnmarked() ||
			slices.ContainsFunc(vertices, func(p XY) bool { return p.distanceTo(others) >= gapWidth*pixel/2 }) {
			visible[i] = own
			continue
		}
		line := own[0]
		s.partTwins(line[len(line)/2].plus(line[(len(line)-1)/2]).scaled(0.5))
		hidden = append(hidden, own...)
	}
	return hidden
}

func (e edge) isUnmarked() bool { return e.from.singular < 0 && e.to.singular < 0 }

// partTwins zooms in on a point of the drawing until the branches there part.
func (s *survey) partTwins(at XY) {
	const zoom, parted = 6, 0.12
	for f := s.window; ; {
		f = frame{f.global(at), f.along, f.halfWidth, f.halfHeight}.grown(1.0 / zoom)
		lines := slices.Concat(s.flattenEdges(f)...)
		if !s.resolves(f.shortSide(), f.centre) || len(lines) < 2 {
			return
		}
		a := closestApproach(lines)
		if a.distance >= parted {
			s.consider(detail{legible: areApart, weight: 6}, f.globals(lines)...)
			return
		}
		at = a.middle
	}
}

// narrowGaps finds branches that seem to touch and do not, away from twins.
func (s *survey) narrowGaps(twins [][]XY) {
	var seen []XY
	for _, mark := range s.marks {
		seen = append(seen, s.window.local(mark.at))
	}
	lengths := make([][]float64, len(s.drawing))
	for i, line := range s.drawing {
		lengths[i] = lengthsAlong(line)
	}
	for i, line := range s.drawing {
		approaches := approachesOf(s.drawing, lengths, i)
		for k := 1; k+1 < len(line); k++ {
			a := approaches[k]
			if a.distance >= gapWidth*pixel || a.distance > min(approaches[k-1].distance, approaches[k+1].distance) ||
				a.middle.distanceTo(twins) < gapWidth*pixel ||
				slices.ContainsFunc(seen, func(p XY) bool { return p.distance(a.middle) < markSpacing*pixel }) {
				continue
			}
			seen = append(seen, a.middle)
			s.openGap(a)
		}
	}
}

func lengthsAlong(line []XY) []float64 {
	lengths := make([]float64, len(line))
	for k := 1; k < len(line); k++ {
		lengths[k] = lengths[k-1] + line[k].distance(line[k-1])
	}
	return lengths
}

// approachesOf measures from each vertex of one line to the rest of the drawing.
// A stretch of the same line counts if the way to it along the line is much the longer.
func approachesOf(lines [][]XY, lengths [][]float64, index int) []approach {
	const detour = 0.1
	line := lines[index]
	length, last := lengths[index], len(line)-1
	circuit := math.Inf(1)
	if line[0].distance(line[last]) < samePoint {
		circuit = length[last]
	}
	isFar := func(v, k int) bool {
		way := max(length[k-1]-length[v], length[v]-length[k])
		return min(way, circuit-way-(length[k]-length[k-1])) > detour
	}
	approaches := make([]approach, len(line))
	for v, p := range line {
		approaches[v].distance = detour / 2
		for i, other := range lines {
			for k := 1; k < len(other); k++ {
				if i != index || isFar(v, k) {
					approaches[v].try(p, other[k-1], other[k])
				}
				// The line cannot come back any sooner.
				for soonest := lengths[i][k] + p.distance(other[k]) - detour/2; k+1 < len(other) && lengths[i][k+1] < soonest; {
					k++
				}
			}
		}
	}
	return approaches
}

// openGap zooms in as on a parabola, three times along the branches and nine
// times across, until they part. It gives up unless exactly two run through.
func (s *survey) openGap(a approach) {
	const start, parted = 0.08, 0.07
	for f, along, across := s.window, start, start; ; along, across = 1.0/3, 1.0/9 {
		centre := f.global(a.middle)
		step := f.global(a.middle.plus(a.along.scaled(along / a.along.distance(XY{})))).minus(centre)
		if !s.resolves(step.size(), centre) {
			return
		}
		halfWidth := step.length()
		direction := step.scaled(quo(big.NewFloat(math.Copysign(1, float64(step.x.Sign()))), halfWidth))
		f = frame{centre, direction, halfWidth, quo(times(f.area(), along*across), halfWidth)}
		lines := s.flatten(f)
		if len(lines) != 2 || !s.resolves(f.halfHeight, centre) ||
			slices.ContainsFunc(s.marks, func(m mark) bool { return f.local(m.at).size() < 0.1 }) {
			return
		}
		// Branches that only converge are nearest at the border.
		if a = closestApproach(lines); a.middle.size() > 0.9 {
			return
		}
		if a.distance >= parted {
			s.consider(detail{legible: areApart, weight: 2, hasArea: true}, f.globals(lines)...)
			return
		}
	}
}
