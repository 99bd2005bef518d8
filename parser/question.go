package parser

import (
	"cmp"
	"encoding/json"
	"maps"
	"regexp"
	"slices"
	"strings"

	"famcrit/internal/script"
)

// question is a family as expressions, with the names that the user gave.
type question struct {
	// curve is a family in one piece. It is set instead of u and v, or of equation.
	curve, u, v, equation *node
	given                 Names
	// second is the second parameter of a map.
	second string
	// values are those of other symbols.
	values map[string]*node
	// over is the range of the variable. An end may be a symbol such as inf.
	over                [2]*node
	traced, inflections bool
	// pick names the curve of a file that is wanted.
	pick string
	// options are those of a file's call that are not read here, as the parameters of a request.
	options map[string]json.RawMessage
	// wholeFile says that the family was picked out of a file, where t is the variable.
	wholeFile bool
	scope     script.Scope
}

func (r *reader) question(request Request) question {
	q := question{traced: request.Traced, inflections: request.Inflections, pick: request.Pick, values: map[string]*node{}}
	var file *script.Script
	if request.Source != "" {
		file = r.readSource(request)
		q.scope = file.End()
	}
	r.readNames(request, &q)
	r.readValues(request.Values, &q)
	if len(request.TRange) != 0 {
		if len(request.TRange) != 2 {
			panic(fieldSpan("t_range").refusal(Syntax, "a range has two ends"))
		}
		q.over = [2]*node{r.expressionField("t_range", request.TRange[0], q.scope), r.expressionField("t_range", request.TRange[1], q.scope)}
	}
	parametric := request.U != "" || request.V != ""
	switch {
	case request.Curve != "" && (parametric || request.Equation != ""):
		panic(fieldSpan("curve").refusal(Syntax, "give a curve, or u and v, or an equation, but only one of these"))
	case request.Curve != "":
		q.curve = r.expressionField("curve", request.Curve, q.scope)
	case request.Equation != "" && parametric:
		panic(fieldSpan("equation").refusal(Syntax, "give either u and v or an equation, not both"))
	case request.Equation != "":
		q.equation = r.expressionField("equation", request.Equation, q.scope)
	case parametric || file == nil:
		q.u, q.v = r.expressionField("u", request.U, q.scope), r.expressionField("v", request.V, q.scope)
	default:
		q.wholeFile = true
		r.pickFamily(file, &q)
	}
	return q
}

func (r *reader) readNames(request Request, q *question) {
	q.given = Names{
		Variable: r.nameField("variable", request.Variable, q.scope), Parameter: r.nameField("parameter", request.Parameter, q.scope),
		X: r.nameField("coordinates", request.X, q.scope), Y: r.nameField("coordinates", request.Y, q.scope),
	}
	if len(request.Parameters) == 0 {
		return
	}
	if request.Parameter != "" || len(request.Parameters) != 2 || slices.Contains(request.Parameters, "") {
		panic(fieldSpan("parameters").refusal(Symbols, "name either one parameter, or the two of a map"))
	}
	q.given.Parameter, q.second = r.nameField("parameters", request.Parameters[0], q.scope), r.nameField("parameters", request.Parameters[1], q.scope)
}

// readValues skips an entry that only leaves its symbol free.
func (r *reader) readValues(values map[string]string, q *question) {
	for _, key := range slices.Sorted(maps.Keys(values)) {
		name := r.nameField("values", cmp.Or(key, " "), script.Scope{})
		if strings.TrimSpace(values[key]) == "" {
			continue
		}
		if value := r.expressionField("values", values[key], q.scope); value.op != opSymbol || value.name != name {
			if q.values[name], r.valued[name] = value, true; find(func(n *node) bool { return n.op == opSymbol && r.meaning(n) == "" }, value) != nil {
				r.symbolic[name] = value
			}
		}
	}
}

func (r *reader) lex(d *document) []script.Token {
	tokens, excess := script.Lex(d.text, r.dialect, r.bounds())
	r.countTokens(d, len(tokens), excess)
	return tokens
}

var outputLabel = regexp.MustCompile(`^%o\d+$`)

// expressionField reads an expression without what a system prints around it.
func (r *reader) expressionField(field, text string, scope script.Scope) *node {
	d := &document{field, text}
	tokens := r.lex(d)
	if len(tokens) > 3 && tokens[0].Is("(") && outputLabel.MatchString(tokens[1].Text) && tokens[2].Is(")") {
		tokens = tokens[3:]
	}
	if len(tokens) > 3 && tokens[0].Is("/") && tokens[2].Is("/") {
		if tokens[1].Text == "T" {
			panic(d.covering(tokens[:3]).refusal(NotRational, "/T/ marks a truncated series, which is not exact; give the rational function itself"))
		}
		if tokens[1].Text == "R" {
			tokens = tokens[3:]
		}
	}
	if arrow := script.Index(tokens, "|-->"); arrow > 0 && script.PlainNames(script.Unwrap(tokens[:arrow])) != nil {
		tokens = tokens[arrow+1:]
	}
	if last := len(tokens) - 1; last >= 0 && tokens[last].Is(";", "$") {
		tokens = tokens[:last]
	}
	if len(tokens) == 0 {
		panic(d.whole().refusal(Syntax, "%s is empty", field))
	}
	r.fields[field] = tokens
	if field == "curve" && script.Index(tokens, ",") > 0 {
		tokens = enclosed("[", tokens, "]")
	}
	return r.argument(d, tokens, scope)
}

// argument reads what is passed to famcrit, which in Sage may be a string.
func (r *reader) argument(d *document, tokens []script.Token, scope script.Scope) *node {
	if r.dialect == script.Sage && len(tokens) == 1 && tokens[0].Kind == script.String {
		text := tokens[0].Text
		start := (tokens[0].Start + tokens[0].End - len(text)) / 2
		if strings.HasPrefix(d.text[start:], text) && !strings.Contains(text, `\`) {
			inner, excess := script.Lex(text, script.Expression, r.bounds())
			if excess == nil && len(inner) > 0 {
				r.tokens += len(inner)
				for i := range inner {
					inner[i].Start, inner[i].End = inner[i].Start+start, inner[i].End+start
				}
				tokens, scope = inner, script.Scope{}
			}
		}
	}
	return resolver{reader: r, document: d, scope: scope}.tokens(tokens)
}

func (r *reader) nameField(field, text string, scope script.Scope) string {
	if text == "" {
		return ""
	}
	d := &document{field, text}
	tokens := r.lex(d)
	if len(tokens) == 0 {
		panic(d.whole().refusal(Symbols, "the name is blank"))
	}
	return r.symbolName(d, tokens, scope)
}

// symbolName reads the name of a symbol, and records that the user has named it.
func (r *reader) symbolName(d *document, tokens []script.Token, scope script.Scope) string {
	at := d.covering(tokens)
	notName := at.refusal(Symbols, `"%s" is not the name of a symbol, such as a, lambda or a[1]`, at)
	if r.dialect == script.Expression {
		if _, count := subscript(tokens[1:]); tokens[0].Kind != script.Name || count != len(tokens)-1 {
			panic(notName)
		}
	}
	n := r.argument(d, tokens, scope)
	if n.op != opSymbol {
		if len(tokens) == 1 && tokens[0].Kind == script.Name {
			panic(at.refusal(Symbols, "%s has been assigned the value %s, so it is no longer a symbol", at, n.at))
		}
		panic(notName)
	}
	r.named[n.name] = true
	if meaning := r.meaning(n); meaning != "" {
		panic(at.refusal(Symbols, "%s is %s, not a symbol", at, meaning))
	}
	return n.name
}
