package parser

import (
	"encoding/json"
	"regexp"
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
	input := request.Input
	q := question{traced: request.Traced, inflections: request.Inflections, pick: request.Pick}
	var file *script.Script
	if input.Source != "" {
		file = r.readSource(input.Source)
		q.scope = file.End()
	}
	q.given = Names{
		Variable: r.nameField("variable", input.Variable, q.scope), Parameter: r.nameField("parameter", input.Parameter, q.scope),
		X: r.nameField("coordinates", input.X, q.scope), Y: r.nameField("coordinates", input.Y, q.scope),
	}
	parametric := input.U != "" || input.V != ""
	if len(request.TRange) == 2 {
		q.over = [2]*node{r.expressionField("t_range", request.TRange[0], q.scope), r.expressionField("t_range", request.TRange[1], q.scope)}
	}
	switch {
	case request.Curve != "" && (parametric || input.Equation != ""):
		panic(fieldSpan("curve").refusal(Syntax, "give a curve, or u and v, or an equation, but only one of these"))
	case request.Curve != "":
		q.curve = r.expressionField("curve", request.Curve, q.scope)
	case input.Equation != "" && parametric:
		panic(fieldSpan("equation").refusal(Syntax, "give either u and v or an equation, not both"))
	case input.Equation != "":
		q.equation = r.expressionField("equation", input.Equation, q.scope)
	case parametric || file == nil:
		q.u, q.v = r.expressionField("u", input.U, q.scope), r.expressionField("v", input.V, q.scope)
	default:
		q.wholeFile = true
		r.pickFamily(file, &q)
	}
	if q.curve != nil {
		q.unfold()
	}
	return q
}

func (r *reader) readSource(text string) *script.Script {
	r.source, r.dialect = &document{"source", text}, script.Detect(text, r.bounds())
	file, excess := script.Read(text, r.dialect, r.bounds())
	r.countTokens(r.source, file.Tokens, excess)
	if file.Unclosed != nil {
		panic(unbalanced(r.source, *file.Unclosed))
	}
	if foreign := file.End().Foreign(); foreign != nil {
		panic(r.statementOf(foreign).notFollowed(Syntax, "this statement %s, which cannot be followed", foreign.Opaque))
	}
	return file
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
	if meaning := r.constant(n); meaning != "" {
		panic(at.refusal(Symbols, "%s is %s, not a symbol", at, meaning))
	}
	return n.name
}

// unfold takes a curve in one piece apart.
func (q *question) unfold() {
	if q.curve.op != opList || len(q.curve.operands) != 2 {
		q.equation = q.curve
		return
	}
	q.u, q.v = q.curve.operands[0], q.curve.operands[1]
	if q.u.op == opEquation && q.v.op == opEquation {
		if q.u.operands[0].name == "y" {
			q.u, q.v = q.v, q.u
		}
		q.u, q.v = q.u.operands[1], q.v.operands[1]
	}
}
