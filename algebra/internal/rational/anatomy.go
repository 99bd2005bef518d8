package rational

import (
	"context"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
)

// label is what exact algebra knows of one value of t. Labels add when roots merge.
type label struct {
	// conductor is the order in T: twice the δ of the branch, plus its
	// intersection numbers with the other branches through the same point.
	conductor int
	// pole is the order in W.
	pole int
	// ramification is the multiplicity of the branch, less one. It is not kept up at poles.
	ramification int
	// marks counts the ends of an arc.
	marks int
	// poles and singulars count the distinct roots of the generic member that
	// have come together here: those of W, and the others of T.
	poles, singulars int
}

func (l label) plus(m label, times int) label {
	return label{
		l.conductor + times*m.conductor, l.pole + times*m.pole, l.ramification + times*m.ramification,
		l.marks + times*m.marks, l.poles + times*m.poles, l.singulars + times*m.singulars,
	}
}

func (l label) merged() int { return l.poles + l.singulars }

// counted labels a root of the generic member.
func (l label) counted() label {
	if l.pole > 0 {
		l.poles = 1
	} else if l.conductor > 0 {
		l.singulars = 1
	}
	return l
}

// factor is a polynomial in t whose roots share a label.
type factor struct {
	poly poly.Bi
	label
}

// anatomy is a proper parametrization with the roots of T·W sorted into
// factors that are square-free and coprime over some field.
type anatomy struct {
	curve.Forms
	factors []factor
	// infinity labels t = ∞, which no factor has as a root over that field.
	infinity label
	// minors are those of the matrix of (X, Y, W) and its derivative. Their
	// common order at a root is its ramification.
	minors []poly.Bi
}

func dissect(ctx context.Context, k *numberfield.Field, forms curve.Forms, singular poly.Bi) *anatomy {
	singular, denominator := k.Trim(ctx, singular), k.Trim(ctx, forms.W)
	d := forms.Degree
	a := &anatomy{
		Forms:    forms,
		infinity: label{conductor: (d-1)*(d-2) - singular.Degree(), pole: d - denominator.Degree()}.counted(),
		minors:   []poly.Bi{forms.X.Wronskian(ctx, forms.W), forms.Y.Wronskian(ctx, forms.W), forms.X.Wronskian(ctx, forms.Y)},
	}
	a.include(ctx, k, denominator, label{pole: 1})
	a.include(ctx, k, singular, label{conductor: 1})
	a.includeRamification(ctx, k)
	for i := range a.factors {
		a.factors[i].label = a.factors[i].counted()
	}
	return a
}

// over sorts the roots again at a value of λ where some of them collide.
func (a *anatomy) over(ctx context.Context, k *numberfield.Field) *anatomy {
	special := &anatomy{Forms: a.Forms, infinity: a.infinity, minors: a.minors}
	for _, f := range a.factors {
		f.ramification = 0
		special.includeForm(ctx, k, f.poly, f.poly.Degree(), f.label)
	}
	special.includeRamification(ctx, k)
	return special
}

func (a *anatomy) includeRamification(ctx context.Context, k *numberfield.Field) {
	if slices.ContainsFunc(a.factors, func(f factor) bool { return f.conductor > 1 && f.pole == 0 }) {
		cusps, _ := k.GCD(ctx, a.minors...)
		a.include(ctx, k, cusps, label{ramification: 1})
	}
}

// includeForm is include for a form of the given degree, which may have roots at t = ∞.
func (a *anatomy) includeForm(ctx context.Context, k *numberfield.Field, f poly.Bi, degree int, each label) {
	f = k.Trim(ctx, f)
	a.infinity = a.infinity.plus(each, degree-f.Degree())
	a.include(ctx, k, f, each)
}

// include adds a label to every root of f, as often as its multiplicity.
func (a *anatomy) include(ctx context.Context, k *numberfield.Field, f poly.Bi, each label) {
	if f.Degree() < 1 {
		return
	}
	// The parts of f are coprime, so each meets only the older factors.
	older := a.factors
	a.factors = nil
	for i, part := range k.SquareFree(ctx, f) {
		for j, old := range older {
			if part.Degree() < 1 || old.poly.Degree() < 1 {
				continue
			}
			if common, rest := k.GCD(ctx, part, old.poly); common.Degree() > 0 {
				a.factors = append(a.factors, factor{common, old.plus(each, i+1)})
				part, older[j].poly = rest[0], rest[1]
			}
		}
		a.factors = append(a.factors, factor{part, label{}.plus(each, i+1)})
	}
	a.factors = slices.DeleteFunc(append(older, a.factors...), func(f factor) bool { return f.poly.Degree() < 1 })
}

// valueAt is a form of the given degree at the numerator and denominator of t.
func valueAt(f poly.Bi, degree int, t *big.Rat) poly.Poly {
	if t.Sign() == 0 {
		return f.Coefficient(0)
	}
	return f.Transpose().AtInner(t.Num(), t.Denom(), degree)
}

// orderAt is the order over k of a form of the given degree at a rational t, or
// at ∞ if t is nil.
func orderAt(ctx context.Context, k *numberfield.Field, f poly.Bi, degree int, t *big.Rat) int {
	if t == nil {
		if f = k.Trim(ctx, f); !f.IsZero() {
			return degree - f.Degree()
		}
	}
	for order := 0; !f.IsZero(); order++ {
		if !k.IsZero(ctx, valueAt(f, f.Degree(), t)) {
			return order
		}
		f = f.Derivative()
	}
	return math.MaxInt
}

// labelAt returns the label of a rational t, or of ∞ if t is nil, and the order
// of each factor there. The factors may have collided over k.
func (a *anatomy) labelAt(ctx context.Context, k *numberfield.Field, t *big.Rat) (sum label, orders []int) {
	if t == nil {
		sum = a.infinity
	}
	for _, f := range a.factors {
		order := orderAt(ctx, k, f.poly, f.poly.Degree(), t)
		sum, orders = sum.plus(f.label, order), append(orders, order)
	}
	sum.ramification = 0
	if sum.conductor > 1 && sum.pole == 0 {
		sum.ramification = math.MaxInt
		for _, minor := range a.minors {
			sum.ramification = min(sum.ramification, orderAt(ctx, k, minor, 2*a.Degree-2, t))
		}
	}
	return sum, orders
}
