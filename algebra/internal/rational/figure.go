package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/planemap"
)

// detail is what a figure keeps of the work on its member.
type detail struct {
	record
	precision ball.Precision
	forms     forms
	stops     []stop
	// singular lists the points behind Figure.Singular.
	singular []*point
}

func detailOf(f *figure.Figure) *detail { return f.Detail.(*detail) }

// newFigure returns nil if the points are not accurate enough.
func (m *member) newFigure(points []*point) *figure.Figure {
	kept := &detail{precision: m.precision, forms: m.forms}
	result := &figure.Figure{Degree: m.Degree, Detail: kept}
	// A real map of odd degree reaches every real value.
	result.Unreached = m.arc == nil && m.inner.Degree()%2 == 0 && m.index%2 == 1
	points = slices.DeleteFunc(slices.Clone(points), func(p *point) bool { return p.multiplicity() < 2 && !p.isEnd() })
	sortPoints(points)
	for _, p := range points {
		found, ok := m.round(p)
		if !ok {
			return nil
		}
		if found.Multiplicity > 1 {
			// The conductors of a double point with δ = 1 add up to 2.
			branches := p.branches()
			found.Kind = figure.KindOf(found.Multiplicity, found.RealBranches, branches[0].own*len(branches) == 2, p.isEnd())
			result.Singular, kept.singular = append(result.Singular, found), append(kept.singular, p)
		}
		if p.isEnd() {
			result.EndPoints = append(result.EndPoints, found)
		}
	}
	return result
}

// round reports whether the coordinates are accurate enough.
func (m *member) round(p *point) (figure.Point, bool) {
	x, xOK := figure.Coordinate(p.x, m.sizes.x-m.sizes.w, m.coordinateBits)
	y, yOK := figure.Coordinate(p.y, m.sizes.y-m.sizes.w, m.coordinateBits)
	return figure.Point{X: x, Y: y, Multiplicity: p.multiplicity(), RealBranches: p.realBranches()}, xOK && yOK
}

// pointFigure is the figure of a member that has shrunk to a point.
func (m *member) pointFigure(ctx context.Context) *figure.Figure {
	for ; ; m.precision = figure.NextPrecision(m.precision) {
		m.encloseForms(ctx, 0)
		only := &place{onCurve: true}
		m.locate(only)
		if found, ok := m.round(&point{[]*place{only}, only.x, only.y}); ok {
			found.Kind = figure.IsolatedPoint
			summary := planemap.Summary{Code: "point", Topology: "point", Components: 1, Regions: 1}
			return &figure.Figure{Summary: summary, Singular: []figure.Point{found}, Detail: &detail{precision: m.precision}}
		}
	}
}
