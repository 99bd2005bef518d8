package parser

import (
	"context"
	"math/big"
	"strings"

	"famcrit/algebra"
	"famcrit/internal/script"
)

// ParseRational reads a constant expression such as 3/4, -0.5 or 2^10, and says how decimals were read.
func ParseRational(ctx context.Context, field, text string, limits Limits) (value *big.Rat, notes []string, err error) {
	notes, err = read(ctx, limits, func(r *reader) []string {
		value = r.rational(field, text)
		return r.decimalNotes()
	})
	return value, notes, err
}

// ParseRange reads two rationals, of which the first may be -inf and the second inf, in
// the spelling of either system. It does not compare them.
func ParseRange(ctx context.Context, field, low, high string, limits Limits) (ends algebra.Range, notes []string, err error) {
	notes, err = read(ctx, limits, func(r *reader) []string {
		ends = algebra.Range{Min: r.rangeEnd(field, low, -1), Max: r.rangeEnd(field, high, 1)}
		return r.decimalNotes()
	})
	return ends, notes, err
}

func (r *reader) rational(field, text string) *big.Rat {
	n := r.expressionField(field, text, script.Scope{})
	walk(func(n *node) []*node {
		if n.op == opSymbol {
			panic(n.at.refusal(NotRational, "%s is not a rational number; write one such as 2, -3/4 or 0.5", n.at))
		}
		return n.operands
	}, n)
	return r.settle(r.newEvaluator(nil, "").value(n), n.at).rational()
}

var infinities = map[string]int{"inf": 1, "infinity": 1, "oo": 1, "∞": 1, "minf": -1}

// rangeEnd is nil for the infinity of the given sign.
func (r *reader) rangeEnd(field, text string, side int) *big.Rat {
	d := &document{field, text}
	tokens, excess := script.Lex(text, script.Expression, script.Bounds{Tokens: 2, Nesting: 1})
	sign := 1
	if len(tokens) == 2 && tokens[0].Is("+", "-") {
		if tokens[0].Is("-") {
			sign = -1
		}
		tokens = tokens[1:]
	}
	if excess != nil || len(tokens) != 1 || infinities[strings.ToLower(tokens[0].Text)] == 0 {
		return r.rational(field, text)
	}
	if sign*infinities[strings.ToLower(tokens[0].Text)] != side {
		panic(span{d, 0, len(text)}.refusal(Syntax, "a range runs upward, so only its first end can be -inf, and only its second inf"))
	}
	return nil
}
