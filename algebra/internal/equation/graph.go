package equation

import (
	"slices"

	"famcrit/algebra/internal/planemap"
)

// graph is the plane map of a scan. Its edges run to the right, so that the face above
// edge e is on the left of dart 2e.
type graph struct {
	planemap.Summary
	// edges lists those over each slab, ascending.
	edges [][]int
	count int
	// folds lists the pairs of edges that meet at a smooth point.
	folds [][2]int
}

const (
	left = iota
	right
)

func (s *scan) graph() graph {
	var g graph
	var m planemap.Map
	fresh := func(n int) (edges []int) {
		for ; n > 0; n-- {
			edges, g.count = append(edges, g.count), g.count+1
		}
		return edges
	}
	// around is counterclockwise: upward through edges that start here, then downward through those that end.
	around := func(starting, ending []int) (darts []int) {
		for _, edge := range starting {
			darts = append(darts, 2*edge)
		}
		for _, edge := range slices.Backward(ending) {
			darts = append(darts, 2*edge+1)
		}
		return darts
	}
	g.edges = [][]int{fresh(len(s.slabs[0].heights))}
	for i, p := range s.points {
		ends, starts := s.ending(i, left), s.ending(i, right)
		if min(ends, starts) < 0 || ends+starts > 2*p.multiplicity || p.multiplicity == 1 && ends*ends+starts*starts != 4 {
			panic("equation: the strands beside a critical point do not fit it")
		}
		before, starting := g.edges[i], fresh(starts)
		g.edges = append(g.edges, slices.Concat(before[:p.below], starting, before[p.below+ends:]))
		darts := around(starting, before[p.below:][:ends])
		if len(darts) > 0 {
			m.Vertices = append(m.Vertices, planemap.Vertex{Darts: darts, Multiplicity: p.multiplicity})
		}
		if p.multiplicity == 1 {
			g.folds = append(g.folds, [2]int{darts[0] / 2, darts[1] / 2})
		}
	}
	if darts := around(g.edges[0], g.edges[len(s.points)]); len(darts) > 0 {
		m.Vertices = append(m.Vertices, planemap.Vertex{Darts: darts})
	}
	m.Shared, m.Outer = sharedFaces(g.edges)
	for i, p := range s.points {
		if s.ending(i, left)+s.ending(i, right) == 0 {
			dart := m.Outer
			if p.below < len(g.edges[i]) {
				dart = 2*g.edges[i][p.below] + 1
			}
			m.Isolated = append(m.Isolated, planemap.Isolated{Dart: dart, Multiplicity: p.multiplicity})
		}
	}
	var ok bool
	if g.Summary, ok = m.Summarize(); !ok {
		panic("equation: the strands of a curve do not fit in the plane")
	}
	return g
}

// sharedFaces pairs the darts that face each other over a slab. The strands are bounded over
// a bounded range, so one face lies above them all, on the left of top, and one below.
func sharedFaces(slabs [][]int) (shared [][2]int, top int) {
	first := slices.IndexFunc(slabs, func(edges []int) bool { return len(edges) > 0 })
	if first < 0 {
		return nil, 0
	}
	top, bottom := 2*slabs[first][len(slabs[first])-1], 2*slabs[first][0]+1
	for _, edges := range slabs {
		under := bottom
		for _, edge := range edges {
			shared, under = append(shared, [2]int{under, 2*edge + 1}), 2*edge
		}
		shared = append(shared, [2]int{under, top})
	}
	return shared, top
}
