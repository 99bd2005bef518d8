package parser

import (
	"slices"

	"famcrit/internal/script"
)

// plotCandidates are the curves that a file draws. A malformed call of ours after the usual curve is refused.
func (r *reader) plotCandidates(file *script.Script, usual *candidate) (found []*candidate) {
	for i := range file.Plots {
		switch plot := &file.Plots[i]; {
		case plot.Fault != nil && plot.IsOurs() && r.request.Pick == "" && (usual == nil || usual.start < plot.Function.Start):
			panic(unbalanced(r.source, *plot.Fault))
		case plot.Fault != nil:
		case plot.IsOurs():
			found = append(found, r.callCandidate(&plot.Call, false))
		default:
			c := &candidate{
				start: plot.Function.Start, title: plot.Function.Text, text: r.writtenFamily(&plot.Call), names: namesOf(&plot.Call), plot: plot,
				read: func(r *reader, q *question) { r.readPlot(plot, q) },
			}
			if plot.Radius != nil {
				c.text = "polar(" + r.source.covering(plot.Radius).String() + ")"
			}
			if plot.Name != "" {
				c.names = append(c.names, plot.Name)
			}
			found = append(found, c)
		}
	}
	return found
}

func (r *reader) writtenFamily(call *script.Call) string {
	if call.U != nil {
		return "[" + r.source.covering(call.U).String() + ", " + r.source.covering(call.V).String() + "]"
	}
	if whole := slices.Concat(call.Curve, call.Equation); len(whole) > 0 {
		return r.source.covering(whole).String()
	}
	return ""
}

// namesOf gives the name under which a family is handed to a call, if it is.
func namesOf(call *script.Call) []string {
	for _, whole := range [][]script.Token{call.Curve, call.Equation} {
		if len(whole) == 1 && whole[0].Kind == script.Name {
			return []string{whole[0].Text}
		}
	}
	return nil
}

// name fills in a name that the request has left open.
func (r *reader) name(given *string, tokens []script.Token, scope script.Scope) {
	if *given == "" && tokens != nil {
		*given = r.symbolName(r.source, tokens, scope)
	}
}

func (r *reader) readPlot(plot *script.Plot, q *question) {
	r.checkForeign(plot.Scope)
	q.scope, q.wholeFile = plot.Scope, false
	r.name(&q.given.Variable, plot.Variable, plot.Scope)
	r.name(&q.given.X, plot.X, plot.Scope)
	r.name(&q.given.Y, plot.Y, plot.Scope)
	switch {
	case plot.Equation != nil:
		q.equation = r.drawn(plot, plot.Equation, q, &q.given.X, &q.given.Y)
	case plot.Radius != nil:
		radius := r.drawn(plot, plot.Radius, q, &q.given.Variable)
		q.curve = r.newCall("polar", radius.at, radius)
	case plot.Curve != nil:
		q.curve = r.drawn(plot, plot.Curve, q, &q.given.Variable)
	default:
		q.u, q.v = r.drawn(plot, plot.U, q, &q.given.Variable), r.drawn(plot, plot.V, q, &q.given.Variable)
	}
}

// drawn reads what a plot draws. A function may be given by its name alone, and is then called with the variables.
func (r *reader) drawn(plot *script.Plot, tokens []script.Token, q *question, variables ...*string) *node {
	inner, at := resolver{reader: r, document: r.source, scope: plot.Scope}, r.source.covering(tokens)
	name := tokens[0].Text
	function := plot.Scope.Function(name)
	alone := len(tokens) == 1 && tokens[0].Kind == script.Name && (r.dialect == script.Sage || plot.Scope.Variable(name) == nil)
	var n *node
	switch {
	case alone && function != nil && len(function.Parameters) == len(variables):
		arguments := make([]*node, len(variables))
		for i, variable := range variables {
			if *variable == "" {
				*variable = function.Parameters[i]
			}
			arguments[i] = r.symbol(*variable, at, false)
		}
		n = inner.apply(name, function, arguments, at)
	case alone && function == nil && isUnary(name) && len(variables) == 1:
		if q.given.Variable == "" {
			q.given.Variable = "t"
		}
		n = r.newCall(name, at, r.symbol(q.given.Variable, at, false))
	default:
		n = r.argument(r.source, tokens, plot.Scope)
	}
	if r.dialect == script.Maxima {
		return inner.evaluateAgain(n) // As Maxima does for each point.
	}
	return n
}
