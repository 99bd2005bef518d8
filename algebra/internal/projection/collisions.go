package projection

import (
	"context"
	"slices"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// collisions returns the roots of Res(M, M′), where M is the product of the
// factors, which are square-free and coprime. They are the λ at which two roots
// of M meet or one goes to infinity. Taking the factors singly and in pairs is
// far cheaper than forming M.
func collisions(ctx context.Context, factors []poly.Bi) (values []poly.Poly) {
	var basis []multi.Poly
	for _, f := range factors {
		if !isConstant(f) {
			values, basis = append(values, f.Lead()), append(basis, multi.FromBi(f, multi.X, multi.A))
		}
	}
	var ring multi.Ring
	return append(values, collision.Candidates(ctx, ring, collision.Meetings(ctx, ring, basis, multi.X))...)
}

// coprimeBasis splits square-free polynomials into coprime ones with the same
// roots, leaving out those that are constant in the main variable.
func coprimeBasis(ctx context.Context, fs []poly.Bi) []poly.Bi {
	var basis []poly.Bi
	for _, f := range fs {
		pieces := numberfield.Generic().Refine(ctx, basis, []poly.Bi{f})
		basis = nil
		for _, piece := range pieces {
			basis = append(basis, piece.Poly)
		}
	}
	return basis
}

func isConstant(f poly.Bi) bool { return f.Degree() < 1 }

// intersect returns the values that lie in both sets. It takes gcds, so what is
// discarded is never factored or isolated.
func intersect(ctx context.Context, first, second []poly.Poly) []poly.Poly {
	common := make([]poly.Poly, len(first)*len(second))
	work.Each(ctx, len(common), func(n int) {
		common[n], _, _ = gcd.Poly(ctx, first[n/len(second)], second[n%len(second)])
	})
	return slices.DeleteFunc(common, func(p poly.Poly) bool { return p.Degree() == 0 })
}
