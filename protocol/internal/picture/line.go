package picture

import (
	"cmp"
	"context"
	"math/big"
	"regexp"
	"slices"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/parser"
)

// bound is an end of a cell: a critical value, or an end of the range.
type bound struct {
	value algebra.Value
	// near is so close to the value that it can stand for it beside its neighbours.
	near *big.Rat
	// exact is empty if the value has no closed form, and name may round it.
	exact string
	name  numeral
	// infinite says that the cell goes on, and near is where its samples stop.
	infinite bool
	// critical is nil for an end of the range that is not critical.
	critical *wire.Value
}

// bounds returns the ends of all cells, but for one that repeats another.
func (a Atlas) bounds(ctx context.Context) ([]bound, error) {
	var values []algebra.Value
	limits := a.Partition.Range
	if limits.Min != nil {
		values = append(values, *limits.Min)
	}
	first := len(values)
	for _, c := range a.Partition.Critical {
		values = append(values, c.At)
	}
	if cells := a.Partition.Cells; limits.Max != nil && !cells[len(cells)-1].Repeats {
		values = append(values, *limits.Max)
	}
	bounds, err := newBounds(ctx, values)
	if err != nil {
		return nil, err
	}
	var near []*big.Rat
	for _, b := range bounds {
		near = append(near, b.near)
	}
	for i := range a.Answer.Critical {
		bounds[first+i].critical = &a.Answer.Critical[i]
	}
	if limits.Min == nil {
		bounds = append([]bound{{near: beyondAll(near, -1), infinite: true}}, bounds...)
	}
	if limits.Max == nil {
		bounds = append(bounds, bound{near: beyondAll(near, 1), infinite: true})
	}
	return bounds, nil
}

// newBounds names ascending values.
func newBounds(ctx context.Context, values []algebra.Value) ([]bound, error) {
	near, gaps, err := separate(ctx, values)
	bounds := make([]bound, len(values))
	for i := 0; i < len(values) && err == nil; i++ {
		b := bound{value: values[i], near: near[i]}
		_, b.exact, err = parser.FormatValue(ctx, b.value, 1)
		b.name = nameOf(b.value, b.exact, b.near, gaps[i])
		bounds[i] = b
	}
	return bounds, err
}

// separate approximates ascending numbers far better than they differ, and
// gives the gap from each to its nearest neighbour.
func separate(ctx context.Context, values []algebra.Value) (near, gaps []*big.Rat, err error) {
	for bits, apart := uint(64), false; !apart; bits *= 2 {
		near, gaps, apart = make([]*big.Rat, len(values)), make([]*big.Rat, len(values)), true
		var lastWidth *big.Rat
		for i, value := range values {
			lo, hi, err := value.Enclose(ctx, bits)
			if err != nil {
				return nil, nil, err
			}
			width := new(big.Rat).Sub(hi, lo)
			if near[i] = lo; i > 0 {
				gaps[i] = new(big.Rat).Sub(lo, near[i-1])
				if gaps[i-1] == nil || gaps[i].Cmp(gaps[i-1]) < 0 {
					gaps[i-1] = gaps[i]
				}
				doubt := new(big.Rat).Add(width, lastWidth)
				apart = apart && doubt.Mul(doubt, powerOfTen(9)).Cmp(gaps[i]) < 0
			}
			lastWidth = width
		}
	}
	return near, gaps, nil
}

// beyondAll goes as far past the outermost value as the values suggest.
func beyondAll(values []*big.Rat, side int64) *big.Rat {
	outermost, reach := new(big.Rat), new(big.Rat)
	if n := len(values) - 1; n >= 0 {
		outermost = values[n*int(1+side)/2]
		// Twice the mean gap, or half the whole spread.
		reach.Sub(values[n], values[0]).Mul(reach, big.NewRat(2, int64(max(1, min(n, 4)))))
	}
	if size := new(big.Rat).Abs(outermost); size.Cmp(reach) > 0 {
		reach = size
	}
	if reach.Sign() == 0 {
		reach.SetInt64(2)
	}
	return reach.Add(outermost, reach.Mul(reach, big.NewRat(side, 1)))
}

var manyDigits = regexp.MustCompile(`\d{6}`)

