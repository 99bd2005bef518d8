package algebra

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// undecided cuts a valid range at the real roots of the polynomials.
func (c *Curves) undecided(ctx context.Context, polys []poly.Poly, within Interval) *Partition {
	partition := &Partition{Range: within}
	var values []Value
	last := within.Max
	if rate := c.rates[0]; rate == nil {
		values = c.roots(ctx, polys, within)
	} else {
		partition.Range, values, last = anglesWithin(ctx, c.roots(ctx, polys, Interval{}), rate, within)
	}
	bounds := []*Value{partition.Range.Min}
	for i := range values {
		bounds = append(bounds, &values[i])
	}
	bounds = append(bounds, last)
	partition.Critical, partition.Cells = make([]CriticalValue, len(values)), make([]Cell, len(values)+1)
	work.Each(ctx, len(partition.Cells), func(i int) {
		at := simplestBetween(ctx, bounds[i], bounds[i+1])
		sample, _ := at.Number.Rat()
		partition.Cells[i] = Cell{Sample: sample, At: at, Repeats: i == len(values) && last != partition.Range.Max}
		if i < len(values) {
			curves, number := c.member(ctx, values[i])
			value := CriticalValue{Value: values[i].Number, At: values[i], Degenerate: curves.overview(ctx).IsDegenerate(ctx, number)}
			if value.Degenerate {
				value.Events = []Event{Degenerate}
			}
			partition.Critical[i] = value
		}
	})
	return partition
}

// roots leaves out those that belong only to a conjugate of the family.
func (c *Curves) roots(ctx context.Context, polys []poly.Poly, within Interval) []Value {
	values := rootsWithin(ctx, polys, within)
	if c.formula.Constant == nil {
		return values
	}
	family, ok := c.engine(ctx).(figure.Irrational)
	if !ok || len(values) == 0 {
		return values
	}
	locus := family.Locus(ctx)
	return slices.DeleteFunc(values, func(value Value) bool {
		return !slices.ContainsFunc(locus, func(f multi.Poly) bool {
			return constant.Vanishes(ctx, f, c.formula.Constant, value.Number.exact())
		})
	})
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
