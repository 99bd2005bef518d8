package planemap

import (
	"slices"
	"testing"
)

func summary(t *testing.T, m Map) Summary {
	t.Helper()
	s, ok := m.Summarize()
	if !ok {
		t.Fatalf("%v is not planar", m)
	}
	return s
}

// twoLoops has three faces: inside each loop, left of darts 0 and 2, and the rest.
func twoLoops(outer int, isolated ...Isolated) Map {
	return Map{Vertices: []Vertex{{Darts: []int{0, 1, 2, 3}, Multiplicity: 2}}, Outer: outer, Isolated: isolated}
}

func TestCodesTellApartWhatCountsCannot(t *testing.T) {
	eight, innerLoop := summary(t, twoLoops(1)), summary(t, twoLoops(0))
	if eight.Code == innerLoop.Code || eight.Regions != 3 || innerLoop.Regions != 3 || innerLoop.InnerRegions != 1 {
		t.Errorf("figure eight %+v, inner loop %+v", eight, innerLoop)
	}
	left, right := summary(t, twoLoops(1, Isolated{0, 2})), summary(t, twoLoops(1, Isolated{2, 2}))
	outside := summary(t, twoLoops(1, Isolated{1, 2}))
	if left.Code != right.Code || left.Code == outside.Code || left.Components != 2 || left.Enclosed != 1 {
		t.Errorf("isolated point left %+v, right %+v, outside %+v", left, right, outside)
	}
}

func TestACuspChangesTheCodeButNotTheTopology(t *testing.T) {
	oval := func(multiplicity int) Summary {
		return summary(t, Map{Vertices: []Vertex{{Darts: []int{0, 3}, Multiplicity: 1}, {Darts: []int{1, 2}, Multiplicity: multiplicity}}})
	}
	if smooth, cusped := oval(1), oval(2); smooth.Code == cusped.Code || smooth.Topology != cusped.Topology {
		t.Errorf("smooth %+v, cusped %+v", smooth, cusped)
	}
}

func TestATorusIsRefused(t *testing.T) {
	if _, ok := (Map{Vertices: []Vertex{{Darts: []int{0, 2, 1, 3}, Multiplicity: 2}}}).Summarize(); ok {
		t.Error("two loops that cross once pass for planar")
	}
}

// ovals has the inside of oval i on the left of dart 2i. A parent of −1 is the outside.
func ovals(parents ...int) Map {
	m := Map{Outer: 1}
	for i, parent := range parents {
		m.Vertices = append(m.Vertices, Vertex{Darts: []int{2 * i, 2*i + 1}, Multiplicity: 1})
		if parent < 0 {
			m.Shared = append(m.Shared, [2]int{2*i + 1, 1})
		} else {
			m.Shared = append(m.Shared, [2]int{2*i + 1, 2 * parent})
		}
	}
	return m
}

func TestOvalsNest(t *testing.T) {
	codes := map[string]bool{}
	for _, m := range []Map{{}, ovals(-1), ovals(-1, -1), ovals(-1, 0), ovals(-1, 0, 0), ovals(-1, 0, 1), ovals(-1, 0, -1), ovals(-1, -1, 1)} {
		codes[summary(t, m).Code] = true
	}
	if len(codes) != 7 {
		t.Errorf("%d codes for 7 shapes", len(codes))
	}
	s := summary(t, ovals(-1, 0, 1))
	want := []Piece{{Face: s.FaceOf[1], Parent: -1}, {Face: s.FaceOf[0], Parent: 0}, {Face: s.FaceOf[2], Parent: 1}}
	if ring := s.Faces[s.FaceOf[0]]; !slices.Equal(s.Pieces, want) || s.Regions != 4 || s.InnerRegions != 2 ||
		!ring.Bounded || ring.Sides != 1 || ring.Holes != 1 || len(ring.Neighbours) != 2 {
		t.Errorf("three nested ovals: %+v", s)
	}
}

func TestPointsAlone(t *testing.T) {
	shrunk, double := summary(t, Map{Isolated: []Isolated{{0, 1}}}), summary(t, Map{Isolated: []Isolated{{0, 2}}})
	two := summary(t, Map{Isolated: []Isolated{{0, 2}, {0, 2}}})
	if shrunk.Code != "point" || double.Code == "point" || double.Topology != "point" || two.Topology == "point" || two.Components != 2 || two.Regions != 1 {
		t.Errorf("a simple point %+v, a double point %+v, two %+v", shrunk, double, two)
	}
}

func TestIslandsThatDoNotNestAreRefused(t *testing.T) {
	loose, ring := ovals(-1, -1), ovals(-1, -1)
	loose.Shared, ring.Shared = nil, [][2]int{{0, 2}, {1, 3}}
	for _, m := range []Map{loose, ring} {
		if _, ok := m.Summarize(); ok {
			t.Errorf("%v passes", m)
		}
	}
}

func TestOneMirrorHoldsForAllIslands(t *testing.T) {
	// An oval with three different cusps is not its own mirror image.
	pair := func(orders ...[3]int) string {
		m := Map{Outer: 1, Shared: [][2]int{{1, 7}}}
		for i, order := range orders {
			for j, multiplicity := range order {
				m.Vertices = append(m.Vertices, Vertex{Darts: []int{6*i + 2*j, 6*i + 2*((j+2)%3) + 1}, Multiplicity: multiplicity})
			}
		}
		return summary(t, m).Code
	}
	left, right := [3]int{2, 3, 4}, [3]int{4, 3, 2}
	if pair(left, left) != pair(right, right) || pair(left, right) != pair(right, left) || pair(left, left) == pair(left, right) {
		t.Error("the islands are mirrored one by one")
	}
}

// A large map is searched from one start of each orbit, and that must not depend on which is met first.
func TestSymmetriesDoNotChangeTheCode(t *testing.T) {
	const beads = 36
	necklace := func(turn, period int) string {
		m := Map{Outer: 1}
		for i := range beads {
			m.Vertices = append(m.Vertices, Vertex{Darts: []int{2 * i, 2*((i+beads-1)%beads) + 1}, Multiplicity: 2 + min((i+turn)%period, 2)})
		}
		return summary(t, m).Code
	}
	for turn := range 12 {
		if necklace(turn, 6) != necklace(0, 6) || necklace(turn, 12) != necklace(0, 12) || necklace(turn, 6) == necklace(turn, 12) {
			t.Errorf("the code changes after %d steps", turn)
		}
	}
}
