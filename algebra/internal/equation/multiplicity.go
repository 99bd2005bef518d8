package equation

import (
	"context"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
)

// A point has multiplicity k or more where all the derivatives of order k − 1 of the
// ternary form vanish. At a real point, that is where a weighted sum E of their squares
// does. Let D be the derivative in y alone. If Res_y(D, E) vanishes at x, which is an exact
// gcd, and balls show that the gcd of D and E on that line has degree 1 at most, then
// they have one common root. It is real, and so it is such a point.

type proofKey struct {
	view                 *view
	source, multiplicity int
}

type witnesses struct{ derivative, squares multi.Poly }

// hasPointOfMultiplicity reports whether it proves that one, of at least k ≥ 3, lies over p.x.
func (s *scan) hasPointOfMultiplicity(ctx context.Context, p *point, k int) bool {
	w := s.witnesses.Get(k, func() witnesses { return s.findWitnesses(ctx, k) })
	over := func(q multi.Poly) ball.Poly { return enclose(ctx, q, s.family.ring.Alpha, s.at, s.precision).over(p.x) }
	derivative := over(w.derivative)
	if !derivative[len(derivative)-1].NonZero() || len(ball.Divisor(ctx, derivative, over(w.squares))) != 2 {
		return false
	}
	others := s.field.proofs.Get(proofKey{s.view, p.source, k}, func() poly.Bi {
		// Over a small field, reducing first makes the resultant far smaller.
		reduced := func(q multi.Poly) multi.Poly {
			inTheta := s.field.put(ctx, q).Swap(multi.A, multi.Constant)
			return multi.Ring{Alpha: s.field.theta(s.at)}.Reduce(ctx, inTheta)[0].Swap(multi.A, multi.Constant)
		}
		d, e := reduced(w.derivative), reduced(w.squares)
		shared := multi.Resultant(ctx, d, e, y, d.Degree(y), e.Degree(y))
		_, cofactors := s.field.GCD(ctx, p.poly, shared.Bi(ctx, x, multi.A))
		return cofactors[0]
	})
	return encloseOne(ctx, others, s.field.theta(s.at), s.precision).At(p.x).NonZero()
}

func (v *view) findWitnesses(ctx context.Context, k int) (w witnesses) {
	byX, count := v.equation, 0
	for i := range k {
		byY := byX
		for j := range k - i {
			if i == 0 {
				w.derivative = byY
			}
			derivative := byY
			for order := i + j; order < k-1; order++ {
				derivative = byZ(ctx, derivative, v.family.degree-order)
			}
			// The weights change with the view, so that no accident at a complex point lasts.
			count++
			weight := multi.Int(int64(1 + count*count*(v.index+2)%(31+2*v.index)))
			w.squares = w.squares.Add(derivative.Mul(ctx, derivative).Mul(ctx, weight))
			byY = byY.Derivative(y)
		}
		byX = byX.Derivative(x)
	}
	w.squares = v.family.ring.Reduce(ctx, w.squares)[0]
	return w
}
