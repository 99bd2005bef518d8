package figure

import (
	"context"
	"slices"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// Formula is a family of any kind, as it reaches an engine. Its polynomials may
// hold the parameters multi.A and multi.B, and multi.Constant.
type Formula struct {
	// Equation is in multi.X and multi.Y. If it is nil, the family is x = U, y = V,
	// in multi.T and, if there is a Radicand, in its square root multi.Root.
	Equation multi.Poly
	U, V     multi.Fraction
	Radicand multi.Poly
	// Distance, if set, makes the family the offset of (U, V), which then has no root.
	Distance *multi.Fraction
	// Constant is the value of multi.Constant, or nil if the coefficients are rational.
	Constant *realroot.Number
	// Arc is nil for the whole curve.
	Arc         *Arc
	Inflections bool
}

// Arc is the part of the real projective line over which t is traced.
type Arc struct {
	// Closed says that it is all of that line, which has no ends.
	Closed bool
	// Otherwise it ascends from From to To, which differ, and passes through ∞ if
	// From > To. A nil end is t = ∞.
	From, To *realroot.Number
}

// HasRoot reports whether the family is an offset or has a square root.
func (f Formula) HasRoot() bool { return f.Radicand != nil || f.Distance != nil }

// Polys lists the polynomials of the formula.
func (f Formula) Polys() []multi.Poly {
	polys := []multi.Poly{f.Equation, f.U.Num, f.U.Den, f.V.Num, f.V.Den, f.Radicand}
	if f.Distance != nil {
		polys = append(polys, f.Distance.Num, f.Distance.Den)
	}
	return polys
}

// Has reports whether a symbol occurs.
func (f Formula) Has(v multi.Symbol) bool { return slices.Contains(multi.Symbols(f.Polys()...), v) }

// Substitute puts a value for a parameter or the constant. The value may hold
// those too, and its denominator counts as not zero.
func (f Formula) Substitute(ctx context.Context, v multi.Symbol, value multi.Fraction) Formula {
	// The root of σ·den²ʰ is ± the old root times denʰ, so h is even to keep its sign.
	half := (max(f.Radicand.Degree(v), 0) + 3) / 4 * 2
	fraction := func(q multi.Fraction) multi.Fraction {
		degree := max(q.Num.Degree(v), q.Den.Degree(v), 0)
		inRoot := max(q.Num.Degree(multi.Root), q.Den.Degree(multi.Root), 0)
		oldRoot := multi.Fraction{Num: multi.Root.Pow(1), Den: value.Den.Pow(ctx, half)}
		put := func(p multi.Poly) multi.Poly {
			return p.Substitute(ctx, v, value, degree).Substitute(ctx, multi.Root, oldRoot, inRoot)
		}
		return multi.Fraction{Num: put(q.Num), Den: put(q.Den)}
	}
	return f.each(fraction, func(p multi.Poly) multi.Poly { return p.Substitute(ctx, v, value, max(f.Equation.Degree(v), 2*half)) })
}

// WithConstant gives multi.Constant its value. A rational one is substituted.
func (f Formula) WithConstant(ctx context.Context, constant *realroot.Number) Formula {
	if f.Constant = nil; !f.Has(multi.Constant) {
		return f
	}
	if r, ok := constant.Rat(); ok {
		return f.Substitute(ctx, multi.Constant, multi.Rat(r))
	}
	f.Constant = constant
	return f
}

// Rename calls one parameter by the name of the other, which does not occur.
func (f Formula) Rename(from, to multi.Symbol) Formula {
	return f.each(func(q multi.Fraction) multi.Fraction {
		return multi.Fraction{Num: q.Num.Swap(from, to), Den: q.Den.Swap(from, to)}
	},
		func(p multi.Poly) multi.Poly { return p.Swap(from, to) })
}

// InLowestTerms cancels the common factors of each fraction.
func (f Formula) InLowestTerms(ctx context.Context) Formula {
	return f.each(func(q multi.Fraction) multi.Fraction { return multi.Ring{Alpha: f.Constant}.LowestTerms(ctx, q) },
		func(p multi.Poly) multi.Poly { return p })
}

// Divisors lists the polynomials at whose vanishing for all t, x and y a member is undefined.
func (f Formula) Divisors() []multi.Poly {
	if f.Distance != nil {
		return []multi.Poly{f.U.Den, f.V.Den, f.Distance.Den}
	}
	return []multi.Poly{f.Equation, f.U.Den, f.V.Den}
}

// each changes the fractions, and the equation or the radicand. One that becomes zero stays set.
func (f Formula) each(fraction func(multi.Fraction) multi.Fraction, whole func(multi.Poly) multi.Poly) Formula {
	if f.Equation != nil {
		f.Equation = append(multi.Poly{}, whole(f.Equation)...)
		return f
	}
	f.U, f.V = fraction(f.U), fraction(f.V)
	if f.Distance != nil {
		f.Distance = new(fraction(*f.Distance))
	}
	if f.Radicand != nil {
		f.Radicand = append(multi.Poly{}, whole(f.Radicand)...)
	}
	return f
}

// RefusePoint refuses u and v that do not move.
func RefusePoint() {
	work.Refuse(work.ErrNotACurve, "neither u nor v depends on the curve's variable, so each member is a point")
}
