package algebra

import (
	"cmp"
	"context"
	"math/big"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/realroot"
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
