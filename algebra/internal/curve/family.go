package curve

import (
	"context"
	"fmt"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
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
	given := newForms(u.Num.MulContext(ctx, onlyV), v.Num.MulContext(ctx, onlyU), u.Den.MulContext(ctx, onlyV))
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

// Notes are sentences about the parametrization that the user should see.
func (f *Family) Notes() []string {
	if f.Index == 1 {
		return nil
	}
	note := fmt.Sprintf("The family was reparametrized, because u and v trace each curve %d times over the complex numbers.", f.Index)
	// A real map of odd degree reaches every real value.
	if f.Index%2 == 0 {
		note += " Real values of the curve's variable may trace only part of a curve; the answer is about all of it."
	}
	return []string{note}
}

// Degree is that of the generic member.
func (f *Family) Degree() int { return f.Proper.Degree }
