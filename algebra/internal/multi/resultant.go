package multi

import (
	"context"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/resultant"
	"famcrit/algebra/internal/work"
)

// Resultant eliminates v from f and g, which are forms of the formal degrees m and n in it.
func Resultant(ctx context.Context, f, g Poly, v Symbol, m, n int) Poly {
	var others []Symbol
	for _, w := range Symbols(f, g) {
		if w != v {
			others = append(others, w)
		}
	}
	if last := len(others) - 1; last >= 3 {
		// The dense routine takes three symbols, so two share one.
		high, low := others[last-1], others[last]
		stride := n*max(f.Degree(low), 0) + m*max(g.Degree(low), 0) + 1
		if size := float64(stride) * float64(max(f.Degree(high), g.Degree(high))+1) * float64(m+n); size > mostDenseTerms {
			work.Refuse(work.ErrLimit, "a resultant has room for %.3g terms, over the limit of %d", size, mostDenseTerms)
		}
		return Resultant(ctx, f.Pack(high, low, stride), g.Pack(high, low, stride), v, m, n).Unpack(high, low, stride)
	}
	others = append([]Symbol{none, none, none}[len(others):], others...)
	dense := func(p Poly) (rows []poly.Tri) {
		for _, c := range p.Coefficients(v) {
			rows = append(rows, c.Tri(ctx, others[0], others[1], others[2]))
		}
		return rows
	}
	return FromTri(resultant.Quad(ctx, dense(f), dense(g), m, n), others[0], others[1], others[2])
}

// Pack puts low^stride for high. That is Kronecker's substitution, which Unpack undoes in any
// polynomial whose degree in low is below the stride.
func (f Poly) Pack(high, low Symbol, stride int) Poly {
	return Collect(f.each(func(term *Term) {
		term.Exponents[low], term.Exponents[high] = term.Exponents[low]+int32(stride)*term.Exponents[high], 0
	}))
}

// Unpack undoes Pack.
func (f Poly) Unpack(high, low Symbol, stride int) Poly {
	return Collect(f.each(func(term *Term) {
		term.Exponents[high], term.Exponents[low] = term.Exponents[low]/int32(stride), term.Exponents[low]%int32(stride)
	}))
}
