package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/collision"
	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// Up to this degree of the joint field, sorting the roots in it is cheaper than proving collisions.
var cheapJointDegree = 8

// irrational is a family over Q(α). Its member at λ is written over Q(θ) = Q(α, λ), and is
// then no different from a member of a family over Q at θ.
type irrational struct {
	*outlines
	suspects work.Lazy[[]multi.Poly]
}

// WithConstants prepares u and v that have irrational coefficients.
func WithConstants(ctx context.Context, formula figure.Formula) figure.Family {
	given := newSymbolic(ctx, multi.Ring{Alpha: formula.Constant}, formula.U, formula.V)
	if family := asAffineImage(ctx, given, formula); family != nil {
		return family
	}
	return &irrational{outlines: newOutlines(ctx, given, formula)}
}

func (f *irrational) Degree() int     { return f.first.degree }
func (f *irrational) Notes() []string { return curve.Notes(f.index, f.arc != nil) }

func (f *irrational) Locus(ctx context.Context) []multi.Poly {
	return f.suspects.Get(func() []multi.Poly { return f.locus(ctx) })
}

func (f *irrational) Candidates(ctx context.Context) []poly.Poly {
	return collision.Candidates(ctx, f.given.ring, f.Locus(ctx))
}

func (f *irrational) vanishesAt(ctx context.Context, at *realroot.Number) func(multi.Poly) bool {
	return func(p multi.Poly) bool { return constant.Vanishes(ctx, p, f.given.ring.Alpha, at) }
}

func (f *irrational) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	vanishes := f.vanishesAt(ctx, at)
	return slices.ContainsFunc(f.sparing(ctx, vanishes).doubtful, vanishes)
}

func (f *irrational) Figure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	return f.member(ctx, at).figure(ctx, digits, firstPrecision)
}

func (f *irrational) FineFigure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	return f.member(ctx, at).fineFigure(ctx, digits)
}

func (f *irrational) Events(_ context.Context, before, here, after *figure.Figure) figure.Events {
	return events(before, here, after)
}

func (f *irrational) member(ctx context.Context, at *realroot.Number) member {
	j := joint{constant.Join(ctx, f.given.ring.Alpha, at), f.vanishesAt(ctx, at), nil}
	j.field = numberfield.New(j.Theta.Minpoly())
	m := member{question: f.question, at: j.Theta, field: j.field}
	l := f.sparing(ctx, j.vanishes)
	if slices.ContainsFunc(l.doubtful, j.vanishes) {
		m.model = f.rebuild(ctx, j.field, (&curve.Family{Given: j.forms(ctx, f.given)}).Member(ctx, j.field))
		return m
	}
	inner := j.dense(ctx, l.inner.Num, l.inner.Den)
	generic := &model{Forms: j.forms(ctx, l.symbolic), inner: curve.Fraction{Num: inner[0], Den: inner[1]}}
	_, isRational := at.Rat()
	minors, exact := generic.Minors(ctx), isRational || j.Theta.Minpoly().Degree() <= cheapJointDegree
	generic.singular, generic.flexes = j.anatomy(ctx, l.singular, minors, exact), j.anatomy(ctx, l.flexes, minors, exact)
	if m.model = generic; f.index > 1 && j.vanishes(l.innerDrop) {
		m.model = f.withInnerDropped(ctx, j.field, generic)
	}
	return m
}

// joint is the field of one member.
type joint struct {
	constant.Joint
	vanishes func(multi.Poly) bool
	field    *numberfield.Field
}

// dense writes polynomials over Q(θ), at one scale.
func (j joint) dense(ctx context.Context, fs ...multi.Poly) (dense []poly.Bi) {
	for _, f := range j.At(ctx, fs...) {
		dense = append(dense, f.Bi(ctx, t, multi.A))
	}
	return dense
}

func (j joint) forms(ctx context.Context, s symbolic) curve.Forms {
	xyw := j.dense(ctx, s.xyw[:]...)
	return curve.Forms{X: xyw[0], Y: xyw[1], W: xyw[2], Degree: s.degree}
}

// anatomy sorts the roots over Q(θ) if it is to be exact. Otherwise it says which factors
// collide, and leaves the rest to the balls.
func (j joint) anatomy(ctx context.Context, r *roots, minors []curve.Form, exact bool) *anatomy {
	if r == nil {
		return nil
	}
	zero := j.Theta.Minpoly()
	a := &anatomy{infinity: r.infinity, minors: minors}
	for i, f := range r.factors {
		// A factor keeps its degree, so that the roots it has lost are found at ∞.
		dense := j.dense(ctx, f)[0]
		a.factors = append(a.factors, factor{append(dense, slices.Repeat(poly.Bi{zero}, f.Degree(t)-dense.Degree())...), r.labels[i]})
	}
	if exact {
		return a.over(ctx, j.field)
	}
	a.motion = &motion{}
	a.motion.collided.Get(j.field, func() (pairs [][2]int) {
		for _, meeting := range r.collisions(ctx) {
			if slices.ContainsFunc(meeting.Locus, j.vanishes) {
				pairs = append(pairs, meeting.Pair)
			}
		}
		return pairs
	})
	return a
}
