package rational

import (
	"context"
	"math/big"
	"slices"
	"sync"

	"famcrit/algebra/internal/curve"
	factoring "famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/work"
)

// Arc is a range of t with Min < Max. A nil end is infinite.
type Arc struct{ Min, Max *big.Rat }

// ends lists the marked ends; nil is t = ∞. The whole line closes up and has none.
func (a *Arc) ends() []*big.Rat {
	if a == nil || a.Min == nil && a.Max == nil {
		return nil
	}
	return []*big.Rat{a.Min, a.Max}
}

// Family holds the exact work that the members of a family share. It is safe
// for concurrent use.
type Family struct {
	curve      *curve.Family
	arc        *Arc
	generic    *anatomy
	collisions work.Lazy[[]collision]
	// fields maps the address of a minimal polynomial, which conjugates share, to its *field.
	fields sync.Map
}

// collision says that two factors of the generic member, or one if they are the
// same, have a common or multiple root wherever one of the parts vanishes.
type collision struct {
	factors [2]int
	parts   []poly.Poly
}

// field holds the exact work that conjugate members share.
type field struct {
	*numberfield.Field
	own      work.Lazy[*special]
	split    work.Lazy[*anatomy]
	collided work.Lazy[[][2]int]
}

// New prepares a family. Of the formula it reads the arc and the inflections.
func New(ctx context.Context, family *curve.Family, formula figure.Formula) *Family {
	arc := rationalArc(family, formula)
	generic := dissect(ctx, numberfield.Generic(), family.Proper, family.T)
	// A symmetry splits T into orbits of singular points. Small factors have far
	// smaller discriminants, and roots that are far easier to enclose.
	var factors []factor
	for _, f := range generic.factors {
		parts := []poly.Bi{f.poly}
		if f.poly.Degree() >= splitDegree {
			parts = factoring.Split(ctx, f.poly)
		}
		for _, part := range parts {
			factors = append(factors, factor{part, f.label})
		}
	}
	generic.factors = factors
	return &Family{curve: family, arc: arc, generic: generic}
}

func rationalArc(family *curve.Family, formula figure.Formula) *Arc {
	if formula.Inflections {
		work.Refuse(work.ErrUnsupported, "inflections are not found")
	}
	if formula.Arc == nil {
		return nil
	}
	if family.Index > 1 {
		work.Refuse(work.ErrUnsupported, "u and v trace each curve %d times, so an arc can fold back on itself; "+
			"give the range for a proper parametrization, such as the one that check finds", family.Index)
	}
	end := func(n *realroot.Number) *big.Rat {
		if n == nil {
			return nil
		}
		r, ok := n.Rat()
		if !ok {
			work.Refuse(work.ErrUnsupported, "the ends of an arc must be rational")
		}
		return r
	}
	arc := &Arc{end(formula.Arc.From), end(formula.Arc.To)}
	if arc.Min != nil && arc.Max != nil && arc.Min.Cmp(arc.Max) > 0 {
		work.Refuse(work.ErrUnsupported, "an arc cannot pass through infinity")
	}
	return arc
}

// Degree is that of the generic member.
func (f *Family) Degree() int { return f.curve.Proper.Degree }

// IsDegenerate reports whether the member is undefined or of less than the generic degree.
func (f *Family) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	return f.curve.IsDegenerate(ctx, at)
}

// Notes are sentences about the family that the user should see.
func (f *Family) Notes() []string { return f.curve.Notes() }

func (f *Family) field(at *realroot.Number) *field {
	minpoly := at.Minpoly()
	known, ok := f.fields.Load(&minpoly[0])
	if !ok {
		known, _ = f.fields.LoadOrStore(&minpoly[0], &field{Field: numberfield.New(minpoly)})
	}
	return known.(*field)
}

// Candidates returns polynomials between whose real roots the shape is constant.
func (f *Family) Candidates(ctx context.Context) []poly.Poly {
	candidates := slices.Clone(f.curve.Doubtful)
	for _, c := range f.allCollisions(ctx) {
		candidates = append(candidates, c.parts...)
	}
	for _, factor := range f.generic.factors {
		if f.generic.infinity.merged() > 0 {
			candidates = append(candidates, factor.poly.Lead())
		}
		for _, end := range f.arc.ends() {
			if end == nil {
				candidates = append(candidates, factor.poly.Lead())
			} else if value := valueAt(factor.poly, factor.poly.Degree(), end); !value.IsZero() {
				candidates = append(candidates, value)
			}
		}
	}
	return candidates
}

func (f *Family) allCollisions(ctx context.Context) []collision {
	return f.collisions.Get(func() []collision {
		factors := f.generic.factors
		var all []collision
		for i := range factors {
			for j := range i + 1 {
				if factors[i].poly.InnerDegree() > 0 || factors[j].poly.InnerDegree() > 0 {
					all = append(all, collision{factors: [2]int{j, i}})
				}
			}
		}
		// The factors are square-free and coprime, so none of these vanishes identically.
		work.Each(ctx, len(all), func(n int) {
			if c := &all[n]; c.factors[0] == c.factors[1] {
				c.parts, _ = resultant.DiscriminantParts(ctx, factors[c.factors[0]].poly)
			} else {
				c.parts, _ = resultant.Parts(ctx, factors[c.factors[0]].poly, factors[c.factors[1]].poly)
			}
		})
		return all
	})
}

// collidedOver lists the pairs of factors that collide over k.
func (f *Family) collidedOver(ctx context.Context, k *field) [][2]int {
	return k.collided.Get(func() (pairs [][2]int) {
		for _, c := range f.allCollisions(ctx) {
			if slices.ContainsFunc(c.parts, func(part poly.Poly) bool { return k.IsZero(ctx, part) }) {
				pairs = append(pairs, c.factors)
			}
		}
		return pairs
	})
}
