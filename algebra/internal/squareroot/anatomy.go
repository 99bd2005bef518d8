package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/constant"
	factoring "famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/symmetry"
	"famcrit/algebra/internal/work"
)

// measure names a form whose order is known at every t.
type measure int

const (
	// At a root of these the traced curve may begin, end or leave the plane.
	ofRadicand measure = iota
	ofSign
	ofDomain
	ofW
	ofEnds
	// The velocity is stall·heading, and |heading|² is slack·speed. The fourth is the norm of speed.
	ofStall
	ofSlack
	ofSpeed
	// ofBend is the norm of the bend, which is measured only when it is needed.
	ofBend
	// ofPreimages has the other t that give the points of all the above.
	ofPreimages
	ofCrossings
	measures
)

// label is what exact algebra knows of one value of t. Labels add when roots merge.
type label struct {
	orders [measures]int
	// finite counts the roots of the generic member that have come together here, other than its poles.
	finite int
}

func (l label) plus(m label, times int) label {
	for i, order := range m.orders {
		l.orders[i] += times * order
	}
	l.finite += times * m.finite
	return l
}

func (l label) has(from, to measure) bool { return slices.Max(l.orders[from:to+1]) > 0 }

// factor is a form whose roots share a label.
type factor struct {
	form
	label
}

// basis lists factors that are square-free and coprime over a ring. The first is infinity.
type basis struct {
	multi.Ring
	factors []factor
	// contents are the factors without t of the forms that went in.
	contents []multi.Poly
	charts   work.Cache[[2]int, dense]
}

func newBasis(ring multi.Ring) *basis { return &basis{Ring: ring, factors: []factor{{form: infinity}}} }

// include adds a label to every root of f, as often as its multiplicity.
func (b *basis) include(ctx context.Context, f form, each label) {
	content, primitive := b.Content(ctx, f.Poly, multi.T)
	b.contents = append(b.contents, content)
	b.factors[0].label = b.factors[0].plus(each, f.Degree-primitive.Degree(multi.T))
	// The parts of f are coprime, so each meets only the older factors.
	older := len(b.factors)
	for i, part := range b.SquareFree(ctx, primitive, multi.T) {
		for j := 1; j < older && part.Has(multi.T); j++ {
			if common, rest := b.GCD(ctx, part, b.factors[j].Poly); common.Has(multi.T) {
				b.factors = append(b.factors, factor{exactly(common), b.factors[j].plus(each, i+1)})
				part, b.factors[j].form = b.Monic(ctx, rest[0])[0], exactly(b.Monic(ctx, rest[1])[0])
			}
		}
		b.factors = append(b.factors, factor{exactly(part), label{}.plus(each, i+1)})
	}
	b.factors = slices.DeleteFunc(b.factors, func(f factor) bool { return f.Degree == 0 })
}

func (b *basis) measure(ctx context.Context, f form, of measure) {
	var each label
	each.orders[of] = 1
	b.include(ctx, f, each)
}

// over sorts the roots again at a value of the parameter, where some may collide.
func (b *basis) over(ctx context.Context, joint constant.Joint) *basis {
	special := newBasis(multi.Ring{Alpha: joint.Theta})
	for _, f := range b.factors {
		special.include(ctx, form{Poly: specialize(ctx, joint, f.Poly)[0], Degree: f.Degree}, f.label)
	}
	return special
}

// splitDegree is the degree in t from which looking for factors pays.
var splitDegree = 8

// split factors what it can. Small factors have far smaller discriminants, and roots that
// are far easier to enclose.
func (b *basis) split(ctx context.Context) {
	var finer []factor
	for _, f := range b.factors {
		if f.Degree < splitDegree || f.Poly.Has(multi.B, multi.Constant) {
			finer = append(finer, f)
			continue
		}
		small, restore := halve([]multi.Poly{f.Poly}, multi.T, multi.A)
		for _, part := range factoring.Split(ctx, small[0].Bi(ctx, multi.T, multi.A)) {
			finer = append(finer, factor{exactly(restore(multi.FromBi(part, multi.T, multi.A))), f.label})
		}
	}
	b.factors = slices.DeleteFunc(finer, func(f factor) bool { return f.Degree == 0 })
}

