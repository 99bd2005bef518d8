package parser

import (
	"fmt"
	"slices"
	"strings"

	"famcrit/internal/script"
)

const mostInNote, mostInList = 4, 40

func (r *reader) listing(curves []twins) string {
	var text strings.Builder
	for i, c := range curves[:min(len(curves), mostInList)] {
		fmt.Fprintf(&text, "\n  %d  %s", i+1, r.describe(c))
	}
	if len(curves) > mostInList {
		fmt.Fprintf(&text, "\n  and %d more", len(curves)-mostInList)
	}
	return text.String()
}

func (r *reader) describe(c twins) string {
	best, name := c.best(), ""
	for _, t := range c {
		if name == "" && len(t.names) > 0 {
			name = clip(t.names[0]) + ": "
		}
	}
	text := best.text
	if len(best.parts) == 1 {
		text = printed(best.parts[0])
	} else if len(best.parts) > 1 {
		text = printed(&node{op: opList, operands: best.parts})
	}
	return fmt.Sprintf("%s%s %s", name, clip(text), r.where(best.start))
}

// noteRange says that the range of a plot, which is mostly just what fits the picture, is not applied.
func (r *reader) noteRange(c twins, q *question) {
	for _, t := range c {
		if t.plot == nil || t.plot.Low == nil || q.over[0] != nil {
			continue
		}
		low, lowOK := r.numberText(t.plot.Low, t.plot.Scope)
		high, highOK := r.numberText(t.plot.High, t.plot.Scope)
		if lowOK && highOK {
			r.notes = append(r.notes, fmt.Sprintf("The plot's range is not applied; for only the arc that it draws, add --t-range '%s,%s'.", clip(low), clip(high)))
			return
		}
	}
}

// noteNumbers tells of values that the file gives to the parameter, or to names that could be one.
func (r *reader) noteNumbers(c *candidate, q *question) {
	for _, name := range []string{q.given.Parameter, q.second} {
		if b := q.scope.SetAside(name); b != nil && b.Value != nil {
			r.notes = append(r.notes, fmt.Sprintf("%s is a parameter, so its value %s %s is set aside.",
				clip(name), r.source.covering(b.Value), r.where(b.Start)))
		}
	}
	if len(r.examine(c, *q).parameters) > 0 {
		return
	}
	var names, values []string
	for _, number := range r.fixed {
		if number.value != q.u && number.value != q.v && !slices.Contains(names, number.name) && len(names) < mostInNote {
			names, values = append(names, number.name), append(values, fmt.Sprintf("%s = %s", clip(number.name), number.value.at))
		}
	}
	if len(names) > 0 {
		r.notes = append(r.notes, fmt.Sprintf("The curve has no parameter, since the file sets %s; --parameter %s lets that one vary.",
			strings.Join(values, ", "), clip(names[0])))
	}
}

// noteMalformed tells of the first plot or call that could not be read at all.
func (r *reader) noteMalformed(file *script.Script) {
	if i := slices.IndexFunc(file.Plots, func(p script.Plot) bool { return p.Fault != nil }); i >= 0 {
		function := file.Plots[i].Function
		r.notes = append(r.notes, fmt.Sprintf("%s %s was passed over: a bracket, string or comment is not closed.", function.Text, r.where(function.Start)))
	}
}
