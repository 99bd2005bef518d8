package equation

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/projection"
)

// DoubleDiscriminant returns non-zero polynomials whose real roots are the critical set of
// Alcázar, Schicho and Sendra, and the degenerate values. If reduced, it keeps only what a
// second projection has too.
func (f *Family) DoubleDiscriminant(ctx context.Context, reduced bool) []poly.Poly {
	if !f.hasParameter() {
		return collision.Candidates(ctx, f.ring, []multi.Poly{f.vanishes})
	}
	first, step := f.leastShear(ctx, 0)
	locus := first.collisions(ctx)
	if reduced {
		second, _ := f.leastShear(ctx, step+projection.SecondShear)
		locus = f.intersect(ctx, locus, second.collisions(ctx))
	}
	return collision.Candidates(ctx, f.ring, append(append(locus, f.vanishes), f.degenerateLocus(ctx, first)...))
}

// leastShear returns the view along x + μy for the least μ, from the given one on, in which
// the leading coefficient in y is free of x. At most as many fail as the degree.
func (f *Family) leastShear(ctx context.Context, step int64) (*view, int64) {
	for ; ; step++ {
		if v := f.newView(ctx, &view{shear: big.NewRat(-step, 1)}); v.isUpright() {
			return v, step
		}
	}
}
