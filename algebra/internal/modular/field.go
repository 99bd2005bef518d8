// Package modular computes modulo word-size primes and lifts the results to Z.
//
// Residues are uint32 values in [0, p). Montgomery's form, x·R with R = 2³², is
// used inside the kernels and never crosses the package boundary.
package modular

import (
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"

	"famcrit/algebra/internal/poly"
)

// PrimeLimit bounds the modulus, so that sixteen products fit in 64 bits.
const PrimeLimit = 1 << 30

// Field is the field of integers modulo an odd prime below PrimeLimit.
type Field struct {
	p          uint32
	negInverse uint32 // −1/p modulo R
	r          uint32 // R modulo p
	reciprocal uint64 // ⌊2⁶⁴/p⌋
}

// NewField returns the field of an odd prime below PrimeLimit.
func NewField(p uint32) Field {
	if p < 3 || p%2 == 0 || p >= PrimeLimit {
		panic("modular: modulus out of range")
	}
	inverse := p // Right to 3 bits, and each Newton step doubles that.
	for range 4 {
		inverse *= 2 - p*inverse
	}
	return Field{p: p, negInverse: -inverse, r: -p % p, reciprocal: math.MaxUint64 / uint64(p)}
}

// P is the prime.
func (k Field) P() uint32 { return k.p }

// Add returns a + b.
func (k Field) Add(a, b uint32) uint32 { return k.fold(a + b) }

// Sub returns a − b.
func (k Field) Sub(a, b uint32) uint32 { return k.fold(a + k.p - b) }

// Neg returns −a.
func (k Field) Neg(a uint32) uint32 { return k.fold(k.p - a) }

// Mul returns a·b.
func (k Field) Mul(a, b uint32) uint32 { return k.Reduce(uint64(a) * uint64(b)) }

// Reduce returns the residue of any x, by Barrett's method.
func (k Field) Reduce(x uint64) uint32 {
	quotient, _ := bits.Mul64(x, k.reciprocal)
	return k.fold(uint32(x) - uint32(quotient)*k.p)
}

// fold brings x < 2p below p, without a branch.
func (k Field) fold(x uint32) uint32 {
	x -= k.p
	return x + k.p&uint32(int32(x)>>31)
}

// montgomery returns a·R.
func (k Field) montgomery(a uint32) uint32 { return k.Reduce(uint64(a) << 32) }

// overR returns x/R for x < p·R.
func (k Field) overR(x uint64) uint32 {
	return k.fold(uint32((x + uint64(uint32(x)*k.negInverse)*uint64(k.p)) >> 32))
}

// mulOverR returns a·b/R.
func (k Field) mulOverR(a, b uint32) uint32 { return k.overR(uint64(a) * uint64(b)) }

// Pow returns aⁿ for n ≥ 0.
func (k Field) Pow(a uint32, n int) uint32 {
	power := uint32(1)
	for ; n > 0; n >>= 1 {
		if n&1 == 1 {
			power = k.Mul(power, a)
		}
		a = k.Mul(a, a)
	}
	return power
}

// Inv returns 1/a, and 0 for 0.
func (k Field) Inv(a uint32) uint32 {
	previous, s, t := k.p, int32(0), int32(1)
	for a != 0 {
		q := previous / a
		previous, a = a, previous-q*a
		s, t = t, s-int32(q)*t
	}
	return k.fold(uint32(s) + k.p)
}

// Int returns the residue of x.
func (k Field) Int(x *big.Int) uint32 {
	var residue [1]uint32
	k.residues(residue[:], []*big.Int{x})
	return residue[0]
}

// Poly returns the image of f.
func (k Field) Poly(f poly.Poly) Poly { return Poly(k.Residues(f)).Trim() }

// Residues returns the residue of each integer.
func (k Field) Residues(integers []*big.Int) []uint32 {
	residues := make([]uint32, len(integers))
	k.residues(residues, integers)
	return residues
}

// residues sums the words of each integer against the powers of the base, in 128 bits.
func (k Field) residues(dst []uint32, integers []*big.Int) {
	wrap := k.Mul(k.r, k.r)
	base := wrap
	if bits.UintSize == 32 {
		base = k.r
	}
	powers := append(make([]uint32, 0, 32), 1)
	for i, x := range integers {
		words := x.Bits()
		for len(powers) < len(words) {
			powers = append(powers, k.Mul(powers[len(powers)-1], base))
		}
		var high, low, carry uint64
		for j, word := range words {
			productHigh, productLow := bits.Mul64(uint64(word), uint64(powers[j]))
			low, carry = bits.Add64(low, productLow, 0)
			high, _ = bits.Add64(high, productHigh, carry)
		}
		if high != 0 {
			low = uint64(k.Reduce(high))*uint64(wrap) + uint64(k.Reduce(low))
		}
		residue := k.Reduce(low)
		dst[i] = [2]uint32{residue, k.Neg(residue)}[uint(x.Sign())>>(bits.UintSize-1)]
	}
}

// Sample returns a non-zero residue that looks random but depends only on the
// prime and the seed.
func (k Field) Sample(seed int) uint32 {
	var source rand.PCG
	source.Seed(uint64(k.p), uint64(seed))
	return 1 + uint32(source.Uint64()%uint64(k.p-1))
}
