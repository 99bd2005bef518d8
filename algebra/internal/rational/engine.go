package rational

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/work"
)

// question is what is asked of every member.
type question struct {
	// arc is nil for the whole curve.
	arc         *figure.Arc
	inflections bool
	// index says how often the user's t runs over the generic member.
	index int
	// placement is nil unless the members are images of the curves that the forms give.
	placement *placement
}

// Family holds the exact work that the members of a family share. It is safe
// for concurrent use.
type Family struct {
	question
	curve   *curve.Family
	generic *model
	// innerDrop vanishes where the inner function loses degree.
	innerDrop poly.Poly
	// fields are kept by the address of the minimal polynomial, which conjugates share.
	fields work.Cache[**big.Int, field]
}

// field holds the exact work that conjugate members share.
type field struct {
	*numberfield.Field
	model *model
}

// New prepares a family. Of the formula it reads the arc and the inflections.
func New(ctx context.Context, family *curve.Family, formula figure.Formula) *Family {
	f := &Family{question: question{arc: formula.Arc, inflections: formula.Inflections, index: family.Index}, curve: family, innerDrop: poly.New(1)}
	k, inner := numberfield.Generic(), curve.Fraction{Num: family.InnerNum, Den: family.InnerDen}
	singular := dissect(ctx, k, family.Proper, family.Rotation, family.T)
	f.generic = f.newModel(ctx, k, family.Proper, inner, singular)
	for _, a := range f.generic.anatomies() {
		a.setInMotion(ctx)
	}
	if family.Rotation == nil && family.Proper.Degree >= nodalDegree {
		singular.motion.nodal = &family.Proper
	}
	if f.index > 1 {
		f.innerDrop = resultant.Bi(ctx, inner.Num, inner.Den, family.Index, family.Index)
	}
	return f
}

// Degree is that of the generic member.
func (f *Family) Degree() int { return f.curve.Proper.Degree }

// IsDegenerate reports whether the member is undefined or of less than the generic degree.
func (f *Family) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	return f.curve.IsDegenerate(ctx, at)
}

// Notes are sentences about the family that the user should see.
func (f *Family) Notes() []string { return curve.Notes(f.index, f.arc != nil) }

// Candidates returns polynomials between whose real roots the shape is constant.
func (f *Family) Candidates(ctx context.Context) []poly.Poly {
	candidates, anatomies := slices.Clone(f.curve.Doubtful), f.generic.anatomies()
	if f.arc != nil && f.index > 1 {
		// While the turns and the ends of the user's t stay apart, so that each stays
		// real and in the range or out of it, the arc stops only at their images.
		turns := &anatomy{}
		for _, form := range f.turnsAndEnds(ctx, f.generic.inner) {
			turns.includeForm(ctx, numberfield.Generic(), form, label{markers: 1})
		}
		turns.setInMotion(ctx)
		candidates, anatomies = append(candidates, f.innerDrop), append(anatomies, turns)
	}
	for _, a := range anatomies {
		candidates = append(candidates, a.candidates(ctx)...)
	}
	return candidates
}

// Figure returns the member at a value of λ, with coordinates good to the given
// number of digits, or nil if it is undefined.
func (f *Family) Figure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	return f.member(ctx, at).figure(ctx, digits, firstPrecision)
}

// FineFigure is Figure with that many digits on top of the precision that the
// shape needs, which leaves a plotter room to zoom in on its smallest feature.
func (f *Family) FineFigure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	return f.member(ctx, at).fineFigure(ctx, digits)
}

func (f *Family) member(ctx context.Context, at *realroot.Number) member {
	minpoly := at.Minpoly()
	k := f.fields.Get(&minpoly[0], func() field {
		k := numberfield.New(minpoly)
		return field{k, f.modelOver(ctx, k)}
	})
	return member{question: f.question, at: at, field: k.Field, model: k.model}
}

// modelOver returns the generic model wherever that gives the member by substitution.
func (f *Family) modelOver(ctx context.Context, k *numberfield.Field) *model {
	if slices.ContainsFunc(f.curve.Doubtful, func(p poly.Poly) bool { return k.IsZero(ctx, p) }) {
		return f.rebuild(ctx, k, f.curve.Member(ctx, k))
	}
	if !k.IsZero(ctx, f.innerDrop) {
		return f.generic
	}
	return f.withInnerDropped(ctx, k, f.generic)
}

// withInnerDropped returns the model over a field in which the inner function has lost degree.
func (q question) withInnerDropped(ctx context.Context, k *numberfield.Field, generic *model) *model {
	_, lowest := k.GCD(ctx, generic.inner.Num, generic.inner.Den)
	special := q.newModel(ctx, k, generic.Forms, curve.Fraction{Num: lowest[0], Den: lowest[1]}, generic.singular.over(ctx, k))
	special.innerDropped = true
	return special
}
