package equation

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/sweep"
	"famcrit/algebra/internal/work"
)

// scan cuts a member that is not degenerate along the vertical lines of a view that hold
// a critical point. The view is generic enough that each holds just one, and that no
// branch of a singular point is tangent to it.
type scan struct {
	*view
	at        *realroot.Number
	precision ball.Precision
	// field is nil if the discriminant shows that the one singular point is a node.
	field   *field
	solvers []ball.Solver

	rows rows
	// guides enclose the factors of the silhouette.
	guides []ball.Poly
	// points ascend in x. The slabs lie before, between and after them.
	points []*point
	slabs  []slab
}

// point is a real critical point.
type point struct {
	x, y ball.Ball
	shadow
	// source is the index of the shadow.
	source       int
	multiplicity int
	// passing has the heights of the other strands over x, ascending, and below counts those under y.
	passing []ball.Ball
	below   int
}

// slab is an open range of x, over which the strands are disjoint graphs.
type slab struct {
	// heights are those of the strands over one exact x, ascending.
	x       ball.Ball
	heights []ball.Ball
}

// outcome is that of one attempt.
type outcome int

const (
	certain outcome = iota
	// imprecise says that more precision will help.
	imprecise
	// doubtful says that the precision is too low, or else the view is not generic.
	doubtful
)

// These choose between routes to the same answer.
var (
	firstPrecision = ball.Fast
	firstView      = 0
)

// scan returns the first scan, from the given precision on, that is certain and accepted.
func (f *Family) scan(ctx context.Context, at *realroot.Number, precision ball.Precision, accept func(*scan) bool) *scan {
	oneNode := f.hasOneNode(ctx, at)
	// A view is given up after some doubts. Patience grows, so that one generic view gets enough.
	for index, patience := firstView, 2; ; {
		v := f.uprightView(ctx, at, index)
		index = v.index + 1
		s := &scan{view: v, at: at, precision: precision}
		if v.index < firstSheared && v.isMirrored() {
			continue
		}
		if !oneNode || !slices.Equal(v.silhouette(ctx).orders, []int{1}) {
			if oneNode && v.index < firstSheared {
				continue
			}
			s.field = f.field(ctx, at)
		}
		for doubts := 0; doubts < patience; s.precision = figure.NextPrecision(s.precision) {
			switch result := s.attempt(ctx); {
			case result == doubtful:
				doubts++
			case result == certain && accept(s):
				return s
			}
		}
		if v.index >= firstSheared {
			patience++
		}
	}
}

func (s *scan) attempt(ctx context.Context) outcome {
	size := float64(s.family.degree+1) * float64(s.equation.Degree(y)+1)
	work.Reserve(ctx, "finding a shape", 20*size*(250+float64(s.precision)/4))
	s.points, s.guides = nil, nil
	find := s.findShadows
	if s.field == nil {
		find = s.findNode
	}
	if result := find(ctx); result != certain {
		return result
	}
	if !sweep.SortCertainly(s.points, func(p *point) ball.Ball { return p.x }) {
		return imprecise
	}
	s.rows = enclose(ctx, s.equation, s.family.ring.Alpha, s.at, s.precision)
	// Only the singular points can show that the view is bad, so they come first.
	for _, singular := range []bool{true, false} {
		for _, p := range s.points {
			if (p.order > 1) != singular {
				continue
			}
			if result := s.resolve(ctx, p); result != certain {
				return result
			}
		}
	}
	s.slabs = make([]slab, len(s.points)+1)
	for i := range s.slabs {
		var ok bool
		if s.slabs[i], ok = s.cross(ctx, s.bound(i-1), s.bound(i)); !ok {
			return imprecise
		}
	}
	return certain
}

