package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/strand"
)

// forms encloses a chart at one value of the parameter.
type forms struct {
	precision                 ball.Precision
	xy                        [2]strand.Surd
	w, radicand, sign, domain ball.Poly
	speed, bend               strand.Surd
	turning, always           []ball.Poly
}

func (c *chart) enclose(ctx context.Context, s scope, precision ball.Precision) *forms {
	radicand, w := s.enclose(ctx, c.outline[ofRadicand]), s.enclose(ctx, c.outline[ofW])
	half := exponent(radicand) / 2
	// surd scales by 2^shift or, with a nil shift, to a size near 1.
	surd := func(pair [2]dense, shift *int) strand.Surd {
		plain, root := s.enclose(ctx, pair[0]), rounded(s.precision, s.enclose(ctx, pair[1]), half)
		if shift == nil {
			shift = new(-exponent(plain, root))
		}
		return strand.Surd{Plain: rounded(precision, plain, *shift), Root: rounded(precision, root, *shift)}
	}
	shift := -exponent(w)
	return &forms{
		precision: precision,
		xy:        [2]strand.Surd{surd(c.xy[0], &shift), surd(c.xy[1], &shift)},
		w:         rounded(precision, w, shift),
		radicand:  rounded(precision, radicand, -2*half),
		sign:      s.alone(ctx, c.outline[ofSign], precision),
		domain:    s.alone(ctx, c.outline[ofDomain], precision),
		speed:     surd(c.speed, nil),
		bend:      surd(c.bend, nil),
		turning:   s.together(ctx, c.turning, precision),
		always:    s.together(ctx, c.always, precision),
	}
}

// scale is about the exponent of a coordinate along the curve.
func (f *forms) scale(axis int) int { return exponent(f.xy[axis].Plain, f.xy[axis].Root) }

// root is that of the radicand on a sheet. At a t that is not real, the two sheets have no order.
func (f *forms) root(t ball.Ball, sheet int) ball.Ball {
	return times(sheet, f.radicand.At(t).Root(2, f.precision))
}

func times(sign int, value ball.Ball) ball.Ball {
	if sign < 0 {
		return value.Neg()
	}
	return value
}

func (f *forms) at(s strand.Surd, t ball.Ball, sheet int) ball.Ball {
	if len(s.Root) == 0 {
		return s.Plain.At(t)
	}
	return s.Root.At(t).MulAdd(f.root(t, sheet), s.Plain.At(t))
}

// position is a pair of coordinates.
type position [2]ball.Ball

func (p position) mayMeet(q position) bool    { return !p[0].Apart(q[0]) && !p[1].Apart(q[1]) }
func (p position) cross(q position) ball.Ball { return p[0].Mul(q[1]).Sub(p[1].Mul(q[0])) }
func (p position) dot(q position) ball.Ball   { return p[0].MulAdd(q[0], p[1].Mul(q[1])) }
func (p position) sub(q position) position    { return position{p[0].Sub(q[0]), p[1].Sub(q[1])} }

// sheared is x + μy.
func (p position) sheared(mu ball.Ball) ball.Ball { return p[1].MulAdd(mu, p[0]) }

// exponent and floor bound the larger coordinate, as logarithms.
func (p position) exponent() int { return max(p[0].Exponent(), p[1].Exponent()) }
func (p position) floor() int    { return max(p[0].Floor(), p[1].Floor()) }

// image is for a t at which neither w nor the radicand vanishes.
func (f *forms) image(t ball.Ball, sheet int) position {
	scale := f.w.At(t).Inverse()
	return position{f.at(f.xy[0], t, sheet).Mul(scale), f.at(f.xy[1], t, sheet).Mul(scale)}
}

// imageOfInfinity is that of v = +∞.
func (f *forms) imageOfInfinity(sheet int) position {
	reversed := &forms{precision: f.precision, w: f.w.Reversed(), radicand: f.radicand.Reversed()}
	for i, s := range f.xy {
		reversed.xy[i] = strand.Surd{Plain: s.Plain.Reversed(), Root: s.Root.Reversed()}
	}
	return reversed.image(ball.Ball{}, sheet)
}

// place is a point over a real t, with its local parameter τ.
type place struct {
	t ball.Ball
	// The curve's variable is t + side·τ^stretch. The stretch is 2 where the radicand changes
	// sign, and the side is then the one on which it is positive. Otherwise both are 1.
	stretch, side int
	// The radicand and w have these orders in the curve's variable.
	radicandOrder, wOrder int
	// sheet is the sign of the root for τ > 0.
	sheet int
}

func plainPlace(t ball.Ball, sheet int) place { return place{t: t, stretch: 1, side: 1, sheet: sheet} }

// rootOrder is that of the root in τ.
func (p place) rootOrder() int { return p.radicandOrder * p.stretch / 2 }

// series returns the first terms of a polynomial in τ.
func (p place) series(f ball.Poly, terms int) ball.Poly {
	series := make(ball.Poly, terms)
	for i, c := range f.Taylor(p.t, (terms+p.stretch-1)/p.stretch) {
		if series[i*p.stretch] = c; i%2 == 1 {
			series[i*p.stretch] = times(p.side, c)
		}
	}
	return series
}

func (f *forms) rootSeries(p place, terms int) ball.Poly {
	skipped := 2 * p.rootOrder()
	root := p.series(f.radicand, skipped+terms)[skipped:].SquareRoot(f.precision)
	for i, c := range root {
		root[i] = times(p.sheet, c)
	}
	return slices.Concat(make(ball.Poly, p.rootOrder()), root)[:terms]
}

func (p place) surdSeries(s strand.Surd, root ball.Poly) ball.Poly {
	series := p.series(s.Plain, len(root))
	for i, c := range p.series(s.Root, len(root)).MulLow(root, len(root)) {
		series[i] = series[i].Add(c)
	}
	return series
}

// expand returns the terms of x and y from τ^low to τ^high. Those before must be zero.
func (f *forms) expand(p place, low, high int) []position {
	shift := p.wOrder * p.stretch
	root, w := f.rootSeries(p, shift+high+1), p.series(f.w, shift+high-low+1)[shift:]
	terms := make([]position, high-low+1)
	for axis, s := range f.xy {
		for i, c := range p.surdSeries(s, root)[shift+low:].QuoSeries(w) {
			terms[i][axis] = c.Real()
		}
	}
	return terms
}

// order returns that of a surd in τ, given that of its norm in t. Balls bound the order on each
// sheet from above, and the bounds are exact once they add up.
func (f *forms) order(s strand.Surd, p place, ofNorm int) (order int, ok bool) {
	if ofNorm == 0 || p.stretch == 2 {
		return ofNorm, true
	}
	other := p
	other.sheet = -p.sheet
	order = slices.IndexFunc(p.surdSeries(s, f.rootSeries(p, ofNorm+1)), ball.Ball.NonZero)
	rest := slices.IndexFunc(other.surdSeries(s, f.rootSeries(other, ofNorm+1)), ball.Ball.NonZero)
	return order, order >= 0 && rest >= 0 && order+rest == ofNorm
}
