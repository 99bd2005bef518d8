package script

import (
	"slices"
	"strings"
)

var (
	sageBlocks   = Words("if elif else for while with try except finally def class async match case")
	sageKeywords = Words("if else for in is and or not import from as del global nonlocal assert return raise yield await")
	importWord   = Words("import")
	// sageUpheavals can assign names that the text does not show.
	sageUpheavals = Words("load attach exec eval sage_eval globals locals vars reset restore inject_variables load_session setattr")
	// quietModules export no name that a user is likely to have assigned before.
	quietModules = Words("famcrit")
	// overRationals are the words of declarations whose symbols have rational coefficients.
	overRationals = Words(`var SR QQ ZZ RationalField PolynomialRing LaurentPolynomialRing FractionField Frac FunctionField
		fraction_field polygen polygens gen gens`)
	declarers = Words("var function")
)

var sageAssignments = []string{"=", "+=", "-=", "*=", "/=", "^=", "//=", "^^=", "%=", "|=", "&=", ":=", ":"}

// sageLines cuts at semicolons and at the line ends outside brackets.
func sageLines(tokens []Token) [][]Token {
	var lines [][]Token
	start, depth := 0, 0
	finish := func(end int) {
		if start < end {
			lines = append(lines, tokens[start:end])
		}
		start = end
	}
	for i, token := range tokens {
		if depth == 0 && token.Indent >= 0 {
			finish(i)
		}
		if depth = max(0, depth+token.depthChange()); token.Is(";", "$") {
			finish(i)
			start, depth = i+1, 0
		}
	}
	finish(len(tokens))
	return lines
}

func (s *Script) readSage(tokens []Token) {
	// block and function are the indentations of the outermost such headers, or -1 outside.
	block, function, indent := -1, -1, 0
	var assigned []key
	for _, line := range sageLines(tokens) {
		deeper := line[0].Indent > indent
		if line[0].Indent >= 0 {
			if indent = line[0].Indent; indent <= block {
				block = -1
			}
			if indent <= function {
				function = -1
			}
		}
		current := s.begin(line)
		names, all := sageEffects(line)
		header := line[0].Kind == Name && sageBlocks[line[0].Text] && Index(line, ":") > 0
		if function >= 0 {
			current.deferSage(names, all)
			continue
		}
		current.noteInvocation()
		if line[0].Is("+", "-", "*", "/", "^", ".") || deeper && block < 0 && len(names) == 0 && !isOurs(line[0]) {
			for _, k := range assigned {
				current.bind(k, Binding{Opaque: "seems to continue it; put parentheses around an expression of several lines"})
			}
		}
		assigned = names
		if header && block < 0 {
			block = indent
		}
		if header && (line[0].Text == "def" || line[0].Text == "async") {
			function, names = indent, names[:min(1, len(names))]
		}
		if mentions(line, lambdaWord) && all || header && function >= 0 {
			current.deferSage(sageEffects(line))
		}
		if block < 0 && !all && current.followSage() {
			continue
		}
		for _, k := range names {
			current.obscure(k)
		}
		if all {
			current.upheave()
		}
	}
}

// deferSage records what a line of a function may do to names outside it.
func (s statement) deferSage(names []key, all bool) {
	if !mentions(s.tokens, globalWords) {
		names = nil
	}
	s.deferEffects(names, all)
}

var globalWords = Words("global var function")

