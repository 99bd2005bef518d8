package algebra

import (
	"cmp"
	"context"
	"math/big"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// Value is a value of a parameter or of t: an algebraic number, or an angle whose
// tangent is one.
type Value struct {
	// Number is the value itself, if Rate is nil.
	Number Number
	// Rate = k > 0 makes the value the angle θ with k·θ = atan(Number) + Turns·π,
	// or with k·θ = π/2 + Turns·π if it is Vertical.
	Rate     *big.Rat
	Turns    int
	Vertical bool
}

// Interval is a closed range of values. A nil end is infinite, so the zero
// Interval is the whole line.
type Interval struct{ Min, Max *Value }

func (r Range) interval() Interval {
	end := func(r *big.Rat) *Value {
		if r == nil {
			return nil
		}
		return &Value{Number: Rational(r)}
	}
	return Interval{end(r.Min), end(r.Max)}
}

func positiveRate(rate *big.Rat) *big.Rat {
	if rate == nil || rate.Sign() <= 0 {
		refuse(ErrArgument, "the rate of an angle must be positive")
	}
	return new(big.Rat).Set(rate)
}

func (v Value) validate(rate *big.Rat, name string) {
	switch {
	case rate == nil && (v.Rate != nil || v.Vertical):
		refuse(ErrArgument, name+" must be a number, not an angle")
	case rate != nil && (v.Rate == nil || v.Rate.Cmp(rate) != 0):
		refuse(ErrArgument, name+" must be an angle of rate "+rate.RatString())
	}
}

func (i Interval) validate(ctx context.Context, rate *big.Rat, name string) {
	for _, end := range []*Value{i.Min, i.Max} {
		if end != nil {
			end.validate(rate, "an end of "+name)
		}
	}
	if i.Min != nil && i.Max != nil && i.Min.cmp(ctx, *i.Max) >= 0 {
		refuse(ErrArgument, name+" must start below its end")
	}
}

// Cmp returns -1, 0 or 1 as v is less than, equal to or greater than w, which must
// have the same rate.
func (v Value) Cmp(ctx context.Context, w Value) (int, error) {
	return run(ctx, func() int {
		w.validate(v.Rate, "a value to compare")
		return v.cmp(ctx, w)
	})
}

func (v Value) cmp(ctx context.Context, w Value) int {
	switch {
	case v.Turns != w.Turns:
		return cmp.Compare(v.Turns, w.Turns)
	case v.Vertical && w.Vertical:
		return 0
	case v.Vertical:
		return 1
	case w.Vertical:
		return -1
	}
	return realroot.Cmp(ctx, v.Number.exact(), w.Number.exact())
}

// finite returns the number behind an end, or nil if that is infinite.
func (v *Value) finite() *realroot.Number {
	if v == nil || v.Vertical {
		return nil
	}
	return v.Number.exact()
}

func (i Interval) holds(ctx context.Context, v Value) bool {
	return (i.Min == nil || i.Min.cmp(ctx, v) < 0) && (i.Max == nil || v.cmp(ctx, *i.Max) < 0)
}

// rootsWithin returns, ascending, the real roots strictly inside a range of numbers.
func rootsWithin(ctx context.Context, polys []poly.Poly, within Interval) (values []Value) {
	var lo, hi *big.Rat
	if within.Min != nil {
		lo, _ = within.Min.Number.Interval()
	}
	if within.Max != nil {
		_, hi = within.Max.Number.Interval()
	}
	for _, root := range realroot.Roots(ctx, polys, lo, hi) {
		if value := (Value{Number: Number{root.Number}}); within.holds(ctx, value) {
			values = append(values, value)
		}
	}
	return values
}

// anglesWithin returns the range in force, and the angles in it whose tangents are given or
// infinite. The last cell ends at last. That is the end of the range, except where the
// range is a period that includes its end: then one more cell follows.
func anglesWithin(ctx context.Context, tangents []Value, rate *big.Rat, within Interval) (inForce Interval, values []Value, last *Value) {
	period := within.Max == nil
	turned := func(v *Value, turns int) *Value {
		moved := *v
		moved.Turns += turns
		return &moved
	}
	switch {
	case within == Interval{}:
		within = Interval{&Value{Rate: rate, Vertical: true, Turns: -1}, &Value{Rate: rate, Vertical: true}}
	case within.Min == nil:
		within.Min = turned(within.Max, -1)
	case within.Max == nil:
		within.Max = turned(within.Min, 1)
	}
	const mostPeriods = 100
	if within.Max.Turns-within.Min.Turns > mostPeriods {
		work.Refuse(ErrLimit, "the range of the parameter is over the limit of %d periods; the answer repeats, so ask for one", mostPeriods)
	}
	turn := append(tangents, Value{Vertical: true})
	for turns := within.Min.Turns; turns <= within.Max.Turns; turns++ {
		for _, value := range turn {
			value.Rate, value.Turns = rate, turns
			if within.holds(ctx, value) || period && value.cmp(ctx, *within.Max) == 0 {
				values = append(values, value)
			}
		}
	}
	if len(values) > 0 && values[len(values)-1].cmp(ctx, *within.Max) == 0 {
		return within, values, turned(&values[0], 1)
	}
	return within, values, within.Max
}

// simplestBetween returns a value with a simple rational number between two others.
// Angles have no vertical one between them.
func simplestBetween(ctx context.Context, low, high *Value) Value {
	var between Value
	if high != nil {
		between = Value{Rate: high.Rate, Turns: high.Turns}
	}
	between.Number = Rational(realroot.Between(ctx, low.finite(), high.finite()))
	return between
}

// newArc returns the part of the line of t that a range covers.
func newArc(ctx context.Context, over Interval) *figure.Arc {
	end := cmp.Or(over.Min, over.Max)
	if end == nil {
		return &figure.Arc{Closed: true}
	}
	over.validate(ctx, end.Rate, "the range of the curve's variable")
	if end.Rate != nil {
		if over.Min == nil || over.Max == nil {
			return &figure.Arc{Closed: true}
		}
		period := *over.Min
		if period.Turns++; period.cmp(ctx, *over.Max) <= 0 {
			return &figure.Arc{Closed: true}
		}
	}
	return &figure.Arc{From: over.Min.finite(), To: over.Max.finite()}
}
