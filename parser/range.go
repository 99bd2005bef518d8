package parser

import (
	"context"
	"math"
	"math/big"
	"strings"

	"famcrit/algebra"
)

// ParseRange reads two rationals, of which the first may be -inf and the second inf, in
// the spelling of either system. It does not compare them.
func ParseRange(ctx context.Context, field, low, high string, limits Limits) (ends algebra.Range, notes []string, err error) {
	return readConstant(ctx, limits, func(r *reader) algebra.Range {
		lo, hi := readEnds(r, [2]*node{r.constantField(field, low), r.constantField(field, high)}, r.rational)
		return algebra.Range{Min: lo, Max: hi}
	})
}

// Interval reads a range of the parameter with the given index in Parameters, as ParseRange
// does, but with any constants for its ends.
func (r *Reading) Interval(ctx context.Context, field, low, high string, parameter int) (algebra.Interval, []string, error) {
	rate := r.Formula.Rates[parameter]
	return readConstant(ctx, r.limits, func(r *reader) algebra.Interval {
		return r.interval([2]*node{r.constantField(field, low), r.constantField(field, high)}, func(n *node) algebra.Value { return r.value(n, rate) })
	})
}

var infinities = map[string]int{"inf": 1, "infinity": 1, "oo": 1, "minf": -1}

// infinite gives the sign of an infinity, and 0 for anything else.
func infinite(n *node) int {
	switch n.op {
	case opNegate:
		return -infinite(n.operands[0])
	case opSymbol:
		return infinities[strings.ToLower(n.name)]
	}
	return 0
}

// readEnds gives nil for an end that is absent or infinite.
func readEnds[T any](r *reader, ends [2]*node, read func(*node) *T) (low, high *T) {
	var values [2]*T
	for i, n := range ends {
		switch {
		case n == nil:
		case infinite(n) == 0:
			values[i] = read(n)
		case infinite(n) != 2*i-1:
			panic(r.entire(n).refusal(Syntax, "a range runs upward, so only its first end can be -inf, and only its second inf"))
		}
	}
	return values[0], values[1]
}

func (r *reader) interval(ends [2]*node, read func(*node) algebra.Value) algebra.Interval {
	low, high := readEnds(r, ends, func(n *node) *algebra.Value { return new(read(n)) })
	return algebra.Interval{Min: low, Max: high}
}

// numbers reads the range of a variable for which nothing is substituted.
func (r *reader) numbers(ends [2]*node) algebra.Interval {
	return r.interval(ends, func(n *node) algebra.Value { return r.value(n, nil) })
}

// ascending gives a range of numbers, or the whole line if it is empty, which the algebra will refuse.
func (r *reader) ascending(i algebra.Interval) algebra.Interval {
	if i.Min != nil && i.Max != nil {
		order, err := i.Min.Cmp(r.ctx, *i.Max)
		if must(err); order >= 0 {
			return algebra.Interval{}
		}
	}
	return i
}

// arc reads the range of an angle. One of a whole period or more is the whole line, whatever its ends.
func (r *reader) arc(ends [2]*node, change *substitution) algebra.Interval {
	low, high := readEnds(r, ends, func(n *node) *node {
		if change.timesPi {
			return r.newNode(opProduct, n.at, r.symbol("%pi", n.at, true), r.newNumber(r.rational(n), n.at))
		}
		return n
	})
	if low == nil || high == nil {
		for _, end := range []*node{low, high} {
			if end != nil {
				r.turning(end)
			}
		}
		return algebra.Interval{}
	}
	rate := change.rate()
	length := r.turning(r.newNode(opSum, high.at, high, r.newNode(opNegate, low.at, low)))
	period, _ := new(big.Rat).Inv(rate).Float64()
	// A length that floats cannot tell from the period goes on to the exact ends.
	const margin = 1e-6
	if length.exact && length.inverses == nil && new(big.Rat).Mul(length.pi, rate).Cmp(big.NewRat(1, 1)) >= 0 ||
		length.near-margin*length.size > period*math.Pi {
		return algebra.Interval{}
	}
	return r.interval([2]*node{low, high}, func(n *node) algebra.Value { return r.angle(n, rate) })
}

// exponentials gives the range of exp(step·t).
func (r *reader) exponentials(ends [2]*node, step *big.Rat) algebra.Interval {
	over := r.interval(ends, func(n *node) algebra.Value {
		t, at := r.turning(n), r.entire(n)
		exact := t.exact && t.pi.Sign() == 0
		for _, term := range t.inverses {
			exact = exact && term.inverse.name == "log"
		}
		if !exact {
			const largest = 700
			panic(at.refusal(NotRational, `the exponential of %s is not algebraic, so no exact answer is possible there; write "log(%s)", which is near it, or 0 or inf`,
				at, FormatFloat(big.NewFloat(math.Exp(max(min(t.near, largest), -largest))), 3)))
		}
		return r.value(r.newCall("exp", at, r.newNode(opProduct, at, r.newNumber(step, at), n)), nil)
	})
	if over.Min == nil {
		over.Min = &algebra.Value{}
	}
	return over
}
