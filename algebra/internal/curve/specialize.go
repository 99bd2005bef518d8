package curve

import (
	"context"

	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/symmetry"
)

// Member is the user's own curve at one value α of λ. Its coefficients are
// polynomials in α, reduced in Q(α).
type Member struct {
	// Forms are proper and have no common root. Their degree is 0 for a point.
	Forms
	// Rotation and T are as in a Family, but T is 1 for a degree below 3.
	Rotation *symmetry.Rotation
	T        Form
	// Index says how often the user's t traces the curve. If it is 1, the t of
	// Forms is the user's.
	Index int
	// Defined is false where a denominator vanishes. Nothing else is set then.
	Defined bool
	// Inner takes the user's t to that of Forms.
	Inner Fraction
}

// Member builds the member at the generator of k afresh, as a degenerate one must be.
func (f *Family) Member(ctx context.Context, k *numberfield.Field) Member {
	if k.Trim(ctx, f.Given.W).IsZero() {
		return Member{}
	}
	m := Member{Defined: true, Inner: Fraction{identity, one}}
	basePoints, forms := k.GCD(ctx, f.Given.list()...)
	forms = k.Reduce(ctx, forms...)
	m.Forms = newForms(forms[0], forms[1], forms[2])
	if f.Index == 1 && basePoints.Degree() == 1 && m.Degree == f.Given.Degree-1 && m.Degree >= 3 {
		m.T = Form{f.singularPastBasePoint(ctx, k, basePoints), m.SingularDegree()}
	}
	// A T that is not zero shows the forms to be proper.
	if m.T.Poly.IsZero() {
		m.Forms, m.Inner = reparametrize(ctx, k, m.Forms)
		if m.T = (Form{Poly: one}); m.Degree >= 3 {
			m.Rotation, m.T = m.singularWithRotation(ctx)
			m.T.Poly = k.Reduce(ctx, m.T.Poly)[0]
		}
	}
	m.Index = m.Inner.Degree()
	return m
}
