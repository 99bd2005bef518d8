package gcd

import (
	"context"

	"famcrit/algebra/internal/poly"
)

// SquareFree returns, at index i, the primitive product of the factors of f of
// multiplicity i+1, which may be 1. A constant has no parts.
func SquareFree(ctx context.Context, f poly.Poly) []poly.Poly {
	if f.Degree() < 1 {
		return nil
	}
	_, primitive := splitContent(ctx, f)
	return yun(ctx, primitive, Poly)
}

// SquareFreeBi is SquareFree for the factors that involve t.
func SquareFreeBi(ctx context.Context, f poly.Bi) []poly.Bi {
	if f.Degree() < 1 {
		return nil
	}
	_, primitive := Content(ctx, f)
	return yun(ctx, primitive, Bi)
}

type differentiable[P any] interface {
	Degree() int
	Derivative() P
	Sub(P) P
}

// yun is Yun's algorithm for a primitive f. If rest is the product of the parts
// Pⱼ for j > i, then weighted/rest = Σ (j−i)·Pⱼ′/Pⱼ.
func yun[P differentiable[P]](ctx context.Context, f P, gcd func(context.Context, P, P) (P, P, P)) []P {
	_, rest, weighted := gcd(ctx, f, f.Derivative())
	var parts []P
	for rest.Degree() > 0 {
		var part P
		part, rest, weighted = gcd(ctx, rest, weighted.Sub(rest.Derivative()))
		parts = append(parts, part)
	}
	return parts
}
