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
	sum := make(algebra.Sum, len(p))
	for i, t := range p {
		sum[i] = algebra.Monomial{Coefficient: t.Coefficient, T: t.T, X: t.X, Y: t.Y, A: t.Parameter}
	}
	return alphabet{a: n.Parameter, t: n.Variable, x: n.X, y: n.Y}.sum(sum)
}

// Format writes a polynomial in the symbols of the formula as text that Maxima, Sage and Read
// all take. A parameter that is an angle appears in its tangent.
func (r *Reading) Format(s algebra.Sum) string { return r.alphabet.sum(s) }

// alphabet has the text of each symbol of a monomial, which can take an exponent.
type alphabet struct{ constant, a, b, t, x, y, root string }

func (a alphabet) sum(s algebra.Sum) string {
	s = slices.DeleteFunc(slices.Clone(s), func(m algebra.Monomial) bool { return m.Coefficient.Sign() == 0 })
	slices.SortStableFunc(s, func(m, n algebra.Monomial) int {
		return cmp.Or(n.T+n.X+n.Y-m.T-m.X-m.Y, n.T-m.T, n.X-m.X, n.A+n.B-m.A-m.B, n.A-m.A, n.Root-m.Root, n.Constant-m.Constant)
	})
	texts := make([]string, len(s))
	for i, m := range s {
		texts[i] = multipleText(new(big.Rat).SetInt(m.Coefficient), a.monomial(m))
	}
	return sumText(texts)
}

func (a alphabet) monomial(m algebra.Monomial) string {
	var powers []string
	names := [...]string{a.constant, a.a, a.b, a.t, a.x, a.y, a.root}
	for i, exponent := range [...]int{m.Constant, m.A, m.B, m.T, m.X, m.Y, m.Root} {
		if exponent == 1 {
			powers = append(powers, names[i])
		} else if exponent > 1 {
			powers = append(powers, names[i]+"^"+strconv.Itoa(exponent))
		}
	}
	return strings.Join(powers, "*")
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
