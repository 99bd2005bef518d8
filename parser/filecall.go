package parser

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"famcrit/internal/script"
)

// callCandidate is a call of famcrit or of a sibling. If strict, an option that cannot be followed is refused.
func (r *reader) callCandidate(call *script.Call, strict bool) *candidate {
	return &candidate{
		start: call.Function.Start, title: call.Function.Text, text: r.writtenFamily(call), names: namesOf(call), call: call,
		read: func(r *reader, q *question) {
			r.checkForeign(call.Scope)
			q.scope, q.wholeFile = call.Scope, false
			r.adoptParameters(call, q)
			r.name(&q.given.X, call.X, call.Scope)
			r.name(&q.given.Y, call.Y, call.Scope)
			r.readOptions(call, strict, q)
			switch {
			case call.Equation != nil:
				q.equation = r.argument(r.source, call.Equation, call.Scope)
			case call.Curve != nil:
				q.curve = r.argument(r.source, call.Curve, call.Scope)
				r.preferMinimal(q)
			default:
				q.u, q.v = r.argument(r.source, call.U, call.Scope), r.argument(r.source, call.V, call.Scope)
			}
		},
	}
}

// adoptParameters takes the parameters of a call, unless the request names its own or gives them values.
func (r *reader) adoptParameters(call *script.Call, q *question) {
	if q.given.Parameter != "" {
		return
	}
	var names []string
	for _, tokens := range append([][]script.Token{call.Parameter}, call.Parameters...) {
		if tokens == nil {
			continue
		}
		value, _ := call.Scope.Follow(tokens)
		if len(tokens) == 1 && value[0] != tokens[0] && !slices.ContainsFunc(value, func(t script.Token) bool { return t.Kind != script.Number && t.Kind != script.Operator }) {
			at := r.source.covering(tokens)
			panic(at.refusal(Symbols, "%s has been assigned the value %s, so it is no longer a symbol; take the assignment out, or set it aside with --parameter %s",
				at, r.source.covering(value), at))
		}
		if name := r.symbolName(r.source, tokens, call.Scope); q.values[name] == nil {
			names = append(names, name)
		}
	}
	names = append(names, "", "")
	q.given.Parameter, q.second = names[0], names[1]
}

// setOption makes a parameter of the request, if it is not there yet.
func (q *question) setOption(name string, value any) {
	text, err := json.Marshal(value)
	must(err)
	if q.options == nil {
		q.options = map[string]json.RawMessage{}
	}
	if q.options[name] == nil {
		q.options[name] = text
	}
}

// preferMinimal gives an equation the default method of a curve in one piece.
func (r *reader) preferMinimal(q *question) {
	if q.equation != nil || q.curve != nil && q.curve.op != opFunction && r.elements(q.curve) == nil {
		q.setOption("method", "minimal")
	}
}

var (
	// displayOptions are about how Maxima or Sage shows the answer.
	displayOptions = script.Words("file notes columns")
	// sideOptions do not change the critical set.
	sideOptions = script.Words("at shapes digits timeout timeout_seconds")
	methodNames = script.Words("minimal discriminant projection reduced implicit")
)

func (r *reader) readOptions(call *script.Call, strict bool, q *question) {
	var ignored []string
	for _, name := range slices.Sorted(maps.Keys(call.Options)) {
		value, scope := call.Scope.Follow(call.Options[name])
		switch {
		case displayOptions[name], len(value) == 1 && value[0].Text == "None", r.readOption(name, value, scope, q):
		case !strict:
			ignored = append(ignored, name)
		case !sideOptions[name]:
			panic(r.source.covering(call.Options[name]).notFollowed(Symbols, "the option %s cannot be followed", clip(name)))
		}
	}
	if len(ignored) > 0 {
		r.notes = append(r.notes, fmt.Sprintf("Some options of the call %s (%s) could not be followed, and were not applied; give them as flags.",
			r.where(call.Function.Start), clip(strings.Join(ignored, ", "))))
	}
}

