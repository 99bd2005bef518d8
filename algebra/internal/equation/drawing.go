package equation

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/strand"
)

// sheets gives the path of a strand of a slab, counted upward.
type sheets func(slab, index int) figure.Path

// wholeSheets follows the roots of the whole equation.
func (s *scan) wholeSheets() sheets {
	sheet := s.sheetsOf(s.rows)
	return func(_, index int) figure.Path { return sheet(index) }
}

// sheetsOf returns the paths of the real roots of the equation, or of a factor.
func (s *scan) sheetsOf(equation rows) func(index int) figure.Path {
	fibres := strand.NewFibres(s.precision, equation, s.precision.Rat(s.shear), s.guides...)
	if s.swapped {
		return func(index int) figure.Path { return swapped{fibres.Sheet(index)} }
	}
	return fibres.Sheet
}

// swapped is the mirror image of a path in the diagonal.
type swapped struct{ figure.Path }

func (p swapped) At(ctx context.Context, t ball.Ball) (figure.Sample, bool) {
	s, ok := p.Path.At(ctx, t)
	return figure.Sample{X: s.Y, Y: s.X, DX: s.DY, DY: s.DX}, ok
}

// strands lists those of each slab, ascending. The joints refer to the given singular points.
func (s *scan) strands(singular []int, path sheets) [][]figure.Strand {
	all := make([][]figure.Strand, len(s.slabs))
	for i, slab := range s.slabs {
		for index := range slab.heights {
			all[i] = append(all[i], figure.Strand{Path: path(i, index), From: figure.End{Unbounded: true}, To: figure.End{Unbounded: true}})
		}
	}
	for i, p := range s.points {
		endAt := func(height ball.Ball, mark int) figure.End {
			px, py := s.toPlane(s.precision, p.x, height)
			return figure.End{T: p.x, Joint: &figure.Joint{X: px, Y: py, Singular: mark}}
		}
		var passing []figure.End
		for _, height := range p.passing {
			passing = append(passing, endAt(height, -1))
		}
		critical := []figure.End{endAt(p.y, slices.Index(singular, i))}
		ends := func(side int) []figure.End {
			return slices.Concat(passing[:p.below], slices.Repeat(critical, s.ending(i, side)), passing[p.below:])
		}
		for index, end := range ends(left) {
			all[i][index].To = end
		}
		for index, end := range ends(right) {
			all[i+1][index].From = end
		}
	}
	return all
}
