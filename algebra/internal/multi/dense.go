package multi

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// none fills an unused place of a dense polynomial.
const none Symbol = -1

// Uni returns f, which has no other symbol, as a dense polynomial.
func (f Poly) Uni(ctx context.Context, v Symbol) poly.Poly {
	return f.Tri(ctx, none, none, v).Coefficient(0).Coefficient(0)
}

// Bi returns f, which has no other symbols, as a dense polynomial.
func (f Poly) Bi(ctx context.Context, main, inner Symbol) poly.Bi {
	return f.Tri(ctx, none, main, inner).Coefficient(0)
}

// Tri returns f, which has no other symbols, as a dense polynomial.
func (f Poly) Tri(ctx context.Context, outer, middle, inner Symbol) poly.Tri {
	moved := f.each(func(term *Term) {
		var exponents Exponents
		for place, v := range []Symbol{outer, middle, inner} {
			if v != none {
				exponents[place], term.Exponents[v] = term.Exponents[v], 0
			}
		}
		if term.Exponents != (Exponents{}) {
			panic("multi: a polynomial has a symbol that its dense form lacks")
		}
		term.Exponents = exponents
	})
	slices.SortFunc(moved, descending)
	var box layout
	for v := range symbols {
		box[v] = max(moved.Degree(v), 0) + 1
	}
	return box.pack(ctx, moved).Split(box[2]).Split(box[1])
}

// FromUni undoes Uni.
func FromUni(f poly.Poly, v Symbol) Poly { return FromTri(poly.Tri{{f}}, none, none, v) }

// FromBi undoes Bi.
func FromBi(f poly.Bi, main, inner Symbol) Poly { return FromTri(poly.Tri{f}, none, main, inner) }

// FromTri undoes Tri.
func FromTri(f poly.Tri, outer, middle, inner Symbol) Poly {
	var terms []Term
	for i, slice := range f {
		for j, row := range slice {
			for k, c := range row {
				if c.Sign() == 0 {
					continue
				}
				term := Term{Coefficient: c}
				for place, v := range [3]Symbol{outer, middle, inner} {
					if v != none {
						term.Exponents[v] = int32([3]int{i, j, k}[place])
					}
				}
				terms = append(terms, term)
			}
		}
	}
	return Collect(terms)
}

// layout numbers the monomials whose exponents are below its entries, as in
// Kronecker's substitution.
type layout [symbols]int

func (l layout) size() float64 {
	size := 1.0
	for _, count := range l {
		size *= float64(count)
	}
	return size
}

func (l layout) pack(ctx context.Context, f Poly) poly.Poly {
	work.Reserve(ctx, "a polynomial of this degree", 32*l.size())
	if l.size() > mostDenseTerms {
		work.Refuse(work.ErrLimit, "a polynomial of this degree has room for %.3g terms, over the limit of %d", l.size(), mostDenseTerms)
	}
	index := func(term Term) (i int) {
		for v, e := range term.Exponents {
			i = i*l[v] + int(e)
		}
		return i
	}
	if f.IsZero() {
		return nil
	}
	packed := slices.Repeat(poly.Poly{new(big.Int)}, index(f[0])+1)
	for _, term := range f {
		packed[index(term)] = term.Coefficient
	}
	return packed
}

// mostDenseTerms keeps an absurd exponent from crashing a caller who set no memory limit.
const mostDenseTerms = 1 << 28

func (l layout) unpack(packed poly.Poly) (f Poly) {
	for index, c := range slices.Backward(packed) {
		if c.Sign() != 0 {
			term := Term{Coefficient: c}
			for v, count := range slices.Backward(l[:]) {
				term.Exponents[v], index = int32(index%count), index/count
			}
			f = append(f, term)
		}
	}
	return f
}
