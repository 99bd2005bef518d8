package realroot

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/work"
)

// A bracket is a cell around one irrational root, with the polynomial's values
// at its ends.
//
// It shrinks by Abbott's quadratic interval refinement: the secant picks one of
// 2^step subcells, and two signs prove or refute the pick. Each success about
// doubles the step and each failure halves it, down to a bisection.
type bracket struct {
	cell
	left, right estimate
	step        int
}

// cheapBits is a precision below which nothing is saved by asking for less.
const cheapBits = 24

func newBracket(ctx context.Context, e *evaluator, s site) bracket {
	if s.guess.index != nil {
		left := e.roughValue(ctx, s.guess)
		if right := e.value(ctx, s.guess.next(), left.unit); left.sign() != right.sign() {
			return bracket{s.guess, left, right, cheapBits}
		}
	}
	return bracket{s.cell, e.roughValue(ctx, s.cell), e.roughValue(ctx, s.next()), 2}
}

// refine shrinks the cell until its exponent is at most the target.
func (b *bracket) refine(ctx context.Context, e *evaluator, target int) {
	for b.exponent > target {
		work.Check(ctx)
		remaining := max(b.exponent-target, cheapBits)
		step := min(b.step, remaining)
		nextStep := b.step + max(step-1, 1)
		if b.trySecant(ctx, e, step, min(nextStep, max(remaining-step, cheapBits))) {
			b.step = nextStep
		} else {
			b.step = step / 2
		}
	}
}

// trySecant tries to gain step bits, and leaves values that are precise enough
// for a gain of nextStep. It cannot fail for a step of 1.
func (b *bracket) trySecant(ctx context.Context, e *evaluator, step, nextStep int) bool {
	const guard = 6
	unit := max(b.left.magnitude(), b.right.magnitude()) - step - guard
	if b.left.unit > unit {
		b.left = e.value(ctx, b.cell, unit)
	}
	if b.right.unit > unit {
		b.right = e.value(ctx, b.next(), unit)
	}
	count := new(big.Int).Lsh(one, uint(step))
	offset := secantCrossing(b.left, b.right, unit, count)
	first := new(big.Int).Lsh(b.index, uint(step))
	at := func(offset *big.Int) (cell, estimate) {
		c := cell{new(big.Int).Add(first, offset), b.exponent - step}
		switch {
		case offset.Sign() == 0:
			return c, b.left
		case offset.Cmp(count) == 0:
			return c, b.right
		}
		return c, e.value(ctx, c, unit-nextStep-guard)
	}

	c, left := at(offset)
	right := left
	if left.sign() == b.left.sign() {
		_, right = at(offset.Add(offset, one))
	} else {
		c, left = at(offset.Sub(offset, one))
	}
	if left.sign() == right.sign() {
		return false
	}
	b.cell, b.left, b.right = c, left, right
	return true
}

// secantCrossing returns the one of the points 1, …, count−1 that is nearest to
// the zero of the line from (0, left) to (count, right).
func secantCrossing(left, right estimate, unit int, count *big.Int) *big.Int {
	height := func(e estimate) *big.Int {
		h := new(big.Int).Abs(e.mantissa)
		return h.Rsh(h, uint(unit-e.unit))
	}
	offset, drop := height(left), height(right)
	drop.Add(drop, offset)
	offset.Lsh(offset, uint(count.BitLen()))
	offset.Quo(offset, drop)
	switch offset.Rsh(offset.Add(offset, one), 1); {
	case offset.Sign() == 0:
		return offset.Add(offset, one)
	case offset.Cmp(count) == 0:
		return offset.Sub(offset, one)
	}
	return offset
}
