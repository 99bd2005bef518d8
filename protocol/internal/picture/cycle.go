package picture

import "slices"

// Longer cycles are seldom thin unless two of their corners are close, which is a detail already.
const (
	longestCycle = 4
	mostCycles   = 300
)

// cycle is a simple closed path along bounded edges.
type cycle struct {
	edges  []int
	points []vector
}

// cycles lists each short cycle once, from its first edge and in that edge's direction.
func cycles(edges []edge) []cycle {
	var found []cycle
	var walk func(path cycle, corners []int, length int)
	walk = func(path cycle, corners []int, length int) {
		here := corners[len(corners)-1]
		if here == corners[0] || len(path.edges) == length {
			if here == corners[0] && len(path.edges) == length && len(found) < mostCycles {
				found = append(found, path)
			}
			return
		}
		for i := path.edges[0] + 1; i < len(edges); i++ {
			from, to := edges[i].from.singular, edges[i].to.singular
			next := from + to - here
			if (from != here && to != here) || !edges[i].joinsSingularPoints() || slices.Contains(corners[1:], next) || slices.Contains(path.edges, i) {
				continue
			}
			points := positions(edges[i].samples)
			if from != here {
				slices.Reverse(points)
			}
			walk(cycle{append(slices.Clip(path.edges), i), slices.Concat(path.points, points)}, append(slices.Clip(corners), next), length)
		}
	}
	for length := 1; length <= longestCycle; length++ {
		for i, e := range edges {
			if e.closed || e.joinsSingularPoints() {
				walk(cycle{[]int{i}, positions(e.samples)}, []int{e.from.singular, e.to.singular}, length)
			}
		}
	}
	return found
}

func (e edge) joinsSingularPoints() bool {
	return !e.from.pole && !e.to.pole && e.from.singular >= 0 && e.to.singular >= 0
}
