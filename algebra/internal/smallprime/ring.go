package smallprime

import (
	"context"
	"math/bits"
	"slices"

	"famcrit/algebra/internal/work"
)

// A ring computes modulo a monic polynomial of degree at least 2. Operands must
// be reduced. Each result overwrites dst, which may be nil or an operand. A ring
// keeps buffers, so it serves one goroutine.
type ring interface {
	mul(dst, f, g Poly) Poly
	// frobenius returns f^p.
	frobenius(dst, f Poly) Poly
}

func (k Field) newRing(ctx context.Context, modulus Poly) ring {
	if hasVectors && k.fitsVectors(len(modulus)) {
		return newTables(ctx, k, modulus, vectorDots)
	}
	return newTables(ctx, k, modulus, portableDots[uint32])
}

// power returns f^exponent for a positive exponent.
func power(ctx context.Context, r ring, f Poly, exponent uint64) Poly {
	result := slices.Clone(f)
	for bit := bits.Len64(exponent) - 2; bit >= 0; bit-- {
		work.Check(ctx)
		result = r.mul(result, result, result)
		if exponent>>bit&1 == 1 {
			result = r.mul(result, result, f)
		}
	}
	return result
}

// tables is a ring in which every operation is a matrix times a vector.
type tables[T residue] struct {
	Field
	degree, stride int
	dots           dotKernel[T]
	// Column i of overflow is x^(degree+i), and column i of powers is x^(p·i).
	overflow, powers []T

	vector, padded []T
	product, sums  []uint64
}

func newTables[T residue](ctx context.Context, k Field, modulus Poly, dots dotKernel[T]) *tables[T] {
	n := modulus.Degree()
	stride := roundUp(n, lanes)
	work.Reserve(ctx, "factoring", 2*4*float64(stride)*float64(stride))
	t := &tables[T]{
		Field: k, degree: n, stride: stride, dots: dots,
		overflow: make([]T, stride*stride), powers: make([]T, stride*stride),
		vector: make([]T, stride), padded: make([]T, 3*stride+rowGroup),
		product: make([]uint64, 2*stride), sums: make([]uint64, stride),
	}
	column := make(Poly, n)
	column[n-1] = 1
	for i := range n - 1 {
		work.Check(ctx)
		top, below := k.p-column[n-1], uint64(0)
		for j, c := range column {
			column[j], below = k.reduce(below+top*modulus[j]), c
		}
		t.setColumn(t.overflow, i, column)
	}
	xToP := power(ctx, t, Poly{0, 1}, k.p)
	column = append(column[:0], 1)
	for i := range n {
		work.Check(ctx)
		t.setColumn(t.powers, i, column)
		column = t.mul(column, column, xToP)
	}
	return t
}

func (t *tables[T]) setColumn(matrix []T, i int, column Poly) {
	for j, c := range column {
		matrix[j*t.stride+i] = T(c)
	}
}

// apply multiplies the first columns of a matrix by f, which must not be empty. The result is not reduced.
func (t *tables[T]) apply(matrix []T, f Poly) Poly {
	vector := t.vector[:roundUp(len(f), lanes)]
	for i, c := range f {
		vector[i] = T(c)
	}
	clear(vector[len(f):])
	t.dots(t.sums[:roundUp(t.degree, rowGroup)], vector, matrix, t.stride)
	return t.sums[:t.degree]
}

func (t *tables[T]) frobenius(dst, f Poly) Poly {
	if len(f) == 0 {
		return dst[:0]
	}
	return t.reduceAll(append(dst[:0], t.apply(t.powers, f)...))
}

func (t *tables[T]) mul(dst, f, g Poly) Poly {
	if len(f) == 0 || len(g) == 0 {
		return dst[:0]
	}
	product := t.convolve(f, g)
	if len(product) > t.degree {
		addMultiple(product, t.apply(t.overflow, t.reduceAll(product[t.degree:])), 1)
		product = product[:t.degree]
	}
	return append(dst[:0], t.reduceAll(product)...)
}

// convolve returns f·g, not reduced, by sliding the reverse of g along f.
func (t *tables[T]) convolve(f, g Poly) Poly {
	width := roundUp(len(g), lanes)
	reversed := t.vector[:width]
	clear(reversed)
	for i, c := range g {
		reversed[width-1-i] = T(c)
	}
	clear(t.padded)
	padded := t.padded[width-1:]
	for i, c := range f {
		padded[i] = T(c)
	}
	// Each band of coefficients skips the columns in which it would meet only padding.
	const band = 2 * lanes
	length := len(f) + len(g) - 1
	for from := 0; from < length; from += band {
		to := min(from+band, roundUp(length, rowGroup))
		first := max(width-to, 0) &^ (lanes - 1)
		last := min(roundUp(width-1+len(f)-from, lanes), width)
		t.dots(t.product[from:to], reversed[first:last], t.padded[from+first:], 1)
	}
	return t.product[:length]
}
