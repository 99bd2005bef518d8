package projection

import (
	"context"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/work"
)

// Collisions returns the roots of Res(M, M′), where M is the product of the
// factors, which are square-free and coprime. They are the λ at which two roots
// of M meet or one goes to infinity. Taking the factors singly and in pairs is
// far cheaper than forming M.
func Collisions(ctx context.Context, factors []poly.Bi) []poly.Poly {
	factors = slices.DeleteFunc(slices.Clone(factors), isConstant)
	var values []poly.Poly
	var pairs [][2]int
	for i, f := range factors {
		values = append(values, f.Lead())
		for j := range i + 1 {
			pairs = append(pairs, [2]int{i, j})
		}
	}
	parts := make([][]poly.Poly, len(pairs))
	work.Each(ctx, len(pairs), func(n int) {
		var nonzero bool
		if i, j := pairs[n][0], pairs[n][1]; i == j {
			parts[n], nonzero = resultant.DiscriminantParts(ctx, factors[i])
		} else {
			parts[n], nonzero = resultant.Parts(ctx, factors[i], factors[j])
		}
		if !nonzero {
			panic("projection: the factors of M share a root for every λ")
		}
	})
	return append(values, slices.Concat(parts...)...)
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

// Intersect returns the values that lie in both sets. It takes gcds, so what is
// discarded is never factored or isolated.
func Intersect(ctx context.Context, first, second []poly.Poly) []poly.Poly {
	common := make([]poly.Poly, len(first)*len(second))
	work.Each(ctx, len(common), func(n int) {
		common[n], _, _ = gcd.Poly(ctx, first[n/len(second)], second[n%len(second)])
	})
	return slices.DeleteFunc(common, func(p poly.Poly) bool { return p.Degree() == 0 })
}
