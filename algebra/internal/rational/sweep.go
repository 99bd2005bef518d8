package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/planemap"
)

// sweep embeds the member in the plane. In sheared coordinates the curve falls
// into strands, on which x is monotone and which cross nothing. Two strands keep
// their vertical order over all x that they share, so a strict inequality at one
// such x orders them, however closely they touch at their ends.
type sweep struct {
	*member
	sheared  forms
	strands  []*strand
	vertices []*vertex
	infinity *vertex
}

// vertex is where strands end.
type vertex struct {
	planemap.Vertex
	// x is unset at infinity.
	x ball.Ball
	// strands lists those that have their left end here, then those with their right end.
	strands [2][]*strand
}

const (
	left = iota
	right
)

// strand is the edge 2·index of the plane map, directed to the right, so that the
// face above it is on its left.
type strand struct {
	index int
	// low and high are its ends in the order of t, and ends in the order of x.
	low, high *place
	rightward bool
	ends      [2]*vertex
}

func (s *strand) dartFrom(end int) int { return 2*s.index + end }
func (s *strand) above() int           { return s.dartFrom(left) }
func (s *strand) below() int           { return s.dartFrom(right) }

// embed fails if the precision is too low, or if the shear is one of the few
// that make a tangent or asymptote at a place vertical, or line up two points.
func (m *member) embed(ctx context.Context, shear float64, places []*place, stops []stop, points []*point) (planemap.Map, bool) {
	y := m.forms.y.Normalized()
	s := &sweep{
		member:   m,
		sheared:  forms{m.forms.x.Normalized().AddMul(m.precision.Float(shear), y), y, m.forms.w.Normalized()},
		infinity: &vertex{},
	}
	if !s.cut(ctx, places, stops) {
		return planemap.Map{}, false
	}
	outer, ok := s.orderEnds(ctx)
	plane := planemap.Map{Outer: outer}
	for _, v := range s.vertices {
		ok = ok && s.orderAround(ctx, v)
		plane.Vertices = append(plane.Vertices, v.Vertex)
	}
	if len(s.infinity.Darts) > 0 {
		plane.Vertices = append(plane.Vertices, s.infinity.Vertex)
	}
	for _, p := range points {
		if ok && p.multiplicity() > 0 && p.realBranches() == 0 {
			isolated := planemap.Isolated{Multiplicity: p.multiplicity()}
			isolated.Dart, ok = s.faceOf(ctx, p, outer)
			plane.Isolated = append(plane.Isolated, isolated)
		}
	}
	return plane, ok
}

// cut splits the member into strands at its stops and wherever x turns.
func (s *sweep) cut(ctx context.Context, places []*place, stops []stop) bool {
	x, w := s.sheared.x, s.sheared.w
	// The leading terms of x′w − xw′ cancel.
	terms := 2*len(x) - 3
	slope := x.Derivative().MulLow(w, terms).AddMul(s.precision.Float(-1), x.MulLow(w.Derivative(), terms))
	turns := slope
	for _, p := range places {
		if p.pole > 0 {
			turns = p.divideOut(turns, p.pole-1)
		} else {
			turns = p.divideOut(turns, p.ramification)
		}
	}
	clusters, ok := new(ball.Solver).Roots(ctx, turns.Real(), s.precision)
	last := len(stops) - 1
	all := slices.Clone(stops[:last])
	for _, cluster := range clusters {
		if cluster.Real {
			all, ok = append(all, stop{place: &place{t: cluster.Disc, real: true}}), ok && cluster.Count == 1
		}
	}
	if !ok || !sortCertainly(all[1:], stop.value) {
		return false
	}
	all = append(all, stops[last])

	known := map[*place]*vertex{}
	continues, next := false, 0
	for i, from := range all[:len(all)-1] {
		if from.place == stops[next].place {
			continues, next = from.continues, next+1
		}
		if !continues {
			continue
		}
		piece := &strand{index: len(s.strands), low: from.place, high: all[i+1].place}
		inside, ok := s.between(piece.low, piece.high)
		sign := slope.At(inside).Sign()
		if !ok || sign == 0 {
			return false
		}
		piece.rightward = sign > 0
		piece.ends = [2]*vertex{s.vertexAt(piece.low, known), s.vertexAt(piece.high, known)}
		if !piece.rightward {
			slices.Reverse(piece.ends[:])
		}
		for end, v := range piece.ends {
			v.strands[end] = append(v.strands[end], piece)
		}
		s.strands = append(s.strands, piece)
	}
	return true
}

