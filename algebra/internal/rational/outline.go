package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/work"
)

// outline is to a symbolic parametrization what the generic model is to a dense one.
type outline struct {
	// symbolic is proper. It gives the user's member at inner, unless collapse vanishes.
	symbolic
	inner    multi.Fraction
	collapse multi.Poly
	// One of doubtful vanishes where the member is degenerate, and innerDrop where inner loses degree.
	doubtful  []multi.Poly
	innerDrop multi.Poly
	// singular and flexes are as in a model. In an improper family, turns has the values of
	// the user's t at which an arc may stop.
	singular, flexes, turns *roots
}

// roots is to an outline what an anatomy is to a model.
type roots struct {
	ring     multi.Ring
	factors  []multi.Poly
	labels   []label
	infinity label
	// meetings has, for each pair of factors, the polynomials that vanish where they collide.
	meetings work.Lazy[[]collision.Meeting]
}

// labelled is a form whose roots have a label.
type labelled struct {
	form
	label
}

func sortRoots(ctx context.Context, ring multi.Ring, forms ...labelled) *roots {
	r := &roots{ring: ring}
	polys := make([]multi.Poly, len(forms))
	for i, f := range forms {
		polys[i], r.infinity = f.Poly, r.infinity.plus(f.label, f.degree-f.Degree(t))
	}
	for _, part := range ring.Basis(ctx, polys, t) {
		var sum label
		for i, order := range part.Orders {
			sum = sum.plus(forms[i].label, order)
		}
		r.factors, r.labels = append(r.factors, part.Poly), append(r.labels, sum.counted())
	}
	r.infinity = r.infinity.counted()
	return r
}

func (r *roots) collisions(ctx context.Context) []collision.Meeting {
	return r.meetings.Get(func() []collision.Meeting { return collision.Pairs(ctx, r.ring, r.factors, t) })
}

// locus returns polynomials off whose zeros no roots meet.
func (r *roots) locus(ctx context.Context) (locus []multi.Poly) {
	for _, meeting := range r.collisions(ctx) {
		locus = append(locus, meeting.Locus...)
	}
	for _, f := range r.factors {
		if r.infinity != (label{}) {
			locus = append(locus, f.Lead(t))
		}
	}
	return locus
}

// outlines are those of one family. A proper family has one. An improper one has another
// for each inner function, since each of those may collapse somewhere.
type outlines struct {
	question
	given symbolic
	// fibres is nil for a proper family.
	fibres multi.Poly
	first  *outline
	others work.Cache[int, *outline]
}

func newOutlines(ctx context.Context, given symbolic, formula figure.Formula) *outlines {
	o := &outlines{question: question{arc: formula.Arc, inflections: formula.Inflections, index: 1}, given: given}
	if singular := given.singular(ctx); !singular.IsZero() {
		o.first = o.complete(ctx, &outline{symbolic: given, inner: multi.Fraction{Num: t.Pow(1), Den: multi.Int(1)}, collapse: multi.Int(1)}, singular)
		return o
	}
	o.fibres = given.fibres(ctx)
	o.index = o.fibres.Degree(t)
	o.first = o.sparing(ctx, func(collapse multi.Poly) bool { return given.ring.IsZero(ctx, collapse) })
	return o
}

// sparing returns the first outline whose collapse is not found to vanish.
func (o *outlines) sparing(ctx context.Context, vanishes func(collapse multi.Poly) bool) *outline {
	if o.first != nil && !vanishes(o.first.collapse) {
		return o.first
	}
	for n := 0; ; n++ {
		if inner, collapse := innerFunction(ctx, o.fibres, n); !vanishes(collapse) {
			return o.others.Get(n, func() *outline {
				proper := o.given.through(ctx, inner)
				return o.complete(ctx, &outline{symbolic: proper, inner: inner, collapse: collapse}, proper.singular(ctx))
			})
		}
	}
}

