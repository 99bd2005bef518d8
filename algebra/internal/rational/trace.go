package rational

import (
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
)

// Stop is a real value of the parameter of Trace at which something happens.
type Stop struct {
	T    *big.Float
	Pole bool
	// X and Y are nil at a pole.
	X, Y *big.Float
	// Singular indexes Figure.Singular, or is −1.
	Singular int
}

// Trace returns approximate forms X, Y and W, and ascending stops from one end
// of the member to the other.
func Trace(member *figure.Figure) (coefficients [3][]*big.Float, stops []Stop) {
	if member.Degree == 0 {
		return coefficients, nil
	}
	f := detailOf(member)
	run, pivot := f.run()
	for i, form := range []ball.Poly{f.forms.x, f.forms.y, f.forms.w} {
		if pivot != nil {
			// The new parameter is 1/(pivot − t).
			form = form.Taylor(*pivot, len(form))
			for j := 1; j < len(form); j += 2 {
				form[j] = form[j].Neg()
			}
			form = form.Reversed()
		}
		for _, c := range form {
			coefficients[i] = append(coefficients[i], centreOrZero(c))
		}
	}
	for i, s := range run {
		next := Stop{Pole: s.pole > 0, Singular: slices.Index(f.singular, s.point)}
		switch {
		case pivot != nil && s.atInfinity:
			next.T = new(big.Float)
		case pivot != nil:
			next.T = pivot.Sub(s.t).Inverse().BigFloat()
		case s.atInfinity:
			next.T = new(big.Float).SetInf(i == 0)
		default:
			next.T = s.t.BigFloat()
		}
		if s.point != nil {
			next.X, next.Y = centreOrZero(s.point.x), centreOrZero(s.point.y)
		} else if !next.Pole {
			next.X, next.Y = centreOrZero(s.x), centreOrZero(s.y)
		}
		stops = append(stops, next)
	}
	return coefficients, stops
}

func centreOrZero(value ball.Ball) *big.Float {
	if !value.NonZero() {
		return new(big.Float)
	}
	return value.BigFloat()
}

// run returns the stops that the member passes, in order. If it passes t = ∞ on
// its way, the pivot is a value of t that it misses.
func (f *detail) run() (run []stop, pivot *ball.Ball) {
	gaps := f.stops[:len(f.stops)-1]
	missed := func(s stop) bool { return !s.continues }
	firstMissed := slices.IndexFunc(gaps, missed)
	if firstMissed < 0 {
		return f.stops, nil
	}
	start := firstMissed + slices.IndexFunc(gaps[firstMissed:], func(s stop) bool { return s.continues })
	switch {
	case start < firstMissed:
		return f.stops[:firstMissed+1], nil
	case firstMissed > 0:
		inside := gaps[firstMissed].t.Add(gaps[firstMissed+1].t).Shift(-1).Centre()
		return slices.Concat(gaps[start:], f.stops[:firstMissed+1]), &inside
	}
	run = f.stops[start:]
	return run[:slices.IndexFunc(run, missed)+1], nil
}
