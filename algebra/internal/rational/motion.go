package rational

import (
	"context"
	"slices"
	"sync/atomic"

	"famcrit/algebra/internal/curve"
	factoring "famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/work"
)

// motion says where the roots of a generic anatomy collide as λ moves.
type motion struct {
	// nodal is set if a factor may be the whole T of these forms, whose discriminant has a formula.
	nodal      *curve.Forms
	collisions work.Lazy[[]meeting]
	// known says that the collisions have been found.
	known atomic.Bool
	// collided and sorted say what has become of the roots over each field.
	collided work.Cache[*numberfield.Field, [][2]int]
	sorted   work.Cache[*numberfield.Field, *anatomy]
}

// meeting says that two factors, or one if they are the same, have a common or
// multiple root wherever one of the parts vanishes.
type meeting struct {
	factors [2]int
	parts   []poly.Poly
}

// setInMotion finishes an anatomy over Q(λ).
func (a *anatomy) setInMotion(ctx context.Context) {
	// A symmetry splits T into orbits of singular points. Small factors have far
	// smaller discriminants, and roots that are far easier to enclose.
	var factors []factor
	for _, f := range a.factors {
		parts := []poly.Bi{f.poly}
		if f.poly.Degree() >= splitDegree {
			parts = factoring.Split(ctx, f.poly)
		}
		for _, part := range parts {
			factors = append(factors, factor{part, f.label})
		}
	}
	a.factors, a.motion = factors, &motion{}
}

// candidates returns polynomials between whose real roots no roots of the anatomy meet.
func (a *anatomy) candidates(ctx context.Context) (candidates []poly.Poly) {
	for _, c := range a.collisions(ctx) {
		candidates = append(candidates, c.parts...)
	}
	for _, f := range a.factors {
		if a.infinity != (label{}) {
			candidates = append(candidates, f.poly.Lead())
		}
	}
	return candidates
}

func (a *anatomy) collisions(ctx context.Context) []meeting {
	return a.motion.collisions.Get(func() []meeting {
		factors := a.factors
		var all []meeting
		for i := range factors {
			for j := range i + 1 {
				if factors[i].poly.InnerDegree() > 0 || factors[j].poly.InnerDegree() > 0 {
					all = append(all, meeting{factors: [2]int{j, i}})
				}
			}
		}
		// The factors are square-free and coprime, so none of these vanishes identically.
		find := func(c *meeting) {
			if c.factors[0] == c.factors[1] {
				c.parts = a.motion.discriminantParts(ctx, factors[c.factors[0]])
			} else {
				c.parts, _ = resultant.Parts(ctx, factors[c.factors[0]].poly, factors[c.factors[1]].poly)
			}
		}
		// The largest goes first and alone, so that one over the memory limit is refused at once.
		size := func(c meeting) int { return factors[c.factors[0]].poly.Degree() * factors[c.factors[1]].poly.Degree() }
		slices.SortStableFunc(all, func(c, d meeting) int { return size(d) - size(c) })
		if len(all) > 0 {
			find(&all[0])
			work.Each(ctx, len(all)-1, func(n int) { find(&all[n+1]) })
		}
		a.motion.known.Store(true)
		return all
	})
}

func (m *motion) discriminantParts(ctx context.Context, f factor) []poly.Poly {
	if forms := m.nodal; forms != nil && f.conductor == 1 && f.poly.Degree() == forms.SingularDegree() {
		if parts, ok := resultant.NodalParts(ctx, forms.X, forms.Y, forms.W, forms.Degree); ok {
			return parts
		}
	}
	parts, _ := resultant.DiscriminantParts(ctx, f.poly)
	return parts
}

// collidedOver lists the pairs of factors that collide over k.
func (a *anatomy) collidedOver(ctx context.Context, k *numberfield.Field) [][2]int {
	return a.motion.collided.Get(k, func() (pairs [][2]int) {
		for _, c := range a.collisions(ctx) {
			if slices.ContainsFunc(c.parts, func(part poly.Poly) bool { return k.IsZero(ctx, part) }) {
				pairs = append(pairs, c.factors)
			}
		}
		return pairs
	})
}

// sortedOver is over, computed once for all conjugates.
func (a *anatomy) sortedOver(ctx context.Context, k *numberfield.Field) *anatomy {
	return a.motion.sorted.Get(k, func() *anatomy { return a.over(ctx, k) })
}
