package rational

import "famcrit/algebra/internal/ball"

// forms encloses X, Y and W at one value of λ.
type forms struct{ x, y, w ball.Poly }

// sizes are the exponents of the forms.
type sizes struct{ x, y, w int }

// sizes takes a coordinate that may be 0 to be about 1.
func (f forms) sizes() sizes {
	w, _ := f.w.Exponent()
	size := func(form ball.Poly) int {
		if exponent, found := form.Exponent(); found {
			return exponent
		}
		return w
	}
	return sizes{size(f.x), size(f.y), w}
}

// series returns the first terms of x and y around a place at which they are finite.
func (f forms) series(p *place, terms int) (x, y ball.Poly) {
	t := p.t
	if p.atInfinity {
		f, t = forms{f.x.Reversed(), f.y.Reversed(), f.w.Reversed()}, ball.Ball{}
	}
	if terms == 1 {
		return forms{ball.Poly{f.x.At(t)}, ball.Poly{f.y.At(t)}, ball.Poly{f.w.At(t)}}.quotients()
	}
	return forms{f.x.Taylor(t, terms), f.y.Taylor(t, terms), f.w.Taylor(t, terms)}.quotients()
}

func (f forms) quotients() (x, y ball.Poly) { return f.x.QuoSeries(f.w), f.y.QuoSeries(f.w) }

// series returns the first terms of the branch at a place, in some local variable that is
// real along a real branch. At a pole they are in the far chart.
func (m *member) series(p *place, terms int) (x, y ball.Poly) {
	switch {
	case p.pole > 0:
		return m.far().series(p, terms)
	case m.wheel != nil && p.fixed == 0:
		return m.wheel.series(p, terms)
	}
	return m.forms.series(p, terms)
}

// tangent is the first term of a branch that its ramification leaves.
func (m *member) tangent(p *place) (x, y ball.Ball) {
	if p.tangent == nil {
		order := p.ramification + 1
		xs, ys := m.series(p, order+1)
		p.tangent = &[2]ball.Ball{xs[order], ys[order]}
	}
	return p.tangent[0], p.tangent[1]
}

// smooth reports whether a branch is certainly smooth.
func (m *member) smooth(p *place) bool {
	x, y := m.tangent(p)
	return p.ramification == 0 && (x.NonZero() || y.NonZero())
}

// cross reports whether two branches certainly have different tangents.
func (m *member) cross(p, q *place) bool {
	px, py := m.tangent(p)
	qx, qy := m.tangent(q)
	return px.Mul(qy).Apart(py.Mul(qx))
}
