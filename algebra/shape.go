package algebra

import "math/big"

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

// Trace holds what a plotter needs to draw a member faithfully.
type Trace struct {
	Shape *Shape
	// X, Y and W are the coefficients, constant term first and all of one
	// length, of a proper parametrization (X/W, Y/W) of the member. They are
	// computed with Options.Digits more digits than it takes to tell all the
	// features apart. They are empty for a point.
	X, Y, W []*big.Float
	// Stops ascend in t. The curve is smooth and crosses nothing between two
	// neighbours. A whole curve starts at t = -Inf and ends at t = +Inf, which
	// are one place on it; an arc starts and ends at the ends of its range.
	Stops []Stop
}

// Stop is a value of t at which a plotter must lift or place its pen.
type Stop struct {
	T *big.Float
	// Pole says that the curve is at infinity here, so there is no Point.
	Pole  bool
	Point Point
	// Singular indexes Shape.SingularPoints, or is -1.
	Singular int
}
