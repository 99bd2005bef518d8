package picture

import (
	"math/big"
	"slices"
	"strconv"

	"famcrit/algebra"
)

// In pixels: the side of a chart, and the least distance from the label of a region to its edge.
const (
	chartSize = 420
	labelRoom = 6.5
)

// surveyor chooses the window and the insets of a map, and draws them.
type surveyor struct {
	Plane
	colours []string
	// walls are drawn as one member, and banks say what lies beside each strand.
	walls *member
	banks []algebra.Bank
	// spots are the places of the labels of the regions, with some room around them. One is nil if no view has it.
	spots []*frame
}

func (s *surveyor) chart() *Chart {
	s.spots = make([]*frame, len(s.Map.Regions))
	window := s.window()
	chart := &Chart{View: s.view(window, chartSize)}
	var frames []frame
	for region := range s.spots {
		if s.spots[region] != nil || len(frames) == mostInsets {
			continue
		}
		if f, found := s.frameAround(region, window); found {
			frames = append(frames, f)
			s.view(f, insetSize)
		}
	}
	slices.SortStableFunc(frames, largerFirst)
	chart.Insets = chart.magnify(window, frames, func(f frame) View { return s.view(f, insetSize) })
	chart.Crowded = slices.Contains(s.spots, nil)
	return chart
}

// window holds the corners and bends of the walls, and ends where the ranges do.
func (s *surveyor) window() frame {
	m := s.walls
	m.marks = nil
	for _, e := range m.curve.edges {
		for _, end := range []sample{e.samples[0], e.samples[len(e.samples)-1]} {
			isThere := func(other mark) bool { return other.at.minus(end.at).isZero() }
			if end.isFinite() && !e.closed && !slices.ContainsFunc(m.marks, isThere) {
				m.marks = append(m.marks, mark{at: end.at})
			}
		}
	}
	free := m.window()
	spans := [2]span{s.span(0, free.centre.x, free.halfWidth), s.span(1, free.centre.y, free.halfHeight)}
	for i := range spans {
		if free.isSquare() {
			spans[i].half = larger(spans[i].half, spans[1-i].half)
		}
	}
	f := frame{along: horizontal()}
	f.centre.x, f.halfWidth = spans[0].fit()
	f.centre.y, f.halfHeight = spans[1].fit()
	return f
}

// span is one side of a window. Its ends are nil unless a range fixes them.
type span struct{ centre, half, low, high *big.Float }

// span stretches a side to the ends of the range.
func (s *surveyor) span(axis int, centre, half *big.Float) span {
	end := func(v *algebra.Value) *big.Float {
		if v == nil || v.Vertical {
			return nil
		}
		near, _, err := v.Number.Enclose(s.walls.ctx, s.walls.precision())
		if err != nil {
			s.walls.err = err
			return nil
		}
		return new(big.Float).SetPrec(max(s.walls.precision(), uint(near.Num().BitLen()+near.Denom().BitLen()))).SetRat(near)
	}
	side := span{centre, half, end(s.Within[axis].Min), end(s.Within[axis].Max)}
	switch {
	case side.low != nil && side.high != nil:
		side.half = shifted(sub(side.high, side.low), -1)
	case side.low != nil:
		side.half = larger(half, shifted(sub(add(centre, half), side.low), -1))
	case side.high != nil:
		side.half = larger(half, shifted(sub(side.high, sub(centre, half)), -1))
	}
	return side
}

func (s span) fit() (centre, half *big.Float) {
	switch {
	case s.low != nil && s.high != nil:
		return shifted(add(s.low, s.high), -1), shifted(sub(s.high, s.low), -1)
	case s.low != nil:
		return add(s.low, s.half), s.half
	case s.high != nil:
		return sub(s.high, s.half), s.half
	}
	return s.centre, s.half
}

