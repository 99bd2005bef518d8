package equation

import (
	"context"
	"slices"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
)

// Walls is for an equation with two parameters.
func Walls(ctx context.Context, formula figure.Formula) figure.Walls {
	f := New(ctx, formula.Equation, formula.Constant)
	walls := figure.Walls{Curves: collision.Norms(ctx, f.ring, f.Locus(ctx))}
	if f.hasParameter() {
		walls.Guards = append([]multi.Poly{topForm(f.equation)}, f.nextView(ctx, 0).silhouette(ctx).parts...)
	}
	return walls
}

func (f *Family) hasTwoParameters() bool { return f.equation.Has(multi.A) && f.equation.Has(multi.B) }

// degenerateLocus holds the degenerate members that the collisions in a view may miss. A
// view along an axis need not see the degree drop. With two parameters, a member with a
// repeated factor can be isolated, and so be lost when two loci are intersected.
func (f *Family) degenerateLocus(ctx context.Context, v *view) []multi.Poly {
	locus := f.commonZeros(ctx, topForm(f.equation).Coefficients(y))
	if !f.hasTwoParameters() {
		return locus
	}
	s := v.silhouette(ctx)
	locus = append(locus, s.content)
	for _, part := range s.parts {
		locus = append(locus, f.commonZeros(ctx, part.Coefficients(x))...)
	}
	return locus
}

// commonZeros returns polynomials whose zeros include the common ones of the given
// polynomials in the parameters, which are not all zero.
func (f *Family) commonZeros(ctx context.Context, polys []multi.Poly) []multi.Poly {
	common, rest := f.ring.GCD(ctx, polys...)
	rest = slices.DeleteFunc(rest, multi.Poly.IsZero)
	if !f.hasTwoParameters() || slices.ContainsFunc(rest, multi.Poly.IsScalar) {
		return []multi.Poly{common}
	}
	// The rest share finitely many points. These lie on the simplest, and on the vertical
	// lines through its meetings with each combination of the others.
	slices.SortStableFunc(rest, func(p, q multi.Poly) int { return p.Degree(multi.A, multi.B) - q.Degree(multi.A, multi.B) })
	var lines multi.Poly
	for weight, found := int64(1), 0; found < 2; weight++ {
		var combination multi.Poly
		for _, p := range slices.Backward(rest[1:]) {
			combination = combination.Mul(ctx, multi.Int(weight)).Add(p)
		}
		meetings := rest[0]
		if meetings.Has(multi.B) {
			meetings = f.ring.Resultant(ctx, rest[0], combination, multi.B)
		}
		if !meetings.IsZero() {
			lines, _ = f.ring.GCD(ctx, lines, meetings)
			found++
		}
	}
	return []multi.Poly{common, lines}
}
