package equation

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/planemap"
	"famcrit/algebra/internal/realroot"
)

// Arrangement is the plane, cut up by one curve over Q.
type Arrangement struct {
	Edges []Edge
	Faces []Face

	scan  *scan
	graph graph
	// edgeOf gives the edge that each edge of the graph is a part of.
	edgeOf []int
	// factors enclose those of the view, and factorOf gives that of each strand of each slab.
	factors  []rows
	factorOf [][]int
}

// Face is a connected component of the plane less the curve.
type Face struct {
	// X and Y are a simple point inside it.
	X, Y    *big.Rat
	Bounded bool
}

// Edge is a smooth oval, or a smooth arc that ends only at singular points or at infinity.
type Edge struct {
	Faces [2]int
	// Factor is the index of the one that it lies on.
	Factor   int
	Crossing Crossing
}

// Crossing is where a simple line crosses an edge, at an angle and at a smooth point of the curve.
type Crossing struct {
	// The line is x = Line if it is Vertical, and otherwise y = Line.
	Vertical bool
	Line     *big.Rat
	// At is the other coordinate. The Sides are simple values of it, in the two faces of the
	// edge, with no other point of the curve between them.
	At    *realroot.Number
	Sides [2]*big.Rat
}

// Strand is a part of an edge, with the faces beside it as it is run through.
type Strand struct {
	figure.Strand
	Edge, Left, Right int
}

// Arrange takes the factors of a curve, in multi.X and multi.Y over Z. They are square-free,
// coprime and not constant.
func Arrange(ctx context.Context, factors []multi.Poly) *Arrangement {
	if len(factors) == 0 {
		return &Arrangement{Faces: []Face{{X: new(big.Rat), Y: new(big.Rat)}}}
	}
	f := &Family{equation: multi.Int(1), vanishes: multi.Int(1), factors: factors}
	for _, factor := range factors {
		f.equation = f.equation.Mul(ctx, factor)
	}
	f.degree = f.equation.Degree(x, y)
	var a *Arrangement
	f.scan(ctx, zero, firstPrecision, func(s *scan) bool {
		a = newArrangement(ctx, s)
		return a != nil && a.sample(ctx)
	})
	return a
}

// newArrangement leaves out the samples and crossings. It returns nil if the precision is too low.
func newArrangement(ctx context.Context, s *scan) *Arrangement {
	a := &Arrangement{scan: s, graph: s.graph(), factorOf: make([][]int, len(s.slabs))}
	for _, face := range a.graph.Faces {
		a.Faces = append(a.Faces, Face{Bounded: face.Bounded})
	}
	for _, factor := range s.factors {
		a.factors = append(a.factors, enclose(ctx, factor, nil, zero, s.precision))
	}
	var count int
	a.edgeOf, count = planemap.Classes(a.graph.count, a.graph.folds)
	a.Edges = make([]Edge, count)
	for i, slab := range s.slabs {
		owners := make([][]int, len(slab.heights))
		for n, factor := range a.factors {
			fibre := factor.over(slab.x)
			for j, height := range slab.heights {
				if !fibre.At(height).NonZero() {
					owners[j] = append(owners[j], n)
				}
			}
		}
		for j, part := range a.graph.edges[i] {
			if len(owners[j]) != 1 {
				return nil
			}
			a.factorOf[i] = append(a.factorOf[i], owners[j][0])
			a.Edges[a.edgeOf[part]] = Edge{Faces: [2]int(a.graph.FaceOf[2*part:]), Factor: owners[j][0]}
		}
	}
	return a
}

// Strands returns the parts of all the edges, with that many digits to spare if they are more
// than figure.QuickDigits. The joints have no marks.
func (a *Arrangement) Strands(ctx context.Context, digits int) (strands []Strand) {
	if a.scan == nil {
		return nil
	}
	if digits > figure.QuickDigits {
		// The same view gives the same graph.
		finer := &scan{view: a.scan.view, at: zero, field: a.scan.field, precision: a.scan.precision + ball.Precision(figure.BitsFor(digits))}
		for a = nil; a == nil; finer.precision = figure.NextPrecision(finer.precision) {
			if finer.attempt(ctx) == certain {
				a = newArrangement(ctx, new(*finer))
			}
		}
	}
	var sheetsOf []func(int) figure.Path
	for _, factor := range a.factors {
		sheetsOf = append(sheetsOf, a.scan.sheetsOf(factor))
	}
	path := func(slab, index int) figure.Path {
		factor := a.factorOf[slab][index]
		return sheetsOf[factor](slices.Index(a.strandsOf(slab, factor), index))
	}
	for i, slab := range a.scan.strands(nil, path) {
		for j, strand := range slab {
			part := a.graph.edges[i][j]
			faces := [2]int(a.graph.FaceOf[2*part:])
			if a.scan.swapped {
				slices.Reverse(faces[:])
			}
			strands = append(strands, Strand{strand, a.edgeOf[part], faces[0], faces[1]})
		}
	}
	return strands
}

// strandsOf lists the indices of the strands of a slab that lie on a factor.
func (a *Arrangement) strandsOf(slab, factor int) (indices []int) {
	for i, owner := range a.factorOf[slab] {
		if owner == factor {
			indices = append(indices, i)
		}
	}
	return indices
}
