package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/multi"
)

// pair returns the form in multi.X and multi.Y that vanishes where the line x + X·y = Y meets
// a point of the curve over t. It has no factor without those two, so its degree in t is the
// number of places at which the sheets go to infinity.
func (c *curve) pair(ctx context.Context) multi.Poly {
	line := c.xy[0].Add(c.xy[1].Shift(multi.X, 1)).Sub(c.w.Shift(multi.Y, 1))
	if !c.isFlat() {
		line = c.norm(ctx, line)
	}
	_, primitive := c.Content(ctx, line, multi.X, multi.Y)
	return primitive
}

// basePoints returns polynomials that vanish where all coefficients of the pair share a root.
func (c *curve) basePoints(ctx context.Context) []multi.Poly {
	pair := c.pair(ctx)
	if !pair.Has(multi.A, multi.B) {
		return nil
	}
	var coefficients []multi.Poly
	for _, row := range pair.Coefficients(multi.X) {
		coefficients = append(coefficients, row.Coefficients(multi.Y)...)
	}
	atInfinity, _ := c.Content(ctx, pair.Lead(multi.T), multi.X, multi.Y)
	// The highest power of Y has the poles as the roots of its coefficient.
	poles := c.Monic(ctx, product(ctx, c.SquareFree(ctx, pair.Lead(multi.Y), multi.T)...))[0]
	if !poles.Has(multi.T) {
		return []multi.Poly{atInfinity}
	}
	var finite multi.Poly
	for weight, found := int64(2), 0; found < 2; weight++ {
		if shared := c.Resultant(ctx, poles, combination(ctx, coefficients, weight), multi.T); !shared.IsZero() {
			finite, _ = c.GCD(ctx, finite, shared)
			found++
		}
	}
	return slices.DeleteFunc([]multi.Poly{atInfinity, finite}, multi.Poly.IsScalar)
}

// equation returns that of a curve whose sheets move.
//
// The two points over t are where a line meets two parallel ones, say vertical. The resultant
// of these holds at the points of the curve, and on a vertical line wherever the first line is
// one too. Of such factors, the true ones are those of the second polynomial for every t.
func (c *curve) equation(ctx context.Context) multi.Poly {
	symbols := [2]multi.Symbol{multi.X, multi.Y}
	var miss vector
	for i, v := range symbols {
		miss[i] = c.w.Shift(v, 1).Sub(c.xy[i])
	}
	first, line, parallels := 0, miss[1], miss[0]
	if plain, root := miss.split(); !c.isFlat() {
		if root[0].IsZero() {
			first = 1
		}
		line, parallels = c.cross(ctx, plain, root), c.norm(ctx, miss[first])
	}
	_, line = c.Content(ctx, line, symbols[:]...)
	_, parallels = c.Content(ctx, parallels, symbols[:]...)
	straight, parallels := c.Content(ctx, parallels, multi.T)
	factors := c.SquareFree(ctx, straight, symbols[first])
	if parallels.Has(multi.T) {
		factors = append(factors, c.SquareFree(ctx, c.Resultant(ctx, line, parallels, multi.T), symbols[1-first])...)
	}
	return c.Monic(ctx, product(ctx, factors...))[0]
}