// survey returns the lines of each strand in a frame, the regions between them, and the walls that end inside one.
func (s *surveyor) survey(f frame) (drawn [][][]XY, all []patch, slits [][]XY) {
	// No one sees this much off the sides. It keeps joints off them, and the ends of ranges beyond them.
	f = frame{f.global(XY{0.31e-6, 0.23e-6}), f.along, times(f.halfWidth, 1-0.7e-6), times(f.halfHeight, 1-0.9e-6)}
	drawn = s.walls.strandsIn(s.walls.curve, f)
	for i, lines := range drawn {
		if s.banks[i].Left == s.banks[i].Right {
			slits = append(slits, lines...)
		}
	}
	return drawn, patches(len(s.spots), s.banks, drawn), slits
}

// view labels the regions that have room, and keeps the first spot of each.
func (s *surveyor) view(f frame, pixels float64) View {
	drawn, all, slits := s.survey(f)
	v := emptyView(f, s.axisNames())
	v.Polylines, v.Areas = v.Window.lines(s.walls.curve.join(drawn)), paint(all, s.colours, v.Window)
	var taken [][]XY
	label := func(text, kind string, at XY) {
		p := v.Window.point(at)
		v.Labels, taken = append(v.Labels, Label{text, p[0], p[1], kind}), append(taken, []XY{at, at})
	}
	for region, p := range all {
		at, room := p.roomiest(slits)
		if room*pixels/2 < labelRoom || !s.walls.goesOn() {
			continue
		}
		label(strconv.Itoa(region+1), regionLabel, at)
		if s.spots[region] == nil {
			spot := frame{f.global(at), horizontal(), f.halfWidth, f.halfHeight}
			if f.isTurned() {
				spot = square(spot.centre, f.shortSide())
			}
			s.spots[region] = new(spot.grown(0.4 * room))
		}
	}
	for boundary := range s.Map.Boundaries {
		var own, others [][]XY
		for i, lines := range drawn {
			if s.banks[i].Boundary == boundary {
				own = append(own, lines...)
			} else {
				others = append(others, lines...)
			}
		}
		if at, room := clearestOn(own, slices.Concat(others, taken)); room*pixels/2 >= 1.5*labelRoom {
			label(roman(boundary+1), boundaryLabel, at)
		}
	}
	return v
}

// clearestOn finds the point of some lines that is farthest from others and from the border.
func clearestOn(lines, others [][]XY) (best XY, room float64) {
	const step = 0.02
	for _, line := range lines {
		for i := 1; i < len(line); i++ {
			along := line[i].minus(line[i-1])
			for share := 0.0; share < 1; share += step / along.size() {
				p := line[i-1].plus(along.scaled(share))
				if distance := min(p.distanceTo(others), 1-p.size()); distance > room {
					best, room = p, distance
				}
			}
		}
	}
	return best, room
}

// frameAround looks for an inset in which a region has room for its label. It tries the
// whole of the region, and then closes in on its sample.
func (s *surveyor) frameAround(region int, window frame) (frame, bool) {
	m := s.walls
	shows := func(f frame) bool {
		if !m.resolves(f.shortSide(), f.centre) || !m.goesOn() {
			return false
		}
		_, all, slits := s.survey(f)
		_, room := all[region].roomiest(slits)
		return room*insetSize/2 >= labelRoom
	}
	if points := s.shore(region, window); len(points) > 2 {
		for _, f := range m.framesAround(window, points, true) {
			if shows(f) {
				return f, true
			}
		}
	}
	var centre vector
	for axis, c := range []**big.Float{&centre.x, &centre.y} {
		r, _ := s.Map.Regions[region].Sample[axis].Number.Rat()
		*c = new(big.Float).SetPrec(m.precision()).SetRat(r)
	}
	for f := (frame{centre, window.along, window.halfWidth, window.halfHeight}); m.resolves(f.shortSide(), centre) && m.goesOn(); f = f.grown(0.5) {
		if shows(f) {
			return f, true
		}
	}
	return frame{}, false
}

// shore lists the samples in the window of the walls around a region.
func (s *surveyor) shore(region int, window frame) (points []vector) {
	for _, e := range s.walls.curve.edges {
		// An edge passes no corner, so it has the same regions beside it all along.
		if b := s.banks[e.legs[0].strand]; b.Left == region || b.Right == region {
			points = append(points, positions(e.samples)...)
		}
	}
	return slices.DeleteFunc(points, func(p vector) bool { return window.local(p).size() > 1.001 })
}
