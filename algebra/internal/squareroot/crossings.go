package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/multi"
)

// crossings says which values of t share a point, on any sheets.
type crossings struct {
	// isolated has, among its roots and t = ∞, those at which two different branches meet.
	isolated multi.Poly
	// always is the curve of the pairs (s, t) that share a point, and is square-free. It is nil
	// if a point in general has just one t, and one sheet.
	always multi.Poly
	// shared counts, for a general t and each sheet, the s and sheets with that point.
	shared int
	// doubtful vanishes at the values of the parameters where these fail.
	doubtful []multi.Poly
}

// crossings takes any curve whose sheets move.
//
// Let G(μ) be the product, over the pairs of sheets, of the change in x + μy from s to t. It
// vanishes for all μ exactly where some pair has one point. The common factor of its
// coefficients is the curve of such (s, t), and the quotients have the isolated ones as their
// common zeros. As a rule the far smaller polynomials of x alone and of y alone will do.
func (c *curve) crossings(ctx context.Context) crossings {
	var same vector
	var contents [2]multi.Poly
	for i, f := range c.xy {
		values := f.Sub(c.w.Shift(multi.Y, 1))
		if f.Has(multi.Root) {
			values = c.norm(ctx, values)
		}
		_, values = c.Content(ctx, values, multi.Y)
		contents[i], same[i] = c.inBoth(ctx, quadraticResultant(ctx, values, atS(values), values.Degree(multi.Y)))
	}
	common, apart := c.GCD(ctx, same[:]...)
	found, short := crossings{shared: len(c.sheets())}, useShortWays && !same[0].IsZero() && !same[1].IsZero()
	if !short || common.Degree(multi.S) > 1 {
		pair := c.pair(ctx)
		always, rest := c.GCD(ctx, quadraticResultant(ctx, pair, atS(pair), len(c.sheets())).Coefficients(multi.X)...)
		content, always := c.Content(ctx, always, multi.S, multi.T)
		found = c.overlapping(ctx, always, always.Degree(multi.S), content)
		// The short way needs that, all along the common curve, both points over s are those over t.
		if !short || found.shared != len(c.sheets())*common.Degree(multi.S) || found.always.Degree(multi.S) != common.Degree(multi.S) {
			found.isolated = c.commonZeros(ctx, rest)
			return found
		}
	}
	found.doubtful = append(found.doubtful, contents[:]...)
	found.isolated = c.byCoordinates(ctx, common, vector(apart))
	return found
}

// byCoordinates takes the curves of the pairs (s, t) with one x and with one y, less their common
// one. Their meetings may take x from one sheet and y from the other, but then the point over t
// is not on the line through the two over s.
func (c *curve) byCoordinates(ctx context.Context, common multi.Poly, same vector) multi.Poly {
	isolated := c.Resultant(ctx, same[0], same[1], multi.S)
	if c.isFlat() {
		return isolated
	}
	centre, arm := c.xy.split()
	if !arm[0].IsZero() && !arm[1].IsZero() && isolated.Has(multi.T) {
		var miss vector
		for i := range miss {
			miss[i] = atS(centre[i]).Mul(ctx, c.w).Sub(c.xy[i].Mul(ctx, atS(c.w)))
		}
		onAll, onLine := c.inBoth(ctx, c.norm(ctx, c.cross(ctx, miss, arm.each(atS))))
		_, rest := c.GCD(ctx, onLine, common)
		smaller := slices.MinFunc(same[:], func(f, g multi.Poly) int { return len(f) - len(g) })
		isolated = c.Common(ctx, isolated, c.Resultant(ctx, rest[0], smaller, multi.S).Mul(ctx, onAll))
	}
	// On the common curve, other sheets meet only where the root has no effect.
	return isolated.Mul(ctx, c.Common(ctx, arm[:]...))
}

func atS(f multi.Poly) multi.Poly { return f.Swap(multi.S, multi.T) }

// inBoth returns the factor of f without s, and the square-free product of those with both s and t.
func (c *curve) inBoth(ctx context.Context, f multi.Poly) (content, rest multi.Poly) {
	if c.IsZero(ctx, f) {
		return nil, nil
	}
	content, f = c.Content(ctx, f, multi.S)
	_, f = c.Content(ctx, f, multi.T)
	return content, product(ctx, c.SquareFree(ctx, f, multi.S)...)
}

// commonZeros takes the coprime coefficients of a polynomial in μ. Two eliminations of s from its
// values share the t of their common zeros and, as a rule, nothing else.
func (c *curve) commonZeros(ctx context.Context, fs []multi.Poly) (zeros multi.Poly) {
	n := 0
	for _, f := range fs {
		n = max(n, f.Degree(multi.S))
	}
	if n == 0 {
		return one
	}
	for weight, count := int64(0), 0; count < 2; weight++ {
		// The pairs are x and y, then x + y and x + 2y, x + 3y and x + 4y, and so on.
		f, g := combination(ctx, fs, 2*weight-1), combination(ctx, fs, 2*weight)
		if weight == 0 {
			f = fs[len(fs)-1]
		}
		if c.Common(ctx, f, g).Has(multi.S) {
			continue
		}
		if eliminated := c.Reduce(ctx, multi.Resultant(ctx, f, g, multi.S, n, n))[0]; !eliminated.IsZero() {
			zeros, count = c.Common(ctx, zeros, eliminated), count+1
		}
	}
	return zeros
}

// overlapping starts the crossings from their curve, which may have repeated factors.
func (c *curve) overlapping(ctx context.Context, always multi.Poly, shared int, doubtful ...multi.Poly) crossings {
	found := crossings{shared: shared, doubtful: doubtful}
	if shared > len(c.sheets()) {
		found.always = c.Reduce(ctx, product(ctx, c.SquareFree(ctx, always, multi.S)...))[0]
		merged, _ := c.Content(ctx, discriminant(ctx, found.always), multi.T)
		found.doubtful = append(found.doubtful, merged)
	}
	return found
}

// quadraticResultant eliminates multi.Y from polynomials of degree 1 or 2 in it.
func quadraticResultant(ctx context.Context, f, g multi.Poly, degree int) multi.Poly {
	minor := func(i, j int) multi.Poly {
		return f.Coefficient(multi.Y, i).Mul(ctx, g.Coefficient(multi.Y, j)).Sub(f.Coefficient(multi.Y, j).Mul(ctx, g.Coefficient(multi.Y, i)))
	}
	if degree == 1 {
		return minor(1, 0)
	}
	return minor(2, 0).Pow(ctx, 2).Sub(minor(2, 1).Mul(ctx, minor(1, 0)))
}

// discriminant is that in multi.S, at the actual degree: the resultant of the two partial derivatives.
func discriminant(ctx context.Context, f multi.Poly) multi.Poly {
	n, slope := f.Degree(multi.S), f.Derivative(multi.S)
	if n < 2 {
		return one
	}
	return multi.Resultant(ctx, slope, f.Mul(ctx, multi.Int(int64(n))).Sub(slope.Shift(multi.S, 1)), multi.S, n-1, n-1)
}

// preimages returns a form whose roots include every t that shares its point with a root of f
// in the way that nearby values do.
func (x crossings) preimages(ctx context.Context, f form) form {
	n := x.always.Degree(multi.S)
	return form{Poly: multi.Resultant(ctx, x.always, atS(f.Poly), multi.S, n, f.Degree), Degree: n * f.Degree}
}
