package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// traced is the family of what real t draws.
type traced struct {
	*family
	anatomy *anatomy
	degree  int
	// At the zeros of doubts a member is found afresh, as a curve of its own.
	doubts []multi.Poly
	own    work.Cache[*realroot.Number, *ownTrace]
}

// ownTrace is such a member. It has an anatomy if it moves, and is not the base curve of an offset.
type ownTrace struct {
	*sheets
	anatomy *anatomy
	degree  int
}

func newTraced(ctx context.Context, f *family) figure.Family {
	if f.isBase(f.generic) {
		return f.baseCurve(ctx)
	}
	a := dissect(ctx, f.generic.moving, f.formula.Arc, false)
	return &traced{family: f, anatomy: a, degree: a.wholeDegree(ctx), doubts: slices.Concat(f.doubtful(ctx), a.doubtful())}
}

// isBase reports whether a member is an offset by nothing.
func (f *family) isBase(s *sheets) bool {
	return f.formula.Distance != nil && s.both != nil && s.both.isFlat()
}

func (f *traced) Degree() int { return f.degree }

func (f *traced) Notes() []string { return nil }

func (f *traced) Locus(ctx context.Context) []multi.Poly {
	return slices.Concat(f.doubts, f.anatomy.locus(ctx))
}

func (f *traced) Candidates(ctx context.Context) []poly.Poly {
	return collision.Candidates(ctx, f.ring, f.Locus(ctx))
}

// special returns nil for an ordinary member.
func (f *traced) special(ctx context.Context, at *realroot.Number) *ownTrace {
	if !f.holds(ctx, f.doubts, at) {
		return nil
	}
	return f.own.Get(at, func() *ownTrace {
		own := &ownTrace{sheets: f.rebuild(ctx, at)}
		if own.moving != nil && !f.isBase(own.sheets) {
			own.anatomy = dissect(ctx, own.moving, f.formula.Arc, false)
			own.degree = own.anatomy.wholeDegree(ctx)
		}
		return own
	})
}

func (f *traced) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	own := f.special(ctx, at)
	return own != nil && own.degree != f.degree
}

func (f *traced) Figure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	if own := f.special(ctx, at); own != nil && f.isBase(own.sheets) {
		return f.baseCurve(ctx).Figure(ctx, at, digits)
	}
	return f.figure(ctx, at, digits, firstPrecision)
}

func (f *traced) FineFigure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	if own := f.special(ctx, at); own != nil && f.isBase(own.sheets) {
		return f.baseCurve(ctx).FineFigure(ctx, at, digits)
	}
	member := f.figure(ctx, at, min(digits, figure.QuickDigits), firstPrecision)
	if member != nil && member.Detail != nil {
		if digits > figure.QuickDigits {
			member = f.figure(ctx, at, digits, member.Detail.(*detail).forms.precision+ball.Precision(figure.BitsFor(digits)))
		}
		member.Drawing.Strands = member.Detail.(*detail).strands()
	}
	return f.withBase(ctx, member, at, digits)
}

func (f *traced) figure(ctx context.Context, at *realroot.Number, digits int, precision ball.Precision) *figure.Figure {
	m, degree, own := newMember(f.anatomy, at, precision), f.degree, f.special(ctx, at)
	m.rebuilt = func() *curve { return f.rebuild(ctx, at).moving }
	switch {
	case own == nil:
	case own.both == nil:
		return nil
	case own.moving == nil:
		return pointsFigure(ctx, own.both, f.formula.Arc, digits)
	default:
		m, degree = newMember(own.anatomy, nil, precision), own.degree
	}
	member := m.figure(ctx, digits)
	if member.Degree = degree; member.Components > 0 || own == nil && f.generic.still == nil && !m.mayDrawPoints() {
		return member
	}
	if own == nil {
		own = &ownTrace{sheets: f.rebuild(ctx, at)}
	}
	if own.still != nil {
		if point := pointsFigure(ctx, own.still, f.formula.Arc, digits); point.Components > 0 {
			return point
		}
	}
	if points := zerosFigure(ctx, own.moving, f.formula.Arc, digits); points.Components > 0 {
		return points
	}
	return member
}

func (f *traced) Events(_ context.Context, before, here, after *figure.Figure) figure.Events {
	return events(before, here, after)
}
