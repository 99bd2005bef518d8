package rational

import (
	"context"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/symmetry"
)

// wheel encloses the forms of a member with a rotation in w = e^(iθ), where t = tan(θ/2).
// There they have few terms, and lose none of the bits that cancel in t.
type wheel struct {
	// forms has the coefficients of the powers.
	forms
	powers    []int
	degree    int
	precision ball.Precision
	symmetry.Sectors
}

func (m *member) newWheel(ctx context.Context, s *sector) *wheel {
	parts := m.enclose(ctx, len(s.powers)-1, s.spokes...)
	join := func(i int) ball.Poly { return parts[2*i].AddMul(m.precision.I(), parts[2*i+1]) }
	placed := m.placement.apply(ctx, m.precision, forms{join(0), join(1), join(2)})
	return &wheel{placed, s.powers, m.Degree, m.precision, s.Sectors(m.precision)}
}

// terms returns the powers of w, over that at the middle of the degree.
func (h *wheel) terms(w ball.Ball) ball.Poly {
	terms, middle := make(ball.Poly, len(h.powers)), h.degree/2
	power := func(base ball.Ball, n int) ball.Ball {
		if n == 0 {
			return h.precision.Float(1)
		}
		return base.Pow(n)
	}
	// The powers lie symmetrically about half the degree.
	for i, j := len(terms)/2, (len(terms)-1)/2; j >= 0; i, j = i+1, j-1 {
		terms[i] = power(w, h.powers[i]-middle)
		if terms[j] = terms[i].Inverse(); h.degree%2 == 1 {
			terms[j] = terms[j].Mul(w)
		}
	}
	return terms
}

func dot(a, b ball.Poly) (sum ball.Ball) {
	for i := range a {
		sum = a[i].MulAdd(b[i], sum)
	}
	return sum
}

// series is in θ.
func (h *wheel) series(p *place, length int) (x, y ball.Poly) {
	w := h.precision.Float(-1)
	if !p.atInfinity {
		w = symmetry.W(p.t, h.precision)
	}
	terms := h.terms(w)
	var local forms
	for j := range length {
		if j > 0 {
			step := h.precision.I().Quo(h.precision.Float(float64(j)))
			for i, power := range h.powers {
				terms[i] = terms[i].Mul(step.Mul(h.precision.Float(float64(power - h.degree/2))))
			}
		}
		local = forms{append(local.x, dot(h.x, terms)), append(local.y, dot(h.y, terms)), append(local.w, dot(h.w, terms))}
	}
	if x, y = local.quotients(); p.real {
		return x.Real(), y.Real()
	}
	return x, y
}

// X and Y make the wheel a sweep.Path.
func (h *wheel) X(t ball.Ball) (num, den ball.Ball) { return h.quotient(h.x, t) }
func (h *wheel) Y(t ball.Ball) (num, den ball.Ball) { return h.quotient(h.y, t) }

// quotient returns a form and W at a real t, over one power of 1 + t².
func (h *wheel) quotient(form ball.Poly, t ball.Ball) (num, den ball.Ball) {
	terms := h.terms(symmetry.W(t, h.precision))
	if num, den = dot(form, terms), dot(h.w, terms); h.degree%2 == 1 {
		spare := h.precision.Float(1).Sub(t.Mul(h.precision.I()))
		num, den = num.Mul(spare), den.Mul(spare)
	}
	return num.Real(), den.Real()
}

// slope returns x′w − xw′ as a polynomial in t, over the power of 1 + t² that divides it.
func (h *wheel) slope(ctx context.Context, order int) ball.Poly {
	inW := make(ball.Poly, 2*h.degree+1)
	for i, a := range h.powers {
		for j, b := range h.powers {
			inW[a+b] = h.x[i].Mul(h.w[j]).MulAdd(h.precision.I().Mul(h.precision.Float(float64(a-b))), inW[a+b])
		}
	}
	return symmetry.InT(ctx, inW[order+1:len(inW)-order-1], h.precision)
}
