package script

import "slices"

// This file finds the plots of a statement, each with the names as they stand where it is drawn.
// A name that a loop or a slider runs through numbers stands for itself: it is the family's parameter.

// drawing is the body of a function that draws.
type drawing struct {
	lines [][]Token
	// active guards against a function that calls itself.
	active bool
}

const (
	mostPlots  = 1000
	mostBlocks = 24
	// blockEffort is what it costs to open a block, in tokens.
	blockEffort = 50
)

// afford accounts for a look at the tokens, and reports whether the search may go on.
func (s statement) afford(tokens []Token) bool {
	if s.effort -= len(tokens) + 1; s.effort >= 0 && s.depth <= mostBlocks && len(s.Plots) < mostPlots {
		return true
	}
	if s.Unsearched == nil {
		s.Unsearched = &s.tokens[0]
	}
	return false
}

// draws says whether the tokens may hold a plot of a curve.
func (s statement) draws(tokens []Token) bool {
	return slices.ContainsFunc(tokens, func(t Token) bool {
		return t.Kind == Name && (curvePlots[t.Text] || maximaPlots[t.Text] || ourCalls[t.Text] || s.drawers[t.Text])
	})
}

// enter opens a block, lets prepare bind its names, and gives the statement as it stands within.
func (s statement) enter(prepare func(statement)) statement {
	s.effort -= blockEffort
	inner := &block{Script: s.Script, outer: s.scope, depth: s.depth + 1, bindings: map[key][]*Binding{}}
	prepare(inner.begin(s.tokens))
	return inner.begin(s.tokens)
}

// sweep binds the names that run through the given values.
func (s statement) sweep(names []string, values []Token) {
	binding := Binding{Opaque: "runs it through values that are not plain numbers"}
	numeric := s.scope.isNumeric(values) && len(values) > 0
	for _, name := range names {
		if numeric {
			binding = Binding{Symbol: name, numeric: true}
		}
		s.bind(key{name, false}, binding)
	}
}

var numericWords = Words("pi %pi %e True False None true false for in if thru step from next while unless")

// isNumeric says whether the tokens give numbers, lists of them, or a slider over them.
func (s Scope) isNumeric(tokens []Token) bool {
	counters := map[string]bool{}
	for i, token := range tokens {
		// The k of "for k in" and of makelist(k/2, k, 5).
		if at(tokens, i-1).Text == "for" || tokens[0].Text == "makelist" && at(tokens, i-1).Is(",") && at(tokens, i+1).Is(",") {
			counters[token.Text] = true
		}
	}
	for i, token := range tokens {
		before, next := at(tokens, i-1), at(tokens, i+1)
		switch {
		case token.Kind == String && (!before.Is("=") || at(tokens, i-2).Text == "default") && !at(tokens, i+1).Is(","):
			return false
		case token.Kind != Name, numericWords[token.Text], counters[token.Text], before.Is("."), next.Is("=", "."), next.Kind == String:
		case next.Is("("):
			if own := s.Function(token.Text); own != nil && own.Parameters != nil {
				return false
			}
		default:
			if b := s.Variable(token.Text); b == nil || !b.numeric {
				return false
			}
		}
	}
	return true
}

func (s statement) searchMaxima(target, value []Token, e effects) {
	if !s.draws(value) {
		return
	}
	defer s.namePlots(target, len(s.Plots))
	if !e.none() {
		s = s.enter(func(inner statement) { inner.allow(e) })
	}
	s.searchEvaluation(Items(value))
}

func (s statement) searchSage() {
	sign := Index(s.tokens, "=")
	defer s.namePlots(s.tokens[:max(sign, 0)], len(s.Plots))
	s.search(s.tokens)
}

// namePlots gives the plots from an index on the name that they are assigned to.
func (s statement) namePlots(target []Token, from int) {
	for i := from; i < len(s.Plots) && len(target) == 1; i++ {
		s.Plots[i].Name = target[0].Text
	}
}

// search looks through an expression, or a list of them.
func (s statement) search(tokens []Token) {
	if !s.afford(tokens) || !s.draws(tokens) {
		return
	}
	if loop := indexOfWord(tokens, "for"); s.Dialect == Sage && loop > 0 {
		s.enter(func(inner statement) { inner.sweepClauses(tokens[loop:]) }).search(tokens[:loop])
		return
	}
	if lambda := indexOfWord(tokens, "lambda"); s.Dialect == Sage && lambda >= 0 && hasLambda(tokens) {
		s.search(tokens[:lambda])
		parameters, body := lambdaOf(tokens[lambda:])
		s.enter(func(inner statement) { inner.sweep(pythonFunction(parameters).Parameters, nil) }).search(body)
		return
	}
	for _, item := range Items(tokens) {
		if body := indexOfWord(item, "do"); s.Dialect == Maxima && body >= 0 {
			s.searchLoop(item[:body], item[body+1:])
			continue
		}
		for i := 0; i < len(item); i++ {
			if item[i].depthChange() <= 0 {
				continue
			}
			end := closing(item, i)
			if end < 0 {
				return
			}
			start, before := i, at(item, i-1)
			if item[i].Is("(") && before.Kind == Name && !maximaKeywords[before.Text] {
				start--
			}
			s.searchGroup(item[start : end+1])
			i = end
		}
	}
}

