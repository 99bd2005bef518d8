package curve

import (
	"context"
	"slices"

	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
)

// singularPastBasePoint returns the T of a member of a proper family that has
// lost one degree, to a base point s at the root of the linear base. This is the
// usual way to degenerate, often over a large field, where a resultant is slow.
// It returns nil if the member is improper, or the family is tangent to the
// degeneration.
//
// As λ tends to α, the curves φ = (X, Y, W) break into the member and the line L
// through the points ∂φ/∂t and ∂φ/∂λ at s. The singular parameters, which are
// the roots of ∂T/∂λ in the limit, tend to those of the member and to those of
// its d−2 other meetings with L. Each meeting has one parameter on the member, a
// root of L(φ)/base², and one on L, which is s. So, up to a constant,
//
//	∂T/∂λ = (the member's T) · L(φ) · base^(d−4).
func (f *Family) singularPastBasePoint(ctx context.Context, k *numberfield.Field, base poly.Bi) poly.Bi {
	forms, d := f.Given.list(), f.Given.Degree
	var byT, byParameter [3]poly.Poly
	for i, form := range forms {
		byT[i] = atRoot(ctx, form.Derivative(), d-1, base)
		byParameter[i] = atRoot(ctx, parameterDerivative(form), d, base)
	}
	var line poly.Bi
	for i, form := range forms {
		j, l := (i+1)%3, (i+2)%3
		minor := byT[j].MulContext(ctx, byParameter[l]).Sub(byT[l].MulContext(ctx, byParameter[j]))
		line = line.Add(scale(ctx, form, minor))
	}
	limit := k.Trim(ctx, parameterDerivative(f.Singular(ctx)))
	if line = k.Trim(ctx, line); line.IsZero() || limit.IsZero() {
		return nil
	}
	quotients, exact := k.Divide(ctx, []poly.Bi{limit}, append(slices.Repeat([]poly.Bi{base}, d-4), line))
	if !exact {
		panic("curve: the limit of T lacks the factors of the base point")
	}
	return quotients[0]
}

func parameterDerivative(f poly.Bi) poly.Bi { return f.Transpose().Derivative().Transpose() }

// atRoot evaluates a form of the given degree at the root of a linear form.
func atRoot(ctx context.Context, f poly.Bi, degree int, linear poly.Bi) poly.Poly {
	value, power := f.Coefficient(degree), poly.New(1)
	for i := degree - 1; i >= 0; i-- {
		power = power.MulContext(ctx, linear[1])
		value = f.Coefficient(i).MulContext(ctx, power).Sub(value.MulContext(ctx, linear[0]))
	}
	return value
}
