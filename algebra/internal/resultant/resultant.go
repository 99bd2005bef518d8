// Package resultant eliminates a variable from integer polynomials, by
// evaluation and interpolation modulo word-size primes. The numbers of points
// and primes come from proved bounds, never from a result that has settled.
//
// Degrees m and n are formal, at least the actual ones, so the resultants are
// those of binary forms: determinants of Sylvester's matrix of order m + n.
package resultant

import (
	"context"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
)

// Bi eliminates the main variable.
func Bi(ctx context.Context, a, b poly.Bi, m, n int) poly.Poly {
	return resultantGrid(ctx, formOfBi(a, m), formOfBi(b, n)).solve(ctx).Coefficient(0).Coefficient(0)
}

// Tri eliminates the outermost variable.
func Tri(ctx context.Context, a, b poly.Tri, m, n int) poly.Bi {
	return resultantGrid(ctx, formOfTri(a, m), formOfTri(b, n)).solve(ctx).Coefficient(0)
}

// Quad eliminates a fourth variable, whose i-th power has the coefficients a[i] and b[i].
func Quad(ctx context.Context, a, b []poly.Tri, m, n int) poly.Tri {
	same := func(c poly.Tri) poly.Tri { return c }
	return resultantGrid(ctx, form(a, m, same), form(b, n, same)).solve(ctx)
}

// form lists all degree+1 coefficients of f, as polynomials in three variables.
func form[C any](f []C, degree int, widen func(C) poly.Tri) []poly.Tri {
	coefficients := make([]poly.Tri, degree+1)
	for i, c := range f {
		coefficients[i] = widen(c)
	}
	return coefficients
}

func formOfBi(f poly.Bi, degree int) []poly.Tri {
	return form(f, degree, func(c poly.Poly) poly.Tri { return poly.Tri{poly.Bi{c}.Trim()}.Trim() })
}

func formOfTri(f poly.Tri, degree int) []poly.Tri {
	return form(f, degree, func(c poly.Bi) poly.Tri { return poly.Tri{c}.Trim() })
}

func resultantGrid(ctx context.Context, a, b []poly.Tri) *grid {
	return newGrid(ctx, "a resultant", slices.Concat(a, b), 0, resultantExtent(a, b), resultantBits(a, b),
		func(ctx context.Context, _ modular.Field, block *modular.Block, numerator, denominator *modular.Lanes) {
			rows := block.Values
			block.Resultant(ctx, numerator, denominator, rows[:len(a)], rows[len(a):])
		})
}

// discriminantGrid has the unknown Res(f, f′)/lead(f), for a degree n ≥ 2. Its
// bounds come from the two partial derivatives of the form, whose resultant is
// ±n^(n−2) times that.
func discriminantGrid(ctx context.Context, f poly.Bi) *grid {
	n := f.Degree()
	other := make(poly.Bi, n)
	for i := range other {
		other[i] = f[i].Scale(big.NewInt(int64(n - i)))
	}
	a, b := formOfBi(f.Derivative(), n-1), formOfBi(other, n-1)
	bits := resultantBits(a, b) - float64(n-2)*math.Log2(float64(n))
	return newGrid(ctx, "a discriminant", formOfBi(f, n), n, resultantExtent(a, b), bits,
		func(ctx context.Context, k modular.Field, block *modular.Block, numerator, denominator *modular.Lanes) {
			rows := block.Values
			for i := 1; i <= n; i++ {
				k.ScaleVector(rows[n+i][:], uint32(i), rows[i][:])
			}
			block.Resultant(ctx, numerator, denominator, rows[:n+1], rows[n+1:])
			k.MulVectors(denominator[:], denominator[:], rows[n][:])
		})
}
