package parser

import (
	"context"
	"encoding/json"
	"math/big"

	"famcrit/algebra"
)

// Request is the text of a family of any kind.
type Request struct {
	Input
	// Curve is the family in one piece. It stands instead of U and V, or of Equation.
	Curve string
	// Parameters names the two parameters of a map, instead of Parameter.
	Parameters []string
	// Values gives other symbols their values.
	Values              map[string]string
	Traced, Inflections bool
	// TRange is empty, or the two ends of the range of the variable.
	TRange []string
	// Pick says which curve of a file is meant.
	Pick string
}

// Reading is a family of any kind that has been read.
type Reading struct {
	Formula algebra.Formula
	Names   Names
	// Parameters are the names of the formula's a and, for a map, b.
	Parameters []string
	// HasParameter says that a parameter occurs in the text.
	HasParameter bool
	// Typed is the curve as it was written, not multiplied out.
	Typed string
	// Substitution is empty, or says what Names.Variable stands for, as in "s = tan(t/2)".
	Substitution string
	// Notes are sentences that the user should see.
	Notes []string
	// Options are those of the call of famcrit in a file, as the parameters of a request.
	Options map[string]json.RawMessage

	limits Limits
}

// Read reads a family of any kind. A refusal of the text is an *Error.
func Read(ctx context.Context, request Request, limits Limits) (*Reading, error) {
	return read(ctx, limits, func(r *reader) *Reading {
		q := r.question(request)
		family := r.family(q)
		reading := &Reading{
			Names: family.Names, Parameters: []string{family.Names.Parameter},
			Substitution: family.Substitution, Notes: family.Notes, Options: q.options, limits: limits,
		}
		sum := func(p algebra.Polynomial) (s algebra.Sum) {
			for _, t := range p {
				s = append(s, algebra.Monomial{Coefficient: t.Coefficient, T: t.T, X: t.X, Y: t.Y, A: t.Parameter})
				reading.HasParameter = reading.HasParameter || t.Parameter > 0
			}
			return s
		}
		reading.Formula = algebra.Formula{
			Equation: sum(family.Equation), Traced: q.traced, Inflections: q.inflections,
			U: algebra.Quotient{Numerator: sum(family.U.Numerator), Denominator: sum(family.U.Denominator)},
			V: algebra.Quotient{Numerator: sum(family.V.Numerator), Denominator: sum(family.V.Denominator)},
		}
		if q.equation != nil {
			reading.Typed = q.equation.at.String()
		} else {
			reading.Typed = "x = " + q.u.at.String() + ", y = " + q.v.at.String()
		}
		if len(request.TRange) == 2 {
			if family.Substitution != "" {
				panic(fieldSpan("t_range").refusal(NotRational, "a range cannot be carried through the substitution %s", family.Substitution))
			}
			reading.Formula.Traced, reading.Formula.Over = true, r.interval("t_range", request.TRange[0], request.TRange[1])
		}
		return reading
	})
}

// Value reads a value of the parameter with the given index in Parameters, and says how decimals were read.
func (r *Reading) Value(ctx context.Context, field, text string, parameter int) (algebra.Value, []string, error) {
	number, notes, err := ParseNumber(ctx, field, text, r.limits)
	return algebra.Value{Number: number, Rate: r.Formula.Rates[parameter]}, notes, err
}

// Interval reads a range of a parameter. Its first end may be -inf and its second inf.
func (r *Reading) Interval(ctx context.Context, field, low, high string, parameter int) (ends algebra.Interval, notes []string, err error) {
	notes, err = read(ctx, r.limits, func(r *reader) []string {
		ends = r.interval(field, low, high)
		return r.decimalNotes()
	})
	return ends, notes, err
}

func (r *reader) interval(field, low, high string) algebra.Interval {
	end := func(x *big.Rat) *algebra.Value {
		if x == nil {
			return nil
		}
		return &algebra.Value{Number: algebra.Rational(x)}
	}
	return algebra.Interval{Min: end(r.rangeEnd(field, low, -1)), Max: end(r.rangeEnd(field, high, 1))}
}

// ParseNumber reads a real constant, and says how decimals were read.
func ParseNumber(ctx context.Context, field, text string, limits Limits) (algebra.Number, []string, error) {
	value, notes, err := ParseRational(ctx, field, text, limits)
	if err != nil {
		return algebra.Number{}, nil, err
	}
	return algebra.Rational(value), notes, nil
}

// Format writes a polynomial in the symbols of the formula as text that Maxima, Sage and Read all take.
func (r *Reading) Format(s algebra.Sum) string {
	p := make(algebra.Polynomial, len(s))
	for i, m := range s {
		p[i] = algebra.Term{Coefficient: m.Coefficient, T: m.T, X: m.X, Y: m.Y, Parameter: m.A}
	}
	return r.Names.Polynomial(p)
}
