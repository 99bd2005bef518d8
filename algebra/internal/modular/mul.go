package modular

import (
	"context"

	"famcrit/algebra/internal/work"
)

// karatsubaTerms is the size of a square correlation from which splitting it pays.
var karatsubaTerms = 256

// MulPoly returns f·g.
func (k Field) MulPoly(ctx context.Context, f, g Poly) Poly {
	if len(f) > len(g) {
		f, g = g, f
	}
	switch len(f) {
	case 0:
		return nil
	case 1:
		return k.Scale(g, f[0])
	}
	weights := new(scratch).take(len(f))
	for i, c := range f {
		weights[len(f)-1-i] = k.montgomery(c)
	}
	product := make(Poly, len(f)+len(g)-1)
	signal := new(scratch).take(len(product) + len(f) + Width)
	copy(signal[f.Degree():], g)
	k.correlateWithin(ctx, product, weights, signal, f.Degree(), len(product))
	return product
}

// correlateWithin is correlate for a signal that is zero outside [from, to).
// It halves dst until little of the work on each piece is spent on zeros.
func (k Field) correlateWithin(ctx context.Context, dst, weights, signal []uint32, from, to int) {
	first, last := max(from-len(dst)+1, 0), min(to, len(weights))
	if first >= last {
		clear(dst)
		return
	}
	weights, signal, from, to = weights[first:last], signal[first:], from-first, to-first
	zeros := max(from, len(dst)+len(weights)-1-to)
	if len(dst) <= Width || 4*zeros <= min(len(dst), len(weights)) {
		k.correlate(ctx, dst, weights, signal)
		return
	}
	if len(weights) <= max(len(dst), Width) {
		half := roundUp(len(dst)/2, Width)
		k.correlateWithin(ctx, dst[:half], weights, signal, from, to)
		k.correlateWithin(ctx, dst[half:], weights, signal[half:], from-half, to-half)
		return
	}
	half, rest := roundUp(len(weights)/2, Width), make([]uint32, len(dst))
	k.correlateWithin(ctx, dst, weights[:half], signal, from, to)
	k.correlateWithin(ctx, rest, weights[half:], signal[half:], from-half, to-half)
	k.Axpy(dst, 1, rest)
}

// correlate sets dst[j] = Σ weights[i]·signal[i+j]/R.
//
// That is a Hankel matrix times a vector, which Karatsuba's trick does in three
// products of half the size: [A B; B C]·(u, v) = B(u+v) + ((A−B)u, (C−B)v).
func (k Field) correlate(ctx context.Context, dst, weights, signal []uint32) {
	work.Check(ctx)
	size := min(len(dst), len(weights))
	if size < karatsubaTerms {
		k.accumulate(dst, weights, signal, 1)
		return
	}
	half := size / (2 * Width) * Width
	for len(dst) >= 2*half {
		k.correlateSquare(ctx, dst[:2*half], weights[:2*half], signal)
		if len(weights) > 2*half {
			rest := make([]uint32, 2*half)
			k.correlate(ctx, rest, weights[2*half:], signal[2*half:])
			k.Axpy(dst[:2*half], 1, rest)
		}
		dst, signal = dst[2*half:], signal[2*half:]
	}
	k.correlate(ctx, dst, weights, signal)
}

func (k Field) correlateSquare(ctx context.Context, dst, weights, signal []uint32) {
	half := len(dst) / 2
	store := make([]uint32, 3*half)
	shared, operand := store[:half], store[half:]
	k.combine(operand[:half], weights, weights[half:], weights, k.r, k.Neg(k.r), 0)
	k.correlate(ctx, shared, operand[:half], signal[half:])
	for i := range 2 {
		k.combine(operand[:2*half-1], signal[2*half*i:], signal[half:], signal, k.r, k.r, 0)
		k.correlate(ctx, dst[half*i:][:half], weights[half*i:][:half], operand)
		k.Axpy(dst[half*i:][:half], 1, shared)
	}
}