// nameOf prefers the exact form of a value, if that is short.
func nameOf(value algebra.Value, exact string, near, gap *big.Rat) numeral {
	const longestExact = 22
	if exact != "" && len(exact) <= longestExact && !manyDigits.MatchString(exact) {
		return numeral{formula(exact), true}
	}
	if r, ok := value.Number.Rat(); ok && value.Rate == nil {
		return decimalOf(r, gap)
	}
	return roundedDecimal(near, gap)
}

func cellLabel(parameter string, low, high bound) text {
	name := symbol(parameter)
	switch {
	case low.infinite && high.infinite:
		return join(formula("all "), name)
	case low.infinite:
		return join(name, formula(" < "), high.name.text)
	case high.infinite:
		return join(name, formula(" > "), low.name.text)
	}
	return join(low.name.text, formula(" < "), name, formula(" < "), high.name.text)
}

// samples spreads 2·side + 1 short decimals over a cell. The middle one does not depend on side.
// It keeps away from the ends, where the features that are about to vanish are tiny.
func samples(low, high *big.Rat, side int) []*big.Rat {
	middle := shortDecimals(low, high, 1)[0]
	return append(append(shortDecimals(low, middle, side), middle), shortDecimals(middle, high, side)...)
}

// shortDecimals returns numbers that cut an interval into about equal parts.
func shortDecimals(low, high *big.Rat, count int) []*big.Rat {
	step := new(big.Rat).Sub(high, low)
	step.Quo(step, big.NewRat(int64(count+1), 1))
	slack := new(big.Rat).Quo(step, big.NewRat(4, 1))
	decimals := make([]*big.Rat, count)
	ideal := new(big.Rat).Set(low)
	for i := range decimals {
		ideal.Add(ideal, step)
		for power := magnitude(step) + 1; decimals[i] == nil; power-- {
			decimal := nearestMultiple(ideal, powerOfTen(power))
			if miss := new(big.Rat).Sub(decimal, ideal); miss.Abs(miss).Cmp(slack) <= 0 {
				decimals[i] = decimal
			}
		}
	}
	return decimals
}

// stations goes along the line of the parameter, with 2·side + 1 members in each cell.
func (a Atlas) stations(ctx context.Context, bounds []bound, side int) ([]station, error) {
	var stations []station
	for i, high := range bounds[1:] {
		inside, err := within(ctx, bounds[i], high, side)
		if err != nil {
			return nil, err
		}
		for _, sample := range inside {
			s := station{source: a.at(ctx, sample.value), shape: a.Answer.Intervals[i].Shape}
			if a.Parameter != "" {
				s.label, s.sample = cellLabel(a.Parameter, bounds[i], high), sample.name.equation(a.Parameter)
			}
			stations = append(stations, s)
		}
		if high.critical != nil {
			stations = append(stations, station{
				source: a.at(ctx, high.value), label: high.name.equation(a.Parameter), critical: true, shape: high.critical.Shape,
			})
		}
	}
	return stations, nil
}

// within returns the named samples of a cell.
func within(ctx context.Context, low, high bound, side int) (inside []bound, err error) {
	if low.value.Rate != nil {
		return anglesWithin(ctx, low.value, high.value, side)
	}
	gap := new(big.Rat).Sub(high.near, low.near)
	gap.Quo(gap, big.NewRat(100, 1))
	for _, r := range samples(low.near, high.near, side) {
		inside = append(inside, bound{value: algebra.Value{Number: algebra.Rational(r)}, name: decimalOf(r, gap)})
	}
	return inside, nil
}

// anglesWithin takes angles with rational tangents, whose members are cheap.
func anglesWithin(ctx context.Context, low, high algebra.Value, side int) ([]bound, error) {
	middle, err := algebra.Spread(ctx, low, high, 1)
	if err != nil {
		return nil, err
	}
	below, errBelow := algebra.Spread(ctx, low, middle[0], side)
	above, errAbove := algebra.Spread(ctx, middle[0], high, side)
	if err := cmp.Or(errBelow, errAbove); err != nil {
		return nil, err
	}
	named, err := newBounds(ctx, slices.Concat([]algebra.Value{low}, below, middle, above, []algebra.Value{high}))
	return named[1 : len(named)-1], err
}
