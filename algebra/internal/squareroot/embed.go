package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/planemap"
	"famcrit/algebra/internal/strand"
	"famcrit/algebra/internal/sweep"
	"famcrit/algebra/internal/work"
)

// shear is the member in the coordinates x + μy and y.
type shear struct {
	*forms
	mu ball.Ball
	x  strand.Surd
	// turns hold the real t at which x + μy turns on some sheet, ascending.
	turns    []ball.Cluster
	vertices map[*point]*sweep.Vertex
}

// path is one sheet of a shear.
type path struct {
	*shear
	sheet int
}

func (p path) X(t ball.Ball) (num, den ball.Ball) { return p.at(p.x, t, p.sheet), p.w.At(t) }
func (p path) Y(t ball.Ball) (num, den ball.Ball) { return p.at(p.xy[1], t, p.sheet), p.w.At(t) }

// embed fails if the precision is too low, or if the shear is one of the few that make a
// tangent or an asymptote vertical in the wrong place, or line up two points.
func (f *forms) embed(ctx context.Context, factor float64, pieces []*piece) (planemap.Map, bool) {
	s := &shear{forms: f, mu: f.precision.Float(factor).Shift(f.scale(0) - f.scale(1)), vertices: map[*point]*sweep.Vertex{}}
	s.x = strand.Surd{Plain: addMul(f.xy[0].Plain, s.mu, f.xy[1].Plain), Root: addMul(f.xy[0].Root, s.mu, f.xy[1].Root)}
	var turning ball.Poly
	for _, c := range slices.Backward(f.turning) {
		turning = addMul(c, s.mu, turning)
	}
	clusters, ok := new(ball.Solver).Clusters(ctx, turning, f.precision)
	s.turns = slices.DeleteFunc(clusters, func(c ball.Cluster) bool { return !c.Real })
	ok = ok && sweep.SortCertainly(s.turns, func(c ball.Cluster) ball.Ball { return c.Disc })

	var strands []sweep.Strand
	var wrap *sweep.Vertex
	if last := len(pieces) - 1; last >= 0 && pieces[last].to == nil {
		wrap = &sweep.Vertex{Multiplicity: 1, X: f.imageOfInfinity(pieces[last].sheet).sheared(s.mu)}
	}
	for _, p := range pieces {
		work.Check(ctx)
		var cut []sweep.Strand
		if ok {
			cut, ok = s.cut(p, wrap)
		}
		strands = append(strands, cut...)
	}
	if !ok {
		return planemap.Map{}, false
	}
	return sweep.Embed(ctx, f.precision, strands, nil)
}

// addMul is p + factor·q, where either may be empty.
func addMul(p ball.Poly, factor ball.Ball, q ball.Poly) ball.Poly {
	if len(q) == 0 {
		return p
	}
	if len(p) == 0 {
		p = make(ball.Poly, len(q))
	}
	return p.AddMul(factor, q)
}

// cut splits a piece wherever x + μy may turn. The vertex wrap is that of v = ∞.
func (s *shear) cut(p *piece, wrap *sweep.Vertex) (strands []sweep.Strand, ok bool) {
	var outer [2]sweep.End
	for i, g := range p.ends {
		if outer[i] = (sweep.End{Bound: sweep.Bound{Infinite: true}, Vertex: wrap}); g == nil {
			continue
		}
		if outer[i] = s.end(g); g.order < 0 && !g.tangent().sheared(s.mu).NonZero() {
			return nil, false
		}
	}
	ends := outer[:1:1]
	for _, turn := range s.turns {
		inside, ok := s.isInside(turn.Disc, p)
		if !ok {
			return nil, false
		}
		if !inside {
			continue
		}
		terms := s.expand(plainPlace(turn.Disc, p.sheet), 0, 2)
		switch {
		case terms[1].sheared(s.mu).NonZero():
		case turn.Count == 1 || terms[2].sheared(s.mu).NonZero():
			ends = append(ends, sweep.End{Bound: sweep.Bound{T: turn.Disc}, Vertex: &sweep.Vertex{Multiplicity: 1, X: terms[0].sheared(s.mu)}})
		default:
			return nil, false
		}
	}
	ends = append(ends, outer[1])
	for i, low := range ends[:len(ends)-1] {
		t, ok := sweep.Between(s.precision, low.Bound, ends[i+1].Bound)
		sign := s.expand(plainPlace(t, p.sheet), 0, 1)[1].sheared(s.mu).Sign()
		if !ok || sign == 0 {
			return nil, false
		}
		strands = append(strands, sweep.Strand{Path: path{s, p.sheet}, Low: low, High: ends[i+1], Rightward: sign > 0})
	}
	return strands, true
}

// isInside reports whether a piece may turn in a disc. One that is too near an end to be told
// from it has no turn if the first term of that germ rules there.
func (s *shear) isInside(disc ball.Ball, p *piece) (inside, ok bool) {
	for end, g := range p.ends {
		if g == nil {
			continue
		}
		switch disc.Cmp(g.t) * (1 - 2*end) {
		case -1:
			return false, true
		case 0:
			floor := g.tangent().sheared(s.mu).Floor() - max(s.mu.Exponent(), 0) - 1
			return false, s.measure(g) && g.holds(disc, g.ruled(floor))
		}
	}
	return true, true
}

// end gives the germs of one point one vertex.
func (s *shear) end(g *germ) sweep.End {
	end := sweep.End{Bound: sweep.Bound{T: g.t}, Tangent: func() (x, y ball.Ball) { return g.tangent().sheared(s.mu), g.tangent()[1] }}
	if p := g.point; p != nil {
		if s.vertices[p] == nil {
			s.vertices[p] = &sweep.Vertex{Multiplicity: p.multiplicity(), Marks: p.marks(), X: p.sheared(s.mu)}
		}
		end.Vertex = s.vertices[p]
	}
	return end
}
