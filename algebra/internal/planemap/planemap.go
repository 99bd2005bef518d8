// Package planemap compares connected graphs drawn in the plane, with isolated
// points in their faces, up to homeomorphism.
//
// The plane is the sphere less one point, which is either a vertex or marks a
// face. A connected graph on the sphere is determined by the cyclic order of
// the edges at each vertex.
package planemap

import "slices"

// Map is a graph that is connected on the sphere and has at least one edge.
// Edge e has the two darts, or directions, 2e and 2e+1.
type Map struct {
	Vertices []Vertex
	// Outer is a dart with the unbounded face on its left. It is ignored if a
	// vertex is at infinity.
	Outer    int
	Isolated []Isolated
}

// Vertex is a point of the curve, or the point at infinity.
type Vertex struct {
	// Darts are those that leave the vertex, counterclockwise on the sphere.
	Darts []int
	// Multiplicity is 1 at a smooth point, and 0 at infinity.
	Multiplicity int
	// Marks counts the ends of an arc that lie here.
	Marks int
}

// Isolated is a point in the face on the left of a dart.
type Isolated struct{ Dart, Multiplicity int }

// Summary is what a map shows of a curve.
type Summary struct {
	// Code is equal for two maps exactly when a homeomorphism, mirrors
	// included, takes one to the other and keeps multiplicities and marks.
	Code string
	// Topology is the same without multiplicities.
	Topology                  string
	Components, Ends, Regions int
	// InnerRegions counts the regions that share no edge with an unbounded one,
	// and Enclosed the isolated points that lie in a bounded region.
	InnerRegions, Enclosed int
}

// darts holds the tables that walks over a map need.
type darts struct {
	vertex, position []int
	// face is the one on the left.
	face  []int
	faces int
}

func (m Map) darts() darts {
	count := 0
	for _, v := range m.Vertices {
		count += len(v.Darts)
	}
	d := darts{vertex: make([]int, count), position: make([]int, count), face: slices.Repeat([]int{-1}, count)}
	for i, v := range m.Vertices {
		for j, dart := range v.Darts {
			d.vertex[dart], d.position[dart] = i, j
		}
	}
	for start := range count {
		if d.face[start] >= 0 {
			continue
		}
		for dart := start; d.face[dart] < 0; {
			d.face[dart] = d.faces
			around := m.Vertices[d.vertex[dart^1]].Darts
			dart = around[(d.position[dart^1]+len(around)-1)%len(around)]
		}
		d.faces++
	}
	return d
}

// Summarize reports false if the map breaks Euler's formula, and so cannot be drawn.
func (m Map) Summarize() (Summary, bool) {
	d := m.darts()
	if len(m.Vertices)-len(d.face)/2+d.faces != 2 {
		return Summary{}, false
	}
	summary := Summary{Components: m.components(d) + len(m.Isolated), Regions: d.faces}
	unbounded := make([]bool, d.faces)
	for _, v := range m.Vertices {
		if v.Multiplicity == 0 {
			summary.Ends = len(v.Darts)
			for _, dart := range v.Darts {
				unbounded[d.face[dart]] = true
			}
		}
	}
	outer := -1
	if summary.Ends == 0 {
		outer = d.face[m.Outer]
		unbounded[outer] = true
	}
	summary.Code, summary.Topology = m.code(d, outer, true), m.code(d, outer, false)

	shallow := slices.Clone(unbounded)
	for dart, face := range d.face {
		shallow[face] = shallow[face] || unbounded[d.face[dart^1]]
	}
	for _, isShallow := range shallow {
		if !isShallow {
			summary.InnerRegions++
		}
	}
	for _, point := range m.Isolated {
		if !unbounded[d.face[point.Dart]] {
			summary.Enclosed++
		}
	}
	return summary, true
}

// components counts the pieces that are left when infinity is taken away.
func (m Map) components(d darts) int {
	seen := make([]bool, len(d.face)/2)
	var visit func(edge int)
	visit = func(edge int) {
		if seen[edge] {
			return
		}
		seen[edge] = true
		for _, end := range []int{2 * edge, 2*edge + 1} {
			if v := m.Vertices[d.vertex[end]]; v.Multiplicity > 0 {
				for _, dart := range v.Darts {
					visit(dart / 2)
				}
			}
		}
	}
	count := 0
	for edge := range seen {
		if !seen[edge] {
			count++
			visit(edge)
		}
	}
	return count
}
