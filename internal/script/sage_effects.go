package script

import "strings"

var (
	// sageUpheavals can assign names that the text does not show.
	sageUpheavals = Words("load attach exec eval sage_eval globals locals vars reset restore inject_variables load_session setattr")
	// quietModules export their names with the meanings that Sage gives them, or names that are hardly the user's.
	quietModules = Words("famcrit sage math cmath numpy sympy mpmath ipywidgets IPython __future__")
	// mutators change the list that they are called on.
	mutators  = Words("append extend insert pop remove reverse sort clear update")
	listWords = Words("import del global as case")
)

// sageEffects lists what a line may assign.
func sageEffects(line []Token) (e effects) {
	if e.declared = ownSymbols(line); e.declared != nil {
		return e
	}
	if line[0].Text == "from" && quietModules[at(line, 1).Text] {
		for i := indexOfWord(line, "import") + 1; i > 0 && i < len(line); i++ {
			if line[i-1].Text == "as" {
				e.assigned = append(e.assigned, key{line[i].Text, false})
			} else if line[i].Kind == Name {
				e.declared = append(e.declared, line[i].Text)
			}
		}
		return e
	}
	e.all = line[0].Is("%", "!") || line[len(line)-1].Is("*") && mentions(line, importWord)
	first, last := targetsOf(line)
	declaresSymbols, declaresFunctions, listing := calls(line, varWord), calls(line, functionWord), false
	// applied holds, for each open bracket, that of the call or subscript which it is in.
	applied := []string{""}
	for i, token := range line {
		before, next, within := at(line, i-1), at(line, i+1), applied[len(applied)-1]
		switch {
		case token.depthChange() > 0:
			if endsOperand(before) && !sageKeywords[before.Text] && within != "[" {
				within = token.Text
			}
			applied = append(applied, within)
		case token.depthChange() < 0:
			applied = applied[:max(1, len(applied)-1)]
		case token.Kind == String && declaresFunctions:
			for _, name := range namesIn(token.Text) {
				e.assigned = append(e.assigned, key{name, false})
			}
		case token.Kind == String && declaresSymbols:
			e.declared = append(e.declared, namesIn(token.Text)...)
		case token.Kind != Name:
		case isUpheaval(line, i):
			e.all = true
		case listWords[token.Text], token.Text == "for" && len(applied) == 1:
			listing = true
		case token.Text == "in":
			listing = false
		case listing && within == "", next.Is(":="), before.Text == "def", before.Text == "class",
			next.Is(".") && mutators[at(line, i+2).Text] && at(line, i+3).Is("("),
			first <= i && i < last && within == "" && !before.Is("."):
			e.assigned = append(e.assigned, key{token.Text, false})
		case first <= i && i < last && within == "(": // The t of f(t) = ...
			e.declared = append(e.declared, token.Text)
		}
	}
	return e
}

// targetsOf gives the stretch of a line that stands left of its assignments.
func targetsOf(line []Token) (first, last int) {
	depth, keyword := 0, hasLambda(line)
	for i, token := range line {
		switch depth += token.depthChange(); {
		case depth != 0:
		case keyword && token.Kind == Name && token.Text == "lambda":
			return first, last
		case token.Is(":") && sageBlocks[line[0].Text] && first == 0:
			first = i + 1
		case token.Is(sageAssignments...):
			last = i
		}
	}
	return first, last
}

// isUpheaval says whether the name at i is that of a call which may assign any name.
func isUpheaval(line []Token, i int) bool {
	name, argument := line[i].Text, at(line, i+2)
	switch {
	case !at(line, i+1).Is("("):
		return false
	case declarers[name]:
		return !at(line, i-1).Is(".") && (argument.Kind != String || !at(line, i+3).Is(",", ")"))
	case at(line, i-1).Is("."): // json.load is none.
		return name == "inject_variables"
	}
	return sageUpheavals[name] && (name != "load" || argument.Kind != String || !strings.HasSuffix(argument.Text, ".sobj"))
}
