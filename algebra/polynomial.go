package algebra

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Term is Coefficient · t^T · x^X · y^Y · λ^Parameter.
type Term struct {
	Coefficient        *big.Int
	T, X, Y, Parameter int
}

// Polynomial is a sum of terms, in any order, in t and λ or in x, y and λ.
// Results have no like terms and no zero terms, and list the highest first.
type Polynomial []Term

// Fraction is a rational function.
type Fraction struct{ Numerator, Denominator Polynomial }

// Reduce returns f in lowest terms over Z, with a denominator whose first term
// is positive. Zero becomes 0/1.
func (f Fraction) Reduce(ctx context.Context) (Fraction, error) {
	return run(ctx, func() Fraction {
		dense, sparse := Polynomial.inXY, fromTri
		if slices.ContainsFunc(slices.Concat(f.Numerator, f.Denominator), func(term Term) bool { return term.T != 0 }) {
			dense = func(p Polynomial, ctx context.Context) poly.Tri { return poly.Tri{p.inT(ctx)}.Trim() }
			sparse = func(f poly.Tri) Polynomial { return fromBi(f.Coefficient(0)) }
		}
		numerator, denominator := dense(f.Numerator, ctx), dense(f.Denominator, ctx)
		if denominator.IsZero() {
			refuse(ErrDivisionByZero, "the denominator is zero")
		}
		_, numerator, denominator = gcd.Tri(ctx, numerator, denominator)
		if denominator.Lead().Lead().Lead().Sign() < 0 {
			numerator, denominator = numerator.Neg(), denominator.Neg()
		}
		return Fraction{sparse(numerator), sparse(denominator)}
	})
}

// inT returns p with t as the main variable and λ as the inner one.
func (p Polynomial) inT(ctx context.Context) poly.Bi {
	return p.dense(ctx, func(term Term) [3]int {
		if term.X != 0 || term.Y != 0 {
			refuse(ErrArgument, "a polynomial in t and the parameter has a term in x or y")
		}
		return [3]int{0, term.T, term.Parameter}
	}).Coefficient(0)
}

// inXY returns p with y outermost, then x, then λ.
func (p Polynomial) inXY(ctx context.Context) poly.Tri {
	return p.dense(ctx, func(term Term) [3]int {
		if term.T != 0 {
			refuse(ErrArgument, "a polynomial in x, y and the parameter has a term in t")
		}
		return [3]int{term.Y, term.X, term.Parameter}
	})
}

// maxDenseTerms keeps an absurd exponent from crashing a caller who set no memory limit.
const maxDenseTerms = 1 << 28

// dense validates p and adds up its terms. The result shares no memory with p.
func (p Polynomial) dense(ctx context.Context, exponents func(Term) [3]int) poly.Tri {
	var degrees [3]int
	for i, term := range p {
		if term.Coefficient == nil {
			refuse(ErrArgument, fmt.Sprintf("term %d of a polynomial has no coefficient", i+1))
		}
		if min(term.T, term.X, term.Y, term.Parameter) < 0 {
			refuse(ErrArgument, fmt.Sprintf("term %d of a polynomial has a negative exponent", i+1))
		}
		for axis, exponent := range exponents(term) {
			degrees[axis] = max(degrees[axis], exponent)
		}
	}
	size := (float64(degrees[0]) + 1) * (float64(degrees[1]) + 1) * (float64(degrees[2]) + 1)
	const bytesPerTerm = 32
	work.Reserve(ctx, "a polynomial of this degree", bytesPerTerm*size)
	if size > maxDenseTerms {
		refuse(ErrLimit, fmt.Sprintf("a polynomial of this degree has room for %.3g terms, over the limit of %d", size, maxDenseTerms))
	}
	middle, inner := degrees[1]+1, degrees[2]+1
	flat := slices.Repeat(poly.Poly{new(big.Int)}, int(size))
	for _, term := range p {
		e := exponents(term)
		index := (e[0]*middle+e[1])*inner + e[2]
		flat[index] = new(big.Int).Add(flat[index], term.Coefficient)
	}
	return flat.Split(inner).Split(middle)
}

// fromBi undoes inT. The result shares no memory with f.
func fromBi(f poly.Bi) Polynomial {
	return appendTerms(Polynomial{}, f, func(t, parameter int) Term { return Term{T: t, Parameter: parameter} })
}

// fromTri undoes inXY. The result shares no memory with f.
func fromTri(f poly.Tri) Polynomial {
	p := Polynomial{}
	for y, slice := range slices.Backward(f) {
		p = appendTerms(p, slice, func(x, parameter int) Term { return Term{X: x, Y: y, Parameter: parameter} })
	}
	return p
}

func appendTerms(p Polynomial, f poly.Bi, monomial func(main, inner int) Term) Polynomial {
	for main, row := range slices.Backward(f) {
		for inner, c := range slices.Backward(row) {
			if c.Sign() != 0 {
				term := monomial(main, inner)
				term.Coefficient = new(big.Int).Set(c)
				p = append(p, term)
			}
		}
	}
	return p
}
