package parser

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"famcrit/internal/script"
)

// question is a family as expressions, with the names that the user gave.
type question struct {
	u, v, equation *node
	given          Names
	// wholeFile says that the family was picked out of a file, where t is the variable.
	wholeFile bool
	scope     script.Scope
}

func (r *reader) question(input Input) question {
	var q question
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
	switch {
	case input.Equation != "" && parametric:
		panic((&document{field: "equation"}).whole().refusal(Syntax, "give either u and v or an equation, not both"))
	case input.Equation != "":
		q.equation = r.expressionField("equation", input.Equation, q.scope)
	case parametric || file == nil:
		q.u, q.v = r.expressionField("u", input.U, q.scope), r.expressionField("v", input.V, q.scope)
	default:
		q.wholeFile = true
		r.pickFamily(file, &q)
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
		panic(span{r.source, foreign.Start, foreign.Start}.notFollowed(Syntax, "this statement %s, which cannot be followed", foreign.Opaque))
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

// equationNames are what a file may call its equation.
var equationNames = []string{"equation", "eq", "eqn", "F", "f"}

// pickFamily finds the family in a file: in its last call of famcrit, in u and v, in x and y, or in an equation.
func (r *reader) pickFamily(file *script.Script, q *question) {
	u, v := assigned(q.scope, "u"), assigned(q.scope, "v")
	if len(file.Calls) > 0 {
		call := file.Calls[len(file.Calls)-1]
		if u == nil || v == nil || max(u.Start, v.Start) <= call.StatementStart {
			r.pickCall(call, len(file.Calls) > 1, q)
			return
		}
	}
	names := [2]string{"u", "v"}
	if x, y := assigned(q.scope, "x"), assigned(q.scope, "y"); u == nil && v == nil && x != nil && y != nil {
		u, v, names = x, y, [2]string{"x", "y"}
	}
	value := func(name string, b *script.Binding) *node {
		return resolver{reader: r, document: r.source, scope: q.scope}.bound(name, b, span{r.source, b.Start, b.Start})
	}
	if u != nil && v != nil {
		if len(u.Parameters) > 0 && len(v.Parameters) > 0 && u.Parameters[0] != v.Parameters[0] {
			panic(span{r.source, v.Start, v.Start}.refusal(Symbols, "%s is a function of %s, but %s of %s; use one variable for both",
				names[0], clip(u.Parameters[0]), names[1], clip(v.Parameters[0])))
		}
		if len(u.Parameters) == 1 && q.given.Variable == "" && u.Parameters[0] != q.given.Parameter {
			q.given.Variable = u.Parameters[0]
		}
		q.u, q.v = value(names[0], u), value(names[1], v)
		return
	}
	candidates := slices.Clone(file.Equations)
	name := "the equation"
	for _, equationName := range equationNames {
		if b := assigned(q.scope, equationName); b != nil {
			candidates, name = append(candidates, b), equationName
		}
	}
	slices.SortFunc(candidates, func(a, b *script.Binding) int { return a.Start - b.Start })
	switch {
	case len(candidates) == 1:
		q.equation = value(name, candidates[0])
	case u != nil:
		panic(r.source.whole().refusal(Symbols, "the file assigns u but not v"))
	case v != nil:
		panic(r.source.whole().refusal(Symbols, "the file assigns v but not u"))
	case len(candidates) > 1:
		panic(span{r.source, candidates[1].Start, candidates[1].Start}.refusal(Symbols,
			"the file holds more than one equation; keep one, or end the file with famcrit_implicit(F, x, y, a)"))
	default:
		panic(r.source.whole().refusal(Symbols,
			"the file assigns neither u and v nor an equation; write, for example, u: t^2$ v: t^3 - a*t$ or equation: y^2 = x^3 + a$"))
	}
}

// assigned gives what a file has assigned to a name, or defined by it; nil if it is only a symbol.
func assigned(scope script.Scope, name string) *script.Binding {
	var latest *script.Binding
	for _, b := range []*script.Binding{scope.Variable(name), scope.Function(name)} {
		if b != nil && b.Symbol == "" && (latest == nil || b.Start > latest.Start) {
			latest = b
		}
	}
	return latest
}

func (r *reader) pickCall(call script.Call, several bool, q *question) {
	name := func(given *string, tokens []script.Token) {
		if *given == "" && tokens != nil {
			*given = r.symbolName(r.source, tokens, call.Scope)
		}
	}
	name(&q.given.Parameter, call.Parameter)
	name(&q.given.Variable, call.Options["variable"])
	name(&q.given.X, call.X)
	name(&q.given.Y, call.Y)
	q.scope, q.wholeFile = call.Scope, false
	if call.Equation != nil {
		q.equation = r.argument(r.source, call.Equation, call.Scope)
	} else {
		q.u, q.v = r.argument(r.source, call.U, call.Scope), r.argument(r.source, call.V, call.Scope)
	}
	line, _ := script.Locate(r.source.text, call.Function.Start)
	if several {
		r.notes = append(r.notes, fmt.Sprintf("The family is that of the last call, on line %d.", line))
	}
	ignored := slices.DeleteFunc(slices.Sorted(maps.Keys(call.Options)), func(option string) bool { return option == "variable" })
	if len(ignored) > 0 {
		r.notes = append(r.notes, fmt.Sprintf("The options of the call on line %d (%s) were not applied; give them as flags.", line, clip(strings.Join(ignored, ", "))))
	}
}
