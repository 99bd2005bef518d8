// Package figure is the seam between the engines and everything above them.
//
// Each kind of family offers the same two things: its candidates, and the figure
// of a member at a real algebraic value. Deciding, describing, mapping and drawing
// are written once, against that.
package figure

import (
	"context"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// Family is a family with one parameter. It is safe for concurrent use.
type Family interface {
	// Degree is that of the generic member.
	Degree() int
	// Candidates returns non-zero polynomials between whose real roots the shape is constant.
	Candidates(ctx context.Context) []poly.Poly
	// IsDegenerate reports whether the whole member is not a curve of the generic degree.
	IsDegenerate(ctx context.Context, at *realroot.Number) bool
	// Figure returns a member with coordinates good to the given number of digits,
	// or nil if it is undefined. It does not need the candidates.
	Figure(ctx context.Context, at *realroot.Number, digits int) *Figure
	// FineFigure is Figure with that many digits on top of the precision that the
	// shape needs, which leaves a plotter room to zoom in on its smallest feature.
	FineFigure(ctx context.Context, at *realroot.Number, digits int) *Figure
	// Events says what happens at a value that is not degenerate, given the members
	// of the cells on either side.
	Events(ctx context.Context, before, here, after *Figure) Events
	// Notes are sentences about the family that the user should see.
	Notes() []string
}

// Irrational is a Family with irrational coefficients. Its candidates are norms, so most
// of their roots belong to conjugate families, and are dropped before any shape is found.
type Irrational interface {
	// Locus returns the polynomials in multi.A and multi.Constant behind the candidates.
	Locus(ctx context.Context) []multi.Poly
}

// Events is a set of reasons for a change of shape.
type Events struct {
	Cusp, Tangency, TriplePoint, HigherSingularity  bool
	PolesCollide, SingularPointAtInfinity, EndPoint bool
	IsolatedPoint, Node, Inflection                 bool
}

// Or returns the events of either set.
func (e Events) Or(f Events) Events {
	return Events{
		e.Cusp || f.Cusp, e.Tangency || f.Tangency, e.TriplePoint || f.TriplePoint, e.HigherSingularity || f.HigherSingularity,
		e.PolesCollide || f.PolesCollide, e.SingularPointAtInfinity || f.SingularPointAtInfinity, e.EndPoint || f.EndPoint,
		e.IsolatedPoint || f.IsolatedPoint, e.Node || f.Node, e.Inflection || f.Inflection,
	}
}
