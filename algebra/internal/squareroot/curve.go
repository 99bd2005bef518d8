package squareroot

import (
	"context"

	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/work"
)

// given is u and v as they come. Their root has the sign of a polynomial.
type given struct {
	surds
	uv   [2]multi.Fraction
	sign multi.Poly
}

// curve is (x : y : w), where w has no root and the three have no common factor. The
// radicand has no repeated factor in t. What is traced has a root with the sign of
// sign, over the t at which the radicand and the domain are positive.
//
// A curve is flat if x and y have no root either. It then has one sheet, and its radicand and
// sign are 1. Otherwise its domain is 1.
type curve struct {
	surds
	xy              vector
	w, sign, domain multi.Poly
}

// mostBaseDegree is far above what can be worked out. Beyond it, even the steps before the first
// one that runs out of memory take long.
const mostBaseDegree = 100

// read writes an offset with its root.
func read(ctx context.Context, f figure.Formula) given {
	g := given{surds{multi.Ring{Alpha: f.Constant}, f.Radicand}, [2]multi.Fraction{f.U, f.V}, one}
	if f.Distance == nil {
		return g
	}
	base, w := g.overOne(ctx, g.uv)
	if degree := g.degree(base[0], base[1], w); degree > mostBaseDegree {
		work.Refuse(work.ErrLimit, "the base curve of the offset has degree %d, over the limit of %d", degree, mostBaseDegree)
	}
	// Where the velocity passes through zero, the normal changes sides.
	velocity := base.wronskian(ctx, w)
	stall, tangent := g.GCD(ctx, velocity[:]...)
	if stall.IsZero() {
		figure.RefusePoint()
	}
	normal, distance := vector(tangent).turned(), *f.Distance
	g.sign = g.signOf(ctx, velocity, vector(tangent))
	g.radicand = g.dot(ctx, normal, normal)
	for i := range g.uv {
		step := product(ctx, distance.Num, w, normal[i]).Shift(multi.Root, 1)
		g.uv[i] = multi.Fraction{Num: product(ctx, base[i], distance.Den, g.radicand).Add(step), Den: product(ctx, w, distance.Den, g.radicand)}
	}
	return g
}

// signOf returns a polynomial with the sign of the one by which a is a multiple of b.
func (k surds) signOf(ctx context.Context, a, b vector) multi.Poly {
	i := 0
	if b[0].IsZero() {
		i = 1
	}
	_, ratio := k.GCD(ctx, a[i], b[i])
	return ratio[0].Mul(ctx, ratio[1])
}

// overOne puts fractions whose denominators have no root over a common one.
func (k surds) overOne(ctx context.Context, uv [2]multi.Fraction) (vector, multi.Poly) {
	_, only := k.GCD(ctx, uv[0].Den, uv[1].Den)
	_, forms := k.cancel(ctx, uv[0].Num.Mul(ctx, only[1]), uv[1].Num.Mul(ctx, only[0]), uv[0].Den.Mul(ctx, only[1]))
	return vector(forms), forms[2]
}

// withRoot puts a value for the root.
func (g given) withRoot(ctx context.Context, value multi.Fraction) given {
	for i, f := range g.uv {
		degree := max(f.Num.Degree(multi.Root), f.Den.Degree(multi.Root), 0)
		g.uv[i] = multi.Fraction{Num: f.Num.Substitute(ctx, multi.Root, value, degree), Den: f.Den.Substitute(ctx, multi.Root, value, degree)}
	}
	return g
}

// onSheet keeps just the sheet on which the root is a rational function.
func (g given) onSheet(ctx context.Context, root multi.Fraction) *curve {
	root = g.LowestTerms(ctx, root)
	g = g.withRoot(ctx, root)
	g.radicand, g.sign = product(ctx, g.sign, root.Num, root.Den), one
	return g.normalize(ctx)
}

// withoutSquares takes the squares out of the radicand.
func (g given) withoutSquares(ctx context.Context) given {
	if g.IsZero(ctx, g.radicand) {
		g = g.withRoot(ctx, multi.Fraction{Den: one})
		g.radicand = one
		return g
	}
	outside := one
	for i, part := range g.SquareFree(ctx, g.radicand, multi.T) {
		outside = outside.Mul(ctx, part.Pow(ctx, (i+1)/2))
	}
	// The radicand is outside²·rest[0]/rest[1], where rest[1] is a number.
	_, rest := g.GCD(ctx, g.radicand, outside.Mul(ctx, outside))
	g = g.withRoot(ctx, multi.Fraction{Num: outside.Shift(multi.Root, 1), Den: rest[1]})
	g.radicand, g.sign = rest[0].Mul(ctx, rest[1]), product(ctx, g.sign, outside, rest[1])
	return g
}

