package protocol

import (
	"context"
	"fmt"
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

	// reading and curves are nil for a method that takes no family.
	reading *parser.Reading
	curves  *algebra.Curves
	names   wire.Names
	// options has the digits, and the range of the parameter in Within.
	options algebra.Options

	compact     bool
	polynomials polynomials
}

func (q *question) readFamily(ctx context.Context, m method) error {
	request, err := q.request()
	if err != nil {
		return err
	}
	if m.onlyTwo && q.given("parameters", "source") == "" {
		return missingParameters()
	}
	if q.reading, err = parser.Read(ctx, request, q.limits.forParser()); err != nil {
		return err
	}
	q.adoptOptions(m)
	q.names = wire.Names{Parameter: q.reading.Parameters[0], Notes: []string{}}
	if !q.isEquation() {
		q.names.Variable = q.reading.Names.Variable
	}
	q.note(q.reading.Notes...)
	if q.isMap() {
		if !m.twoParameters {
			return unsupported(q.given("parameters", "source"), "the family has the two parameters %s and %s; "+
				"give one of them a value with values (--set), or ask for the map", q.reading.Parameters[0], q.reading.Parameters[1])
		}
		q.names.Parameters = q.reading.Parameters
	} else if q.params["ranges"] != nil {
		return missingParameters()
	} else {
		q.names.Angle = angle(q.rate())
	}
	if err := q.readDigits(q.limits.Digits); err != nil {
		return err
	}
	if err := q.readParameterRange(ctx); err != nil {
		return err
	}
	if err := ascends(ctx, "t_range", q.reading.Formula.Over); err != nil {
		return err
	}
	q.curves, err = algebra.Prepare(ctx, q.reading.Formula)
	return err
}

func (q *question) isEquation() bool { return q.reading.Formula.Equation != nil }

// isMap reports whether the family has two parameters.
func (q *question) isMap() bool { return len(q.reading.Parameters) > 1 }

func (q *question) isTraced() bool {
	return q.reading.Formula.Traced || q.reading.Formula.Over != algebra.Interval{}
}

// given returns the first of the fields that the request has, or "".
func (q *question) given(fields ...string) string {
	for _, field := range fields {
		if q.params[field] != nil {
			return field
		}
	}
	return ""
}

// request gathers all that the parser reads.
func (q *question) request() (r parser.Request, err error) {
	for _, field := range []struct {
		name string
		into any
	}{
		{"u", &r.U}, {"v", &r.V}, {"equation", &r.Equation}, {"curve", &r.Curve}, {"source", &r.Source},
		{"parameter", &r.Parameter}, {"variable", &r.Variable}, {"pick", &r.Pick},
		{"values", &r.Values}, {"traced", &r.Traced}, {"inflections", &r.Inflections},
	} {
		if _, err := q.params.get(field.name, field.into); err != nil {
			return r, err
		}
	}
	if err := q.checkFamilyFields(); err != nil {
		return r, err
	}
	if r.Parameters, err = q.params.pair("parameters", `["a", "b"]`); err != nil {
		return r, err
	}
	if r.TRange, err = q.params.pair("t_range", rangeExample); err != nil {
		return r, err
	}
	coordinates, err := q.params.pair("coordinates", `["x", "y"]`)
	if coordinates != nil {
		r.X, r.Y = coordinates[0], coordinates[1]
	}
	return r, err
}

func (q *question) checkFamilyFields() error {
	has := func(fields ...string) bool { return q.given(fields...) != "" }
	switch {
	case has("curve") && has("u", "v", "equation"):
		return invalid("curve", "give a curve in one piece, or u and v, or an equation, but only one of these")
	case has("equation") && has("u", "v"):
		return invalid("equation", "give u and v, or an equation, but not both")
	case has("parameter") && has("parameters"):
		return invalid("parameters", "name one parameter or two, but not both")
	case has("pick") && (!has("source") || has("u", "v", "equation", "curve")):
		return invalid("pick", "a curve can be picked only from a file")
	case has("curve", "equation"), has("source") && !has("u", "v"):
	case !has("u"):
		return invalid("u", "u is missing: give u and v, a curve, or an equation")
	case !has("v"):
		return invalid("v", "v is missing: give both u and v")
	}
	for _, field := range []string{"u", "v", "equation", "curve", "source"} {
		if string(q.params[field]) == `""` {
			return refusal("syntax", field, field+" is empty")
		}
	}
	return nil
}

// adoptOptions fills in what the call in a file asks for, where the request is silent and the method listens.
func (q *question) adoptOptions(m method) {
	for name, value := range q.reading.Options {
		wanted := slices.Contains(commonFields, name) || slices.Contains(m.fields, name)
		switch name {
		case "at":
			wanted = wanted && string(q.params["format"]) != `"html"` // A page shows the whole family.
		case "parameter_range":
			wanted = !q.isMap()
		case "ranges":
			wanted = wanted && q.isMap()
		}
		if _, mentioned := q.params[name]; wanted && !mentioned {
			q.params[name] = value
		}
	}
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

// note adds sentences to the answer, each once.
func (q *question) note(notes ...string) {
	for _, note := range notes {
		if !slices.Contains(q.names.Notes, note) {
			q.names.Notes = append(q.names.Notes, note)
		}
	}
}

// noteFamily adds what the algebra has to say of a family with one parameter.
func (q *question) noteFamily(ctx context.Context) error {
	notes, err := q.curves.Notes(ctx)
	q.note(notes...)
	return err
}
