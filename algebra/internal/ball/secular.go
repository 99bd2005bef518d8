package ball

import (
	"context"
	"math"
	"math/cmplx"

	"famcrit/algebra/internal/work"
)

// secularRoots improves approximations that are all poor, as happens when p is
// badly conditioned. With any distinct nodes bᵢ and Wᵢ = p(bᵢ)/(lead·∏(bᵢ − bⱼ)),
// the roots of p are those of 1 + Σ Wᵢ/(z − bᵢ), which is conditioned the better
// the nearer the nodes are to them. So, after Bini and Robol, one precise
// evaluation at each node pays for many rounds in float64.
func secularRoots(ctx context.Context, p Poly, roots []Ball, precision Precision) {
	nodes, weights := make([]complex128, len(roots)), make([]complex128, len(roots))
	for i, z := range roots {
		nodes[i] = z.centre().complex128()
	}
	const regenerations = 20
	for range regenerations {
		worst := 0.0
		for i, node := range nodes {
			work.Check(ctx)
			value := p.At(precision.scaled(scaled{value: node}))
			weights[i] = weierstrass(value.Quo(p[len(p)-1]).centre(), nodes, i)
			if value.NonZero() {
				worst = max(worst, norm1(weights[i])/norm1(node))
			}
			if !(norm1(weights[i]) < 0x1p300 && norm1(node) < 0x1p300 && norm1(node) > 0x1p-300) {
				return
			}
		}
		for i, node := range nodes {
			roots[i] = precision.scaled(scaled{value: node})
		}
		if worst < 0x1p-30 {
			return
		}
		nodes = solveSecular(ctx, nodes, weights)
	}
}

// weierstrass divides a value by the distances from one node to the others.
func weierstrass(value scaled, nodes []complex128, i int) complex128 {
	for j, other := range nodes {
		if j != i {
			value.value *= reciprocal(nodes[i] - other)
			if size := norm1(value.value); size > 0x1p200 || size < 0x1p-200 {
				_, exponent := math.Frexp(size)
				value = scaled{scaled{value.value, -exponent}.complex128(), value.exponent + exponent}
			}
		}
	}
	return value.complex128()
}

func solveSecular(ctx context.Context, nodes, weights []complex128) []complex128 {
	roots := make([]complex128, len(nodes))
	for i, node := range nodes {
		roots[i] = node * (1 + cmplx.Rect(0x1p-40, float64(i)))
	}
	aberth(ctx, roots, func(z complex128) (complex128, bool) {
		value, noise := complex(1, 0), 1.0
		var slope, poles complex128
		for j, node := range nodes {
			inverse := reciprocal(z - node)
			term := weights[j] * inverse
			value, slope, poles, noise = value+term, slope-term*inverse, poles+inverse, noise+norm1(term)
		}
		return poles + slope/value, norm1(value) <= 0x1p-50*noise
	})
	return roots
}
