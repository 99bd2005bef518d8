package script

import (
	"path"
	"strings"
)

var (
	maximaKeywords = Words("if then else elseif for do while unless thru step next from in and or not")
	// maximaUpheavals can assign names that the text does not show.
	maximaUpheavals = Words(`load batch batchload loadfile demo eval_string parse_string reset alias define
		define_variable kill remvalue remfunction translate_file to_lisp push pop`)
	// maximaForeign change what numbers or operators mean.
	maximaForeign = Words("ibase modulus tellsimp tellsimpafter infix nary prefix postfix matchfix")
	// quietPackages assign no name of the user's.
	quietPackages = Words("famcrit draw implicit_plot grobner eigen linearalgebra stringproc to_poly_solve")
)

func (s *Script) readMaxima(tokens []Token) {
	start, depth := 0, 0
	finish := func(end int) {
		if start < end {
			s.begin(tokens[start:end]).followMaxima()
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
			s.begin(tokens[i : i+1]).upheave()
		case depth == 0 && token.Indent >= 0 && endsOperand(at(tokens, i-1)) && startsStatement(tokens[i:]):
			// Maxima wants a terminator here, but the meaning is plain without it.
			finish(i)
		default:
			depth += token.depthChange()
		}
	}
	finish(len(tokens))
}

// startsStatement says whether the tokens open with an assignment, a definition or a call of ours.
func startsStatement(tokens []Token) bool {
	if tokens[0].Kind != Name || maximaKeywords[tokens[0].Text] {
		return false
	}
	if at(tokens, 1).Is("(") {
		return isOurs(tokens[0]) || at(tokens, closing(tokens, 1)+1).Is(":=")
	}
	return at(tokens, 1).Is(":", ":=")
}

func endsOperand(t Token) bool {
	return t.Kind == Number || t.Kind == Name && !maximaKeywords[t.Text] || t.depthChange() < 0
}

func (s statement) followMaxima() {
	tokens := s.tokens
	sign := Index(tokens, ":", ":=")
	if sign > 0 && tokens[sign].Is(":=") && tokens[0].Kind == Name && tokens[1].Is("(") && closing(tokens, 1) == sign-1 {
		s.defineMaxima(tokens[:sign], tokens[sign+1:])
		return
	}
	s.noteInvocation()
	if s.killPlainly() {
		return
	}
	value := tokens[sign+1:]
	if sign > 0 && maximaForeign[tokens[0].Text] && s.foreign == nil {
		s.foreign = s.place(Binding{Opaque: "changes " + tokens[0].Text})
	}
	if isPureMaxima(value) && !mentions(tokens, maximaKeywords) {
		// A comma after an expression evaluates it under other values.
		if Index(value, ",") < 0 {
			s.findCalls(value)
		}
		if sign >= 0 && s.assign(tokens[:sign], value) {
			return
		}
		if sign < 0 && Index(value, "=") > 0 {
			s.Equations = append(s.Equations, s.place(Binding{Value: value}))
			if value[0].Kind == Name && value[1].Is("=") && value[0].Text != "x" && value[0].Text != "y" {
				s.bind(key{value[0].Text, false}, Binding{Opaque: `has "=" where Maxima assigns with ":"`})
			}
		}
	}
	names, all := maximaEffects(tokens)
	for _, k := range names {
		s.obscure(k)
	}
	if all {
		s.upheave()
	}
	if mentions(tokens, lambdaWord) || Index(tokens, "::=") >= 0 || len(names) > 0 && hasOperator(tokens, ":=") {
		s.deferEffects(names, all)
	}
	if mentions(tokens, maximaForeign) && s.foreign == nil {
		s.foreign = s.place(Binding{Opaque: "changes how Maxima reads or simplifies"})
	}
}

var lambdaWord = Words("lambda")

func hasOperator(tokens []Token, operators ...string) bool {
	for _, token := range tokens {
		if token.Is(operators...) {
			return true
		}
	}
	return false
}

func isPureMaxima(tokens []Token) bool {
	names, all := maximaEffects(tokens)
	return len(names) == 0 && !all
}

func (s statement) defineMaxima(head, body []Token) {
	k, parameters := key{head[0].Text, true}, signature(head)
	if parameters != nil && len(body) > 0 && isPureMaxima(body) && !mentions(body, maximaKeywords) {
		s.bind(k, Binding{Value: body, Parameters: parameters})
		return
	}
	s.obscure(k)
	s.deferEffects(maximaEffects(body))
}

// deferEffects records effects that take place whenever some function runs.
func (s statement) deferEffects(names []key, all bool) {
	for _, k := range names {
		s.makeVolatile(k.name)
	}
	if all {
		s.makeVolatile("")
	}
}

// killPlainly follows kill(all) and kill(a, b), and reports whether the statement is one.
func (s statement) killPlainly() bool {
	names := signature(s.tokens)
	if s.tokens[0].Text != "kill" || names == nil {
		return false
	}
	for _, name := range names {
		switch name {
		case "all":
			s.upheavals = append(s.upheavals, s.place(Binding{}))
		case "values", "functions":
			s.upheave()
		default:
			s.bind(key{name, false}, Binding{Symbol: name})
			s.bind(key{name, true}, Binding{Symbol: name})
		}
	}
	return true
}

// maximaEffects lists the names that the code may assign; all says that it may assign any.
func maximaEffects(tokens []Token) (names []key, all bool) {
	var open []int
	group := 0 // Where the brackets that closed last were opened.
	covered := 0
	for i, token := range tokens {
		before := at(tokens, i-1)
		switch {
		case token.depthChange() > 0:
			open = append(open, i)
		case token.depthChange() < 0 && len(open) > 0:
			group, open = open[len(open)-1], open[:len(open)-1]
		case token.Is("::", "::=", "?"):
			all = true
		case token.Kind == Name && maximaUpheavals[token.Text]:
			all = all || !at(tokens, i+1).Is(":") && isUsed(tokens, i) && !loadsQuietly(tokens[i:])
		case !token.Is(":", ":="):
		case before.Kind == Name:
			// The counter of a loop is local to it.
			if at(tokens, i-2).Text != "for" {
				names = append(names, key{before.Text, false})
			}
		case at(tokens, group-1).Kind == Name && !maximaKeywords[tokens[group-1].Text]:
			names = append(names, key{tokens[group-1].Text, before.Is(")")})
		case before.Is("]") && group >= covered && !at(tokens, group-1).Is("]"):
			for _, target := range tokens[group:i] {
				if target.Kind == Name {
					names = append(names, key{target.Text, false})
				}
			}
			covered = i
		default:
			all = true
		}
	}
	return names, all
}

// isUsed says whether the function at i is called or handed on, as in map(kill, names).
func isUsed(tokens []Token, i int) bool { return at(tokens, i+1).Is("(", ",") }

// loadsQuietly says whether the tokens start by loading a package that leaves the user's names alone.
func loadsQuietly(tokens []Token) bool {
	if len(tokens) < 4 || tokens[0].Text != "load" || !tokens[1].Is("(") || !tokens[3].Is(")") {
		return false
	}
	file := path.Base(tokens[2].Text)
	return quietPackages[strings.TrimSuffix(file, path.Ext(file))]
}
