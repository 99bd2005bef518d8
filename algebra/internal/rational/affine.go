package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
)

// A family that was turned by 60 degrees is irrational only in where it lies. An affine map
// changes no root of T or W, so the exact work stays over Q, and only balls see the map.

// asAffineImage returns nil unless the coefficients of the powers of α in X and Y lie, with
// W, in a space of dimension three over Q.
func asAffineImage(ctx context.Context, given symbolic, formula figure.Formula) *Family {
	basis := echelon{given.xyw[2]}
	if basis[0].Has(multi.Constant) {
		return nil
	}
	for _, f := range slices.Concat(given.xyw[0].Coefficients(multi.Constant), given.xyw[1].Coefficients(multi.Constant)) {
		if _, rest := basis.express(ctx, f); !rest.IsZero() {
			if basis = append(basis, multi.Primitive(rest)[0]); len(basis) > 3 {
				return nil
			}
		}
	}
	if len(basis) < 3 {
		return nil
	}
	place := &placement{alpha: formula.Constant}
	var rows [3][]multi.Poly
	for i, f := range given.xyw {
		rows[i], _ = basis.express(ctx, f)
		for _, c := range rows[i] {
			place.rows[i] = append(place.rows[i], c.Uni(ctx, multi.Constant))
		}
		place.rows[i] = place.rows[i].Trim()
	}
	if given.ring.IsZero(ctx, rows[0][1].Mul(ctx, rows[1][2]).Sub(rows[0][2].Mul(ctx, rows[1][1]))) {
		return nil
	}
	dense := func(i int) poly.Bi { return basis[i].Bi(ctx, t, multi.A) }
	family := New(ctx, curve.New(ctx, dense(1), dense(0), dense(2), dense(0)), formula)
	family.placement = place
	return family
}

// echelon is a list of polynomials over Q, of which each lacks the first terms of those before it.
type echelon []multi.Poly

// express writes a multiple of f, by a factor that depends on the basis alone, as a
// combination of the basis and a rest. The coefficients are polynomials in the constant.
func (basis echelon) express(ctx context.Context, f multi.Poly) (coefficients []multi.Poly, rest multi.Poly) {
	for _, element := range basis {
		pivot := element[0]
		c := f.Coefficient(t, int(pivot.Exponents[t])).Coefficient(multi.A, int(pivot.Exponents[multi.A]))
		for i := range coefficients {
			coefficients[i] = coefficients[i].Scale(pivot.Coefficient)
		}
		coefficients, f = append(coefficients, c), f.Scale(pivot.Coefficient).Sub(element.Mul(ctx, c))
	}
	return coefficients, f
}
