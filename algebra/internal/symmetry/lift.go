package symmetry

import (
	"context"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/work"
)

// Sectors takes values of s to the Order values of t over them, at one precision.
type Sectors struct {
	order     int
	precision ball.Precision
	// turns holds e^(iπj/order), for j below twice the order.
	turns []ball.Ball
}

// Sectors prepares the roots of unity.
func (r *Rotation) Sectors(precision ball.Precision) Sectors {
	turns := []ball.Ball{precision.Float(1), precision.Unity(2 * r.Order)}
	for j := 2; j < 2*r.Order; j++ {
		turns = append(turns, turns[j/2].Mul(turns[j-j/2]))
	}
	return Sectors{r.Order, precision, turns}
}

// Over encloses the t over an s that is none of 0, ∞ and ±i. They are real if s is.
func (c Sectors) Over(s ball.Ball) []ball.Ball {
	w := W(s, c.precision).Root(c.order, c.precision)
	over := make([]ball.Ball, c.order)
	for j := range over {
		over[j] = c.tangent(w.Mul(c.turns[2*j]))
	}
	return over
}

// OverZero encloses the t over s = 0, which are real, but for t = 0 and t = ∞.
func (c Sectors) OverZero() []ball.Ball { return c.everyOther(2) }

// OverInfinity is OverZero for s = ∞. The value t = ∞ lies over it if the order is odd.
func (c Sectors) OverInfinity() []ball.Ball { return c.everyOther(1) }

func (c Sectors) everyOther(first int) (over []ball.Ball) {
	for j := first; j < len(c.turns); j += 2 {
		if j != c.order {
			over = append(over, c.tangent(c.turns[j]).Real())
		}
	}
	return over
}

// tangent is t = i(1 − w)/(1 + w).
func (c Sectors) tangent(w ball.Ball) ball.Ball {
	one := c.precision.Float(1)
	return one.Add(w).Inverse().Shift(1).Sub(one).Mul(c.precision.I())
}

// W encloses w = (1 + it)/(1 − it).
func W(t ball.Ball, precision ball.Precision) ball.Ball {
	one := precision.Float(1)
	return one.Sub(t.Mul(precision.I())).Inverse().Shift(1).Sub(one)
}

// InT is the sum of the gₐ·(1 + it)^a·(1 − it)^(n−a), for a g of degree n that makes it real.
func InT(ctx context.Context, g ball.Poly, precision ball.Precision) ball.Poly {
	var sum ball.Poly
	up, down := ball.Poly{precision.Float(1), precision.I()}, ball.Poly{precision.Float(1), precision.I().Neg()}
	for power := (ball.Poly{precision.Float(1)}); len(sum) < len(g); power = power.MulLow(down, len(power)+1) {
		work.Check(ctx)
		sum = sum.MulLow(up, len(power)).AddMul(g[len(g)-len(power)], power)
	}
	return sum.Real()
}
