package algebra

import (
	"context"
	"strconv"

	"famcrit/algebra/internal/implicit"
	"famcrit/algebra/internal/realroot"
)

// Implicitize returns the irreducible, primitive equation in x, y and λ of the family.
func (f *Family) Implicitize(ctx context.Context) (Polynomial, error) {
	return run(ctx, func() Polynomial { return fromTri(implicit.Equation(ctx, f.curve)) })
}

// ImplicitFamily is a family F(x, y, λ) = 0.
type ImplicitFamily struct{ equation *implicit.Family }

// NewImplicitFamily returns the family of a polynomial in x, y and λ. Repeated
// factors count once. It fails with ErrNotACurve if there is neither x nor y.
func NewImplicitFamily(ctx context.Context, equation Polynomial) (*ImplicitFamily, error) {
	return run(ctx, func() *ImplicitFamily {
		dense := equation.inXY(ctx)
		if dense.Degree() < 1 && dense.MiddleDegree() < 1 {
			refuse(ErrNotACurve, "the equation involves neither coordinate, so it defines no curve")
		}
		return &ImplicitFamily{implicit.New(ctx, dense)}
	})
}

// Critical returns a critical set, which may hold superfluous values. A value
// is degenerate if the equation vanishes identically there, drops in degree or
// gains a repeated factor.
//
// It fails with ErrUnsupported if the options ask for shapes, for an arc, or for
// a method that needs a parametrization.
func (f *ImplicitFamily) Critical(ctx context.Context, options Options) (*Partition, error) {
	return run(ctx, func() *Partition {
		if options.Shapes {
			refuse(ErrUnsupported, "shapes need a parametrization u, v; for an equation only the critical values can be found")
		}
		if options.Arc != nil {
			refuse(ErrUnsupported, "a range of t needs a parametrization u, v; an equation has no t")
		}
		options.ParameterRange.validate("the range of the parameter")
		method, set := Reduced, f.equation.Reduced
		switch options.Method {
		case "", Reduced:
		case Implicit:
			method, set = Implicit, f.equation.Critical
		case Minimal, Discriminant, Projection:
			refuse(ErrUnsupported, "the method "+string(options.Method)+" needs a parametrization u, v; for an equation use reduced or implicit")
		default:
			refuse(ErrArgument, "there is no method "+strconv.Quote(string(options.Method))+"; for an equation use reduced or implicit")
		}
		isDegenerate := func(at *realroot.Number) bool { return f.equation.IsDegenerate(ctx, at) }
		partition := undecided(ctx, method, f.equation.Degree, set(ctx), options.ParameterRange, isDegenerate)
		if f.equation.Repeated {
			partition.Notes = append(partition.Notes, "The equation has a repeated factor, which was counted once.")
		}
		return partition
	})
}
