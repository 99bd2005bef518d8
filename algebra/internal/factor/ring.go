package factor

import (
	"context"
	"math/bits"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/work"
)

// A ring computes modulo a prime and a monic polynomial of degree at least 2.
// Its linear maps are matrices, since those suit the vector kernel best.
type ring struct {
	modular.Field
	degree int
	// Row i of overflow is x^(degree+i).
	overflow     []uint32
	overflowRows int
}

// shiftPrime is the prime below which it pays to tabulate enough overflow for a shift by p.
const shiftPrime = 512

func newRing(ctx context.Context, k modular.Field, modulus modular.Poly) ring {
	n := modulus.Degree()
	work.Reserve(ctx, "factoring", 2*4*float64(n)*float64(n))
	r := ring{Field: k, degree: n, overflowRows: n - 1}
	if k.P() < shiftPrime {
		r.overflowRows = max(n-1, int(k.P()))
	}
	r.overflow = r.newMatrix(r.overflowRows)
	k.ScaleVector(r.row(r.overflow, 0), k.Neg(1), modulus)
	for i := 1; i < r.overflowRows; i++ {
		work.Check(ctx)
		row, previous := r.row(r.overflow, i), r.row(r.overflow, i-1)
		copy(row[1:], previous)
		k.Axpy(row, previous[n-1], r.overflow)
	}
	return r
}

// stride keeps each row on a cache line boundary.
func (r ring) stride() int { return (r.degree + 15) &^ 15 }

func (r ring) newMatrix(rows int) []uint32 { return make([]uint32, rows*r.stride()+modular.Width) }

func (r ring) row(matrix []uint32, i int) []uint32 { return matrix[i*r.stride():][:r.degree] }

// reduce sets dst to the remainder of a polynomial that does not outrun the overflow table.
func (r ring) reduce(dst []uint32, f modular.Poly) {
	low := min(len(f), r.degree)
	r.VectorMatrix(dst, f[low:], r.overflow, r.stride())
	r.Axpy(dst[:low], 1, f)
}

func (r ring) mul(ctx context.Context, f, g modular.Poly) modular.Poly {
	product := r.MulPoly(ctx, f, g)
	if len(product) <= r.degree {
		return product
	}
	remainder := make(modular.Poly, r.degree)
	r.reduce(remainder, product)
	return remainder.Trim()
}

// power returns f^exponent for a positive exponent.
func (r ring) power(ctx context.Context, f modular.Poly, exponent uint32) modular.Poly {
	result := f
	for bit := bits.Len32(exponent) - 2; bit >= 0; bit-- {
		result = r.mul(ctx, result, result)
		if exponent>>bit&1 == 1 {
			result = r.mul(ctx, result, f)
		}
	}
	return result
}

// frobenius returns a function for the p-th power, chosen to suit the given number of calls.
func (r ring) frobenius(ctx context.Context, calls int) func(f modular.Poly) modular.Poly {
	n, p := r.degree, int(r.P())
	if p > r.overflowRows || 2*calls*bits.Len(uint(p)) < min(n, p) {
		return func(f modular.Poly) modular.Poly { return r.power(ctx, f, r.P()) }
	}
	matrix := r.newMatrix(n) // row i is x^(p·i)
	matrix[0] = 1
	// A product with x^p is a shift, of which p terms need reducing.
	shifted := make(modular.Poly, n+p)
	for i := 1; i < n; i++ {
		work.Check(ctx)
		copy(shifted[p:], r.row(matrix, i-1))
		r.reduce(r.row(matrix, i), shifted)
	}
	return func(f modular.Poly) modular.Poly {
		work.Check(ctx)
		image := make(modular.Poly, n)
		r.VectorMatrix(image, f, matrix, r.stride())
		return image.Trim()
	}
}
