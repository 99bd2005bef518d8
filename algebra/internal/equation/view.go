package equation

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// view is the family in other coordinates. Its point (x, y) is (x + shear·y, y) in the
// plane, or the mirror image of that in the diagonal if it is swapped.
type view struct {
	family  *Family
	index   int
	swapped bool
	shear   *big.Rat

	equation  multi.Poly
	factors   []multi.Poly
	outline   work.Lazy[silhouette]
	witnesses work.Cache[int, witnesses]
}

// The first views look along the axes, which keeps a sparse equation sparse. All but
// finitely many of the later ones are generic.
const firstSheared = 2

// splitDegree is the degree in x from which looking for factors of a silhouette pays.
const splitDegree = 8

func (f *Family) view(ctx context.Context, index int) *view {
	return f.views.Get(index, func() *view {
		if index < firstSheared {
			swapped := (f.equation.Degree(x) < f.equation.Degree(y)) == (index == 0)
			return f.newView(ctx, &view{index: index, swapped: swapped, shear: new(big.Rat)})
		}
		// These slopes all differ, and none is likely in a curve made by hand.
		n := int64(index - firstSheared)
		return f.newView(ctx, &view{index: index, shear: big.NewRat((5+2*n)*(1-2*(n%2)), 13+6*n)})
	})
}

// newView completes a view of which the direction is set.
func (f *Family) newView(ctx context.Context, v *view) *view {
	if v.shear.Sign() != 0 {
		reserve(ctx, f.degree, f.degree)
	}
	v.family, v.equation = f, v.transform(ctx, f.equation)
	v.factors = []multi.Poly{v.equation}
	if len(f.factors) > 1 {
		v.factors = nil
		for _, p := range f.factors {
			v.factors = append(v.factors, v.transform(ctx, p))
		}
	}
	return v
}

func (v *view) transform(ctx context.Context, p multi.Poly) multi.Poly {
	if v.swapped {
		return p.Swap(x, y)
	}
	if v.shear.Sign() == 0 {
		return p
	}
	num, den := multi.Big(v.shear.Num()), multi.Big(v.shear.Denom())
	moved := multi.Fraction{Num: den.Shift(x, 1).Add(num.Shift(y, 1)), Den: den}
	return multi.Primitive(p.Substitute(ctx, x, moved, p.Degree(x)))[0]
}

// toPlane returns the coordinates in the plane of a point of the view.
func (v *view) toPlane(precision ball.Precision, px, py ball.Ball) (ball.Ball, ball.Ball) {
	switch {
	case v.swapped:
		return py, px
	case v.shear.Sign() == 0:
		return px, py
	}
	return precision.Rat(v.shear).MulAdd(py, px), py
}

// fromPlane undoes toPlane.
func (v *view) fromPlane(precision ball.Precision, px, py ball.Ball) (ball.Ball, ball.Ball) {
	if v.swapped {
		return py, px
	}
	return precision.Rat(v.shear).Neg().MulAdd(py, px), py
}

// reserve refuses a curve of the given degree, and degree in y, whose silhouette is too
// large. Telling n roots apart takes balls of about n bits.
func reserve(ctx context.Context, degree, inY int) {
	roots := float64(degree) * float64(inY-1)
	work.Reserve(ctx, "finding the shape of an equation of this degree", 20*roots*(250+roots/4))
}

// isUpright reports whether no strand of the generic member goes to infinity over a finite x.
func (v *view) isUpright() bool { return !v.equation.Lead(y).Has(x) }

// nextView returns the first upright view from an index on.
func (f *Family) nextView(ctx context.Context, index int) *view {
	for !f.view(ctx, index).isUpright() {
		index++
	}
	return f.view(ctx, index)
}

// uprightView is nextView for a member of the generic degree, which keeps its degree in y.
func (f *Family) uprightView(ctx context.Context, at *realroot.Number, index int) *view {
	v := f.nextView(ctx, index)
	for f.isZero(ctx, v.equation.Lead(y), at) {
		v = f.nextView(ctx, v.index+1)
	}
	return v
}

// isMirrored reports whether y ↦ −y keeps the curve, so that critical points come in
// pairs over one x. A curve of degree 2 in y has no room for them.
func (v *view) isMirrored() bool {
	degree := v.equation.Degree(y)
	return degree > 2 && !slices.ContainsFunc(v.equation, func(term multi.Term) bool { return (degree-int(term.Exponents[y]))%2 != 0 })
}

// silhouette is Res_y(F, ∂F/∂y): its content times each part to its order.
type silhouette struct {
	content multi.Poly
	// With a parameter, the parts are square-free and coprime, and involve x.
	parts  []multi.Poly
	orders []int
}

func (v *view) silhouette(ctx context.Context) silhouette {
	return v.outline.Get(func() (s silhouette) {
		reserve(ctx, v.family.degree, v.equation.Degree(y))
		ring := v.family.ring
		add := func(part multi.Poly, order int) {
			if part.Has(x) {
				s.parts, s.orders = append(s.parts, part), append(s.orders, order)
			}
		}
		if !v.family.hasParameter() {
			// The one member sorts the roots anyway.
			for i, p := range v.factors {
				add(ring.Resultant(ctx, p, p.Derivative(y), y), 1)
				for _, other := range v.factors[:i] {
					add(ring.Resultant(ctx, p, other, y), 2)
				}
			}
			return s
		}
		var primitive multi.Poly
		s.content, primitive = ring.Content(ctx, ring.Resultant(ctx, v.equation, v.equation.Derivative(y), y), x)
		for i, part := range ring.SquareFree(ctx, primitive, x) {
			if part.Degree(x) < splitDegree || part.Has(multi.B, multi.Constant) {
				add(part, i+1)
				continue
			}
			// Small factors have far smaller discriminants, and roots that are easier to enclose.
			for _, piece := range factor.Split(ctx, part.Bi(ctx, x, multi.A)) {
				add(multi.FromBi(piece, x, multi.A), i+1)
			}
		}
		return s
	})
}
