package script

import "slices"

// defineMaxima follows f(t) := e, define(f(t), e) and f: lambda([t], e), and reports whether the statement is one.
func (s statement) defineMaxima() bool {
	var head, body []Token
	function := Binding{Late: true}
	sign := Index(s.tokens, ":", ":=")
	called, inside := callOf(s.tokens[sign+1:])
	items := Items(inside)
	switch name, _ := callOf(s.tokens[:max(sign, 0)]); {
	case name != "" && s.tokens[sign].Is(":="):
		head, body, function.Parameters = s.tokens[:sign], s.tokens[sign+1:], signature(s.tokens[:sign])
	case sign < 0 && called == "define" && len(items) == 2 && signature(items[0]) != nil && maximaEffects(items[1], nil).none():
		head, body, function.Parameters, function.Late = items[0], items[1], signature(items[0]), false
	case sign == 1 && s.tokens[0].Kind == Name && called == "lambda" && len(items) == 2:
		head, body, function.Parameters = s.tokens[:1], items[1], PlainNames(Unwrap(items[0]))
		s.obscure(key{head[0].Text, false})
	default:
		return false
	}
	e := maximaEffects(body, function.Parameters)
	if !function.Late {
		s.noteInvocation()
	}
	if function.Parameters != nil && len(body) > 0 && s.draws(body) {
		function.drawing = &drawing{lines: [][]Token{body}}
	}
	if function.Parameters != nil && len(body) > 0 && e.none() && !mentions(body, maximaKeywords) {
		function.Locals, function.Value = maximaBlock(body, function.Parameters)
	} else {
		function.Opaque = notPlain
		s.deferEffects(e)
	}
	s.bind(key{head[0].Text, true}, function)
	return true
}

// maximaBlock reads block([w], w: e, result). It gives any other expression back, with no locals.
func maximaBlock(tokens []Token, parameters []string) (locals []Local, result []Token) {
	name, inside := callOf(tokens)
	steps := Items(inside)
	if name != "block" || len(steps) == 0 || slices.ContainsFunc(steps, isEmpty) {
		return nil, tokens
	}
	locals, known := []Local{}, map[string]bool{}
	if len(steps) > 1 && steps[0][0].Is("[") && Index(steps[0], ":") < 0 {
		for _, item := range Items(Unwrap(steps[0])) {
			// The first values are all worked out before any is assigned.
			local, ok := localOf(item, ":")
			if !ok || mentions(local.Value, known) {
				return nil, tokens
			}
			locals, known[local.Name] = append(locals, local), true
		}
		steps = steps[1:]
	}
	for _, parameter := range parameters {
		known[parameter] = true
	}
	for _, step := range steps[:len(steps)-1] {
		local, ok := localOf(step, ":")
		if !ok || local.Value == nil || !known[local.Name] {
			return nil, tokens
		}
		locals = append(locals, local)
	}
	result = steps[len(steps)-1]
	if name, inside := callOf(result); name == "return" && len(inside) > 0 {
		result = inside
	}
	return locals, result
}

// localOf reads a name, with or without a sign and a value after it.
func localOf(tokens []Token, sign string) (Local, bool) {
	if at(tokens, 0).Kind != Name || len(tokens) > 1 && (len(tokens) < 3 || !tokens[1].Is(sign)) {
		return Local{}, false
	}
	if len(tokens) == 1 {
		return Local{Name: tokens[0].Text}, true
	}
	return Local{tokens[0].Text, tokens[2:]}, true
}

// pythonFunction reads the parameters "a, b=1". Starred ones and annotations are passed over.
func pythonFunction(list []Token) Binding {
	function := Binding{Parameters: []string{}, Defaults: map[string][]Token{}, Late: true}
	for _, item := range Items(list) {
		if at(item, 0).Kind != Name {
			continue
		}
		function.Parameters = append(function.Parameters, item[0].Text)
		if sign := Index(item, "="); sign > 0 && sign < len(item)-1 {
			function.Defaults[item[0].Text] = item[sign+1:]
		}
	}
	return function
}

// lambdaOf reads "lambda t: e". The body is nil for anything else.
func lambdaOf(tokens []Token) (parameters, body []Token) {
	if colon := Index(tokens, ":"); colon > 0 && colon < len(tokens)-1 && tokens[0].Kind == Name && tokens[0].Text == "lambda" {
		return tokens[1:colon], tokens[colon+1:]
	}
	return nil, nil
}

// defineLambda follows f = lambda t: e, and reports whether the statement is that.
func (s statement) defineLambda() bool {
	local, _ := localOf(s.tokens, "=")
	parameters, body := lambdaOf(local.Value)
	if body == nil || Index(body, ",") >= 0 {
		return false
	}
	function := pythonFunction(parameters)
	if s.draws(body) {
		function.drawing = &drawing{lines: [][]Token{body}}
	}
	if isPlainSage(body) {
		function.Value = body
	} else {
		function.Opaque = notPlain
	}
	s.bind(key{local.Name, false}, function)
	return true
}

// bodyOf gives the statements under a header, with the one that shares its line.
func bodyOf(lines [][]Token) [][]Token {
	if rest := lines[0][Index(lines[0], ":")+1:]; len(rest) > 0 {
		return append([][]Token{rest}, lines[1:]...)
	}
	return lines[1:]
}

// definePython follows a def. It has a value if it is made of assignments and a return.
func (s statement) definePython(lines [][]Token, interact bool) {
	end := closing(s.tokens, 2)
	if s.tokens[0].Text != "def" || s.tokens[1].Kind != Name || !at(s.tokens, 2).Is("(") || end < 0 {
		return
	}
	function, body := pythonFunction(s.tokens[3:end]), bodyOf(lines)
	if function.Locals, function.Value = pythonBlock(body); function.Value == nil || interact {
		function.Locals, function.Value, function.Opaque = nil, nil, notPlain
	}
	if slices.ContainsFunc(body, s.draws) {
		function.drawing = &drawing{lines: body}
	}
	s.bind(key{s.tokens[1].Text, false}, function)
	if interact && function.drawing != nil {
		s.searchInteract(s.place(function), nil)
	}
}

func pythonBlock(lines [][]Token) (locals []Local, result []Token) {
	for i, line := range lines {
		sign := Index(line, "=")
		names, values := PlainNames(Unwrap(line[:max(sign, 0)])), [][]Token{line[sign+1:]}
		if len(names) > 1 {
			values = Items(Unwrap(values[0]))
		}
		switch symbols := ownSymbols(line); {
		case line[len(line)-1].Kind == String && len(line) <= 2 && line[0].Text != "return":
		case i == len(lines)-1 && line[0].Text == "return" && isPlainSage(line[1:]):
			return locals, line[1:]
		case symbols != nil && sign > 0:
			for _, name := range symbols {
				locals = append(locals, Local{Name: name})
			}
		case len(names) == 0 || len(names) != len(values) || !isPlainSage(line[sign+1:]) || slices.ContainsFunc(values, isEmpty):
			return nil, nil
		default:
			// In "x, y = y, x" all values are worked out first.
			earlier := map[string]bool{}
			for k, name := range names {
				if mentions(values[k], earlier) {
					return nil, nil
				}
				locals, earlier[name] = append(locals, Local{name, values[k]}), true
			}
		}
	}
	return nil, nil
}
