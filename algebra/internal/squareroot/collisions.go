package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// meeting says where two factors share a root, or where one has a multiple root.
type meeting struct {
	locus []multi.Poly
	// norms are square-free, and have the zeros of a locus in one parameter.
	norms work.Lazy[[]poly.Poly]
}

func (a *anatomy) meeting(ctx context.Context, i, j int) *meeting {
	i, j = min(i, j), max(i, j)
	return a.meetings.Get([2]int{i, j}, func() *meeting {
		f, g := a.roots.factors[i].Poly, a.roots.factors[j].Poly
		if i == 0 {
			return &meeting{locus: []multi.Poly{g.Lead(multi.T)}}
		}
		halved, restore := halve([]multi.Poly{f, g}, multi.A, multi.B)
		found := &meeting{}
		for _, p := range collision.Pair(ctx, a.Ring, halved[0], halved[1], multi.T) {
			parts := []multi.Poly{p}
			if p.Has(multi.Constant) && !p.Has(multi.B) {
				// These are mostly high powers, and each root is later tested against them.
				parts = a.SquareFree(ctx, p, multi.A)
			}
			for _, part := range parts {
				found.locus = append(found.locus, restore(part))
			}
		}
		return found
	})
}

func (m *meeting) overIntegers(ctx context.Context, ring multi.Ring) []poly.Poly {
	return m.norms.Get(func() (norms []poly.Poly) {
		for _, f := range collision.Candidates(ctx, ring, m.locus) {
			norms = append(norms, gcd.SquareFree(ctx, f)...)
		}
		return slices.DeleteFunc(norms, func(f poly.Poly) bool { return f.Degree() < 1 })
	})
}

// doubtful returns polynomials off whose zeros the anatomy suits a member.
func (a *anatomy) doubtful() []multi.Poly {
	return slices.DeleteFunc(slices.Concat(a.roots.contents, a.overlaps.doubtful), multi.Poly.IsScalar)
}

// locus returns polynomials off whose zeros no two roots meet on the arc.
func (a *anatomy) locus(ctx context.Context) []multi.Poly {
	var near []int
	var pairs [][2]int
	for i, f := range a.roots.factors {
		if a.mayReach(ctx, f.form) {
			near = append(near, i)
			for _, j := range near {
				pairs = append(pairs, [2]int{i, j})
			}
		}
	}
	found := make([][]multi.Poly, len(pairs))
	work.Each(ctx, len(pairs), func(n int) { found[n] = a.meeting(ctx, pairs[n][0], pairs[n][1]).locus })
	return slices.DeleteFunc(slices.Concat(found...), multi.Poly.IsScalar)
}

// mayReach is false for a factor whose roots are fixed, and none on the arc.
func (a *anatomy) mayReach(ctx context.Context, f form) bool {
	if f.Poly.Has(multi.A, multi.B) {
		return true
	}
	roots := []*realroot.Number{nil}
	if f.Poly.Has(multi.T) {
		roots = nil
		for _, root := range realroot.Roots(ctx, []poly.Poly{a.Norm(ctx, f.Poly).Uni(ctx, multi.T)}, nil, nil) {
			roots = append(roots, root.Number)
		}
	}
	return slices.ContainsFunc(roots, func(t *realroot.Number) bool { return a.rotation != nil || onArc(ctx, a.arc, t) })
}

// onArc includes the ends. A nil t is ∞.
func onArc(ctx context.Context, arc *figure.Arc, t *realroot.Number) bool {
	atMost := func(a, b *realroot.Number) bool { return b == nil || a != nil && realroot.Cmp(ctx, a, b) <= 0 }
	if arc.Closed {
		return true
	}
	if atMost(arc.From, arc.To) {
		return atMost(arc.From, t) && atMost(t, arc.To)
	}
	return atMost(arc.From, t) || atMost(t, arc.To)
}

func (a *anatomy) walls(ctx context.Context) figure.Walls {
	walls := figure.Walls{Curves: collision.Norms(ctx, a.Ring, slices.Concat(a.locus(ctx), a.doubtful()))}
	for _, f := range a.roots.factors {
		walls.Guards = append(walls.Guards, f.Poly)
	}
	return walls
}
