// Package symmetry finds the rotations of a family of curves, and the chart in
// which one sector of the roots stands for all.
//
// With t = tan(θ/2) and w = e^(iθ), a trochoid or a rose is mapped to itself by
// w → ζw, where ζ^m = 1. A form in t whose roots are permuted by that is a power
// of 1 + t², which vanishes at the fixed points, times a form in s = tan(mθ/2).
// That form has integer coefficients and about 1/m of the degree.
//
// The symbol multi.T stands for t, w and s in turn. Any others are coefficients.
package symmetry

import (
	"context"
	"slices"

	"famcrit/algebra/internal/multi"
)

// Rotation says that turning θ by 2π/Order moves every member by an affine map
// that is a rotation in suitable coordinates.
type Rotation struct {
	Order int
	// z/w is x + iy in those coordinates. Both are in w.
	z, w gaussian
}

// Form is a binary form. It has a root at infinity if its Degree is above that of its terms.
type Form struct {
	Poly   multi.Poly
	Degree int
}

// Find returns the rotation of highest order of the forms (x : y : w), which are
// proper and not a line or a conic, or nil if there is none.
func Find(ctx context.Context, x, y, w multi.Poly, degree int) *Rotation {
	den := toCircle(ctx, w, degree)
	poles := den.powers(multi.T)
	var orders []int
	for order := degree; order >= 2; order-- {
		if len(classes(poles, order)) == 1 {
			orders = append(orders, order)
		}
	}
	if len(orders) == 0 {
		return nil
	}
	// Taking away multiples of the denominator moves the centre to the origin.
	first, second := toCircle(ctx, x, degree), toCircle(ctx, y, degree)
	powers := slices.Concat(first.cross(ctx, den, poles[0]).powers(multi.T), second.cross(ctx, den, poles[0]).powers(multi.T))
	for _, order := range orders {
		found := classes(powers, order)
		if len(found) > 2 || slices.Contains(found, poles[0]%order) {
			continue
		}
		z, other := first.class(found[0], order), second.class(found[0], order)
		if len(found) == 1 {
			// A half turn negates both coordinates.
			return &Rotation{order, gaussian{z.re.Sub(other.im), z.im.Add(other.re)}, den}
		}
		// The two classes are conjugate, and each must hold just one function.
		if !z.isZero() && z.cross(ctx, other, z.powers(multi.T)[0]).isZero() {
			return &Rotation{order, z, den}
		}
	}
	return nil
}

// classes lists the distinct remainders of some powers.
func classes(powers []int, modulus int) []int {
	found := make([]int, len(powers))
	for i, power := range powers {
		found[i] = power % modulus
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// Descend returns the F for which a form f in t is (1 + t²)^k·F(s), up to a
// constant, with k as large as can be. The rotation must keep the roots of f.
func (r *Rotation) Descend(ctx context.Context, f Form) Form {
	parts := r.Parts(ctx, f)
	if len(parts) != 1 {
		panic("symmetry: the rotation moves the roots of a form")
	}
	return parts[0]
}

// Parts returns forms in s. Away from ±i, their common order at a point is the least
// order of f at the values of t over it.
func (r *Rotation) Parts(ctx context.Context, f Form) (parts []Form) {
	inW := toCircle(ctx, f.Poly, f.Degree)
	for _, class := range classes(inW.powers(multi.T), r.Order) {
		inS, degree := inW.class(class, r.Order).toLine(ctx, multi.T, r.Order)
		for _, part := range []multi.Poly{inS.re, inS.im} {
			if !part.IsZero() {
				parts = append(parts, Form{multi.Primitive(part)[0], degree})
			}
		}
	}
	return parts
}

// InW returns the real and imaginary parts of the g for which 2^Degree·f is the sum of
// the gₐ·(1 + it)^a·(1 − it)^(Degree−a). Their common order at 0 is that of f at t = ±i.
func InW(ctx context.Context, f Form) [2]multi.Poly {
	inW := toCircle(ctx, f.Poly, f.Degree)
	return [2]multi.Poly{inW.re, inW.im}
}

// Chart returns s as a function of t, of degree Order.
func (r *Rotation) Chart(ctx context.Context) multi.Fraction {
	power := gaussian{re: multi.Int(1).Add(multi.T.Pow(1)).Pow(ctx, r.Order)}.twist(multi.T, 1)
	return multi.Fraction{Num: power.im, Den: power.re}
}

// Chord returns the two coordinates of the chord from θ to θ + φ, in a frame that turns
// with θ, over a factor that vanishes at φ = 0. They are forms of the given degrees in
// tan(φ/2), which is multi.S, and in s.
func (r *Rotation) Chord(ctx context.Context) (along, across multi.Poly, inTurn, inS int) {
	turned := func(e *multi.Exponents) { e[multi.S] = e[multi.T] }
	chord := r.z.mul(ctx, r.w.move(turned)).sub(r.w.mul(ctx, r.z.move(turned)))
	chord, inTurn = chord.toLine(ctx, multi.S, 1)
	chord, inS = chord.toLine(ctx, multi.T, r.Order)
	parts := multi.Primitive(chord.re.Shift(multi.S, -1), chord.im.Shift(multi.S, -1))
	return parts[0], parts[1], inTurn - 1, inS
}
