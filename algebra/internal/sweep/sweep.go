// Package sweep embeds a parametrized curve in the plane.
//
// In sheared coordinates the curve falls into strands, on which x is monotone and
// which cross nothing. Two strands keep their vertical order over all x that they
// share, so a strict inequality at one such x orders them, however closely they
// touch at their ends.
package sweep

import (
	"context"
	"math"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/planemap"
)

// Path is a curve as a function of t. Each coordinate is a quotient.
type Path interface {
	X(t ball.Ball) (num, den ball.Ball)
	Y(t ball.Ball) (num, den ball.Ball)
}

// Strand is a path over a range of t. Where it leaves the plane, x is unbounded.
type Strand struct {
	Path
	Low, High End
	// Rightward says that x grows with t.
	Rightward bool
}

// End is where a strand stops.
type End struct {
	Bound
	// Vertex is nil at infinity.
	Vertex *Vertex
	// Tangent returns a vector along the tangent at a vertex, in either sense.
	Tangent func() (x, y ball.Ball)
}

// Vertex is a finite point at which strands end. It serves one call of Embed.
type Vertex struct {
	Multiplicity, Marks int
	X                   ball.Ball
	// edges lists those that have their left end here, then those with their right end.
	edges [2][]*edge
}

// Point is an isolated point.
type Point struct {
	X, Y         ball.Ball
	Multiplicity int
}

// Shear returns the n-th factor to try in x + factor·y. Finitely many are bad for
// a curve, and this sequence never repeats one.
func Shear(n int) float64 {
	_, shear := math.Modf(math.Phi * float64(n+1))
	return shear + 0.25
}

const (
	left = iota
	right
)

// edge is the dart 2·index of the plane map, directed to the right, so that the
// face above it is on its left.
type edge struct {
	Strand
	index int
	// ends are in the order of x.
	ends [2]*Vertex
}

func (e *edge) dartFrom(end int) int { return 2*e.index + end }
func (e *edge) above() int           { return e.dartFrom(left) }
func (e *edge) below() int           { return e.dartFrom(right) }
func (e *edge) width() ball.Ball     { return e.ends[right].X.Sub(e.ends[left].X) }

func (e *edge) end(side int) End {
	if e.Rightward == (side == left) {
		return e.Low
	}
	return e.High
}

type sweep struct {
	precision ball.Precision
	edges     []*edge
	vertices  []*Vertex
	infinity  *Vertex
	plane     planemap.Map
}

// Embed fails if the precision is too low, or if the shear lines up two points.
func Embed(ctx context.Context, precision ball.Precision, strands []Strand, isolated []Point) (planemap.Map, bool) {
	s := &sweep{precision: precision, infinity: &Vertex{}}
	for _, strand := range strands {
		s.add(strand)
	}
	for _, v := range s.vertices {
		if !s.orderAround(ctx, v) {
			return s.plane, false
		}
	}
	ok := s.orderEnds(ctx) && s.tieIslands(ctx)
	for _, p := range isolated {
		ok = ok && s.place(ctx, p)
	}
	return s.plane, ok
}

func (s *sweep) add(strand Strand) {
	e := &edge{Strand: strand, index: len(s.edges)}
	for side := range e.ends {
		v := e.end(side).Vertex
		if v == nil {
			v = s.infinity
		} else if v.edges[left] == nil && v.edges[right] == nil {
			s.vertices = append(s.vertices, v)
		}
		e.ends[side], v.edges[side] = v, append(v.edges[side], e)
	}
	s.edges = append(s.edges, e)
}

// record adds a vertex whose edges are ordered upward on both sides. Counterclockwise
// is upward on its right, then downward on its left; seen from infinity, too.
func (s *sweep) record(v *Vertex) {
	labels := planemap.Vertex{Multiplicity: v.Multiplicity, Marks: v.Marks}
	for _, e := range v.edges[left] {
		labels.Darts = append(labels.Darts, e.dartFrom(left))
	}
	for _, e := range slices.Backward(v.edges[right]) {
		labels.Darts = append(labels.Darts, e.dartFrom(right))
	}
	s.plane.Vertices = append(s.plane.Vertices, labels)
}