// halve puts v for v² in some polynomials, for each of the symbols in which all are even.
// That is so for a mirror, and for the two sides of an offset.
func halve(fs []multi.Poly, symbols ...multi.Symbol) (halved []multi.Poly, restore func(multi.Poly) multi.Poly) {
	symbols = slices.DeleteFunc(slices.Clone(symbols), func(v multi.Symbol) bool {
		return slices.ContainsFunc(slices.Concat(fs...), func(term multi.Term) bool { return term.Exponents[v]%2 == 1 })
	})
	scale := func(f multi.Poly, up, down int32) multi.Poly {
		f = slices.Clone(f)
		for i := range f {
			for _, v := range symbols {
				f[i].Exponents[v] = f[i].Exponents[v] * up / down
			}
		}
		return f
	}
	for _, f := range fs {
		halved = append(halved, scale(f, 1, 2))
	}
	return halved, func(f multi.Poly) multi.Poly { return scale(f, 2, 1) }
}

// anatomy is a curve with the values of t at which something may happen to what it traces.
type anatomy struct {
	*curve
	arc *figure.Arc
	// roots are forms in t or, if there is a rotation, in its chart.
	roots    *basis
	rotation *symmetry.Rotation
	overlaps crossings
	// heading is the velocity without its common factor, and speed its square without one.
	heading vector
	speed   multi.Poly
	// bend is nil, or the heading crossed with its derivative. If one sheet is straight, it is the
	// value on the other, without a root.
	bend multi.Poly
	// isStill says that the curve does not move, so that only its pieces are known.
	isStill bool

	bent     work.Lazy[*anatomy]
	charts   work.Cache[turn, *chart]
	meetings work.Cache[[2]int, *meeting]
}

// These are false in the tests that compare the short ways with the general one.
var useShortWays, useSymmetry = true, true

// dissect takes a curve whose sheets move.
func dissect(ctx context.Context, c *curve, arc *figure.Arc, withBend bool) *anatomy {
	a := &anatomy{curve: c, arc: arc, roots: newBasis(c.Ring), overlaps: crossings{shared: len(c.sheets())}}
	measured := append(c.outline(), slices.Repeat([]form{{Poly: one}}, int(ofBend-ofW))...)
	velocity := c.velocity(ctx)
	stall, heading := c.cancelForms(ctx, 2*c.formDegree()+c.rootDegree()-2, velocity[:]...)
	a.heading, a.speed, measured[ofStall] = vector(heading), one, stall
	// A curve of no speed is a pair of imaginary lines.
	if squared := c.dot(ctx, a.heading, a.heading); !c.IsZero(ctx, squared) {
		slack, speed := c.cancelForms(ctx, 2*c.degree(heading...), squared)
		a.speed, measured[ofSlack] = speed[0], slack
		measured[ofSpeed] = form{Poly: c.norm(ctx, a.speed), Degree: 2 * c.degree(a.speed)}
	}
	if withBend {
		measured[ofBend] = a.findBend(ctx)
	}
	isolated := a.findCrossings(ctx, measured)
	for of, f := range measured {
		a.roots.measure(ctx, a.descend(ctx, f), measure(of))
	}
	a.measureEnds(ctx)
	if a.overlaps.always != nil {
		// Of the pieces that overlap, the first after t = ∞ is kept.
		a.roots.measure(ctx, infinity, ofEnds)
		for _, f := range slices.Clone(a.roots.factors) {
			a.roots.measure(ctx, a.overlaps.preimages(ctx, f.form), ofPreimages)
		}
	}
	a.roots.measure(ctx, infinity, ofCrossings)
	for _, f := range isolated {
		a.roots.measure(ctx, exactly(f), ofCrossings)
	}
	a.roots.split(ctx)
	for i, f := range a.roots.factors {
		if f.orders[ofW] == 0 {
			a.roots.factors[i].finite = 1
		}
	}
	return a
}

