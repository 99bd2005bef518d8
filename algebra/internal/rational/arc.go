package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// An arc covers the values τ = inner(t) of the proper parameter, for t in its range. It can
// stop only at the images of its ends and at the critical values of inner, where it folds.
// These become roots in the anatomy, as markers, so that exact algebra knows where they meet
// others. The conjugates of an end come with it, and are harmless. Between two places, one
// sample of τ says whether the arc runs there.

// ends lists those of the range of t. A nil end is ∞.
func (q question) ends() []*realroot.Number {
	if q.arc == nil || q.arc.Closed {
		return nil
	}
	return []*realroot.Number{q.arc.From, q.arc.To}
}

// turnsAndEnds returns forms in the user's t that vanish where an arc may stop.
func (q question) turnsAndEnds(ctx context.Context, inner curve.Fraction) (forms []curve.Form) {
	if q.arc != nil && inner.Degree() > 1 {
		forms = append(forms, inner.Turns(ctx))
	}
	for _, end := range q.ends() {
		form := curve.Form{Poly: poly.Bi{poly.New(1)}, Degree: 1}
		if end != nil {
			form = curve.Form{Poly: poly.Bi{end.Minpoly()}.Transpose(), Degree: end.Minpoly().Degree()}
		}
		forms = append(forms, form)
	}
	return forms
}

// markers returns their images, and that of t = ∞, where inner(t) = τ loses a root.
func (q question) markers(ctx context.Context, k *numberfield.Field, inner curve.Fraction) (forms []curve.Form) {
	for _, form := range q.turnsAndEnds(ctx, inner) {
		forms = append(forms, inner.Image(ctx, form))
	}
	if lost := k.Trim(ctx, inner.Graph()[inner.Degree()]); q.arc != nil && lost.Degree() > 0 {
		forms = append(forms, curve.Form{Poly: lost, Degree: 1})
	}
	return forms
}

// covers reports whether the member reaches a value τ that is no marker.
func (m *member) covers(ctx context.Context, tau ball.Ball) (covered, ok bool) {
	if m.arc == nil || m.arc.Closed && m.inner.Degree()%2 == 1 {
		return true, true
	}
	inner := m.enclose(ctx, m.inner.Degree(), m.inner.Num, m.inner.Den)
	preimages, ok := new(ball.Solver).Roots(ctx, inner[0].AddMul(tau.Neg(), inner[1]), m.precision)
	for _, t := range preimages {
		if t.Real {
			inside, certain := m.inRange(ctx, t.Disc)
			covered, ok = covered || inside, ok && certain && t.Count == 1
		}
	}
	return covered, ok
}

func (m *member) inRange(ctx context.Context, t ball.Ball) (inside, ok bool) {
	from, to := m.arc.From, m.arc.To
	if m.arc.Closed {
		return true, true
	}
	above, below := 1, 1
	if from != nil {
		above = t.Cmp(constant.Ball(ctx, from, m.precision))
	}
	if to != nil {
		below = constant.Ball(ctx, to, m.precision).Cmp(t)
	}
	if inside = above > 0 && below > 0; from != nil && to != nil && realroot.Cmp(ctx, from, to) > 0 {
		inside = above > 0 || below > 0
	}
	return inside, above != 0 && below != 0
}

// markEnds sets the marks that enter the code, on the real places. They are where the arc
// stops, except in a proper family: there a member that folds, which is degenerate, is marked
// at the ends of the range like its neighbours, wherever those lie.
func (m *member) markEnds(ctx context.Context, stops []stop) bool {
	if m.index > 1 || m.inner.Degree() == 1 {
		for _, s := range stops {
			if s.isEnd {
				s.marks = 1
			}
		}
		return true
	}
	for _, end := range m.ends() {
		inner := m.enclose(ctx, m.inner.Degree(), m.inner.Num, m.inner.Den)
		num, den := inner[0][m.inner.Degree()], inner[1][m.inner.Degree()]
		if end != nil {
			t := constant.Ball(ctx, end, m.precision)
			num, den = inner[0].At(t), inner[1].At(t)
		}
		images := slices.DeleteFunc(slices.Clone(stops), func(s stop) bool {
			return s.atInfinity && den.NonZero() || !s.atInfinity && num.Apart(s.t.Mul(den))
		})
		if len(images) != 1 {
			return false
		}
		images[0].marks++
	}
	return true
}
