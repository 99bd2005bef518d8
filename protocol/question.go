package protocol

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/parser"
)

const defaultDigits = 20

// question is a request whose common parameters have been read.
type question struct {
	params params
	limits Limits

	parsed *parser.Family
	// family is nil if the question is about an equation.
	family       *algebra.Family
	hasParameter bool
	names        wire.Names
	options      algebra.Options
}

func (q *question) readFamily(ctx context.Context, equations bool) error {
	input, err := q.input()
	if err != nil {
		return err
	}
	if err := q.readDigits(q.limits.Digits); err != nil {
		return err
	}
	if q.parsed, err = parser.Parse(ctx, input, q.limits.forParser()); err != nil {
		return err
	}
	q.names = wire.Names{Parameter: q.parsed.Names.Parameter, Notes: []string{}}
	q.note(q.parsed.Notes...)
	if err := q.readRanges(ctx); err != nil {
		return err
	}
	if q.parsed.Equation != nil {
		if !equations {
			return unsupported(q.familyField(), "only the critical set of an equation can be found; "+
				"shapes, pictures, checks and implicitization need a parametrization u, v")
		}
		return nil
	}
	u, v := q.parsed.U, q.parsed.V
	q.names.Variable = q.parsed.Names.Variable
	q.hasParameter = slices.ContainsFunc(slices.Concat(u.Numerator, u.Denominator, v.Numerator, v.Denominator),
		func(term algebra.Term) bool { return term.Parameter > 0 })
	q.family, err = algebra.NewFamily(ctx, u, v)
	return err
}

func (q *question) input() (input parser.Input, err error) {
	texts := []struct {
		name string
		into *string
	}{
		{"u", &input.U}, {"v", &input.V}, {"equation", &input.Equation}, {"source", &input.Source},
		{"parameter", &input.Parameter}, {"variable", &input.Variable},
	}
	given := map[string]bool{}
	for _, text := range texts {
		if given[text.name], err = q.params.get(text.name, text.into); err != nil {
			return input, err
		}
	}
	parametric := given["u"] || given["v"]
	switch {
	case given["equation"] && parametric:
		return input, invalid("equation", "give u and v, or an equation, but not both")
	case given["equation"], given["source"] && !parametric:
	case !given["u"]:
		return input, invalid("u", "u is missing: give u and v, or an equation")
	case !given["v"]:
		return input, invalid("v", "v is missing: give both u and v")
	}
	for _, text := range texts[:4] {
		if given[text.name] && *text.into == "" {
			return input, refusal("syntax", text.name, text.name+" is empty")
		}
	}
	coordinates, err := q.params.pair("coordinates", `["x", "y"]`)
	if coordinates != nil {
		input.X, input.Y = coordinates[0], coordinates[1]
	}
	return input, err
}

func (q *question) readDigits(limit int) error {
	q.options.Digits = min(defaultDigits, limit)
	switch _, err := q.params.get("digits", &q.options.Digits); {
	case err != nil:
		return err
	case q.options.Digits < 1:
		return invalid("digits", "digits must be at least 1")
	case q.options.Digits > limit:
		return refusal("limit", "digits",
			fmt.Sprintf("%d digits are over the limit of %d; --max-digits raises it", q.options.Digits, limit))
	}
	return nil
}

func (q *question) readRanges(ctx context.Context) error {
	parameters, err := q.readRange(ctx, "parameter_range")
	if err != nil {
		return err
	}
	if parameters != nil {
		q.options.ParameterRange = *parameters
	}
	switch given := q.params["t_range"] != nil; {
	case given && q.parsed.Equation != nil:
		return unsupported("t_range", "an equation has no variable t to restrict; an arc needs a parametrization u, v")
	case given && q.parsed.Substitution != "":
		return unsupported("t_range", "a range of the variable cannot be carried exactly through the substitution %s; "+
			"write the family in %s and give the range of that", q.parsed.Substitution, q.parsed.Names.Variable)
	}
	q.options.Arc, err = q.readRange(ctx, "t_range")
	return err
}

func (q *question) readRange(ctx context.Context, field string) (*algebra.Range, error) {
	ends, err := q.params.pair(field, `["0", "inf"]`)
	if ends == nil {
		return nil, err
	}
	r, notes, err := parser.ParseRange(ctx, field, ends[0], ends[1], q.limits.forParser())
	if err != nil {
		return nil, err
	}
	if r.Min != nil && r.Max != nil && r.Min.Cmp(r.Max) >= 0 {
		return nil, invalid(field, "the first end of a range must be less than the second")
	}
	q.note(notes...)
	return &r, nil
}

// at returns the value of the parameter that picks one member, or nil if there is none.
func (q *question) at(ctx context.Context) (*algebra.Number, error) {
	text, present := q.params["at"]
	if !present {
		return nil, nil
	}
	var rational string
	if json.Unmarshal(text, &rational) == nil {
		value, err := q.rational(ctx, rational)
		if err != nil {
			return nil, err
		}
		return new(algebra.Rational(value)), nil
	}
	var root struct{ Minpoly, Interval []string }
	if json.Unmarshal(text, &root) != nil || len(root.Minpoly) == 0 || len(root.Interval) != 2 {
		return nil, invalid("at", `at must be a rational in a string, or like {"minpoly": ["-2", "0", "1"], "interval": ["1", "2"]}`)
	}
	if len(root.Minpoly) > q.limits.Tokens {
		return nil, refusal("limit", "at",
			fmt.Sprintf("minpoly is over the limit of %d tokens; --max-tokens raises it", q.limits.Tokens))
	}
	coefficients := make([]*big.Int, len(root.Minpoly))
	for i, text := range root.Minpoly {
		value, _, err := parser.ParseRational(ctx, "at", text, q.limits.forParser())
		if err != nil {
			return nil, err
		}
		if !value.IsInt() {
			return nil, invalid("at", "the coefficients of minpoly must be integers")
		}
		coefficients[i] = value.Num()
	}
	lo, err := q.rational(ctx, root.Interval[0])
	if err != nil {
		return nil, err
	}
	hi, err := q.rational(ctx, root.Interval[1])
	if err != nil {
		return nil, err
	}
	number, err := algebra.RootOf(ctx, coefficients, lo, hi)
	if errors.Is(err, algebra.ErrArgument) {
		return nil, invalid("at", "%v", err)
	}
	return &number, err
}

func (q *question) rational(ctx context.Context, text string) (*big.Rat, error) {
	value, notes, err := parser.ParseRational(ctx, "at", text, q.limits.forParser())
	q.note(notes...)
	return value, err
}

// note adds sentences to the answer, each once.
func (q *question) note(notes ...string) {
	for _, note := range notes {
		if !slices.Contains(q.names.Notes, note) {
			q.names.Notes = append(q.names.Notes, note)
		}
	}
}