func (s *sweep) vertexAt(p *place, known map[*place]*vertex) *vertex {
	if p.pole > 0 {
		return s.infinity
	}
	labels := planemap.Vertex{Multiplicity: 1}
	if point := p.point; point != nil {
		p, labels = point.branches()[0], planemap.Vertex{Multiplicity: point.multiplicity(), Marks: point.marks()}
	}
	if known[p] == nil {
		x, _ := s.sheared.image(p)
		known[p] = &vertex{Vertex: labels, x: x.Real()}
		s.vertices = append(s.vertices, known[p])
	}
	return known[p]
}

// orderAround lists the darts at a finite vertex counterclockwise: upward on its
// right, then downward on its left.
func (s *sweep) orderAround(ctx context.Context, v *vertex) bool {
	degree := len(v.strands[left]) + len(v.strands[right])
	for end, strands := range v.strands {
		if degree > 2 && len(strands) > 1 && !s.sortByTangent(strands, end) {
			side := 1 - 2*end
			x, ok := s.beyond(v.x, side)
			if far := s.extremeEnd(strands, 1-end, -side); far != nil {
				x, ok = s.part(v.x, far.x, 0.5)
			}
			if !ok || !s.sortAt(ctx, strands, x) {
				return false
			}
		}
		if end == right {
			slices.Reverse(strands)
		}
		for _, piece := range strands {
			v.Darts = append(v.Darts, piece.dartFrom(end))
		}
	}
	return true
}

// sortByTangent orders strands upward beside their common end, if they leave it
// in certainly different directions.
func (s *sweep) sortByTangent(strands []*strand, end int) bool {
	rise := make(map[*strand]ball.Ball, len(strands))
	for _, piece := range strands {
		at := piece.high
		if piece.rightward == (end == left) {
			at = piece.low
		}
		x, y := s.sheared.tangent(at)
		if rise[piece] = y.Quo(x).Real(); end == right {
			rise[piece] = rise[piece].Neg()
		}
	}
	return sortCertainly(strands, func(piece *strand) ball.Ball { return rise[piece] })
}

// extremeEnd returns, of the finite ends of the strands, about the farthest to one side.
func (s *sweep) extremeEnd(strands []*strand, end, side int) (extreme *vertex) {
	for _, piece := range strands {
		if v := piece.ends[end]; v != s.infinity && (extreme == nil || v.x.CmpCentres(extreme.x) == side) {
			extreme = v
		}
	}
	return extreme
}

// orderEnds lists the darts at infinity, and returns a dart whose left face holds
// all points that have no strand above them.
func (s *sweep) orderEnds(ctx context.Context) (outer int, ok bool) {
	// Seen from infinity, counterclockwise is upward on the left and downward on the right.
	for end, strands := range s.infinity.strands {
		if len(strands) == 0 {
			continue
		}
		side := 2*end - 1
		x, ok := s.precision.Float(0), true
		if near := s.extremeEnd(strands, 1-end, side); near != nil {
			x, ok = s.beyond(near.x, side)
		}
		if len(strands) > 1 && (!ok || !s.sortAt(ctx, strands, x)) {
			return 0, false
		}
		outer = strands[len(strands)-1].above()
		if end == right {
			slices.Reverse(strands)
		}
		for _, piece := range strands {
			s.infinity.Darts = append(s.infinity.Darts, piece.dartFrom(end))
		}
	}
	if len(s.infinity.Darts) > 0 {
		return outer, true
	}
	// Any vertical line that meets a bounded curve will do, if it misses the vertices.
	widest := slices.MaxFunc(s.strands, func(a, b *strand) int { return a.width().CmpCentres(b.width()) })
	x, inside := s.part(widest.ends[left].x, widest.ends[right].x, 0.381966)
	column, ok := s.crossedAt(x)
	if !inside || !ok || !s.sortAt(ctx, column, x) {
		return 0, false
	}
	return column[len(column)-1].above(), true
}

func (s *strand) width() ball.Ball { return s.ends[right].x.Sub(s.ends[left].x) }

// faceOf returns a dart that has an isolated point in the face on its left.
func (s *sweep) faceOf(ctx context.Context, p *point, outer int) (int, bool) {
	x, y := s.sheared.image(p.places[0])
	column, ok := s.crossedAt(x.Real())
	if !ok {
		return 0, false
	}
	order, ok := s.stack(ctx, column, x.Real(), &probe{y: y.Real(), bounded: true})
	if above := slices.Index(order, nil) + 1; ok && above < len(order) {
		return order[above].below(), true
	}
	return outer, ok
}
