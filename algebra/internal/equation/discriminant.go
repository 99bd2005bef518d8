package equation

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/resultant"
)

// If the generic member is smooth and crosses the line at infinity transversally, the
// locus is where either fails, and has no accident of projection.

// These choose between routes to the same answer.
var (
	useDiscriminant = true
	// Up to this degree of λ, computing in its field is cheaper than finding the discriminant.
	cheapFieldDegree = 4
)

// atInfinityLocus is where the top form has a multiple root. It holds zero if it always has.
func (f *Family) atInfinityLocus(ctx context.Context) []multi.Poly {
	top := topForm(f.equation)
	slope := top.Derivative(y)
	other := top.Mul(ctx, multi.Int(int64(f.degree))).Sub(slope.Shift(y, 1))
	return f.ring.Reduce(ctx, multi.Resultant(ctx, slope, other, y, f.degree-1, f.degree-1))
}

// ternaryDiscriminant vanishes exactly where the projective curve is singular. It is nil
// unless the generic member is smooth, also at infinity, and not tangent to the line there.
//
// It is the resultant of the three derivatives p, q and r, of degree d. Write Res_y(p, q + u·r)
// as Q + u·Q_r + …. At a root of Q, over which p and q share the point P, Q_r/Q_1 is r(P).
// So by Poisson's formula, Res(p, q, r) = ±Res_x(Q, Q_r)/Res_x(Q, Q_1). The large resultants
// on the right are only evaluated.
func (f *Family) ternaryDiscriminant(ctx context.Context) multi.Poly {
	return f.discriminant.Get(func() multi.Poly {
		if !useDiscriminant || min(f.equation.Degree(x), f.equation.Degree(y)) < 3 || f.atInfinityLocus(ctx)[0].IsZero() {
			return nil
		}
		const u = multi.S
		d := f.degree - 1
		for _, index := range []int{0, firstSheared} {
			equation := f.view(ctx, index).equation
			p, q, r := equation.Derivative(y), equation.Derivative(x), byZ(ctx, equation, f.degree)
			if index == firstSheared {
				// This keeps the resultant, and parts the points of p and q if the curve is smooth.
				p, q = p.Add(r.Mul(ctx, multi.Int(2))), q.Add(r.Mul(ctx, multi.Int(-3)))
			}
			withOne := multi.Resultant(ctx, p, q.Add(u.Pow(1)), y, d, d)
			meetings, ofOne := withOne.Coefficient(u, 0), withOne.Coefficient(u, 1)
			if meetings.Degree(x) < d*d || shareRoots(ctx, meetings, ofOne) {
				continue
			}
			ofR := multi.Resultant(ctx, p, q.Add(r.Shift(u, 1)), y, d, d).Coefficient(u, 1)
			if shareRoots(ctx, meetings, ofR) {
				return nil
			}
			degrees, bits := resultantSize(d, p, q, r)
			quotient := resultant.Quotient(ctx, form(ctx, meetings, d*d), form(ctx, ofR, d*d), form(ctx, ofOne, d*d-d), degrees, bits)
			return f.ring.Reduce(ctx, multi.FromTri(quotient, parameters[0], parameters[1], parameters[2]))[0]
		}
		return nil
	})
}

var parameters = [3]multi.Symbol{multi.Constant, multi.B, multi.A}

func shareRoots(ctx context.Context, p, q multi.Poly) bool {
	common, _ := multi.Ring{}.GCD(ctx, p, q)
	return common.Has(x)
}

// form lists the coefficients of p as a form of the given degree in x.
func form(ctx context.Context, p multi.Poly, degree int) []poly.Tri {
	coefficients := make([]poly.Tri, degree+1)
	for i, c := range p.Coefficients(x) {
		coefficients[i] = c.Tri(ctx, parameters[0], parameters[1], parameters[2])
	}
	return coefficients
}

// resultantSize bounds the resultant of three forms of degree d. It has degree d² in each,
// and by Sombra's inequality it is at most the product of their 1-norms to that power.
func resultantSize(d int, forms ...multi.Poly) (degrees [3]int, bits float64) {
	norms := big.NewInt(1)
	for _, p := range forms {
		for i, v := range parameters {
			degrees[i] += d * d * max(p.Degree(v), 0)
		}
		norm := new(big.Int)
		for _, term := range p {
			norm.Add(norm, new(big.Int).Abs(term.Coefficient))
		}
		norms.Mul(norms, norm)
	}
	return degrees, float64(d * d * norms.BitLen())
}

// hasOneNode reports whether the discriminant proves that a member has one singular point,
// an ordinary double point, and is transversal at infinity. That holds at a simple root.
func (f *Family) hasOneNode(ctx context.Context, at *realroot.Number) bool {
	if at.Minpoly().Degree() <= cheapFieldDegree {
		return false
	}
	discriminant := f.ternaryDiscriminant(ctx)
	return !discriminant.IsZero() && f.isZero(ctx, discriminant, at) &&
		!slices.ContainsFunc(append(f.atInfinityLocus(ctx), discriminant.Derivative(multi.A)), func(p multi.Poly) bool { return f.isZero(ctx, p, at) })
}
