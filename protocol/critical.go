package protocol

import (
	"context"

	"famcrit/algebra"
)

func critical(ctx context.Context, q *question) (any, error) {
	options, err := q.criticalOptions()
	if err != nil {
		return nil, err
	}
	decided, shown := options.Shapes || options.Method == algebra.Minimal, options.Shapes
	options.Shapes = shown || decided && q.sideOfDistance() != 0 // The note on an offset rests on them.
	partition, err := q.curves.Critical(ctx, options)
	if err != nil {
		return nil, err
	}
	// A superset of an equation is found without its engine, and so without its limits.
	if decided || !q.isEquation() {
		if err := q.noteFamily(ctx); err != nil {
			return nil, err
		}
	}
	result, err := q.partition(ctx, partition)
	if err != nil || shown {
		return result, err
	}
	for i := range result.Critical {
		result.Critical[i].Shape = nil
	}
	for i := range result.Intervals {
		result.Intervals[i].Shape = nil
	}
	return result, nil
}

func (q *question) criticalOptions() (algebra.Options, error) {
	options, name := q.options, string(algebra.Minimal)
	if q.isEquation() && q.params["curve"] == nil {
		name = string(algebra.Reduced)
	}
	if _, err := q.params.get("method", &name); err != nil {
		return options, err
	}
	switch options.Method = algebra.Method(name); options.Method {
	case algebra.Minimal, algebra.Reduced, algebra.Implicit:
	case algebra.Discriminant, algebra.Projection:
		if q.isEquation() {
			return options, unsupported("method", "the %s method needs a parametrization u, v; an equation takes minimal, reduced or implicit", name)
		}
	default:
		return options, invalid("method", "%.80q is not a method; use minimal, discriminant, projection, reduced or implicit", name)
	}
	options.Shapes = options.Method == algebra.Minimal
	_, err := q.params.get("shapes", &options.Shapes)
	return options, err
}
