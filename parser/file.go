package parser

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"famcrit/internal/script"
)

// pickFamily finds the family in a file.
func (r *reader) pickFamily(file *script.Script, q *question) {
	q.scope = file.Last()
	if place, isPlace := strings.CutPrefix(q.pick, "line:"); isPlace {
		r.callAt(file, place).read(r, q)
		return
	}
	all, usual := r.candidates(file)
	if q.pick == "" && len(all) == 1 && all[0] == usual {
		r.take(usual, nil, q)
		return
	}
	// The numbers of the curves must not depend on what else the request says.
	file.Free()
	curves := distinct(r.try(all, question{scope: q.scope, wholeFile: true}))
	file.Free(r.freed...)
	if r.trying = nil; len(curves) == 0 && q.given != (Names{}) {
		curves = distinct(r.try(all, *q))
	}
	switch {
	case q.pick != "":
		r.takePicked(curves, q)
	case usual != nil && r.holds(usual, curves, *q):
		r.take(usual, curves, q)
	case len(curves) == 0:
		panic(r.noCurve(file))
	default:
		if usual != nil && usual.failed && usual.pair {
			r.notes = append(r.notes, fmt.Sprintf("%s %s could not be read.", usual.title, r.where(usual.start)))
		}
		r.take(r.onlyFamily(curves, *q), curves, q)
	}
	r.noteMalformed(file)
}

// holds says whether what a file offers in the usual way is its family: if it is a curve, or nothing else is.
func (r *reader) holds(usual *candidate, curves []twins, q question) bool {
	if usual.call != nil {
		return true
	}
	tried := r.try([]*candidate{usual}, q)[0]
	usual.failed = tried.failed
	if !tried.failed && (tried.grade == sure || tried.grade == possible && q.given.Parameter != "") {
		return true
	}
	return len(curves) == 0 || tried.grade == possible && !slices.ContainsFunc(curves, twins.isSure)
}

// onlyFamily picks the one curve, or the one that has a parameter, and refuses to choose between several.
func (r *reader) onlyFamily(curves []twins, q question) *candidate {
	if len(curves) == 1 && (len(curves[0]) == 1 || q.given.Parameter == "") {
		return curves[0].best().candidate
	}
	var members []*candidate
	for _, t := range slices.Concat(curves...) {
		members = append(members, t.candidate)
	}
	families := slices.DeleteFunc(r.try(members, q), func(t trial) bool {
		return !slices.ContainsFunc(t.parameters, func(name string) bool {
			return name == q.given.Parameter || q.given.Parameter == "" && !r.valued[name]
		})
	})
	if len(curves) == 1 {
		return append(distinct(families), curves[0])[0].best().candidate
	}
	// Bare equations may well be a system, of which the one with a parameter is no more the curve than the others.
	noun, start := "equation", curves[1].best().start
	if slices.ContainsFunc(curves, func(c twins) bool { return c.best().names != nil || c.best().pair || c.best().plot != nil }) {
		if families := distinct(families); len(families) == 1 {
			return families[0].best().candidate
		}
		noun = "curve"
	}
	advice := ""
	if len(families) == 0 && q.given.Parameter == "" && curves[0].best().text == curves[1].best().text {
		advice = " (if they are members of one family, name its --parameter)"
	}
	panic(span{r.source, start, start}.refusal(Symbols, "the file holds more than one %s%s; pick one with --curve, by its number or name:%s",
		noun, advice, r.listing(curves)))
}

