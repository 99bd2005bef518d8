package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/planemap"
	"famcrit/algebra/internal/sweep"
	"famcrit/algebra/internal/work"
)

// shear scales each form to about 1, and adds a multiple of y to x.
type shear struct {
	factor ball.Ball
	sizes
}

func (m *member) newShear(factor float64) shear { return shear{m.precision.Float(factor), m.sizes} }

func (s shear) point(x, y ball.Ball) (_, _ ball.Ball) {
	y = y.Shift(s.w - s.y)
	return y.MulAdd(s.factor, x.Shift(s.w-s.x)).Real(), y.Real()
}

func (s shear) forms(f forms) forms {
	sheared := forms{slices.Clone(f.x), slices.Clone(f.y), slices.Clone(f.w)}
	for i := range f.w {
		sheared.y[i], sheared.w[i] = f.y[i].Shift(-s.y), f.w[i].Shift(-s.w)
		sheared.x[i] = sheared.y[i].MulAdd(s.factor, f.x[i].Shift(-s.x))
	}
	return sheared
}

// X and Y make the forms a sweep.Path.
func (f *forms) X(t ball.Ball) (num, den ball.Ball) { return f.x.At(t), f.w.At(t) }
func (f *forms) Y(t ball.Ball) (num, den ball.Ball) { return f.y.At(t), f.w.At(t) }

func (p *place) bound() sweep.Bound { return sweep.Bound{T: p.t, Infinite: p.atInfinity} }

// stall is the order of x′w − xw′ at a place, for all but a few shears.
func (p *place) stall() int {
	if p.pole > 0 {
		return p.pole - 1
	}
	return p.ramification
}

// embed fails if the precision is too low, or if the shear is one of the few
// that make a tangent or asymptote at a place vertical, or line up two points.
func (m *member) embed(ctx context.Context, factor float64, places []*place, stops []stop, points []*point) (planemap.Map, bool) {
	s := m.newShear(factor)
	strands, ok := m.cut(ctx, s, places, stops)
	if !ok {
		return planemap.Map{}, false
	}
	var isolated []sweep.Point
	for _, p := range points {
		if p.multiplicity() > 0 && p.realBranches() == 0 {
			x, y := s.point(p.x, p.y)
			isolated = append(isolated, sweep.Point{X: x, Y: y, Multiplicity: p.multiplicity()})
		}
	}
	return sweep.Embed(ctx, m.precision, strands, isolated)
}

// sheared returns the member as a path, and a polynomial with the sign of its x′. That has
// a root of the order of its stall at each place, but for the fixed points of a rotation.
func (m *member) sheared(ctx context.Context, s shear, places []*place) (sweep.Path, ball.Poly) {
	if m.wheel != nil {
		turned := *m.wheel
		turned.forms = s.forms(turned.forms)
		return &turned, turned.slope(ctx, places[slices.IndexFunc(places, func(p *place) bool { return p.fixed > 0 })].stall())
	}
	f := s.forms(m.forms)
	// The leading terms of x′w − xw′ cancel.
	terms := 2*len(f.x) - 3
	return &f, f.x.Derivative().MulLow(f.w, terms).AddMul(m.precision.Float(-1), f.x.MulLow(f.w.Derivative(), terms))
}

// withTurns returns the stops, and among them the places where x turns.
func (m *member) withTurns(ctx context.Context, slope ball.Poly, places []*place, stops []stop) ([]stop, bool) {
	for _, p := range places {
		if p.fixed == 0 {
			slope = p.divideOut(slope, p.stall())
		}
	}
	clusters, ok := new(ball.Solver).Roots(ctx, slope.Real(), m.precision)
	last := len(stops) - 1
	all := slices.Clone(stops[:last])
	for _, cluster := range clusters {
		if cluster.Real {
			turn := &place{t: cluster.Disc, real: true}
			m.locate(turn)
			all, ok = append(all, stop{place: turn}), ok && cluster.Count == 1
		}
	}
	ok = ok && sweep.SortCertainly(all[1:], stop.value)
	return append(all, stops[last]), ok
}

// cut splits the member into strands at its stops and wherever x turns.
func (m *member) cut(ctx context.Context, s shear, places []*place, stops []stop) (strands []sweep.Strand, ok bool) {
	path, slope := m.sheared(ctx, s, places)
	all, ok := m.withTurns(ctx, slope, places, stops)
	if !ok {
		return nil, false
	}
	known := map[*place]*sweep.Vertex{}
	continues, next, sign := false, 0, 0
	for i, from := range all[:len(all)-1] {
		work.Check(ctx)
		isStop := from.place == stops[next].place
		if isStop {
			continues, next = from.continues, next+1
		}
		if !isStop || from.stall() > 0 {
			sign = 0
		}
		if !continues {
			continue
		}
		low, high := m.end(s, from.place, known), m.end(s, all[i+1].place, known)
		if sign == 0 {
			inside, ok := sweep.Between(m.precision, low.Bound, high.Bound)
			if sign = slope.At(inside).Sign(); !ok || sign == 0 {
				return nil, false
			}
		}
		strands = append(strands, sweep.Strand{Path: path, Low: low, High: high, Rightward: sign > 0})
	}
	return strands, true
}

// end gives the places of one point one vertex.
func (m *member) end(s shear, p *place, known map[*place]*sweep.Vertex) sweep.End {
	end := sweep.End{Bound: p.bound(), Tangent: func() (x, y ball.Ball) { return s.point(m.tangent(p)) }}
	if p.pole > 0 {
		return end
	}
	first := p
	if p.point != nil {
		first = p.point.places[0]
	}
	if known[first] == nil {
		vertex := &sweep.Vertex{Multiplicity: 1}
		if vertex.X, _ = s.point(p.x, p.y); p.point != nil {
			vertex.Multiplicity, vertex.Marks = p.point.multiplicity(), p.point.marks()
		}
		known[first] = vertex
	}
	end.Vertex = known[first]
	return end
}
