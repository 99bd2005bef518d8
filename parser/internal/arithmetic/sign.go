package arithmetic

import (
	"slices"

	"famcrit/algebra"
)

// signs is the set of the signs, other than 0, that something may take.
type signs struct{ negative, positive bool }

var eitherSign = signs{true, true}

func (r Ring) constantSign(f Fraction) int { return r.number(f).Sign() }

// oddPart has the sign of f, which is not zero, and no repeated factor.
func (r Ring) oddPart(f Fraction) Polynomial {
	f = r.Settle(f)
	odd := r.product(r.factors(f), func(f factor) int { return f.exponent & 1 }).Over
	if r.constantSign(Whole(f.Over.lead())) != r.constantSign(Whole(odd.lead())) {
		return r.negated(odd)
	}
	return odd
}

// signsWhere holds the signs that f takes where the condition is positive. Neither is zero.
// The set is exact in one symbol, and may be too large in several.
func (r Ring) signsWhere(f, condition Fraction) signs {
	p, where := r.oddPart(f), r.oddPart(condition)
	found := r.signsOf(p, where)
	if found == eitherSign && !where.IsConstant() {
		return r.signsOf(r.oddPart(r.multiply(Whole(p), Whole(where))), where)
	}
	return found
}

func (r Ring) signsOf(p, where Polynomial) signs {
	if where.IsConstant() && r.constantSign(Whole(where)) < 0 {
		return signs{}
	}
	for v := range alpha {
		others := slices.Delete([]Symbol{First, Second, A, B}, int(v), int(v)+1)
		if p.Has(v) && !p.Has(others...) {
			if where.Has(others...) {
				where = one
			}
			return r.signsOnLine(p, where, v)
		}
	}
	// Otherwise only a sum of terms of one sign is seen through.
	var found signs
	firstIsPositive := r.Domain.Min != nil && r.Domain.Min.Number.Sign() >= 0
	heads, coefficients := p.split(B)
	for i, head := range heads {
		if head[First]%2 != 0 && !firstIsPositive || (head[Second]|head[A]|head[B])%2 != 0 {
			return eitherSign
		}
		found.note(r.constantSign(Whole(coefficients[i])))
	}
	return found
}

func (s *signs) note(sign int) {
	s.negative, s.positive = s.negative || sign < 0, s.positive || sign > 0
}

func (r Ring) signsOnLine(p, where Polynomial, v Symbol) (found signs) {
	var within algebra.Interval
	if v == First {
		within = r.Domain
	}
	both := r.times(p, where)
	r.spendOnGCD(both, both)
	sum := both.sum(false)
	for i, t := range both {
		sum[i] = algebra.Monomial{Coefficient: t.coefficient, T: int(t.monomial[v]), Constant: int(t.monomial[alpha])}
	}
	samples, err := sum.Samples(r.ctx, r.alpha, within)
	r.must(err)
	for _, x := range samples {
		if found != eitherSign && r.constantSign(r.substitute(where, v, rational(x))) > 0 {
			found.note(r.constantSign(r.substitute(p, v, rational(x))))
		}
	}
	return found
}

// absolute gives |f| where the condition is positive, if f is seen to keep its sign there.
func (r Ring) absolute(f, condition Fraction) (Fraction, bool) {
	found := r.signsWhere(f, condition)
	if found.negative {
		f = r.negate(f)
	}
	return f, found != eitherSign
}
