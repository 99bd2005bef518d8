package squareroot

import (
	"context"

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
// common zeros. Two eliminations of s share these and, as a rule, nothing else.
func (c *curve) crossings(ctx context.Context) crossings {
	pair := c.pair(ctx)
	degree := len(c.sheets())
	always, rest := c.GCD(ctx, quadraticResultant(ctx, pair, pair.Swap(multi.S, multi.T), degree).Coefficients(multi.X)...)
	content, always := c.Content(ctx, always, multi.S, multi.T)
	found := crossings{shared: always.Degree(multi.S), doubtful: []multi.Poly{content}}
	if found.shared > degree {
		found.always = product(ctx, c.SquareFree(ctx, always, multi.S)...)
		found.always = c.Reduce(ctx, found.always)[0]
		merged, _ := c.Content(ctx, discriminant(ctx, found.always), multi.T)
		found.doubtful = append(found.doubtful, merged)
	}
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
	return form{Poly: multi.Resultant(ctx, x.always, f.Poly.Swap(multi.S, multi.T), multi.S, n, f.Degree), Degree: n * f.Degree}
}
