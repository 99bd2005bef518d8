package realroot

import (
	"context"
	"math/big"
)

const (
	// clusterDepth is how many halvings of an octave suggest a cluster of roots.
	clusterDepth = 8
	// The jumps of zoom start at firstJump halvings, and do not pay below shortestJump.
	firstJump, shortestJump = 16, 8
)

// zoom jumps to a narrow subcell of c that holds all the roots in c, if it finds
// one, so that a tight cluster takes few steps to reach. It takes and returns
// coefficients with their cell.
//
// The variations of disjoint subcells add up to at most those of the cell, so a
// subcell with as many leaves no root outside. This is the test of Sagraloff's
// Newton-Descartes method.
func (s *subdivision) zoom(ctx context.Context, b *bernstein, c cell) (*bernstein, cell) {
	count, certain := b.variations()
	if !certain || count < 2 || c.index.BitLen() <= clusterDepth {
		return b, c
	}
	for jump, overshot := firstJump, false; jump >= shortestJump; {
		target := s.aim(ctx, c, jump)
		closer := s.reseed(ctx, target)
		if closer == nil {
			break
		}
		if closerCount, certain := closer.variations(); certain && closerCount == count {
			b, closer, c = closer, b, target
		} else {
			overshot = true
		}
		spare.Put(closer)
		if overshot {
			jump /= 2
		} else {
			jump *= 2
		}
	}
	return b, c
}

// aim returns the subcell, the given number of halvings down, in which a cluster
// seems to lie. Seen from outside, a cluster of any size makes f/f′ a line
// through its center, which two points determine.
func (s *subdivision) aim(ctx context.Context, c cell, jump int) cell {
	const guard = 16
	values, slopes := evaluator{f: s.f}, evaluator{f: s.f.Derivative()}
	quarter := func(k int64) (value, slope estimate) {
		index := new(big.Int).Lsh(c.index, 2)
		at := cell{index.Add(index, big.NewInt(k)), c.exponent - 2}
		return values.preciseValue(ctx, at, jump+guard), slopes.preciseValue(ctx, at, jump+guard)
	}
	firstValue, firstSlope := quarter(1)
	thirdValue, thirdSlope := quarter(3)
	// u and v are f/f′ at the two points, times a common factor.
	u, v := new(big.Int).Mul(firstValue.mantissa, thirdSlope.mantissa), new(big.Int).Mul(thirdValue.mantissa, firstSlope.mantissa)
	lead := firstValue.unit + thirdSlope.unit - thirdValue.unit - firstSlope.unit
	u.Lsh(u, uint(max(lead, 0)))
	v.Lsh(v, uint(max(-lead, 0)))

	// The line is zero at the fraction (3u − v)/(4(u − v)) of the cell.
	offset, count := new(big.Int), new(big.Int).Lsh(one, uint(jump))
	if drop := v.Sub(u, v); drop.Sign() != 0 {
		offset.Add(offset.Lsh(u, 1), drop)
		offset.Quo(offset.Lsh(offset, uint(jump-2)), drop)
	}
	if offset.Sign() < 0 {
		offset.SetInt64(0)
	} else if offset.Cmp(count) >= 0 {
		offset.Sub(count, one)
	}
	return cell{offset.Add(offset, new(big.Int).Lsh(c.index, uint(jump))), c.exponent - jump}
}
