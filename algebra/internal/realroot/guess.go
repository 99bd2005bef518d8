package realroot

import (
	"math"
	"math/big"
)

// guessBits is how many bits of a root floating point is asked for.
const guessBits = 32

// A site is a cell with exactly one root.
type site struct {
	cell
	// guess is the subcell that probably holds the root; its index is nil if there is none.
	guess cell
}

func (s site) mirror() site {
	if s.guess.index == nil {
		return site{cell: s.cell.mirror()}
	}
	return site{s.cell.mirror(), s.guess.mirror()}
}

// guess locates the root in floating point, from the coefficients b on its cell
// c. With just one change of sign among them there is little cancellation, so a
// right guess is likely, and saves the slow first steps of refinement. A wrong
// one, as after an overflow, only fails its test there.
func (b *bernstein) guess(c cell) site {
	n, top := b.size-1, b.planes()-1
	terms, binomial := make([]float64, b.size), 1.0
	for i := range terms {
		k, value := b.height(i), 0.0
		for j := max(k-2, 0); j <= k; j++ {
			value = value/(1<<digitBits) + float64(b.digits[j*b.size+i])
		}
		terms[i] = math.Ldexp(value, (k-top-1)*digitBits) * binomial
		binomial *= float64(n-i) / float64(i+1)
	}
	// In r = s/(1−s), the positive and the negative terms have the sums P and N,
	// and log(P/N) is nearly linear in log r, which suits Newton's method.
	ratio := 1.0
	for range 10 {
		var sum, moment [2]float64
		power, factor, i, direction := 1.0, ratio, 0, 1
		if ratio > 1 {
			factor, i, direction = 1/ratio, n, -1
		}
		for range terms {
			side := math.Float64bits(terms[i]) >> 63
			sum[side] += terms[i] * power
			moment[side] += terms[i] * power * float64(i)
			power, i = power*factor, i+direction
		}
		step := math.Log(-sum[0]/sum[1]) / (moment[0]/sum[0] - moment[1]/sum[1])
		if ratio *= math.Exp(-step); math.Abs(step) < 1.0/(1<<(guessBits-8)) {
			break
		}
	}
	position := ratio / (1 + ratio)
	if inside := 0 <= position && position < 1; !inside {
		return site{cell: c}
	}
	index := new(big.Int).Lsh(c.index, guessBits)
	index.Add(index, big.NewInt(int64(position*(1<<guessBits))))
	return site{c, cell{index, c.exponent - guessBits}}
}
