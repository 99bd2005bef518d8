package resultant

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Singular returns, up to a rational constant, the form T whose roots are the
// parameters of the singular points of (x : y : w). These are forms of formal
// degree d ≥ 2, and w ≠ 0. T is zero if they are improper or have a base point.
//
// With G₁ = (x(t)w(s) − x(s)w(t))/(t − s), and G₂ likewise for y, it is defined
// by Res_s(G₁, G₂) = T·w^(d−1). The division is done point by point.
func Singular(ctx context.Context, x, y, w poly.Bi, d int) poly.Bi {
	a, b := bezoutian(ctx, x, w, d), bezoutian(ctx, y, w, d)
	divisor := poly.Tri{w}
	bounds := resultantExtent(a, b)
	for axis, s := range extentOf(divisor) {
		bounds[axis] = span{max(bounds[axis].low-(d-1)*s.low, 0), bounds[axis].high - (d-1)*s.high}
	}
	bounds[1].high = min(bounds[1].high, (d-1)*(d-2))
	// Mahler's measure is multiplicative, at most the maximum on the torus, and at
	// least a leading coefficient. No coefficient of T exceeds its measure by more
	// than a factor of 2 for each degree.
	bits := resultantBits(a, b) - float64(d-1)*log2(new(big.Int).Abs(w.Lead().Lead())) +
		float64(bounds[1].count()+bounds[2].count())
	g := newGrid(ctx, "the singular points", slices.Concat(a, b, []poly.Tri{divisor}), 0, bounds, bits,
		func(ctx context.Context, k modular.Field, block *modular.Block, numerator, denominator *modular.Lanes) {
			rows := block.Values
			block.Resultant(ctx, numerator, denominator, rows[:d], rows[d:2*d])
			k.MulPower(denominator[:], rows[2*d][:], d-1)
		})
	return gcd.Primitive(ctx, g.solve(ctx).Coefficient(0))
}

// bezoutian returns (f(t)w(s) − f(s)w(t))/(t − s) as a form of degree d−1 in s.
func bezoutian(ctx context.Context, f, w poly.Bi, d int) []poly.Tri {
	entry := float64(f.InnerDegree()+w.InnerDegree()+2) * float64((f.Bits()+w.Bits())/8+48)
	work.Reserve(ctx, "the singular points", float64(d)*float64(d)*entry)
	// Comparing the coefficients of tⁱ⁺¹sʲ gives G[j][i] = G[j−1][i+1] + fᵢ₊₁wⱼ − fⱼwᵢ₊₁.
	rows := make(poly.Tri, d)
	for j := range rows {
		row := make(poly.Bi, d)
		for i := range row {
			work.Check(ctx)
			minor := f.Coefficient(i+1).MulContext(ctx, w.Coefficient(j)).Sub(f.Coefficient(j).MulContext(ctx, w.Coefficient(i+1)))
			row[i] = minor.Add(rows.Coefficient(j - 1).Coefficient(i + 1))
		}
		rows[j] = row.Trim()
	}
	return formOfTri(rows, d-1)
}
