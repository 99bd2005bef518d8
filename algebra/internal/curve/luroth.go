package curve

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// reparametrize writes forms over k, reduced and without a common root, as a
// proper parametrization at an inner function of t.
//
// By Lüroth's theorem there is such an inner function R, and its degree is the
// index. The t that share their point with t₀ are a fibre of R, unless that
// point is singular and there are more. So the size of any fibre bounds the
// index from above, and two fibres of the least size span the numerator and
// the denominator of R. Writing the forms in R then proves the bound attained.
func reparametrize(ctx context.Context, k *numberfield.Field, f Forms) (proper Forms, inner Fraction) {
	if f.Degree <= 1 {
		return f, Fraction{identity, one}
	}
	var last poly.Bi
	bound := f.Degree
	for t := int64(2); ; t++ {
		work.Check(ctx)
		next, size := fibre(ctx, k, f, big.NewInt(t))
		switch {
		case size == 1:
			return f, Fraction{identity, one}
		case size > bound:
			continue
		case size == bound && last != nil && f.Degree%size == 0:
			inner = echelon(ctx, k, last, next)
			if proper, ok := decompose(ctx, k, f, inner); ok {
				return proper, inner
			}
		}
		last, bound = next, size
	}
}

// fibre returns the form whose roots are the parameters of the point at t, and
// its formal degree. At a pole it returns a size that exceeds every fibre's.
func fibre(ctx context.Context, k *numberfield.Field, f Forms, t *big.Int) (roots poly.Bi, size int) {
	w := f.W.AtMain(t)
	if k.IsZero(ctx, w) {
		return nil, f.Degree + 1
	}
	sameX := k.Trim(ctx, Cross(ctx, f.X, f.W, f.X.AtMain(t), w))
	sameY := k.Trim(ctx, Cross(ctx, f.Y, f.W, f.Y.AtMain(t), w))
	roots, _ = k.GCD(ctx, sameX, sameY)
	atInfinity := f.Degree - max(sameX.Degree(), sameY.Degree())
	return roots, roots.Degree() + atInfinity
}

// echelon returns the simplest quotient in the pencil of f and g: the
// denominator has the lower degree, and the numerator has no term of that
// degree. The denominator is zero if f and g are proportional.
func echelon(ctx context.Context, k *numberfield.Field, f, g poly.Bi) Fraction {
	eliminate := func(from, pivot poly.Bi, degree int) poly.Bi {
		difference := Cross(ctx, from, pivot, from.Coefficient(degree), pivot[degree])
		return gcd.Primitive(ctx, k.Reduce(ctx, difference)[0])
	}
	if f.Degree() < g.Degree() {
		f, g = g, f
	}
	den := eliminate(g, f, f.Degree())
	if den.IsZero() {
		return Fraction{Num: f}
	}
	return Fraction{eliminate(f, den, den.Degree()), den}
}

// saturate changes an inner function from echelon by a Möbius map over Q(λ), so that it
// is constant at no λ. The proper family then degenerates only where the user's does.
//
// The rows of the matrix of 2×2 minors, over their gcd, generate all the polynomials
// over Q[λ] in the pencil. Euclid's algorithm on their leading coefficients leaves one
// that forms a basis with the denominator.
func saturate(ctx context.Context, inner Fraction) Fraction {
	top, drop := inner.Degree(), poly.Bi{rankDrop(ctx, inner.Num, inner.Den).Primitive()}
	// reduce takes multiples of g from f until one coefficient of f has the lower degree in λ.
	reduce := func(f, g poly.Bi, at int) poly.Bi {
		for f.Coefficient(at).Degree() >= g[at].Degree() {
			multiple := append(poly.Zeros(f[at].Degree()-g[at].Degree()), f[at].Lead())
			f = gcd.Primitive(ctx, Cross(ctx, f, g, multiple, poly.Poly{g[at].Lead()}))
		}
		return f
	}
	var num poly.Bi
	for j := range top + 1 {
		row, _ := Cross(ctx, inner.Num, inner.Den, inner.Num.Coefficient(j), inner.Den.Coefficient(j)).DivideExact(drop)
		for row.Degree() == top {
			num, row = row, reduce(num, row, top)
		}
	}
	return Fraction{reduce(num, inner.Den, inner.Den.Degree()), inner.Den}
}

// decompose returns the forms that give f at t = inner, if there are any.
//
// They are the coordinates of f in the basis NumⁱDenᵉ⁻ⁱ. Its degrees differ, so
// fraction-free elimination from the top finds them, and leaves no remainder
// exactly if the composition is f.
func decompose(ctx context.Context, k *numberfield.Field, f Forms, inner Fraction) (Forms, bool) {
	if inner.Den.IsZero() {
		return Forms{}, false
	}
	degree := f.Degree / inner.Degree()
	basis := []poly.Bi{one}
	for range degree {
		top := basis[len(basis)-1].MulContext(ctx, inner.Num)
		for i := range basis {
			work.Check(ctx)
			basis[i] = basis[i].MulContext(ctx, inner.Den)
		}
		basis = k.Reduce(ctx, append(basis, top)...)
	}
	// The three remainders, then the three results, all at one scale.
	rows := append(f.list(), nil, nil, nil)
	for i := degree; i >= 0; i-- {
		pivot := basis[i]
		for j := range 3 {
			work.Check(ctx)
			c := rows[j].Coefficient(pivot.Degree())
			term := append(make(poly.Bi, i), c).Trim()
			rows[j] = Cross(ctx, rows[j], pivot, c, pivot.Lead())
			rows[j+3] = scale(ctx, rows[j+3], pivot.Lead()).Add(term)
		}
		rows = k.Reduce(ctx, rows...)
	}
	return newForms(rows[3], rows[4], rows[5]), rows[0].IsZero() && rows[1].IsZero() && rows[2].IsZero()
}
