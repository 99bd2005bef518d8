package realroot

import (
	"context"
	"math/big"
	"slices"
	"sync"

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

// spare recycles the planes of finished cells.
var spare = sync.Pool{New: func() any { return new(bernstein) }}

// A subdivision isolates the roots in one octave by Descartes' method, on
// truncated Bernstein coefficients. Cells in which the error hides the sign at
// an end are put off to a pass with twice the precision.
type subdivision struct {
	weighted
	window  window
	margin  int // how many digits are kept below the values at the ends
	carries []int64

	isolated  []site
	postponed []cell
}

// subdivide returns a site for each root of f in octave k, but may leave out
// those beyond the window. At both ends f has at least the given magnitude.
// It gives up if it comes upon a dyadic root.
func subdivide(ctx context.Context, f poly.Poly, w weighted, within window, k, magnitude int) (sites []site, ok bool) {
	s := subdivision{weighted: w, window: within, carries: make([]int64, len(f))}
	values := evaluator{f: f}
	targets := []cell{octave(k)}
	for s.margin = 2 + len(f)/(4*digitBits); len(targets) > 0; s.margin *= 2 {
		s.visit(ctx, s.seed(ctx, k, magnitude-(s.margin+1)*digitBits), octave(k), targets)
		targets, s.postponed = s.postponed, nil
		for _, c := range targets {
			if values.roughValue(ctx, c).sign() == 0 || values.roughValue(ctx, c.next()).sign() == 0 {
				return nil, false
			}
		}
	}
	return s.isolated, true
}

// seed returns the Bernstein coefficients on octave k, in about the given unit.
func (s *subdivision) seed(ctx context.Context, k, unit int) *bernstein {
	size := len(s.coefficients)
	shift := func(i int) int { return (k+1)*i - unit - s.scaleBits + powerScale(size) }
	length := 0
	for i, c := range s.coefficients {
		if c.Sign() != 0 {
			length = max(length, c.BitLen()+shift(i))
		}
	}
	planes := (length+2)/digitBits + 1
	const liveCopies = 16
	work.Reserve(ctx, "isolating real roots", liveCopies*8*float64(size)*float64(planes))

	terms, sums := spare.Get().(*bernstein), spare.Get().(*bernstein)
	terms.reset(size, planes)
	terms.slack = 1
	for i, c := range s.coefficients {
		terms.set(i, c, shift(i))
	}
	// The left edge of de Casteljau's triangle holds the binomial sums over 2^j.
	terms.split(ctx, sums, s.carries)
	sums.scaleByPowers(s.carries)
	sums.trim(planes)
	sums.split(ctx, terms, s.carries)
	spare.Put(terms)
	return sums
}

// visit searches those of the targets that lie in c, or all of c if there are
// none or c is one. It consumes b, the coefficients on c.
func (s *subdivision) visit(ctx context.Context, b *bernstein, c cell, targets []cell) {
	if len(targets) == 1 && targets[0].exponent == c.exponent {
		targets = nil
	}
	b.trim(s.margin)
	if targets == nil && s.settle(b, c) {
		spare.Put(b)
		return
	}
	left := spare.Get().(*bernstein)
	b.split(ctx, left, s.carries)
	leftCell, rightCell := c.halves()
	s.visitHalf(ctx, left, leftCell, targets)
	s.visitHalf(ctx, b, rightCell, targets)
}

func (s *subdivision) visitHalf(ctx context.Context, b *bernstein, c cell, targets []cell) {
	inside := slices.DeleteFunc(slices.Clone(targets), func(target cell) bool { return !c.contains(target) })
	if targets != nil && len(inside) == 0 {
		spare.Put(b)
		return
	}
	s.visit(ctx, b, c, inside)
}

// settle reports whether this pass is done with c.
func (s *subdivision) settle(b *bernstein, c cell) bool {
	if !s.window.meets(c) {
		return true
	}
	if b.sign(0) == 0 || b.sign(b.size-1) == 0 {
		s.postponed = append(s.postponed, c)
		return true
	}
	variations := b.variations()
	if variations == 1 {
		s.isolated = append(s.isolated, b.guess(c))
	}
	return variations <= 1
}
