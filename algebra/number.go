package algebra

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// Number is a real algebraic number. It is immutable and safe for concurrent
// use. The zero value is 0.
type Number struct{ root *realroot.Number }

// exact returns the number behind n, also for the zero value.
func (n Number) exact() *realroot.Number {
	if n.root == nil {
		return realroot.Rational(new(big.Rat))
	}
	return n.root
}

// Rational returns r as a Number.
func Rational(r *big.Rat) Number { return Number{realroot.Rational(r)} }

// RootOf returns the only root in [lo, hi] of a polynomial, which is given
// constant term first and need not be irreducible. It fails with ErrArgument if
// the interval holds no root or several.
func RootOf(ctx context.Context, coefficients []*big.Int, lo, hi *big.Rat) (Number, error) {
	return run(ctx, func() Number {
		if i := slices.Index(coefficients, nil); i >= 0 {
			refuse(ErrArgument, fmt.Sprintf("coefficient %d of the polynomial is missing", i))
		}
		f := poly.Poly(cloneIntegers(coefficients)).Trim()
		switch {
		case f.IsZero():
			refuse(ErrArgument, "the polynomial is zero, so it singles out no number")
		case lo == nil || hi == nil:
			refuse(ErrArgument, "the interval around a root needs two finite ends")
		case lo.Cmp(hi) > 0:
			refuse(ErrArgument, fmt.Sprintf("the interval %s is empty: its lower end must come first", intervalText(lo, hi)))
		}
		roots := rootsInClosed(ctx, f, lo, hi)
		if len(roots) == 0 {
			refuse(ErrArgument, fmt.Sprintf("the polynomial has no root in the interval %s", intervalText(lo, hi)))
		}
		if len(roots) > 1 {
			refuse(ErrArgument, fmt.Sprintf("the polynomial has %d roots in the interval %s; narrow it to hold just one",
				len(roots), intervalText(lo, hi)))
		}
		return Number{roots[0]}
	})
}

// rootsInClosed returns the distinct roots in [lo, hi], in no order.
func rootsInClosed(ctx context.Context, f poly.Poly, lo, hi *big.Rat) (roots []*realroot.Number) {
	for _, end := range slices.CompactFunc([]*big.Rat{lo, hi}, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 }) {
		if n := realroot.Rational(end); n.IsRootOf(ctx, f) {
			roots = append(roots, n)
		}
	}
	for _, root := range realroot.Roots(ctx, []poly.Poly{f}, lo, hi) {
		roots = append(roots, root.Number)
	}
	return roots
}

// intervalText writes an interval for a message, leaving out ends that are too long to read.
func intervalText(lo, hi *big.Rat) string {
	const readableBits = 256
	if ratBits(lo)+ratBits(hi) > readableBits {
		return "given"
	}
	return fmt.Sprintf("[%s, %s]", lo.RatString(), hi.RatString())
}

func ratBits(r *big.Rat) int { return r.Num().BitLen() + r.Denom().BitLen() - 1 }

func cloneIntegers(integers []*big.Int) []*big.Int {
	clones := make([]*big.Int, len(integers))
	for i, c := range integers {
		clones[i] = new(big.Int).Set(c)
	}
	return clones
}

// MinimalPolynomial is irreducible and primitive, constant term first, with a positive leading coefficient.
func (n Number) MinimalPolynomial() []*big.Int { return cloneIntegers(n.exact().Minpoly()) }

// Interval is short and deterministic, and isolates n; lo = hi for a rational.
func (n Number) Interval() (lo, hi *big.Rat) { return n.exact().Interval() }

// Rat returns n if it is rational.
func (n Number) Rat() (*big.Rat, bool) { return n.exact().Rat() }

// Enclose returns bounds of relative width at most 2^-bits; lo = hi for a rational.
func (n Number) Enclose(ctx context.Context, bits uint) (lo, hi *big.Rat, err error) {
	bounds, err := run(ctx, func() [2]*big.Rat {
		if _, rational := n.Rat(); !rational {
			// Beyond this, a single product would take too long to cancel.
			const maxBits = 1 << 22
			if bits > maxBits {
				refuse(ErrLimit, fmt.Sprintf("a precision of %d bits is over the limit of %d", bits, maxBits))
			}
		}
		lo, hi := n.exact().Enclose(ctx, bits)
		return [2]*big.Rat{lo, hi}
	})
	return bounds[0], bounds[1], err
}

// Cmp returns -1, 0 or 1 as n is less than, equal to or greater than m.
func (n Number) Cmp(ctx context.Context, m Number) (int, error) {
	return run(ctx, func() int { return realroot.Cmp(ctx, n.exact(), m.exact()) })
}