// followSage reports whether it has recorded all that the statement does.
func (s statement) followSage() bool {
	tokens := s.tokens
	sign := Index(tokens, "=")
	target, value := tokens[:max(sign, 0)], tokens[sign+1:]
	if len(value) == 0 || mentions(tokens, sageKeywords) || Index(value, sageAssignments...) >= 0 || hasOperator(value, ":=", ":") {
		return false
	}
	if s.declare(target, value) {
		return true
	}
	if callsDeclarer(value) {
		return false
	}
	s.findCalls(value)
	if sign < 0 || !isTarget(target) {
		if Index(tokens, "==", "=") > 0 {
			s.Equations = append(s.Equations, s.place(Binding{Value: tokens}))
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

func isTarget(tokens []Token) bool {
	return signature(tokens) != nil || PlainNames(Unwrap(tokens)) != nil
}

func callsDeclarer(tokens []Token) bool {
	for i, token := range tokens {
		if token.Kind == Name && declarers[token.Text] && at(tokens, i+1).Is("(") {
			return true
		}
	}
	return false
}

// declare follows var('t d'), t, d = var('t d'), R.<t,d> = QQ[] and their like.
func (s statement) declare(target, value []Token) bool {
	symbols, rational := s.declared(value)
	if len(target) > 4 && target[1].Is(".") && target[2].Is("<") && target[len(target)-1].Is(">") {
		generators := PlainNames(target[3 : len(target)-1])
		s.obscure(key{target[0].Text, false})
		s.rings[target[0].Text] = rational
		for _, name := range generators {
			binding := Binding{Symbol: name}
			if !rational {
				binding = Binding{Opaque: "declares it in a ring other than polynomials or fractions over QQ or ZZ"}
			}
			s.bind(key{name, false}, binding)
		}
		return generators != nil
	}
	names := PlainNames(Unwrap(target))
	if len(names) == 1 {
		s.rings[names[0]] = rational && !mentions(value, symbolMakers)
	}
	if !rational || !mentions(value, symbolMakers) || len(symbols) == 0 || len(target) > 0 && len(names) != len(symbols) {
		return false
	}
	if value[0].Text == "var" {
		for _, symbol := range symbols {
			s.bind(key{symbol, false}, Binding{Symbol: symbol})
		}
	}
	for i, name := range names {
		s.bind(key{name, false}, Binding{Symbol: symbols[i]})
	}
	return true
}

var symbolMakers = Words("var polygen polygens gen gens")

// declared lists the names in the strings of a declaration, and says whether it stays over the rationals.
func (s statement) declared(value []Token) (symbols []string, rational bool) {
	for i := 0; i < len(value); i++ {
		switch token := value[i]; {
		case token.Kind == Name && at(value, i+1).Is("="):
			// Options such as order='lex' or latex_name=r'\lambda' name no symbol.
			for i+1 < len(value) && !value[i+1].Is(",", ")") {
				i++
			}
		case token.Kind == String:
			symbols = append(symbols, namesIn(token.Text)...)
		case token.Kind == Name && !overRationals[token.Text] && !s.rings[token.Text],
			token.Kind == Operator && !token.Is("(", ")", "[", "]", ",", "."),
			token.Is("[") && at(value, i+1).Is("["): // QQ[[]] holds power series.
			return nil, false
		}
	}
	return symbols, value[0].Kind == Name
}

func namesIn(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !continuesName(r) })
}

// sageEffects lists the names that a line may assign; all says that it may assign any.
func sageEffects(line []Token) (names []key, all bool) {
	all = line[0].Is("%", "!") || line[len(line)-1].Is("*") && mentions(line, importWord) && !quietModules[at(line, 1).Text]
	// Names before this index are targets.
	targets, depth, afterHeader := 0, 0, 0
	for i, token := range line {
		if depth += token.depthChange(); depth == 0 && token.Is(sageAssignments...) {
			if token.Is(":") && sageBlocks[line[0].Text] && afterHeader == 0 {
				afterHeader = i + 1
			} else {
				targets = i
			}
		}
	}
	declares, listing := callsDeclarer(line), false
	depth = 0
	for i, token := range line {
		depth += token.depthChange()
		before := at(line, i-1)
		switch {
		case token.Kind == String && declares:
			for _, name := range namesIn(token.Text) {
				names = append(names, key{name, false})
			}
		case token.Kind != Name:
		case sageUpheavals[token.Text] && at(line, i+1).Is("("),
			declarers[token.Text] && at(line, i+1).Is("(") && (at(line, i+2).Kind != String || !at(line, i+3).Is(",", ")")):
			all = true
		case slices.Contains([]string{"import", "del", "global", "as", "case"}, token.Text), token.Text == "for" && depth == 0:
			listing = true
		case token.Text == "in":
			listing = false
		case listing, afterHeader <= i && i < targets, at(line, i+1).Is(":="), before.Text == "def", before.Text == "class":
			names = append(names, key{token.Text, false})
		}
	}
	return names, all
}
