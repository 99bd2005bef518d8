package ball

import "math"

// Span bounds the real part over the ball, roughly and cheaply.
func (a Ball) Span() (low, high float64) {
	x, radius := a.roughReal()
	radius = 2*radius + 0x1p-49*math.Abs(x) + underflow
	if !(radius <= math.MaxFloat64) {
		return math.Inf(-1), math.Inf(1)
	}
	return x - radius, x + radius
}