func (o *outlines) complete(ctx context.Context, l *outline, singular form) *outline {
	ring := l.ring
	for _, f := range []multi.Poly{o.given.xyw[2], singular.Poly} {
		l.doubtful = append(l.doubtful, ring.Common(ctx, f.CoefficientsIn(t)...))
	}
	l.innerDrop = ring.Reduce(ctx, multi.Resultant(ctx, l.inner.Num, l.inner.Den, t, o.index, o.index))[0]
	minors := l.minors(ctx)
	cusps := ring.Common(ctx, minors[0].Poly, minors[1].Poly, minors[2].Poly)
	shared := []labelled{{form{l.xyw[2], l.degree}, label{pole: 1}}, {form{cusps, cusps.Degree(t)}, label{ramification: 1}}}
	turns, markers := o.stops(ctx, l)
	if shared = append(shared, markers...); o.index > 1 {
		l.turns = sortRoots(ctx, ring, turns...)
	}
	l.singular = sortRoots(ctx, ring, append(shared, labelled{singular, label{conductor: 1}})...)
	if o.inflections && l.degree > 2 {
		l.flexes = sortRoots(ctx, ring, append(shared, labelled{l.symbolic.flexes(ctx), label{flex: 1}})...)
	}
	return l
}

// stops is question.turnsAndEnds and question.markers.
func (o *outlines) stops(ctx context.Context, l *outline) (turns, markers []labelled) {
	add := func(to *[]labelled, f multi.Poly, degree int) {
		*to = append(*to, labelled{form{l.ring.Reduce(ctx, f)[0], degree}, label{markers: 1}})
	}
	for _, end := range o.turnsAndEnds(ctx, curve.Fraction{}) {
		add(&turns, multi.FromBi(end.Poly, t, multi.A), end.Degree)
	}
	if o.arc == nil || o.index == 1 {
		return turns, turns
	}
	num, den := l.inner.Num, l.inner.Den
	add(&turns, num.Derivative(t).Mul(ctx, den).Sub(den.Derivative(t).Mul(ctx, num)), 2*o.index-2)
	for _, f := range append(slices.Clone(turns), labelled{form: form{multi.Int(1), 1}}) {
		add(&markers, multi.Resultant(ctx, graph(l.inner, spare), f.Poly, t, o.index, f.degree).Swap(spare, t), f.degree)
	}
	return turns, markers
}

// locus returns polynomials in the parameters off whose zeros the shape is locally constant.
func (o *outlines) locus(ctx context.Context) []multi.Poly {
	l := o.first
	locus := append([]multi.Poly{l.collapse}, l.doubtful...)
	if o.arc != nil {
		locus = append(locus, l.innerDrop)
	}
	for _, r := range []*roots{l.singular, l.flexes, l.turns} {
		if r != nil {
			locus = append(locus, r.locus(ctx)...)
		}
	}
	return slices.DeleteFunc(locus, multi.Poly.IsScalar)
}

// Walls returns those of rational u and v with two parameters.
func Walls(ctx context.Context, formula figure.Formula) figure.Walls {
	ring := multi.Ring{Alpha: formula.Constant}
	o := newOutlines(ctx, newSymbolic(ctx, ring, formula.U, formula.V), formula)
	l := o.first
	walls := figure.Walls{Curves: collision.Norms(ctx, ring, o.locus(ctx)), Guards: []multi.Poly{o.given.xyw[2]}}
	// A line degenerates where both minors vanish, and an improper family where its fibres do.
	minors := l.minors(ctx)
	walls.Guards = append(walls.Guards, minors[0].Add(minors[1].Shift(spare, 1)))
	if o.fibres != nil {
		walls.Guards = append(walls.Guards, o.fibres)
	}
	for _, r := range []*roots{l.singular, l.flexes, l.turns} {
		if r != nil {
			walls.Guards = append(walls.Guards, r.factors...)
		}
	}
	return walls
}
