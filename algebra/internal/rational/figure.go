package rational

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/planemap"
)

// detail is what a figure keeps of the work on its member.
type detail struct {
	// events are the collisions at real points that happen at this value of λ.
	events    figure.Events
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
	result := &figure.Figure{Degree: m.anatomy.Degree, Detail: kept}
	points = slices.DeleteFunc(slices.Clone(points), func(p *point) bool { return p.multiplicity() < 2 && p.marks() == 0 })
	slices.SortStableFunc(points, func(a, b *point) int {
		if order := a.x.Cmp(b.x); order != 0 {
			return order
		}
		return a.y.Cmp(b.y)
	})
	for _, p := range points {
		found, ok := m.round(p)
		if !ok {
			return nil
		}
		if found.Multiplicity > 1 {
			found.Kind = m.kind(p)
			result.Singular, kept.singular = append(result.Singular, found), append(kept.singular, p)
		}
		if p.marks() > 0 {
			result.EndPoints = append(result.EndPoints, found)
		}
	}
	return result
}

// round reports whether the coordinates are accurate enough. Balls cannot show
// that one is 0, so 0 stands for anything negligible beside both 1 and the
// size of that coordinate along the curve.
func (m *member) round(p *point) (figure.Point, bool) {
	ok := true
	coordinate := func(value ball.Ball, numerator ball.Poly) *big.Float {
		if value.NonZero() {
			ok = ok && value.Accuracy() >= m.coordinateBits
			return value.BigFloat()
		}
		scale := 0
		if top, found := numerator.Exponent(); found {
			bottom, _ := m.forms.w.Exponent()
			scale = min(top-bottom, 0)
		}
		ok = ok && value.Exponent() <= scale-m.coordinateBits
		return new(big.Float)
	}
	x, y := coordinate(p.x, m.forms.x), coordinate(p.y, m.forms.y)
	return figure.Point{X: x, Y: y, Multiplicity: p.multiplicity(), RealBranches: p.realBranches()}, ok
}

func (m *member) kind(p *point) string {
	branches := p.branches()
	// The order of T counts every branch, also those that an arc leaves out.
	whole, conductor := len(branches) == len(p.places), branches[0].conductor
	switch multiplicity := p.multiplicity(); {
	case p.realBranches() == 0:
		return figure.IsolatedPoint
	case multiplicity == 3:
		return figure.TriplePoint
	case multiplicity == 4:
		return figure.QuadruplePoint
	case multiplicity > 4:
		return figure.MultiplePoint
	case len(branches) == 1 && whole && conductor > 2:
		return figure.HigherCusp
	case len(branches) == 1:
		return figure.Cusp
	case p.marks() > 0 || m.folded():
		return figure.DoublePoint
	case conductor == 1 || !whole && m.forms.cross(branches[0], branches[1]):
		return figure.Node
	case whole:
		return figure.Tacnode
	}
	return figure.DoublePoint
}

// pointFigure is the figure of a member that has shrunk to a point.
func (m *member) pointFigure(ctx context.Context) *figure.Figure {
	for ; ; m.raisePrecision() {
		m.enclose(ctx)
		only := &place{onCurve: true}
		m.locate(only)
		if found, ok := m.round(&point{[]*place{only}, only.x, only.y}); ok {
			found.Kind = figure.IsolatedPoint
			summary := planemap.Summary{Code: "point", Topology: "point", Components: 1, Regions: 1}
			return &figure.Figure{Summary: summary, Singular: []figure.Point{found}, Detail: &detail{precision: m.precision}}
		}
	}
}