func (s *sweep) orderAround(ctx context.Context, v *Vertex) bool {
	degree := len(v.edges[left]) + len(v.edges[right])
	for end, edges := range v.edges {
		if degree > 2 && len(edges) > 1 && !sortByTangent(edges, end) {
			side := 1 - 2*end
			x, ok := beyond(s.precision, v.X, side)
			if far := s.extremeEnd(edges, 1-end, -side); far != nil {
				x, ok = part(s.precision, v.X, far.X, 0.5)
			}
			if !ok || !s.sortAt(ctx, edges, x) {
				return false
			}
		}
	}
	s.record(v)
	return true
}

// sortByTangent orders edges upward beside their common end, if they leave it
// in certainly different directions.
func sortByTangent(edges []*edge, end int) bool {
	rise := make(map[*edge]ball.Ball, len(edges))
	for _, e := range edges {
		x, y := e.end(end).Tangent()
		if rise[e] = y.Quo(x).Real(); end == right {
			rise[e] = rise[e].Neg()
		}
	}
	return SortCertainly(edges, func(e *edge) ball.Ball { return rise[e] })
}

// extremeEnd returns, of the finite ends of the edges, about the farthest to one side.
func (s *sweep) extremeEnd(edges []*edge, end, side int) (extreme *Vertex) {
	for _, e := range edges {
		if v := e.ends[end]; v != s.infinity && (extreme == nil || v.X.CmpCentres(extreme.X) == side) {
			extreme = v
		}
	}
	return extreme
}

// orderEnds records the vertex at infinity, if there is one. It sets Outer to a dart
// whose left face holds all points that have no edge above them.
func (s *sweep) orderEnds(ctx context.Context) bool {
	for end, edges := range s.infinity.edges {
		if len(edges) == 0 {
			continue
		}
		side := 2*end - 1
		x, ok := s.precision.Float(0), true
		if near := s.extremeEnd(edges, 1-end, side); near != nil {
			x, ok = beyond(s.precision, near.X, side)
		}
		if len(edges) > 1 && (!ok || !s.sortAt(ctx, edges, x)) {
			return false
		}
		s.plane.Outer = edges[len(edges)-1].above()
	}
	if !s.bounded() {
		s.record(s.infinity)
	}
	return true
}

func (s *sweep) bounded() bool {
	return s.infinity.edges[left] == nil && s.infinity.edges[right] == nil
}

// tieIslands draws a vertical line through each part that is not connected to infinity.
// Neighbours on it share a face, and the last has the outer face above it.
func (s *sweep) tieIslands(ctx context.Context) bool {
	tied := map[*Vertex]bool{}
	var tie func(v *Vertex)
	tie = func(v *Vertex) {
		if !tied[v] {
			tied[v] = true
			for _, e := range slices.Concat(v.edges[:]...) {
				tie(e.ends[left])
				tie(e.ends[right])
			}
		}
	}
	tie(s.infinity)
	for first := s.bounded(); ; first = false {
		loose := slices.DeleteFunc(slices.Clone(s.edges), func(e *edge) bool { return tied[e.ends[left]] })
		if len(loose) == 0 {
			return true
		}
		widest := slices.MaxFunc(loose, func(a, b *edge) int { return a.width().CmpCentres(b.width()) })
		x, inside := part(s.precision, widest.ends[left].X, widest.ends[right].X, 0.381966)
		column, ok := s.crossedAt(x)
		if !inside || !ok || !s.sortAt(ctx, column, x) {
			return false
		}
		if first {
			s.plane.Outer = column[len(column)-1].above()
		}
		for i, e := range column {
			tie(e.ends[left])
			s.plane.Shared = append(s.plane.Shared, [2]int{e.above(), s.faceBelow(column[i+1:])})
		}
	}
}

// faceBelow returns a dart whose left face lies under the top part of a column.
func (s *sweep) faceBelow(top []*edge) int {
	if len(top) == 0 {
		return s.plane.Outer
	}
	return top[0].below()
}

// place finds the face of an isolated point.
func (s *sweep) place(ctx context.Context, p Point) bool {
	column, ok := s.crossedAt(p.X)
	if ok {
		column, ok = s.stack(ctx, column, p.X, &probe{y: p.Y, bounded: true})
	}
	dart := s.faceBelow(column[slices.Index(column, nil)+1:])
	s.plane.Isolated = append(s.plane.Isolated, planemap.Isolated{Dart: dart, Multiplicity: p.Multiplicity})
	return ok
}
