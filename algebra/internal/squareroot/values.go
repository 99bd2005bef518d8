package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/multi"
)

// This file decides what the power series cannot: whether a function has one value at two germs.
// A resultant over Q(α) has all its values at the roots of their factors as its own roots, and
// two values are equal if they lie at the same one.

// quantity names a function on the curve: x, y, or a derivative of y by x + shear·y.
type quantity struct{ axis, derivative, shear int }

// valueKey names the polynomials with the values of a quantity at the roots of two factors.
type valueKey struct {
	quantity
	factors [2]int
}

// exactIsDue gives balls a chance to show that the values differ.
func (m *member) exactIsDue() bool { return m.precision > ball.Fast }

func (q quantity) function(ctx context.Context, a *anatomy) multi.Fraction {
	if q.derivative == 0 {
		return multi.Fraction{Num: a.xy[q.axis], Den: a.w}
	}
	sheared := func(v vector) multi.Poly { return v[0].Add(v[1].Mul(ctx, multi.Int(int64(q.shear)))) }
	slope := multi.Fraction{Num: a.heading[1], Den: sheared(a.heading)}
	if q.derivative == 1 {
		return slope
	}
	return multi.Fraction{
		Num: a.mul(ctx, a.wronskian(ctx, slope.Num, slope.Den), a.w.Mul(ctx, a.w)),
		Den: a.mul(ctx, a.wronskian(ctx, sheared(a.xy), a.w), a.mul(ctx, slope.Den, slope.Den)),
	}
}

// at encloses the value at a germ. For a derivative its branch must be smooth.
func (q quantity) at(g *germ) ball.Ball {
	if q.derivative == 0 {
		return g.image()[q.axis]
	}
	mu := ball.Fast.Float(float64(q.shear))
	pace := g.tangent().sheared(mu)
	slope := g.tangent()[1].Quo(pace)
	if q.derivative == 1 {
		return slope
	}
	next := g.term(2 * g.order)
	return next[1].Sub(slope.Mul(next.sheared(mu))).Quo(pace.Mul(pace)).Shift(1)
}

func (m *member) sameImage(ctx context.Context, p, q *germ) bool {
	return m.sameValue(ctx, quantity{axis: 0}, p, q) && m.sameValue(ctx, quantity{axis: 1}, p, q)
}

// sameDerivative reports whether a derivative is certainly the same at two germs.
func (m *member) sameDerivative(ctx context.Context, derivative int, p, q *germ) bool {
	// A shear is bad if it makes a tangent, or a straight sheet, vertical.
	const badShears = 4
	for shear := range badShears + 1 {
		f := quantity{derivative: derivative, shear: shear}
		if f.at(p).Blur() < 0 && f.at(q).Blur() < 0 && len(m.values(ctx, f, p, q)) > 0 {
			return m.sameValue(ctx, f, p, q)
		}
	}
	return false
}

// sameValue reports whether a quantity is certainly the same at two germs, whose knots are single.
func (m *member) sameValue(ctx context.Context, f quantity, p, q *germ) bool {
	if f.at(p).Apart(f.at(q)) {
		return false
	}
	s := newScope(ctx, m.at, m.joint(ctx).Theta, m.precision)
	both, count := f.at(p).Hull(f.at(q)), 0
	for _, values := range m.values(ctx, f, p, q) {
		clusters, ok := new(ball.Solver).Clusters(ctx, s.alone(ctx, values, m.precision), m.precision)
		if !ok {
			return false
		}
		for _, c := range clusters {
			if !c.Disc.Apart(both) {
				count += c.Count
			}
		}
	}
	return count == 1
}

// values returns square-free, coprime polynomials, or none if the quantity is 0/0 on a sheet.
func (m *member) values(ctx context.Context, f quantity, p, q *germ) []dense {
	key := valueKey{quantity: f}
	for i, g := range []*germ{p, q} {
		key.factors[i] = slices.MinFunc(g.stop.factors(), func(a, b int) int { return m.roots.factors[a].Degree - m.roots.factors[b].Degree })
	}
	if known, ok := m.knownValues[key]; ok {
		return known
	}
	joint, function := m.joint(ctx), f.function(ctx, m.anatomy)
	ring := multi.Ring{Alpha: joint.Theta}
	graph := specialize(ctx, joint, m.norm(ctx, function.Den.Shift(multi.X, 1).Sub(function.Num)))[0]
	if graph.IsZero() {
		return nil
	}
	_, graph = ring.Content(ctx, graph, multi.X)
	graph = product(ctx, ring.SquareFree(ctx, graph, multi.X)...)
	var resultants []multi.Poly
	for _, i := range slices.Compact(slices.Clone(key.factors[:])) {
		roots := m.roots.factors[i].form
		if m.roots == m.anatomy.roots {
			roots.Poly = specialize(ctx, joint, roots.Poly)[0]
		}
		if m.rotation != nil {
			roots = form{Poly: roots.Poly.Substitute(ctx, multi.T, m.rotation.Chart(ctx), roots.Degree), Degree: roots.Degree * m.rotation.Order}
		}
		resultants = append(resultants, multi.Resultant(ctx, roots.Poly, graph, multi.T, roots.Degree, graph.Degree(multi.T)))
	}
	for _, part := range ring.Coprime(ctx, resultants, multi.X) {
		m.knownValues[key] = append(m.knownValues[key], newDense(ctx, exactly(part.Swap(multi.X, multi.T))))
	}
	return m.knownValues[key]
}
