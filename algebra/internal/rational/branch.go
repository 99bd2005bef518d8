package rational

import "famcrit/algebra/internal/ball"

// forms encloses X, Y and W at one value of λ.
type forms struct{ x, y, w ball.Poly }

// sheared scales each form to about 1, and adds a multiple of y to x.
func (f forms) sheared(shear ball.Ball) forms {
	y := f.y.Normalized()
	return forms{f.x.Normalized().AddMul(shear, y), y, f.w.Normalized()}
}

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

// tangent is the first term of a branch that its ramification leaves.
func (f forms) tangent(p *place) (x, y ball.Ball) {
	order := p.ramification + 1
	xs, ys := f.series(p, order+1)
	return xs[order], ys[order]
}

// cross reports whether two branches certainly have different tangents.
func (f forms) cross(p, q *place) bool {
	px, py := f.tangent(p)
	qx, qy := f.tangent(q)
	return px.Mul(qy).Apart(py.Mul(qx))
}
