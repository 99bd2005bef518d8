// Package planemap compares graphs drawn in the plane, with isolated points in
// their faces, up to homeomorphism.
//
// The plane is the sphere less one point, which is either a vertex or marks a
// face. A connected graph on the sphere is determined by the cyclic order of
// the edges at each vertex. Of several such islands one must also know which
// faces they share.
package planemap

import "slices"

// Map is a graph on the sphere, possibly empty. Edge e has the two darts, or
// directions, 2e and 2e+1.
type Map struct {
	Vertices []Vertex
	// Outer is a dart with the unbounded face on its left. It is ignored if a
	// vertex is at infinity, or if there is no edge.
	Outer    int
	Isolated []Isolated
	// Shared lists pairs of darts that have one face on their left. It must tie all
	// the islands together, and may say more than that needs.
	Shared [][2]int
}

// Vertex is a point of the curve, or the point at infinity.
type Vertex struct {
	// Darts are those that leave the vertex, counterclockwise on the sphere.
	// There is at least one.
	Darts []int
	// Multiplicity is 1 at a smooth point, and 0 at infinity.
	Multiplicity int
	// Marks counts the ends of an arc that lie here.
	Marks int
}

// isPlain reports whether the curve just passes through.
func (v Vertex) isPlain() bool { return len(v.Darts) == 2 && v.Multiplicity == 1 && v.Marks == 0 }

// Isolated is a point in the face on the left of a dart, which is ignored if the
// map has no edge.
type Isolated struct{ Dart, Multiplicity int }

// layout holds the tables that walks over a map need.
type layout struct {
	Map
	// These four are indexed by dart. The face is the one on the left.
	vertex, position, face, island []int
	faces                          int
	// islands lists the darts of each part that is connected on the sphere.
	islands [][]int
	// Islands and faces alternate in a tree, whose root is the vertex at infinity
	// or else the outer face. The other of the two is −1.
	infinity, outer int
	// around is the face that an island lies in, or −1 if it reaches infinity.
	around []int
	// holes lists the islands that lie in each face.
	holes [][]int
}

// layOut reports false if the map cannot be drawn.
func (m Map) layOut() (*layout, bool) {
	count := 0
	for _, v := range m.Vertices {
		count += len(v.Darts)
	}
	l := &layout{Map: m, vertex: make([]int, count), position: make([]int, count), infinity: -1, outer: -1}
	for i, v := range m.Vertices {
		for j, dart := range v.Darts {
			l.vertex[dart], l.position[dart] = i, j
		}
		if v.Multiplicity == 0 {
			l.infinity = i
		}
	}
	boundaries, connected := newClasses(count), newClasses(count)
	for dart := range count {
		boundaries.join(dart, l.turn(dart^1, -1))
		connected.join(dart, dart^1)
		connected.join(dart, l.turn(dart, 1))
	}
	_, cycles := boundaries.number()
	for _, pair := range m.Shared {
		boundaries.join(pair[0], pair[1])
	}
	var islands int
	l.face, l.faces = boundaries.number()
	l.island, islands = connected.number()
	l.faces, l.islands = max(l.faces, 1), make([][]int, islands)
	for dart, island := range l.island {
		l.islands[island] = append(l.islands[island], dart)
	}
	// Euler's formula for each island, and the count that makes a connected graph a tree.
	return l, len(m.Vertices)-count/2+cycles == 2*islands && cycles == islands+l.faces-1 && l.nest()
}

// turn returns the dart that many steps counterclockwise around the same vertex.
func (l *layout) turn(dart, steps int) int {
	around := l.Vertices[l.vertex[dart]].Darts
	return around[(l.position[dart]+len(around)+steps)%len(around)]
}

func (l *layout) faceLeftOf(dart int) int {
	if len(l.face) == 0 {
		return 0
	}
	return l.face[dart]
}

// nest builds the tree, and reports whether it reaches every island.
func (l *layout) nest() bool {
	const unseen = -2
	l.around, l.holes = slices.Repeat([]int{unseen}, len(l.islands)), make([][]int, l.faces)
	shores := make([][]int, l.faces)
	for dart, face := range l.face {
		if !slices.Contains(shores[face], l.island[dart]) {
			shores[face] = append(shores[face], l.island[dart])
		}
	}
	var enterFace func(face int)
	enterIsland := func(island, from int) {
		l.around[island] = from
		for _, dart := range l.islands[island] {
			if l.face[dart] != from {
				enterFace(l.face[dart])
			}
		}
	}
	enterFace = func(face int) {
		for _, island := range shores[face] {
			if l.around[island] == unseen {
				l.holes[face] = append(l.holes[face], island)
				enterIsland(island, face)
			}
		}
	}
	if l.infinity >= 0 {
		enterIsland(l.mainland(), -1)
	} else {
		l.outer = l.faceLeftOf(l.Outer)
		enterFace(l.outer)
	}
	return !slices.Contains(l.around, unseen)
}

// mainland is the island that reaches infinity.
func (l *layout) mainland() int { return l.island[l.Vertices[l.infinity].Darts[0]] }
