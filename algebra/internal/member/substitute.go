package member

import (
	"context"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// substitute encloses forms of one formal degree at λ = at, all scaled by one
// non-zero constant.
func substitute(ctx context.Context, at *realroot.Number, precision ball.Precision, degree int, forms ...poly.Bi) []ball.Poly {
	var joined poly.Bi
	for _, form := range forms {
		for i := range degree + 1 {
			joined = append(joined, form.Coefficient(i))
		}
	}
	innerDegree := max(joined.InnerDegree(), 0)
	var values ball.Poly
	if rational, ok := at.Rat(); ok {
		exact := joined.Trim().AtInner(rational.Num(), rational.Denom(), innerDegree)
		bits := exact.Bits()
		for i := range joined {
			values = append(values, precision.Int(exact.Coefficient(i), -bits))
		}
	} else {
		mantissa, exponent := at.Dyadic(ctx, uint(precision)+150)
		values = ball.NewPowers(mantissa, exponent, innerDegree).Evaluate(precision, joined)
	}
	enclosed := make([]ball.Poly, len(forms))
	for i := range forms {
		enclosed[i] = values[i*(degree+1) : (i+1)*(degree+1)]
	}
	return enclosed
}

// forms encloses X, Y and W at one value of λ.
type forms struct{ x, y, w ball.Poly }

// around returns the forms in a local variable, and its value at the place.
func (f forms) around(p *place) (forms, ball.Ball) {
	if p.atInfinity {
		return forms{f.x.Reversed(), f.y.Reversed(), f.w.Reversed()}, ball.Ball{}
	}
	return f, p.t
}

func (f forms) image(p *place) (x, y ball.Ball) {
	local, t := f.around(p)
	scale := local.w.At(t).Inverse()
	return local.x.At(t).Mul(scale), local.y.At(t).Mul(scale)
}

// series returns the first terms of x and y around a place that is no pole.
func (f forms) series(p *place, terms int) (x, y ball.Poly) {
	local, t := f.around(p)
	w := local.w.Taylor(t, terms)
	return local.x.Taylor(t, terms).QuoSeries(w), local.y.Taylor(t, terms).QuoSeries(w)
}

// smooth reports whether the branch at a place that is no pole is certainly smooth.
func (f forms) smooth(p *place) bool {
	x, y := f.series(p, 2)
	return x[1].NonZero() || y[1].NonZero()
}

// cross reports whether two branches certainly have different tangents.
func (f forms) cross(p, q *place) bool {
	px, py := f.series(p, 2)
	qx, qy := f.series(q, 2)
	return px[1].Mul(qy[1]).Apart(py[1].Mul(qx[1]))
}
