package algebra

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/realroot"
)

// WithFieldDegree makes arithmetic on numbers under the context fail with ErrLimit
// where it needs a field of a higher degree. Without it the limit is 32.
func WithFieldDegree(ctx context.Context, degree int) context.Context {
	return constant.WithDegreeLimit(ctx, degree)
}

// Sign returns -1, 0 or 1.
func (n Number) Sign() int { return constant.Sign(n.exact()) }

// Neg returns −n.
func (n Number) Neg() Number { return Number{constant.Neg(context.Background(), n.exact())} }

// Add returns n + m.
func (n Number) Add(ctx context.Context, m Number) (Number, error) {
	return run(ctx, func() Number { return Number{constant.Add(ctx, n.exact(), m.exact())} })
}

// Mul returns n·m.
func (n Number) Mul(ctx context.Context, m Number) (Number, error) {
	return run(ctx, func() Number { return Number{constant.Mul(ctx, n.exact(), m.exact())} })
}

// Quo returns n/m.
func (n Number) Quo(ctx context.Context, m Number) (Number, error) {
	return run(ctx, func() Number {
		if m.Sign() == 0 {
			refuse(ErrDivisionByZero, "the divisor is zero")
		}
		return Number{constant.Mul(ctx, n.exact(), constant.Inverse(ctx, m.exact()))}
	})
}

// Root returns the real root of n that has its sign. It fails with ErrArgument if there is none.
func (n Number) Root(ctx context.Context, index int) (Number, error) {
	return run(ctx, func() Number {
		if index < 1 {
			refuse(ErrArgument, "the index of a root must be positive")
		}
		if index%2 == 0 && n.Sign() < 0 {
			refuse(ErrArgument, "a negative number has no real root of even index")
		}
		return Number{constant.Root(ctx, n.exact(), index)}
	})
}

// CosPi returns cos(q·π).
func CosPi(ctx context.Context, q *big.Rat) (Number, error) {
	return run(ctx, func() Number { return Number{constant.CosPi(ctx, q)} })
}

// CommonField returns a number that generates the field of all the given ones, and
// each of those as a polynomial in it, constant term first.
func CommonField(ctx context.Context, numbers []Number) (generator Number, coefficients [][]*big.Rat, err error) {
	coefficients, err = run(ctx, func() (coefficients [][]*big.Rat) {
		exact := make([]*realroot.Number, len(numbers))
		for i, n := range numbers {
			exact[i] = n.exact()
		}
		generator.root, coefficients = constant.Field(ctx, exact)
		return coefficients
	})
	return generator, coefficients, err
}
