package algebra

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/words"
)

// Shape describes a member up to the homeomorphisms of the plane that keep the
// multiplicity of every real point.
type Shape struct {
	// Code is opaque, and equal for two members exactly when their shapes are.
	Code string
	// Description says the shape in English: "closed curve with 1 node".
	Description string
	// Degree is the degree of the member's own curve, or 0 if it is a point.
	Degree int
	// Components counts isolated points too.
	Components int
	// Ends counts the half-branches that go to infinity.
	Ends           int
	IsolatedPoints int
	// Regions counts the components of the plane less the curve.
	Regions int
	// SingularPoints lists the real affine ones, isolated points included.
	SingularPoints []SingularPoint
	// EndPoints lists the finite ends of an arc.
	EndPoints []Point
	// Inflections is nil unless they were asked for. Code ignores them.
	Inflections []Point
	// Notes are sentences about this member that the user should see.
	Notes []string
}

// Point approximates a point of the plane. Each coordinate is good to the
// digits asked for; one that prints as 0 is below 10^-digits in size.
type Point struct{ X, Y *big.Float }

// SingularPoint is a real point of multiplicity two or more, or the only point
// of a member that has shrunk to a point.
type SingularPoint struct {
	Point
	Multiplicity int
	RealBranches int
	// Kind is "node", "cusp", "isolated point", "tacnode", "higher cusp",
	// "triple point", "quadruple point" or "multiple point".
	Kind string
}

func (c *Curves) newShape(member *figure.Figure) *Shape {
	if member == nil {
		return nil
	}
	shape := &Shape{
		Code: member.Code, Description: words.Describe(member, c.formula.Arc != nil), Degree: member.Degree,
		Components: member.Components, Ends: member.Ends, Regions: member.Regions, Notes: c.wholeNotes(member),
	}
	for _, p := range member.Singular {
		shape.SingularPoints = append(shape.SingularPoints, SingularPoint{Point{p.X, p.Y}, p.Multiplicity, p.RealBranches, p.Kind})
		if p.RealBranches == 0 {
			shape.IsolatedPoints++
		}
	}
	for _, p := range member.EndPoints {
		shape.EndPoints = append(shape.EndPoints, Point{p.X, p.Y})
	}
	if c.formula.Inflections {
		shape.Inflections = []Point{}
	}
	for _, p := range member.Inflections {
		shape.Inflections = append(shape.Inflections, Point{p.X, p.Y})
	}
	return shape
}

// newShapes returns the shapes of one answer, in which different ones read differently.
func (c *Curves) newShapes(members []*figure.Figure) []*Shape {
	shapes := make([]*Shape, len(members))
	for i, description := range words.Distinguish(members, c.formula.Arc != nil) {
		if shapes[i] = c.newShape(members[i]); shapes[i] != nil {
			shapes[i].Description = description
		}
	}
	return shapes
}

// wholeNotes says where a whole member is more than its formula draws.
func (c *Curves) wholeNotes(members ...*figure.Figure) (notes []string) {
	if c.formula.Equation != nil || c.formula.Arc != nil {
		return nil
	}
	if slices.ContainsFunc(members, func(m *figure.Figure) bool { return m != nil && m.Degree > 0 && m.Components > len(m.Pieces) }) {
		notes = append(notes, "Real values of the variable do not draw the isolated points; the option traced leaves them out.")
	}
	if slices.ContainsFunc(members, func(m *figure.Figure) bool { return m != nil && m.Unreached }) {
		notes = append(notes, "Real values of the variable may draw only part of a degenerate member; the option traced keeps just that part.")
	}
	return notes
}

// Shape returns the shape of the member at a value of the parameter, or nil if that
// member is undefined. Of the options it reads Digits.
func (c *Curves) Shape(ctx context.Context, at Value, options Options) (*Shape, error) {
	return run(ctx, func() *Shape {
		curves, value := c.member(ctx, at)
		return c.newShape(curves.engine(ctx).Figure(ctx, value, options.digits()))
	})
}
