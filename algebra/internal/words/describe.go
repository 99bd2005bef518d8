// Package words says shapes in English that a person can check on the picture.
package words

import (
	"fmt"
	"slices"
	"strings"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/planemap"
)

// Describe names the pieces and the points of note of a whole or traced member.
func Describe(member *figure.Figure, traced bool) string {
	counts := map[string]int{inflection: len(member.Inflections)}
	for _, p := range member.Singular {
		counts[p.Kind]++
	}
	var features []string
	for _, kind := range []string{
		figure.Node, figure.Tacnode, figure.Cusp, figure.HigherCusp, figure.DoublePoint,
		figure.TriplePoint, figure.QuadruplePoint, figure.MultiplePoint, figure.IsolatedPoint, inflection,
	} {
		if counts[kind] > 0 {
			features = append(features, plural(counts[kind], kind))
		}
	}
	switch {
	case member.Components == 0:
		return "no real points"
	case len(member.Pieces) == 0 && member.Components == 1 && (member.Degree == 0 || len(features) == 0):
		return "point"
	case len(member.Pieces) == 0:
		return plural(member.Components, figure.IsolatedPoint)
	case len(features) == 0:
		return pieces(member, traced)
	}
	return pieces(member, traced) + " with " + list(features)
}

const inflection = "inflection"

func pieces(member *figure.Figure, traced bool) string {
	bounded := slices.DeleteFunc(slices.Clone(member.Pieces), func(p planemap.Piece) bool { return p.Ends > 0 })
	stops := len(member.EndPoints)
	switch {
	case member.Ends == 0 && len(bounded) == 1 && stops == 0:
		return "closed curve"
	case member.Ends == 0 && len(bounded) == 1 && member.Degree == 1:
		return "segment"
	case member.Ends == 0 && len(bounded) == 1:
		return "arc"
	case len(bounded) == 0:
		return branches(member, traced)
	case stops > 0 && member.Ends == 0 && !slices.ContainsFunc(bounded, isOval):
		return plural(len(bounded), "separate arc")
	case stops > 0:
		return plural(len(member.Pieces), "separate piece")
	case member.Ends == 0:
		return closedCurves(bounded)
	}
	return closedCurves(bounded) + " and " + plural(member.Ends/2, "unbounded branch")
}

func branches(member *figure.Figure, traced bool) string {
	switch {
	case traced && member.Ends+len(member.EndPoints) <= 2:
		return "unbounded arc"
	case traced:
		return "arc broken at infinity"
	case member.Degree == 1:
		return "line"
	case member.Ends == 2:
		return "unbounded curve"
	}
	return plural(member.Ends/2, "unbounded branch")
}

func isOval(p planemap.Piece) bool { return p.Ends == 0 && p.Corners == 0 }

// closedCurves counts bounded pieces and says how they nest.
func closedCurves(bounded []planemap.Piece) string {
	noun := "oval"
	if slices.ContainsFunc(bounded, func(p planemap.Piece) bool { return !isOval(p) }) {
		noun = "closed curve"
	}
	inside, parents := 0, map[int]bool{}
	for _, p := range bounded {
		if p.Parent >= 0 {
			inside, parents[p.Parent] = inside+1, true
		}
	}
	switch {
	case inside == 0:
		return plural(len(bounded), noun)
	case inside == len(bounded) && len(parents) == 1:
		return plural(inside, "enclosed "+noun)
	case inside == len(bounded)-1 && len(parents) == inside:
		return plural(len(bounded), "nested "+noun)
	case len(parents) == 1:
		return fmt.Sprintf("%s (%d inside another)", plural(len(bounded), noun), inside)
	}
	return fmt.Sprintf("%s (%d inside others)", plural(len(bounded), noun), inside)
}

func plural(count int, noun string) string {
	switch {
	case count == 1:
		return "1 " + noun
	case strings.HasSuffix(noun, "ch"):
		return fmt.Sprintf("%d %ses", count, noun)
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

func list(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}
