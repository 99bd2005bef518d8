package constant

import (
	"context"

	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// usualDegree is the limit on the degree of a field, unless the context has another.
const usualDegree = 32

type limitKey struct{}

// WithDegreeLimit makes this package refuse constants of a higher degree.
func WithDegreeLimit(ctx context.Context, degree int) context.Context {
	return context.WithValue(ctx, limitKey{}, degree)
}

func limit(ctx context.Context) int {
	if degree, ok := ctx.Value(limitKey{}).(int); ok {
		return degree
	}
	return usualDegree
}

func checkDegree(ctx context.Context, degree float64) {
	if degree > float64(limit(ctx)) {
		work.Refuse(work.ErrLimit, "the constants need a number field whose degree is over the limit of %d", limit(ctx))
	}
}

func checked(ctx context.Context, n *realroot.Number) *realroot.Number {
	checkDegree(ctx, float64(degreeOf(n)))
	return n
}

// checkWork bounds a polynomial that must be factored to learn the degree of its root.
func checkWork(ctx context.Context, degree float64) {
	const slack = 8
	checkDegree(ctx, degree/slack)
}

func checkPair(ctx context.Context, a, b *realroot.Number) {
	checkWork(ctx, float64(degreeOf(checked(ctx, a)))*float64(degreeOf(checked(ctx, b))))
}
