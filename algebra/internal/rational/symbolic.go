package rational

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/work"
)

const t, spare = multi.T, multi.S

// symbolic is a parametrization whose coefficients hold a constant or a second parameter,
// and so do not fit the dense polynomials of package curve.
type symbolic struct {
	ring multi.Ring
	// u and v are in lowest terms, and xyw has them over a common denominator.
	u, v   multi.Fraction
	xyw    [3]multi.Poly
	degree int
}

func newSymbolic(ctx context.Context, ring multi.Ring, u, v multi.Fraction) symbolic {
	if ring.IsZero(ctx, u.Den) || ring.IsZero(ctx, v.Den) {
		work.Refuse(work.ErrDivisionByZero, "a denominator is zero")
	}
	u, v = ring.LowestTerms(ctx, u), ring.LowestTerms(ctx, v)
	_, only := ring.GCD(ctx, u.Den, v.Den)
	wxy := ring.Monic(ctx, u.Den.Mul(ctx, only[1]), u.Num.Mul(ctx, only[1]), v.Num.Mul(ctx, only[0]))
	s := symbolic{ring, u, v, [3]multi.Poly{wxy[1], wxy[2], wxy[0]}, max(wxy[0].Degree(t), wxy[1].Degree(t), wxy[2].Degree(t))}
	if s.degree == 0 {
		figure.RefusePoint()
	}
	return s
}

// dense returns the forms with all their other symbols packed into λ, and the way back for a
// polynomial of at most the given degree in the coefficients of each form.
func (s symbolic) dense(ctx context.Context, weight int) (forms curve.Forms, unpack func(multi.Poly) multi.Poly) {
	stride := func(v multi.Symbol) (sum int) {
		for _, form := range s.xyw {
			sum += weight * max(form.Degree(v), 0)
		}
		return sum + 1
	}
	inA, inB := stride(multi.A), stride(multi.B)
	pack := func(f multi.Poly) multi.Poly { return f.Pack(multi.Constant, multi.B, inB).Pack(multi.B, multi.A, inA) }
	forms = curve.Forms{X: pack(s.xyw[0]).Bi(ctx, t, multi.A), Y: pack(s.xyw[1]).Bi(ctx, t, multi.A), W: pack(s.xyw[2]).Bi(ctx, t, multi.A), Degree: s.degree}
	return forms, func(f multi.Poly) multi.Poly {
		return f.Unpack(multi.B, multi.A, inA).Unpack(multi.Constant, multi.B, inB)
	}
}

// form is a binary form in t. It has a root at ∞ if it has a lower degree than this.
type form struct {
	multi.Poly
	degree int
}

// derive applies a formula of package curve that is a polynomial in the coefficients.
func (s symbolic) derive(ctx context.Context, weight int, formula func(curve.Forms) []curve.Form) (forms []form) {
	packed, unpack := s.dense(ctx, weight)
	for _, f := range formula(packed) {
		forms = append(forms, form{s.ring.Reduce(ctx, unpack(multi.FromBi(f.Poly, t, multi.A)))[0], f.Degree})
	}
	return forms
}

func (s symbolic) minors(ctx context.Context) []form {
	return s.derive(ctx, 1, func(f curve.Forms) []curve.Form { return f.Minors(ctx) })
}

func (s symbolic) flexes(ctx context.Context) form {
	return s.derive(ctx, 1, func(f curve.Forms) []curve.Form { return []curve.Form{f.Flexes(ctx)} })[0]
}

// singular is T, which is zero if the forms are not proper.
func (s symbolic) singular(ctx context.Context) form {
	if s.degree == 1 {
		minors := s.minors(ctx)
		return form{s.ring.Common(ctx, minors[0].Poly, minors[1].Poly), 0}
	}
	return s.derive(ctx, s.degree-1, func(f curve.Forms) []curve.Form {
		return []curve.Form{{Poly: f.Singular(ctx), Degree: f.SingularDegree()}}
	})[0]
}

// fibres returns the primitive polynomial that vanishes where t and the spare symbol reach
// one point of the generic member. By Lüroth's theorem it is N(t)·D(s) − N(s)·D(t) for an
// inner function N/D.
func (s symbolic) fibres(ctx context.Context) multi.Poly {
	same := func(f multi.Fraction) multi.Poly {
		return f.Num.Mul(ctx, f.Den.Swap(t, spare)).Sub(f.Den.Mul(ctx, f.Num.Swap(t, spare)))
	}
	common, _ := s.ring.GCD(ctx, same(s.u), same(s.v))
	_, primitive := s.ring.Content(ctx, common, t, spare)
	return primitive
}

// innerFunction returns the n-th of a sequence of quotients of two fibres. Each is an inner
// function wherever collapse is not zero, and at every value of the parameter some are.
func innerFunction(ctx context.Context, fibres multi.Poly, n int) (inner multi.Fraction, collapse multi.Poly) {
	index := fibres.Degree(t)
	at := func(f multi.Poly, v multi.Symbol, value int) multi.Poly {
		return f.Substitute(ctx, v, multi.Rat(big.NewRat(int64(value), 1)), index)
	}
	first, second := n/(index+1), index+1+n%(index+1)
	inner = multi.Fraction{Num: at(fibres, spare, first), Den: at(fibres, spare, second)}
	return inner, at(inner.Num, t, second)
}

// through returns the proper parametrization that gives s at an inner function.
func (s symbolic) through(ctx context.Context, inner multi.Fraction) symbolic {
	coordinate := func(f multi.Fraction) multi.Fraction {
		// The resultant is a power of den·x − num, where the spare symbol is the new t.
		power := s.ring.Resultant(ctx, graph(inner, spare), graph(f, multi.X), t)
		parts := s.ring.SquareFree(ctx, power, multi.X)
		linear := parts[len(parts)-1].Swap(spare, t)
		return multi.Fraction{Num: linear.Coefficient(multi.X, 0).Neg(), Den: linear.Coefficient(multi.X, 1)}
	}
	return newSymbolic(ctx, s.ring, coordinate(s.u), coordinate(s.v))
}

// graph vanishes where a symbol is the value of f.
func graph(f multi.Fraction, v multi.Symbol) multi.Poly { return f.Den.Shift(v, 1).Sub(f.Num) }

// Equation returns the irreducible equation of rational u and v with any coefficients.
func Equation(ctx context.Context, formula figure.Formula) multi.Poly {
	ring := multi.Ring{Alpha: formula.Constant}
	s := newSymbolic(ctx, ring, formula.U, formula.V)
	power := ring.Resultant(ctx, graph(s.u, multi.X), graph(s.v, multi.Y), t)
	in := slices.DeleteFunc([]multi.Symbol{multi.Y, multi.X}, func(v multi.Symbol) bool { return !power.Has(v) })
	parts := ring.SquareFree(ctx, power, in[0])
	return parts[len(parts)-1]
}
