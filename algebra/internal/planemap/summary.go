package planemap

import "slices"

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

	// Pieces and Faces are in no canonical order.
	Pieces []Piece
	Faces  []Face
	// FaceOf is the face on the left of each dart, and PointFaces that of each isolated point.
	FaceOf, PointFaces []int
}

// Piece is a connected component in the plane, other than an isolated point. One
// with no ends and no corners is a smooth oval.
type Piece struct {
	// Ends counts its half-branches at infinity, and Corners its finite vertices
	// that are singular or marked.
	Ends, Corners int
	// Face is the one that it lies in, or −1 if it has ends.
	Face int
	// Parent is the piece that closes that face in, or −1 if the face is unbounded.
	Parent int
}

// Face is a connected component of the plane less the curve.
type Face struct {
	Bounded bool
	// Sides counts the arcs between corners and infinity along its outer boundary.
	// A smooth oval has one, and the face around a bounded curve has none.
	Sides int
	// Holes counts the pieces that lie in it, and Points the isolated points.
	Holes, Points int
	// Neighbours lists the other faces that share an edge with it, ascending.
	Neighbours []int
}

// Summarize reports false if the map cannot be drawn: if it breaks Euler's
// formula, or its islands do not nest.
func (m Map) Summarize() (Summary, bool) {
	l, ok := m.layOut()
	if !ok {
		return Summary{}, false
	}
	s := Summary{Code: l.code(true), Topology: l.code(false), Regions: l.faces, Faces: l.listFaces(), FaceOf: l.face}
	s.Pieces = l.listPieces(s.Faces)
	s.Components = len(s.Pieces) + len(m.Isolated)
	if l.infinity >= 0 {
		s.Ends = len(m.Vertices[l.infinity].Darts)
	}
	for _, face := range s.Faces {
		if face.Bounded && !slices.ContainsFunc(face.Neighbours, func(other int) bool { return !s.Faces[other].Bounded }) {
			s.InnerRegions++
		}
	}
	for _, point := range m.Isolated {
		face := l.faceLeftOf(point.Dart)
		s.PointFaces = append(s.PointFaces, face)
		s.Faces[face].Points++
		if s.Faces[face].Bounded {
			s.Enclosed++
		}
	}
	return s, true
}

func (l *layout) listFaces() []Face {
	faces := make([]Face, l.faces)
	for i := range faces {
		faces[i] = Face{Bounded: i != l.outer, Holes: len(l.holes[i])}
	}
	for dart, i := range l.face {
		face := &faces[i]
		face.Bounded = face.Bounded && l.vertex[dart] != l.infinity
		if l.around[l.island[dart]] != i && !l.Vertices[l.vertex[dart]].isPlain() {
			face.Sides++
		}
		if other := l.face[dart^1]; other != i && !slices.Contains(face.Neighbours, other) {
			face.Neighbours = append(face.Neighbours, other)
		}
	}
	for i := range faces {
		slices.Sort(faces[i].Neighbours)
		if faces[i].Bounded {
			faces[i].Sides = max(faces[i].Sides, 1)
		}
	}
	return faces
}

func (l *layout) listPieces(faces []Face) []Piece {
	connected := newClasses(len(l.face))
	for dart, v := range l.vertex {
		connected.join(dart, dart^1)
		if v != l.infinity {
			connected.join(dart, l.turn(dart, 1))
		}
	}
	piece, count := connected.number()
	owner := slices.Repeat([]int{-1}, len(faces))
	for dart, face := range l.face {
		if faces[face].Bounded && l.around[l.island[dart]] != face {
			owner[face] = piece[dart]
		}
	}
	pieces := make([]Piece, count)
	for dart, v := range l.vertex {
		p := &pieces[piece[dart]]
		if p.Face, p.Parent = l.around[l.island[dart]], -1; p.Face >= 0 {
			p.Parent = owner[p.Face]
		}
		if v == l.infinity {
			p.Ends++
		} else if l.position[dart] == 0 && !l.Vertices[v].isPlain() {
			p.Corners++
		}
	}
	return pieces
}
