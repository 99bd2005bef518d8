package equation

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// field is the Q(θ) of a member's coefficients, with the exact work that conjugate
// members share. Without a constant, θ is the value of the parameter.
type field struct {
	*numberfield.Field
	// joint is nil without a constant.
	joint *constant.Joint

	shadows work.Cache[*view, shadows]
	proofs  work.Cache[proofKey, poly.Bi]
}

var zero = realroot.Rational(new(big.Rat))

func (f *Family) field(ctx context.Context, at *realroot.Number) *field {
	if f.ring.Alpha == nil {
		// Conjugates share their minimal polynomial.
		minpoly := at.Minpoly()
		return f.fields.Get(&minpoly[0], func() *field { return &field{Field: numberfield.New(minpoly)} })
	}
	return f.fields.Get(at, func() *field {
		joint := constant.Join(ctx, f.ring.Alpha, at)
		return &field{Field: numberfield.New(joint.Theta.Minpoly()), joint: &joint}
	})
}

// put writes a polynomial in θ, for which multi.A then stands.
func (k *field) put(ctx context.Context, p multi.Poly) multi.Poly {
	if k.joint == nil {
		return p
	}
	return k.joint.At(ctx, p)[0]
}

// theta is that of one of the members that share the field.
func (k *field) theta(at *realroot.Number) *realroot.Number {
	if k.joint == nil {
		return at
	}
	return k.joint.Theta
}

// shadow is a square-free factor of the silhouette of a member.
type shadow struct {
	poly poly.Bi
	// order is that of its roots in the silhouette. Each is the limit of as many distinct
	// roots of the generic silhouette as merged says.
	order, merged int
}

type shadows struct {
	list []shadow
	// escaped is the degree that the generic silhouette has lost.
	escaped int
}

// sort splits the silhouette of a member that is not degenerate into coprime shadows.
func (k *field) sort(ctx context.Context, v *view) shadows {
	return k.shadows.Get(v, func() (found shadows) {
		s := v.silhouette(ctx)
		parts := make([]poly.Bi, len(s.parts))
		for i, part := range s.parts {
			parts[i] = k.put(ctx, part).Bi(ctx, x, multi.A)
			found.escaped += s.orders[i] * part.Degree(x)
		}
		for _, part := range k.Basis(ctx, parts...) {
			next := shadow{poly: part.Poly}
			for i, order := range part.Orders {
				next.order, next.merged = next.order+order*s.orders[i], next.merged+order
			}
			found.list, found.escaped = append(found.list, next), found.escaped-next.order*part.Poly.Degree()
		}
		return found
	})
}

// encloseOne encloses a polynomial whose inner variable is θ, up to a scalar.
func encloseOne(ctx context.Context, p poly.Bi, theta *realroot.Number, precision ball.Precision) ball.Poly {
	return ball.Substitute(ctx, theta, precision, p.Degree(), p)[0]
}

// rows encloses a polynomial in x and y, by powers of y.
type rows []ball.Poly

// enclose encloses p at α and λ, up to a scalar. It does not vanish identically there.
func enclose(ctx context.Context, p multi.Poly, alpha, at *realroot.Number, precision ball.Precision) rows {
	coefficients, width := p.Coefficients(y), p.Degree(x)+1
	var enclosed rows
	if !p.Has(multi.Constant) {
		enclosed = ball.Substitute(ctx, at, precision, width-1, p.Tri(ctx, y, x, multi.A)...)
	} else if !p.Has(multi.A) {
		enclosed = ball.Substitute(ctx, alpha, precision, width-1, p.Tri(ctx, y, x, multi.Constant)...)
	} else {
		// Balls need no joint field.
		var forms []poly.Bi
		for _, c := range coefficients {
			dense := c.Tri(ctx, x, multi.A, multi.Constant)
			for i := range width {
				forms = append(forms, dense.Coefficient(i))
			}
		}
		value := constant.Ball(ctx, at, precision)
		enclosed = make(rows, len(coefficients))
		for i, form := range ball.Substitute(ctx, alpha, precision, p.Degree(multi.A), forms...) {
			enclosed[i/width] = append(enclosed[i/width], form.At(value))
		}
	}
	for i, c := range coefficients {
		// An empty row would give a zero of the lowest precision.
		enclosed[i] = enclosed[i][:max(c.Degree(x), 0)+1]
	}
	return enclosed
}

// over is the polynomial in y on a vertical line.
func (r rows) over(at ball.Ball) ball.Poly {
	fibre := make(ball.Poly, len(r))
	for i, row := range r {
		fibre[i] = row.At(at)
	}
	return fibre
}
