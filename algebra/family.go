package algebra

import (
	"context"
	"fmt"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/rational"
)

// Family is a family of rational curves x = u(t, λ), y = v(t, λ).
type Family struct{ curve *curve.Family }

// NewFamily puts u and v, which are in t and λ, in lowest terms, and finds a
// proper parametrization if they are not one.
func NewFamily(ctx context.Context, u, v Fraction) (*Family, error) {
	return run(ctx, func() *Family {
		uDenominator, vDenominator := u.Denominator.inT(ctx), v.Denominator.inT(ctx)
		if uDenominator.IsZero() || vDenominator.IsZero() {
			refuse(ErrDivisionByZero, "a denominator is zero")
		}
		family := curve.New(ctx, u.Numerator.inT(ctx), uDenominator, v.Numerator.inT(ctx), vDenominator)
		if family == nil {
			refuse(ErrNotACurve, "neither u nor v depends on the curve's variable, so each member is a point")
		}
		return &Family{family}
	})
}

// Degree is the degree of the generic member.
func (f *Family) Degree() int { return f.curve.Proper.Degree }

// Shape returns the shape of the member at a value of λ, or nil if that member
// is undefined. Of the options it reads Arc and Digits.
func (f *Family) Shape(ctx context.Context, at Number, options Options) (*Shape, error) {
	return run(ctx, func() *Shape {
		return newShape(f.members(ctx, options).Figure(ctx, at.exact(), options.digits()), options)
	})
}

// Trace is Shape with what a plotter needs.
func (f *Family) Trace(ctx context.Context, at Number, options Options) (*Trace, error) {
	return run(ctx, func() *Trace {
		return newTrace(f.members(ctx, options).FineFigure(ctx, at.exact(), options.digits()), options)
	})
}

func (f *Family) members(ctx context.Context, options Options) *rational.Family {
	if options.Arc == nil {
		return rational.New(ctx, f.curve, nil)
	}
	options.Arc.validate("the range of the curve's variable")
	if f.curve.Index > 1 {
		refuse(ErrUnsupported, fmt.Sprintf("u and v trace each curve %d times, so an arc can fold back on itself; "+
			"give the range for a proper parametrization, such as the one that check finds", f.curve.Index))
	}
	return rational.New(ctx, f.curve, (*rational.Arc)(options.Arc))
}

func (f *Family) notes() []string {
	index := f.curve.Index
	if index == 1 {
		return nil
	}
	note := fmt.Sprintf("The family was reparametrized, because u and v trace each curve %d times over the complex numbers.", index)
	// A real map of odd degree reaches every real value.
	if index%2 == 0 {
		note += " Real values of the curve's variable may trace only part of a curve; the answer is about all of it."
	}
	return []string{note}
}
