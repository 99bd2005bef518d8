package parser

import (
	"slices"

	"famcrit/internal/script"
)

// equationPairs are "x = u" and "y = v" one after the other, as statements or under names.
func (r *reader) equationPairs(file *script.Script) (pairs []*candidate) {
	equations := slices.Clone(file.Equations)
	for _, name := range file.Names {
		if b := assigned(file.Last(), name); b != nil && b.Curve && b.Parameters == nil && b.Locals == nil {
			equations = append(equations, b)
		}
	}
	slices.SortStableFunc(equations, func(a, b *script.Binding) int { return a.Start - b.Start })
	var first *coordinateEquation
	for _, b := range equations {
		second := coordinateEquationOf(b)
		if second == nil {
			continue
		}
		u, v := first, second
		if first != nil && first.name > second.name {
			u, v = second, first
		}
		if first == nil || u.name+v.name != "xy" && u.name+v.name != "uv" {
			first = second
			continue
		}
		pairs = append(pairs, &candidate{
			start: first.Start, title: "the equations for " + u.name + " and " + v.name, pair: true, likely: true,
			text: r.written("", u.Binding) + ", " + r.written("", v.Binding),
			read: func(r *reader, q *question) {
				q.adoptVariable(&script.Binding{Parameters: u.parameters})
				q.u, q.v = r.argument(r.source, u.right, u.Scope), r.argument(r.source, v.right, v.Scope)
			},
		})
		first = nil
	}
	return pairs
}

// coordinateEquation is "x = u" or "x(t) = u", with neither x nor y in u.
type coordinateEquation struct {
	*script.Binding
	name       string
	parameters []string
	right      []script.Token
}

func coordinateEquationOf(b *script.Binding) *coordinateEquation {
	isCoordinate := func(t script.Token) bool { return t.Kind == script.Name && (t.Text == "x" || t.Text == "y") }
	sign := script.Index(b.Value, "=", "==")
	if sign < 1 || sign == len(b.Value)-1 || !isCoordinate(b.Value[0]) && b.Value[0].Text != "u" && b.Value[0].Text != "v" {
		return nil
	}
	e := &coordinateEquation{b, b.Value[0].Text, script.PlainNames(script.Unwrap(b.Value[1:sign])), b.Value[sign+1:]}
	if e.parameters == nil || slices.ContainsFunc(e.right, isCoordinate) || script.Index(e.right, ",") >= 0 {
		return nil
	}
	return e
}
