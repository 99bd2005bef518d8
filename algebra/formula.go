package algebra

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/work"
)

// Monomial is Coefficient · t^T · x^X · y^Y · a^A · b^B · α^Constant · w^Root, where a
// and b are the parameters, α is Formula.Constant, and w is the root of Formula.Radicand.
type Monomial struct {
	Coefficient                   *big.Int
	T, X, Y, A, B, Constant, Root int
}

// Sum is a sum of monomials, in any order.
type Sum []Monomial

// Quotient is a rational function. It need not be in lowest terms.
type Quotient struct{ Numerator, Denominator Sum }

// Formula is a family of any kind, with up to two parameters.
type Formula struct {
	// Equation is a polynomial in x and y. If it is nil, the family is x = U, y = V.
	Equation Sum
	// U and V are in t and, if there is a Radicand, in its non-negative square root.
	U, V     Quotient
	Radicand Sum
	// Distance, if set, makes the family the offset of (U, V), which must have no root.
	Distance *Quotient
	// Constant is a real number of which all coefficients are polynomials.
	Constant Number
	// Rates[i] = k > 0, if set, says that parameter i stands for tan(k·θ), and that
	// questions and answers are about the angle θ.
	Rates [2]*big.Rat
	// UndefinedAtVertical says that the equation vanishes or has a pole, for all x and y, where
	// the tangent that is the first parameter is infinite. No factor of Equation can show that.
	UndefinedAtVertical bool

	// Traced keeps only what real t in Over draws.
	Traced bool
	// Over is a range of t, or of angles if t stands for a tangent.
	Over Interval
	// Inflections makes their number count in the shape.
	Inflections bool
}

// sparse validates s and adds up its terms. The result shares no memory with s.
func (s Sum) sparse() multi.Poly {
	terms := make([]multi.Term, len(s))
	for i, m := range s {
		if m.Coefficient == nil {
			work.Refuse(ErrArgument, "term %d of a polynomial has no coefficient", i+1)
		}
		terms[i].Coefficient = new(big.Int).Set(m.Coefficient)
		for v, exponent := range m.exponents() {
			const highest = 1 << 24
			if *exponent < 0 || *exponent > highest {
				work.Refuse(ErrArgument, "term %d of a polynomial has an exponent outside 0 to %d", i+1, highest)
			}
			terms[i].Exponents[v] = int32(*exponent)
		}
	}
	return multi.Collect(terms)
}

func (m *Monomial) exponents() map[multi.Symbol]*int {
	return map[multi.Symbol]*int{
		multi.T: &m.T, multi.X: &m.X, multi.Y: &m.Y, multi.A: &m.A, multi.B: &m.B, multi.Constant: &m.Constant, multi.Root: &m.Root,
	}
}

// newSum undoes sparse.
func newSum(f multi.Poly) Sum {
	sum := make(Sum, len(f))
	for i, term := range f {
		sum[i].Coefficient = new(big.Int).Set(term.Coefficient)
		for v, exponent := range sum[i].exponents() {
			*exponent = int(term.Exponents[v])
		}
	}
	return sum
}

func (q Quotient) sparse() multi.Fraction {
	return multi.Fraction{Num: q.Numerator.sparse(), Den: q.Denominator.sparse()}
}

// sparse returns the formula as the engines take it.
func (f Formula) sparse(ctx context.Context) figure.Formula {
	formula := figure.Formula{U: f.U.sparse(), V: f.V.sparse(), Radicand: f.Radicand.sparse(), Inflections: f.Inflections}
	if f.Equation != nil {
		formula.Equation = append(multi.Poly{}, f.Equation.sparse()...)
	}
	if f.Distance != nil {
		formula.Distance = new(f.Distance.sparse())
	}
	if f.Traced || f.Over != (Interval{}) {
		formula.Arc = newArc(ctx, f.Over)
	}
	return formula.WithConstant(ctx, f.Constant.exact())
}

func validate(f figure.Formula) {
	if f.Equation != nil {
		switch {
		case !f.Equation.Has(multi.X, multi.Y):
			refuse(ErrNotACurve, noCoordinate)
		case f.Equation.Has(multi.T, multi.Root):
			refuse(ErrArgument, "an equation has a term in t or in a square root")
		case f.Arc != nil:
			refuse(ErrUnsupported, noVariable)
		case f.Inflections:
			refuse(ErrUnsupported, "inflections are found only for rational and trigonometric u and v, not for an equation; leave the option out")
		}
		return
	}
	has := func(symbols ...multi.Symbol) bool {
		return slices.ContainsFunc(f.Polys(), func(p multi.Poly) bool { return p.Has(symbols...) })
	}
	switch {
	case f.U.Den.IsZero() || f.V.Den.IsZero() || f.Distance != nil && f.Distance.Den.IsZero():
		refuse(ErrDivisionByZero, "a denominator is zero")
	case has(multi.X, multi.Y):
		refuse(ErrArgument, "a polynomial in t and the parameter has a term in x or y")
	case has(multi.Root) && f.Radicand == nil || f.Radicand.Has(multi.Root):
		refuse(ErrArgument, "a square root needs a radicand that is not zero and has no root")
	case f.Distance != nil && f.Radicand != nil:
		refuse(ErrUnsupported, "the offset of a curve with a square root needs a second root; the limit is one")
	case f.Inflections && f.HasRoot():
		refuse(ErrUnsupported, "inflections are found only for rational and trigonometric u and v, not for an offset or a curve with a square root; leave the option out")
	}
}

const (
	noVariable   = "traced and t_range need a parametrization u, v; an equation has no t, so leave them out"
	noCoordinate = "the equation involves neither coordinate, so it defines no curve"
)
