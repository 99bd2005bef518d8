package planemap

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// randomMap has no plain vertex, so homeomorphic maps are isomorphic.
func randomMap(random *rand.Rand, edges int) Map {
	for {
		m := Map{Outer: random.IntN(2 * edges), Isolated: []Isolated{{random.IntN(2 * edges), 2}}}
		for darts := random.Perm(2 * edges); len(darts) > 0; {
			cut := 1 + random.IntN(len(darts))
			m.Vertices, darts = append(m.Vertices, Vertex{Darts: darts[:cut], Multiplicity: 2 + random.IntN(2)}), darts[cut:]
		}
		if random.IntN(3) == 0 {
			m.Vertices[0].Multiplicity = 0
		}
		for range 1 + random.IntN(2) {
			m.Shared = append(m.Shared, [2]int{random.IntN(2 * edges), random.IntN(2 * edges)})
		}
		if l, ok := m.layOut(); ok && (len(l.islands) > 1 || random.IntN(8) == 0) {
			return m
		}
	}
}

// isomorphic tries every bijection of the darts that keeps edges and rotations.
func isomorphic(ma, mb Map) bool {
	a, _ := ma.layOut()
	b, _ := mb.layOut()
	keepsFaces := func(image []int, mirror int) bool {
		faces := map[int]int{a.outer: b.outer}
		for x, y := range image {
			if known, ok := faces[a.face[x]]; ok && known != b.face[y^mirror] {
				return false
			}
			faces[a.face[x]] = b.face[y^mirror]
		}
		return a.faces == b.faces && faces[a.face[a.Isolated[0].Dart]] == b.face[b.Isolated[0].Dart]
	}
	var extend func(image []int, mirror int) bool
	extend = func(image []int, mirror int) bool {
		x := len(image)
		if x == len(a.face) {
			for x, y := range image {
				if image[a.turn(x, 1)] != b.turn(y, 1-2*mirror) || a.Vertices[a.vertex[x]].Multiplicity != b.Vertices[b.vertex[y]].Multiplicity {
					return false
				}
			}
			return keepsFaces(image, mirror)
		}
		for y := range b.face {
			if !slices.Contains(image, y) && extend(append(image, y, y^1), mirror) {
				return true
			}
		}
		return false
	}
	return extend(nil, 0) || extend(nil, 1)
}

func TestCodesAgreeWithASearchForAnIsomorphism(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for edges := 2; edges <= 4; edges++ {
		// Maps with the same counts are the ones worth comparing.
		last := map[[5]int]Map{}
		outcomes := map[bool]int{}
		for range 2500 {
			a := randomMap(random, edges)
			s := summary(t, a)
			counts := [5]int{len(a.Vertices), s.Components, s.Ends, s.Regions, s.Enclosed}
			if b, ok := last[counts]; ok {
				same := s.Code == summary(t, b).Code
				if same != isomorphic(a, b) {
					t.Fatalf("%v and %v: equal codes is %v", a, b, same)
				}
				outcomes[same]++
			}
			last[counts] = a
		}
		if outcomes[true] < 10 || outcomes[false] < 10 {
			t.Errorf("%d edges: %v", edges, outcomes)
		}
	}
}
