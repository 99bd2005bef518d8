package picture

import (
	"fmt"
	"slices"
)

const (
	mostInsets  = 6
	insetMargin = 1.4
	// mostSeeds bounds the search for insets on a very crowded member.
	mostSeeds = 60
)

// candidate is a possible inset, with the details that it would show.
type candidate struct {
	frame frame
	shows []int
	// plainness, at most 1, discounts a distorted frame around several details.
	plainness float64
	checked   bool
}

// chooseInsets greedily covers the hidden details with a few frames, largest first.
// It also says whether a detail that bears on the shape is left unseen.
func (m *member) chooseInsets(window frame) (insets []frame, incomplete bool) {
	details := m.hiddenDetails(window)
	candidates := m.candidates(window, details)
	shown := make([]bool, len(details))
	var chosen []*candidate
	for len(chosen) < mostInsets {
		var best *candidate
		most := 0.0
		for i, c := range candidates {
			gain := 0.0
			for _, k := range c.shows {
				if !shown[k] {
					gain += c.plainness * float64(details[k].weight)
				}
			}
			if gain > most {
				best, most = &candidates[i], gain
			}
		}
		if best == nil {
			break
		}
		if !best.checked {
			m.check(best, details)
			continue
		}
		for _, i := range best.shows {
			shown[i] = true
		}
		chosen = append(chosen, best)
	}
	// Later choices may have left an early one nothing of its own.
	for _, c := range chosen {
		if slices.ContainsFunc(c.shows, func(i int) bool {
			return !slices.ContainsFunc(chosen, func(other *candidate) bool { return other != c && slices.Contains(other.shows, i) })
		}) {
			insets = append(insets, c.frame)
		} else {
			c.shows = nil
		}
	}
	for i, d := range details {
		incomplete = incomplete || (!shown[i] && d.weight > optional)
	}
	slices.SortStableFunc(insets, largerFirst)
	return insets, incomplete
}

func largerFirst(a, b frame) int { return exponent(b.radius()) - exponent(a.radius()) }

// check draws a candidate. It strikes off the points that the curve runs over,
// and adds the bends that its proportions have made round.
func (m *member) check(c *candidate, details []detail) {
	lines := m.flatten(c.frame)
	c.checked = true
	c.shows = slices.DeleteFunc(c.shows, func(i int) bool {
		point := details[i].point
		if point == nil {
			return false
		}
		at := c.frame.local(point.at)
		return at.distanceTo(point.passing(lines, at))*insetSize/2 < pointClearing
	})
	for i, d := range details {
		if at := c.frame.local(d.box.centre); d.isBend && at.size() < 1 && !slices.Contains(c.shows, i) &&
			at.turningWithin(4.0/insetSize, lines) < 60*degree {
			c.shows = append(c.shows, i)
		}
	}
}

// candidates frames each detail with more and more of its neighbours.
func (m *member) candidates(window frame, details []detail) []candidate {
	extremes, places := make([][]vector, len(details)), make([]XY, len(details))
	for i, d := range details {
		extremes[i], places[i] = d.extremes(), window.squared().local(d.box.centre)
	}
	var candidates []candidate
	offer := func(f frame, plainness float64) {
		c := candidate{frame: f, plainness: plainness}
		centre, reach := window.squared().local(f.centre), 3*ratio(f.radius(), window.radius())+samePoint
		for i, d := range details {
			if places[i].distance(centre) < reach && d.legibleIn(f, insetSize) {
				c.shows = append(c.shows, i)
			}
		}
		candidates = append(candidates, c)
	}
	tried := map[string]bool{}
	for seed := 0; seed < len(details); seed += 1 + len(details)/mostSeeds {
		around := details[seed].box
		reach := make([]float64, len(details))
		for i, d := range details {
			reach[i] = ratio(add(d.box.centre.minus(around.centre).size(), d.box.radius()), around.radius())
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
			if tried[key] || !m.goesOn() {
				continue
			}
			tried[key] = true
			for _, f := range m.framesAround(window, points, hasArea) {
				switch {
				case len(group) == 1 || f.isSquare():
					offer(f, 1)
				case f.isTurned():
					offer(f, 0.55)
				default:
					offer(f, 0.75)
				}
			}
		}
		if own := details[seed].own; own != nil {
			offer(*own, 0.9)
		}
	}
	return candidates
}

// framesAround offers a plain frame and, for thin points, a stretched one; the better comes first.
func (m *member) framesAround(window frame, points []vector, hasArea bool) []frame {
	box := enclose(points, horizontal()).grown(insetMargin)
	plain := box.squared()
	if !window.isSquare() && times(box.radius(), 4).Cmp(window.shortSide()) > 0 {
		// A square this large would flatten what the window has spread.
		scale := larger(quo(box.halfWidth, window.halfWidth), quo(box.halfHeight, window.halfHeight))
		plain = frame{box.centre, box.along, mul(window.halfWidth, scale), mul(window.halfHeight, scale)}
	}
	tight := encloseTightly(points).grown(insetMargin)
	switch {
	case !hasArea:
		return []frame{plain.grown(1.5), plain}
	case m.isNoise(tight.shortSide(), tight.centre):
		return []frame{plain}
	case tight.aspect() > 2*roundAspect:
		return []frame{tight, plain}
	}
	return []frame{plain, tight}
}
