package rational

import (
	"slices"

	"famcrit/algebra/internal/figure"
	paths "famcrit/algebra/internal/strand"
)

// withDrawing cuts a member into strands at its stops.
func withDrawing(member *figure.Figure) *figure.Figure {
	if member == nil || member.Degree == 0 {
		return member
	}
	d := detailOf(member)
	// The places over one point share a joint, and so do the two stops at t = ∞.
	joints := map[any]*figure.Joint{}
	end := func(p *place) figure.End {
		if p.pole > 0 {
			return figure.End{T: p.t, Unbounded: p.atInfinity}
		}
		key, joint := any(p), figure.Joint{X: p.x.Real(), Y: p.y.Real(), Singular: -1}
		if p.point != nil {
			key, joint = p.point, figure.Joint{X: p.point.x, Y: p.point.y, Singular: slices.Index(d.singular, p.point)}
		}
		if joints[key] == nil {
			joints[key] = &joint
		}
		return figure.End{T: p.t, Unbounded: p.atInfinity, Joint: joints[key]}
	}
	path := paths.Rational(d.precision, d.forms.x, d.forms.y, d.forms.w)
	for i := 1; i < len(d.stops); i++ {
		if from := d.stops[i-1]; from.continues {
			member.Drawing.Strands = append(member.Drawing.Strands, figure.Strand{Path: path, From: end(from.place), To: end(d.stops[i].place)})
		}
	}
	return member
}
