package realroot

import (
	"context"
	"math"
	"math/bits"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// octave returns the cell [2^k, 2^(k+1)].
func octave(k int) cell { return cell{one, k} }

// suspectOctaves returns, ascending, the k for which octave k may hold a root of
// f. There are few, however far apart the roots lie. f(0) must not be zero.
func suspectOctaves(ctx context.Context, f poly.Poly) (suspects []int) {
	lengths := make([]int, len(f))
	for i, a := range f {
		lengths[i] = a.BitLen()
	}
	// A term that outweighs its opponents at two points does so between them,
	// since their ratio to it is a convex function of log x.
	var search func(from, to, atFrom, atTo int)
	search = func(from, to, atFrom, atTo int) {
		switch {
		case atFrom == atTo && atFrom >= 0:
		case to == from+1:
			suspects = append(suspects, from)
		default:
			work.Check(ctx)
			middle := (from + to) >> 1
			atMiddle := dominantTerm(f, lengths, middle)
			search(from, middle, atFrom, atMiddle)
			search(middle, to, atMiddle, atTo)
		}
	}
	// By Cauchy's bound, the first or the last term rules from here on.
	bound := f.Bits() + 2
	search(-bound, bound, 0, f.Degree())
	return suspects
}

// dominantTerm returns the index of a term of f that at x = 2^k is proved to be
// larger than all terms of the other sign together, or −1.
func dominantTerm(f poly.Poly, lengths []int, k int) int {
	leader, top := 0, math.MinInt
	for i, length := range lengths {
		if length > 0 && length+k*i > top {
			leader, top = i, length+k*i
		}
	}
	// In units of 2^(top−scale), the leader is at least 2^(scale−1).
	scale := 62 - bits.Len(uint(len(f)))
	opponents := uint64(0)
	for i, length := range lengths {
		if f[i].Sign() == -f[leader].Sign() {
			opponents += 1 << max(length+k*i-top+scale, 0)
		}
	}
	if opponents > 1<<(scale-1) {
		return -1
	}
	return leader
}

// coefficientVariations bounds the number of positive roots, by Descartes' rule.
func coefficientVariations(f poly.Poly) (count int) {
	previous := 0
	for _, a := range f {
		if sign := a.Sign(); sign != 0 {
			if sign == -previous {
				count++
			}
			previous = sign
		}
	}
	return count
}
