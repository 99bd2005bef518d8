package algebra

import (
	"fmt"
	"strings"

	"famcrit/algebra/internal/figure"
)

// describe names the branches and the singular points.
func describe(member *figure.Figure, arc bool) string {
	if member.Degree == 0 {
		return "point"
	}
	counts := map[string]int{}
	for _, p := range member.Singular {
		counts[p.Kind]++
	}
	var features []string
	for _, kind := range []string{
		figure.Node, figure.Tacnode, figure.Cusp, figure.HigherCusp, figure.DoublePoint,
		figure.TriplePoint, figure.QuadruplePoint, figure.MultiplePoint, figure.IsolatedPoint,
	} {
		if counts[kind] > 0 {
			features = append(features, plural(counts[kind], kind))
		}
	}
	description := outline(member, arc)
	if last := len(features) - 1; last > 0 {
		description += " with " + strings.Join(features[:last], ", ") + " and " + features[last]
	} else if last == 0 {
		description += " with " + features[0]
	}
	return description
}

func outline(member *figure.Figure, arc bool) string {
	switch {
	case member.Ends == 0 && len(member.EndPoints) == 0:
		return "closed curve"
	case arc && member.Degree == 1 && member.Ends == 0:
		return "segment"
	case arc && member.Ends == 0:
		return "arc"
	case arc && member.Ends+len(member.EndPoints) <= 2:
		return "unbounded arc"
	case arc:
		return "arc broken at infinity"
	case member.Degree == 1:
		return "line"
	case member.Ends == 2:
		return "unbounded curve"
	}
	return fmt.Sprintf("%d unbounded branches", member.Ends/2)
}

func plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// nesting returns what to add to each description so that different shapes of
// one family read differently, as far as their nesting tells them apart.
func nesting(figures []*figure.Figure, arc bool) []string {
	alike := map[string][]int{}
	for i, member := range figures {
		if member != nil {
			words := describe(member, arc)
			alike[words] = append(alike[words], i)
		}
	}
	additions := make([]string, len(figures))
	for _, group := range alike {
		first := figures[group[0]]
		var regionsDiffer, pointsDiffer bool
		for _, i := range group {
			regionsDiffer = regionsDiffer || figures[i].InnerRegions != first.InnerRegions
			pointsDiffer = pointsDiffer || figures[i].Enclosed != first.Enclosed
		}
		for _, i := range group {
			if member := figures[i]; regionsDiffer && member.InnerRegions > 0 {
				additions[i] += "; " + plural(member.InnerRegions, "inner region")
			}
			if member := figures[i]; pointsDiffer && member.Enclosed > 0 {
				additions[i] += "; " + plural(member.Enclosed, "point") + " enclosed"
			}
		}
	}
	return additions
}
