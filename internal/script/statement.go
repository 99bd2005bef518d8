package script

import "slices"

// statement is the one being read.
type statement struct {
	*block
	tokens []Token
	scope  Scope
}

func (b *block) begin(tokens []Token) statement {
	b.statements++
	return statement{b, tokens, Scope{b, b.statements}}
}

func (s statement) place(binding Binding) *Binding {
	binding.Start, binding.index = s.tokens[0].Start, s.scope.index
	if binding.Scope.block == nil {
		binding.Scope = s.scope
	}
	return &binding
}

func (s statement) bind(k key, binding Binding) {
	b := s.place(binding)
	if b.Value != nil {
		b.Curve, b.numeric = b.Scope.isCurve(b.Value), b.Parameters == nil && b.Scope.isNumeric(b.Value)
		b.equation = b.Scope.isEquation(b.Value)
	}
	if b.Value != nil && k.name != lastResult {
		if s.lastAssignment = b.index; s.block == s.top && !s.listed[k.name] {
			s.listed[k.name], s.Names = true, append(s.Names, k.name)
		}
	}
	if b.drawing != nil {
		s.drawers[k.name] = true
	}
	s.bindings[k] = append(s.bindings[k], b)
}

func (s statement) addEquation(tokens []Token) {
	if s.block == s.top {
		s.Equations = append(s.Equations, s.place(Binding{Value: tokens}))
	}
}

// noteList records a statement such as [x = u, y = v].
func (s statement) noteList() {
	items := Items(Unwrap(s.tokens))
	if s.block == s.top && len(items) == 2 && len(Unwrap(s.tokens)) < len(s.tokens) && Index(items[0], "=", "==") > 0 && Index(items[1], "=", "==") > 0 {
		s.Pairs = append(s.Pairs, s.place(Binding{Value: s.tokens, Curve: true}))
	}
}

// effects are what some code may do to names.
type effects struct {
	assigned []key
	// declared names are at most made to stand for themselves.
	declared []string
	// all says that any name may be assigned.
	all bool
}

func (e effects) none() bool { return len(e.assigned) == 0 && len(e.declared) == 0 && !e.all }

const notPlain = "sets it by something other than a plain assignment"

// obscure records that the name may have any value from here on.
func (s statement) obscure(k key) { s.bind(k, Binding{Opaque: notPlain}) }

func (s statement) upheave() {
	s.upheavals = append(s.upheavals, s.place(Binding{Opaque: "runs code that may change it"}))
}

func (s statement) killAll() { s.upheavals = append(s.upheavals, s.place(Binding{})) }

// allow records effects that may or may not take place here.
func (s statement) allow(e effects) {
	for _, k := range e.assigned {
		s.obscure(k)
	}
	for _, name := range e.declared {
		if b := s.scope.Variable(name); b != nil && b.Symbol != name {
			s.obscure(key{name, false})
		}
	}
	if e.all {
		s.upheave()
	}
}

// deferEffects records effects that take place whenever some function runs.
func (s statement) deferEffects(e effects) {
	note := func(names map[string]int, name string) {
		if _, known := names[name]; !known {
			names[name] = s.scope.index
		}
	}
	for _, k := range e.assigned {
		note(s.volatile, k.name)
	}
	for _, name := range e.declared {
		note(s.redeclared, name)
	}
	if e.all {
		note(s.volatile, "")
	}
}

// noteInvocation records the statement if it may run a function of the user's.
func (s statement) noteInvocation() {
	if len(s.volatile) == 0 && len(s.redeclared) == 0 {
		return
	}
	for i, token := range s.tokens {
		if token.Kind != Name || !s.mayRun(token.Text, at(s.tokens, i+1).Is("(")) {
			continue
		}
		invocation := s.place(Binding{Opaque: "may run a function that changes it"})
		s.invocations = append(s.invocations, invocation)
		if _, allVolatile := s.volatile[""]; allVolatile {
			s.upheavals = append(s.upheavals, invocation)
		}
		return
	}
}

func (s statement) mayRun(name string, called bool) bool {
	for scope := s.scope; scope.block != nil; scope = scope.block.outer {
		bindings := scope.block.bindings
		value := scope.last(bindings[key{name, false}])
		// A callable expression of Sage runs nothing.
		inert := s.Dialect == Sage && value != nil && value.Parameters != nil && !value.Late && value.Value != nil
		if len(bindings[key{name, true}]) > 0 || value != nil && !inert && (value.Opaque != "" || value.Late || called) {
			return true
		}
	}
	return false
}

// assign binds one name, or a list of names to a list as long. It reports whether it could.
func (s statement) assign(target, value []Token) bool {
	names, values, scope := PlainNames(Unwrap(target)), [][]Token{value}, s.scope
	if len(target) > 1 {
		if len(value) == 1 {
			if value, scope = s.scope.Follow(value); !s.afford(value) {
				return false
			}
		}
		if values = Items(value); len(values) == 1 {
			values = Items(Unwrap(value))
		}
	}
	if len(names) != len(values) || len(names) == 0 || slices.ContainsFunc(values, func(v []Token) bool { return len(v) == 0 }) {
		return false
	}
	for i, name := range names {
		s.bind(key{name, false}, Binding{Value: values[i], Scope: scope})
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

// callOf reads "f(a, b)". The name is empty for anything else.
func callOf(tokens []Token) (name string, inside []Token) {
	if at(tokens, 0).Kind != Name || !at(tokens, 1).Is("(") || closing(tokens, 1) != len(tokens)-1 {
		return "", nil
	}
	return tokens[0].Text, tokens[2 : len(tokens)-1]
}

// signature reads the parameters of "f(a, b)", and gives nil for anything else.
func signature(tokens []Token) []string {
	if name, inside := callOf(tokens); name != "" {
		return PlainNames(inside)
	}
	return nil
}

func mentions(tokens []Token, words map[string]bool) bool {
	return slices.ContainsFunc(tokens, func(t Token) bool { return t.Kind == Name && words[t.Text] })
}

func hasOperator(tokens []Token, operators ...string) bool {
	return slices.ContainsFunc(tokens, func(t Token) bool { return t.Is(operators...) })
}
