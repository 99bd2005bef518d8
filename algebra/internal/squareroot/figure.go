package squareroot

import (
	"slices"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/strand"
)

// detail is what a figure keeps of the work on its member.
type detail struct {
	census
	forms  *forms
	pieces []*piece
	// singular lists the points behind Figure.Singular.
	singular []*point
}

// newFigure returns nil if the points are not accurate enough.
func (m *member) newFigure(pieces []*piece, germs []*germ, points []*point, digits int) *figure.Figure {
	kept := &detail{census: m.takeCensus(germs, points), forms: m.forms, pieces: pieces}
	result := &figure.Figure{Detail: kept}
	points = slices.DeleteFunc(slices.Clone(points), func(p *point) bool { return p.multiplicity() < 2 && p.marks() == 0 })
	slices.SortStableFunc(points, func(a, b *point) int { return a.compare(b.position) })
	for _, p := range points {
		found, ok := m.forms.round(p.position, digits)
		if !ok {
			return nil
		}
		found.Multiplicity, found.RealBranches = p.multiplicity(), len(p.branches)
		if found.Multiplicity > 1 {
			found.Kind = figure.KindOf(found.Multiplicity, found.RealBranches, p.contact == 1, !p.isThrough())
			result.Singular, kept.singular = append(result.Singular, found), append(kept.singular, p)
		}
		if p.marks() > 0 {
			result.EndPoints = append(result.EndPoints, found)
		}
	}
	return result
}

func (p position) compare(q position) int { return figure.ComparePoints(p[0], p[1], q[0], q[1]) }

func (f *forms) round(p position, digits int) (figure.Point, bool) {
	x, xOK := figure.Coordinate(p[0], f.scale(0), figure.BitsFor(digits))
	y, yOK := figure.Coordinate(p[1], f.scale(1), figure.BitsFor(digits))
	return figure.Point{X: x, Y: y}, xOK && yOK
}

// strands are the pieces, for drawing.
func (d *detail) strands() (strands []figure.Strand) {
	f, paths := d.forms, map[int]figure.Path{}
	for _, sheet := range []int{1, -1} {
		paths[sheet] = strand.WithRoot(f.precision, f.xy[0], f.xy[1], strand.Surd{Plain: f.w}, f.radicand, sheet)
	}
	// The joint of v = ∞ has no point.
	joints := map[*point]*figure.Joint{}
	end := func(g *germ) figure.End {
		if g == nil {
			if joints[nil] == nil {
				image := f.imageOfInfinity(d.pieces[len(d.pieces)-1].sheet)
				joints[nil] = &figure.Joint{X: image[0].Real(), Y: image[1].Real(), Singular: -1}
			}
			return figure.End{Unbounded: true, Joint: joints[nil]}
		}
		if g.order < 0 {
			return figure.End{T: g.t}
		}
		if p := g.point; joints[p] == nil {
			joints[p] = &figure.Joint{X: p.position[0], Y: p.position[1], Singular: slices.Index(d.singular, p)}
		}
		return figure.End{T: g.t, Joint: joints[g.point]}
	}
	for _, p := range d.pieces {
		strands = append(strands, figure.Strand{Path: paths[p.sheet], From: end(p.ends[0]), To: end(p.ends[1])})
	}
	return strands
}