// findShadows encloses the real roots of the silhouette, whose orders are known exactly.
func (s *scan) findShadows(ctx context.Context) outcome {
	list := s.field.sort(ctx, s.view).list
	if s.solvers == nil {
		s.solvers = make([]ball.Solver, len(list))
	}
	for i, shadow := range list {
		s.guides = append(s.guides, encloseOne(ctx, shadow.poly, s.field.theta(s.at), s.precision))
		roots, ok := s.solvers[i].RealRoots(ctx, s.guides[i], s.precision)
		if !ok {
			return imprecise
		}
		for _, root := range roots {
			s.points = append(s.points, &point{x: root, shadow: shadow, source: i})
		}
	}
	return certain
}

// findNode is findShadows for a member with one node and no other change. The node is
// real, so it lies over a real multiple root. If balls leave just one real pair, that is it.
func (s *scan) findNode(ctx context.Context) outcome {
	if s.solvers == nil {
		s.solvers = make([]ball.Solver, 1)
	}
	s.guides = enclose(ctx, s.silhouette(ctx).parts[0], s.family.ring.Alpha, s.at, s.precision)
	clusters, ok := s.solvers[0].Roots(ctx, s.guides[0], s.precision)
	pairs := 0
	for _, cluster := range clusters {
		if cluster.Real && cluster.Count == 2 {
			cluster.Disc, pairs = ball.DoubleRoot(s.guides[0], cluster.Disc), pairs+1
		}
		if cluster.Real {
			s.points = append(s.points, &point{x: cluster.Disc, shadow: shadow{order: cluster.Count, merged: cluster.Count}})
		}
	}
	if !ok || pairs != 1 {
		return doubtful
	}
	return certain
}

// bound is the x of a point, or infinite for an index before the first or after the last.
func (s *scan) bound(i int) sweep.Bound {
	if i < 0 || i == len(s.points) {
		return sweep.Bound{Infinite: true}
	}
	return sweep.Bound{T: s.points[i].x}
}

// cross finds the strands over one x between two bounds, with no critical point between them.
func (s *scan) cross(ctx context.Context, low, high sweep.Bound) (found slab, ok bool) {
	if found.x, ok = s.precision.Float(0), true; !low.Infinite || !high.Infinite {
		found.x, ok = sweep.Between(s.precision, low, high)
	}
	if ok {
		found.heights, ok = new(ball.Solver).RealRoots(ctx, s.rows.over(found.x), s.precision)
	}
	return found, ok
}

// resolve finds the critical point over a root of the silhouette, and the strands that pass it.
func (s *scan) resolve(ctx context.Context, p *point) outcome {
	fibre := s.rows.over(p.x)
	if !fibre[len(fibre)-1].NonZero() {
		return imprecise
	}
	// The fibre has a multiple root, so this gcd is not 1. If it is (y − y₀)^(k−1), which is
	// clear for k = 2, there is one critical point, where the line meets the curve k times.
	divisor := ball.Divisor(ctx, fibre, fibre.Derivative())
	k := len(divisor)
	switch {
	case k < 2:
		panic("equation: no critical point lies over a root of the silhouette")
	case k == 2:
		// By Teissier's lemma the order is μ + 1, for the Milnor number μ.
		p.multiplicity = min(p.order, 2)
	case p.order == 1:
		return imprecise
	case p.order >= k*(k-1) && s.hasPointOfMultiplicity(ctx, p, k):
		p.multiplicity = k
	default:
		return doubtful
	}
	flattened := fibre
	for range k - 2 {
		flattened = flattened.Derivative()
	}
	p.y = ball.DoubleRoot(flattened, divisor[k-2].Quo(divisor[k-1].Mul(s.precision.Float(float64(1-k)))))
	for range k {
		fibre = fibre.Deflate(p.y)
	}
	var ok bool
	p.passing, ok = new(ball.Solver).RealRoots(ctx, fibre, s.precision)
	for _, height := range p.passing {
		side := height.Cmp(p.y)
		if ok = ok && side != 0; side < 0 {
			p.below++
		}
	}
	if !ok || p.y.Exponent() > 1<<28 {
		return imprecise
	}
	return certain
}

// ending counts the strands of the slab on one side of the i-th point that end in it.
func (s *scan) ending(i, side int) int {
	return len(s.slabs[i+side].heights) - len(s.points[i].passing)
}
