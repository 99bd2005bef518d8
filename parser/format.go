package parser

import (
	"cmp"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"famcrit/algebra"
)

// Polynomial writes p by falling degree in the variables, and then in the parameter.
func (n Names) Polynomial(p algebra.Polynomial) string {
	terms := nonzeroTerms(p)
	slices.SortStableFunc(terms, func(a, b algebra.Term) int {
		return cmp.Or(b.T+b.X+b.Y-a.T-a.X-a.Y, b.T-a.T, b.X-a.X, b.Parameter-a.Parameter)
	})
	texts := make([]string, len(terms))
	for i, t := range terms {
		texts[i] = multipleText(new(big.Rat).SetInt(t.Coefficient), strings.Join(n.powers(t), "*"))
	}
	return sumText(texts)
}

// Fraction writes f with no more parentheses than it needs.
func (n Names) Fraction(f algebra.Fraction) string {
	over, under := n.Polynomial(f.Numerator), n.Polynomial(f.Denominator)
	if under == "1" || over == "0" {
		return over
	}
	if len(nonzeroTerms(f.Numerator)) > 1 {
		over = "(" + over + ")"
	}
	if len(nonzeroTerms(f.Denominator)) > 1 || strings.ContainsAny(under, "*-") {
		under = "(" + under + ")"
	}
	return over + "/" + under
}

func nonzeroTerms(p algebra.Polynomial) algebra.Polynomial {
	return slices.DeleteFunc(slices.Clone(p), func(t algebra.Term) bool { return t.Coefficient.Sign() == 0 })
}

func (n Names) powers(t algebra.Term) []string {
	var powers []string
	names := [...]string{n.Parameter, n.Variable, n.X, n.Y}
	for i, exponent := range [...]int{t.Parameter, t.T, t.X, t.Y} {
		if exponent == 1 {
			powers = append(powers, names[i])
		} else if exponent > 1 {
			powers = append(powers, names[i]+"^"+strconv.Itoa(exponent))
		}
	}
	return powers
}

// FormatSurd writes s over one denominator, as in (1 + sqrt(5))/2.
func FormatSurd(s algebra.Surd) string {
	var coefficients []*big.Rat
	var factors []string
	if s.Rational != nil && s.Rational.Sign() != 0 {
		coefficients, factors = append(coefficients, s.Rational), append(factors, "")
	}
	for _, root := range s.Roots {
		coefficients, factors = append(coefficients, root.Coefficient), append(factors, "sqrt("+FormatSurd(root.Radicand)+")")
	}
	if len(coefficients) == 1 {
		return multipleText(coefficients[0], factors[0])
	}
	common := big.NewRat(1, 1)
	for _, c := range coefficients {
		common = rationalGCD(common, c)
	}
	texts := make([]string, len(coefficients))
	for i, c := range coefficients {
		texts[i] = multipleText(new(big.Rat).Quo(c, common), factors[i])
	}
	if common.IsInt() {
		return sumText(texts)
	}
	return "(" + sumText(texts) + ")/" + common.Denom().String()
}

// multipleText writes c times a product, which may be empty.
func multipleText(c *big.Rat, product string) string {
	text := c.Num().String()
	if product != "" {
		if text == "1" || text == "-1" {
			text = strings.TrimSuffix(text, "1") + product
		} else {
			text += "*" + product
		}
	}
	if !c.IsInt() {
		text += "/" + c.Denom().String()
	}
	return text
}

func sumText(terms []string) string {
	var sum strings.Builder
	for i, term := range terms {
		if size, negative := strings.CutPrefix(term, "-"); i > 0 && negative {
			term = " - " + size
		} else if i > 0 {
			term = " + " + term
		}
		sum.WriteString(term)
	}
	return cmp.Or(sum.String(), "0")
}
