package multi

import (
	"context"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
)

// GCD returns the monic gcd of the polynomials, and their quotients by it. The gcd
// of zeros is zero.
func (r Ring) GCD(ctx context.Context, fs ...Poly) (g Poly, cofactors []Poly) {
	fs = r.Reduce(ctx, fs...)
	var box layout
	for v := range symbols {
		box[v] = 1
		for _, f := range fs {
			box[v] = max(box[v], f.Degree(v)+1)
		}
	}
	switch {
	case !slices.ContainsFunc(fs, func(f Poly) bool { return !f.IsZero() }):
		return nil, fs
	case r.isRational(fs...):
		return box.integerGCD(ctx, fs)
	}
	// Kronecker's substitution restricts the polynomials to a curve, on which their gcd can
	// only grow: where the curve meets the common zeros of the quotients. Nearly every
	// translate misses those.
	for step := int64(0); ; step++ {
		move := func(f Poly, sign int64) Poly {
			offset := sign * step
			for _, v := range Symbols(f) {
				if v != Constant && step != 0 {
					by := offset * (step + int64(v))
					f = f.Substitute(ctx, v, Fraction{v.Pow(1).Add(Int(by)), Int(1)}, f.Degree(v))
				}
			}
			return f
		}
		moved := make([]Poly, len(fs))
		for i, f := range fs {
			moved[i] = move(f, 1)
		}
		if g, cofactors, ok := r.gcdOnCurve(ctx, box, moved); ok {
			for i, f := range cofactors {
				cofactors[i] = move(f, -1)
			}
			return r.Monic(ctx, move(g, -1))[0], r.Reduce(ctx, cofactors...)
		}
	}
}

func (l layout) integerGCD(ctx context.Context, fs []Poly) (g Poly, cofactors []Poly) {
	var strides []int
	for _, count := range slices.Backward(l[:]) {
		if count > 1 {
			strides = append(strides, count)
		}
	}
	strides = strides[:max(len(strides)-1, 0)]
	cofactors = make([]Poly, len(fs))
	var common poly.Poly
	for i, f := range fs {
		var lost, own poly.Poly
		if common, lost, own = gcd.Flat(ctx, common, l.pack(ctx, f), strides); common.Degree() == 0 {
			return Int(1), fs
		}
		cofactors[i] = l.unpack(own)
		if factor := l.unpack(lost); !factor.Equal(Int(1)) {
			for j := range i {
				cofactors[j] = cofactors[j].Mul(ctx, factor)
			}
		}
	}
	return Primitive(l.unpack(common))[0], cofactors
}

// gcdOnCurve reports whether the gcd in one packed variable is that in all. It is if
// multiplying it by the quotients carries nothing from one symbol to the next.
func (r Ring) gcdOnCurve(ctx context.Context, box layout, fs []Poly) (g Poly, cofactors []Poly, ok bool) {
	box[Constant] = r.Alpha.Minpoly().Degree()
	packed := make([]poly.Bi, len(fs))
	for i, f := range fs {
		packed[i] = box.pack(ctx, f).Split(box[Constant])
	}
	common, quotients := numberfield.New(r.Alpha.Minpoly()).GCD(ctx, packed...)
	g, ok = box.unpack(common.Flatten(box[Constant])), true
	for _, quotient := range quotients {
		cofactor := box.unpack(quotient.Flatten(box[Constant]))
		for v := range Constant {
			ok = ok && g.Degree(v)+cofactor.Degree(v) < box[v]
		}
		cofactors = append(cofactors, cofactor)
	}
	return g, cofactors, ok
}

// Divide returns f/d for a d that is not zero, or false if d does not divide f.
func (r Ring) Divide(ctx context.Context, f, d Poly) (Poly, bool) {
	_, cofactors := r.GCD(ctx, f, d)
	return cofactors[0], cofactors[1].IsScalar()
}

// IsScalar reports whether f has no symbol but Constant.
func (f Poly) IsScalar() bool { return !f.Has(S, Root, T, Y, X, A, B) }

