package curve

import (
	"context"
	"fmt"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/symmetry"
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
	// Given is Proper with InnerNum/InnerDen in place of t. At no λ is that constant.
	InnerNum, InnerDen poly.Bi
	// Rotation is set if the members have one, and are large enough for it to pay.
	Rotation *symmetry.Rotation
	// T is Proper.Singular, with its content in λ. With a Rotation it is in the chart of that.
	T Form
	// Doubtful holds non-zero polynomials whose roots are exactly the degenerate values.
	// Every other member is the curve of Proper.
	Doubtful []poly.Poly
}

// New returns the family of u and v, whose denominators must not be zero, or
// nil if neither depends on t.
func New(ctx context.Context, uNum, uDen, vNum, vDen poly.Bi) *Family {
	u, v := LowestTerms(ctx, uNum, uDen), LowestTerms(ctx, vNum, vDen)
	_, onlyU, onlyV := gcd.Bi(ctx, u.Den, v.Den)
	given := newForms(u.Num.MulContext(ctx, onlyV), v.Num.MulContext(ctx, onlyU), u.Den.MulContext(ctx, onlyV))
	if given.Degree == 0 {
		return nil
	}
	proper, inner := reparametrize(ctx, numberfield.Generic(), given)
	if inner.Degree() > 1 && rankDrop(ctx, inner.Num, inner.Den).Degree() > 0 {
		inner = saturate(ctx, inner)
		proper, _ = decompose(ctx, numberfield.Generic(), given, inner)
	}
	f := &Family{
		UNum: u.Num, UDen: u.Den, VNum: v.Num, VDen: v.Den,
		Given: given, Proper: proper, Index: inner.Degree(), InnerNum: inner.Num, InnerDen: inner.Den,
	}
	f.Rotation, f.T = proper.singularWithRotation(ctx)
	// Any inner function but a constant sweeps the whole proper curve, even where its
	// own degree drops.
	for _, form := range []poly.Bi{given.W, f.T.Poly} {
		if content, _ := gcd.Content(ctx, form); content.Degree() > 0 {
			f.Doubtful = append(f.Doubtful, content)
		}
	}
	return f
}

// Singular is Proper.Singular.
func (f *Family) Singular(ctx context.Context) poly.Bi {
	if f.Rotation != nil {
		return f.Proper.Singular(ctx)
	}
	return f.T.Poly
}

// IsDegenerate reports whether the member is undefined or of less than the generic degree.
func (f *Family) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	return slices.ContainsFunc(f.Doubtful, func(p poly.Poly) bool { return at.IsRootOf(ctx, p) })
}

// Notes are sentences about the whole curves that the user should see.
func (f *Family) Notes() []string { return Notes(f.Index, false) }

// Notes are sentences about a parametrization of the given index that the user should see.
func Notes(index int, traced bool) []string {
	if index == 1 {
		return nil
	}
	note := fmt.Sprintf("The family was reparametrized, because u and v trace each curve %d times over the complex numbers.", index)
	switch {
	case traced:
		note += " A branch that is drawn more than once counts once."
	case index%2 == 0:
		// A real map of odd degree reaches every real value.
		note += " Real values of the curve's variable may trace only part of a curve; the answer is about all of it." +
			" The option traced keeps only what they draw."
	}
	return []string{note}
}

// Degree is that of the generic member.
func (f *Family) Degree() int { return f.Proper.Degree }
