package ball

import (
	"context"
	"slices"

	"famcrit/algebra/internal/work"
)

// Divisor encloses a combination of f and g whose leading coefficient is certainly
// not zero, as that of f must be. Its degree, the least that elimination can certify,
// therefore bounds that of their gcd. If the two are equal, it is the gcd.
//
// The rows of Bézout's matrix span the multiples of the gcd below the degree of f.
// Unlike Euclid's algorithm, eliminating in them meets no zero pivot before the gcd.
func Divisor(ctx context.Context, f, g Poly) Poly {
	n := len(f) - 1
	g = g.remainder(f)
	rows, row := make([]Poly, n), make(Poly, n)
	for i := range rows {
		work.Check(ctx)
		// The terms of degree n cancel.
		row = slices.Concat(Poly{{}}, row[:n-1]).AddMul(f[n-i], g)
		if i > 0 {
			row = row.AddMul(g[n-i].Neg(), f[:n])
		}
		rows[i] = row
	}
	divisor := f
	for column := n - 1; column >= 0; column-- {
		best := 0
		for i := range rows {
			if rows[best][column].lower().less(rows[i][column].lower()) {
				best = i
			}
		}
		if !rows[best][column].NonZero() {
			break
		}
		divisor = rows[best]
		rows = slices.Delete(rows, best, best+1)
		factor := divisor[column].Inverse().Neg()
		for i := range rows {
			work.Check(ctx)
			rows[i] = rows[i][:column].AddMul(rows[i][column].Mul(factor), divisor[:column])
		}
	}
	return divisor
}

// remainder is p modulo d, with one coefficient fewer than d.
func (p Poly) remainder(d Poly) Poly {
	n := len(d) - 1
	rest := make(Poly, max(len(p), n))
	copy(rest, p)
	factor := d[n].Inverse().Neg()
	for top := len(rest) - 1; top >= n; top-- {
		copy(rest[top-n:], rest[top-n:top].AddMul(rest[top].Mul(factor), d[:n]))
	}
	return rest[:n]
}
