package picture

import (
	"fmt"
	"slices"
)

const (
	mostInsets  = 4
	insetMargin = 1.4
	// mostSeeds bounds the search for insets on a very crowded member.
	mostSeeds = 60
)

// candidate is a possible inset, with the details that it would show.
type candidate struct {
	frame frame
	shows []int
}

// chooseInsets greedily covers the hidden details with a few frames, largest first.
// It also says whether any detail but a bend is left unseen.
func (m *member) chooseInsets(window frame) (insets []frame, incomplete bool) {
	details := m.hiddenDetails(window)
	candidates := m.candidates(details)
	shown := make([]bool, len(details))
	for len(insets) < mostInsets {
		var best candidate
		most := 0
		for _, c := range candidates {
			gain := 0
			for _, i := range c.shows {
				if !shown[i] {
					gain += details[i].weight
				}
			}
			if gain > most {
				best, most = c, gain
			}
		}
		if most == 0 {
			break
		}
		for _, i := range best.shows {
			shown[i] = true
		}
		insets = append(insets, best.frame)
	}
	for i, d := range details {
		incomplete = incomplete || (!shown[i] && d.weight > 1)
	}
	slices.SortStableFunc(insets, func(a, b frame) int { return exponent(b.radius()) - exponent(a.radius()) })
	return insets, incomplete
}

// candidates frames each detail with more and more of its neighbours.
func (m *member) candidates(details []detail) []candidate {
	extremes := make([][]vector, len(details))
	for i, d := range details {
		extremes[i] = d.extremes()
	}
	var candidates []candidate
	tried := map[string]bool{}
	for seed := 0; seed < len(details); seed += 1 + len(details)/mostSeeds {
		around := details[seed].box
		reach := make([]float64, len(details))
		for i, d := range details {
			reach[i] = toFloat(quo(add(d.box.centre.minus(around.centre).size(), d.box.radius()), around.radius()))
		}
		for _, limit := range []float64{0, 2, 5, 15, 50} {
			var group []int
			var points []vector
			hasArea := false
			for i, d := range details {
				if i == seed || reach[i] <= limit {
					group, points, hasArea = append(group, i), append(points, extremes[i]...), hasArea || d.hasArea
				}
			}
			key := fmt.Sprint(group)
			if tried[key] || !m.subdivide() {
				continue
			}
			tried[key] = true
			for _, f := range m.framesAround(points, hasArea) {
				c := candidate{frame: f}
				for i, d := range details {
					if d.legibleIn(f, insetSize) {
						c.shows = append(c.shows, i)
					}
				}
				candidates = append(candidates, c)
			}
		}
	}
	return candidates
}

// framesAround offers an undistorted frame and, for thin points, a stretched one; the better comes first.
func (m *member) framesAround(points []vector, hasArea bool) []frame {
	plain := enclose(points, horizontal()).squared().grown(insetMargin)
	tight := encloseTightly(points).grown(insetMargin)
	switch {
	case !hasArea:
		return []frame{plain.grown(1.5), plain}
	case !m.resolves(tight.shortSide(), tight.centre):
		return []frame{plain}
	case tight.aspect() > 2*roundAspect:
		return []frame{tight, plain}
	}
	return []frame{plain, tight}
}
