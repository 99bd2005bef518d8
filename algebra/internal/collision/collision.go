// Package collision finds the values of the parameters at which the roots of some
// polynomials meet. Every engine reduces its family to such polynomials in one symbol.
package collision

import (
	"context"
	"slices"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/work"
)

// Locus returns polynomials in the parameters, over the ring's field. Off their zeros none
// of the given polynomials, which must not be zero, vanishes for all v, and their distinct
// roots stay distinct and finite, so that each keeps its order in each of them.
func Locus(ctx context.Context, ring multi.Ring, polys []multi.Poly, v multi.Symbol) (locus []multi.Poly) {
	for _, f := range polys {
		locus = append(locus, ring.Reduce(ctx, f)[0].Lead(v))
	}
	return append(slices.DeleteFunc(locus, multi.Poly.IsScalar), Meetings(ctx, ring, ring.Coprime(ctx, polys, v), v)...)
}

// Meetings returns polynomials that vanish exactly where two roots of square-free, coprime
// forms meet on the projective line.
func Meetings(ctx context.Context, ring multi.Ring, basis []multi.Poly, v multi.Symbol) (locus []multi.Poly) {
	for _, meeting := range Pairs(ctx, ring, basis, v) {
		locus = append(locus, meeting.Locus...)
	}
	return locus
}

// Meeting says where two forms, or two roots of one, meet.
type Meeting struct {
	// Pair has their indices, the lower first.
	Pair  [2]int
	Locus []multi.Poly
}

// Pairs is Meetings, pair by pair.
func Pairs(ctx context.Context, ring multi.Ring, basis []multi.Poly, v multi.Symbol) (meetings []Meeting) {
	for i := range basis {
		for j := range i + 1 {
			meetings = append(meetings, Meeting{Pair: [2]int{j, i}})
		}
	}
	work.Each(ctx, len(meetings), func(n int) {
		m := &meetings[n]
		m.Locus = slices.DeleteFunc(Pair(ctx, ring, basis[m.Pair[0]], basis[m.Pair[1]], v), multi.Poly.IsScalar)
	})
	return meetings
}

// Pair returns polynomials that vanish exactly where two coprime forms share a root, or,
// if they are one square-free form, where it has a multiple root. That may be v = ∞.
func Pair(ctx context.Context, ring multi.Ring, f, g multi.Poly, v multi.Symbol) (locus []multi.Poly) {
	used := slices.DeleteFunc(multi.Symbols(f, g), func(w multi.Symbol) bool { return w == v })
	switch same := f.Equal(g); {
	case !slices.Contains(used, multi.A) && !slices.Contains(used, multi.B), same && f.Degree(v) < 2:
		return nil
	case len(used) == 1:
		// In one parameter over Q, only the small square-free parts need be lifted.
		var parts []poly.Poly
		if dense := f.Bi(ctx, v, used[0]); same {
			parts, _ = resultant.DiscriminantParts(ctx, dense)
		} else {
			parts, _ = resultant.Parts(ctx, dense, g.Bi(ctx, v, used[0]))
		}
		for _, part := range parts {
			locus = append(locus, multi.FromUni(part, used[0]))
		}
		return locus
	case same:
		// The resultant of the two partial derivatives of a form is its discriminant.
		n, slope := f.Degree(v), f.Derivative(v)
		other := f.Mul(ctx, multi.Int(int64(n))).Sub(slope.Shift(v, 1))
		return ring.Reduce(ctx, multi.Resultant(ctx, slope, other, v, n-1, n-1))
	}
	return []multi.Poly{ring.Resultant(ctx, f, g, v)}
}

// Norms returns polynomials over Z whose zeros include those of a locus.
func Norms(ctx context.Context, ring multi.Ring, locus []multi.Poly) (norms []multi.Poly) {
	for _, f := range locus {
		parts := []multi.Poly{f}
		if f.Has(multi.Constant) {
			// Repeated factors would make the norm far larger.
			content := ring.Common(ctx, f.CoefficientsIn(multi.A)...)
			parts = append(ring.SquareFree(ctx, f, multi.A), ring.SquareFree(ctx, content, multi.B)...)
		}
		for _, part := range parts {
			if !part.IsScalar() {
				norms = append(norms, ring.Norm(ctx, part))
			}
		}
	}
	return norms
}

// Candidates is Norms for a locus in the parameter A alone.
func Candidates(ctx context.Context, ring multi.Ring, locus []multi.Poly) (polys []poly.Poly) {
	for _, f := range Norms(ctx, ring, locus) {
		polys = append(polys, f.Uni(ctx, multi.A))
	}
	return polys
}
