package equation

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/sweep"
	"famcrit/algebra/internal/work"
)

// This file samples an arrangement along lines parallel to the axes. Approximate points
// only suggest the lines. Their crossings are exact, and balls say which edge each is on.

// sample finds a crossing of every edge and a point in every face. It fails if the
// precision is too low.
func (a *Arrangement) sample(ctx context.Context) bool {
	if len(a.Edges) == 0 {
		// The curve is a few points.
		for n := int64(0); a.Faces[0].X == nil; n++ {
			if line := big.NewRat(n, 1); len(realroot.Roots(ctx, a.restrict(ctx, true, line), nil, nil)) == 0 {
				a.Faces[0].X, a.Faces[0].Y = line, new(big.Rat)
			}
		}
		return true
	}
	for _, n := range []int64{0, 1, -1, 2, -2} {
		a.follow(ctx, false, big.NewRat(n, 1))
		a.follow(ctx, true, big.NewRat(n, 1))
	}
	for edge, points := range a.pointsOfEdges(ctx) {
		queue := []span{}
		for axis, coordinates := range points {
			low, high := slices.MinFunc(coordinates, ball.Ball.CmpCentres), slices.MaxFunc(coordinates, ball.Ball.CmpCentres)
			if margin := high.Sub(low).Shift(-5); margin.Accuracy() > 8 {
				queue = append(queue, span{axis == 0, centre(low.Add(margin)), centre(high.Sub(margin))})
			}
		}
		for tries := 0; a.Edges[edge].Crossing.At == nil; tries++ {
			if len(queue) == 0 || tries > int(a.scan.precision)/16 {
				return false
			}
			// The simplest line comes first.
			lines := make([]*big.Rat, len(queue))
			for i, s := range queue {
				lines[i] = realroot.Between(ctx, realroot.Rational(s.low), realroot.Rational(s.high))
			}
			line := slices.MinFunc(lines, func(p, q *big.Rat) int { return height(p).Cmp(height(q)) })
			i := slices.Index(lines, line)
			s := queue[i]
			a.follow(ctx, s.vertical, line)
			queue = slices.Replace(queue, i, i+1, span{s.vertical, s.low, line}, span{s.vertical, line, s.high})
		}
	}
	return true
}

// span is a range of parallel lines.
type span struct {
	vertical  bool
	low, high *big.Rat
}

func centre(b ball.Ball) *big.Rat {
	r, _ := b.BigFloat().Rat(nil)
	return r
}

// height is small for simple numbers.
func height(numbers ...*big.Rat) *big.Int {
	sum := new(big.Int)
	for _, r := range numbers {
		sum.Add(sum, new(big.Int).Abs(r.Num())).Add(sum, new(big.Int).Lsh(r.Denom(), 2))
	}
	return sum
}

// pointsOfEdges returns the x and the y in the plane of two or more points of each edge.
func (a *Arrangement) pointsOfEdges(ctx context.Context) [][2][]ball.Ball {
	s, points := a.scan, make([][2][]ball.Ball, len(a.Edges))
	add := func(slab int, at ball.Ball, heights []ball.Ball) {
		for j, h := range heights {
			px, py := s.toPlane(s.precision, at, h)
			own := &points[a.edgeOf[a.graph.edges[slab][j]]]
			own[0], own[1] = append(own[0], px), append(own[1], py)
		}
	}
	for i, slab := range s.slabs {
		add(i, slab.x, slab.heights)
	}
	for i, p := range s.points {
		for side := range 2 {
			add(i+side, p.x, slices.Concat(p.passing[:p.below], slices.Repeat([]ball.Ball{p.y}, s.ending(i, side)), p.passing[p.below:]))
		}
	}
	far, last := sweep.Bound{Infinite: true}, len(s.points)
	if outer, ok := s.cross(ctx, far, sweep.Bound{T: s.slabs[0].x}); ok {
		add(0, outer.x, outer.heights)
	}
	if outer, ok := s.cross(ctx, sweep.Bound{T: s.slabs[last].x}, far); ok {
		add(last, outer.x, outer.heights)
	}
	return points
}