// readOption reports whether it could follow the option.
func (r *reader) readOption(name string, value []script.Token, scope script.Scope, q *question) bool {
	items := script.Items(script.Unwrap(value))
	word, spelt := scope.Spell(value)
	truth, isTruth := map[string]bool{"true": true, "True": true, "false": false, "False": false}[word]
	number, notNumber := strconv.ParseFloat(word, 64)
	isNumber := spelt && notNumber == nil && value[0].Kind == script.Number
	switch {
	case slices.ContainsFunc(items, func(item []script.Token) bool { return len(item) == 0 }):
		return false
	case name == "variable":
		r.name(&q.given.Variable, value, scope)
	case name == "coordinates" && len(items) == 2:
		r.name(&q.given.X, items[0], scope)
		r.name(&q.given.Y, items[1], scope)
	case name == "traced" && isTruth:
		q.traced = q.traced || truth
	case name == "inflections" && isTruth:
		q.inflections = q.inflections || truth
	case name == "shapes" && isTruth:
		q.setOption(name, truth)
	case name == "method" && spelt && len(value) <= 2 && (methodNames[word] || scope.Upheaval() == nil):
		q.setOption(name, word)
	case name == "digits" && isNumber:
		q.setOption(name, number)
	case (name == "timeout" || name == "timeout_seconds") && isNumber:
		q.setOption("timeout_seconds", number)
	case name == "values":
		return r.readCallValues(value, scope, q)
	case name == "t_range" && r.rangeText(value, scope) != nil:
		if q.over[0] == nil {
			q.over = [2]*node{r.argument(r.source, items[0], scope), r.argument(r.source, items[1], scope)}
		}
	case name == "parameter_range" && r.rangeText(value, scope) != nil:
		q.setOption(name, r.rangeText(value, scope))
	case name == "ranges" && len(items) == 2 && r.rangeText(items[0], scope) != nil && r.rangeText(items[1], scope) != nil:
		q.setOption(name, [][]string{r.rangeText(items[0], scope), r.rangeText(items[1], scope)})
	case name == "at":
		text, ok := r.numberText(value, scope)
		if ok {
			q.setOption(name, text)
		}
		return ok
	default:
		return false
	}
	return true
}

// numberText writes a constant of a file so that it can be read without the file.
func (r *reader) numberText(tokens []script.Token, scope script.Scope) (string, bool) {
	text, ok := scope.Spell(tokens)
	return text, ok && r.onTrial(func(r *reader) {
		n := r.argument(r.source, tokens, scope)
		ok = n.op != opList && len(r.symbolsOf(n)) == 0
	}) && ok
}

// rangeText gives the two ends of a range, or nil.
func (r *reader) rangeText(tokens []script.Token, scope script.Scope) (ends []string) {
	tokens, scope = scope.Follow(tokens)
	items := script.Items(script.Unwrap(tokens))
	for _, item := range items {
		if len(items) != 2 || len(item) == 0 {
			return nil
		}
		text, ok := r.numberText(item, scope)
		if !ok {
			return nil
		}
		ends = append(ends, text)
	}
	return ends
}

// readCallValues reads [R = 4], {R: 4} or dict(R=4).
func (r *reader) readCallValues(tokens []script.Token, scope script.Scope, q *question) bool {
	if tokens[0].Text == "dict" && len(tokens) > 1 {
		tokens = tokens[1:]
	}
	if tokens[0].Is("{") && tokens[len(tokens)-1].Is("}") {
		tokens = tokens[1 : len(tokens)-1]
	}
	items := script.Items(script.Unwrap(tokens))
	values := func(r *reader) map[string]*node {
		values := map[string]*node{}
		for _, item := range items {
			sign := script.Index(item, "=", "==", ":")
			if sign < 1 || sign == len(item)-1 {
				panic(r.source.whole().refusal(Syntax, "a value lacks its name"))
			}
			values[r.symbolName(r.source, item[:sign], scope)] = r.argument(r.source, item[sign+1:], scope)
		}
		return values
	}
	if !r.onTrial(func(r *reader) { values(r) }) {
		return false
	}
	for name, value := range values(r) {
		if _, given := r.request.Values[name]; !given && name != q.given.Parameter && name != q.second {
			q.values[name], r.valued[name] = value, true
		}
	}
	return true
}
