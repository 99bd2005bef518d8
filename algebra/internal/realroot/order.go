package realroot

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/work"
)

// Cmp returns −1, 0 or 1 as a is less than, equal to or greater than b.
func Cmp(ctx context.Context, a, b *Number) int {
	if a.rational != nil && b.rational != nil {
		return a.rational.Cmp(b.rational)
	}
	// Dyadic cells are nested or do not overlap.
	if (a == b || a.minpoly.Equal(b.minpoly)) && (a.isolating.contains(b.isolating) || b.isolating.contains(a.isolating)) {
		return 0
	}
	for exponent, gain := coarserExponent(a, b), 1; ; exponent, gain = exponent-gain, 2*gain {
		if order := a.cell(ctx, exponent).index.Cmp(b.cell(ctx, exponent).index); order != 0 {
			return order
		}
	}
}

// coarserExponent returns the exponent of the wider isolating cell. One number must be irrational.
func coarserExponent(a, b *Number) int {
	switch {
	case a.rational != nil:
		return b.isolating.exponent
	case b.rational != nil:
		return a.isolating.exponent
	}
	return max(a.isolating.exponent, b.isolating.exponent)
}

// narrow makes the isolating cell of an unpublished number no wider than 2^exponent.
func (n *Number) narrow(ctx context.Context, exponent int) {
	if n.rational == nil && exponent < n.isolating.exponent {
		n.isolating = n.cell(ctx, exponent)
	}
}

// separate narrows unpublished numbers a < b just until their intervals have no point in common.
func separate(ctx context.Context, a, b *Number) {
	if a.rational != nil && b.rational != nil {
		return
	}
	apart := func(exponent int) bool {
		narrowed := func(n *Number) cell { return n.cell(ctx, min(exponent, n.isolating.exponent)) }
		switch {
		case a.rational != nil:
			return a.rational.Cmp(narrowed(b).start()) < 0
		case b.rational != nil:
			return narrowed(a).next().start().Cmp(b.rational) < 0
		}
		end, start := narrowed(a).next(), narrowed(b)
		finer := min(end.exponent, start.exponent)
		return new(big.Int).Lsh(end.index, uint(end.exponent-finer)).Cmp(new(big.Int).Lsh(start.index, uint(start.exponent-finer))) < 0
	}
	enough := coarserExponent(a, b)
	tooWide := enough + 1
	for gain := 1; !apart(enough); gain *= 2 {
		tooWide, enough = enough, enough-gain
	}
	for tooWide-enough > 1 {
		if middle := (tooWide + enough) >> 1; apart(middle) {
			enough = middle
		} else {
			tooWide = middle
		}
	}
	a.narrow(ctx, enough)
	b.narrow(ctx, enough)
}

// Between returns the simplest rational strictly between a < b: that of least
// denominator, and then of least size. A nil end is infinite.
func Between(ctx context.Context, a, b *Number) *big.Rat {
	if a != nil && b != nil && Cmp(ctx, a, b) >= 0 {
		panic("realroot: Between needs a < b")
	}
	// The simplest rational of a wider interval is the answer if it fits.
	for bits := uint(0); ; bits = 2*bits + 8 {
		var outer window
		if a != nil {
			outer.lo, _ = a.Enclose(ctx, bits)
		}
		if b != nil {
			_, outer.hi = b.Enclose(ctx, bits)
		}
		r := outer.simplest(ctx)
		if n := Rational(r); (a == nil || Cmp(ctx, a, n) < 0) && (b == nil || Cmp(ctx, n, b) < 0) {
			return r
		}
	}
}

// simplest returns the simplest rational in the window: the common start of the
// continued fractions of its ends, closed by the least term that fits.
func (w window) simplest(ctx context.Context) *big.Rat {
	if zero := new(big.Rat); w.contains(zero) {
		return zero
	}
	if w.hi != nil && w.hi.Sign() <= 0 {
		r := w.mirror().simplest(ctx)
		return r.Neg(r)
	}
	loNum, loDen := new(big.Int).Set(w.lo.Num()), new(big.Int).Set(w.lo.Denom())
	hiNum, hiDen := big.NewInt(1), new(big.Int)
	if w.hi != nil {
		hiNum.Set(w.hi.Num())
		hiDen.Set(w.hi.Denom())
	}
	num, den, previousNum, previousDen := big.NewInt(1), new(big.Int), new(big.Int), big.NewInt(1)
	term, rest, product := new(big.Int), new(big.Int), new(big.Int)
	for {
		work.Check(ctx)
		term.QuoRem(loNum, loDen, rest)
		hiNum.Sub(hiNum, product.Mul(term, hiDen))
		last := hiNum.Cmp(hiDen) > 0
		if last {
			term.Add(term, one)
		}
		num, previousNum = previousNum.Add(previousNum, product.Mul(term, num)), num
		den, previousDen = previousDen.Add(previousDen, product.Mul(term, den)), den
		if last {
			return new(big.Rat).SetFrac(num, den)
		}
		loNum, loDen, hiNum, hiDen, rest = hiDen, hiNum, loDen, rest, loNum
	}
}
