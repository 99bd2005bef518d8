package script

var (
	maximaKeywords = Words("if then else elseif for do while unless thru step next from in and or not")
	lambdaWord     = Words("lambda")
)

// lastResult is Maxima's name for the value of the statement before.
const lastResult = "%"

func (b *block) readMaxima(tokens []Token) {
	start, depth := 0, 0
	finish := func(end int) {
		if start < end {
			b.followMaxima(tokens[start:end])
		}
		start, depth = end, 0
	}
	for i, token := range tokens {
		switch {
		case i < start:
		case token.Is(";", "$"):
			finish(i)
			start++
		case i == start && token.Is(":"): // :lisp takes the rest of its line.
			for start++; start < len(tokens) && tokens[start].Indent < 0; {
				start++
			}
			b.begin(tokens[i : i+1]).upheave()
		case depth == 0 && token.Indent >= 0 && endsOperand(at(tokens, i-1)) && startsStatement(tokens[i:]):
			// Maxima wants a terminator here, but the meaning is plain without it.
			finish(i)
		default:
			depth += token.depthChange()
		}
	}
	finish(len(tokens))
}

// startsStatement says whether the tokens open with an assignment, a definition, a plot or a call of ours.
func startsStatement(tokens []Token) bool {
	if tokens[0].Kind != Name || maximaKeywords[tokens[0].Text] {
		return false
	}
	if !at(tokens, 1).Is("(") {
		return at(tokens, 1).Is(":", ":=")
	}
	const longestHead = 200
	return isOurs(tokens[0]) || maximaPlots[tokens[0].Text] || at(tokens, closing(tokens[:min(len(tokens), longestHead)], 1)+1).Is(":=")
}

func endsOperand(t Token) bool {
	return t.Kind == Number || t.Kind == Name && !maximaKeywords[t.Text] || t.depthChange() < 0
}

func (b *block) followMaxima(tokens []Token) {
	result := Binding{Opaque: "gives it a value that cannot be followed"}
	fault := Unbalanced(tokens)
	if fault != nil {
		b.discard(tokens, fault)
	}
	s := b.begin(tokens)
	if fault == nil && !s.defineMaxima() {
		s.noteInvocation()
		if value := s.evaluateMaxima(); value != nil {
			result = Binding{Value: value}
		}
	}
	// Only in a worksheet is it sure that the statements were not loaded, which sets no result.
	if s.numbered && b == s.top {
		s.bind(key{lastResult, false}, result)
	}
}

// evaluateMaxima follows any statement but a definition. It gives its value, if that is a plain expression.
func (s statement) evaluateMaxima() []Token {
	tokens := s.tokens
	if s.killPlainly() {
		return nil
	}
	sign := Index(tokens, ":", ":=")
	if sign > 0 && mentions(tokens[:sign], maximaKeywords) {
		sign = -1
	}
	target, value := tokens[:max(sign, 0)], tokens[sign+1:]
	inValue := maximaEffects(value, nil)
	plain := inValue.none() && !mentions(tokens, maximaKeywords)
	// A comma after an expression evaluates it under other values.
	if plain && Index(value, ",") < 0 {
		s.findCalls(value)
	}
	if sign < 0 || tokens[sign].Is(":") {
		s.searchMaxima(target, value, inValue)
	}
	s.noteForeign()
	if plain && len(target) == 1 && target[0].Kind == Name && len(value) > 0 {
		if locals, result := maximaBlock(value, nil); locals != nil {
			s.bind(key{target[0].Text, false}, Binding{Value: result, Locals: locals})
			return nil
		}
	}
	if plain && sign >= 0 && s.assign(target, value) {
		return value
	}
	if plain && sign < 0 && Index(value, "=") > 0 {
		s.addEquation(value)
		// A worksheet has been run, so its author has seen what "=" does.
		if value[0].Kind == Name && value[1].Is("=") && value[0].Text != "x" && value[0].Text != "y" && !s.numbered {
			s.bind(key{value[0].Text, false}, Binding{Opaque: `has "=" where Maxima assigns with ":"`})
		}
	}
	e := maximaEffects(tokens, nil)
	s.allow(e)
	if mentions(tokens, lambdaWord) || Index(tokens, "::=") >= 0 || hasOperator(tokens, ":=") {
		s.deferEffects(e)
	}
	if plain && sign < 0 {
		s.noteList()
		return value
	}
	return nil
}

// killPlainly follows kill(all), kill(a, b) and their like, and reports whether the statement is one.
func (s statement) killPlainly() bool {
	names, function := signature(s.tokens), s.tokens[0].Text
	if function != "kill" && function != "remvalue" && function != "remfunction" || names == nil {
		return false
	}
	for _, name := range names {
		switch {
		case name == "all" && function == "kill":
			s.killAll()
		case name == "all", name == "values", name == "functions":
			s.upheave()
		default:
			if function != "remfunction" {
				s.bind(key{name, false}, Binding{Symbol: name})
			}
			if function != "remvalue" {
				s.bind(key{name, true}, Binding{Symbol: name})
			}
		}
	}
	return true
}

var (
	// maximaSettings change what numbers mean, unless they are given these values.
	maximaSettings = map[string]string{"ibase": "10", "modulus": "false"}
	maximaRules    = Words("tellsimp tellsimpafter")
	maximaSyntax   = Words("infix nary prefix postfix matchfix")
	arithmetic     = Words("+ - * / ^ ** = ( [ , : := '")
)

// noteForeign records a statement that changes what numbers or operators mean.
func (s statement) noteForeign() {
	for i, token := range s.tokens {
		next, first, second := at(s.tokens, i+1), at(s.tokens, i+2), at(s.tokens, i+3)
		reason := "changes how Maxima reads or simplifies"
		switch normal := maximaSettings[token.Text]; {
		case token.Kind != Name || s.foreign != nil:
			continue
		case normal != "" && next.Is(":") && (first.Text != normal || i+3 < len(s.tokens)):
			reason = "changes " + token.Text
		case maximaRules[token.Text] && next.Is("(") && s.isCallAt(i+2):
			s.obscure(key{first.Text, true}) // The rule is about one function alone.
			continue
		case maximaRules[token.Text] && next.Is("("):
		case maximaSyntax[token.Text] && next.Is("(") && (first.Kind != String || arithmetic[first.Text] || !second.Is(",", ")")):
		default:
			continue
		}
		s.foreign = s.place(Binding{Opaque: reason})
	}
}

// isCallAt says whether an argument that starts at i is one short call.
func (s statement) isCallAt(i int) bool {
	const longest = 100
	argument := s.tokens[min(i, len(s.tokens)):min(i+longest, len(s.tokens))]
	name, _ := callOf(argument[:max(0, Index(argument, ","))])
	return name != ""
}
