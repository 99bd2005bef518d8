package protocol

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/parser"
)

func refusal(kind, field, message string) *wire.Error {
	return &wire.Error{Code: wire.CodeInvalidParams, Message: message, Data: wire.ErrorData{Kind: kind, Field: field}}
}

// invalid refuses a malformed parameter.
func invalid(field, format string, args ...any) error {
	return refusal("argument", field, fmt.Sprintf(format, args...))
}

// unsupported refuses a sound question that has no certain answer.
func unsupported(field, format string, args ...any) error {
	return refusal("unsupported", field, fmt.Sprintf(format, args...))
}

// explain gives the errors of the parser and the algebra their kind and place.
func (q *question) explain(err error) error {
	var fault *wire.Error
	syntax, fromParser := errors.AsType[*parser.Error](err)
	switch {
	case errors.As(err, &fault):
	case fromParser:
		fault = refusal(string(syntax.Kind), syntax.Field, syntax.Message)
		fault.Data.Line, fault.Data.Column, fault.Data.Length = syntax.Line, syntax.Column, syntax.Length
		fault.Data.Cell, fault.Data.Excerpt, fault.Data.Limit = syntax.Cell, syntax.Excerpt, syntax.Limit
	case errors.Is(err, algebra.ErrNotACurve):
		fault = refusal("not_a_curve", q.familyField(), err.Error())
	case errors.Is(err, algebra.ErrDivisionByZero):
		fault = refusal("division_by_zero", q.familyField(), err.Error())
	case errors.Is(err, algebra.ErrLimit):
		fault = refusal("limit", q.familyField(), err.Error())
		if strings.Contains(fault.Message, "memory") {
			fault.Message += "; --max-memory-mib raises it"
		} else if strings.Contains(fault.Message, "number field") {
			fault.Message += "; --max-field-degree raises it"
		}
	case errors.Is(err, algebra.ErrArgument):
		fault = refusal("argument", "", err.Error())
	case errors.Is(err, algebra.ErrUnsupported):
		fault = refusal("unsupported", q.blame(err.Error()), err.Error())
	default:
		return err
	}
	if fault.Data.Kind == "limit" {
		for name := range q.limits.byName() {
			if strings.Contains(fault.Message, "--max-"+strings.ReplaceAll(name, "_", "-")) {
				fault.Data.Limit = max(fault.Data.Limit, name) // The same one each time, should it name two.
			}
		}
	}
	return fault
}

// familyField is the parameter to blame for a fault of the family as a whole.
func (q *question) familyField() string { return q.given("u", "curve", "equation", "source") }

// blame returns the option that a refusal of the algebra speaks of, or else the family.
func (q *question) blame(message string) string {
	switch {
	case strings.Contains(message, "inflections"):
		return "inflections"
	case strings.Contains(message, "the method"):
		return "method"
	case strings.Contains(message, "range"):
		return cmp.Or(q.given("ranges", "t_range", "traced"), q.familyField())
	}
	return q.familyField()
}
