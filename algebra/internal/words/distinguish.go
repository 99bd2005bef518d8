package words

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/planemap"
)

// Distinguish describes the members of one answer, of which some may be nil, so that
// different shapes read differently. It adds no more detail than that takes.
func Distinguish(members []*figure.Figure, traced bool) []string {
	texts := make([]string, len(members))
	for i, member := range members {
		if member != nil {
			texts[i] = Describe(member, traced)
		}
	}
	for _, detail := range details {
		for _, group := range alike(members, texts) {
			says := make([]string, len(group))
			for n, i := range group {
				says[n] = detail(members[i])
			}
			for n, i := range group {
				if says[n] != "" && slices.ContainsFunc(says, func(other string) bool { return other != says[n] }) {
					texts[i] += "; " + says[n]
				}
			}
		}
	}
	for _, group := range alike(members, texts) {
		numbers := map[string]int{}
		for _, i := range group {
			if numbers[members[i].Code] == 0 {
				numbers[members[i].Code] = len(numbers) + 1
			}
			texts[i] += fmt.Sprintf("; arrangement %d", numbers[members[i].Code])
		}
	}
	return texts
}

// alike lists the groups of members that share a text but not a shape.
func alike(members []*figure.Figure, texts []string) [][]int {
	groups := map[string][]int{}
	for i, member := range members {
		if member != nil {
			groups[texts[i]] = append(groups[texts[i]], i)
		}
	}
	return slices.DeleteFunc(slices.Collect(maps.Values(groups)), func(group []int) bool {
		return !slices.ContainsFunc(group, func(i int) bool { return members[i].Code != members[group[0]].Code })
	})
}

// details depend on the shape alone. The easiest to see come first.
var details = []func(*figure.Figure) string{
	func(m *figure.Figure) string {
		return unlessNone(m.InnerRegions, plural(m.InnerRegions, "inner region"))
	},
	func(m *figure.Figure) string { return unlessNone(m.Enclosed, plural(m.Enclosed, "point")+" enclosed") },
	func(m *figure.Figure) string { return plural(m.Ends, "end") + " at infinity" },
	func(m *figure.Figure) string { return plural(m.Regions, "region") },
	func(m *figure.Figure) string { return plural(len(m.Pieces), "connected piece") },
	atEnds,
	highPoints,
	faces(func(f planemap.Face) bool { return f.Bounded && f.Sides == 1 }, func(planemap.Face) string { return "loop" }),
	faces(func(f planemap.Face) bool { return f.Bounded && f.Sides > 1 }, region),
	faces(func(f planemap.Face) bool { return !f.Bounded && f.Sides > 0 }, region),
	contents(func(f planemap.Face) int { return f.Points }, "point"),
	contents(func(f planemap.Face) int { return f.Holes }, "piece"),
	neighbours,
}

func unlessNone(count int, text string) string {
	if count == 0 {
		return ""
	}
	return text
}

// tally counts equal nouns, and lists them in a fixed order.
func tally(nouns []string, phrase func(count int, noun string) string) string {
	counts := map[string]int{}
	for _, noun := range nouns {
		counts[noun]++
	}
	var items []string
	for _, noun := range slices.Sorted(maps.Keys(counts)) {
		items = append(items, phrase(counts[noun], noun))
	}
	return list(items)
}

// atEnds names the singular points at which an arc stops.
func atEnds(m *figure.Figure) string {
	var kinds []string
	for _, p := range m.EndPoints {
		if p.Multiplicity > 1 {
			kinds = append(kinds, p.Kind)
		}
	}
	return tally(kinds, func(count int, kind string) string { return plural(count, kind) + " at an end" })
}

// highPoints says what the kind of a point leaves open.
func highPoints(m *figure.Figure) string {
	var points []string
	for _, p := range m.Singular {
		if p.Multiplicity > 2 {
			points = append(points, fmt.Sprintf("of multiplicity %d with %s", p.Multiplicity, plural(p.RealBranches, "real branch")))
		}
	}
	return tally(points, func(count int, which string) string { return plural(count, "point") + " " + which })
}

func region(f planemap.Face) string {
	switch {
	case f.Bounded:
		return fmt.Sprintf("%d-sided region", f.Sides)
	case f.Sides == 0:
		return "outer region"
	}
	return fmt.Sprintf("%d-sided unbounded region", f.Sides)
}

func faces(counts func(planemap.Face) bool, noun func(planemap.Face) string) func(*figure.Figure) string {
	return func(m *figure.Figure) string {
		var nouns []string
		for _, face := range m.Faces {
			if counts(face) {
				nouns = append(nouns, noun(face))
			}
		}
		return tally(nouns, plural)
	}
}

func contents(count func(planemap.Face) int, noun string) func(*figure.Figure) string {
	return func(m *figure.Figure) string {
		var items []string
		for _, face := range m.Faces {
			if n := count(face); n > 0 {
				items = append(items, plural(n, noun)+" in "+article(region(face)))
			}
		}
		slices.Sort(items)
		return list(items)
	}
}

// neighbours says which regions each loop lies against.
func neighbours(m *figure.Figure) string {
	var nouns []string
	for _, face := range m.Faces {
		if face.Bounded && face.Sides == 1 && face.Holes == 0 {
			nouns = append(nouns, region(m.Faces[face.Neighbours[0]]))
		}
	}
	return tally(nouns, func(count int, noun string) string { return plural(count, "loop") + " beside " + article(noun) })
}

func article(noun string) string {
	if strings.HasPrefix(noun, "outer") {
		return "the " + noun
	}
	return "one " + noun
}
