// Package curve writes a family of rational curves, and each of its members,
// as a proper parametrization by three binary forms.
package curve

import (
	"context"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/work"
)

// Forms is the parametrization (X : Y : W), that is x = X/W and y = Y/W. The
// three are binary forms of the formal degree Degree, so one whose degree in t
// is lower has a root at t = ∞.
type Forms struct {
	X, Y, W poly.Bi
	Degree  int
}

// Form is a binary form. It has a root at t = ∞ if its Degree is above that of Poly.
type Form struct {
	Poly   poly.Bi
	Degree int
}

func newForms(x, y, w poly.Bi) Forms {
	return Forms{X: x, Y: y, W: w, Degree: max(x.Degree(), y.Degree(), w.Degree())}
}

func (f Forms) list() []poly.Bi { return []poly.Bi{f.X, f.Y, f.W} }

// Singular returns T, the form of degree (d−1)(d−2) whose roots are the t of
// the singular points. It vanishes for all t exactly at the λ where the forms
// do not trace a curve of degree d, and so it is defined for a line as well.
func (f Forms) Singular(ctx context.Context) poly.Bi {
	if f.Degree == 1 {
		return poly.Bi{rankDrop(ctx, f.list()...)}.Trim()
	}
	return resultant.Singular(ctx, f.X, f.Y, f.W, f.Degree)
}

// SingularDegree is the formal degree of T.
func (f Forms) SingularDegree() int { return (f.Degree - 1) * (f.Degree - 2) }

// Minors returns those of the matrix of the forms and their derivatives. Their common
// order at t is the multiplicity of the branch there, less one.
func (f Forms) Minors(ctx context.Context) []Form {
	degree := 2*f.Degree - 2
	return []Form{{f.X.Wronskian(ctx, f.W), degree}, {f.Y.Wronskian(ctx, f.W), degree}, {f.X.Wronskian(ctx, f.Y), degree}}
}

// Flexes returns the determinant H of the forms and their first two derivatives, for a
// degree of two or more. The curvature has the sign of H/W³, or always the other.
func (f Forms) Flexes(ctx context.Context) Form {
	minors := f.Minors(ctx)
	term := func(minor int, form poly.Bi) poly.Bi {
		return minors[minor].Poly.MulContext(ctx, form.Derivative().Derivative())
	}
	return Form{term(1, f.X).Sub(term(0, f.Y)).Add(term(2, f.W)), 3 * (f.Degree - 2)}
}

// rankDrop returns a polynomial whose roots are the λ at which the given
// polynomials in t are all multiples of one: the gcd of their 2×2 minors,
// up to a constant.
func rankDrop(ctx context.Context, fs ...poly.Bi) poly.Poly {
	var common poly.Poly
	for i, f := range fs {
		for _, g := range fs[:i] {
			for j := range max(len(f), len(g)) {
				work.Check(ctx)
				minors := Cross(ctx, f, g, f.Coefficient(j), g.Coefficient(j))
				if common, _ = gcd.Content(ctx, append(minors, common).Trim()); common.Degree() == 0 {
					return common
				}
			}
		}
	}
	return common
}

// Cross returns b·f − a·g, which vanishes where f : g = a : b.
func Cross(ctx context.Context, f, g poly.Bi, a, b poly.Poly) poly.Bi {
	return scale(ctx, f, b).Sub(scale(ctx, g, a))
}

// scale is f.Scale(c), for factors that may be huge.
func scale(ctx context.Context, f poly.Bi, c poly.Poly) poly.Bi {
	scaled := make(poly.Bi, len(f))
	for i := range f {
		scaled[i] = f[i].MulContext(ctx, c)
	}
	return scaled.Trim()
}

// Fraction is a rational function of t and λ.
type Fraction struct{ Num, Den poly.Bi }

// LowestTerms returns num/den, for den ≠ 0, with no common factor and a
// positive leading integer in the denominator.
func LowestTerms(ctx context.Context, num, den poly.Bi) Fraction {
	if num.IsZero() {
		return Fraction{Den: one}
	}
	_, num, den = gcd.Bi(ctx, num, den)
	if den.Lead().Lead().Sign() < 0 {
		return Fraction{num.Neg(), den.Neg()}
	}
	return Fraction{num, den}
}

// Degree is the larger degree in t of the numerator and the denominator.
func (f Fraction) Degree() int { return max(f.Num.Degree(), f.Den.Degree()) }

// Graph returns the numerator of x − f, in the variables t (outermost), x and λ.
func (f Fraction) Graph() poly.Tri {
	numerator := make(poly.Tri, f.Degree()+1)
	for i := range numerator {
		numerator[i] = poly.Bi{f.Num.Coefficient(i).Neg(), f.Den.Coefficient(i)}.Trim()
	}
	return numerator
}

// Image returns the form whose roots are the values of f at the roots of a form. The
// numerator and the denominator have no common root.
func (f Fraction) Image(ctx context.Context, roots Form) Form {
	if f.Num.Equal(identity) && f.Den.Equal(one) {
		return roots
	}
	widened := make(poly.Tri, len(roots.Poly))
	for i, c := range roots.Poly {
		widened[i] = poly.Bi{c}.Trim()
	}
	return Form{resultant.Tri(ctx, f.Graph(), widened, f.Degree(), roots.Degree), roots.Degree}
}

// Turns returns the form whose roots are the critical points of f.
func (f Fraction) Turns(ctx context.Context) Form {
	return Form{f.Num.Wronskian(ctx, f.Den), 2*f.Degree() - 2}
}

// Coordinates returns X/W and Y/W in lowest terms.
func (f Forms) Coordinates(ctx context.Context) (x, y Fraction) {
	return LowestTerms(ctx, f.X, f.W), LowestTerms(ctx, f.Y, f.W)
}

var (
	one      = poly.Bi{poly.New(1)}
	identity = poly.Bi{nil, poly.New(1)}
)
