// Package gcd finds greatest common divisors and square-free parts of integer
// polynomials in up to three variables, by Brown's modular algorithm.
//
// A gcd includes the common integer content, and its leading integer is
// positive. The gcd of zero and zero is zero, with zero cofactors.
package gcd

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Poly returns the gcd of a and b in Z[λ], and the cofactors.
func Poly(ctx context.Context, a, b poly.Poly) (g, aOverG, bOverG poly.Poly) {
	return overIntegers(ctx, a, b, nil)
}

// Bi returns the gcd of a and b in Z[t, λ], and the cofactors.
func Bi(ctx context.Context, a, b poly.Bi) (g, aOverG, bOverG poly.Bi) {
	inner := max(a.InnerDegree(), b.InnerDegree(), 0) + 1
	reserveFlat(ctx, len(a)+len(b), inner, 1)
	flat, aFlat, bFlat := overIntegers(ctx, a.Flatten(inner), b.Flatten(inner), []int{inner})
	return flat.Split(inner), aFlat.Split(inner), bFlat.Split(inner)
}

// Tri returns the gcd of a and b in Z[s, t, λ], and the cofactors.
func Tri(ctx context.Context, a, b poly.Tri) (g, aOverG, bOverG poly.Tri) {
	inner := max(a.InnerDegree(), b.InnerDegree(), 0) + 1
	middle := max(a.MiddleDegree(), b.MiddleDegree(), 0) + 1
	reserveFlat(ctx, len(a)+len(b), middle, inner)
	flatten := func(f poly.Tri) poly.Poly { return f.Flatten(middle).Flatten(inner) }
	split := func(f poly.Poly) poly.Tri { return f.Split(inner).Split(middle) }
	flat, aFlat, bFlat := overIntegers(ctx, flatten(a), flatten(b), []int{inner, middle})
	return split(flat), split(aFlat), split(bFlat)
}

func reserveFlat(ctx context.Context, outer, middle, inner int) {
	const bytesPerEntry = 64
	work.Reserve(ctx, "a gcd", bytesPerEntry*float64(outer)*float64(middle)*float64(inner))
}

// Primitive is f.Primitive for an f that may be huge.
func Primitive(ctx context.Context, f poly.Bi) poly.Bi {
	if f.IsZero() {
		return nil
	}
	stride := f.InnerDegree() + 1
	_, flat := splitContent(ctx, f.Flatten(stride))
	return scale(ctx, flat, big.NewInt(int64(flat.Lead().Sign()))).Split(stride)
}

// Content returns the gcd of the coefficients of f, and f divided by it.
func Content(ctx context.Context, f poly.Bi) (content poly.Poly, primitive poly.Bi) {
	if f.IsZero() {
		return nil, nil
	}
	stride := f.InnerDegree() + 1
	integer, flat := splitContent(ctx, f.Flatten(stride))
	content, primitive = primitiveContent(ctx, flat.Split(stride))
	return scale(ctx, content, integer), primitive
}

// primitiveContent is Content for an f with no integer content.
func primitiveContent(ctx context.Context, f poly.Bi) (content poly.Poly, primitive poly.Bi) {
	rows := slices.DeleteFunc(slices.Clone(f), poly.Poly.IsZero)
	slices.SortStableFunc(rows, func(a, b poly.Poly) int { return len(a) - len(b) })
	// One image bounds the degree, and shows which rows decide the gcd.
	k := modular.Prime(0)
	image, deciding := k.Poly(rows[0]), rows[:1:1]
	faithful := len(image) == len(rows[0])
	for _, row := range rows[1:] {
		if work.Check(ctx); len(image) != 1 {
			if next := k.GCD(ctx, image, k.Poly(row)); len(next) != len(image) {
				image, deciding = next, append(deciding, row)
			}
		}
	}
	one := poly.New(1)
	if faithful && len(image) == 1 {
		return one, f
	}
	for _, row := range deciding {
		content, _, _ = Poly(ctx, content, row)
	}
	_, content = splitContent(ctx, content)
	primitive = make(poly.Bi, len(f))
	for i, row := range f {
		var lost poly.Poly
		content, lost, primitive[i] = withLikelyMultiple(ctx, content, row)
		if !lost.Equal(one) {
			for j := range i {
				primitive[j] = primitive[j].MulContext(ctx, lost)
			}
		}
	}
	return content, primitive
}

// withLikelyMultiple is Poly for a d, with a positive lead, that probably divides f.
func withLikelyMultiple(ctx context.Context, d, f poly.Poly) (g, dOverG, fOverG poly.Poly) {
	// Long division cannot be cancelled, and beyond this many word products it is also slower.
	const longDivisionLimit = 1e5
	work.Check(ctx)
	products := float64(len(f)-len(d)+1) * float64(len(d))
	if products*float64(f.Bits()/64+4)*float64(d.Bits()/64+4) <= longDivisionLimit {
		if quotient, ok := f.DivideExact(d); ok {
			return d, poly.New(1), quotient
		}
	}
	return Poly(ctx, d, f)
}
