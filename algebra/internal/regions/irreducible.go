package regions

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
)

// irreducibles returns the distinct irreducible factors over Q, simplest first, of non-zero
// polynomials in the parameters.
func irreducibles(ctx context.Context, polys []multi.Poly) (factors []multi.Poly) {
	var ring multi.Ring
	var inB []poly.Poly
	for _, f := range polys {
		inB = append(inB, ring.Common(ctx, f.CoefficientsIn(multi.A)...).Uni(ctx, multi.B))
	}
	for _, part := range factor.Coprime(ctx, inB) {
		for _, f := range factor.Irreducibles(ctx, part.Poly) {
			factors = append(factors, multi.FromUni(f, multi.B))
		}
	}
	for _, part := range ring.Coprime(ctx, polys, multi.A) {
		factors = append(factors, split(ctx, part, 0)...)
	}
	slices.SortFunc(factors, func(f, g multi.Poly) int {
		return cmp.Or(f.Degree(parameters[:]...)-g.Degree(parameters[:]...), len(f)-len(g), slices.CompareFunc(f, g, func(p, q multi.Term) int {
			return cmp.Or(slices.Compare(q.Exponents[:], p.Exponents[:]), p.Coefficient.Cmp(q.Coefficient))
		}))
	})
	return factors
}

// split factors a square-free f that has no factor in B alone. One value of B at which it
// keeps its degree and is irreducible proves it so, and by Hilbert's theorem most values do.
func split(ctx context.Context, f multi.Poly, attempt int64) (factors []multi.Poly) {
	move := func(f multi.Poly, step int64) multi.Poly {
		return f.Substitute(ctx, multi.B, multi.Fraction{Num: multi.B.Pow(1).Add(multi.Int(step)), Den: multi.Int(1)}, f.Degree(multi.B))
	}
	dense := f.Bi(ctx, multi.A, multi.B)
	value := dense.AtInner(big.NewInt(11+attempt), big.NewInt(1), dense.InnerDegree())
	if value.Degree() == dense.Degree() && len(gcd.SquareFree(ctx, value)) == 1 && len(factor.Irreducibles(ctx, value.Primitive())) == 1 {
		return multi.Primitive(f)
	}
	for _, part := range factor.Split(ctx, move(f, attempt).Bi(ctx, multi.A, multi.B)) {
		if part.Degree() > 0 {
			factors = append(factors, split(ctx, move(multi.FromBi(part, multi.A, multi.B), -attempt), attempt+1)...)
		}
	}
	return factors
}
