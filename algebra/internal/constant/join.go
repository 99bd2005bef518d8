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
//
// Let the selector be the minimal polynomial of θ over Q, divided by that over Q(α). At θ it
// vanishes for every conjugate of α but α itself. The constant term of an element of Q(α) is the
// trace of a fixed multiple of it, a sum over those conjugates. So the constant term of f times
// the selector is, at θ, a fixed multiple of f. That is far shorter than f with α written in θ.
type Joint struct {
	Theta *realroot.Number
	ring  multi.Ring
	// value is λ, and selector is nil if θ = α. In both, θ is written as multi.A.
	value    multi.Fraction
	selector multi.Poly
}

// Join returns the field of α, which is nil for Q, and λ.
func Join(ctx context.Context, alpha, value *realroot.Number) Joint {
	theta, one := multi.A.Pow(1), multi.Int(1)
	j := Joint{Theta: value, ring: multi.Ring{Alpha: alpha}, value: multi.Fraction{Num: theta, Den: one}, selector: one}
	if alpha == nil {
		return j
	}
	if r, ok := value.Rat(); ok {
		return Joint{Theta: alpha, ring: j.ring, value: multi.Rat(r)}
	}
	sum, weight := primitive(ctx, value, alpha)
	step := multi.Int(weight).Shift(multi.Constant, 1)
	var other multi.Poly
	if degreeOf(sum.value) == degreeOf(value) {
		// As is usual for a critical value, λ generates α.
		other = minpolyAt(ctx, sum.value, theta.Add(step), one)
	} else {
		j.Theta, j.value.Num = sum.value, theta.Sub(step)
		other = minpolyAt(ctx, value, j.value.Num, one)
	}
	_, cofactors := j.ring.GCD(ctx, multi.FromUni(j.Theta.Minpoly(), multi.A), other)
	j.selector = j.ring.Monic(ctx, cofactors[0])[0]
	return j
}

// At puts in α for multi.Constant and λ for multi.A. The results are reduced polynomials
// in θ, which is written as multi.A. They share one non-zero scalar, of either sign.
func (j Joint) At(ctx context.Context, fs ...multi.Poly) []multi.Poly {
	each := func(change func(multi.Poly) multi.Poly) {
		for i, f := range fs {
			fs[i] = change(f)
		}
	}
	inTheta := func(f multi.Poly) multi.Poly { return f.Swap(multi.Constant, multi.A) }
	degree := 0
	for _, f := range fs {
		degree = max(degree, f.Degree(multi.A))
	}
	fs = slices.Clone(fs)
	each(func(f multi.Poly) multi.Poly { return f.Substitute(ctx, multi.A, j.value, degree) })
	if fs = j.ring.Reduce(ctx, fs...); j.selector != nil {
		if slices.Contains(multi.Symbols(fs...), multi.Constant) {
			each(func(f multi.Poly) multi.Poly { return f.Mul(ctx, j.selector) })
			fs = j.ring.Reduce(ctx, fs...)
		}
		each(func(f multi.Poly) multi.Poly { return inTheta(f.Coefficient(multi.Constant, 0)) })
		fs = multi.Ring{Alpha: j.Theta}.Reduce(ctx, fs...)
	}
	each(inTheta)
	return fs
}

// Vanishes reports whether f, in multi.A and multi.Constant, is zero at λ and α. It needs
// no arithmetic in their joint field.
func Vanishes(ctx context.Context, f multi.Poly, alpha, value *realroot.Number) bool {
	if !f.Has(multi.Constant) {
		return value.IsRootOf(ctx, f.Uni(ctx, multi.A))
	}
	// The second try allows for cancellation among the terms, and is still far cheaper than a gcd.
	if nonZero(ctx, f, alpha, value, ball.Fast) || nonZero(ctx, f, alpha, value, ball.Precision(f.Bits()+2*f.Degree(multi.A)+256)) {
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
	return overAlpha(ctx, f.Bi(ctx, multi.A, multi.Constant), alpha, precision).At(Ball(ctx, value, precision)).NonZero()
}

// Ball encloses n.
func Ball(ctx context.Context, n *realroot.Number, precision ball.Precision) ball.Ball {
	lo, hi := n.Enclose(ctx, uint(precision))
	return precision.Rat(lo).Hull(precision.Rat(hi))
}

// overAlpha encloses a polynomial whose inner variable is α, times a power of two.
func overAlpha(ctx context.Context, f poly.Bi, alpha *realroot.Number, precision ball.Precision) ball.Poly {
	const guard = 64
	mantissa, exponent := alpha.Dyadic(ctx, uint(precision)+guard)
	return ball.NewPowers(mantissa, exponent, max(f.InnerDegree(), 0)).Evaluate(precision, f)
}
