package parser

import (
	"context"
	"math"
	"math/big"
	"strconv"
	"strings"

	"famcrit/algebra"
)

// FormatNumber writes n correctly rounded to so many significant digits, with
// ties to even. A decimal that ends sooner is written without trailing zeros.
func FormatNumber(ctx context.Context, n algebra.Number, digits int) (string, error) {
	digits = max(digits, 1)
	if x, ok := n.Rat(); ok {
		rounded, exact := round(x, digits)
		return rounded.text(exact), nil
	}
	return formatIrrational(ctx, algebra.Value{Number: n}, digits)
}

// formatIrrational counts on there being no tie, so that in the end both bounds round alike.
func formatIrrational(ctx context.Context, n algebra.Value, digits int) (string, error) {
	for bits := uint(digits)*10/3 + 16; ; bits *= 2 {
		lo, hi, err := n.Enclose(ctx, bits)
		if err != nil {
			return "", err
		}
		below, _ := round(lo, digits)
		if above, _ := round(hi, digits); below == above {
			return below.text(false), nil
		}
	}
}

// FormatFloat writes x rounded to so many significant digits, without trailing zeros.
func FormatFloat(x *big.Float, digits int) string {
	if x.IsInf() {
		return strings.TrimPrefix(strings.ToLower(x.String()), "+")
	}
	exact, _ := x.Rat(nil)
	rounded, _ := round(exact, max(digits, 1))
	return rounded.text(true)
}

// scientific is ±d.ddd × 10^exponent.
type scientific struct {
	sign, digits string
	exponent     int
}

func round(x *big.Rat, digits int) (rounded scientific, exact bool) {
	if x.Sign() == 0 {
		return scientific{digits: "0"}, true
	}
	if x.Sign() < 0 {
		rounded.sign = "-"
	}
	// This is at most the true exponent, and near it.
	rounded.exponent = int(float64(x.Num().BitLen()-x.Denom().BitLen())*math.Log10(2)) - 2
	for ; ; rounded.exponent++ {
		// A big.Rat would take a gcd here, which costs more than all the rest.
		over, under, shift := new(big.Int).Abs(x.Num()), x.Denom(), digits-1-rounded.exponent
		if power := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(shift, -shift))), nil); shift >= 0 {
			over.Mul(over, power)
		} else {
			under = power.Mul(power, under)
		}
		integer, rest := new(big.Int).QuoRem(over, under, new(big.Int))
		if half := rest.Lsh(rest, 1).Cmp(under); half > 0 || half == 0 && integer.Bit(0) == 1 {
			integer.Add(integer, big.NewInt(1))
		}
		if rounded.digits = integer.String(); len(rounded.digits) == digits {
			return rounded, rest.Sign() == 0
		}
	}
}

// text uses an exponent where zeros would otherwise be many, or would pass for significant.
func (s scientific) text(trim bool) string {
	const mostLeadingZeros, mostPlainDigits = 6, 21
	digits := s.digits
	plain := s.exponent < len(digits) || trim && s.exponent < mostPlainDigits
	if trim {
		digits = digits[:1] + strings.TrimRight(digits[1:], "0")
	}
	point, suffix := s.exponent+1, ""
	switch {
	case !plain || s.exponent < -mostLeadingZeros:
		point, suffix = 1, "e"+strconv.Itoa(s.exponent)
	case point <= 0:
		digits, point = strings.Repeat("0", 1-point)+digits, 1
	}
	if point >= len(digits) {
		return s.sign + digits + strings.Repeat("0", point-len(digits)) + suffix
	}
	return s.sign + digits[:point] + "." + digits[point:] + suffix
}
