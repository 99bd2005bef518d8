package script

import "sort"

// Script is a file that has been read.
type Script struct {
	Dialect Dialect
	// Tokens counts the tokens read.
	Tokens int
	// Calls are the calls of famcrit and its siblings whose arguments are evaluated where they stand.
	Calls []Call
	// Equations are the statements that are an equation and nothing else.
	Equations []*Binding
	// Unclosed is the first bracket without a partner, or comment or string without an end.
	Unclosed *Token

	statements int
	bindings   map[key][]*Binding
	// upheavals are statements that may have changed any name. One that is not Opaque is kill(all).
	upheavals []*Binding
	// volatile names are assigned inside functions, which any of the invocations may have run.
	// The name "" stands for all names.
	volatile    map[string]int
	invocations []*Binding
	// foreign is the statement from which on the same text means other numbers.
	foreign *Binding
	// rings are the names of polynomial rings over the rationals.
	rings map[string]bool
}

// key tells functions from variables, as Maxima does.
type key struct {
	name     string
	function bool
}

// Binding is what a statement made of a name. Exactly one of Value, Symbol and Opaque is set.
type Binding struct {
	// Start is the offset of the statement.
	Start int
	// Scope is the state before the statement.
	Scope Scope
	// Value is the expression assigned.
	Value []Token
	// Parameters is not nil for a function.
	Parameters []string
	// Symbol is the name of the symbol that was declared.
	Symbol string
	// Opaque completes "line 3 ..." with the reason why the name cannot be followed.
	Opaque string
}

// Scope is the state of all names before some statement. In the zero Scope none is bound.
type Scope struct {
	script *Script
	index  int
}

// End is the state after the last statement.
func (s *Script) End() Scope { return Scope{s, s.statements + 1} }

// Read follows the statements of a file. On an excess it follows those before it.
func Read(text string, dialect Dialect, bounds Bounds) (*Script, *Excess) {
	s := &Script{Dialect: dialect, bindings: map[key][]*Binding{}, volatile: map[string]int{}, rings: map[string]bool{}}
	if dialect == Maxima {
		text = withoutOutput(text)
	}
	tokens, excess := Lex(text, dialect, bounds)
	s.Tokens = len(tokens)
	if dialect == Maxima {
		s.readMaxima(tokens)
	} else {
		s.readSage(tokens)
	}
	return s, excess
}

// Detect tells the dialect of a file from the first statement that only one of them has.
func Detect(text string, bounds Bounds) Dialect {
	tokens, _ := Lex(withoutOutput(text), Sage, bounds)
	dialect := Maxima
	for _, line := range sageLines(tokens) {
		first, sign := line[0], Index(line, ":", ":=", "=")
		switch {
		case first.Kind == Name && (first.Text == "import" || first.Text == "def" || first.Text == "var" ||
			first.Text == "from" && mentions(line, importWord)):
			return Sage
		case sign < 0:
		case line[sign].Is("="):
			dialect = Sage
		case line[sign].Is(":=") || sign < len(line)-1 && !sageBlocks[first.Text] && (sign <= 1 || line[sign-1].Is("]")):
			return Maxima
		}
	}
	return dialect
}

// Variable gives the binding of a name, or nil if it has none.
func (s Scope) Variable(name string) *Binding { return s.lookUp(key{name, false}) }

// Function gives the binding of a name that is called, or nil if it has none.
func (s Scope) Function(name string) *Binding {
	return s.lookUp(key{name, s.script != nil && s.script.Dialect == Maxima})
}

// Upheaval is the last statement that may have bound names unseen, or nil.
func (s Scope) Upheaval() *Binding {
	if s.script != nil {
		if upheaval := s.last(s.script.upheavals); upheaval != nil && upheaval.Opaque != "" {
			return upheaval
		}
	}
	return nil
}

// Foreign is a statement that changed how numbers are read or reckoned with, or nil.
func (s Scope) Foreign() *Binding {
	if s.script == nil || s.script.foreign == nil || s.script.foreign.Scope.index >= s.index {
		return nil
	}
	return s.script.foreign
}

func (s Scope) lookUp(k key) *Binding {
	if s.script == nil {
		return nil
	}
	binding := s.last(s.script.bindings[k])
	overtakes := func(later *Binding) bool {
		return later != nil && (binding == nil || later.Scope.index > binding.Scope.index)
	}
	if invocation := s.last(s.script.invocations); overtakes(invocation) {
		since, volatile := s.script.volatile[k.name]
		sinceAll, allVolatile := s.script.volatile[""]
		if volatile && since < invocation.Scope.index || binding != nil && allVolatile && sinceAll < invocation.Scope.index {
			return invocation
		}
	}
	// Loaded code is taken to leave plain symbols alone, or nothing could be said after any load.
	if upheaval := s.last(s.script.upheavals); binding != nil && binding.Symbol == "" && overtakes(upheaval) {
		if upheaval.Opaque == "" {
			return nil
		}
		return upheaval
	}
	return binding
}

