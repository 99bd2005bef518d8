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
func (c *curve) crossings(ctx context.Context) crossings {
	if found, ok := c.byCoordinates(ctx); ok && useShortWays {
		return found
	}
	return c.byAllDirections(ctx)
}

// byCoordinates is the usual way. It fails if the pairs (s, t) with one x and those with one y share
// a curve other than s = t. Their common zeros may take x from one sheet and y from the other, but
// then the point over t is not on the line through the two over s.
func (c *curve) byCoordinates(ctx context.Context) (found crossings, ok bool) {
	found.shared = len(c.sheets())
	var same vector
	for i, f := range c.xy {
		values := f.Sub(c.w.Shift(multi.Y, 1))
		if f.Has(multi.Root) {
			values = c.norm(ctx, values)
		}
		_, values = c.Content(ctx, values, multi.Y)
		var content multi.Poly
		if content, same[i] = c.offDiagonal(ctx, quadraticResultant(ctx, values, atS(values), values.Degree(multi.Y))); same[i].IsZero() {
			return found, false
		}
		found.doubtful = append(found.doubtful, content)
	}
	if found.isolated = c.Resultant(ctx, same[0], same[1], multi.S); found.isolated.IsZero() {
		return found, false
	}
	centre, arm := c.xy.split()
	if !arm[0].IsZero() && !arm[1].IsZero() && found.isolated.Has(multi.T) {
		var miss vector
		for i := range miss {
			miss[i] = atS(centre[i]).Mul(ctx, c.w).Sub(c.xy[i].Mul(ctx, atS(c.w)))
		}
		always, onLine := c.offDiagonal(ctx, c.norm(ctx, c.cross(ctx, miss, arm.each(atS))))
		smaller := slices.MinFunc(same[:], func(f, g multi.Poly) int { return len(f) - len(g) })
		found.isolated, _ = c.GCD(ctx, found.isolated, c.Resultant(ctx, onLine, smaller, multi.S).Mul(ctx, always))
	}
	if !c.isFlat() {
		// The two sheets meet where the root has no effect.
		together, _ := c.GCD(ctx, arm[:]...)
		found.isolated = found.isolated.Mul(ctx, together)
	}
	return found, true
}

func atS(f multi.Poly) multi.Poly { return f.Swap(multi.S, multi.T) }

// offDiagonal returns the factor of f without s, and the square-free product of those with both s and t, less s − t.
func (c *curve) offDiagonal(ctx context.Context, f multi.Poly) (content, rest multi.Poly) {
	if c.IsZero(ctx, f) {
		return nil, nil
	}
	content, f = c.Content(ctx, f, multi.S)
	_, f = c.Content(ctx, f, multi.T)
	_, pair := c.GCD(ctx, product(ctx, c.SquareFree(ctx, f, multi.S)...), multi.S.Pow(1).Sub(multi.T.Pow(1)))
	return content, pair[0]
}

// byAllDirections always works.
//
// Let G(μ) be the product, over the pairs of sheets, of the change in x + μy from s to t. It
// vanishes for all μ exactly where some pair has one point. The common factor of its
// coefficients is the curve of such (s, t), and the quotients have the isolated ones as their
// common zeros. Two eliminations of s share these and, as a rule, nothing else.
func (c *curve) byAllDirections(ctx context.Context) crossings {
	pair := c.pair(ctx)
	always, rest := c.GCD(ctx, quadraticResultant(ctx, pair, atS(pair), len(c.sheets())).Coefficients(multi.X)...)
	content, always := c.Content(ctx, always, multi.S, multi.T)
	found := c.overlapping(ctx, always, always.Degree(multi.S), content)
	n := 0
	for _, f := range rest {
		n = max(n, f.Degree(multi.S))
	}
	if n == 0 {
		found.isolated = one
		return found
	}
	for weight, count := int64(0), 0; count < 2; weight++ {
		// The pairs are x and y, then x + y and x + 2y, x + 3y and x + 4y, and so on.
		f, g := combination(ctx, rest, 2*weight-1), combination(ctx, rest, 2*weight)
		if weight == 0 {
			f = rest[len(rest)-1]
		}
		if eliminated := c.Reduce(ctx, multi.Resultant(ctx, f, g, multi.S, n, n))[0]; !eliminated.IsZero() {
			found.isolated, _ = c.GCD(ctx, found.isolated, eliminated)
			count++
		}
	}
	return found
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
