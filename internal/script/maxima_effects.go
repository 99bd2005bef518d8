package script

import (
	"path"
	"strings"
)

var (
	// maximaUpheavals can assign names that the text does not show.
	maximaUpheavals = Words(`load batch batchload loadfile demo eval_string parse_string alias define
		define_variable kill remvalue remfunction translate_file to_lisp push pop`)
	// quietPackages come with Maxima, or with us, and assign no name that is likely to be the user's.
	quietPackages = Words(`famcrit draw drawdf drawutils implicit_plot plotdf ploteq picture dynamics grobner eigen linearalgebra
		stringproc to_poly_solve to_poly_solver to_poly topoly topoly_solver solve_rec solve_rat_ineq fourier_elim fourie
		vect vector3d functs basic descriptive distrib stats lsquares interpol numericalio mnewton newton newton1 lbfgs
		minpack lapack orthopoly bernstein simplify_sum sqdnst ntrig trigtools trigrat spangl facexp scifac lrats
		abs_integrate contrib_ode odepack rkf45 romberg simplex graphs diag nchrpl engineering-format format mactex-utilities
		bode ezunits operatingsystem`)
)

// bracket is one that is open.
type bracket struct {
	index int
	// locals are the names that keep no value given within it.
	locals []string
}

// maximaEffects lists what the code may assign, other than its local names.
func maximaEffects(tokens []Token, parameters []string) (e effects) {
	var open []bracket
	local := map[string]int{}
	for _, name := range parameters {
		local[name]++
	}
	assign := func(name string, function bool) {
		if function || local[name] == 0 {
			e.assigned = append(e.assigned, key{name, function})
		}
	}
	group := 0 // Where the brackets that closed last were opened.
	covered := 0
	for i, token := range tokens {
		before, inner := at(tokens, i-1), -1
		if len(open) > 0 {
			inner = open[len(open)-1].index
		}
		switch {
		case token.depthChange() > 0:
			open = append(open, bracket{index: i})
		case token.depthChange() < 0 && len(open) > 0:
			for _, name := range open[len(open)-1].locals {
				local[name]--
			}
			group, open = inner, open[:len(open)-1]
		case token.Is("::", "::=", "?"):
			e.all = true
		case token.Kind == Name && before.Is("[", ",") && listsLocals(tokens, inner):
			owner := &open[len(open)-2]
			owner.locals = append(owner.locals, token.Text)
			local[token.Text]++
		case token.Kind == Name && maximaUpheavals[token.Text] && isUsed(tokens, i):
			names, known := namesChanged(tokens[i:])
			for _, name := range names {
				assign(name, false)
				if token.Text != "push" && token.Text != "pop" {
					assign(name, true)
				}
			}
			e.all = e.all || !known
		case !token.Is(":", ":="):
		case before.Kind == Name:
			// The counter of a loop is local to it, and so are the values given to ev.
			if prior := at(tokens, i-2); prior.Text != "for" && (!prior.Is(",") || at(tokens, inner-1).Text != "ev") {
				assign(before.Text, false)
			}
		case at(tokens, group-1).Kind == Name && !maximaKeywords[tokens[group-1].Text]:
			assign(tokens[group-1].Text, before.Is(")"))
		case before.Is("]") && group >= covered && !at(tokens, group-1).Is("]"):
			for _, target := range tokens[group:i] {
				if target.Kind == Name {
					assign(target.Text, false)
				}
			}
			covered = i
		default:
			name, known := indexedName(tokens, group)
			assign(name, false)
			e.all = e.all || !known
		}
	}
	return e
}

// listsLocals says whether the bracket at i is that of "block([" or "lambda([".
func listsLocals(tokens []Token, i int) bool {
	owner := at(tokens, i-2)
	return at(tokens, i).Is("[") && at(tokens, i-1).Is("(") && owner.Kind == Name && (owner.Text == "block" || owner.Text == "lambda")
}

// indexedName finds the m of m[i][j] or m[i](x), given the place of the last opening bracket.
func indexedName(tokens []Token, last int) (string, bool) {
	const longest = 30
	for i := last - 2; i >= max(1, last-longest) && tokens[last-1].Is("]"); i-- {
		if tokens[i].Is("[") && closing(tokens[:last], i) == last-1 && tokens[i-1].Kind == Name {
			return tokens[i-1].Text, true
		}
	}
	return lastResult, false
}

// isUsed says whether the function at i is called or handed on, as in map(kill, names).
func isUsed(tokens []Token, i int) bool { return at(tokens, i+1).Is("(", ",") }

// namesChanged lists what the call of an upheaval at the start of the tokens assigns, if the text shows that.
func namesChanged(tokens []Token) (names []string, known bool) {
	const longest = 100
	function, first := tokens[0].Text, at(tokens, 2)
	if !at(tokens, 1).Is("(") {
		return nil, false
	}
	if first.Kind == Name && (function == "define" && at(tokens, 3).Is("(") && first.Text != "funmake" && first.Text != "ev" ||
		function == "define_variable" && at(tokens, 3).Is(",")) {
		return []string{first.Text}, true
	}
	end := closing(tokens[:min(len(tokens), longest)], 1)
	if end < 3 {
		return nil, false
	}
	inside := tokens[2:end]
	switch function {
	case "load":
		file := path.Base(inside[len(inside)-1].Text)
		return nil, (len(inside) == 1 || len(inside) == 2 && first.Is("'")) && quietPackages[strings.TrimSuffix(file, path.Ext(file))]
	case "push", "pop":
		items := Items(inside)
		names = PlainNames(items[len(items)-1])
	case "kill", "remvalue", "remfunction":
		if !mentions(inside, wholesale) {
			names = PlainNames(inside)
		}
	}
	return names, len(names) > 0
}

var wholesale = Words("all values functions")
