package ball

import (
	"context"
	"slices"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// Substitute encloses forms of one formal degree at λ = at, all scaled by one
// non-zero constant. They do not all vanish there.
func Substitute(ctx context.Context, at *realroot.Number, precision Precision, degree int, forms ...poly.Bi) []Poly {
	var joined poly.Bi
	for _, form := range forms {
		for i := range degree + 1 {
			joined = append(joined, form.Coefficient(i))
		}
	}
	innerDegree := max(joined.InnerDegree(), 0)
	var values Poly
	if rational, ok := at.Rat(); ok {
		exact := joined.Trim().AtInner(rational.Num(), rational.Denom(), innerDegree)
		bits := exact.Bits()
		for i := range joined {
			values = append(values, precision.Int(exact.Coefficient(i), -bits))
		}
	} else {
		// Elements of Q(α) may be far smaller than their terms, and α must make up for that.
		accurate := func(c Ball) bool { return c.Exponent() >= 0 && c.Accuracy() > int(precision)-8 }
		for guard := uint(150); !slices.ContainsFunc(values, accurate); guard *= 4 {
			mantissa, exponent := at.Dyadic(ctx, uint(precision)+guard)
			values = NewPowers(mantissa, exponent, innerDegree).Evaluate(precision, joined)
		}
	}
	enclosed := make([]Poly, len(forms))
	for i := range forms {
		enclosed[i] = values[i*(degree+1) : (i+1)*(degree+1)]
	}
	return enclosed
}
