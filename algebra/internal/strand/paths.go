package strand

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/work"
)

// scales holds what every path says about its coefficients.
type scales struct {
	precision ball.Precision
	spread    int
}

func (s scales) Precision() ball.Precision { return s.precision }
func (s scales) Spread() int               { return s.spread }

func measure(precision ball.Precision, polys ...ball.Poly) scales {
	var exponents []int
	for _, c := range slices.Concat(polys...) {
		if c.NonZero() {
			exponents = append(exponents, c.Exponent())
		}
	}
	if exponents == nil {
		return scales{precision, 0}
	}
	return scales{precision, slices.Max(exponents) - slices.Min(exponents)}
}

type rational struct {
	scales
	// forms are X, Y, W and the numerators of x′ and y′, in t and then in 1/t.
	forms work.Lazy[[2][5]ball.Poly]
	given [3]ball.Poly
}

// Rational is the path (x/w, y/w). The polynomials may differ in length.
func Rational(precision ball.Precision, x, y, w ball.Poly) figure.Path {
	n := max(len(x), len(y), len(w), 2)
	return &rational{scales: measure(precision, x, y, w), given: [3]ball.Poly{padded(x, n), padded(y, n), padded(w, n)}}
}

func (r *rational) charts() [2][5]ball.Poly {
	return r.forms.Get(func() (charts [2][5]ball.Poly) {
		x, y, w := r.given[0], r.given[1], r.given[2]
		charts[0] = [5]ball.Poly{x, y, w, wronskian(x, w), wronskian(y, w)}
		for i, form := range charts[0] {
			charts[1][i] = form.Reversed()
		}
		return charts
	})
}

func (r *rational) At(_ context.Context, t ball.Ball) (figure.Sample, bool) {
	f := r.charts()[0]
	if t.Exponent() > 1 {
		// High powers of t would overflow. The velocity has even degree, so it keeps its sign.
		f, t = r.charts()[1], t.Inverse()
	}
	w := f[2].At(t)
	scale := w.Inverse()
	return figure.Sample{X: f[0].At(t).Mul(scale), Y: f[1].At(t).Mul(scale), DX: f[3].At(t), DY: f[4].At(t)}, w.NonZero()
}

// Guides leave no extreme of x or y unseen.
func (r *rational) Guides() []ball.Poly {
	f := r.charts()[0]
	return f[3:]
}

// wronskian is f′w − fw′, for polynomials of one length.
func wronskian(f, w ball.Poly) ball.Poly {
	terms := 2*len(f) - 3
	return difference(f.Derivative().MulLow(w, terms), f.MulLow(w.Derivative(), terms))
}

// Surd is Plain + Root·√σ. An empty polynomial is zero.
type Surd struct{ Plain, Root ball.Poly }

type withRoot struct {
	scales
	forms    [3]Surd
	radicand ball.Poly
	sign     int
}

// WithRoot is the path (x/w, y/w), with the root of the radicand that has this sign.
func WithRoot(precision ball.Precision, x, y, w Surd, radicand ball.Poly, sign int) figure.Path {
	scales := measure(precision, x.Plain, x.Root, y.Plain, y.Root, w.Plain, w.Root)
	scales.spread = max(scales.spread, measure(precision, radicand).spread)
	return &withRoot{scales, [3]Surd{x, y, w}, radicand, sign}
}

func (r *withRoot) At(_ context.Context, t ball.Ball) (figure.Sample, bool) {
	radicand := r.radicand.Taylor(t, 2)
	if radicand[0].Sign() <= 0 {
		return figure.Sample{}, false
	}
	root := radicand[0].Root(2, r.precision)
	if r.sign < 0 {
		root = root.Neg()
	}
	rootSlope := radicand[1].Quo(root).Shift(-1)
	var value, slope [3]ball.Ball
	for i, form := range r.forms {
		p, q := form.Plain.Taylor(t, 2), form.Root.Taylor(t, 2)
		value[i], slope[i] = q[0].MulAdd(root, p[0]), q[0].MulAdd(rootSlope, q[1].MulAdd(root, p[1]))
	}
	scale := value[2].Inverse()
	x, y := value[0].Mul(scale), value[1].Mul(scale)
	return figure.Sample{
		X: x, Y: y, DX: slope[0].Sub(x.Mul(slope[2])).Mul(scale), DY: slope[1].Sub(y.Mul(slope[2])).Mul(scale),
	}, value[2].NonZero()
}

// Guides vanish wherever the path is not analytic.
func (r *withRoot) Guides() []ball.Poly {
	switch w := r.forms[2]; {
	case len(w.Root) == 0:
		return []ball.Poly{r.radicand, w.Plain}
	case len(w.Plain) == 0:
		return []ball.Poly{r.radicand, w.Root}
	default:
		return []ball.Poly{r.radicand, difference(product(w.Plain, w.Plain), product(product(w.Root, w.Root), r.radicand))}
	}
}

func padded(p ball.Poly, length int) ball.Poly {
	return append(slices.Clone(p), make(ball.Poly, length-len(p))...)
}

func product(p, q ball.Poly) ball.Poly { return p.MulLow(q, max(len(p)+len(q)-1, 0)) }

func difference(p, q ball.Poly) ball.Poly {
	n := max(len(p), len(q))
	return padded(p, n).AddMul(ball.Fast.Float(-1), padded(q, n))
}