// findBend is for a curve that is not straight on both sheets.
func (a *anatomy) findBend(ctx context.Context) form {
	a.bend = a.Reduce(ctx, a.cross(ctx, a.heading, a.heading.each(func(f multi.Poly) multi.Poly { return a.derive(ctx, f) })))[0]
	if a.IsZero(ctx, a.norm(ctx, a.bend)) {
		a.bend, _ = parts(a.bend)
	}
	return form{Poly: a.norm(ctx, a.bend), Degree: 2 * a.bendDegree()}
}

func (a *anatomy) bendDegree() int { return 2*a.degree(a.heading[:]...) + a.rootDegree() - 2 }

// outline lists the forms of the first measures. The sign has the degree that makes the
// traced root a form.
func (c *curve) outline() []form {
	sign, domain := exactly(c.sign), exactly(c.domain)
	sign.Degree += (sign.Degree + c.rootDegree()) % 2
	domain.Degree += domain.Degree % 2
	return []form{ofRadicand: c.radicandForm(), ofSign: sign, ofDomain: domain, ofW: {Poly: c.w, Degree: c.formDegree()}}
}

// findCrossings also finds a rotation that keeps them and the measured forms.
func (a *anatomy) findCrossings(ctx context.Context, measured []form) []multi.Poly {
	if x := a.circles(ctx); x != nil && useShortWays {
		if useSymmetry && x.overlaps.always == nil {
			a.rotation = x.descend(ctx, measured)
		}
		if isolated := x.crossings(ctx, a.Ring); isolated != nil {
			a.overlaps = x.overlaps
			return isolated
		}
	}
	a.rotation, a.overlaps = nil, a.crossings(ctx)
	return []multi.Poly{a.overlaps.isolated}
}

// descend writes a form that the rotation keeps in the variable of the roots.
func (a *anatomy) descend(ctx context.Context, f form) form {
	if a.rotation == nil {
		return f
	}
	return a.rotation.Descend(ctx, f)
}

func (a *anatomy) measureEnds(ctx context.Context) {
	if a.arc == nil || a.arc.Closed {
		return
	}
	for _, end := range []*realroot.Number{a.arc.From, a.arc.To} {
		f := infinity
		if end != nil {
			f = exactly(multi.FromUni(end.Minpoly(), multi.T))
		}
		if a.rotation != nil {
			s := a.rotation.Chart(ctx)
			graph := s.Den.Shift(multi.S, 1).Sub(s.Num)
			f.Poly = multi.Resultant(ctx, f.Poly, graph, multi.T, f.Degree, a.rotation.Order).Swap(multi.S, multi.T)
		}
		a.roots.measure(ctx, f, ofEnds)
	}
}

// dissectStill takes a curve that does not move.
func dissectStill(ctx context.Context, c *curve, arc *figure.Arc) *anatomy {
	a := &anatomy{curve: c, arc: arc, roots: newBasis(c.Ring), isStill: true}
	for of, f := range c.outline() {
		a.roots.measure(ctx, f, measure(of))
	}
	a.measureEnds(ctx)
	return a
}

// wholeDegree is that of the whole curve.
func (a *anatomy) wholeDegree(ctx context.Context) int {
	if a.overlaps.always != nil && !a.isFlat() && !a.radicand.Has(multi.T) {
		// The sheets are two curves, and may not be traced equally often.
		return a.equation(ctx).Degree(multi.X, multi.Y)
	}
	return a.pair(ctx).Degree(multi.T) * len(a.sheets()) / a.overlaps.shared
}