// restrict returns the factors on a line, as polynomials in the other coordinate.
func (a *Arrangement) restrict(ctx context.Context, vertical bool, line *big.Rat) (polys []poly.Poly) {
	fixed, free := x, y
	if !vertical {
		fixed, free = y, x
	}
	for _, factor := range a.scan.family.factors {
		polys = append(polys, factor.Substitute(ctx, fixed, multi.Rat(line), factor.Degree(fixed)).Uni(ctx, free))
	}
	return polys
}

// follow records the crossings of a line that it can place, and the points beside them.
func (a *Arrangement) follow(ctx context.Context, vertical bool, line *big.Rat) {
	polys := a.restrict(ctx, vertical, line)
	if slices.ContainsFunc(polys, poly.Poly.IsZero) {
		return
	}
	roots := realroot.Roots(ctx, polys, nil, nil)
	bounds := []*realroot.Number{nil}
	for _, root := range roots {
		bounds = append(bounds, root.Number)
	}
	bounds = append(bounds, nil)
	s := a.scan
	inView := func(along ball.Ball) (ball.Ball, ball.Ball) {
		if vertical {
			return s.fromPlane(s.precision, s.precision.Rat(line), along)
		}
		return s.fromPlane(s.precision, along, s.precision.Rat(line))
	}
	for i, root := range roots {
		work.Check(ctx)
		if len(root.Of) > 1 || root.IsRootOf(ctx, polys[root.Of[0]].Derivative()) {
			continue
		}
		px, py := inView(constant.Ball(ctx, root.Number, s.precision))
		slab, index, found := a.locate(ctx, root.Of[0], px, py)
		sides := [2]*big.Rat{realroot.Between(ctx, bounds[i], root.Number), realroot.Between(ctx, root.Number, bounds[i+2])}
		// The equation changes sign at each strand, which tells the two faces apart.
		px, py = inView(s.precision.Rat(sides[0]))
		fibre := s.rows.over(px)
		sign := fibre.At(py).Sign() * fibre[len(fibre)-1].Sign()
		if !found || sign == 0 {
			continue
		}
		part := a.graph.edges[slab][index]
		edge := &a.Edges[a.edgeOf[part]]
		isAbove := (sign > 0) == ((len(a.graph.edges[slab])-index)%2 == 1)
		if isAbove != (a.graph.FaceOf[2*part] == edge.Faces[0]) {
			slices.Reverse(sides[:])
		}
		if edge.Crossing.At == nil || height(line).Cmp(height(edge.Crossing.Line)) < 0 {
			edge.Crossing = Crossing{vertical, line, root.Number, sides}
		}
		for side, along := range sides {
			if face := &a.Faces[edge.Faces[side]]; face.X == nil || height(line, along).Cmp(height(face.X, face.Y)) < 0 {
				if face.X, face.Y = along, line; vertical {
					face.X, face.Y = line, along
				}
			}
		}
	}
}

// locate returns the strand of a point of the view that lies on the given factor.
func (a *Arrangement) locate(ctx context.Context, factor int, px, py ball.Ball) (slab, index int, found bool) {
	slab, onLine := slices.BinarySearchFunc(a.scan.points, px, func(p *point, at ball.Ball) int { return p.x.Cmp(at) })
	if onLine {
		return 0, 0, false
	}
	heights, ok := new(ball.Solver).RealRoots(ctx, a.factors[factor].over(px), a.scan.precision)
	mayBe := func(h ball.Ball) bool { return !h.Apart(py) }
	first := slices.IndexFunc(heights, mayBe)
	if !ok || slices.ContainsFunc(heights[first+1:], mayBe) {
		return 0, 0, false
	}
	return slab, a.strandsOf(slab, factor)[first], true
}
