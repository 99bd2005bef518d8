package curve

import (
	"context"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// Family is x = u(t, λ), y = v(t, λ). It is immutable.
type Family struct {
	// The user's u and v, in lowest terms.
	UNum, UDen, VNum, VDen poly.Bi
	// Given is u and v over a common denominator, with no common factor in Z[t, λ].
	Given Forms
	// Proper is Given if that is proper, else its reparametrization. Its degree
	// is that of the generic member.
	Proper Forms
	// Index says how often the generic member is traced.
	Index int
	// Given is Proper with InnerNum/InnerDen in place of t.
	InnerNum, InnerDen poly.Bi
	// T is Proper.Singular, with its content in λ.
	T poly.Bi
	// Doubtful holds non-zero polynomials. Away from their roots the user's
	// member is not degenerate, and is the curve of Proper. If Index is 1, their
	// roots are exactly the degenerate values.
	Doubtful []poly.Poly
}

// New returns the family of u and v, whose denominators must not be zero, or
// nil if neither depends on t.
func New(ctx context.Context, uNum, uDen, vNum, vDen poly.Bi) *Family {
	u, v := LowestTerms(ctx, uNum, uDen), LowestTerms(ctx, vNum, vDen)
	_, onlyU, onlyV := gcd.Bi(ctx, u.Den, v.Den)
	given := newForms(u.Num.Mul(onlyV), v.Num.Mul(onlyU), u.Den.Mul(onlyV))
	if given.Degree == 0 {
		return nil
	}
	proper, inner := reparametrize(ctx, numberfield.Generic(), given)
	f := &Family{
		UNum: u.Num, UDen: u.Den, VNum: v.Num, VDen: v.Den,
		Given: given, Proper: proper, T: proper.Singular(ctx),
		Index: inner.Degree(), InnerNum: inner.Num, InnerDen: inner.Den,
	}
	undefined, _ := gcd.Content(ctx, given.W)
	lowerDegree, _ := gcd.Content(ctx, f.T)
	f.Doubtful = []poly.Poly{undefined, lowerDegree}
	if f.Index > 1 {
		// Any inner function but a constant sweeps the whole proper curve, even
		// where its own degree drops.
		f.Doubtful = append(f.Doubtful, rankDrop(ctx, inner.Num, inner.Den))
	}
	f.Doubtful = slices.DeleteFunc(f.Doubtful, func(p poly.Poly) bool { return p.Degree() == 0 })
	return f
}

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
	m := f.memberWithoutT(ctx, k)
	switch {
	case !m.Defined:
	case m.Degree < 3:
		m.T = one
	case f.Index == 1 && m.Degree == f.Proper.Degree:
		m.T = k.Reduce(ctx, f.T)[0]
	default:
		m.T = k.Reduce(ctx, m.Singular(ctx))[0]
	}
	return m
}

func (f *Family) memberWithoutT(ctx context.Context, k *numberfield.Field) Member {
	if k.Trim(ctx, f.Given.W).IsZero() {
		return Member{}
	}
	forms := k.Reduce(ctx, f.Given.list()...)
	mayDiffer := f.Index > 1 || k.Trim(ctx, f.T).IsZero()
	if mayDiffer {
		_, forms = k.GCD(ctx, forms...)
		forms = k.Reduce(ctx, forms...)
	}
	curve, inner := newForms(forms[0], forms[1], forms[2]), Fraction{identity, one}
	if mayDiffer {
		curve, inner = reparametrize(ctx, k, curve)
	}
	return Member{Forms: curve, Index: inner.Degree(), Defined: true, InnerNum: inner.Num, InnerDen: inner.Den}
}

// IsDegenerate reports whether the member is undefined or of less than the generic degree.
func (f *Family) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	if !slices.ContainsFunc(f.Doubtful, func(p poly.Poly) bool { return at.IsRootOf(ctx, p) }) {
		return false
	}
	return f.Index == 1 || f.memberWithoutT(ctx, numberfield.New(at.Minpoly())).Degree < f.Proper.Degree
}
