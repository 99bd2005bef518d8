package protocol

import (
	"context"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra"
	"famcrit/internal/wire"
)

func critical(ctx context.Context, q *question) (any, error) {
	options, err := q.criticalOptions()
	if err != nil {
		return nil, err
	}
	var family interface {
		Critical(context.Context, algebra.Options) (*algebra.Partition, error)
	} = q.family
	if q.family == nil {
		if family, err = algebra.NewImplicitFamily(ctx, q.parsed.Equation); err != nil {
			return nil, err
		}
	}
	partition, err := family.Critical(ctx, options)
	if err != nil {
		return nil, err
	}
	return q.partition(ctx, partition)
}

func (q *question) criticalOptions() (algebra.Options, error) {
	options, equation := q.options, q.family == nil
	name := string(algebra.Minimal)
	if equation {
		name = string(algebra.Reduced)
	}
	if _, err := q.params.get("method", &name); err != nil {
		return options, err
	}
	switch options.Method = algebra.Method(name); options.Method {
	case algebra.Reduced, algebra.Implicit:
	case algebra.Minimal, algebra.Discriminant, algebra.Projection:
		if equation {
			return options, unsupported("method", "the %s method needs a parametrization u, v; an equation takes reduced or implicit", name)
		}
	default:
		return options, invalid("method", "%.80q is not a method; use minimal, discriminant, projection, reduced or implicit", name)
	}
	options.Shapes = options.Method == algebra.Minimal
	if _, err := q.params.get("shapes", &options.Shapes); err != nil {
		return options, err
	}
	if equation && options.Shapes {
		return options, unsupported("shapes", "the shapes of an equation cannot be found; they need a parametrization u, v")
	}
	return options, nil
}

func shape(ctx context.Context, q *question) (any, error) {
	at, err := q.at(ctx)
	switch {
	case err != nil:
		return nil, err
	case at == nil && q.hasParameter:
		return nil, invalid("at", "the curve depends on %s, so its value is needed", q.names.Parameter)
	case at == nil:
		at = new(algebra.Rational(new(big.Rat)))
	}
	member, err := q.family.Shape(ctx, *at, q.options)
	if member == nil || err != nil {
		return nil, err
	}
	return wire.Member{Shape: *q.shape(member, typeLabels{}), Names: q.names}, nil
}

func check(ctx context.Context, q *question) (any, error) {
	report, err := q.family.Check(ctx)
	if err != nil {
		return nil, err
	}
	q.note(report.Notes...)
	q.noteWholeCurve()
	special, err := inside(ctx, report.Special, q.options.ParameterRange)
	if err != nil {
		return nil, err
	}
	result := wire.Check{
		Proper: report.Proper, H2: report.H2, H3: report.H3, Normal: report.Normal,
		Degree: report.Degree, Shear: report.Shear, Names: q.names,
	}
	text := q.parsed.Names.Fraction
	if r := report.Reparametrization; r != nil {
		result.Reparametrization = &wire.Reparametrization{
			U: text(r.U), V: text(r.V), Inner: text(r.Inner),
			UForm: fraction(r.U), VForm: fraction(r.V), InnerForm: fraction(r.Inner),
		}
	}
	if p := report.Unreached; p != nil {
		result.UnreachedPoint = &wire.UnreachedPoint{X: text(p[0]), Y: text(p[1]), XForm: fraction(p[0]), YForm: fraction(p[1])}
	}
	result.Special, err = q.values(ctx, special)
	return result, err
}

// inside keeps the values that lie strictly between the ends of a range.
func inside(ctx context.Context, values []algebra.CriticalValue, r algebra.Range) (_ []algebra.CriticalValue, err error) {
	beyond := func(value algebra.Number, end *big.Rat, inward int) bool {
		if end == nil || err != nil {
			return false
		}
		var side int
		side, err = value.Cmp(ctx, algebra.Rational(end))
		return side*inward <= 0
	}
	kept := slices.DeleteFunc(slices.Clone(values), func(v algebra.CriticalValue) bool {
		return beyond(v.Value, r.Min, 1) || beyond(v.Value, r.Max, -1)
	})
	return kept, err
}

func implicitize(ctx context.Context, q *question) (any, error) {
	equation, err := q.family.Implicitize(ctx)
	if err != nil {
		return nil, err
	}
	q.noteWholeCurve()
	names := q.parsed.Names
	result := wire.Implicit{
		Equation: names.Polynomial(equation), Terms: len(equation),
		Coordinates: [2]string{names.X, names.Y}, Names: q.names,
		EquationForm: each(equation, func(t algebra.Term) wire.Term {
			return wire.Term{t.Coefficient.String(), t.X, t.Y, t.Parameter}
		}),
	}
	for _, term := range equation {
		result.Degree = max(result.Degree, term.X+term.Y)
	}
	return result, nil
}

// approximate gives one number to many digits, so that an adapter needs no root finder.
func approximate(ctx context.Context, q *question) (any, error) {
	// One number costs far less than the coordinates of every singular point.
	const allowance = 100
	if err := q.readDigits(min(q.limits.Digits, math.MaxInt32/allowance) * allowance); err != nil {
		return nil, err
	}
	at, err := q.at(ctx)
	if err != nil {
		return nil, err
	}
	if at == nil {
		return nil, invalid("at", "at is missing: give the number to approximate")
	}
	return q.number(ctx, *at)
}

func (q *question) noteWholeCurve() {
	if q.options.Arc != nil {
		q.note("This answer is about the whole curve, whatever the range of " + q.names.Variable + ".")
	}
}