// searchGroup looks through a call, or through what stands in one pair of brackets.
func (s statement) searchGroup(tokens []Token) {
	name, inside := callOf(tokens)
	if name == "" {
		inside = tokens[1 : len(tokens)-1]
	} else if own := s.scope.Function(name); own != nil && own.Parameters != nil {
		s.search(inside)
		s.searchCalled(own, inside)
		return
	}
	switch {
	case isOurs(tokens[0]):
		known := slices.ContainsFunc(s.Calls[max(0, len(s.Calls)-mostPlots):], func(c Call) bool { return c.Function == tokens[0] })
		if call, ok := s.readCall(tokens); ok && !known {
			s.addPlot(Plot{Call: call})
		}
	case s.Dialect == Maxima:
		s.searchMaximaGroup(tokens, name, inside)
	case name == "interact":
		if plain, controls := s.arguments(inside); len(plain) == 1 && len(plain[0]) == 1 {
			s.searchInteract(s.scope.Function(plain[0][0].Text), controls)
		}
	case !s.readSagePlot(tokens):
		s.search(inside)
	}
}

// sweepClauses binds the names of "for a in A for b in B".
func (s statement) sweepClauses(clauses []Token) {
	for len(clauses) > 0 {
		clause := clauses
		if next := indexOfWord(clauses[1:], "for"); next >= 0 {
			clause = clauses[:next+1]
		}
		clauses = clauses[len(clause):]
		if in := indexOfWord(clause, "in"); in > 0 {
			var names []string
			for _, token := range clause[1:in] {
				if token.Kind == Name {
					names = append(names, token.Text)
				}
			}
			values := clause[in+1:]
			if condition := indexOfWord(values, "if"); condition >= 0 {
				values = values[:condition]
			}
			s.sweep(names, values)
			s = s.begin(s.tokens)
		}
	}
}

// searchBlock looks through the lines under a header of Sage.
func (s statement) searchBlock(lines [][]Token) {
	body, head := bodyOf(lines), lines[0][:Index(lines[0], ":")]
	if head[0].Text == "class" || !slices.ContainsFunc(body, s.draws) {
		return
	}
	s.enter(func(inner statement) {
		inner.allow(sageEffects(head))
		if head[0].Text == "for" || head[0].Text == "while" {
			// Each round sees what the one before has left.
			for _, line := range body {
				inner.allow(sageEffects(line))
			}
		}
		if head[0].Text == "for" {
			inner.sweepClauses(head)
		}
	}).searchLines(body)
}

func (s statement) searchLines(lines [][]Token) {
	switch {
	case slices.ContainsFunc(lines, func(line []Token) bool { return !s.afford(line) }):
	case s.Dialect == Maxima:
		s.followMaxima(lines[0])
	default:
		s.readSage(lines)
	}
}

// searchBody looks through a function that draws, with each parameter bound as the caller has it.
func (s statement) searchBody(function *Binding, bind func(inner statement, index int, parameter string)) {
	if function == nil || function.drawing == nil || function.drawing.active {
		return
	}
	function.drawing.active = true
	defer func() { function.drawing.active = false }()
	s.scope = function.Sees(s.scope)
	s.enter(func(inner statement) {
		inner.private = s.Dialect == Sage
		s.effort -= len(function.Parameters) * blockEffort
		for i, parameter := range function.Parameters {
			if s.effort >= 0 {
				bind(inner, i, parameter)
			}
		}
	}).searchLines(function.drawing.lines)
}

func (s statement) searchCalled(function *Binding, inside []Token) {
	plain, named := Items(inside), map[string][]Token{}
	if s.Dialect == Sage {
		plain, named = s.arguments(inside)
	}
	starred := slices.ContainsFunc(plain, func(argument []Token) bool { return at(argument, 0).Is("*", "^") })
	s.searchBody(function, func(inner statement, i int, parameter string) {
		value := Binding{Value: named[parameter], Scope: s.scope}
		if i < len(plain) {
			value.Value = plain[i]
		} else if value.Value == nil {
			value = Binding{Value: function.Defaults[parameter], Scope: function.Scope}
		}
		if starred || len(value.Value) == 0 || !s.afford(value.Value) {
			value = Binding{Opaque: "does not give it plainly"}
		}
		inner.bind(key{parameter, false}, value)
	})
}

func isInteract(line []Token) bool { return line[0].Is("@") && at(line, 1).Text == "interact" }

func (s statement) searchInteract(function *Binding, controls map[string][]Token) {
	s.searchBody(function, func(inner statement, _ int, parameter string) {
		control := controls[parameter]
		if control == nil {
			control = function.Defaults[parameter]
		}
		inner.sweep([]string{parameter}, control)
	})
}
