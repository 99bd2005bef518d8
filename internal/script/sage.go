package script

import "slices"

var (
	sageBlocks   = Words("if elif else for while with try except finally def class async match case")
	sageKeywords = Words("if else for in is and or not import from as del global nonlocal assert return raise yield await")
	importWord   = Words("import")
	globalWord   = Words("global")
)

var sageAssignments = []string{"=", "+=", "-=", "*=", "/=", "^=", "//=", "^^=", "%=", "|=", "&=", ":=", ":"}

// sageLines cuts at semicolons and at the line ends outside brackets. A bracket that is never
// closed reaches as far as the lines that are indented under it.
func sageLines(tokens []Token) [][]Token {
	var lines [][]Token
	start, depth, indent, runaway := 0, 0, 0, false
	finish := func(end int) {
		if start < end {
			lines = append(lines, tokens[start:end])
		}
		start, runaway = end, false
	}
	unclosed := neverClosed(tokens)
	for i, token := range tokens {
		if depth == 0 && token.Indent >= 0 && (!runaway || token.Indent <= indent) {
			finish(i)
			indent = token.Indent
		}
		if change := token.depthChange(); change > 0 && unclosed[i] {
			runaway = true
		} else if depth = max(0, depth+change); token.Is(";", "$") {
			finish(i)
			start, depth = i+1, 0
		}
	}
	finish(len(tokens))
	return lines
}

func isHeader(line []Token) bool {
	return line[0].Kind == Name && sageBlocks[line[0].Text] && Index(line, ":") > 0
}

func isDef(line []Token) bool {
	return isHeader(line) && (line[0].Text == "def" || line[0].Text == "async")
}

func (b *block) readSage(lines [][]Token) {
	indent := 0
	var assigned []key
	for i := 0; i < len(lines); i++ {
		line := lines[i]
		deeper := line[0].Indent > indent
		if line[0].Indent >= 0 {
			indent = line[0].Indent
		}
		if isHeader(line) {
			end := i + 1
			for end < len(lines) && (lines[end][0].Indent < 0 || lines[end][0].Indent > indent) {
				end++
			}
			b.followBlock(lines[i:end], indent, i > 0 && isInteract(lines[i-1]))
			i, assigned = end-1, nil
			continue
		}
		if fault := Unbalanced(line); fault != nil {
			b.discard(line, fault)
			continue
		}
		s, e := b.begin(line), sageEffects(line)
		s.noteInvocation()
		if line[0].Is("+", "-", "*", "/", "^", ".") || deeper && len(e.assigned) == 0 && !isOurs(line[0]) && !s.draws(line) {
			for _, k := range assigned {
				s.bind(k, Binding{Opaque: "seems to continue it; put parentheses around an expression of several lines"})
			}
		}
		if assigned = e.assigned; hasLambda(line) && e.all {
			s.deferEffects(e)
		}
		if s.resetPlainly() || !e.all && s.defineLambda() {
			continue
		}
		followed := !e.all && s.followSage()
		if s.searchSage(); !followed {
			s.allow(e)
			if local, ok := localOf(line, "="); ok && local.Value != nil && s.scope.isNumeric(local.Value) {
				s.bind(key{local.Name, false}, Binding{Opaque: notPlain, numeric: true})
			}
		}
	}
}

// followBlock reads a header and the lines under it, which may run any number of times.
func (b *block) followBlock(lines [][]Token, indent int, interact bool) {
	header := b.begin(lines[0])
	intact := !slices.ContainsFunc(lines, func(line []Token) bool { return Unbalanced(line) != nil })
	if intact && !isDef(header.tokens) {
		header.searchBlock(lines)
	}
	function := -1 // The indentation of the outermost "def" around a line, if there is one.
	for _, line := range lines {
		if line[0].Indent >= 0 {
			if indent = line[0].Indent; indent <= function {
				function = -1
			}
		}
		if fault := Unbalanced(line); fault != nil && function < 0 {
			b.discard(line, fault)
			continue
		}
		s, e := b.begin(line), sageEffects(line)
		switch {
		case function >= 0:
			s.deferSage(e)
		case isDef(line):
			function = indent
			s.deferSage(e)
			s.allow(effects{assigned: e.assigned[:min(1, len(e.assigned))]})
		default:
			if s.noteInvocation(); hasLambda(line) && e.all {
				s.deferEffects(e)
			}
			s.allow(e)
		}
	}
	if isDef(header.tokens) && intact {
		b.begin(header.tokens).definePython(lines, interact)
	}
}

// deferSage records what a line of a function may do to names outside it.
func (s statement) deferSage(e effects) {
	if !mentions(s.tokens, globalWord) && !calls(s.tokens, functionWord) {
		e.assigned = nil
	}
	s.deferEffects(e)
}

// resetPlainly follows reset(), and reports whether the statement is that.
func (s statement) resetPlainly() bool {
	name, inside := callOf(s.tokens)
	if name != "reset" || len(inside) > 0 {
		return false
	}
	s.killAll()
	return true
}

// followSage reports whether it has recorded all that the statement does.
func (s statement) followSage() bool {
	tokens := s.tokens
	sign := Index(tokens, "=")
	target, value := tokens[:max(sign, 0)], tokens[sign+1:]
	if items := Items(tokens); len(items) == 2 && sign > 0 && sign < len(items[0]) && Index(items[1], "=") > 0 {
		s.addEquation(tokens) // "x = u, y = v" is no Python, but its meaning is plain.
	}
	if !isPlainSage(value) || mentions(target, sageKeywords) {
		return false
	}
	if s.declare(target, value) {
		return true
	}
	if calls(value, declarers) {
		return false
	}
	s.findCalls(value)
	if sign < 0 || !isTarget(target) {
		if s.noteList(); Index(tokens, "==", "=") > 0 {
			s.addEquation(tokens)
		}
		return sign < 0 || Index(target, "+", "-", "*", "/", "^") >= 0
	}
	if parameters := signature(target); parameters != nil {
		for _, name := range parameters {
			s.bind(key{name, false}, Binding{Symbol: name})
		}
		s.bind(key{target[0].Text, false}, Binding{Value: value, Parameters: parameters})
		return true
	}
	return s.assign(target, value)
}

// isPlainSage says whether the tokens are an expression that changes nothing and binds no name.
func isPlainSage(value []Token) bool {
	return len(value) > 0 && !mentions(value, sageKeywords) && Index(value, sageAssignments...) < 0 &&
		!hasOperator(value, ":=") && !hasLambda(value) && !calls(value, mutators)
}

// hasLambda tells Python's keyword from the name that people give to a parameter all the same.
func hasLambda(tokens []Token) bool { return mentions(tokens, lambdaWord) && hasOperator(tokens, ":") }

func isTarget(tokens []Token) bool {
	return signature(tokens) != nil || PlainNames(Unwrap(tokens)) != nil
}

// calls says whether one of the functions is called in the tokens.
func calls(tokens []Token, functions map[string]bool) bool {
	for i, token := range tokens {
		if token.Kind == Name && functions[token.Text] && at(tokens, i+1).Is("(") {
			return true
		}
	}
	return false
}
