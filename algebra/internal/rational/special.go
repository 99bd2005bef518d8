package rational

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
)

// special is a member that the proper family does not give by substitution, and
// that was built afresh from the user's u and v.
type special struct {
	curve.Member
	// anatomy has only its forms if the member is undefined or a point.
	anatomy *anatomy
}

// specialOver returns nil for an ordinary member.
func (f *Family) specialOver(ctx context.Context, k *field) *special {
	return k.own.Get(func() *special {
		if !slices.ContainsFunc(f.curve.Doubtful, func(p poly.Poly) bool { return k.IsZero(ctx, p) }) {
			return nil
		}
		s := &special{Member: f.curve.Member(ctx, k.Field)}
		if !s.Defined || s.Degree == 0 {
			s.anatomy = &anatomy{Forms: s.Forms}
			return s
		}
		if s.Degree == f.generic.Degree && !k.Trim(ctx, f.curve.T).IsZero() && !k.Trim(ctx, f.generic.W).IsZero() {
			return nil
		}
		s.anatomy = dissect(ctx, k.Field, s.Forms, s.T)
		if f.arc != nil && s.Index > 1 {
			s.markFolds(ctx, k, f.arc)
		}
		return s
	})
}

// markFolds prepares an arc that runs over its curve more than once, by
// τ = R(t). It can stop or turn back only at the images of its ends and at the
// critical values of R, so these become roots in the anatomy. So does R(∞),
// where the equation R(t) = τ loses a root.
func (s *special) markFolds(ctx context.Context, k *field, arc *Arc) {
	r := s.Index
	fibre, turning := make(poly.Tri, r+1), make(poly.Tri, 2*r-1)
	for i := range fibre {
		fibre[i] = poly.Bi{s.InnerNum.Coefficient(i), s.InnerDen.Coefficient(i).Neg()}.Trim()
	}
	slope := s.InnerNum.Wronskian(ctx, s.InnerDen)
	for i := range turning {
		turning[i] = poly.Bi{slope.Coefficient(i)}.Trim()
	}
	s.anatomy.include(ctx, k.Field, k.Trim(ctx, resultant.Tri(ctx, fibre.Trim(), turning.Trim(), r, 2*r-2)), label{})
	s.anatomy.include(ctx, k.Field, k.Trim(ctx, fibre[r]), label{})

	image := func(t *big.Rat) poly.Bi {
		if t == nil {
			return fibre[r]
		}
		return poly.Bi{valueAt(s.InnerNum, r, t), valueAt(s.InnerDen, r, t).Neg()}.Trim()
	}
	for _, end := range arc.ends() {
		s.anatomy.includeForm(ctx, k.Field, image(end), 1, label{marks: 1})
	}
}
