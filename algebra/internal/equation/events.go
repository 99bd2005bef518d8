package equation

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// Events says at which real points the family is not equisingular. By Zariski's criterion
// those in the plane are the points over which roots of the generic silhouette have merged.
func (f *Family) Events(ctx context.Context, _, here, _ *figure.Figure) (e figure.Events) {
	at, s := detailOf(here).at, detailOf(here).scan
	if s.family != f {
		s = f.roughScan(ctx, at)
	}
	for i, p := range s.points {
		if p.merged == 1 {
			continue
		}
		// The order is μ + m − 1, and these pairs of m and μ each belong to one singularity.
		switch [2]int{p.multiplicity, p.order} {
		case [2]int{2, 2}:
			e.Node = e.Node || s.ending(i, left) > 0
			e.IsolatedPoint = e.IsolatedPoint || s.ending(i, left) == 0
		case [2]int{2, 3}:
			e.Cusp = true
		case [2]int{2, 4}:
			e.Tangency = true
		case [2]int{3, 6}:
			e.TriplePoint = true
		default:
			e.HigherSingularity = true
		}
	}
	if s.field == nil {
		return e
	}
	lost := 0
	for _, part := range f.directions(ctx, at) {
		merged := 0
		for _, order := range part.Orders {
			merged += order
		}
		lost += (merged - 1) * part.Poly.Degree()
		e.PolesCollide = e.PolesCollide || merged > 1 && hasRealRoot(ctx, part.Poly, s.field.theta(at))
	}
	// The silhouette loses a root for each direction lost, and for each rise of a Milnor number
	// at infinity. Together with that line, a singular point there has multiplicity 3 or more.
	if s.field.sort(ctx, s.view).escaped > lost {
		e.SingularPointAtInfinity = f.withHorizon(ctx, at).roughScan(ctx, at).changedAboveDouble() > s.changedAboveDouble()
	}
	return e
}

func (f *Family) roughScan(ctx context.Context, at *realroot.Number) *scan {
	return f.scan(ctx, at, firstPrecision, func(*scan) bool { return true })
}

// changedAboveDouble counts the points of multiplicity 3 or more at which the family is not equisingular.
func (s *scan) changedAboveDouble() (count int) {
	for _, p := range s.points {
		if p.merged > 1 && p.multiplicity > 2 {
			count++
		}
	}
	return count
}

// directions returns the slopes of the points at infinity of a member that is not
// degenerate, with their orders in the square-free parts of the generic top form.
func (f *Family) directions(ctx context.Context, at *realroot.Number) []numberfield.Part {
	v := f.uprightView(ctx, at, firstSheared)
	for v.equation.Degree(y) < f.degree {
		v = f.uprightView(ctx, at, v.index+1)
	}
	k := f.field(ctx, at)
	var parts []poly.Bi
	for _, part := range f.ring.SquareFree(ctx, topForm(v.equation), y) {
		parts = append(parts, k.put(ctx, part).Bi(ctx, y, multi.A))
	}
	return k.Basis(ctx, parts...)
}

// hasRealRoot is for a square-free polynomial.
func hasRealRoot(ctx context.Context, p poly.Bi, theta *realroot.Number) bool {
	var solver ball.Solver
	for precision := firstPrecision; ; precision = figure.NextPrecision(precision) {
		if roots, ok := solver.RealRoots(ctx, encloseOne(ctx, p, theta, precision), precision); ok {
			return len(roots) > 0
		}
	}
}

// withHorizon returns a projective image of the family together with the line at infinity,
// in which the member at the given value has all its singular points in the plane.
func (f *Family) withHorizon(ctx context.Context, at *realroot.Number) *Family {
	homogeneous := slices.Clone(f.equation)
	for i, term := range homogeneous {
		homogeneous[i].Exponents[multi.S] = int32(f.degree+1) - term.Exponents[x] - term.Exponents[y]
	}
	homogeneous = multi.Collect(homogeneous)
	// The bad lines lie on an algebraic curve, which has finitely many points (n, 2ⁿ + 1).
	for n := 2; ; n++ {
		chart := f.charts.Get(n, func() *Family {
			z := multi.Int(1).Add(multi.Int(int64(n)).Shift(x, 1)).Add(multi.Int(2).Pow(ctx, n).Add(multi.Int(1)).Shift(y, 1))
			return New(ctx, homogeneous.Substitute(ctx, multi.S, multi.Fraction{Num: z, Den: multi.Int(1)}, f.degree+1), f.ring.Alpha)
		})
		if chart.degree == f.degree+1 && !chart.isZero(ctx, chart.atInfinityLocus(ctx)[0], at) {
			return chart
		}
	}
}
