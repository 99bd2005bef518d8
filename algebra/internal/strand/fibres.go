package strand

import (
	"context"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
)

// Fibres is the curve F(t, y) = 0, whose point (t, y) is (t + shear·y, y) in the plane.
// Its sheets share the work of solving for y.
type Fibres struct {
	scales
	equation []ball.Poly
	shear    ball.Ball
	guides   []ball.Poly
	solved   map[string][]figure.Sample
}

// NewFibres takes a square-free F as its coefficients in y, the constant term first.
// The last must not be zero inside a strand. The guides are the factors in t of the
// discriminant and of that last coefficient. Leave out those with no complex root, if they are known.
func NewFibres(precision ball.Precision, equation []ball.Poly, shear ball.Ball, guides ...ball.Poly) *Fibres {
	return &Fibres{measure(precision, equation...), equation, shear, guides, map[string][]figure.Sample{}}
}

// Sheet is the path of a real root y, counted upward from 0.
func (f *Fibres) Sheet(index int) figure.Path { return sheet{f, index} }

// Guides are those of every sheet.
func (f *Fibres) Guides() []ball.Poly { return f.guides }

type sheet struct {
	*Fibres
	index int
}

func (s sheet) At(ctx context.Context, t ball.Ball) (figure.Sample, bool) {
	key := t.BigFloat().Text('p', 0)
	samples, found := s.solved[key]
	if !found {
		samples = s.solve(ctx, t)
		s.solved[key] = samples
	}
	if s.index >= len(samples) {
		return figure.Sample{}, false
	}
	return samples[s.index], true
}

// solve returns every real point over t, or none if the precision is too low.
func (f *Fibres) solve(ctx context.Context, t ball.Ball) (samples []figure.Sample) {
	fibre, byT := make(ball.Poly, len(f.equation)), make(ball.Poly, len(f.equation))
	for i, coefficient := range f.equation {
		series := coefficient.Taylor(t, 2)
		fibre[i], byT[i] = series[0], series[1]
	}
	byY := fibre.Derivative()
	roots, ok := new(ball.Solver).RealRoots(ctx, fibre, f.precision)
	if !ok {
		return nil
	}
	for _, y := range roots {
		slope := byT.At(y).Quo(byY.At(y)).Neg()
		samples = append(samples, figure.Sample{X: f.shear.MulAdd(y, t), Y: y, DX: f.shear.MulAdd(slope, ball.Fast.Float(1)), DY: slope})
	}
	return samples
}
