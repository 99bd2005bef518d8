package rational

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/planemap"
)

// Figure is a member with its shape.
type Figure struct {
	planemap.Summary
	// Degree is that of the member's own curve, and 0 for a point.
	Degree int
	// Singular and EndPoints run from left to right, then upward.
	Singular, EndPoints []Point
	// Events are the collisions at real points that happen at this value of λ.
	Events Events

	precision ball.Precision
	forms     forms
	stops     []stop
}

// Point is a real affine point of a member.
type Point struct {
	X, Y                       *big.Float
	Multiplicity, RealBranches int
	Kind                       string
	source                     *point
}

// The kinds of points.
const (
	Node           = "node"
	Tacnode        = "tacnode"
	Cusp           = "cusp"
	HigherCusp     = "higher cusp"
	DoublePoint    = "double point"
	TriplePoint    = "triple point"
	QuadruplePoint = "quadruple point"
	MultiplePoint  = "multiple point"
	IsolatedPoint  = "isolated point"
)

// newFigure returns nil if the points are not accurate enough.
func (m *member) newFigure(points []*point) *Figure {
	figure := &Figure{Degree: m.anatomy.Degree, precision: m.precision, forms: m.forms}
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
			figure.Singular = append(figure.Singular, found)
		}
		if p.marks() > 0 {
			figure.EndPoints = append(figure.EndPoints, found)
		}
	}
	return figure
}

// round reports whether the coordinates are accurate enough. Balls cannot show
// that one is 0, so 0 stands for anything negligible beside both 1 and the
// size of that coordinate along the curve.
func (m *member) round(p *point) (Point, bool) {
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
	return Point{X: x, Y: y, Multiplicity: p.multiplicity(), RealBranches: p.realBranches(), source: p}, ok
}

func (m *member) kind(p *point) string {
	branches := p.branches()
	// The order of T counts every branch, also those that an arc leaves out.
	whole, conductor := len(branches) == len(p.places), branches[0].conductor
	switch multiplicity := p.multiplicity(); {
	case p.realBranches() == 0:
		return IsolatedPoint
	case multiplicity == 3:
		return TriplePoint
	case multiplicity == 4:
		return QuadruplePoint
	case multiplicity > 4:
		return MultiplePoint
	case len(branches) == 1 && whole && conductor > 2:
		return HigherCusp
	case len(branches) == 1:
		return Cusp
	case p.marks() > 0 || m.folded():
		return DoublePoint
	case conductor == 1 || !whole && m.forms.cross(branches[0], branches[1]):
		return Node
	case whole:
		return Tacnode
	}
	return DoublePoint
}

// pointFigure is the figure of a member that has shrunk to a point.
func (m *member) pointFigure(ctx context.Context) *Figure {
	for ; ; m.raisePrecision() {
		m.enclose(ctx)
		only := &place{onCurve: true}
		m.locate(only)
		if found, ok := m.round(&point{[]*place{only}, only.x, only.y}); ok {
			found.Kind = IsolatedPoint
			summary := planemap.Summary{Code: "point", Topology: "point", Components: 1, Regions: 1}
			return &Figure{Summary: summary, Singular: []Point{found}, precision: m.precision}
		}
	}
}
