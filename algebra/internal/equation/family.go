// Package equation is the engine for a family F(x, y, λ) = 0.
//
// A view projects the curve to a line. Its silhouette has the critical points: the
// singular ones, and the folds, where the tangent is vertical. Exact algebra gives the
// order of each real root of the silhouette, and balls then show which strands end
// over it. docs/equations.md has the proofs.
package equation

import (
	"context"
	"slices"

	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

const x, y = multi.X, multi.Y

// Family holds the exact work that the members of a family share. It is safe for
// concurrent use.
type Family struct {
	ring multi.Ring
	// equation is square-free. It lacks vanishes, the given one's factor without x and y.
	equation, vanishes multi.Poly
	// factors multiply to the equation.
	factors  []multi.Poly
	degree   int
	repeated bool

	views        work.Cache[int, *view]
	fields       work.Cache[any, *field]
	charts       work.Cache[int, *Family]
	discriminant work.Lazy[multi.Poly]
	locus        work.Lazy[[]multi.Poly]
}

// New prepares an equation in multi.X and multi.Y, in which multi.Constant is alpha.
// That is nil for rational coefficients. The equation may lack the parameter.
func New(ctx context.Context, equation multi.Poly, alpha *realroot.Number) *Family {
	f := &Family{ring: multi.Ring{Alpha: alpha}}
	if f.ring.IsZero(ctx, equation) {
		return f
	}
	f.vanishes, equation = f.ring.Content(ctx, equation, x, y)
	repeated, cofactors := f.ring.GCD(ctx, equation, equation.Derivative(y), equation.Derivative(x))
	if f.repeated = repeated.Has(x, y); f.repeated {
		equation = f.ring.Monic(ctx, cofactors[0])[0]
	}
	f.equation, f.factors, f.degree = equation, []multi.Poly{equation}, equation.Degree(x, y)
	return f
}

// Degree is that of the generic member, without repeated components.
func (f *Family) Degree() int { return f.degree }

// Notes are sentences about the equation that the user should see.
func (f *Family) Notes() []string {
	if !f.repeated {
		return nil
	}
	return []string{"The equation has a repeated factor, which was counted once."}
}

// IsDegenerate reports whether the equation vanishes identically, drops in degree or
// gains a repeated factor.
func (f *Family) IsDegenerate(ctx context.Context, at *realroot.Number) bool {
	vanishes := func(p multi.Poly) bool { return f.isZero(ctx, p, at) }
	if vanishes(f.vanishes) || !slices.ContainsFunc(topForm(f.equation).Coefficients(y), func(c multi.Poly) bool { return !vanishes(c) }) {
		return true
	}
	if !f.hasParameter() {
		return false
	}
	// Every factor involves y in an upright view, so a repeated one makes the silhouette zero.
	return vanishes(f.uprightView(ctx, at, 0).silhouette(ctx).content)
}

func (f *Family) hasParameter() bool { return f.equation.Has(multi.A, multi.B) }

// isZero is for a polynomial in the parameter and the constant.
func (f *Family) isZero(ctx context.Context, p multi.Poly, at *realroot.Number) bool {
	return constant.Vanishes(ctx, p, f.ring.Alpha, at)
}

// own returns a member as a family of its own, which has no parameter.
func (f *Family) own(ctx context.Context, at *realroot.Number) *Family {
	if r, ok := at.Rat(); ok {
		return New(ctx, f.equation.Substitute(ctx, multi.A, multi.Rat(r), f.equation.Degree(multi.A)), f.ring.Alpha)
	}
	joint := constant.Join(ctx, f.ring.Alpha, at)
	return New(ctx, joint.At(ctx, f.equation)[0].Swap(multi.A, multi.Constant), joint.Theta)
}

// topForm returns the terms of the highest degree in x and y, at x = 1.
func topForm(equation multi.Poly) multi.Poly {
	var top []multi.Term
	degree := equation.Degree(x, y)
	for _, term := range equation {
		if int(term.Exponents[x]+term.Exponents[y]) == degree {
			term.Exponents[x] = 0
			top = append(top, term)
		}
	}
	return multi.Collect(top)
}

// byZ is the derivative in z, at z = 1, of a polynomial taken as a form of the given
// degree in x, y and z. This is Euler's identity.
func byZ(ctx context.Context, p multi.Poly, degree int) multi.Poly {
	return p.Mul(ctx, multi.Int(int64(degree))).Sub(p.Derivative(x).Shift(x, 1)).Sub(p.Derivative(y).Shift(y, 1))
}