// takePicked reads the curve with a number or a name, or an expression in the names of the file.
func (r *reader) takePicked(curves []twins, q *question) {
	pick := strings.TrimSpace(q.pick)
	number, err := strconv.Atoi(pick)
	if err == nil && 1 <= number && number <= len(curves) {
		r.take(r.onlyFamily(curves[number-1:number], *q), curves[number-1:number], q)
		return
	}
	var latest *candidate
	for _, c := range curves {
		for _, t := range c {
			if slices.Contains(t.names, pick) && (latest == nil || t.start > latest.start) {
				latest = t.candidate
			}
		}
	}
	b := assigned(q.scope, pick)
	switch {
	case latest != nil:
		c := curves[slices.IndexFunc(curves, func(c twins) bool { return c.has(latest) })]
		r.take(r.onlyFamily([]twins{c}, *q), []twins{c}, q)
	case b != nil:
		r.take(r.namedCandidate(pick, b), nil, q)
	case strings.ContainsAny(pick, "([=,"):
		q.curve, q.wholeFile = r.expressionField("pick", q.pick, q.scope), false
		r.preferMinimal(q)
	case len(curves) == 0:
		panic(fieldSpan("pick").refusal(Symbols, `the file has no curve "%s"; give the name of one, or an expression such as [p, q]`, clip(pick)))
	default:
		panic(fieldSpan("pick").refusal(Symbols, `the file has no curve "%s"; it has:%s`, clip(pick), r.listing(curves)))
	}
}

// take reads a candidate, and says which it is and what was left aside.
func (r *reader) take(c *candidate, curves []twins, q *question) {
	c.read(r, q)
	usual := c.usual && q.pick == ""
	if !usual && c.call == nil {
		r.preferMinimal(q)
	}
	switch {
	case usual && c.call != nil && c.repeated:
		r.notes = append(r.notes, fmt.Sprintf("The family is that of the last call, %s.", r.where(c.start)))
	case !usual:
		r.notes = append(r.notes, fmt.Sprintf("The curve is that of %s %s.", c.title, r.where(c.start)))
	}
	own := slices.IndexFunc(curves, func(other twins) bool { return other.has(c) })
	if own >= 0 && c.call == nil {
		r.noteRange(curves[own], q)
	}
	var others []string
	for i, other := range curves {
		if earlierCall := c.repeated && other.best().call != nil; i != own && !earlierCall && other.isSure() && len(others) < mostInNote {
			others = append(others, fmt.Sprintf("%d, %s", i+1, r.describe(other)))
		}
	}
	if len(others) > 0 {
		r.notes = append(r.notes, "The file has other curves, which --curve picks by number: "+strings.Join(others, "; ")+".")
	}
	r.noteNumbers(c, q)
}

// noCurve is the refusal of a file in which nothing was found.
func (r *reader) noCurve(file *script.Script) abort {
	broken := slices.IndexFunc(file.Plots, func(p script.Plot) bool { return p.Fault != nil })
	u, v := assigned(file.Last(), "u"), assigned(file.Last(), "v")
	switch {
	case !r.packed && strings.Contains(r.source.text, `"cell_type"`):
		return r.source.whole().refusal(Syntax, "the file looks like a notebook, but has something before its opening brace; take that out")
	case broken >= 0:
		return unbalanced(r.source, *file.Plots[broken].Fault)
	case file.Unclosed != nil && (script.PlaceOf(r.source.text, r.cells, file.Unclosed.Start).Cell == 0 || cmp.Or(u, v) != nil):
		return unbalanced(r.source, *file.Unclosed)
	case u != nil:
		return r.source.whole().refusal(Symbols, "the file assigns u but not v")
	case v != nil:
		return r.source.whole().refusal(Symbols, "the file assigns v but not u")
	}
	example := "u: t^2$ v: t^3 - a*t$ or equation: y^2 = x^3 + a$"
	if r.dialect == script.Sage {
		example = "u, v = t^2, t^3 - a*t or equation = y^2 == x^3 + a"
	}
	return r.source.whole().refusal(Symbols, "the file assigns neither u and v nor an equation, and has no parametric, polar or implicit plot in the plane; "+
		"name its curve with --curve, or write, for example, %s", example)
}

// callAt finds the call whose name stands at "line:column".
func (r *reader) callAt(file *script.Script, place string) *candidate {
	var line, column int
	if _, err := fmt.Sscanf(place, "%d:%d", &line, &column); err == nil {
		i, found := slices.BinarySearchFunc(file.Calls, [2]int{line, column}, func(call script.Call, want [2]int) int {
			line, column := script.Locate(r.source.text, call.Function.Start)
			return cmp.Or(line-want[0], column-want[1])
		})
		if found {
			return r.callCandidate(&file.Calls[i], true)
		}
	}
	panic(fieldSpan("pick").refusal(Symbols, "no call of famcrit or a sibling stands at line:%s", clip(place)))
}
