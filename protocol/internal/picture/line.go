package picture

import (
	"context"
	"math/big"
	"regexp"

	"famcrit/algebra"
	"famcrit/internal/wire"
)

// bound is an end of a cell: a critical value, or an end of the range.
type bound struct {
	// near is so close to the value that it can stand for it beside its neighbours.
	near *big.Rat
	name numeral
	// infinite says that the cell goes on, and near is where its samples stop.
	infinite bool
}

// bounds returns the ends of all cells, so two more than there are critical values.
func (a Atlas) bounds(ctx context.Context) ([]bound, error) {
	var values []algebra.Number
	var exact []string
	addEnd := func(end *big.Rat) {
		if end != nil {
			values, exact = append(values, algebra.Rational(end)), append(exact, end.RatString())
		}
	}
	limits := a.Options.ParameterRange
	addEnd(limits.Min)
	for i, c := range a.Partition.Critical {
		values, exact = append(values, c.Value), append(exact, a.Answer.Critical[i].Exact)
	}
	addEnd(limits.Max)
	near, gaps, err := separate(ctx, values)
	if err != nil {
		return nil, err
	}
	var bounds []bound
	for i, value := range values {
		bounds = append(bounds, bound{near: near[i], name: nameOf(value, exact[i], near[i], gaps[i])})
	}
	if limits.Min == nil {
		bounds = append([]bound{{near: beyondAll(near, -1), infinite: true}}, bounds...)
	}
	if limits.Max == nil {
		bounds = append(bounds, bound{near: beyondAll(near, 1), infinite: true})
	}
	return bounds, nil
}

// separate approximates ascending numbers far better than they differ, and
// gives the gap from each to its nearest neighbour.
func separate(ctx context.Context, values []algebra.Number) (near, gaps []*big.Rat, err error) {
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
func nameOf(value algebra.Number, exact string, near, gap *big.Rat) numeral {
	const longestExact = 22
	if exact != "" && len(exact) <= longestExact && !manyDigits.MatchString(exact) {
		return numeral{formula(exact), true}
	}
	if r, ok := value.Rat(); ok {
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

// station is a member to draw, with what is known of it beforehand.
type station struct {
	at            algebra.Number
	label, sample text
	critical      bool
	shape         *wire.Shape
}

// stations goes along the line of the parameter, with 2·side + 1 members in each cell.
func (a Atlas) stations(bounds []bound, side int) []station {
	var stations []station
	for i, cell := range a.Answer.Intervals {
		low, high := bounds[i], bounds[i+1]
		if i > 0 {
			stations = append(stations, station{
				at: a.Partition.Critical[i-1].Value, label: low.name.equation(a.Parameter),
				critical: true, shape: a.Answer.Critical[i-1].Shape,
			})
		}
		gap := new(big.Rat).Sub(high.near, low.near)
		gap.Quo(gap, big.NewRat(100, 1))
		for _, r := range samples(low.near, high.near, side) {
			s := station{at: algebra.Rational(r), shape: cell.Shape}
			if a.Parameter != "" {
				s.label, s.sample = cellLabel(a.Parameter, low, high), decimalOf(r, gap).equation(a.Parameter)
			}
			stations = append(stations, s)
		}
	}
	return stations
}
