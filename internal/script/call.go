package script

// Call is a call of famcrit or of a sibling.
type Call struct {
	// Function is the name that is called.
	Function Token
	// End is the offset just past the call, and StatementStart that of the statement around it.
	End, StatementStart int
	Scope               Scope
	// The family is U and V, or else Equation in X and Y.
	U, V, Equation, X, Y []Token
	Parameter            []Token
	// Options are the arguments of the form name = value.
	Options map[string][]Token
}

var (
	parametricCalls = Words("famcrit famshapes famshape famcheck famplot famimplicitize")
	// onlookers take the value of their arguments and bind no name within them.
	onlookers = Words("print display disp show latex tex float bfloat length len list first last pretty_print")
)

func isOurs(function Token) bool {
	return function.Kind == Name && (parametricCalls[function.Text] || function.Text == "famcrit_implicit")
}

// findCalls records the calls in an expression that has no effects.
func (s statement) findCalls(tokens []Token) {
	// Inside makelist, ev, block or lambda a name may stand for something else.
	depth, binder := 0, -1
	for i := 0; i < len(tokens); i++ {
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
			s.addCall(before, Items(tokens[i+1:end]), tokens[end].End)
			i, depth = end, depth-1
		} else if before.Kind == Name && !onlookers[before.Text] || before.Is("'") {
			binder = depth
		}
	}
}

func (s statement) addCall(function Token, arguments [][]Token, end int) {
	call := Call{Function: function, End: end, StatementStart: s.tokens[0].Start, Scope: s.scope, Options: map[string][]Token{}}
	slots := []*[]Token{&call.U, &call.V, &call.Parameter}
	if !parametricCalls[function.Text] {
		slots = []*[]Token{&call.Equation, &call.X, &call.Y, &call.Parameter}
	}
	for i, argument := range arguments {
		if at(argument, 0).Is("'") && at(argument, 2).Is("=") {
			argument = argument[1:]
		}
		isOption := len(argument) > 2 && argument[0].Kind == Name && argument[1].Is("=") && (i > 0 || s.Dialect == Sage)
		switch {
		case isOption && argument[0].Text == "parameter":
			call.Parameter = argument[2:]
		case isOption:
			call.Options[argument[0].Text] = argument[2:]
		case i < len(slots) && len(argument) > 0:
			*slots[i] = argument
		case i == len(slots) && (function.Text == "famshape" || function.Text == "famplot"):
			call.Options["at"] = argument
		default:
			return
		}
	}
	for _, slot := range slots {
		if *slot == nil {
			return
		}
	}
	if own := s.scope.Function(function.Text); own == nil || own.Value == nil {
		s.Calls = append(s.Calls, call)
	}
}
