package parser

import (
	"context"
	"fmt"
	"math/big"
	"strings"

	"famcrit/algebra"
)

// FormatValue writes v to so many significant digits, and exactly if it has a short
// form: one in square roots, or for an angle a multiple of π.
func FormatValue(ctx context.Context, v algebra.Value, digits int) (decimal, exact string, err error) {
	if v.Rate == nil {
		if surd, ok := v.Number.Surd(); ok {
			exact = FormatSurd(surd)
		}
		decimal, err = FormatNumber(ctx, v.Number, digits)
		return decimal, exact, err
	}
	if q, ok := v.MultipleOfPi(ctx); ok {
		if exact = piText(q); q.Sign() == 0 {
			return exact, exact, nil
		}
	}
	decimal, err = formatIrrational(ctx, v, max(digits, 1))
	return decimal, exact, err
}

func piText(q *big.Rat) string {
	if q.Sign() == 0 {
		return "0"
	}
	return multipleText(q, "pi")
}

// ValueText writes v exactly, as text that Reading.Value reads back.
func ValueText(ctx context.Context, v algebra.Value) (string, error) {
	if q, ok := v.MultipleOfPi(ctx); ok {
		return piText(q), nil
	}
	number, err := numberText(ctx, v.Number)
	if v.Rate == nil || err != nil {
		return number, err
	}
	period := new(big.Rat).Inv(v.Rate)
	terms := []string{multipleText(period, "atan("+number+")")}
	if v.Turns != 0 {
		terms = append(terms, piText(period.Mul(period, big.NewRat(int64(v.Turns), 1))))
	}
	return sumText(terms), ctx.Err()
}

// numberText writes square roots if it can, and else a famroot as Maxima's adapter does.
func numberText(ctx context.Context, n algebra.Number) (string, error) {
	if surd, ok := n.Surd(); ok {
		return FormatSurd(surd), nil
	}
	const storedDigits = 20
	near, _, err := n.Enclose(ctx, 4*storedDigits)
	if err != nil {
		return "", err
	}
	var coefficients []string
	for _, c := range n.MinimalPolynomial() {
		coefficients = append(coefficients, c.String())
	}
	lo, hi := n.Interval()
	rounded, _ := round(near, storedDigits)
	return fmt.Sprintf("famroot(%d, famroot_data[%s], famroot_data[%s,%s,%s,%s], famroot_data[%s%s,%d])",
		len(coefficients)-1, strings.Join(coefficients, ","), lo.Num(), lo.Denom(), hi.Num(), hi.Denom(),
		rounded.sign, rounded.digits, rounded.exponent-storedDigits+1), nil
}
