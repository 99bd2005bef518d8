package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/planemap"
	"famcrit/algebra/internal/sweep"
)

// X and Y make the forms a sweep.Path.
func (f *forms) X(t ball.Ball) (num, den ball.Ball) { return f.x.At(t), f.w.At(t) }
func (f *forms) Y(t ball.Ball) (num, den ball.Ball) { return f.y.At(t), f.w.At(t) }

func (p *place) bound() sweep.Bound { return sweep.Bound{T: p.t, Infinite: p.atInfinity} }

// embed fails if the precision is too low, or if the shear is one of the few
// that make a tangent or asymptote at a place vertical, or line up two points.
func (m *member) embed(ctx context.Context, shear float64, places []*place, stops []stop, points []*point) (planemap.Map, bool) {
	sheared := new(m.forms.sheared(m.precision.Float(shear)))
	strands, ok := m.cut(ctx, sheared, places, stops)
	if !ok {
		return planemap.Map{}, false
	}
	var isolated []sweep.Point
	for _, p := range points {
		if p.multiplicity() > 0 && p.realBranches() == 0 {
			x, y := sheared.image(p.places[0])
			isolated = append(isolated, sweep.Point{X: x.Real(), Y: y.Real(), Multiplicity: p.multiplicity()})
		}
	}
	return sweep.Embed(ctx, m.precision, strands, isolated)
}

// cut splits the member into strands at its stops and wherever x turns.
func (m *member) cut(ctx context.Context, sheared *forms, places []*place, stops []stop) (strands []sweep.Strand, ok bool) {
	x, w := sheared.x, sheared.w
	// The leading terms of x′w − xw′ cancel.
	terms := 2*len(x) - 3
	slope := x.Derivative().MulLow(w, terms).AddMul(m.precision.Float(-1), x.MulLow(w.Derivative(), terms))
	turns := slope
	for _, p := range places {
		if p.pole > 0 {
			turns = p.divideOut(turns, p.pole-1)
		} else {
			turns = p.divideOut(turns, p.ramification)
		}
	}
	clusters, ok := new(ball.Solver).Roots(ctx, turns.Real(), m.precision)
	last := len(stops) - 1
	all := slices.Clone(stops[:last])
	for _, cluster := range clusters {
		if cluster.Real {
			all, ok = append(all, stop{place: &place{t: cluster.Disc, real: true}}), ok && cluster.Count == 1
		}
	}
	if !ok || !sweep.SortCertainly(all[1:], stop.value) {
		return nil, false
	}
	all = append(all, stops[last])

	known := map[*place]*sweep.Vertex{}
	continues, next := false, 0
	for i, from := range all[:len(all)-1] {
		if from.place == stops[next].place {
			continues, next = from.continues, next+1
		}
		if !continues {
			continue
		}
		low, high := sheared.end(from.place, known), sheared.end(all[i+1].place, known)
		inside, ok := sweep.Between(m.precision, low.Bound, high.Bound)
		sign := slope.At(inside).Sign()
		if !ok || sign == 0 {
			return nil, false
		}
		strands = append(strands, sweep.Strand{Path: sheared, Low: low, High: high, Rightward: sign > 0})
	}
	return strands, true
}

// end gives the places of one point one vertex.
func (f *forms) end(p *place, known map[*place]*sweep.Vertex) sweep.End {
	end := sweep.End{Bound: p.bound(), Tangent: func() (x, y ball.Ball) { return f.tangent(p) }}
	if p.pole > 0 {
		return end
	}
	first, vertex := p, &sweep.Vertex{Multiplicity: 1}
	if point := p.point; point != nil {
		first, vertex.Multiplicity, vertex.Marks = point.branches()[0], point.multiplicity(), point.marks()
	}
	if known[first] == nil {
		x, _ := f.image(first)
		vertex.X, known[first] = x.Real(), vertex
	}
	end.Vertex = known[first]
	return end
}
