package sweep

import (
	"slices"

	"famcrit/algebra/internal/ball"
)

// Bound is a real value of t, or the infinite end of its line.
type Bound struct {
	T        ball.Ball
	Infinite bool
}

// SortCertainly sorts by real balls, and reports whether their order is certain.
func SortCertainly[T any](items []T, key func(T) ball.Ball) bool {
	slices.SortFunc(items, func(a, b T) int { return key(a).CmpCentres(key(b)) })
	for i := 1; i < len(items); i++ {
		if key(items[i-1]).Cmp(key(items[i])) >= 0 {
			return false
		}
	}
	return true
}

// Between returns an exact t between two bounds.
func Between(precision ball.Precision, low, high Bound) (ball.Ball, bool) {
	switch {
	case low.Infinite:
		return beyond(precision, high.T, -1)
	case high.Infinite:
		return beyond(precision, low.T, 1)
	}
	return part(precision, low.T, high.T, 0.5)
}

// part returns an exact number at a fraction of the way between two others.
func part(precision ball.Precision, from, to ball.Ball, fraction float64) (ball.Ball, bool) {
	inside := from.Add(to.Sub(from).Mul(precision.Float(fraction))).Centre()
	return inside, from.Cmp(inside)*inside.Cmp(to) > 0
}

// beyond returns an exact number on one side of another, at about twice its size.
func beyond(precision ball.Precision, from ball.Ball, side int) (ball.Ball, bool) {
	const farthest = 1 << 28
	step := precision.Float(float64(side)).Shift(min(max(from.Exponent(), 0), farthest))
	outside := from.Add(step).Centre()
	return outside, outside.Cmp(from) == side
}
