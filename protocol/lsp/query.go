package lsp

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"famcrit/internal/script"
	"famcrit/internal/wire"
	"famcrit/parser"
	"famcrit/protocol"
)

// query is a call that has been understood.
type query struct {
	// text is the whole document.
	text string
	call script.Call
	// request has the params that say which family is meant.
	request map[string]any
	method  string
	// key is equal for two queries that have the same answer.
	key   string
	fault *diagnostic
}

// mostCalls bounds the work on a document, since each call is read with all that precedes it.
const mostCalls = 200

// headers settle the dialect of a source, whatever little of the file comes before a call.
var headers = map[script.Dialect]string{script.Maxima: "famcrit_: 0$\n", script.Sage: "import famcrit_\n"}

func findQueries(ctx context.Context, text string, dialect script.Dialect, limits protocol.Limits) []*query {
	file, _ := script.Read(text, dialect, script.Bounds{Tokens: limits.Tokens, Nesting: limits.Nesting})
	source := headers[dialect] + text
	bounds := parser.Limits{Tokens: limits.Tokens, Nesting: limits.Nesting, Degree: limits.Degree, CoefficientBits: limits.CoefficientBits}
	var queries []*query
	for _, call := range file.Calls[:min(len(file.Calls), mostCalls)] {
		if file.Unclosed != nil && file.Unclosed.Start < call.End {
			break // Half-typed code may have swallowed an assignment.
		}
		q := &query{text: text, call: call, request: map[string]any{}}
		if q.readOptions(ctx, bounds) && q.readFamily(ctx, source[:len(headers[dialect])+call.StatementStart], bounds) {
			queries = append(queries, q)
		}
	}
	return queries
}

// argument gives the tokens of the call that stand for a field of the request, or nil.
func (q *query) argument(field string) []script.Token {
	switch field {
	case "u":
		return q.call.U
	case "v":
		return q.call.V
	case "equation":
		return q.call.Equation
	case "parameter":
		return q.call.Parameter
	}
	return q.call.Options[field]
}

func (q *query) written(tokens []script.Token) string {
	if len(tokens) == 0 {
		return ""
	}
	return q.text[tokens[0].Start:tokens[len(tokens)-1].End]
}

// readFamily reports whether the call is understood, be it sound or faulty.
func (q *query) readFamily(ctx context.Context, source string, limits parser.Limits) bool {
	input := parser.Input{Source: source, X: q.written(q.call.X), Y: q.written(q.call.Y)}
	options := fmt.Sprint(q.method, q.request)
	q.request["source"] = source
	for field, text := range map[string]*string{
		"u": &input.U, "v": &input.V, "equation": &input.Equation, "parameter": &input.Parameter, "variable": &input.Variable,
	} {
		if *text = q.written(q.argument(field)); *text != "" {
			q.request[field] = *text
		}
	}
	if input.X != "" {
		q.request["coordinates"] = []string{input.X, input.Y}
	}
	family, err := parser.Parse(ctx, input, limits)
	if err == nil {
		q.key = fmt.Sprintf("%s %#v %q %v %v %v", options, family.Names, family.Notes, family.U, family.V, family.Equation)
		return true
	}
	refusal, isRefusal := errors.AsType[*parser.Error](err)
	if !isRefusal || errors.Is(err, script.ErrNotFollowed) {
		return false
	}
	place := wire.ErrorData{Kind: string(refusal.Kind), Field: refusal.Field, Line: refusal.Line, Column: refusal.Column, Length: refusal.Length}
	q.fault = new(q.diagnose(place, refusal.Message))
	return true
}

// critical gives the params of famcrit/critical.
func (q *query) critical() map[string]any {
	request := maps.Clone(q.request)
	if q.method != "" {
		request["method"] = q.method
	}
	request["shapes"] = q.call.Equation == nil
	return request
}

// otherOptions do not change the critical set.
var otherOptions = []string{
	"variable", "shapes", "digits", "timeout", "timeout_seconds", "notes", "coordinates", "at", "file", "columns",
}

// readOptions reports whether every option is understood.
func (q *query) readOptions(ctx context.Context, limits parser.Limits) bool {
	for name, value := range q.call.Options {
		value, scope := follow(value, q.call.Scope)
		switch {
		case slices.Contains(otherOptions, name), len(value) == 1 && value[0].Text == "None":
		case name == "method" && len(value) == 1:
			if q.method = value[0].Text; value[0].Kind == script.Name && scope.Upheaval() != nil && !slices.Contains(methods, q.method) {
				return false
			}
		case name == "parameter_range", name == "t_range":
			ends := q.rangeEnds(script.Items(script.Unwrap(value)), scope)
			if len(ends) != 2 {
				return false
			}
			// What is no rational may be a constant or a function that only the user's system knows.
			if _, _, err := parser.ParseRange(ctx, name, ends[0], ends[1], limits); err != nil {
				return false
			}
			q.request[name] = ends
		default:
			return false
		}
	}
	return true
}

var methods = []string{"minimal", "discriminant", "projection", "reduced", "implicit"}

// rangeEnds gives nil if an end has a name whose value is not followed.
func (q *query) rangeEnds(items [][]script.Token, scope script.Scope) []string {
	var ends []string
	for _, item := range items {
		end, scope := follow(item, scope)
		if slices.ContainsFunc(end, func(t script.Token) bool {
			return t.Kind == script.Name && (scope.Variable(t.Text) != nil || scope.Function(t.Text) != nil)
		}) {
			return nil
		}
		if len(end) == 1 && end[0].Kind == script.String {
			ends = append(ends, end[0].Text)
		} else {
			ends = append(ends, q.written(end))
		}
	}
	return ends
}

// follow replaces a lone name by what was assigned to it. It gives nil if that is not known.
func follow(value []script.Token, scope script.Scope) ([]script.Token, script.Scope) {
	for len(value) == 1 && value[0].Kind == script.Name {
		binding := scope.Variable(value[0].Text)
		if binding == nil {
			break
		}
		value, scope = binding.Value, binding.Scope
	}
	if len(value) == 2 && value[0].Is("'") {
		value = value[1:]
	}
	return value, scope
}
