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

// Coordinates returns X/W and Y/W in lowest terms.
func (f Forms) Coordinates(ctx context.Context) (x, y Fraction) {
	return LowestTerms(ctx, f.X, f.W), LowestTerms(ctx, f.Y, f.W)
}

var (
	one      = poly.Bi{poly.New(1)}
	identity = poly.Bi{nil, poly.New(1)}
)
