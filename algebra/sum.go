package algebra

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// These are what it takes to bring a text into the form of a Formula. In each,
// alpha is the value of Monomial.Constant.

func overField(alpha Number) multi.Ring { return multi.Ring{Alpha: alpha.exact()} }

// Reduce returns q in lowest terms, with a denominator whose leading coefficient is a positive integer.
func (q Quotient) Reduce(ctx context.Context, alpha Number) (Quotient, error) {
	return run(ctx, func() Quotient {
		ring, f := overField(alpha), q.sparse()
		if ring.IsZero(ctx, f.Den) {
			refuse(ErrDivisionByZero, "the denominator is zero")
		}
		f = ring.LowestTerms(ctx, f)
		return Quotient{newSum(f.Num), newSum(f.Den)}
	})
}

// Number returns the value of a quotient of a polynomial in α by an integer.
func (q Quotient) Number(ctx context.Context, alpha Number) (Number, error) {
	return run(ctx, func() Number {
		f := q.sparse()
		if !f.Num.IsScalar() || len(f.Den) != 1 || len(multi.Symbols(f.Den)) > 0 {
			refuse(ErrArgument, "a number must be a polynomial in the constant, over an integer")
		}
		return Number{constant.Evaluate(ctx, f.Num.Uni(ctx, multi.Constant), f.Den[0].Coefficient, alpha.exact())}
	})
}

// Factor is a polynomial with its multiplicity.
type Factor struct {
	Sum          Sum
	Multiplicity int
}

// SquareFree returns coprime factors without repeated ones, whose product is s up to a constant.
func (s Sum) SquareFree(ctx context.Context, alpha Number) ([]Factor, error) {
	return run(ctx, func() (factors []Factor) {
		ring := overField(alpha)
		f := ring.Reduce(ctx, s.sparse())[0]
		for _, v := range multi.Symbols(f) {
			if v == multi.Constant {
				continue
			}
			for i, part := range ring.SquareFree(ctx, f, v) {
				if part.Has(v) {
					factors = append(factors, Factor{newSum(part), i + 1})
				}
			}
			f, _ = ring.Content(ctx, f, v)
		}
		return factors
	})
}

// Samples returns rationals inside a range of numbers, with at least one between any two
// neighbours among its ends and the roots of s, which is a polynomial in t alone.
func (s Sum) Samples(ctx context.Context, alpha Number, within Interval) ([]*big.Rat, error) {
	return run(ctx, func() (samples []*big.Rat) {
		within.validate(ctx, nil, "the range")
		norm := overField(alpha).Norm(ctx, s.sparse())
		if norm.IsZero() || norm.Has(multi.X, multi.Y, multi.A, multi.B, multi.Root) {
			refuse(ErrArgument, "samples need a polynomial in t alone that is not zero")
		}
		low := within.Min.finite()
		for _, root := range rootsWithin(ctx, []poly.Poly{norm.Uni(ctx, multi.T)}, within) {
			samples, low = append(samples, realroot.Between(ctx, low, root.finite())), root.finite()
		}
		return append(samples, realroot.Between(ctx, low, within.Max.finite()))
	})
}
