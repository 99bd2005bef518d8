package parser

import (
	"context"
	"math/big"

	"famcrit/algebra"
	"famcrit/internal/script"
)

// readConstant reads a text without symbols, and says how decimals were read.
func readConstant[T any](ctx context.Context, limits Limits, do func(*reader) T) (value T, notes []string, err error) {
	notes, err = read(ctx, limits, func(r *reader) []string {
		value = do(r)
		return r.decimalNotes()
	})
	return value, notes, err
}

func (r *reader) constantField(field, text string) *node {
	return r.expressionField(field, text, script.Scope{})
}

// ParseRational reads a constant expression such as 3/4, -0.5 or 2^10, and says how decimals were read.
func ParseRational(ctx context.Context, field, text string, limits Limits) (value *big.Rat, notes []string, err error) {
	return readConstant(ctx, limits, func(r *reader) *big.Rat { return r.rational(r.constantField(field, text)) })
}

// ParseNumber reads a real algebraic number such as sqrt(2) or cos(pi/7), and says how decimals were read.
func ParseNumber(ctx context.Context, field, text string, limits Limits) (algebra.Number, []string, error) {
	return readConstant(ctx, limits, func(r *reader) algebra.Number { return r.number(r.constantField(field, text)) })
}

// Value reads a value of the parameter with the given index in Parameters, and says how decimals were read.
func (r *Reading) Value(ctx context.Context, field, text string, parameter int) (algebra.Value, []string, error) {
	rate := r.Formula.Rates[parameter]
	return readConstant(ctx, r.limits, func(r *reader) algebra.Value { return r.value(r.constantField(field, text), rate) })
}

// value is an angle if there is a rate.
func (r *reader) value(n *node, rate *big.Rat) algebra.Value {
	if rate == nil {
		return algebra.Value{Number: r.number(n)}
	}
	return r.angle(n, rate)
}

func (r *reader) rational(n *node) *big.Rat {
	if n.op == opNumber {
		return n.number
	}
	culprit := find(func(n *node) bool { return n.op == opSymbol }, n)
	if culprit == nil {
		if x, ok := r.number(n).Rat(); ok {
			return x
		}
		culprit = n
	}
	panic(culprit.at.refusal(NotRational, "%s is not a rational number; write one such as 2, -3/4 or 0.5", culprit.at))
}

func (r *reader) checkConstant(n *node) {
	if symbols := r.freeSymbols(n); len(symbols) > 0 {
		at := symbols[0].at
		panic(at.refusal(NotRational, "%s is not a number; write one such as 2, -3/4, 0.5 or sqrt(2)", at))
	}
}

func notReal(n *node) abort { return n.at.refusal(NotRational, "%s is not a real number", n.at) }

func (r *reader) number(n *node) (number algebra.Number) {
	// A famroot alone needs no field, so it may have any degree.
	inner, negative := n, false
	for ; inner.op == opNegate; inner = inner.operands[0] {
		negative = !negative
	}
	if inner.op == opFamroot && negative {
		return r.rootOf(inner.famroot.negated(), n.at)
	} else if inner.op == opFamroot {
		return r.rootOf(inner.famroot, n.at)
	}
	r.checkConstant(n)
	r.evaluate(nil, "", func(e *evaluator) {
		var ok bool
		if number, ok = e.in(n).RealNumber(e.value(n)); !ok {
			panic(notReal(n))
		}
	})
	return number
}

func (r *reader) float(n algebra.Number) float64 {
	near, _, err := n.Enclose(r.ctx, 64)
	must(err)
	x, _ := near.Float64()
	return x
}
