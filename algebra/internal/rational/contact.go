package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/work"
)

// The order of T at a branch is the sum of its contacts: 2δ with itself, and its intersection
// number with each other branch through the point. An arc may leave some of those out. Each
// contact is the order of a series, which a coefficient that is certainly not zero bounds from
// above. Once the bounds add up to the order of T, they are all exact.

// weigh sets the own conductor of each branch of a point, and reports whether it could.
func (m *member) weigh(ctx context.Context, at *point) bool {
	branches := at.branches()
	if len(branches) == len(at.places) {
		return true
	}
	for _, p := range branches {
		own, least, ok := m.contacts(ctx, p, branches)
		if ok && own > least {
			var rest int
			rest, _, ok = m.contacts(ctx, p, slices.DeleteFunc(slices.Clone(at.places), func(q *place) bool { return q.onCurve }))
			ok = ok && own+rest == p.conductor
		}
		if p.own = own; !ok {
			return false
		}
	}
	return true
}

// contacts bounds the sum of those of p with some branches through its point.
func (m *member) contacts(ctx context.Context, p *place, branches []*place) (most, least int, ok bool) {
	e := p.ramification + 1
	for _, q := range branches {
		plain := e * (q.ramification + 1)
		if q == p {
			plain -= e
		}
		order := plain
		if q == p && e > 1 || q != p && !m.cross(p, q) {
			for terms := plain + e + 1; ; terms *= 2 {
				work.Reserve(ctx, "resolving a singular point", 4*float64(terms*(q.ramification+1)*(q.ramification+2))*m.ballBytes())
				if order = m.contact(ctx, p, q, terms); order >= 0 {
					break
				}
				if terms > p.conductor+e {
					return 0, 0, false
				}
			}
		}
		most, least = most+order, least+plain
	}
	return most, least, true
}

// contact bounds that of p with q from above, by the given number of terms, or is −1.
//
// Let x have the least order e on q. That branch is F = 0, where F is the product of y − y(t)
// over the e small t at which x(t) = x. The intersection number is the order of F along p, and
// 2δ + e − 1 is that of ∂F/∂y along q itself. By the residue theorem, the sum of the y(t)ᵏ has,
// as its coefficient of xʲ, that of t^(ej) in yᵏ·(tx′/x)·(tᵉ/x)ʲ. Newton's identities give F.
func (m *member) contact(ctx context.Context, p, q *place, terms int) int {
	e, powers := q.ramification+1, (terms-1)/(p.ramification+1)+1
	length := e*(powers-1) + 1
	px, py := m.branch(p, terms)
	qx, qy := m.branch(q, length+e)
	if qx[e].Accuracy() < qy[e].Accuracy() {
		px, py, qx, qy = py, px, qy, qx
	}
	unit, weight := qx[e:], make(ball.Poly, length)
	for i := range weight {
		weight[i] = unit[i].Mul(m.precision.Float(float64(e + i)))
	}
	constant := func(c float64) ball.Poly { return append(ball.Poly{m.precision.Float(c)}, make(ball.Poly, terms-1)...) }
	sums := slices.Repeat([]ball.Poly{constant(0)}, e)
	for j, power := 0, constant(1); j < powers; j, power = j+1, power.MulLow(px, terms) {
		weight = weight.QuoSeries(unit)
		series := weight
		for k := range sums {
			work.Check(ctx)
			series = series.MulLow(qy, e*j+1)
			sums[k] = sums[k].AddMul(series[e*j], power)
		}
	}
	coefficients := []ball.Poly{constant(1)}
	value, slope := constant(1), constant(0)
	for k := 1; k <= e; k++ {
		next, share := constant(0), m.precision.Float(float64(-k)).Inverse()
		for i := 1; i <= k; i++ {
			work.Check(ctx)
			next = next.AddMul(share, coefficients[k-i].MulLow(sums[i-1], terms))
		}
		coefficients = append(coefficients, next)
		slope = value.AddMul(m.precision.Float(1), slope.MulLow(py, terms))
		value = next.AddMul(m.precision.Float(1), value.MulLow(py, terms))
	}
	if q == p {
		value = slope[e-1:]
	}
	return slices.IndexFunc(value, ball.Ball.NonZero)
}

// branch is series, moved to the origin, with the terms that its ramification rules out made exact.
func (m *member) branch(p *place, terms int) (x, y ball.Poly) {
	x, y = m.series(p, terms)
	clear(x[:min(p.ramification+1, terms)])
	clear(y[:min(p.ramification+1, terms)])
	return x, y
}
