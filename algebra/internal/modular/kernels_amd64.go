//go:build !purego

package modular

import "golang.org/x/sys/cpu"

// These wrappers check the bounds that the assembly relies on, and leave to the
// Go kernels whatever does not fill a register.

func detect() instructionSet {
	switch {
	case cpu.X86.HasAVX512F && cpu.X86.HasAVX512DQ:
		return avx512
	case cpu.X86.HasAVX2:
		return avx2
	}
	return portable
}

// vectorPart is how many of n residues the assembly takes.
func vectorPart(n int) int {
	if instructions == portable {
		return 0
	}
	return n &^ (vectorStep - 1)
}

func (k Field) multiply(dst, x, y []uint32) {
	n := vectorPart(len(dst))
	if n > 0 {
		_, _ = x[n-1], y[n-1]
		if instructions == avx512 {
			multiplyAVX512(&dst[0], &x[0], &y[0], n, k.p, k.negInverse)
		} else {
			multiplyAVX2(&dst[0], &x[0], &y[0], n, k.p, k.negInverse)
		}
	}
	if n < len(dst) {
		k.multiplyGo(dst[n:], x[n:], y[n:])
	}
}

func (k Field) combine(dst, x, y, z []uint32, a, b, c uint32) {
	n := vectorPart(len(dst))
	if n > 0 {
		_, _, _ = x[n-1], y[n-1], z[n-1]
		if instructions == avx512 {
			combineAVX512(&dst[0], &x[0], &y[0], &z[0], n, a, b, c, k.p, k.negInverse)
		} else {
			combineAVX2(&dst[0], &x[0], &y[0], &z[0], n, a, b, c, k.p, k.negInverse)
		}
	}
	if n < len(dst) {
		k.combineGo(dst[n:], x[n:], y[n:], z[n:], a, b, c)
	}
}

func (k Field) combineLanes(dst, x, y, z []Lanes, a, b, c *Lanes) {
	n := len(dst)
	if n == 0 {
		return
	}
	_, _, _ = &x[n-1], &y[n-1], &z[n-1]
	switch instructions {
	case avx512:
		combineLanesAVX512(&dst[0], &x[0], &y[0], &z[0], n, a, b, c, k.p, k.negInverse)
	case avx2:
		combineLanesAVX2(&dst[0], &x[0], &y[0], &z[0], n, a, b, c, k.p, k.negInverse)
	default:
		k.combineLanesGo(dst, x, y, z, a, b, c)
	}
}

func (k Field) cancelLanes(a, b []Lanes, scale *Lanes) {
	_, _ = &a[len(b)-1], &b[2]
	switch instructions {
	case avx512:
		cancelLanesAVX512(&a[0], &b[0], len(b)-2, scale, k.p, k.negInverse)
	case avx2:
		cancelLanesAVX2(&a[0], &b[0], len(b)-2, scale, k.p, k.negInverse)
	default:
		k.cancelLanesGo(a, b, scale)
	}
}

// accumulateBlock reads Width columns even for a shorter dst, if rows has them.
func (k Field) accumulateBlock(dst, weights, rows []uint32, stride int) {
	n := len(weights)
	switch {
	case instructions == portable || n == 0 || len(rows) < (n-1)*stride+Width:
		k.accumulateGo(dst, weights, rows, stride)
	case len(dst) < Width:
		var block Lanes
		k.accumulateBlock(block[:], weights, rows, stride)
		copy(dst, block[:])
	case instructions == avx512:
		accumulateAVX512(&dst[0], &weights[0], &rows[0], n, stride, k.p, k.negInverse)
	default:
		accumulateAVX2(&dst[0], &weights[0], &rows[0], n, stride, k.p, k.negInverse)
	}
}

func (k Field) dot(x, y []uint32) uint32 {
	n := vectorPart(len(x))
	total := uint64(k.dotGo(x[n:], y[n:]))
	if n > 0 {
		var sums [vectorStep / 2]uint64
		if instructions == avx512 {
			dotAVX512(&sums[0], &x[0], &y[0], n, k.p)
		} else {
			dotAVX2(&sums[0], &x[0], &y[0], n, k.p)
		}
		var high uint64
		for _, sum := range sums {
			high += sum >> 32
			total += uint64(uint32(sum))
		}
		total += uint64(k.Reduce(high)) * uint64(k.r)
	}
	return k.Reduce(total)
}

//go:noescape
func multiplyAVX2(dst, x, y *uint32, n int, p, negInverse uint32)

//go:noescape
func combineAVX2(dst, x, y, z *uint32, n int, a, b, c, p, negInverse uint32)

//go:noescape
func combineLanesAVX2(dst, x, y, z *Lanes, n int, a, b, c *Lanes, p, negInverse uint32)

//go:noescape
func cancelLanesAVX2(a, b *Lanes, n int, scale *Lanes, p, negInverse uint32)

//go:noescape
func accumulateAVX2(dst, weights, rows *uint32, n, stride int, p, negInverse uint32)

//go:noescape
func dotAVX2(sums *uint64, x, y *uint32, n int, p uint32)

//go:noescape
func multiplyAVX512(dst, x, y *uint32, n int, p, negInverse uint32)

//go:noescape
func combineAVX512(dst, x, y, z *uint32, n int, a, b, c, p, negInverse uint32)

//go:noescape
func combineLanesAVX512(dst, x, y, z *Lanes, n int, a, b, c *Lanes, p, negInverse uint32)

//go:noescape
func cancelLanesAVX512(a, b *Lanes, n int, scale *Lanes, p, negInverse uint32)

//go:noescape
func accumulateAVX512(dst, weights, rows *uint32, n, stride int, p, negInverse uint32)

//go:noescape
func dotAVX512(sums *uint64, x, y *uint32, n int, p uint32)
