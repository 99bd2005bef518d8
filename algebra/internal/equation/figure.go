package equation

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/planemap"
	"famcrit/algebra/internal/realroot"
)

// detail is what a figure keeps of the work on its member.
type detail struct {
	at *realroot.Number
	// scan is nil for an equation without x and y.
	scan *scan
	// singular lists the indices of the points behind Figure.Singular.
	singular []int
}

func detailOf(f *figure.Figure) *detail { return f.Detail.(*detail) }

// Figure returns the member at a value of λ, with coordinates good to the given
// number of digits, or nil if it is undefined.
func (f *Family) Figure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	return f.figure(ctx, at, digits, firstPrecision)
}

// FineFigure is Figure with a drawing, which has that many digits on top of the
// precision that the shape needs if they are more than figure.QuickDigits.
func (f *Family) FineFigure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	result := f.Figure(ctx, at, min(digits, figure.QuickDigits))
	if result == nil || detailOf(result).scan == nil {
		return result
	}
	if digits > figure.QuickDigits {
		result = f.figure(ctx, at, digits, detailOf(result).scan.precision+ball.Precision(figure.BitsFor(digits)))
	}
	kept := detailOf(result)
	result.Drawing.Strands = slices.Concat(kept.scan.strands(kept.singular, kept.scan.wholeSheets())...)
	return result
}

func (f *Family) figure(ctx context.Context, at *realroot.Number, digits int, precision ball.Precision) *figure.Figure {
	if f.isZero(ctx, f.vanishes, at) {
		return nil
	}
	kept := &detail{at: at}
	// A rational value is cheap to put in, and spares the work on the generic member.
	if _, rational := at.Rat(); f.hasParameter() && (rational || f.IsDegenerate(ctx, at)) {
		f = f.own(ctx, at)
	}
	if !f.hasParameter() {
		at = zero
	}
	result := &figure.Figure{Degree: f.degree, Detail: kept}
	if f.degree == 0 {
		result.Summary, _ = planemap.Map{}.Summarize()
		return result
	}
	kept.scan = f.scan(ctx, at, precision, func(s *scan) (ok bool) {
		result.Singular, kept.singular, ok = s.singularPoints(figure.BitsFor(digits))
		return ok
	})
	result.Summary = kept.scan.graph().Summary
	return result
}

// singularPoints also returns their indices. It fails if they are not accurate enough.
func (s *scan) singularPoints(bits int) (found []figure.Point, indices []int, ok bool) {
	places := make([][2]ball.Ball, len(s.points))
	var sizes [2]ball.Poly
	for i, p := range s.points {
		places[i][0], places[i][1] = s.toPlane(s.precision, p.x, p.y)
		sizes[0], sizes[1] = append(sizes[0], places[i][0]), append(sizes[1], places[i][1])
		if p.multiplicity > 1 {
			indices = append(indices, i)
		}
	}
	slices.SortStableFunc(indices, func(i, j int) int {
		return figure.ComparePoints(places[i][0], places[i][1], places[j][0], places[j][1])
	})
	width, _ := sizes[0].Exponent()
	height, _ := sizes[1].Exponent()
	for _, i := range indices {
		p, branches := s.points[i], (s.ending(i, left)+s.ending(i, right))/2
		px, goodX := figure.Coordinate(places[i][0], width, bits)
		py, goodY := figure.Coordinate(places[i][1], height, bits)
		if !goodX || !goodY {
			return nil, nil, false
		}
		// A double point of order μ + 1 has δ = 1 if μ is 1 or 2.
		kind := figure.KindOf(p.multiplicity, branches, p.order <= 3, false)
		found = append(found, figure.Point{X: px, Y: py, Multiplicity: p.multiplicity, RealBranches: branches, Kind: kind})
	}
	return found, indices, true
}
