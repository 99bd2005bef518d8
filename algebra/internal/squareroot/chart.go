package squareroot

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// turn numbers the rotations t = (bv − a)/(av + b) of the line. Balls work in v, after a turn
// that leaves nothing of note at v = ∞.
type turn int

func (n turn) ab() (a, b int64) { return 3, 11 + 6*int64(n) }

// dense lists all coefficients of a form in v. Each is in the parameter and the constant.
type dense []poly.Bi

func (n turn) apply(ctx context.Context, f form) dense {
	a, b := n.ab()
	powers := []poly.Poly{poly.New(1)}
	for i := range f.Degree {
		powers = append(powers, powers[i].Mul(poly.New(b, a)))
	}
	var terms []multi.Term
	for i, row := range f.Poly.Tri(ctx, multi.A, multi.Constant, multi.T) {
		for j, column := range row {
			var sum poly.Poly
			for k := column.Degree(); k >= 0; k-- {
				work.Check(ctx)
				sum = sum.Mul(poly.New(-a, b)).Add(powers[f.Degree-k].Scale(column[k]))
			}
			terms = append(terms, multi.FromUni(sum, multi.T).Shift(multi.A, i).Shift(multi.Constant, j)...)
		}
	}
	return newDense(ctx, form{Poly: multi.Collect(terms), Degree: f.Degree})
}

func newDense(ctx context.Context, f form) dense {
	rows := make(dense, f.Degree+1)
	copy(rows, f.Poly.Tri(ctx, multi.T, multi.A, multi.Constant))
	return rows
}

// of encloses the v of a t.
func (n turn) of(t ball.Ball) ball.Ball {
	wholeA, wholeB := n.ab()
	a, b := ball.Fast.Float(float64(wholeA)), ball.Fast.Float(float64(wholeB))
	return t.MulAdd(b, a).Quo(b.Sub(t.Mul(a)))
}

// value is of for an exact t, which is nil for ∞.
func (n turn) value(ctx context.Context, t *realroot.Number, precision ball.Precision) ball.Ball {
	if a, b := n.ab(); t == nil {
		return precision.Rat(big.NewRat(-b, a))
	}
	return n.of(constant.Ball(ctx, t, precision))
}

// turned returns one of the factors.
func (b *basis) turned(ctx context.Context, n turn, i int) dense {
	return b.charts.Get([2]int{int(n), i}, func() dense { return n.apply(ctx, b.factors[i].form) })
}

// chart is a curve after a turn. A surd is a pair, whose second part may be empty.
type chart struct {
	xy          [2][2]dense
	outline     []dense
	speed, bend [2]dense
	// turning has the coefficients in μ of a form whose roots are where x + μy turns, on either sheet.
	turning []dense
	// always has those of crossings.always, by the powers of s.
	always []dense
}

func (a *anatomy) chart(ctx context.Context, n turn) *chart {
	return a.charts.Get(n, func() *chart {
		surd := func(f multi.Poly, degree int) (pair [2]dense) {
			plain, root := parts(f)
			if pair[0] = n.apply(ctx, form{Poly: plain, Degree: degree}); !root.IsZero() {
				pair[1] = n.apply(ctx, form{Poly: root, Degree: degree - a.rootDegree()})
			}
			return pair
		}
		all := func(fs []multi.Poly) (turned []dense) {
			for _, f := range fs {
				turned = append(turned, n.apply(ctx, form{Poly: f, Degree: a.degree(fs...)}))
			}
			return turned
		}
		c := &chart{xy: [2][2]dense{surd(a.xy[0], a.formDegree()), surd(a.xy[1], a.formDegree())}}
		for _, f := range a.outline() {
			c.outline = append(c.outline, n.apply(ctx, f))
		}
		if a.isStill {
			return c
		}
		c.speed, c.turning = surd(a.speed, a.degree(a.speed)), all(a.turning(ctx))
		if a.bend != nil {
			c.bend = surd(a.bend, a.bendDegree())
		}
		if always := a.overlaps.always; always != nil {
			p, q := n.ab()
			s := multi.Fraction{Num: multi.FromUni(poly.New(-p, q), multi.S), Den: multi.FromUni(poly.New(q, p), multi.S)}
			c.always = all(always.Substitute(ctx, multi.S, s, always.Degree(multi.S)).Coefficients(multi.S))
		}
		return c
	})
}

func (a *anatomy) turning(ctx context.Context) []multi.Poly {
	plain, root := a.heading.split()
	along := a.norm(ctx, a.heading[0].Add(a.heading[1].Shift(multi.X, 1))).Coefficients(multi.X)
	// The two sides of an offset turn together, which would make every root double.
	if a.IsZero(ctx, a.cross(ctx, plain, root)) {
		if along = plain[:]; plain[0].IsZero() && plain[1].IsZero() {
			along = root[:]
		}
	}
	_, along = a.GCD(ctx, along...)
	return along
}

// scope holds the values of the symbols, as wide balls.
type scope struct {
	precision        ball.Precision
	parameter, alpha ball.Ball
}

// guardBits make up for cancellation between the terms of a coefficient.
const guardBits = 150

func newScope(ctx context.Context, at, alpha *realroot.Number, precision ball.Precision) scope {
	s := scope{precision: precision + guardBits}
	s.parameter = constant.Ball(ctx, at, s.precision)
	if alpha != nil {
		s.alpha = constant.Ball(ctx, alpha, s.precision)
	}
	return s
}

func (s scope) enclose(ctx context.Context, f dense) ball.Poly {
	values := make(ball.Poly, len(f))
	for i, c := range f {
		work.Check(ctx)
		inParameter := make(ball.Poly, len(c))
		for j, row := range c {
			if len(row) == 1 {
				inParameter[j] = s.precision.Int(row[0], 0)
			} else if len(row) > 1 {
				inParameter[j] = integers(s.precision, row).At(s.alpha)
			}
		}
		values[i] = inParameter.At(s.parameter)
	}
	return values
}

func integers(precision ball.Precision, f poly.Poly) ball.Poly {
	values := make(ball.Poly, len(f))
	for i, c := range f {
		values[i] = precision.Int(c, 0)
	}
	return values
}

// rounded is p·2^shift at a lower precision.
func rounded(precision ball.Precision, p ball.Poly, shift int) ball.Poly {
	p = slices.Clone(p)
	for i, c := range p {
		p[i] = precision.Round(c.Shift(shift))
	}
	return p
}

// exponent is that of the largest coefficient that is certainly not zero, or else 0.
func exponent(ps ...ball.Poly) int {
	largest, _ := slices.Concat(ps...).Exponent()
	return largest
}

// alone encloses a form up to a positive factor.
func (s scope) alone(ctx context.Context, f dense, precision ball.Precision) ball.Poly {
	return s.together(ctx, []dense{f}, precision)[0]
}

// together encloses forms up to one positive factor.
func (s scope) together(ctx context.Context, fs []dense, precision ball.Precision) []ball.Poly {
	values := make([]ball.Poly, len(fs))
	for i, f := range fs {
		values[i] = s.enclose(ctx, f)
	}
	shift := -exponent(values...)
	for i, p := range values {
		values[i] = rounded(precision, p, shift)
	}
	return values
}
