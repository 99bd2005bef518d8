package algebra

import (
	"context"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
)

// Family is a family of rational curves x = u(t, λ), y = v(t, λ). Curves takes every kind of family.
type Family struct {
	formula *figure.Formula
	curve   *curve.Family
}

// NewFamily puts u and v, which are in t and λ, in lowest terms, and finds a
// proper parametrization if they are not one.
func NewFamily(ctx context.Context, u, v Fraction) (*Family, error) {
	return run(ctx, func() *Family {
		sparse := func(f Fraction) multi.Fraction { return sparseInT(f.Numerator.inT(ctx), f.Denominator.inT(ctx)) }
		formula := figure.Formula{U: sparse(u), V: sparse(v)}
		validate(formula)
		return &Family{&formula, newCurve(ctx, formula)}
	})
}

// Degree is the degree of the generic member.
func (f *Family) Degree() int { return f.curve.Proper.Degree }

// Critical finds a critical set of the family.
func (f *Family) Critical(ctx context.Context, options Options) (*Partition, error) {
	return run(ctx, func() *Partition { return f.curves(ctx, options).critical(ctx, options) })
}

// Shape returns the shape of the member at a value of λ, or nil if that member
// is undefined. Of the options it reads Arc and Digits.
func (f *Family) Shape(ctx context.Context, at Number, options Options) (*Shape, error) {
	return run(ctx, func() *Shape { return must(f.curves(ctx, options).Shape(ctx, Value{Number: at}, options)) })
}

// Trace is Shape with what a plotter needs.
func (f *Family) Trace(ctx context.Context, at Number, options Options) (*Trace, error) {
	return run(ctx, func() *Trace { return must(f.curves(ctx, options).Trace(ctx, Value{Number: at}, options)) })
}

// Implicitize returns the irreducible, primitive equation in x, y and λ of the family.
func (f *Family) Implicitize(ctx context.Context) (Polynomial, error) {
	return run(ctx, func() Polynomial {
		return fromTri(f.curves(ctx, Options{}).equation(ctx).Tri(ctx, multi.Y, multi.X, multi.A))
	})
}

func (f *Family) curves(ctx context.Context, options Options) *Curves {
	c := &Curves{formula: *f.formula}
	c.plain.Get(func() *curve.Family { return f.curve })
	if options.Arc != nil {
		c.formula.Arc = newArc(ctx, options.Arc.interval())
	}
	return c
}

// ImplicitFamily is a family F(x, y, λ) = 0. Curves takes every kind of family.
type ImplicitFamily struct{ curves *Curves }

// NewImplicitFamily returns the family of a polynomial in x, y and λ. Repeated
// factors count once. It fails with ErrNotACurve if there is neither x nor y.
func NewImplicitFamily(ctx context.Context, equation Polynomial) (*ImplicitFamily, error) {
	return run(ctx, func() *ImplicitFamily {
		formula := figure.Formula{Equation: append(multi.Poly{}, multi.FromTri(equation.inXY(ctx), multi.Y, multi.X, multi.A)...)}
		validate(formula)
		return &ImplicitFamily{&Curves{formula: formula}}
	})
}

// Critical returns a critical set. That of the default method, Reduced, may hold
// superfluous values. A value is degenerate if the equation vanishes identically
// there, drops in degree or gains a repeated factor.
//
// It fails with ErrUnsupported if the options ask for an arc, or for a method that
// needs a parametrization.
func (f *ImplicitFamily) Critical(ctx context.Context, options Options) (*Partition, error) {
	if options.Method == "" {
		options.Method = Reduced
	}
	return f.curves.Critical(ctx, options)
}
