package realroot

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// An estimate is within 2·2^unit of mantissa·2^unit. Those that leave this file
// have the right sign, and are zero only for an exact zero.
type estimate struct {
	mantissa *big.Int
	unit     int
}

func (e estimate) sign() int      { return e.mantissa.Sign() }
func (e estimate) magnitude() int { return e.mantissa.BitLen() + e.unit }

// An evaluator finds values of f at the lower ends of cells, which must not be
// zero. It keeps its buffers between calls, so it serves one goroutine.
type evaluator struct {
	f                   poly.Poly
	point, sum, product big.Int
	shiftedSum, term    wordShifter
}

// value returns f at the lower end of c, with at most the given unit.
func (e *evaluator) value(ctx context.Context, c cell, unit int) estimate {
	// A value that is not zero is a multiple of 2^grain.
	grain := min(0, c.exponent) * e.f.Degree()
	for drop := 64; ; drop *= 2 {
		mantissa := e.horner(ctx, c, unit)
		if mantissa.BitLen() > 2 {
			return estimate{mantissa, unit}
		}
		if unit <= grain-4 {
			return estimate{mantissa.SetInt64(0), unit}
		}
		unit = max(unit-drop, grain-4)
	}
}

// roughValue is value for a caller who does not know what size to expect.
func (e *evaluator) roughValue(ctx context.Context, c cell) estimate {
	return e.value(ctx, c, largestTerm(e.f, c)-96-len(e.f))
}

// preciseValue returns a value with about the given number of right bits, or more.
func (e *evaluator) preciseValue(ctx context.Context, c cell, length int) estimate {
	rough := e.roughValue(ctx, c)
	if rough.sign() == 0 || rough.mantissa.BitLen() >= length {
		return rough
	}
	return e.value(ctx, c, rough.magnitude()-length)
}

// largestTerm returns an upper bound on log₂ of every term of f at the lower end of c.
func largestTerm(f poly.Poly, c cell) int {
	slope, largest := logBound(c), math.MinInt
	for i, a := range f {
		if a.Sign() != 0 {
			largest = max(largest, a.BitLen()+ceilEighths(i*slope))
		}
	}
	return largest
}

// horner returns f(x)/2^unit with an error below 2, where x is the lower end of c.
//
// Step i truncates twice, to a unit that is at most 2^fine/|x|^i, so that the
// error it passes on to the result is below 2·2^fine. Units are whole words,
// which turns every shift into a slice.
func (e *evaluator) horner(ctx context.Context, c cell, unit int) *big.Int {
	n, slope := e.f.Degree(), logBound(c)
	fine := unit - bits.Len(uint(2*n+2))
	pointWords := floorWords(c.exponent)
	e.point.Lsh(c.index, uint(c.exponent-pointWords*bits.UintSize))
	e.sum.SetInt64(0)
	sumWords, effort := floorWords(fine-ceilEighths(n*slope)), 0
	for i := n; i >= 0; i-- {
		words := floorWords(fine - ceilEighths(i*slope))
		e.product.Mul(&e.sum, &e.point)
		e.sum.Add(e.shiftedSum.shift(&e.product, sumWords+pointWords-words), e.term.shift(e.f[i], -words))
		sumWords = words
		if effort += len(e.sum.Bits()) * len(e.point.Bits()); effort > 1<<18 {
			work.Check(ctx)
			effort = 0
		}
	}
	return new(big.Int).Rsh(&e.sum, uint(unit-sumWords*bits.UintSize))
}

// logBound returns an upper bound on 8·log₂|x| at the lower end x of c.
func logBound(c cell) int {
	const leadingBits = 7
	dropped := c.index.BitLen() - leadingBits
	leading := new(big.Int).Abs(c.index)
	if dropped < 0 {
		leading.Lsh(leading, uint(-dropped))
	} else {
		leading.Rsh(leading, uint(dropped))
	}
	power := leading.Uint64() + 1
	for range 3 {
		power *= power
	}
	return bits.Len64(power) + 8*(dropped+c.exponent)
}

func ceilEighths(eighths int) int { return (eighths + 7) >> 3 }

func floorWords(bitCount int) int { return (bitCount &^ (bits.UintSize - 1)) / bits.UintSize }

// A wordShifter multiplies by powers of the word base, truncating toward zero.
type wordShifter struct {
	view   big.Int
	padded []big.Word
}

// shift returns a read-only result that lasts until x or the shifter changes.
func (s *wordShifter) shift(x *big.Int, words int) *big.Int {
	digits := x.Bits()
	if words <= 0 || len(digits) == 0 {
		digits = digits[min(max(-words, 0), len(digits)):]
	} else {
		s.padded = append(append(s.padded[:0], make([]big.Word, words)...), digits...)
		digits = s.padded
	}
	s.view.SetBits(digits)
	if x.Sign() < 0 {
		s.view.Neg(&s.view)
	}
	return &s.view
}

// signAt returns the exact sign of f at r.
func signAt(ctx context.Context, f poly.Poly, r *big.Rat) int {
	sum, power, term := new(big.Int), big.NewInt(1), new(big.Int)
	for i := f.Degree(); i >= 0; i-- {
		work.Check(ctx)
		sum.Add(sum.Mul(sum, r.Num()), term.Mul(f[i], power))
		power.Mul(power, r.Denom())
	}
	return sum.Sign()
}
