package protocol

import (
	"context"
	"slices"

	"famcrit/algebra"
	"famcrit/internal/wire"
)

func shapeMap(ctx context.Context, q *question) (any, error) {
	_, result, err := q.chart(ctx)
	return result, err
}

func missingParameters() error {
	return invalid("parameters", `a map needs two parameters: name them, as in ["a", "b"]`)
}

// readRanges leaves a side of the rectangle open where there is no range.
func (q *question) readRanges(ctx context.Context) (within [2]algebra.Interval, err error) {
	var ranges [][]string
	malformed := func(ends []string) bool { return ends != nil && (len(ends) != 2 || slices.Contains(ends, "")) }
	if present, err := q.params.get("ranges", &ranges); present && (err != nil || len(ranges) != 2 || slices.ContainsFunc(ranges, malformed)) {
		return within, invalid("ranges", `ranges must be two ranges of two strings each, such as [["-3", "3"], ["0", "inf"]]`)
	}
	for i, ends := range ranges {
		if ends != nil && err == nil {
			within[i], err = q.interval(ctx, "ranges", ends, i)
		}
	}
	return within, err
}

// chart finds the map of the family, and gives it in both forms.
func (q *question) chart(ctx context.Context) (*algebra.Map, *wire.Map, error) {
	if !q.isMap() {
		return nil, nil, missingParameters()
	}
	within, err := q.readRanges(ctx)
	if err != nil {
		return nil, nil, err
	}
	found, err := q.curves.Map(ctx, algebra.MapOptions{Within: within, Digits: q.options.Digits})
	if err != nil {
		return nil, nil, err
	}
	result := &wire.Map{Boundaries: each(found.Boundaries, q.boundary), Regions: make([]wire.Region, len(found.Regions))}
	rates := q.reading.Formula.Rates
	if rates[0] != nil || rates[1] != nil {
		result.Angles = each(rates[:], angle)
	}
	for i := range within {
		if result.Ranges[i], result.RangeValues[i], err = q.rangeInForce(ctx, within[i]); err != nil {
			return nil, nil, err
		}
	}
	labels := typeLabels{}
	for i, region := range found.Regions {
		if result.Regions[i], err = q.region(ctx, region, labels); err != nil {
			return nil, nil, err
		}
	}
	q.note(found.Notes...)
	result.Names = q.finalNames()
	return found, result, nil
}

func (q *question) region(ctx context.Context, r algebra.Region, labels typeLabels) (region wire.Region, err error) {
	region.Shape = q.shape(r.Shape, labels)
	for i, at := range r.Sample {
		if region.Sample[i], region.SampleValues[i], err = q.sample(ctx, at); err != nil {
			break
		}
	}
	return region, err
}

func (q *question) boundary(b algebra.Boundary) wire.Boundary {
	return wire.Boundary{
		Equation:     q.reading.Format(b.Equation),
		EquationForm: each(b.Equation, func(m algebra.Monomial) wire.Term { return wire.Term{m.Coefficient.String(), m.A, m.B} }),
		Events:       events(b.Events),
		Between:      append([][2]int{}, b.Between...),
	}
}
