package realroot

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"famcrit/algebra/internal/work"
)

const (
	digitBits = 32
	halfRadix = 1 << (digitBits - 1)
)

// A bernstein holds the coefficients of a polynomial in the Bernstein basis of
// some interval, as integers in a common unit, each wrong by at most slack.
// Subdivision only averages coefficients, so errors add up and never multiply.
//
// An integer has digits in [−2³¹, 2³¹), so its sign is that of its top digit.
// Digit k of all the coefficients forms a plane. A plane of int64 has room for
// 32 rounds of de Casteljau's sums with no carry, and the division by 2³² that
// is then due drops the lowest plane.
type bernstein struct {
	digits []int64 // plane after plane, lowest first
	size   int     // the degree plus one
	slack  int64
}

func (b *bernstein) planes() int         { return len(b.digits) / b.size }
func (b *bernstein) plane(k int) []int64 { return b.digits[k*b.size : (k+1)*b.size] }

// reset makes room for the given number of planes, of unspecified content.
func (b *bernstein) reset(size, planes int) {
	b.size = size
	b.digits = slices.Grow(b.digits[:0], size*planes)[:size*planes]
}

// set makes coefficient i equal to x·2^shift, truncated. The planes must hold it with two bits to spare.
func (b *bernstein) set(i int, x *big.Int, shift int) {
	words, sign, carry := x.Bits(), int64(x.Sign()), int64(0)
	for k := range b.planes() {
		sum := sign*int64(bitField(words, k*digitBits-shift)) + carry
		b.digits[k*b.size+i], carry = int64(int32(sum)), (sum+halfRadix)>>digitBits
	}
}

// bitField returns the 32 bits from the given position on, which may be negative.
func bitField(words []big.Word, position int) uint32 {
	at := floorWords(position)
	offset := uint(position - at*bits.UintSize)
	var field big.Word
	if uint(at) < uint(len(words)) {
		field = words[at] >> offset
	}
	if uint(at+1) < uint(len(words)) {
		field |= words[at+1] << (bits.UintSize - offset)
	}
	return uint32(field)
}

// split turns b into the right half of its interval and left into the left half.
// The carries are scratch space, one for each coefficient.
func (b *bernstein) split(ctx context.Context, left *bernstein, carries []int64) {
	planes := b.planes()
	left.reset(b.size, planes)
	for done := 0; done < b.size; done += digitBits {
		work.Check(ctx)
		for k := range planes {
			sumRounds(b.plane(k)[:b.size-done], left.plane(k)[done:])
		}
		b.divideByRadix(carries[:b.size-done])
		b.slack++
	}
	left.divideByRadix(carries[:b.size])
	left.slack = b.slack
}

// sumRounds does up to 32 rounds of row[i] += row[i+1], each one entry shorter.
// Before each round, the first entry goes to edge and the last one stays behind,
// both scaled as if they had been through all the rounds.
func sumRounds(row, edge []int64) {
	shift := uint(digitBits)
	for ; shift > 0 && len(row) >= 4; shift -= 4 {
		// Four rounds at once: sumR is the latest entry of round R.
		sum0, sum1, sum2 := row[3], row[2]+row[3], row[1]+2*row[2]+row[3]
		sum3 := row[0] + 3*(row[1]+row[2]) + row[3]
		edge[0], edge[1] = row[0]<<shift, (row[0]+row[1])<<(shift-1)
		edge[2], edge[3] = (row[0]+2*row[1]+row[2])<<(shift-2), sum3<<(shift-3)
		sum0, sum1, sum2, sum3 = fourRounds(row, sum0, sum1, sum2, sum3)
		last := row[len(row)-4:]
		last[3], last[2], last[1], last[0] = sum0<<shift, sum1<<(shift-1), sum2<<(shift-2), sum3<<(shift-3)
		row, edge = row[:len(row)-4], edge[4:]
	}
	for ; shift > 0 && len(row) > 0; shift-- {
		edge[0] = row[0] << shift
		last := len(row) - 1
		for i := range last {
			row[i] += row[i+1]
		}
		row[last] <<= shift
		row, edge = row[:last], edge[1:]
	}
}

// fourRounds stays out of line so that its loop has the registers to itself.
//
//go:noinline
func fourRounds(row []int64, sum0, sum1, sum2, sum3 int64) (_, _, _, _ int64) {
	ahead := row[4:]
	row = row[:len(ahead)]
	for i, next0 := range ahead {
		next1 := sum0 + next0
		next2 := sum1 + next1
		next3 := sum2 + next2
		row[i] = sum3 + next3
		sum0, sum1, sum2, sum3 = next0, next1, next2, next3
	}
	return sum0, sum1, sum2, sum3
}

// divideByRadix carries and rounds the first len(carries) coefficients, whose
// digits may be 2³² times too large.
func (b *bernstein) divideByRadix(carries []int64) {
	below := b.plane(0)[:len(carries)]
	for i, digit := range below {
		carries[i] = (digit + halfRadix) >> digitBits
	}
	for k, planes := 1, b.planes(); k < planes; k++ {
		plane := b.plane(k)[:len(carries)]
		for i, digit := range plane {
			sum := digit + carries[i]
			below[i], carries[i] = int64(int32(sum)), (sum+halfRadix)>>digitBits
		}
		below = plane
	}
	copy(below, carries)
}

// scaleByPowers multiplies coefficient j by 2^j and divides it by 2^powerScale(size).
func (b *bernstein) scaleByPowers(carries []int64) {
	planes, top := b.planes(), (b.size-1)/digitBits
	for k := range planes {
		plane := b.plane(k)
		for j := range plane {
			if source := k + top - j/digitBits; source < planes {
				plane[j] = b.digits[source*b.size+j] << (j % digitBits)
			} else {
				plane[j] = 0
			}
		}
	}
	b.divideByRadix(carries[:b.size])
	b.slack += 2
}

// height returns the index of the top digit of coefficient i, or 0.
func (b *bernstein) height(i int) int {
	k := b.planes() - 1
	for k > 0 && b.digits[k*b.size+i] == 0 {
		k--
	}
	return k
}

// sign returns the sign of the true coefficient i, or 0 if the error hides it.
func (b *bernstein) sign(i int) int {
	k := b.height(i)
	switch {
	case k == 0 || b.slack >= halfRadix:
		return 0
	case b.digits[k*b.size+i] < 0:
		return -1
	}
	return 1
}

// trim drops the planes that are zero, and those more than margin planes below
// the values at both ends.
func (b *bernstein) trim(margin int) {
	for b.planes() > 1 && !slices.ContainsFunc(b.plane(b.planes()-1), func(digit int64) bool { return digit != 0 }) {
		b.digits = b.digits[:len(b.digits)-b.size]
	}
	if excess := min(b.height(0), b.height(b.size-1)) - margin; excess > 0 {
		b.digits = b.digits[:copy(b.digits, b.digits[excess*b.size:])]
		b.slack++
	}
}

// variations counts the changes of sign, which by Descartes' rule exceed the
// roots inside by an even number. The count is certain if all the signs are.
func (b *bernstein) variations() (count int, certain bool) {
	previous := b.sign(0)
	for i := range b.size {
		sign := b.sign(i)
		if sign == 0 {
			return count, false
		}
		if sign != previous {
			count++
		}
		previous = sign
	}
	return count, true
}

// powerScale is the least multiple of 32 that exceeds every index below size.
func powerScale(size int) int { return ((size-1)/digitBits + 1) * digitBits }
