// Package projection implements the algorithms Check and Critical of
// J. G. Alcázar, "On the Different Shapes Arising in a Family of Rational
// Curves Depending on a Parameter".
//
// A set of values of λ is a list of non-zero polynomials, and consists of their
// real roots.
package projection

import (
	"context"
	"slices"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
)

// Report is what algorithm Check finds, beyond what the family already knows.
type Report struct {
	// Shear is the least μ ≥ 0 for which x + μy satisfies hypothesis H2.
	Shear int
	// Unreached is the point that the user's u and v reach at no t, or nil.
	Unreached *[2]curve.Fraction
	// Special holds the special values, the degenerate ones among them.
	Special []poly.Poly
}

// Check runs algorithm Check.
func Check(ctx context.Context, f *curve.Family) Report {
	v := viewFrom(ctx, f, 0)
	report := Report{Shear: v.shear, Special: v.special(ctx)}
	x, y := curve.Fraction{Num: f.UNum, Den: f.UDen}, curve.Fraction{Num: f.VNum, Den: f.VDen}
	if normal, _ := normality(ctx, x, y); !normal {
		report.Unreached = &[2]curve.Fraction{limit(ctx, x), limit(ctx, y)}
	}
	return report
}

// A view is the proper family after the shear x → x + μy, chosen so that x has
// the degree of the curve as a function of t. That is hypothesis H2, and it
// implies H3: a family of vertical lines is simply tilted.
type view struct {
	family *curve.Family
	shear  int
	x, y   curve.Fraction
}

// viewFrom returns the view with the least shear from the given one on. Each
// shear that fails is the direction of a point at infinity of the curve, so at
// most its degree fail.
func viewFrom(ctx context.Context, f *curve.Family, shear int) view {
	for ; ; shear++ {
		sheared := f.Proper
		sheared.X = sheared.X.Add(sheared.Y.Scale(poly.New(int64(shear))))
		if x, y := sheared.Coordinates(ctx); x.Degree() == sheared.Degree {
			return view{f, shear, x, y}
		}
	}
}

// special returns the values at which properness, H2 or normality may fail.
//
// Of the paper's set D this computes the leading coefficients. The rest of D is
// where the resultant of G₁ and G₂ vanishes for all t. There a coordinate is
// constant, which its leading coefficient shows, or the member is degenerate.
func (v view) special(ctx context.Context) []poly.Poly {
	values := slices.Clone(v.family.Doubtful)
	for _, coordinate := range []curve.Fraction{v.x, v.y} {
		if lead := limitFibre(ctx, coordinate); !lead.IsZero() {
			content, _ := gcd.Content(ctx, lead)
			values = append(values, content)
		}
	}
	// The degree of x drops at any common root of numerator and denominator. The
	// paper looks only for one at t = ∞.
	degree := v.x.Degree()
	values = append(values, resultant.Bi(ctx, v.x.Num, v.x.Den, degree, degree))
	_, exceptions := normality(ctx, v.x, v.y)
	return append(values, exceptions...)
}

// normality reports whether t reaches every point of the generic member. If so,
// it returns the values at which it may not.
func normality(ctx context.Context, x, y curve.Fraction) (normal bool, exceptions []poly.Poly) {
	switch {
	case unbounded(x) && unbounded(y):
		both, _, _ := gcd.Poly(ctx, x.Num.Lead(), y.Num.Lead())
		return true, []poly.Poly{both}
	case unbounded(x):
		return true, []poly.Poly{x.Num.Lead()}
	case unbounded(y):
		return true, []poly.Poly{y.Num.Lead()}
	}
	// The paper's η and ν. A constant coordinate gives zero, and no condition.
	sameX, sameY := limitFibre(ctx, x), limitFibre(ctx, y)
	if sameX.IsZero() || sameY.IsZero() {
		same := sameX.Add(sameY)
		return same.Degree() > 0, []poly.Poly{same.Lead()}
	}
	common, onlyX, onlyY := gcd.Bi(ctx, sameX, sameY)
	if common.Degree() == 0 {
		return false, nil
	}
	exceptions = []poly.Poly{sameX.Lead(), sameY.Lead()}
	return true, append(exceptions, resultant.Bi(ctx, onlyX, onlyY, onlyX.Degree(), onlyY.Degree()))
}

// unbounded reports whether f has a pole at t = ∞.
func unbounded(f curve.Fraction) bool { return f.Num.Degree() > f.Den.Degree() }

// limit returns the value at t = ∞ of a fraction that is bounded there.
func limit(ctx context.Context, f curve.Fraction) curve.Fraction {
	return curve.LowestTerms(ctx, poly.Bi{f.Num.Coefficient(f.Degree())}.Trim(), poly.Bi{f.Den.Lead()})
}

// limitFibre returns the polynomial whose roots are the t at which f has the
// same value as at t = ∞. It is the leading coefficient of the paper's G₁ or G₂.
func limitFibre(ctx context.Context, f curve.Fraction) poly.Bi {
	degree := f.Degree()
	return curve.Cross(ctx, f.Num, f.Den, f.Num.Coefficient(degree), f.Den.Coefficient(degree))
}
