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
	return gcd.Primitive(ctx, exactSingular(ctx, x, y, w, d))
}

func exactSingular(ctx context.Context, x, y, w poly.Bi, d int) poly.Bi {
	a, b := bezoutian(ctx, x, w, d), bezoutian(ctx, y, w, d)
	bounds := resultantExtent(a, b)
	for axis, s := range extentOf(poly.Tri{w}) {
		bounds[axis] = span{max(bounds[axis].low-(d-1)*s.low, 0), bounds[axis].high - (d-1)*s.high}
	}
	bounds[1].high = min(bounds[1].high, (d-1)*(d-2))
	return overPower(ctx, a, b, w, d-1, bounds, func(ctx context.Context, _ modular.Field, block *modular.Block, numerator, denominator *modular.Lanes) {
		block.Resultant(ctx, numerator, denominator, block.Values[:d], block.Values[d:2*d])
	})
}

// subresultant returns the S for which the principal subresultant of G₁ and G₂ is S·w^(d−2).
// That is the minor of their Bézout matrix without its first row and column.
func subresultant(ctx context.Context, x, y, w poly.Bi, d int) poly.Bi {
	size := d - 2
	bounds := extent{{0, 0}, {0, size * size}, {0, size * (x.InnerDegree() + y.InnerDegree() + w.InnerDegree())}}
	return overPower(ctx, bezoutian(ctx, x, w, d), bezoutian(ctx, y, w, d), w, size, bounds,
		func(ctx context.Context, k modular.Field, block *modular.Block, numerator, denominator *modular.Lanes) {
			a, b := block.Values[:d], block.Values[d:2*d]
			entries, minor := make([]uint32, d*d), make([][]uint32, size)
			for lane := range numerator {
				work.Check(ctx)
				// Row j is at j+1, so that zeros lie above the first.
				for j := range d - 1 {
					for i := range d - 1 {
						cross := k.Sub(k.Mul(a[i+1][lane], b[j][lane]), k.Mul(a[j][lane], b[i+1][lane]))
						entries[(j+1)*d+i] = k.Add(cross, entries[j*d+i+1])
					}
				}
				for j := range minor {
					minor[j] = entries[(j+2)*d+1:][:size]
				}
				numerator[lane], denominator[lane] = k.Determinant(minor), 1
			}
		})
}

// overPower returns a minor of Sylvester's matrix of the forms a and b, over a power of w that divides it.
func overPower(ctx context.Context, a, b []poly.Tri, w poly.Bi, power int, bounds extent, minor formula) poly.Bi {
	// Mahler's measure is multiplicative, at most the maximum on the torus, and at
	// least a leading coefficient. No coefficient of the quotient exceeds its measure
	// by more than a factor of 2 for each degree.
	bits := resultantBits(a, b) - float64(power)*log2(new(big.Int).Abs(w.Lead().Lead())) +
		float64(bounds[1].count()+bounds[2].count())
	g := newGrid(ctx, "the singular points", slices.Concat(a, b, []poly.Tri{{w}}), 0, bounds, bits,
		func(ctx context.Context, k modular.Field, block *modular.Block, numerator, denominator *modular.Lanes) {
			minor(ctx, k, block, numerator, denominator)
			k.MulPower(denominator[:], block.Values[len(a)+len(b)][:], power)
		})
	return g.solve(ctx).Coefficient(0)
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
