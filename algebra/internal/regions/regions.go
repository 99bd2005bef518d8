// Package regions cuts the plane of two parameters into regions of constant shape.
//
// An engine gives curves off which the shape is locally constant. Their arrangement is
// the figure of one implicit curve. A line through each edge is a family with one
// parameter, which says whether the edge is a wall. Faces are merged across the others.
package regions

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
)

// Question is a family with two parameters.
type Question struct {
	Formula figure.Formula
	Walls   figure.Walls
	// Box limits multi.A and multi.B.
	Box [2]Range
	// Engine prepares a formula that has no multi.B.
	Engine func(figure.Formula) figure.Family
	Digits int
}

// Range is an open interval. A nil end is infinite.
type Range struct{ Min, Max *realroot.Number }

// Map is the answer to a Question.
type Map struct {
	Regions    []Region
	Boundaries []Boundary
	Notes      []string
	// Strands draws the walls.
	Strands func(ctx context.Context, digits int) []Strand
}

// Strand is a part of a wall, with the regions beside it as it is run through.
type Strand struct {
	figure.Strand
	Boundary, Left, Right int
}

// Region is a connected component of the stable points.
type Region struct {
	// Sample is a simple point inside, and Figure is the member there.
	Sample [2]*big.Rat
	Figure *figure.Figure
}

// Boundary is an irreducible curve that holds a wall: an edge of unstable points.
type Boundary struct {
	Equation   multi.Poly
	Events     figure.Events
	Degenerate bool
	Between    [][2]int
}
