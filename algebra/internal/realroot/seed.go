package realroot

import (
	"context"
	"math/big"
	"math/bits"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// A weighted polynomial has the coefficients aᵢ·M/C(n, i), where M is the least
// common multiple of the binomials. Their sums Σ C(j, i)·aᵢhⁱ/C(n, i) are the
// Bernstein coefficients on [0, h].
type weighted struct {
	coefficients []*big.Int
	scaleBits    int // the length of M
}

func weigh(ctx context.Context, f poly.Poly) weighted {
	n := f.Degree()
	work.Reserve(ctx, "isolating real roots", float64(n)*float64(f.Bits()+2*n)/8)
	// M = lcm(1, …, n+1)/(n+1).
	weight, small, common := big.NewInt(1), new(big.Int), new(big.Int)
	for i := 2; i <= n+1; i++ {
		small.SetInt64(int64(i))
		weight.Mul(weight, small.Quo(small, common.GCD(nil, nil, common.Mod(weight, small), small)))
	}
	weight.Quo(weight, small.SetInt64(int64(n+1)))
	w := weighted{make([]*big.Int, n+1), weight.BitLen()}
	for i, a := range f {
		work.Check(ctx)
		w.coefficients[i] = new(big.Int).Mul(a, weight)
		if i < n {
			weight.Mul(weight, small.SetInt64(int64(i+1)))
			weight.Quo(weight, small.SetInt64(int64(n-i)))
		}
	}
	return w
}

// seedOctave returns the Bernstein coefficients on octave k, in about the given unit.
func (s *subdivision) seedOctave(ctx context.Context, k, unit int) *bernstein {
	scale := powerScale(len(s.f)) - s.weighted.scaleBits - unit
	b := s.binomialSums(ctx, s.weighted.coefficients, func(i int) int { return (k+1)*i + scale })
	lower := spare.Get().(*bernstein)
	b.split(ctx, lower, s.carries)
	spare.Put(lower)
	return b
}

// seedCell returns the Bernstein coefficients on any positive cell [x, x+h], in
// the given unit, from the Taylor series at x. A narrow cell needs few terms,
// since term i is at most (nh/x)ⁱ·Σ|aⱼ|xʲ.
func (s *subdivision) seedCell(ctx context.Context, c cell, unit int) *bernstein {
	n := s.f.Degree()
	decay := c.index.BitLen() - 1 - bits.Len(uint(n))
	negligible := max(largestTerm(s.f, c)+bits.Len(uint(n+1))+1-unit, 1)
	const guard = 2
	var terms []*big.Int
	derivative, falling := evaluator{f: s.f}, big.NewInt(1)
	for i := 0; i <= n && i*decay < negligible; i++ {
		work.Check(ctx)
		// Term i over C(n, i) is f⁽ⁱ⁾(x)·hⁱ over the falling factorial n!/(n−i)!.
		spared := falling.BitLen() - 1
		term := derivative.horner(ctx, c, unit-powerScale(n+1)-guard-i*c.exponent+spared)
		terms = append(terms, term.Quo(term.Lsh(term, uint(spared)), falling))
		derivative.f = derivative.f.Derivative()
		falling.Mul(falling, big.NewInt(int64(n-i)))
	}
	b := s.binomialSums(ctx, terms, func(int) int { return -guard })
	b.slack++ // for the terms left out
	return b
}

// binomialSums returns Σ C(j, i)·terms[i]·2^shift(i) over 2^powerScale, for each
// j up to the degree. A shifted term may be off by 1 already.
func (s *subdivision) binomialSums(ctx context.Context, terms []*big.Int, shift func(i int) int) *bernstein {
	length := 0
	for i, term := range terms {
		if term.Sign() != 0 {
			length = max(length, term.BitLen()+shift(i))
		}
	}
	size, planes := len(s.f), (length+2)/digitBits+1
	const liveCopies = 16
	work.Reserve(ctx, "isolating real roots", liveCopies*8*float64(size)*float64(planes))

	row, sums := spare.Get().(*bernstein), spare.Get().(*bernstein)
	row.reset(size, planes)
	clear(row.digits)
	row.slack = 2
	for i, term := range terms {
		row.set(i, term, shift(i))
	}
	// The left edge of de Casteljau's triangle holds the binomial sums over 2^j.
	row.split(ctx, sums, s.carries)
	spare.Put(row)
	sums.scaleByPowers(s.carries)
	sums.trim(planes)
	return sums
}
