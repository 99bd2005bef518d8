package equation

import (
	"context"
	"slices"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Candidates returns polynomials between whose real roots the shape is constant.
func (f *Family) Candidates(ctx context.Context) []poly.Poly {
	return collision.Candidates(ctx, f.ring, f.Locus(ctx))
}

// Locus returns polynomials in the parameters and the constant. Off their zeros the curve,
// together with the line at infinity, is an equisingular family.
func (f *Family) Locus(ctx context.Context) []multi.Poly {
	return f.locus.Get(func() []multi.Poly {
		return slices.DeleteFunc(append(f.changes(ctx), f.vanishes), multi.Poly.IsScalar)
	})
}

func (f *Family) changes(ctx context.Context) []multi.Poly {
	if !f.hasParameter() {
		return nil
	}
	first := f.nextView(ctx, 0)
	reserve(ctx, f.degree, first.equation.Degree(y))
	if discriminant := f.ternaryDiscriminant(ctx); !discriminant.IsZero() {
		return append(f.atInfinityLocus(ctx), discriminant)
	}
	locus := first.collisions(ctx)
	// With two points to a fibre, none can line up by accident.
	if first.equation.Degree(y) > 2 {
		locus = f.intersect(ctx, locus, f.nextView(ctx, max(first.index+1, firstSheared)).collisions(ctx))
	}
	return append(locus, f.degenerateLocus(ctx, first)...)
}

// collisions is the locus at which critical points of the view meet, line up or leave.
func (v *view) collisions(ctx context.Context) []multi.Poly {
	s := v.silhouette(ctx)
	return append(collision.Locus(ctx, v.family.ring, s.parts, x), s.content)
}

// intersect keeps what two loci share, so that the rest is never factored or isolated.
func (f *Family) intersect(ctx context.Context, first, second []multi.Poly) []multi.Poly {
	common := make([]multi.Poly, len(first)*len(second))
	work.Each(ctx, len(common), func(n int) {
		common[n], _ = f.ring.GCD(ctx, first[n/len(second)], second[n%len(second)])
	})
	return common
}