// normalize returns nil if the formula is undefined.
func (g given) normalize(ctx context.Context) *curve {
	g = g.withoutSquares(ctx)
	var uv [2]multi.Fraction
	for i, f := range g.uv {
		reduced := g.Reduce(ctx, g.lower(ctx, f.Num), g.lower(ctx, f.Den))
		num, den := reduced[0], reduced[1]
		if plain, root := parts(den); !root.IsZero() {
			if num, den = g.mul(ctx, num, conjugate(den)), g.norm(ctx, den); g.IsZero(ctx, den) {
				return g.onSheet(ctx, multi.Fraction{Num: plain, Den: root})
			}
		}
		if uv[i] = (multi.Fraction{Num: num, Den: den}); den.IsZero() {
			return nil
		}
	}
	c := &curve{surds: g.surds, sign: g.Reduce(ctx, g.sign)[0], domain: one}
	switch c.xy, c.w = g.overOne(ctx, uv); {
	case c.sign.IsZero():
		return nil
	case c.isFlat():
		c.radicand, c.sign, c.domain = one, one, c.radicand
	}
	return c
}

func (c *curve) isFlat() bool { return !c.xy[0].Has(multi.Root) && !c.xy[1].Has(multi.Root) }

// sheets lists the signs of the root that give different points.
func (c *curve) sheets() []int {
	if c.isFlat() {
		return []int{1}
	}
	return []int{1, -1}
}

// formDegree is that of x, y and w.
func (c *curve) formDegree() int { return c.degree(c.xy[0], c.xy[1], c.w) }

func (c *curve) asGiven(ctx context.Context) given {
	return given{surds{c.Ring, c.radicand.Mul(ctx, c.domain)}, [2]multi.Fraction{{Num: c.xy[0], Den: c.w}, {Num: c.xy[1], Den: c.w}}, c.sign}
}

// velocity is the derivative in t, times 2·√σ·w².
func (c *curve) velocity(ctx context.Context) vector {
	return vector(c.Reduce(ctx, c.wronskian(ctx, c.xy[0], c.w), c.wronskian(ctx, c.xy[1], c.w)))
}

// moving returns the curve without a sheet that stays at one point, or nil if both do. If just
// one does, as when a circle is offset by its radius, the second result is that one.
func (c *curve) moving(ctx context.Context) (moving, still *curve) {
	velocity := c.velocity(ctx)
	if velocity[0].IsZero() && velocity[1].IsZero() {
		return nil, nil
	}
	if c.isFlat() || c.radicand.Has(multi.T) {
		return c, nil
	}
	speed := c.Reduce(ctx, c.dot(ctx, velocity, velocity))[0]
	if speed.IsZero() || !c.IsZero(ctx, c.norm(ctx, speed)) {
		return c, nil
	}
	plain, root := parts(speed)
	g := c.asGiven(ctx)
	return g.onSheet(ctx, multi.Fraction{Num: plain, Den: root}), g.onSheet(ctx, multi.Fraction{Num: plain.Neg(), Den: root})
}

// specialize puts in the value of the parameter. The results share a scalar, and have
// the generator of the joint field as multi.Constant.
func specialize(ctx context.Context, joint constant.Joint, fs ...multi.Poly) []multi.Poly {
	fs = joint.At(ctx, fs...)
	for i, f := range fs {
		fs[i] = f.Swap(multi.A, multi.Constant)
	}
	return fs
}

// at returns the member over a joint field, or nil if it is undefined.
func (g given) at(ctx context.Context, joint constant.Joint) *curve {
	p := specialize(ctx, joint, g.uv[0].Num, g.uv[0].Den, g.uv[1].Num, g.uv[1].Den, g.radicand, g.sign, one)
	// The scalar may be negative, so the radicand gets its fourth power and the sign its square.
	scalar := p[6]
	g.Ring, g.uv = multi.Ring{Alpha: joint.Theta}, [2]multi.Fraction{{Num: p[0], Den: p[1]}, {Num: p[2], Den: p[3]}}
	g.radicand, g.sign = p[4].Mul(ctx, scalar.Pow(ctx, 3)), p[5].Mul(ctx, scalar)
	return g.withRoot(ctx, multi.Fraction{Num: multi.Root.Pow(1), Den: scalar.Mul(ctx, scalar)}).normalize(ctx)
}
