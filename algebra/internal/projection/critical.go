package projection

import (
	"context"
	"slices"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Critical returns the set of algorithm Critical, the special values included.
func Critical(ctx context.Context, f *curve.Family) []poly.Poly {
	return viewFrom(ctx, f, 0).critical(ctx)
}

// SecondShear is added to the shear of a first projection to get a second. Any
// step gives a critical set. This one is too steep for the axes and diagonals
// of a hand-made family, and still adds few digits.
const SecondShear = 7

// Reduced returns the values of Critical that a second projection has too.
func Reduced(ctx context.Context, f *curve.Family) []poly.Poly {
	first := viewFrom(ctx, f, 0)
	second := viewFrom(ctx, f, first.shear+SecondShear)
	return intersect(ctx, first.critical(ctx), second.critical(ctx))
}

// critical finds where the x of the vertical tangents, of the singular points
// and of the unreached point collide or go to infinity.
func (v view) critical(ctx context.Context) []poly.Poly {
	folds := v.x.Num.Wronskian(ctx, v.x.Den)
	// Without their poles, the roots of T are those of the paper's j.
	parameters := slices.Concat(gcd.SquareFreeBi(ctx, v.family.Singular(ctx)), gcd.SquareFreeBi(ctx, folds))
	for i, p := range parameters {
		_, parameters[i], _ = gcd.Bi(ctx, p, v.x.Den)
	}
	parameters = coprimeBasis(ctx, parameters)

	shadows := make([][]poly.Bi, len(parameters))
	work.Each(ctx, len(parameters), func(i int) { shadows[i] = shadow(ctx, v.x, parameters[i]) })
	if normal, _ := normality(ctx, v.x, v.y); !normal {
		x := limit(ctx, v.x)
		shadows = append(shadows, []poly.Bi{{x.Num.Coefficient(0).Neg(), x.Den.Lead()}})
	}
	return append(v.special(ctx), collisions(ctx, coprimeBasis(ctx, slices.Concat(shadows...)))...)
}

// shadow returns square-free polynomials in x and λ whose roots are the values
// of x at the roots of parameters. The content of the resultant is dropped: it
// vanishes only where the degree of x drops, and those values are special.
func shadow(ctx context.Context, x curve.Fraction, parameters poly.Bi) []poly.Bi {
	return gcd.SquareFreeBi(ctx, x.Image(ctx, curve.Form{Poly: parameters, Degree: parameters.Degree()}).Poly)
}
