// Package implicit finds the equation F(x, y, λ) = 0 of a parametric family,
// and a critical set of such an equation by the double discriminant of Alcázar,
// Schicho and Sendra.
//
// An equation is a poly.Tri with y outermost, then x, then λ.
package implicit

import (
	"context"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
)

// Equation returns the irreducible, primitive equation of the family.
//
// For a proper parametrization in lowest terms, the resultant of the numerators
// of x − u and y − v is that equation times a polynomial in λ.
func Equation(ctx context.Context, f *curve.Family) poly.Tri {
	u, v := f.Proper.Coordinates(ctx)
	inX, inY := make([]poly.Tri, u.Degree()+1), make([]poly.Tri, v.Degree()+1)
	for i, c := range u.Graph() {
		inX[i] = poly.Tri{c}.Trim()
	}
	for i, c := range v.Graph() {
		inY[i] = poly.Tri{c}.Trim().Transpose()
	}
	_, equation := splitContent(ctx, resultant.Quad(ctx, inX, inY, u.Degree(), v.Degree()))
	return equation
}

// splitContent returns the factor of an equation in λ alone, and the rest with a
// positive leading term.
func splitContent(ctx context.Context, equation poly.Tri) (content poly.Poly, primitive poly.Tri) {
	stride := equation.MiddleDegree() + 1
	content, flat := gcd.Content(ctx, equation.Flatten(stride))
	return content, gcd.Primitive(ctx, flat).Split(stride)
}
