package algebra

import (
	"fmt"
	"strings"

	"famcrit/algebra/internal/rational"
)

// describe names the branches and the singular points.
func describe(figure *rational.Figure, arc bool) string {
	if figure.Degree == 0 {
		return "point"
	}
	counts := map[string]int{}
	for _, p := range figure.Singular {
		counts[p.Kind]++
	}
	var features []string
	for _, kind := range []string{
		rational.Node, rational.Tacnode, rational.Cusp, rational.HigherCusp, rational.DoublePoint,
		rational.TriplePoint, rational.QuadruplePoint, rational.MultiplePoint, rational.IsolatedPoint,
	} {
		if counts[kind] > 0 {
			features = append(features, plural(counts[kind], kind))
		}
	}
	description := outline(figure, arc)
	if last := len(features) - 1; last > 0 {
		description += " with " + strings.Join(features[:last], ", ") + " and " + features[last]
	} else if last == 0 {
		description += " with " + features[0]
	}
	return description
}

func outline(figure *rational.Figure, arc bool) string {
	switch {
	case figure.Ends == 0 && len(figure.EndPoints) == 0:
		return "closed curve"
	case arc && figure.Degree == 1 && figure.Ends == 0:
		return "segment"
	case arc && figure.Ends == 0:
		return "arc"
	case arc && figure.Ends+len(figure.EndPoints) <= 2:
		return "unbounded arc"
	case arc:
		return "arc broken at infinity"
	case figure.Degree == 1:
		return "line"
	case figure.Ends == 2:
		return "unbounded curve"
	}
	return fmt.Sprintf("%d unbounded branches", figure.Ends/2)
}

func plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// nesting returns what to add to each description so that different shapes of
// one family read differently, as far as their nesting tells them apart.
func nesting(figures []*rational.Figure, arc bool) []string {
	alike := map[string][]int{}
	for i, figure := range figures {
		if figure != nil {
			words := describe(figure, arc)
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
			if figure := figures[i]; regionsDiffer && figure.InnerRegions > 0 {
				additions[i] += "; " + plural(figure.InnerRegions, "inner region")
			}
			if figure := figures[i]; pointsDiffer && figure.Enclosed > 0 {
				additions[i] += "; " + plural(figure.Enclosed, "point") + " enclosed"
			}
		}
	}
	return additions
}
