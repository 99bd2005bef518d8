package resultant

import (
	"context"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
)

// Parts returns square-free, primitive, non-constant polynomials whose roots are
// together exactly those of Res(a, b), taken at the actual degrees. Two parts may
// share a root. If the resultant, a or b is zero, nonzero is false.
func Parts(ctx context.Context, a, b poly.Bi) (parts []poly.Poly, nonzero bool) {
	if a.IsZero() || b.IsZero() {
		return nil, false
	}
	aContent, a := gcd.Content(ctx, a)
	bContent, b := gcd.Content(ctx, b)
	if b.Degree() > 0 {
		parts = appendParts(ctx, parts, aContent)
	}
	if a.Degree() > 0 {
		parts = appendParts(ctx, parts, bContent)
	}
	if a.Degree() == 0 || b.Degree() == 0 {
		return parts, true
	}
	// The resultant of polynomials in tᵏ is a k-th power.
	step := exponentStep(a, b)
	a, b = deflate(a, step), deflate(b, step)
	if common, _, _ := gcd.Bi(ctx, a, b); common.Degree() > 0 {
		return nil, false
	}
	return append(parts, resultantGrid(ctx, formOfBi(a, a.Degree()), formOfBi(b, b.Degree())).parts(ctx)...), true
}

// DiscriminantParts is Parts for Res(f, f′)/lead(f), which vanishes where two
// roots of the form f meet, at infinity too. Degrees 0 and 1 have no parts.
func DiscriminantParts(ctx context.Context, f poly.Bi) (parts []poly.Poly, nonzero bool) {
	if f.Degree() <= 1 {
		return nil, !f.IsZero()
	}
	content, f := gcd.Content(ctx, f)
	if common, _, _ := gcd.Bi(ctx, f, f.Derivative()); common.Degree() > 0 {
		return nil, false
	}
	parts = appendParts(ctx, nil, content)
	if f[0].IsZero() {
		// The root 0 meets another where the next coefficient vanishes.
		f = f[1:]
		parts = appendParts(ctx, parts, f[0])
	}
	if step := exponentStep(f); step > 1 {
		// The k-th roots of a number meet only when it is zero or infinite.
		f = deflate(f, step)
		parts = appendParts(ctx, appendParts(ctx, parts, f[0]), f.Lead())
	}
	if f.Degree() > 1 {
		parts = append(parts, discriminantGrid(ctx, f).parts(ctx)...)
	}
	return parts, true
}

// appendParts adds the square-free parts of f that are neither constant nor there already.
func appendParts(ctx context.Context, parts []poly.Poly, f poly.Poly) []poly.Poly {
	for _, part := range gcd.SquareFree(ctx, f) {
		if part.Degree() > 0 && !slices.ContainsFunc(parts, part.Equal) {
			parts = append(parts, part)
		}
	}
	return parts
}

// exponentStep is the largest k such that the polynomials, not all constant, are in tᵏ.
func exponentStep(polys ...poly.Bi) (step int) {
	for _, f := range polys {
		for i, c := range f {
			for !c.IsZero() && i > 0 {
				step, i = i, step%i
			}
		}
	}
	return step
}

// deflate replaces t^step by t.
func deflate(f poly.Bi, step int) poly.Bi {
	deflated := make(poly.Bi, f.Degree()/step+1)
	for i := range deflated {
		deflated[i] = f[i*step]
	}
	return deflated
}
