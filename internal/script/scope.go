package script

import (
	"sort"
	"strings"
)

// Binding is what a statement made of a name. Exactly one of Value, Symbol and Opaque is set.
type Binding struct {
	// Start is the offset of the statement.
	Start int
	// Scope is the state before the statement.
	Scope Scope
	// Value is the expression assigned.
	Value []Token
	// Parameters is not nil for a function. Defaults holds the values of those that a call may leave out.
	Parameters []string
	Defaults   map[string][]Token
	// Late says that the function looks up the names in its body when it is called, not when it is defined.
	Late bool
	// Locals are assigned one after the other, and then Value is worked out.
	Locals []Local
	// Curve says that Value is written like a curve in one piece.
	Curve bool
	// Symbol is the name of the symbol that was declared.
	Symbol string
	// Opaque completes "line 3 ..." with the reason why the name cannot be followed.
	Opaque string
	// Fault is set if the reason is a bracket, comment or string that is not closed.
	Fault *Token

	// index is that of the statement.
	index int
	// numeric says that the value is made of numbers alone, and equation that it is one.
	numeric, equation bool
	// drawing is the body of a function that draws.
	drawing *drawing
}

// Local is an assignment within a function or a block. Without a value it makes a symbol.
type Local struct {
	Name  string
	Value []Token
}

// key tells functions from variables, as Maxima does.
type key struct {
	name     string
	function bool
}

// block is a run of statements: the file, or the body of a loop or a function that is searched for plots.
type block struct {
	*Script
	// outer holds the names that the block has not assigned.
	outer Scope
	depth int
	// private says that the functions which the block calls do not see its names.
	private  bool
	bindings map[key][]*Binding
	// upheavals are statements that may have changed any name. One that is not Opaque is kill(all).
	upheavals      []*Binding
	invocations    []*Binding
	lastAssignment int
}

// Scope is the state of all names before some statement. In the zero Scope none is bound.
type Scope struct {
	block *block
	index int
}

// Variable gives the binding of a name, or nil if it has none.
func (s Scope) Variable(name string) *Binding {
	if s.SetAside(name) != nil {
		return s.block.freed[name]
	}
	return s.lookUp(key{name, false})
}

// IsFree says whether a name has been freed.
func (s Scope) IsFree(name string) bool { return s.block != nil && s.block.freed[name] != nil }

// SetAside gives the binding that a name would have had it not been freed, or nil.
func (s Scope) SetAside(name string) *Binding {
	if s.IsFree(name) {
		if b := s.lookUp(key{name, false}); b != nil && b.Symbol == "" && b.Parameters == nil {
			return b
		}
	}
	return nil
}

// Function gives the binding of a name that is called, or nil if it has none.
func (s Scope) Function(name string) *Binding {
	return s.lookUp(key{name, s.block != nil && s.block.Dialect == Maxima})
}

// Upheaval is the last statement that may have bound names unseen, or nil.
func (s Scope) Upheaval() *Binding {
	for ; s.block != nil; s = s.block.outer {
		if upheaval := s.last(s.block.upheavals); upheaval != nil && upheaval.Opaque != "" {
			return upheaval
		}
	}
	return nil
}

// Foreign is a statement that changed how numbers are read or reckoned with, or nil.
func (s Scope) Foreign() *Binding {
	if s.block == nil || s.block.foreign == nil || s.block.foreign.index >= s.index {
		return nil
	}
	return s.block.foreign
}

// Sees gives the scope in which the body of a late function is read, if it is called from the given one.
func (b *Binding) Sees(caller Scope) Scope {
	for inner := caller.block; inner != nil && inner != b.Scope.block; inner = inner.outer.block {
		if inner.private {
			caller = inner.outer
		}
	}
	return caller
}

func (s Scope) lookUp(k key) *Binding {
	if s.block == nil {
		return nil
	}
	binding := s.last(s.block.bindings[k])
	if binding == nil {
		binding = s.block.outer.lookUp(k)
	}
	overtakes := func(later *Binding) bool { return later != nil && (binding == nil || later.index > binding.index) }
	if invocation := s.last(s.block.invocations); overtakes(invocation) {
		before := func(names map[string]int, name string) bool {
			since, found := names[name]
			return found && since < invocation.index
		}
		if before(s.block.volatile, k.name) || binding != nil &&
			(before(s.block.volatile, "") || binding.Symbol != k.name && before(s.block.redeclared, k.name)) {
			return invocation
		}
	}
	// Loaded code is taken to leave plain symbols alone, or nothing could be said after any load.
	if upheaval := s.last(s.block.upheavals); binding != nil && binding.Symbol == "" && overtakes(upheaval) {
		if upheaval.Opaque == "" {
			return nil
		}
		return upheaval
	}
	return binding
}

// last picks the latest of the ascending bindings that is in scope.
func (s Scope) last(bindings []*Binding) *Binding {
	i := sort.Search(len(bindings), func(i int) bool { return bindings[i].index >= s.index })
	if i == 0 {
		return nil
	}
	return bindings[i-1]
}

// mostAliases bounds a chain of names that stand for each other.
const mostAliases = 16

// Follow replaces a lone name by the expression that was assigned to it, if one was.
func (s Scope) Follow(tokens []Token) ([]Token, Scope) {
	for i := 0; i < mostAliases && len(tokens) == 1 && tokens[0].Kind == Name; i++ {
		b := s.Variable(tokens[0].Text)
		if b == nil || b.Value == nil || b.Parameters != nil || b.Locals != nil {
			break
		}
		tokens, s = b.Value, b.Scope
	}
	return tokens, s
}

// Spell writes a short expression with its names replaced by their values. It fails where it cannot follow one.
func (s Scope) Spell(tokens []Token) (string, bool) {
	var text strings.Builder
	steps := 10_000
	var write func(tokens []Token, s Scope) bool
	write = func(tokens []Token, s Scope) bool {
		for i, token := range tokens {
			var b *Binding
			if token.Kind == Name && at(tokens, i+1).Is("(") {
				b = s.Function(token.Text)
			} else if token.Kind == Name && !at(tokens, i-1).Is("'") {
				b = s.Variable(token.Text)
			}
			switch steps--; {
			case steps < 0, b != nil && (b.Opaque != "" || b.Parameters != nil || b.Locals != nil):
				return false
			case b != nil && b.Value != nil:
				if text.WriteByte('('); !write(b.Value, b.Scope) {
					return false
				}
				text.WriteByte(')')
			case !token.Is("'"):
				if token.Kind != Operator && at(tokens, i-1).Kind != Operator {
					text.WriteByte(' ')
				}
				text.WriteString(token.Text)
				steps -= len(token.Text) / 100
			}
		}
		return true
	}
	ok := write(s.Follow(tokens))
	return text.String(), ok
}
