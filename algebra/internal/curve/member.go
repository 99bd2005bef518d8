package curve

import (
	"context"
	"slices"

	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// Member is the user's own curve at one value α of λ. Its coefficients are
// polynomials in α, reduced in Q(α).
type Member struct {
	// Forms are proper and have no common root. Their degree is 0 for a point.
	Forms
	// T is Forms.Singular, or 1 for a degree below 3.
	T poly.Bi
	// Index says how often the user's t traces the curve. If it is 1, the t of
	// Forms is the user's.
	Index int
	// Defined is false where a denominator vanishes. Nothing else is set then.
	Defined bool
	// The user's t is that of Forms at InnerNum/InnerDen.
	InnerNum, InnerDen poly.Bi
}

// Member returns the member at the generator of k.
func (f *Family) Member(ctx context.Context, k *numberfield.Field) Member {
	m := f.member(ctx, k)
	switch {
	case !m.Defined:
	case m.Degree < 3:
		m.T = one
	case m.T.IsZero():
		m.T = k.Reduce(ctx, m.Singular(ctx))[0]
	}
	return m
}

// member leaves T out unless it comes without a resultant.
func (f *Family) member(ctx context.Context, k *numberfield.Field) Member {
	if k.Trim(ctx, f.Given.W).IsZero() {
		return Member{}
	}
	m := Member{Defined: true, Index: 1, InnerNum: identity, InnerDen: one}
	forms, basePoints := f.Given.list(), one
	if f.Index == 1 {
		m.T = k.Reduce(ctx, f.T)[0]
	}
	if m.T.IsZero() {
		basePoints, forms = k.GCD(ctx, forms...)
	}
	forms = k.Reduce(ctx, forms...)
	m.Forms = newForms(forms[0], forms[1], forms[2])
	if f.Index == 1 && basePoints.Degree() == 1 && m.Degree == f.Given.Degree-1 && m.Degree >= 3 {
		m.T = f.singularPastBasePoint(ctx, k, basePoints)
	}
	// A T that is not zero shows the forms to be proper.
	if m.T.IsZero() {
		var inner Fraction
		m.Forms, inner = reparametrize(ctx, k, m.Forms)
		m.Index, m.InnerNum, m.InnerDen = inner.Degree(), inner.Num, inner.Den
	}
	return m
}

// IsDegenerate reports whether the member is undefined or of less than the generic degree.
func (f *Family) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	if !slices.ContainsFunc(f.Doubtful, func(p poly.Poly) bool { return at.IsRootOf(ctx, p) }) {
		return false
	}
	return f.Index == 1 || f.member(ctx, numberfield.New(at.Minpoly())).Degree < f.Proper.Degree
}
