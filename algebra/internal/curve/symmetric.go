package curve

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/symmetry"
)

// symmetricDegree is the degree from which looking for a rotation pays.
const symmetricDegree = 8

// FixedPoints is 1 + t², which has the same shape in the chart of a rotation.
var FixedPoints = Form{poly.Bi{poly.New(1), nil, poly.New(1)}, 2}

// Sparse returns f as package symmetry takes it.
func (f Form) Sparse() symmetry.Form {
	return symmetry.Form{Poly: multi.FromBi(f.Poly, multi.T, multi.A), Degree: f.Degree}
}

// Dense undoes Form.Sparse.
func Dense(ctx context.Context, f symmetry.Form) Form {
	return Form{f.Poly.Bi(ctx, multi.T, multi.A), f.Degree}
}

// Chart returns the s of a rotation as a function of t.
func Chart(ctx context.Context, r *symmetry.Rotation) Fraction {
	s := r.Chart(ctx)
	return Fraction{s.Num.Bi(ctx, multi.T, multi.A), s.Den.Bi(ctx, multi.T, multi.A)}
}

// singularWithRotation returns T, in the chart of the rotation if there is one.
func (f Forms) singularWithRotation(ctx context.Context) (*symmetry.Rotation, Form) {
	if f.Degree >= symmetricDegree {
		sparse := func(form poly.Bi) multi.Poly { return multi.FromBi(form, multi.T, multi.A) }
		if r := symmetry.Find(ctx, sparse(f.X), sparse(f.Y), sparse(f.W), f.Degree); r != nil {
			return r, f.singularInChart(ctx, r)
		}
	}
	return nil, Form{f.Singular(ctx), f.SingularDegree()}
}

// singularInChart returns the F for which T is (1 + t²)^k·F(s), without T.
//
// The chords of the rotation are G₁ and G₂ in other coordinates, less the α roots that
// one of them has at each fixed point. Each of those takes a factor W from the resultant,
// which leaves F·W^(d−1−2α), up to a power of 1 + s² and a content. The content is that
// which makes F agree with T at one value of t.
func (f Forms) singularInChart(ctx context.Context, r *symmetry.Rotation) Form {
	along, across, inTurn, inS := r.Chord(ctx)
	dense := func(p multi.Poly) poly.Tri { return p.Tri(ctx, multi.S, multi.T, multi.A) }
	singular := Form{resultant.Tri(ctx, dense(along), dense(across), inTurn, inTurn), 2 * inTurn * inS}
	divide := func(by Form) bool {
		quotient, ok := singular.Poly.DivideExact(by.Poly)
		if ok {
			singular = Form{quotient, singular.Degree - by.Degree}
		}
		return ok
	}
	_, singular.Poly = gcd.Content(ctx, singular.Poly)
	poles := Dense(ctx, r.Descend(ctx, Form{f.W, f.Degree}.Sparse()))
	_, poles.Poly = gcd.Content(ctx, poles.Poly)
	for range 2*inTurn - (f.Degree - 1) {
		if !divide(poles) {
			panic("curve: the resultant of the chords lacks the poles")
		}
	}
	for more := true; more; {
		more = divide(FixedPoints)
	}

	chart := Chart(ctx, r)
	for t := new(big.Int); ; t.Add(t, big.NewInt(1)) {
		num, den := chart.Num.AtMain(t).Coefficient(0), chart.Den.AtMain(t).Coefficient(0)
		value := singular.Poly.Transpose().AtInner(num, den, singular.Degree)
		if value.IsZero() || f.W.AtMain(t).IsZero() {
			continue
		}
		content, ok := f.singularAt(ctx, t).DivideExact(value.Primitive())
		if !ok {
			panic("curve: the resultant of the chords does not divide T")
		}
		return Form{scale(ctx, singular.Poly, content.Primitive()), singular.Degree}
	}
}

// singularAt returns T at an integer that is no pole, up to a constant.
func (f Forms) singularAt(ctx context.Context, t *big.Int) poly.Poly {
	w, root := f.W.AtMain(t), poly.Bi{poly.Poly{new(big.Int).Neg(t)}.Trim(), poly.New(1)}
	chord := func(form poly.Bi) poly.Bi {
		quotient, _ := Cross(ctx, form, f.W, form.AtMain(t), w).DivideExact(root)
		return quotient
	}
	value := resultant.Bi(ctx, chord(f.X), chord(f.Y), f.Degree-1, f.Degree-1)
	value, _ = value.DivideExact(w.Primitive().Pow(f.Degree - 1))
	return value
}
