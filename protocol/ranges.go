package protocol

import (
	"context"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/parser"
)

const rangeExample = `["0", "inf"]`

func (q *question) readParameterRange(ctx context.Context) (err error) {
	ends, err := q.params.pair("parameter_range", rangeExample)
	switch {
	case ends == nil:
		return err
	case q.isMap():
		return invalid("parameter_range", "a family with two parameters takes ranges, one for each")
	}
	q.options.Within, err = q.interval(ctx, "parameter_range", ends, 0)
	return err
}

// interval reads a range of the parameter with the given index.
func (q *question) interval(ctx context.Context, field string, ends []string, parameter int) (algebra.Interval, error) {
	r, notes, err := q.reading.Interval(ctx, field, ends[0], ends[1], parameter)
	if err != nil {
		return r, err
	}
	q.note(notes...)
	return r, ascends(ctx, field, r)
}

func ascends(ctx context.Context, field string, r algebra.Interval) error {
	if r.Min == nil || r.Max == nil {
		return nil
	}
	order, err := r.Min.Cmp(ctx, *r.Max)
	if err == nil && order >= 0 {
		return invalid(field, "the first end of a range must be less than the second")
	}
	return err
}

// rangeInForce gives the ends as text, and also as values unless each is rational or infinite.
func (q *question) rangeInForce(ctx context.Context, r algebra.Interval) (texts [2]string, values []*wire.Number, err error) {
	texts = [2]string{"-inf", "inf"}
	ends := []*algebra.Value{r.Min, r.Max}
	for i, end := range ends {
		if end == nil {
			continue
		}
		if texts[i], err = parser.ValueText(ctx, *end); err != nil {
			return texts, nil, err
		}
		if _, rational := end.Number.Rat(); !rational || end.Rate != nil {
			values = make([]*wire.Number, len(ends))
		}
	}
	for i := range values {
		if ends[i] != nil && err == nil {
			values[i] = new(wire.Number)
			*values[i], err = q.number(ctx, *ends[i])
		}
	}
	return texts, values, err
}

// inside keeps the values that lie strictly between the ends of a range.
func inside(ctx context.Context, values []algebra.CriticalValue, r algebra.Interval) (kept []algebra.CriticalValue, err error) {
	beyond := func(value algebra.Value, end *algebra.Value, inward int) bool {
		if end == nil || err != nil {
			return false
		}
		var side int
		side, err = value.Cmp(ctx, *end)
		return side*inward <= 0
	}
	for _, v := range values {
		if !beyond(v.At, r.Min, 1) && !beyond(v.At, r.Max, -1) {
			kept = append(kept, v)
		}
	}
	return kept, err
}
