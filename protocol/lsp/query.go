package lsp

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"famcrit/algebra"
	"famcrit/internal/script"
	"famcrit/internal/wire"
	"famcrit/parser"
	"famcrit/protocol"
)

// query is a call that has been understood.
type query struct {
	// text is the whole document, and source is that after a header.
	text, source string
	call         script.Call
	// pick says which call of the source this is.
	pick  string
	isMap bool
	// key is equal for two queries that have the same answer.
	key   string
	fault *diagnostic
}

// mostCalls bounds the work on a document, since each call is read with all the rest.
const mostCalls = 200

// headers settle the dialect of a source, however little there is of the file. Each is one line.
var headers = map[script.Dialect]string{script.Maxima: "famcrit_: 0$\n", script.Sage: "import famcrit_\n"}

func findQueries(ctx context.Context, text string, dialect script.Dialect, limits protocol.Limits) []*query {
	file, _ := script.Read(text, dialect, script.Bounds{Tokens: limits.Tokens, Nesting: limits.Nesting})
	source := headers[dialect] + text
	bounds := parser.Limits{
		Tokens: limits.Tokens, Nesting: limits.Nesting, Degree: limits.Degree,
		CoefficientBits: limits.CoefficientBits, FieldDegree: limits.FieldDegree,
	}
	var queries []*query
	for _, call := range file.Calls[:min(len(file.Calls), mostCalls)] {
		if file.Unclosed != nil && file.Unclosed.Start < call.End {
			break // Half-typed code may have swallowed an assignment.
		}
		line, column := script.Locate(text, call.Function.Start)
		q := &query{text: text, source: source, call: call, pick: fmt.Sprintf("line:%d:%d", line+1, column)}
		if q.read(ctx, bounds) {
			queries = append(queries, q)
		}
	}
	return queries
}

// read reports whether the call is understood, be it sound or faulty.
func (q *query) read(ctx context.Context, limits parser.Limits) bool {
	reading, err := parser.Read(ctx, parser.Request{Input: parser.Input{Source: q.source}, Pick: q.pick}, limits)
	if err == nil {
		q.isMap = len(reading.Parameters) > 1
		q.key, err = keyOf(ctx, reading)
		return err == nil
	}
	refusal, isRefusal := errors.AsType[*parser.Error](err)
	if !isRefusal || errors.Is(err, script.ErrNotFollowed) || refusal.Field == "pick" {
		return false
	}
	place := wire.ErrorData{Kind: string(refusal.Kind), Field: refusal.Field, Line: refusal.Line, Column: refusal.Column, Length: refusal.Length}
	q.fault = new(q.diagnose(place, refusal.Message))
	return true
}

func keyOf(ctx context.Context, r *parser.Reading) (string, error) {
	f := r.Formula
	key := fmt.Sprintf("%q %q %q %s %s %s %v", r.Names, r.Parameters, r.Notes, r.Options["method"], r.Options["parameter_range"], r.Options["ranges"],
		[]any{f.Equation, f.U, f.V, f.Radicand, *cmp.Or(f.Distance, &algebra.Quotient{}), f.Rates, f.Traced, f.Inflections})
	for _, value := range []*algebra.Value{{Number: f.Constant}, f.Over.Min, f.Over.Max} {
		if key += ";"; value != nil {
			text, err := parser.ValueText(ctx, *value)
			if err != nil {
				return "", err
			}
			key += text
		}
	}
	return key, nil
}

// request gives the params that say which family is meant. The nulls set aside options
// of the call that are not about the family.
func (q *query) request() map[string]any {
	return map[string]any{"source": q.source, "pick": q.pick, "digits": nil, "timeout_seconds": nil}
}

// answer is about one parameter or two.
type answer struct {
	critical wire.Critical
	chart    wire.Map
}

func (q *query) answer(ctx context.Context, ask service) (a answer, err error) {
	request := q.request()
	request["compact"] = true
	if q.isMap {
		err = ask(ctx, "famcrit/map", request, &a.chart)
		return a, err
	}
	request["shapes"] = true
	err = ask(ctx, "famcrit/critical", request, &a.critical)
	if refusal, ok := errors.AsType[*wire.Error](err); ok && refusal.Data.Kind == "limit" && q.call.Equation != nil {
		request["shapes"] = false // The call itself asks for no more.
		err = ask(ctx, "famcrit/critical", request, &a.critical)
	}
	return a, err
}
