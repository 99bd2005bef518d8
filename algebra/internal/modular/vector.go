package modular

import "unsafe"

// In these routines dst sets the length. It may be one of the arguments, but
// must not overlap one otherwise.

// Axpy adds a·x to dst.
func (k Field) Axpy(dst []uint32, a uint32, x []uint32) {
	k.combine(dst, dst, x, x, k.r, k.montgomery(k.Neg(a)), 0)
}

// ScaleVector sets dst = a·x.
func (k Field) ScaleVector(dst []uint32, a uint32, x []uint32) {
	k.combine(dst, x, x, x, k.montgomery(a), 0, 0)
}

// MulVectors sets dst[i] = x[i]·y[i].
func (k Field) MulVectors(dst, x, y []uint32) {
	k.multiply(dst, x, y)
	k.ScaleVector(dst, k.r, dst)
}

// MulPower multiplies dst[i] by x[i]ⁿ, for n ≥ 0. It overwrites x.
func (k Field) MulPower(dst, x []uint32, n int) {
	k.ScaleVector(x, k.r, x)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			k.multiply(dst, dst, x)
		}
		if n > 1 {
			k.multiply(x, x, x)
		}
	}
}

// Dot returns Σ x[i]·y[i] over the length of x.
func (k Field) Dot(x, y []uint32) uint32 { return k.dot(x, y) }

// VectorMatrix sets dst[j] = Σ weights[i]·rows[i·stride + j]. It is the fastest
// routine per product, given Width residues from the start of the last row on.
// Here dst must not be an argument.
func (k Field) VectorMatrix(dst, weights, rows []uint32, stride int) {
	k.accumulate(dst, weights, rows, stride)
	k.ScaleVector(dst, k.r, dst)
}

// accumulate is VectorMatrix divided by R.
func (k Field) accumulate(dst, weights, rows []uint32, stride int) {
	if len(weights) == 0 {
		clear(dst)
		return
	}
	for start := 0; start < len(dst); start += Width {
		// A last, partial block steps back over columns that are done already.
		from := max(min(start, len(dst)-Width), 0)
		k.accumulateBlock(dst[from:min(from+Width, len(dst))], weights, rows[from:], stride)
	}
}

// Powers returns first·ratioⁱ for i < n.
func (k Field) Powers(first, ratio uint32, n int) []uint32 {
	powers := make([]uint32, n)
	for done := copy(powers, []uint32{first}); done < n; done *= 2 {
		k.ScaleVector(powers[done:min(2*done, n)], ratio, powers)
		ratio = k.Mul(ratio, ratio)
	}
	return powers
}

// InvertVector inverts each residue, with one inversion in all. It reports
// false, and leaves x alone, if one is zero.
func (k Field) InvertVector(x []uint32) bool {
	before := new(scratch).take(len(x))
	product := uint32(1)
	for i, c := range x {
		before[i], product = product, k.mulOverR(product, c)
	}
	if product == 0 {
		return false
	}
	// The powers of R that the way back collects cancel those of the way here.
	inverse := k.Inv(product)
	for i := len(x) - 1; i >= 0; i-- {
		x[i], inverse = k.mulOverR(inverse, before[i]), k.mulOverR(inverse, x[i])
	}
	return true
}

// scratch is space on the stack, which spares short vectors an allocation.
type scratch [320]uint32

// take returns n zeros. It may be called once.
func (s *scratch) take(n int) []uint32 {
	if n > len(s) {
		return make([]uint32, n)
	}
	return s[:n]
}

// flat views blocks as one vector.
func flat(blocks []Lanes) []uint32 { return unsafe.Slice(&blocks[0][0], len(blocks)*Width) }

func roundUp(n, step int) int { return (n + step - 1) / step * step }
