package rational

import (
	"context"
	"math"
	"slices"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/symmetry"
)

// label is what exact algebra knows of one value of t. Labels add when roots merge.
type label struct {
	// conductor is the order in T: twice the δ of the branch, plus its
	// intersection numbers with the other branches through the same point.
	conductor int
	// flex is the order in H, and pole that in W.
	flex, pole int
	// ramification is the multiplicity of the branch, less one.
	ramification int
	// markers is not zero where an arc may stop.
	markers int
	// fixed is not zero at the fixed points of a rotation.
	fixed int
	// poles and singulars count the distinct roots of the generic member that
	// have come together here: those of W, and the others of T.
	poles, singulars int
}

func (l label) plus(m label, times int) label {
	return label{
		l.conductor + times*m.conductor, l.flex + times*m.flex, l.pole + times*m.pole, l.ramification + times*m.ramification,
		l.markers + times*m.markers, l.fixed + times*m.fixed, l.poles + times*m.poles, l.singulars + times*m.singulars,
	}
}

func (l label) merged() int { return l.poles + l.singulars }

// mayRamify is false where the orders show that the branch is smooth.
func (l label) mayRamify() bool { return (l.conductor > 1 || l.flex > 1) && l.pole != 1 }

// counted labels a root of the generic member.
func (l label) counted() label {
	if l.pole > 0 {
		l.poles = 1
	} else if l.conductor > 0 {
		l.singulars = 1
	}
	return l
}

// factor is a polynomial whose roots share a label.
type factor struct {
	poly poly.Bi
	label
}

// anatomy has the roots of some forms sorted into factors that are square-free and
// coprime over some field. They are in t, or in the chart s of a rotation.
type anatomy struct {
	factors []factor
	// infinity labels ∞, which no factor has as a root over that field.
	infinity label
	// The common order of the minors at a root is its ramification.
	minors []curve.Form
	// sector is nil without a rotation.
	sector *sector
	// fixedPoints labels t = ±i, apart from what the factors bring there.
	fixedPoints label
	// motion is set if the field is Q(λ). The roots then collide at some values of λ.
	motion *motion
}

// dissect sorts the roots of T·W. If there is a rotation, T is in its chart.
func dissect(ctx context.Context, k *numberfield.Field, forms curve.Forms, rotation *symmetry.Rotation, singular curve.Form) *anatomy {
	a := &anatomy{}
	if rotation != nil {
		a.sector, a.minors = newSector(ctx, rotation, forms)
	} else {
		a.minors = forms.Minors(ctx)
	}
	a.includePoles(ctx, k, forms)
	a.includeInChart(ctx, k, singular, forms.SingularDegree(), label{conductor: 1})
	a.includeRamification(ctx, k)
	a.infinity, a.fixedPoints = a.infinity.counted(), a.fixedPoints.counted()
	for i := range a.factors {
		a.factors[i].label = a.factors[i].counted()
	}
	return a
}

// dissectFlexes sorts the roots of H·W, in the chart of another anatomy of the forms.
func dissectFlexes(ctx context.Context, k *numberfield.Field, forms curve.Forms, like *anatomy) *anatomy {
	a := &anatomy{minors: like.minors, sector: like.sector}
	a.includePoles(ctx, k, forms)
	a.includeInvariant(ctx, k, forms.Flexes(ctx), label{flex: 1})
	a.includeRamification(ctx, k)
	return a
}

// over sorts the roots again at a value of λ where some of them collide.
func (a *anatomy) over(ctx context.Context, k *numberfield.Field) *anatomy {
	special := &anatomy{infinity: a.infinity, minors: a.minors, sector: a.sector, fixedPoints: a.fixedPoints}
	for _, f := range a.factors {
		f.ramification = 0
		special.includeForm(ctx, k, f.form(), f.label)
	}
	special.includeRamification(ctx, k)
	return special
}

func (f factor) form() curve.Form { return curve.Form{Poly: f.poly, Degree: f.poly.Degree()} }

func (a *anatomy) includePoles(ctx context.Context, k *numberfield.Field, forms curve.Forms) {
	if a.sector != nil {
		a.includeForm(ctx, k, curve.FixedPoints, label{fixed: 1})
	}
	a.includeInvariant(ctx, k, curve.Form{Poly: forms.W, Degree: forms.Degree}, label{pole: 1})
}

func (a *anatomy) includeRamification(ctx context.Context, k *numberfield.Field) {
	if !slices.ContainsFunc(a.factors, factor.mayRamify) {
		return
	}
	minors := make([]poly.Bi, len(a.minors))
	for i, minor := range a.minors {
		minors[i] = minor.Poly
	}
	cusps, _ := k.GCD(ctx, minors...)
	a.include(ctx, k, cusps, label{ramification: 1})
}

// includeForm is include for a form, which may have roots at ∞.
func (a *anatomy) includeForm(ctx context.Context, k *numberfield.Field, f curve.Form, each label) {
	finite := k.Trim(ctx, f.Poly)
	a.infinity = a.infinity.plus(each, f.Degree-finite.Degree())
	a.include(ctx, k, finite, each)
}

// include adds a label to every root of f, as often as its multiplicity.
func (a *anatomy) include(ctx context.Context, k *numberfield.Field, f poly.Bi, each label) {
	if f.Degree() < 1 {
		return
	}
	older, polys := a.factors, make([]poly.Bi, len(a.factors))
	for i, old := range older {
		polys[i] = old.poly
	}
	a.factors = nil
	for _, piece := range k.Refine(ctx, polys, k.SquareFree(ctx, f)) {
		var old label
		if piece.Old >= 0 {
			old = older[piece.Old].label
		}
		a.factors = append(a.factors, factor{piece.Poly, old.plus(each, piece.New+1)})
	}
}

// orderAt is the least order over k of some forms at 0 or at ∞.
func orderAt(ctx context.Context, k *numberfield.Field, infinity bool, forms ...curve.Form) int {
	least := math.MaxInt
	for _, f := range forms {
		for order := 0; order <= f.Degree && order < least; order++ {
			power := order
			if infinity {
				power = f.Degree - order
			}
			if !k.IsZero(ctx, f.Poly.Coefficient(power)) {
				least = order
			}
		}
	}
	return least
}

// anchor is a value whose label is found by substitution: ∞, which balls cannot
// hold, or 0, which they hold to no relative accuracy.
type anchor struct {
	label
	// orders has that of each factor, and they may have collided.
	orders []int
}

func (a *anatomy) anchor(ctx context.Context, k *numberfield.Field, infinity bool) (found anchor) {
	if infinity {
		found.label = a.infinity
	}
	for _, f := range a.factors {
		order := orderAt(ctx, k, infinity, f.form())
		found.label, found.orders = found.plus(f.label, order), append(found.orders, order)
	}
	if found.ramification = 0; found.mayRamify() {
		found.ramification = orderAt(ctx, k, infinity, a.minors...)
	}
	return found
}
