package multi

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// Ring is the polynomials over Q(α), where α is the value of Constant. Its results
// are reduced, and stand for their zeros: they are right up to a non-zero scalar.
// Those that one call returns together share their scalar.
type Ring struct {
	// Alpha is nil for Q.
	Alpha *realroot.Number
}

// isRational reports whether the polynomials can be taken over Q.
func (r Ring) isRational(fs ...Poly) bool {
	return r.Alpha == nil || !slices.ContainsFunc(fs, func(f Poly) bool { return f.Has(Constant) })
}

// Reduce lowers the degree in Constant below that of α. Its scalar is a positive rational.
func (r Ring) Reduce(ctx context.Context, fs ...Poly) []Poly {
	fs = slices.Clone(fs)
	if !r.isRational(fs...) {
		minpoly, top := r.Alpha.Minpoly(), 0
		for _, f := range fs {
			top = max(top, f.Degree(Constant))
		}
		powers := reducedPowers(ctx, minpoly, top)
		for i, f := range fs {
			fs[i] = f.inPowers(ctx, powers)
		}
	}
	reduced := Primitive(fs...)
	if i := slices.IndexFunc(fs, func(f Poly) bool { return !f.IsZero() }); i >= 0 && fs[i][0].Coefficient.Sign() < 0 {
		for j := range reduced {
			reduced[j] = reduced[j].Neg()
		}
	}
	return reduced
}

// reducedPowers returns 1, α, …, α^top over one positive denominator, which is left out.
func reducedPowers(ctx context.Context, minpoly poly.Poly, top int) []poly.Poly {
	n := minpoly.Degree()
	powers := []poly.Poly{poly.Poly{minpoly.Lead()}.Pow(max(top-n+1, 0))}
	for range top {
		work.Check(ctx)
		next := slices.Concat(poly.Zeros(1), powers[len(powers)-1])
		if next.Degree() == n {
			next = next.Sub(minpoly.Scale(new(big.Int).Quo(next.Lead(), minpoly.Lead())))
		}
		powers = append(powers, next)
	}
	return powers
}

// inPowers puts powers[i] for the i-th power of Constant.
func (f Poly) inPowers(ctx context.Context, powers []poly.Poly) (g Poly) {
	// Constant is the last symbol, so terms that differ only in it are neighbours.
	for len(f) > 0 {
		work.Check(ctx)
		head := f[0].Exponents
		var sum poly.Poly
		for ; len(f) > 0 && [Constant]int32(f[0].Exponents[:Constant]) == [Constant]int32(head[:Constant]); f = f[1:] {
			sum = sum.Add(powers[f[0].Exponents[Constant]].Scale(f[0].Coefficient))
		}
		for i, c := range slices.Backward(sum) {
			if head[Constant] = int32(i); c.Sign() != 0 {
				g = append(g, Term{c, head})
			}
		}
	}
	return g
}

// IsZero reports whether f vanishes at α.
func (r Ring) IsZero(ctx context.Context, f Poly) bool { return r.Reduce(ctx, f)[0].IsZero() }

// Monic scales polynomials so that the leading coefficient of the first, which is
// not zero, is a positive integer. One that has a multiple over Q so becomes rational.
func (r Ring) Monic(ctx context.Context, fs ...Poly) []Poly {
	fs = r.Reduce(ctx, fs...)
	lead := fs[0]
	for v := range Constant {
		lead = lead.Lead(v)
	}
	if r.isRational(lead) {
		return Primitive(fs...)
	}
	// The characteristic polynomial χ of c has χ(c) = 0, so (χ(z) − χ(0))/z at c is a rational over c.
	characteristic := r.norm(ctx, S.Pow(1).Sub(lead)).Coefficients(S)
	pair := []Poly{nil, Int(1)}
	for _, c := range slices.Backward(characteristic[1:]) {
		pair = r.Reduce(ctx, pair[0].Mul(ctx, lead).Add(c.Mul(ctx, pair[1])), pair[1])
	}
	for i := range fs {
		fs[i] = fs[i].Mul(ctx, pair[0])
	}
	return Primitive(r.Reduce(ctx, fs...)...)
}

// Norm returns a polynomial over Z that f divides, and whose other factors are
// conjugates of those of f.
func (r Ring) Norm(ctx context.Context, f Poly) Poly {
	if f = r.Reduce(ctx, f)[0]; !f.IsZero() {
		f = r.Monic(ctx, f)[0]
	}
	if r.isRational(f) {
		return f
	}
	return Primitive(r.norm(ctx, f))[0]
}

func (r Ring) norm(ctx context.Context, f Poly) Poly {
	minpoly := r.Alpha.Minpoly()
	return Resultant(ctx, FromUni(minpoly, Constant), f, Constant, minpoly.Degree(), f.Degree(Constant))
}

// Resultant eliminates v at the actual degrees. It is zero if f or g is.
func (r Ring) Resultant(ctx context.Context, f, g Poly, v Symbol) Poly {
	if f, g = r.Reduce(ctx, f)[0], r.Reduce(ctx, g)[0]; f.IsZero() || g.IsZero() {
		return nil
	}
	return r.Reduce(ctx, Resultant(ctx, f, g, v, f.Degree(v), g.Degree(v)))[0]
}
