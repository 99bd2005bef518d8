package script

import "slices"

// Plot is a curve that a file draws. Its Call has the Function, the Scope and the family, unless that is polar.
type Plot struct {
	Call
	Radius []Token
	// Variable is nil if the plot does not name it. Low and High are the ends of its range, or nil.
	Variable, Low, High []Token
	// Name is that to which the plot is assigned, if any.
	Name string
	// Fault is set, instead of the family, if the statement is malformed.
	Fault *Token
}

var (
	curvePlots = Words("parametric implicit polar implicit_plot wximplicit_plot parametric_plot polar_plot")
	// maximaPlots take an equation, or a list that starts with the word parametric.
	maximaPlots = Words("plot2d wxplot2d with_slider wxanimate")
	onlyInSage  = Words("parametric_plot polar_plot")
)

// isSagePlot says whether a line draws as only Sage does.
func isSagePlot(line []Token) bool {
	name, inside := callOf(line)
	items := Items(inside)
	return calls(line, onlyInSage) && Index(line, ":", ":=") < 0 ||
		(name == "implicit_plot" || name == "plot") && len(items) > 1 && at(items[len(items)-1], 0).Is("(") || name == "plot" && mentions(inside, curvePlots)
}

func (s statement) addPlot(plot Plot) {
	plot.Scope, plot.StatementStart = s.scope, s.tokens[0].Start
	if s.afford(nil) {
		s.Plots = append(s.Plots, plot)
	}
}

// list gives the items of a list or tuple, or of the one that a name stands for. It gives nil for anything else.
func (s statement) list(tokens []Token) [][]Token {
	tokens, _ = s.scope.Follow(tokens)
	if !s.afford(tokens) {
		return nil
	}
	items := Items(Unwrap(tokens))
	if len(items) == 1 && len(Unwrap(tokens)) == len(tokens) || slices.ContainsFunc(items, isEmpty) {
		return nil
	}
	return items
}

// unquoted gives a name, quoted or not, and nil for anything else.
func unquoted(tokens []Token) []Token {
	if at(tokens, 0).Is("'") {
		tokens = tokens[1:]
	}
	if len(tokens) != 1 || tokens[0].Kind != Name {
		return nil
	}
	return tokens
}

// axis reads [t, low, high]. It gives nil for anything else.
func (s statement) axis(arguments [][]Token, i int) [][]Token {
	if i < len(arguments) {
		if items := s.list(arguments[i]); len(items) == 3 && unquoted(items[0]) != nil {
			return items
		}
	}
	return nil
}

func (p *Plot) setRange(axis [][]Token) {
	if len(axis) == 3 {
		p.Variable, axis = axis[0], axis[1:]
	}
	if len(axis) == 2 {
		p.Low, p.High = axis[0], axis[1]
	}
}

// readMaximaPlot reports whether a call or a list is a curve to be drawn, and nothing more.
func (s statement) readMaximaPlot(tokens []Token, items [][]Token) bool {
	if len(items) == 0 || slices.ContainsFunc(items, isEmpty) {
		return false
	}
	plot := Plot{Call: Call{Function: tokens[0]}}
	switch name, word := tokens[0].Text, unquoted(items[0]); {
	case tokens[0].Is("[") && word != nil && word[0].Text == "parametric" && len(items) >= 3:
		plot.Function, plot.U, plot.V = word[0], items[1], items[2]
		plot.setRange(s.axis(items, 3))
	case name == "parametric" && len(items) == 5:
		plot.U, plot.V = items[0], items[1]
		plot.setRange(items[2:])
	case name == "polar" && len(items) == 4:
		plot.Radius = items[0]
		plot.setRange(items[1:])
	case name == "implicit" && len(items) == 7:
		plot.Equation, plot.X, plot.Y = items[0], items[1], items[4]
	case name == "implicit_plot", name == "wximplicit_plot", maximaPlots[name]:
		s.readPlot2d(tokens[0], items)
		return false
	default:
		return false
	}
	s.addPlot(plot)
	return true
}

// readPlot2d records the equations among what plot2d and its like draw.
func (s statement) readPlot2d(function Token, arguments [][]Token) {
	x, y := s.axis(arguments, 1), s.axis(arguments, 2)
	if x == nil || y == nil {
		return
	}
	items, within := s.several(arguments[0])
	for _, drawn := range items {
		if written, _ := within.scope.Follow(drawn); !maximaPlots[function.Text] || s.afford(written) && within.scope.isEquation(written) {
			within.addPlot(Plot{Call: Call{Function: function, Equation: drawn, X: x[0], Y: y[0]}})
		}
	}
}

