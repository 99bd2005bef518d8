package parser

import (
	"context"
	"encoding/json"

	"famcrit/algebra"
	"famcrit/internal/script"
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

	limits   Limits
	alphabet alphabet
	// unusual is why a Family cannot hold the formula.
	unusual *abort
}

// Read reads a family of any kind. A refusal of the text is an *Error.
func Read(ctx context.Context, request Request, limits Limits) (*Reading, error) {
	return read(ctx, limits, func(r *reader) *Reading { return r.reading(r.question(request)) })
}

func (r *reader) reading(q question) *Reading {
	reading := &Reading{Typed: r.typed(q), Options: q.options, limits: r.limits}
	r.putValues(&q)
	c := curve{u: q.u, v: q.v, equation: q.equation}
	if q.curve != nil {
		c = r.unfold(q.curve, q)
	}
	if c.equation != nil {
		r.implicit(c.equation, q, reading)
	} else {
		r.parametric(c, q, reading)
	}
	reading.Formula.Inflections = q.inflections
	reading.Notes = append(r.decimalNotes(), r.notes...)
	return reading
}

// reader holds the state of one reading. Its methods refuse by a panic that read recovers.
type reader struct {
	ctx    context.Context
	limits Limits
	// What has been spent of the limits.
	tokens, nodes, nesting int
	work                   float64

	source  *document
	dialect script.Dialect
	sourceFile
	// fields has the tokens of each field that holds an expression.
	fields map[string][]script.Token
	// named are the symbols that the user has named as parameter, variable or coordinate, or given a value.
	named map[string]bool
	// valued are those that have been given a value.
	valued map[string]bool
	// symbolic has those values that hold symbols.
	symbolic map[string]*node
	resolved map[*script.Binding]*node
	// doubtful are the places that could be read otherwise if some name is a symbol.
	doubtful []doubt
	decimals []decimal
	notes    []string
}

type abort struct{ err error }

func read[T any](ctx context.Context, limits Limits, do func(*reader) T) (result T, err error) {
	limits = limits.withDefaults()
	r := &reader{
		ctx: algebra.WithFieldDegree(ctx, limits.FieldDegree), limits: limits, named: map[string]bool{}, valued: map[string]bool{}, symbolic: map[string]*node{},
		fields: map[string][]script.Token{}, resolved: map[*script.Binding]*node{},
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case abort:
			err = r.placeInCell(cause.err)
		default:
			panic(cause)
		}
	}()
	must(ctx.Err())
	return do(r), nil
}

func must(err error) {
	if err != nil {
		panic(abort{err})
	}
}
