package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/symmetry"
	"famcrit/algebra/internal/work"
)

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