// isEquation says whether the tokens are an equation, or a call of a function that gives one.
func (s Scope) isEquation(tokens []Token) bool {
	if name, _ := callOf(tokens); name != "" && s.Function(name) != nil {
		return s.Function(name).equation
	}
	return Index(Unwrap(tokens), "=") > 0
}

// several gives the items of a list, or the rule that makes them, or else the one thing that is given.
// The statement has the scope in which they are written.
func (s statement) several(tokens []Token) ([][]Token, statement) {
	written, scope := s.scope.Follow(tokens)
	within := statement{s.block, s.tokens, scope}
	name, inside := callOf(written)
	items, loop := s.list(tokens), indexOfWord(Unwrap(written), "for")
	switch arguments := Items(inside); {
	case loop > 0 && s.Dialect == Sage:
		written = Unwrap(written)
		return [][]Token{written[:loop]}, within.enter(func(inner statement) { inner.sweepClauses(written[loop:]) })
	case listMakers[name] && len(arguments) > 2 && len(arguments[0]) > 0:
		return arguments[:1], within.enterListMaker(name, arguments)
	case len(items) > 0:
		return items, within
	}
	return [][]Token{tokens}, s
}

// readSagePlot reports whether a call draws a curve.
func (s statement) readSagePlot(tokens []Token) bool {
	name, inside := callOf(tokens)
	arguments, options := s.arguments(inside)
	for _, kind := range []string{"parametric", "polar"} {
		if name == "plot" && at(options[kind], 0).Text == "True" {
			name = kind + "_plot"
		}
	}
	if len(arguments) == 0 || slices.ContainsFunc(arguments, isEmpty) {
		return false
	}
	plot := Plot{Call: Call{Function: tokens[0]}}
	if len(arguments) > 1 {
		if axis := s.list(arguments[1]); axis != nil {
			plot.setRange(axis)
		} else {
			plot.setRange(arguments[1:])
		}
	}
	switch name {
	case "parametric_plot":
		pair := Items(Unwrap(arguments[0]))
		if len(pair) == 2 && !slices.ContainsFunc(pair, isEmpty) {
			plot.U, plot.V = pair[0], pair[1]
			s.withLambdas([]*[]Token{&plot.U, &plot.V}, &plot.Variable).addPlot(plot)
		} else if plot.Curve = arguments[0]; len(pair) == 1 {
			s.withLambdas([]*[]Token{&plot.Curve}, &plot.Variable).addPlot(plot)
		}
	case "polar_plot":
		radii, within := s.several(arguments[0])
		for _, plot.Radius = range radii {
			within.withLambdas([]*[]Token{&plot.Radius}, &plot.Variable).addPlot(plot)
		}
	case "implicit_plot":
		plot = Plot{Call: Call{Function: tokens[0], Equation: arguments[0]}}
		if x, y := s.axis(arguments, 1), s.axis(arguments, 2); x != nil && y != nil {
			plot.X, plot.Y = x[0], y[0]
		}
		// The commas between the parameters of a lambda have cut it in two.
		if second := Index(inside, ":"); at(inside, 0).Text == "lambda" && len(arguments) > 1 && second > 0 {
			plot.Equation = inside[:len(arguments[0])+1+len(arguments[1])]
		}
		s.withLambdas([]*[]Token{&plot.Equation}, &plot.X, &plot.Y).addPlot(plot)
	default:
		return false
	}
	return true
}

// withLambdas replaces parts of the form "lambda t: e" by e, if they are all so with the same variables.
// It then sets the variables, and gives the statement with a scope in which they are symbols.
func (s statement) withLambdas(parts []*[]Token, variables ...*[]Token) statement {
	first, _ := lambdaOf(*parts[0])
	names := PlainNames(first)
	for _, part := range parts {
		if parameters, _ := lambdaOf(*part); len(names) != len(variables) || !slices.Equal(PlainNames(parameters), names) {
			return s
		}
	}
	for _, part := range parts {
		_, *part = lambdaOf(*part)
	}
	for i, variable := range Items(first) {
		*variables[i] = variable
	}
	return s.enter(func(inner statement) {
		for _, name := range names {
			inner.bind(key{name, false}, Binding{Symbol: name})
		}
	})
}
