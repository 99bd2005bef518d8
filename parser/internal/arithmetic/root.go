package arithmetic

import (
	"math/big"
	"slices"
)

// RootFault says why a root cannot be taken or kept.
type RootFault int

// The faults.
const (
	// OfComplex is the root of a value with an imaginary part.
	OfComplex RootFault = iota + 1
	// Nested is the root of a value with a root.
	Nested
	// HighIndex is a root of an index above 2 of a value that is not constant.
	HighIndex
	// OfNegative is a root of odd index of a negative number, on which the systems disagree.
	OfNegative
	// Independent are two roots, neither of which is a rational multiple of the other.
	Independent
	// SignChanges are two roots whose quotient is the absolute value of a rational function that may change sign.
	SignChanges
	// BothNegative are two factors whose radicands may be negative together, where their product has a real root.
	BothNegative
)

// mostRoots bounds those that may come and go in the course of a computation.
const mostRoots = 12

// Root gives the root of v that is not negative, or the principal one of a negative number.
func (r Ring) Root(v Value, index int) (Value, RootFault) {
	f, _ := r.Fraction(v)
	switch {
	case !v.IsReal():
		return nil, OfComplex
	case v.HasRoot():
		return nil, Nested
	case f.isConstant() && r.constantSign(f) >= 0:
		return Real(r.constantRoot(f, index)), 0
	case f.isConstant() && index%2 == 0:
		angle := big.NewRat(1, int64(index))
		return r.Multiply(Real(r.constantRoot(r.negate(f), index)), r.Add(r.CosPi(angle), r.Multiply(I, r.SinPi(angle)))), 0
	case f.isConstant():
		return nil, OfNegative
	case index != 2:
		return nil, HighIndex
	}
	for k, known := range r.radicands[1:] {
		if multiple, fault := r.quotientOfRoots(f, known); fault == 0 {
			return Value{{2 << k, multiple}}, 0
		}
	}
	if len(r.radicands) > mostRoots {
		return nil, Independent
	}
	r.radicands = append(r.radicands, f)
	return Value{{1 << (len(r.radicands) - 1), Whole(one)}}, 0
}

// Abs gives the absolute value.
func (r Ring) Abs(v Value) (Value, RootFault) {
	if len(v) == 0 {
		return nil, 0
	}
	if len(v) == 1 && v[0].roots&imaginary == 0 {
		if f, ok := r.absolute(v[0].Fraction, r.radicand(v[0].roots)); ok {
			return Value{{v[0].roots, f}}, 0
		}
	}
	return r.Root(r.Multiply(v, r.Conjugate(v)), 2)
}

// quotientOfRoots gives √f/√g as a rational function, which is right wherever g is positive.
func (r Ring) quotientOfRoots(f, g Fraction) (Fraction, RootFault) {
	if f.Over.equal(g.Over) && f.Under.equal(g.Under) {
		return Whole(one), 0
	}
	quotient := r.divide(f, g)
	factors := r.factors(quotient)
	if slices.ContainsFunc(factors, func(f factor) bool { return f.exponent%2 != 0 }) {
		return Fraction{}, Independent
	}
	root := r.product(factors, func(f factor) int { return f.exponent / 2 })
	constant := r.divide(quotient, r.multiply(root, root))
	if r.constantSign(constant) < 0 {
		return Fraction{}, Independent
	}
	root, ok := r.absolute(root, g)
	if !ok {
		return Fraction{}, SignChanges
	}
	return r.multiply(root, r.constantRoot(constant, 2)), 0
}
