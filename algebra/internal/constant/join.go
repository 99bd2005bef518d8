package constant

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// Joint is the field Q(θ) of a constant α and a value λ of the parameter.
type Joint struct {
	Theta *realroot.Number
	// alpha and value are α and λ as fractions in θ, which is written as multi.Constant.
	alpha, value multi.Fraction
}

// Join returns the field of α, which is nil for Q, and λ.
func Join(ctx context.Context, alpha, value *realroot.Number) Joint {
	theta := multi.Fraction{Num: multi.Constant.Pow(1), Den: multi.Int(1)}
	if alpha == nil {
		return Joint{Theta: value, alpha: theta, value: theta}
	}
	if r, ok := value.Rat(); ok {
		return Joint{Theta: alpha, alpha: theta, value: multi.Rat(r)}
	}
	sum, weight := primitive(ctx, value, alpha)
	// The product of P + ε·y·P′ over the conjugates y has one factor whose P vanishes at θ. So
	// its term in ε is α times the derivative of the product of P. Such a quotient has far
	// shorter coefficients than α has as a polynomial in θ.
	const epsilon = multi.S
	varied := sum.moved.Add(sum.moved.Derivative(z).Shift(y, 1).Shift(epsilon, 1))
	num := overConjugates(ctx, alpha, varied, degreeOf(value)).Coefficient(epsilon, 1).Swap(z, multi.Constant)
	den := multi.FromUni(sum.all.Derivative(), multi.Constant)
	rest := den.Shift(multi.Constant, 1).Sub(num.Mul(ctx, multi.Int(weight)))
	parts := multi.Ring{Alpha: sum.value}.Reduce(ctx, num, rest, den)
	return Joint{Theta: sum.value, alpha: multi.Fraction{Num: parts[0], Den: parts[2]}, value: multi.Fraction{Num: parts[1], Den: parts[2]}}
}

// At puts in α for multi.Constant and λ for multi.A. The results are reduced polynomials
// in θ, which is written as multi.A. They share one non-zero scalar, of either sign.
func (j Joint) At(ctx context.Context, fs ...multi.Poly) []multi.Poly {
	// The parameter B, which a member lacks, holds α meanwhile.
	fs = slices.Clone(fs)
	for i, f := range fs {
		fs[i] = f.Swap(multi.Constant, multi.B)
	}
	for _, step := range []struct {
		symbol multi.Symbol
		value  multi.Fraction
	}{{multi.B, j.alpha}, {multi.A, j.value}} {
		degree := 0
		for _, f := range fs {
			degree = max(degree, f.Degree(step.symbol))
		}
		for i, f := range fs {
			fs[i] = f.Substitute(ctx, step.symbol, step.value, degree)
		}
		fs = multi.Ring{Alpha: j.Theta}.Reduce(ctx, fs...)
	}
	for i, f := range fs {
		fs[i] = f.Swap(multi.Constant, multi.A)
	}
	return fs
}

// Vanishes reports whether f, in multi.A and multi.Constant, is zero at λ and α. It needs
// no arithmetic in their joint field.
func Vanishes(ctx context.Context, f multi.Poly, alpha, value *realroot.Number) bool {
	if !f.Has(multi.Constant) {
		return value.IsRootOf(ctx, f.Uni(ctx, multi.A))
	}
	if nonZero(ctx, f, alpha, value, ball.Fast.Next()) {
		return false
	}
	// λ is a simple root of its minimal polynomial, so of just one of these two factors.
	shared, rest := multi.Ring{Alpha: alpha}.GCD(ctx, multi.FromUni(value.Minpoly(), multi.A), f)
	for precision := ball.Fast; ; precision = precision.Next() {
		if nonZero(ctx, shared, alpha, value, precision) {
			return false
		}
		if nonZero(ctx, rest[0], alpha, value, precision) {
			return true
		}
	}
}

func nonZero(ctx context.Context, f multi.Poly, alpha, value *realroot.Number, precision ball.Precision) bool {
	return Enclose(ctx, f.Bi(ctx, multi.A, multi.Constant), alpha, precision).At(Ball(ctx, value, precision)).NonZero()
}

// Ball encloses n.
func Ball(ctx context.Context, n *realroot.Number, precision ball.Precision) ball.Ball {
	lo, hi := n.Enclose(ctx, uint(precision))
	return precision.Rat(lo).Hull(precision.Rat(hi))
}

// Enclose encloses a polynomial whose inner variable is α, times a power of two.
func Enclose(ctx context.Context, f poly.Bi, alpha *realroot.Number, precision ball.Precision) ball.Poly {
	const guard = 64
	mantissa, exponent := alpha.Dyadic(ctx, uint(precision)+guard)
	return ball.NewPowers(mantissa, exponent, max(f.InnerDegree(), 0)).Evaluate(precision, f)
}