// last picks the latest of the ascending bindings that is in scope.
func (s Scope) last(bindings []*Binding) *Binding {
	i := sort.Search(len(bindings), func(i int) bool { return bindings[i].Scope.index >= s.index })
	if i == 0 {
		return nil
	}
	return bindings[i-1]
}

// statement is the one being read.
type statement struct {
	*Script
	tokens []Token
	scope  Scope
}

func (s *Script) begin(tokens []Token) statement {
	s.statements++
	if s.Unclosed == nil {
		s.Unclosed = Unbalanced(tokens)
	}
	return statement{s, tokens, Scope{s, s.statements}}
}

// Unbalanced finds a bracket without a partner, or a comment or string without an end.
func Unbalanced(tokens []Token) *Token {
	partners := map[string]string{")": "(", "]": "[", "}": "{"}
	var open []int
	for i, token := range tokens {
		switch change := token.depthChange(); {
		case token.Kind == Unclosed, change < 0 && (len(open) == 0 || tokens[open[len(open)-1]].Text != partners[token.Text]):
			return &tokens[i]
		case change > 0:
			open = append(open, i)
		case change < 0:
			open = open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		return &tokens[open[len(open)-1]]
	}
	return nil
}

func (s statement) place(binding Binding) *Binding {
	binding.Start, binding.Scope = s.tokens[0].Start, s.scope
	return &binding
}

func (s statement) bind(k key, binding Binding) {
	s.bindings[k] = append(s.bindings[k], s.place(binding))
}

const notPlain = "sets it by something other than a plain assignment"

// obscure records that the name may have any value from here on.
func (s statement) obscure(k key) { s.bind(k, Binding{Opaque: notPlain}) }

func (s statement) upheave() {
	s.upheavals = append(s.upheavals, s.place(Binding{Opaque: "runs code that may change it"}))
}

func (s statement) makeVolatile(name string) {
	if _, known := s.volatile[name]; !known {
		s.volatile[name] = s.scope.index
	}
}

// noteInvocation records the statement if it may run a function of the user's.
func (s statement) noteInvocation() {
	if len(s.volatile) == 0 {
		return
	}
	for i, token := range s.tokens {
		if token.Kind != Name {
			continue
		}
		value := s.scope.last(s.bindings[key{token.Text, false}])
		if len(s.bindings[key{token.Text, true}]) > 0 || value != nil && (value.Opaque != "" || at(s.tokens, i+1).Is("(")) {
			invocation := s.place(Binding{Opaque: "may run a function that changes it"})
			s.invocations = append(s.invocations, invocation)
			if _, allVolatile := s.volatile[""]; allVolatile {
				s.upheavals = append(s.upheavals, invocation)
			}
			return
		}
	}
}

// assign binds one name, or a list of names to a list as long. It reports whether it could.
func (s statement) assign(target, value []Token) bool {
	names, values := PlainNames(Unwrap(target)), [][]Token{value}
	if len(target) > 1 {
		if values = Items(value); len(values) == 1 {
			values = Items(Unwrap(value))
		}
	}
	if len(names) != len(values) || len(names) == 0 {
		return false
	}
	for _, value := range values {
		if len(value) == 0 {
			return false
		}
	}
	for i, name := range names {
		s.bind(key{name, false}, Binding{Value: values[i]})
	}
	return true
}

// PlainNames reads "a, b, c", and gives nil for anything else.
func PlainNames(tokens []Token) []string {
	names := []string{}
	for _, item := range Items(tokens) {
		if len(item) != 1 || item[0].Kind != Name {
			return nil
		}
		names = append(names, item[0].Text)
	}
	return names
}

// signature reads the parameters of "f(a, b)", and gives nil for anything else.
func signature(tokens []Token) []string {
	if at(tokens, 0).Kind != Name || !at(tokens, 1).Is("(") || closing(tokens, 1) != len(tokens)-1 {
		return nil
	}
	return PlainNames(tokens[2 : len(tokens)-1])
}

func mentions(tokens []Token, words map[string]bool) bool {
	for _, token := range tokens {
		if token.Kind == Name && words[token.Text] {
			return true
		}
	}
	return false
}
