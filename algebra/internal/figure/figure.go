package figure

import (
	"math"
	"math/big"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/planemap"
	"famcrit/algebra/internal/work"
)

// Figure is a member with its certified shape.
type Figure struct {
	planemap.Summary
	// Degree is that of the member's own curve, and 0 for a point.
	Degree int
	// Singular, EndPoints and Inflections run from left to right, then upward.
	Singular, EndPoints, Inflections []Point
	// Drawing is filled by FineFigure alone.
	Drawing Drawing
	// Unreached marks a whole member that real t may cover only in part, though it covers the others.
	Unreached bool
	// Detail belongs to the engine that made the figure.
	Detail any
}

// SameShape counts inflections too, which a figure has only if they were asked for.
func (f *Figure) SameShape(g *Figure) bool {
	return f.Code == g.Code && len(f.Inflections) == len(g.Inflections)
}

// Point is a real affine point of a member.
type Point struct {
	X, Y                       *big.Float
	Multiplicity, RealBranches int
	Kind                       string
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

// BitsFor converts digits, and adds a few guard bits.
func BitsFor(digits int) int { return int(math.Ceil(float64(digits)*math.Log2(10))) + 3 }

// NextPrecision is the one to try when balls have not decided a shape. It stops a
// computation that would otherwise never end.
func NextPrecision(precision ball.Precision) ball.Precision {
	const last = 1 << 20
	if precision = precision.Next(); precision > last {
		work.Refuse(work.ErrLimit, "the shape of a member is not decided within the limit of a million bits of precision")
	}
	return precision
}
