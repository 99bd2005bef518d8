package realroot

import (
	"cmp"
	"context"
	"math/big"
	"slices"
	"sync/atomic"

	"famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// A Root is a common root of some of the polynomials given to Roots.
type Root struct {
	*Number
	// Of lists their indices, ascending. Roots may share it.
	Of []int
}

// Roots returns, ascending, the distinct real roots of non-zero polynomials that
// lie strictly between lo and hi. A nil end is infinite. The roots' intervals
// are disjoint, and conjugates share their minimal polynomial.
func Roots(ctx context.Context, polys []poly.Poly, lo, hi *big.Rat) []Root {
	if lo != nil && hi != nil && lo.Cmp(hi) >= 0 {
		return nil
	}
	parts := factor.Coprime(ctx, polys)
	if len(parts) == 0 {
		return nil
	}
	// The longest job must not start last.
	slices.SortStableFunc(parts, func(p, q factor.Part) int { return cmp.Compare(len(q.Poly), len(p.Poly)) })
	found := make([][]Root, len(parts))
	var done atomic.Int64
	each(ctx, parts[0].Poly.Degree(), len(parts), func(i int) {
		for _, n := range squareFreeRoots(ctx, parts[i].Poly, window{lo, hi}) {
			found[i] = append(found[i], Root{n, parts[i].Of})
		}
		work.Progress(ctx, "real roots", int(done.Add(1)), len(parts))
	})
	roots := slices.Concat(found...)
	slices.SortFunc(roots, func(a, b Root) int { return Cmp(ctx, a.Number, b.Number) })
	for i := 1; i < len(roots); i++ {
		separate(ctx, roots[i-1].Number, roots[i].Number)
	}
	return roots
}

// squareFreeRoots returns the roots of a part, in no order.
func squareFreeRoots(ctx context.Context, f poly.Poly, within window) (roots []*Number) {
	if f.Degree() > 2 && !mayHaveRoot(ctx, f, within) {
		return nil
	}
	for _, minpoly := range factor.Irreducibles(ctx, f) {
		if minpoly.Degree() == 1 {
			if r := new(big.Rat).SetFrac(new(big.Int).Neg(minpoly[0]), minpoly[1]); within.contains(r) {
				roots = append(roots, &Number{minpoly: minpoly, rational: r})
			}
			continue
		}
		for _, c := range isolate(ctx, minpoly, within) {
			n := &Number{minpoly: minpoly, isolating: c.cell, guess: c.guess}
			// A reader wants to see the integer part, or the first digits of a long one.
			const leadingBits = 10
			n.narrow(ctx, max(c.magnitude()-leadingBits, 0))
			roots = append(roots, n)
		}
	}
	return roots
}
