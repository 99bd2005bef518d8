package script

import "slices"

// Call is a call of famcrit or of a sibling.
type Call struct {
	// Function is the name that is called.
	Function Token
	// End is the offset just past the call, and StatementStart that of the statement around it.
	End, StatementStart int
	Scope               Scope
	// The family is U and V, or Equation in X and Y, or Curve in one piece.
	U, V, Equation, X, Y, Curve []Token
	// Parameter is nil if the call names none. That of a map has two Parameters instead.
	Parameter  []Token
	Parameters [][]Token
	// Options are the arguments of the form name = value.
	Options map[string][]Token
}

var (
	ourCalls = Words("famcrit famshapes famshape famcheck famplot famimplicitize famcrit_implicit fammap")
	// lenientCalls also take a curve with no parameter.
	lenientCalls = Words("famshape famcheck famplot famimplicitize")
	// onlookers take the value of their arguments and bind no name within them.
	onlookers = Words("print display disp show latex tex float bfloat length len list first last pretty_print")
	// curveMakers give a curve in one piece.
	curveMakers = Words("polar bezier offset vector")
)

func isOurs(function Token) bool { return function.Kind == Name && ourCalls[function.Text] }

// IsOurs says whether the function called is famcrit or a sibling.
func (c Call) IsOurs() bool { return isOurs(c.Function) }

// findCalls records the calls in an expression that has no effects.
func (s statement) findCalls(tokens []Token) {
	// Inside makelist, ev, block or lambda a name may stand for something else.
	depth, binder := 0, -1
	for i := 0; i < len(tokens) && s.block == s.top; i++ {
		token, before := tokens[i], at(tokens, i-1)
		if depth += token.depthChange(); depth < binder {
			binder = -1
		}
		if binder >= 0 || !token.Is("(") {
			continue
		}
		if isOurs(before) {
			end := closing(tokens, i)
			if end < 0 {
				return
			}
			if call, ok := s.readCall(tokens[i-1 : end+1]); ok {
				s.Calls = append(s.Calls, call)
			}
			i, depth = end, depth-1
		} else if before.Kind == Name && !onlookers[before.Text] || before.Is("'") {
			binder = depth
		}
	}
}

// arguments parts those of the form name = value from the others. In Maxima the first may be an equation.
func (s statement) arguments(inside []Token) (plain [][]Token, named map[string][]Token) {
	named = map[string][]Token{}
	for i, argument := range Items(inside) {
		if at(argument, 0).Is("'") && at(argument, 2).Is("=") {
			argument = argument[1:]
		}
		if len(argument) > 2 && argument[0].Kind == Name && argument[1].Is("=") && (i > 0 || s.Dialect == Sage) {
			named[argument[0].Text] = argument[2:]
		} else {
			plain = append(plain, argument)
		}
	}
	return plain, named
}

func (s statement) readCall(tokens []Token) (Call, bool) {
	name, inside := callOf(tokens)
	plain, options := s.arguments(inside)
	call := Call{Function: tokens[0], End: tokens[len(tokens)-1].End, StatementStart: s.tokens[0].Start, Scope: s.scope, Options: options}
	for _, option := range []string{"parameter", "parameters"} {
		if value := options[option]; value != nil {
			call.Parameter = value
			delete(options, option)
		}
	}
	if own := s.scope.Function(name); len(plain) == 0 || slices.ContainsFunc(plain, isEmpty) || own != nil && own.Value != nil {
		return call, false
	}
	slots := []*[]Token{&call.U, &call.V, &call.Parameter}
	if name == "famcrit_implicit" {
		slots = []*[]Token{&call.Equation, &call.X, &call.Y, &call.Parameter}
	} else if s.inOnePiece(call, plain) {
		slots = []*[]Token{&call.Curve, &call.Parameter}
	}
	if len(plain) == len(slots)+1 && (name == "famshape" || name == "famplot") {
		options["at"], plain = plain[len(slots)], plain[:len(slots)]
	}
	if len(plain) > len(slots) || len(plain) < len(slots)-1 {
		return call, false
	}
	for i, argument := range plain {
		*slots[i] = argument
	}
	if name == "fammap" {
		list, _ := s.scope.Follow(call.Parameter)
		if !s.afford(list) {
			return call, false
		}
		call.Parameter, call.Parameters = nil, Items(Unwrap(list))
		return call, len(call.Parameters) == 2 && !slices.ContainsFunc(call.Parameters, isEmpty)
	}
	return call, call.Parameter != nil || lenientCalls[name]
}

func isEmpty(tokens []Token) bool { return len(tokens) == 0 }

// inOnePiece tells f(curve, a) from f(u, v).
func (s statement) inOnePiece(call Call, plain [][]Token) bool {
	switch {
	case len(plain) == 1, s.scope.isCurve(plain[0]):
		return true
	case len(plain) > 2, call.Parameter != nil:
		return false
	case !lenientCalls[call.Function.Text]:
		return true
	}
	// A lone symbol is the parameter, unless it can only be the variable.
	second, _ := s.scope.Follow(plain[1])
	return len(second) == 1 && second[0].Kind == Name && second[0].Text != "t" &&
		slices.ContainsFunc(plain[0], func(t Token) bool { return t.Kind == Name && t.Text != second[0].Text })
}

// isCurve says whether an expression is written as a pair, as an equation, or as a call that makes a curve.
func (s Scope) isCurve(tokens []Token) bool {
	if name, _ := callOf(tokens); name != "" {
		if own := s.Function(name); own != nil && own.Symbol == "" {
			return own.Curve
		}
		return curveMakers[name]
	}
	if len(tokens) == 1 && tokens[0].Kind == Name {
		b := s.Variable(tokens[0].Text)
		return b != nil && b.Curve
	}
	if len(tokens) == 1 && tokens[0].Kind == String {
		text, _ := Lex(tokens[0].Text, Expression, Bounds{Tokens: 1000, Nesting: 100})
		return len(text) > 1 && Scope{}.isCurve(text)
	}
	return Index(Unwrap(tokens), ",", "=", "==") > 0
}
