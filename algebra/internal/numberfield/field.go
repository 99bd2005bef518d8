// Package numberfield computes with polynomials in t over Q(λ) or over a number
// field Q(α).
//
// Such a polynomial is a poly.Bi whose inner variable is λ or α. It stands for
// its roots, so it is given only up to a non-zero scalar of the field.
package numberfield

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Field is Q(λ) or Q(α). It is immutable.
type Field struct {
	// minpoly is primitive, and nil for Q(λ).
	minpoly poly.Poly
}

// Generic returns Q(λ).
func Generic() *Field { return &Field{} }

// New returns Q(α) for a root of an irreducible polynomial, which need not be monic.
func New(minpoly poly.Poly) *Field { return &Field{minpoly.Primitive()} }

// isExtension reports whether the field is neither Q nor Q(λ). Over those two,
// reduced polynomials have the same gcds as over Z.
func (k *Field) isExtension() bool { return k.minpoly.Degree() > 1 }

// IsZero reports whether c vanishes in the field.
func (k *Field) IsZero(ctx context.Context, c poly.Poly) bool {
	if k.minpoly.IsZero() || len(c) < len(k.minpoly) {
		return c.IsZero()
	}
	work.Check(ctx)
	if k.minpoly.Degree() == 1 {
		return c.EvalHomogeneous(new(big.Int).Neg(k.minpoly[0]), k.minpoly[1], c.Degree()).Sign() == 0
	}
	_, divisible := c.DivideExact(k.minpoly)
	return divisible
}

// Trim drops the leading coefficients that vanish in the field. It leaves the
// others as they are.
func (k *Field) Trim(ctx context.Context, f poly.Bi) poly.Bi {
	for len(f) > 0 && k.IsZero(ctx, f.Lead()) {
		f = f[:len(f)-1]
	}
	return slices.Clip(f)
}

// Reduce returns the polynomials times one common non-zero scalar, with
// coefficients of lower degree than the field and no common content.
func (k *Field) Reduce(ctx context.Context, fs ...poly.Bi) []poly.Bi {
	all := slices.Concat(fs...)
	if !k.minpoly.IsZero() {
		degree := all.InnerDegree()
		for i, c := range all {
			all[i] = k.pseudoRemainder(ctx, c, degree)
		}
	}
	if all = all.Trim(); !all.IsZero() {
		_, all = gcd.Content(ctx, all)
	}
	return regroup(all, lengths(fs))
}

// regroup cuts a list of coefficients into polynomials of the given lengths.
// Missing ones at the end are zero.
func regroup(all poly.Bi, lengths []int) []poly.Bi {
	fs := make([]poly.Bi, len(lengths))
	for i, length := range lengths {
		length = min(length, len(all))
		fs[i], all = slices.Clip(all[:length].Trim()), all[length:]
	}
	return fs
}

func lengths[F ~[]C, C any](fs []F) []int {
	result := make([]int, len(fs))
	for i, f := range fs {
		result[i] = len(f)
	}
	return result
}

// pseudoRemainder reduces c, times the power of the leading coefficient of the
// minimal polynomial that keeps anything of the given degree integral.
func (k *Field) pseudoRemainder(ctx context.Context, c poly.Poly, degree int) poly.Poly {
	n, lead := k.minpoly.Degree(), k.minpoly.Lead()
	if degree < n || c.IsZero() {
		return c
	}
	work.Check(ctx)
	if n == 1 {
		return poly.Poly{c.EvalHomogeneous(new(big.Int).Neg(k.minpoly[0]), lead, degree)}.Trim()
	}
	// Horner's rule on a window of n coefficients.
	window := make(poly.Poly, n)
	for i := range window {
		window[i] = new(big.Int).Set(c.Coefficient(degree - n + 1 + i))
	}
	scale := big.NewInt(1)
	var term big.Int
	for next := degree - n; next >= 0; next-- {
		work.Check(ctx)
		top := window[n-1]
		copy(window[1:], window)
		window[0] = new(big.Int).Mul(c.Coefficient(next), scale)
		for i, w := range window {
			w.Sub(w.Mul(w, lead), term.Mul(top, k.minpoly[i]))
		}
		scale.Mul(scale, lead)
	}
	return window.Trim()
}
