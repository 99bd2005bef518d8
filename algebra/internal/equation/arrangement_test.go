package equation_test

import (
	"math/big"
	"testing"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/equation"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/sweep"
)

func factorsOf(t *testing.T, texts []string) (factors []multi.Poly) {
	for _, text := range texts {
		var terms []multi.Term
		for _, m := range formulaOf(t, text).Equation {
			terms = append(terms, multi.Term{Coefficient: m.Coefficient, Exponents: multi.Exponents{multi.X: int32(m.X), multi.Y: int32(m.Y)}})
		}
		factors = append(factors, multi.Collect(terms))
	}
	return factors
}

func put(t *testing.T, p multi.Poly, v multi.Symbol, value *big.Rat) multi.Poly {
	return p.Substitute(t.Context(), v, multi.Rat(value), max(p.Degree(v), 0))
}

// signs names a face of the arrangements below, in which no two have the same signs on
// either side of an edge. It has a 0 for a point of the curve.
func signs(t *testing.T, factors []multi.Poly, x, y *big.Rat) (name string) {
	for _, factor := range factors {
		name += string("-0+"[1+put(t, put(t, factor, multi.X, x), multi.Y, y).Uni(t.Context(), multi.X).Lead().Sign()])
	}
	return name
}

func TestArrangements(t *testing.T) {
	for _, c := range []struct {
		factors               []string
		edges, faces, bounded int
	}{
		{nil, 0, 1, 0},
		{[]string{"x^2 + y^2"}, 0, 1, 0},
		{[]string{"x"}, 1, 2, 0},
		{[]string{"x", "y", "x - y", "x + y"}, 8, 8, 0},
		{[]string{"4*x^3 + 27*y^2", "y"}, 4, 4, 0},
		{[]string{"x^2 - 4*y", "y"}, 4, 4, 0},
		{[]string{"x^2 + y^2 - 1", "x^2 + y^2 - 4", "(x - 5)^2 + y^2"}, 2, 3, 2},
		{[]string{"x*y - 1", "x - 2", "y - 1/3"}, 10, 8, 1},
		{[]string{"(x - 1/3)^2 + (y - 1/7)^2 - 10^-50", "x^2 - 2"}, 3, 4, 1},
		{[]string{"x^2 - 2*x + 4*y - 3", "x^2 - 3*x + 3*y", "x^2 + x*y + y^2 - 3*x", "y - 1"}, 11, 9, 3},
	} {
		factors := factorsOf(t, c.factors)
		a := equation.Arrange(t.Context(), factors)
		bounded, names := 0, make([]string, len(a.Faces))
		for i, face := range a.Faces {
			if names[i] = signs(t, factors, face.X, face.Y); face.Bounded {
				bounded++
			}
		}
		if len(a.Edges) != c.edges || len(a.Faces) != c.faces || bounded != c.bounded {
			t.Errorf("%q: %d edges and %d faces, %d of them bounded", c.factors, len(a.Edges), len(a.Faces), bounded)
		}
		for _, edge := range a.Edges {
			checkCrossing(t, factors, edge, names)
		}
		for _, digits := range []int{10, 40} {
			for _, strand := range a.Strands(t.Context(), digits) {
				checkSides(t, factors, strand, names)
			}
		}
	}
}

func checkCrossing(t *testing.T, factors []multi.Poly, edge equation.Edge, names []string) {
	c, fixed, free := edge.Crossing, multi.X, multi.Y
	if !c.Vertical {
		fixed, free = free, fixed
	}
	var onLine []poly.Poly
	for _, factor := range factors {
		onLine = append(onLine, put(t, factor, fixed, c.Line).Uni(t.Context(), free))
	}
	low, high := c.Sides[0], c.Sides[1]
	if low.Cmp(high) > 0 {
		low, high = high, low
	}
	roots := realroot.Roots(t.Context(), onLine, low, high)
	if len(roots) != 1 || realroot.Cmp(t.Context(), roots[0].Number, c.At) != 0 || roots[0].Of[0] != edge.Factor {
		t.Errorf("%+v has %d roots between its sides", edge, len(roots))
	}
	for side, along := range c.Sides {
		at := map[multi.Symbol]*big.Rat{fixed: c.Line, free: along}
		if got := signs(t, factors, at[multi.X], at[multi.Y]); got != names[edge.Faces[side]] {
			t.Errorf("side %d of %+v has the signs %s, and its face %s", side, edge, got, names[edge.Faces[side]])
		}
	}
}

// checkSides steps off the middle of a strand by a millionth of its width.
func checkSides(t *testing.T, factors []multi.Poly, s equation.Strand, names []string) {
	precision := s.Path.Precision()
	from, to := sweep.Bound{T: s.From.T, Infinite: s.From.Unbounded}, sweep.Bound{T: s.To.T, Infinite: s.To.Unbounded}
	middle, step := precision.Float(0), precision.Float(0x1p-20)
	if !from.Infinite || !to.Infinite {
		middle, _ = sweep.Between(precision, from, to)
	}
	if !from.Infinite && !to.Infinite {
		step = step.Mul(to.T.Sub(from.T))
	}
	p, ok := s.Path.At(t.Context(), middle)
	exact := func(b ball.Ball) *big.Rat {
		r, _ := b.BigFloat().Rat(nil)
		return r
	}
	for _, face := range []int{s.Left, s.Right} {
		if got := signs(t, factors, exact(p.X.Sub(p.DY.Mul(step))), exact(p.Y.Add(p.DX.Mul(step)))); !ok || got != names[face] {
			t.Errorf("beside edge %d the signs are %s, and those of the face %s", s.Edge, got, names[face])
		}
		step = step.Neg()
	}
}
