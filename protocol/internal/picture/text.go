package picture

import (
	"cmp"
	"math"
	"math/big"
	"regexp"
	"strings"

	"famcrit/parser"
)

// text is a phrase in ASCII, for plotters, and in mathematical typography. Neither is escaped.
type text struct{ plain, typeset string }

var (
	typography = strings.NewReplacer("*sqrt", "√", "sqrt", "√", "*pi", "π", "pi", "π", "-", "−", "~", "≈", "...", "…", " deg", "°", "*", "·")
	simpleRoot = regexp.MustCompile(`√\((\d+)\)`)
)

// formula is for our own words and numbers only.
func formula(plain string) text {
	return text{plain, simpleRoot.ReplaceAllString(typography.Replace(plain), "√$1")}
}

var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "theta": "θ", "kappa": "κ",
	"lambda": "λ", "lamda": "λ", "mu": "μ", "nu": "ν", "rho": "ρ", "sigma": "σ", "tau": "τ", "omega": "ω",
}

// symbol keeps a user's name as it is, unless it spells a Greek letter.
func symbol(name string) text { return text{name, cmp.Or(greek[strings.Trim(name, "%_")], name)} }

func join(parts ...text) text {
	var whole text
	for _, part := range parts {
		whole.plain += part.plain
		whole.typeset += part.typeset
	}
	return whole
}

// tangentOf writes "tan(a/2)".
func tangentOf(angle text, rate *big.Rat) text {
	var factor, divisor string
	if rate.Num().BitLen() > 1 {
		factor = rate.Num().String() + "*"
	}
	if !rate.IsInt() {
		divisor = "/" + rate.Denom().String()
	}
	return join(formula("tan("+factor), angle, formula(divisor+")"))
}

var (
	powers       = regexp.MustCompile(`\^\d+`)
	numberTimes  = regexp.MustCompile(`(^|[ (-]|\^)(\d+)\*([\pL_])`)
	superscripts = strings.NewReplacer("^", "", "0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")
)

// typesetPolynomial writes "4a³ − a·b". It leaves the letters of names alone.
func typesetPolynomial(plain string) string {
	typeset := powers.ReplaceAllStringFunc(numberTimes.ReplaceAllString(plain, "$1$2$3"), superscripts.Replace)
	return strings.NewReplacer("-", "−", "*", "·").Replace(typeset)
}

// numeral is a number written briefly.
type numeral struct {
	text
	exact bool
}

// equation writes "name = value", or "name ~ value" if the value is rounded.
func (n numeral) equation(name string) text {
	if n.exact {
		return join(symbol(name), formula(" = "), n.text)
	}
	return join(symbol(name), formula(" ~ "), n.text)
}

const (
	briefDigits   = 6
	longestDigits = 14
)

func rounded(r *big.Rat, digits int) (decimal string, value *big.Rat) {
	decimal = parser.FormatFloat(new(big.Float).SetPrec(uint(4*digits+64)).SetRat(r), digits)
	value, _ = new(big.Rat).SetString(decimal)
	return decimal, value
}

// exactDecimal writes r as "5.25" or as "1 + 1e-40", if it is that simple.
func exactDecimal(r *big.Rat) (numeral, bool) {
	if decimal, value := rounded(r, longestDigits); value.Cmp(r) == 0 {
		return numeral{formula(decimal), true}, true
	}
	head, value := rounded(r, briefDigits)
	rest, sign := new(big.Rat).Sub(r, value), " + "
	if rest.Sign() < 0 {
		sign = " - "
	}
	tail, value := rounded(rest.Abs(rest), briefDigits)
	return numeral{formula(head + sign + tail), true}, value.Cmp(rest) == 0
}

// roundedDecimal keeps the digits that tell r from numbers a gap away, and
// leaves out the middle ones if they are many. A nil gap means no neighbour.
func roundedDecimal(r, gap *big.Rat) numeral {
	digits := briefDigits
	if gap != nil && r.Sign() != 0 {
		digits = max(digits, magnitude(r)-magnitude(gap)+2)
	}
	decimal, _ := rounded(r, digits)
	if mantissa, _, _ := strings.Cut(decimal, "e"); len(mantissa) > longestDigits+6 {
		decimal = mantissa[:briefDigits+1] + "..." + decimal[len(mantissa)-briefDigits:]
	}
	return numeral{formula(decimal), false}
}

func decimalOf(r, gap *big.Rat) numeral {
	if n, ok := exactDecimal(r); ok {
		return n
	}
	return roundedDecimal(r, gap)
}

// magnitude is ⌊log₁₀|r|⌋, give or take one next to a power of ten. r is not zero.
func magnitude(r *big.Rat) int {
	mantissa := new(big.Float)
	bits := new(big.Float).SetRat(r).MantExp(mantissa)
	return int(math.Floor(float64(bits)*math.Log10(2) + math.Log10(math.Abs(toFloat(mantissa)))))
}

func powerOfTen(n int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(n, -n))), nil))
	if n < 0 {
		power.Inv(power)
	}
	return power
}

// nearestMultiple rounds r to a multiple of the step.
func nearestMultiple(r, step *big.Rat) *big.Rat {
	count := new(big.Rat).Quo(r, step)
	count.Add(count, big.NewRat(1, 2))
	count.SetInt(new(big.Int).Div(count.Num(), count.Denom()))
	return count.Mul(count, step)
}
