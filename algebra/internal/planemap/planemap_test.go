package planemap

import (
	"math/rand/v2"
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
	if left != right || left.Code == outside.Code || left.Components != 2 || left.Enclosed != 1 {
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

// randomMap has no plain vertex, so homeomorphic maps are isomorphic.
func randomMap(random *rand.Rand) Map {
	for {
		darts := random.Perm(6)
		cut := 1 + random.IntN(5)
		m := Map{Outer: random.IntN(6), Isolated: []Isolated{{random.IntN(6), 2}}, Vertices: []Vertex{
			{Darts: darts[:cut], Multiplicity: 2}, {Darts: darts[cut:], Multiplicity: 2 + random.IntN(2)},
		}}
		connected := slices.ContainsFunc(darts[:cut], func(d int) bool { return slices.Contains(darts[cut:], d^1) })
		if !connected {
			continue
		}
		if _, ok := m.Summarize(); ok {
			return m
		}
	}
}

// isomorphic tries every image of dart 0 and follows what that forces.
func isomorphic(a, b Map) bool {
	da, db := a.darts(), b.darts()
	turn := func(m Map, d darts, dart, step int) int {
		around := m.Vertices[d.vertex[dart]].Darts
		return around[(d.position[dart]+len(around)+step)%len(around)]
	}
	for attempt := range 12 {
		mirror, image := attempt%2, map[int]int{}
		var match func(x, y int) bool
		match = func(x, y int) bool {
			if known, ok := image[x]; ok {
				return known == y
			}
			image[x] = y
			return a.Vertices[da.vertex[x]].Multiplicity == b.Vertices[db.vertex[y]].Multiplicity &&
				len(a.Vertices[da.vertex[x]].Darts) == len(b.Vertices[db.vertex[y]].Darts) &&
				match(x^1, y^1) && match(turn(a, da, x, 1), turn(b, db, y, 1-2*mirror))
		}
		sameFace := func(x, y int) bool { return db.face[image[x]^mirror] == db.face[y] }
		if match(0, attempt/2) && sameFace(a.Outer, b.Outer) && sameFace(a.Isolated[0].Dart, b.Isolated[0].Dart) {
			return true
		}
	}
	return false
}

func TestCodesAgreeWithASearchForAnIsomorphism(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	equal := 0
	for range 8000 {
		a, b := randomMap(random), randomMap(random)
		same := summary(t, a).Code == summary(t, b).Code
		if same != isomorphic(a, b) {
			t.Fatalf("%v and %v: equal codes is %v", a, b, same)
		}
		if same {
			equal++
		}
	}
	if equal < 50 {
		t.Errorf("only %d pairs were isomorphic", equal)
	}
}
