package algebra

import (
	"context"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/work"
)

// mostTurns keeps Value.Turns far from overflow.
const mostTurns = 1 << 30

// PiTimes returns the angle q·π, at a positive rate.
func PiTimes(ctx context.Context, q, rate *big.Rat) (Value, error) {
	return run(ctx, func() Value {
		angle := Value{Rate: positiveRate(rate)}
		scaled := new(big.Rat).Mul(q, rate)
		// The turns are the least integer that is at least scaled − 1/2.
		below := new(big.Rat).Sub(big.NewRat(1, 2), scaled)
		turns := new(big.Int).Div(below.Num(), below.Denom())
		if turns.CmpAbs(big.NewInt(mostTurns)) > 0 {
			work.Refuse(ErrLimit, "an angle is over the limit of %d periods", mostTurns)
		}
		angle.Turns, angle.Number.root = -int(turns.Int64()), constant.TanPi(ctx, scaled)
		angle.Vertical = angle.Number.root == nil
		return angle
	})
}

// MultipleOfPi returns v/π if v is an angle and that is rational. It reports false
// if the context ends first.
func (v Value) MultipleOfPi(ctx context.Context) (*big.Rat, bool) {
	if v.Rate == nil {
		return nil, false
	}
	multiple, _ := run(ctx, func() *big.Rat {
		scaled, ok := big.NewRat(1, 2), true
		if !v.Vertical {
			scaled, ok = constant.AtanOverPi(ctx, v.Number.exact())
		}
		if !ok {
			return nil
		}
		return scaled.Quo(scaled.Add(scaled, big.NewRat(int64(v.Turns), 1)), positiveRate(v.Rate))
	})
	return multiple, multiple != nil
}

// Enclose returns bounds of relative width at most 2^-bits. They are equal for a rational.
func (v Value) Enclose(ctx context.Context, bits uint) (lo, hi *big.Rat, err error) {
	if v.Rate == nil {
		return v.Number.Enclose(ctx, bits)
	}
	lo, err = run(ctx, func() *big.Rat {
		const guard, maxBits = 8, 1 << 17
		if bits > maxBits {
			work.Refuse(ErrLimit, "a precision of %d bits is over the limit of %d for an angle", bits, maxBits)
		}
		infinite := new(big.Float).SetInf(false)
		tangent := infinite
		if !v.Vertical {
			near, _ := v.Number.exact().Enclose(ctx, bits+guard)
			tangent = new(big.Float).SetPrec(bits + guard).SetRat(near)
		}
		// The arctangent does not magnify relative errors, and is at most half of any turns.
		angle, turns := constant.Atan(ctx, tangent, bits+guard), constant.Atan(ctx, infinite, bits+guard)
		centre, _ := angle.Add(angle, turns.Mul(turns, new(big.Float).SetInt64(2*int64(v.Turns)))).Rat(nil)
		centre.Quo(centre, positiveRate(v.Rate))
		radius := new(big.Rat).Mul(new(big.Rat).Abs(centre), new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(big.NewInt(4), bits)))
		hi = new(big.Rat).Add(centre, radius)
		return centre.Sub(centre, radius)
	})
	return lo, hi, err
}

// Spread returns n ascending angles with simple rational tangents, about evenly spaced
// between two angles of one rate.
func Spread(ctx context.Context, low, high Value, n int) ([]Value, error) {
	return run(ctx, func() []Value {
		Interval{&low, &high}.validate(ctx, positiveRate(low.Rate), "a range of angles")
		values, step := make([]Value, max(n, 0)), (high.phase(ctx)-low.phase(ctx))/float64(n+1)
		for i, last := 0, low; i < n; i, last = i+1, values[i] {
			aim := low.phase(ctx) + step*float64(i+1)
			from, to := atPhase(aim-step/8, low.Rate), atPhase(aim+step/8, low.Rate)
			if !slices.IsSortedFunc([]Value{last, from, to, high}, func(a, b Value) int { return a.cmp(ctx, b) }) || from.cmp(ctx, to) == 0 {
				// Floats cannot tell such close angles apart.
				from, to = last, high
			}
			if vertical := (Value{Rate: low.Rate, Turns: from.Turns, Vertical: true}); !from.Vertical && vertical.cmp(ctx, to) < 0 {
				to = vertical
			} else if from.Vertical && to.Turns > from.Turns+1 {
				to = Value{Rate: low.Rate, Turns: from.Turns + 1, Vertical: true}
			}
			values[i] = simplestBetween(ctx, &from, &to)
		}
		return values
	})
}

// phase is about Rate times the angle.
func (v Value) phase(ctx context.Context) float64 {
	tangent := math.Inf(1)
	if !v.Vertical {
		near, _ := v.Number.exact().Enclose(ctx, 60)
		tangent, _ = near.Float64()
	}
	return math.Atan(tangent) + math.Pi*float64(v.Turns)
}

func atPhase(phase float64, rate *big.Rat) Value {
	return Value{Rate: rate, Turns: int(math.Round(phase / math.Pi)), Number: Rational(new(big.Rat).SetFloat64(math.Tan(phase)))}
}