// Common is the gcd alone. It stops as soon as that is 1.
func (r Ring) Common(ctx context.Context, fs ...Poly) (common Poly) {
	for _, f := range fs {
		if common.IsZero() && !r.IsZero(ctx, f) {
			common = r.Monic(ctx, f)[0]
		} else if !common.IsScalar() {
			common, _ = r.GCD(ctx, common, f)
		}
	}
	return common
}

// Content returns the greatest factor of f ≠ 0 that has none of the given symbols, and the rest.
func (r Ring) Content(ctx context.Context, f Poly, in ...Symbol) (content, primitive Poly) {
	f = r.Reduce(ctx, f)[0]
	if content = r.Common(ctx, f.CoefficientsIn(in...)...); content.IsScalar() {
		return content, r.Monic(ctx, f)[0]
	}
	primitive, _ = r.Divide(ctx, f, content)
	return content, r.Monic(ctx, primitive)[0]
}

// SquareFree returns, at index i, the monic product of the factors of f that involve v
// and have multiplicity i+1, which may be 1. This is Yun's algorithm.
func (r Ring) SquareFree(ctx context.Context, f Poly, v Symbol) (parts []Poly) {
	if f = r.Reduce(ctx, f)[0]; !f.Has(v) {
		return nil
	}
	_, pair := r.GCD(ctx, f, f.Derivative(v))
	for pair[0].Has(v) {
		var part Poly
		part, pair = r.GCD(ctx, pair[0], pair[1].Sub(pair[0].Derivative(v)))
		parts = append(parts, part)
	}
	return parts
}

// Part is a factor of several polynomials, with its multiplicity in each.
type Part struct {
	Poly
	Orders []int
}

// Basis returns monic, square-free, coprime polynomials that involve v, and that together
// have all such factors of the given ones.
func (r Ring) Basis(ctx context.Context, fs []Poly, v Symbol) (basis []Part) {
	for i, f := range fs {
		older := make([]Poly, len(basis))
		for j, part := range basis {
			older[j] = part.Poly
		}
		var finer []Part
		for _, piece := range r.Refine(ctx, older, f, v) {
			orders := make([]int, len(fs))
			if piece.Older >= 0 {
				copy(orders, basis[piece.Older].Orders)
			}
			orders[i], finer = piece.Order, append(finer, Part{piece.Poly, orders})
		}
		basis = finer
	}
	return basis
}

// Piece is a factor with its multiplicity in a polynomial, which may be 0.
type Piece struct {
	Poly
	// Older indexes the polynomial of the older basis that it divides, or is −1.
	Older, Order int
}

// Refine extends square-free, coprime polynomials that involve v to such a basis of f too.
func (r Ring) Refine(ctx context.Context, older []Poly, f Poly, v Symbol) (pieces []Piece) {
	for j, old := range older {
		pieces = append(pieces, Piece{old, j, 0})
	}
	// The parts of f are coprime, so each meets only the older ones.
	for i, part := range r.SquareFree(ctx, f, v) {
		for j := 0; j < len(older) && part.Has(v); j++ {
			if common, rest := r.GCD(ctx, part, pieces[j].Poly); common.Has(v) {
				part, pieces[j].Poly = r.Monic(ctx, rest[0])[0], r.Monic(ctx, rest[1])[0]
				pieces = append(pieces, Piece{common, j, i + 1})
			}
		}
		pieces = append(pieces, Piece{part, -1, i + 1})
	}
	return slices.DeleteFunc(pieces, func(p Piece) bool { return !p.Has(v) })
}

// Coprime is Basis without the multiplicities.
func (r Ring) Coprime(ctx context.Context, fs []Poly, v Symbol) (basis []Poly) {
	for _, part := range r.Basis(ctx, fs, v) {
		basis = append(basis, part.Poly)
	}
	return basis
}

// LowestTerms cancels the common factors of a fraction whose denominator is not zero.
func (r Ring) LowestTerms(ctx context.Context, f Fraction) Fraction {
	_, pair := r.GCD(ctx, f.Den, f.Num)
	pair = r.Monic(ctx, pair...)
	return Fraction{Num: pair[1], Den: pair[0]}
}
