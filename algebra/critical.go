package algebra

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/projection"
	"famcrit/algebra/internal/realroot"
)

// Critical finds a critical set of a family with at most one parameter.
func (c *Curves) Critical(ctx context.Context, options Options) (*Partition, error) {
	return run(ctx, func() *Partition {
		if options.Arc != nil && c.formula.Equation != nil {
			refuse(ErrUnsupported, noVariable)
		} else if options.Arc != nil {
			refuse(ErrArgument, "the range of t belongs in the formula")
		}
		return c.critical(ctx, options)
	})
}

func (c *Curves) critical(ctx context.Context, options Options) *Partition {
	options.Method = cmp.Or(options.Method, Minimal)
	within := cmp.Or(options.Within, options.ParameterRange.interval())
	within.validate(ctx, c.rates[0], "the range of the parameter")
	partition := c.undecided(ctx, c.candidates(ctx, options.Method), within)
	partition.Method, partition.Degree, partition.Notes = options.Method, c.overview(ctx).Degree(), c.overview(ctx).Notes()
	if options.Shapes || options.Method == Minimal {
		c.decide(ctx, partition, options)
	}
	return partition
}

func (c *Curves) candidates(ctx context.Context, method Method) (polys []poly.Poly) {
	switch equation := c.formula.Equation != nil; {
	case !slices.Contains([]Method{Minimal, Discriminant, Projection, Reduced, Implicit}, method):
		refuse(ErrArgument, fmt.Sprintf("there is no method %q", method))
	case equation && (method == Discriminant || method == Projection):
		refuse(ErrUnsupported, "the method "+string(method)+" needs a parametrization u, v; for an equation use minimal, reduced or implicit")
	case method == Minimal || method == Discriminant:
		return c.engine(ctx).Candidates(ctx)
	case method == Projection && c.isPlain():
		polys = projection.Critical(ctx, c.curve(ctx))
	case method == Projection:
		refuse(ErrUnsupported, "the method projection needs rational u and v with rational coefficients; use minimal, discriminant, reduced or implicit")
	case method == Reduced && c.isPlain():
		polys = projection.Reduced(ctx, c.curve(ctx))
	default:
		polys = c.doubleDiscriminant(ctx, method == Reduced)
	}
	switch f := c.formula; {
	case f.Arc != nil || f.Inflections || f.HasRoot() || f.Equation == nil && !c.isPlain():
		// Those methods know nothing of ends, of inflections, or of where the formula degenerates.
		return slices.Concat(polys, c.engine(ctx).Candidates(ctx))
	case f.Equation != nil:
		return polys
	}
	return slices.Concat(polys, c.curve(ctx).Doubtful)
}

// overview is what an answer without shapes needs of a family.
type overview interface {
	Degree() int
	IsDegenerate(ctx context.Context, at *realroot.Number) bool
	Notes() []string
}

// overview spares the work on an engine where it can.
func (c *Curves) overview(ctx context.Context) overview {
	if c.isPlain() && c.formula.Arc == nil {
		return c.curve(ctx)
	}
	return c.engine(ctx)
}
