package resultant

import (
	"context"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/work"
)

// sampler evaluates and interpolates the unknown of a grid modulo one prime.
// Its methods return nil if a denominator of the formula vanishes at a point.
// That is rare, and the caller then takes another prime.
type sampler struct {
	*grid
	field modular.Field
	nodes [3]*modular.Nodes
}

func (g *grid) newSampler(k modular.Field) *sampler {
	s := &sampler{grid: g, field: k}
	for axis, bound := range g.bounds {
		if axis == 2 || bound.count() > 1 {
			s.nodes[axis] = k.NewNodes(bound.count(), axis)
		}
	}
	return s
}

// image returns the coefficients of the unknown in the variables from axis on,
// given those of the inputs. The earlier variables have been fixed.
func (s *sampler) image(ctx context.Context, axis int, inputs []uint32) []uint32 {
	k, nodes := s.field, s.nodes[axis]
	if axis == 2 {
		values := s.values(ctx, inputs)
		if values != nil {
			clear(values[copy(values, nodes.Interpolate(ctx, values)):])
		}
		return values
	}
	if nodes == nil {
		return s.image(ctx, axis+1, s.fix(axis, inputs, k.Sample(-1-axis)))
	}
	size := s.points(axis + 1)
	image := make([]uint32, 0, len(nodes.Points)*size)
	for _, x := range nodes.Points {
		slice := s.image(ctx, axis+1, s.fix(axis, inputs, x))
		if slice == nil {
			return nil
		}
		image = append(image, slice...)
	}
	column := make([]uint32, len(nodes.Points))
	for j := range size {
		for i := range column {
			column[i], image[i*size+j] = image[i*size+j], 0
		}
		if slices.Max(column) > 0 {
			for i, c := range nodes.Interpolate(ctx, column) {
				image[i*size+j] = c
			}
		}
	}
	return image
}

// fix gives the value x to the outermost variable of the inputs.
func (s *sampler) fix(axis int, inputs []uint32, x uint32) []uint32 {
	if s.sizes[axis] == 1 {
		return inputs
	}
	fixed := make([]uint32, len(inputs)/s.sizes[axis])
	s.field.VectorMatrix(fixed, s.field.Powers(1, x, s.sizes[axis]), inputs, len(fixed))
	return fixed
}

// values returns the unknown, over the lowest power of the last variable that it
// can hold, at the nodes of that variable.
func (s *sampler) values(ctx context.Context, inputs []uint32) []uint32 {
	values := s.evaluate(ctx, s.field, inputs, s.nodes[2].Points)
	if low := s.bounds[2].low; low > 0 && values != nil {
		s.field.MulVectors(values, values, s.nodes[2].PointPowers(-low))
	}
	return values
}

// valuesAt returns those of an unknown in λ alone, or nil.
func (g *grid) valuesAt(ctx context.Context, k modular.Field, points []uint32) []uint32 {
	return g.evaluate(ctx, k, k.Residues(g.coefficients), points)
}

// evaluate returns the unknown at some values of the last variable, or nil.
func (g *grid) evaluate(ctx context.Context, k modular.Field, inputs, points []uint32) []uint32 {
	polys := make([]modular.Poly, g.inputs)
	for i := range polys {
		polys[i] = modular.Poly(inputs[i*g.sizes[2]:][:g.sizes[2]]).Trim()
	}
	numerators, denominators := make([]uint32, len(points)+modular.Width), make([]uint32, len(points)+modular.Width)
	block := k.NewBlock(g.sizes[2]-1, g.rows)
	defer block.Release()
	for start := 0; start < len(points); start += modular.Width {
		work.Check(ctx)
		block.MoveTo(points[start:])
		for i, f := range polys {
			block.Evaluate(&block.Values[i], f)
		}
		g.formula(ctx, k, block, (*modular.Lanes)(numerators[start:]), (*modular.Lanes)(denominators[start:]))
	}
	numerators, denominators = numerators[:len(points)], denominators[:len(points)]
	if !k.InvertVector(denominators) {
		return nil
	}
	k.MulVectors(numerators, numerators, denominators)
	return numerators
}
