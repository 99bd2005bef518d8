package regions

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/equation"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/planemap"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// survey is the state of the work on one map.
type survey struct {
	Question
	ring multi.Ring
	// curves are irreducible. The first suspects of them may hold walls, and the others only cut.
	curves   []multi.Poly
	suspects int
	*equation.Arrangement
	// members has the figure of each face, or nil outside the box.
	members []*figure.Figure
}

// Find answers a question.
func Find(ctx context.Context, question Question) *Map {
	s := &survey{Question: question, ring: multi.Ring{Alpha: question.Formula.Constant}}
	s.Formula = s.Formula.InLowestTerms(ctx)
	s.curves = irreducibles(ctx, s.Walls.Curves)
	s.suspects = len(s.curves)
	s.arrange(ctx)

	s.members = make([]*figure.Figure, len(s.Faces))
	work.Stage(ctx, "regions", len(s.Faces), func(i int) {
		if point := s.point(i); s.inBox(ctx, point) {
			s.members[i] = s.familyAt(ctx, point).Figure(ctx, realroot.Rational(point[0]), 1)
		}
	})
	verdicts := make([]verdict, len(s.Edges))
	work.Stage(ctx, "boundaries", len(s.Edges), func(i int) {
		if edge := s.Edges[i]; s.isInside(edge) && edge.Factor < s.suspects {
			verdicts[i] = s.judge(ctx, edge)
		}
	})
	return s.merge(ctx, verdicts)
}

// arrange cuts the plane by the curves, the sides of the box, and any line that would
// cross an edge at a special point. That point then becomes a vertex.
func (s *survey) arrange(ctx context.Context) {
	for axis, v := range parameters {
		for _, end := range []*realroot.Number{s.Box[axis].Min, s.Box[axis].Max} {
			if end != nil {
				s.addCurve(multi.FromUni(end.Minpoly(), v))
			}
		}
	}
	guards := s.guards(ctx)
	for count := -1; count < len(s.curves); {
		count = len(s.curves)
		inPlane := make([]multi.Poly, count)
		for i, f := range s.curves {
			inPlane[i] = f.Swap(multi.A, multi.X).Swap(multi.B, multi.Y)
		}
		s.Arrangement = equation.Arrange(ctx, inPlane)
		for _, edge := range s.Edges {
			if c := edge.Crossing; edge.Factor < s.suspects && s.isSpecial(ctx, guards, c) {
				fixed, _ := symbolsOf(c)
				s.addCurve(multi.FromUni(realroot.Rational(c.Line).Minpoly(), fixed))
			}
		}
	}
}

var parameters = [2]multi.Symbol{multi.A, multi.B}

func (s *survey) addCurve(f multi.Poly) {
	if !slices.ContainsFunc(s.curves, f.Equal) {
		s.curves = append(s.curves, f)
	}
}

func (s *survey) point(face int) [2]*big.Rat { return [2]*big.Rat{s.Faces[face].X, s.Faces[face].Y} }

func (s *survey) inBox(ctx context.Context, point [2]*big.Rat) bool {
	for axis, r := range s.Box {
		at := realroot.Rational(point[axis])
		if r.Min != nil && realroot.Cmp(ctx, r.Min, at) >= 0 || r.Max != nil && realroot.Cmp(ctx, at, r.Max) >= 0 {
			return false
		}
	}
	return true
}

func (s *survey) isInside(edge equation.Edge) bool {
	return s.members[edge.Faces[0]] != nil && s.members[edge.Faces[1]] != nil
}

// familyAt has the one member at a point, whatever its parameter.
func (s *survey) familyAt(ctx context.Context, point [2]*big.Rat) figure.Family {
	return s.Engine(s.Formula.Substitute(ctx, multi.B, multi.Rat(point[1])).Substitute(ctx, multi.A, multi.Rat(point[0])))
}

// merge joins the faces across the edges that are no walls.
func (s *survey) merge(ctx context.Context, verdicts []verdict) *Map {
	var open [][2]int
	for i, edge := range s.Edges {
		if s.isInside(edge) && !verdicts[i].isWall {
			open = append(open, edge.Faces)
		}
	}
	class, count := planemap.Classes(len(s.Faces), open)
	samples := make([][2]*big.Rat, count)
	var kept []int
	for face, member := range s.members {
		switch c, point := class[face], s.point(face); {
		case member == nil:
		case samples[c][0] == nil:
			samples[c], kept = point, append(kept, c)
		case bySimplicity(point, samples[c]) < 0:
			samples[c] = point
		}
	}
	slices.SortFunc(kept, func(c, d int) int { return slices.CompareFunc(samples[c][:], samples[d][:], (*big.Rat).Cmp) })

	m := &Map{Regions: make([]Region, len(kept))}
	work.Each(ctx, len(kept), func(i int) {
		sample := samples[kept[i]]
		family := s.familyAt(ctx, sample)
		if m.Regions[i] = (Region{sample, family.Figure(ctx, realroot.Rational(sample[0]), s.Digits)}); i == 0 {
			m.Notes = family.Notes()
		}
	})
	regionOf := func(face int) int { return slices.Index(kept, class[face]) }
	boundaryOf := s.listBoundaries(m, verdicts, regionOf)
	arrangement := s.Arrangement
	m.Strands = func(ctx context.Context, digits int) (strands []Strand) {
		for _, strand := range arrangement.Strands(ctx, digits) {
			if boundary, ok := boundaryOf[strand.Edge]; ok {
				strands = append(strands, Strand{strand.Strand, boundary, regionOf(strand.Left), regionOf(strand.Right)})
			}
		}
		return strands
	}
	return m
}

// bySimplicity prefers short denominators, then small numerators, then positive ones.
func bySimplicity(p, q [2]*big.Rat) int {
	size := func(point [2]*big.Rat, part func(*big.Rat) *big.Int) *big.Int {
		return new(big.Int).Add(new(big.Int).Abs(part(point[0])), new(big.Int).Abs(part(point[1])))
	}
	return cmp.Or(size(p, (*big.Rat).Denom).Cmp(size(q, (*big.Rat).Denom)), size(p, (*big.Rat).Num).Cmp(size(q, (*big.Rat).Num)),
		slices.CompareFunc(q[:], p[:], (*big.Rat).Cmp))
}

// listBoundaries gathers the walls by boundary, and returns the boundary of each edge that is a wall.
func (s *survey) listBoundaries(m *Map, verdicts []verdict, regionOf func(face int) int) (boundaryOf map[int]int) {
	boundaryOf = map[int]int{}
	for factor, curve := range s.curves {
		boundary := Boundary{Equation: curve}
		for i, edge := range s.Edges {
			if v := verdicts[i]; edge.Factor == factor && v.isWall {
				pair := [2]int{regionOf(edge.Faces[0]), regionOf(edge.Faces[1])}
				slices.Sort(pair[:])
				boundary.Events, boundary.Degenerate = boundary.Events.Or(v.events), boundary.Degenerate || v.degenerate
				boundary.Between = append(boundary.Between, pair)
				boundaryOf[i] = len(m.Boundaries)
			}
		}
		if boundary.Between != nil {
			slices.SortFunc(boundary.Between, func(p, q [2]int) int { return slices.Compare(p[:], q[:]) })
			boundary.Between = slices.Compact(boundary.Between)
			m.Boundaries = append(m.Boundaries, boundary)
		}
	}
	return boundaryOf
}
