package script

import (
	"slices"
	"strings"
)

var (
	// overRationals are the words of declarations whose symbols have rational coefficients.
	overRationals = Words(`var symbols SR QQ ZZ RationalField PolynomialRing LaurentPolynomialRing FractionField Frac FunctionField
		fraction_field polygen polygens gen gens`)
	symbolMakers = Words("var symbols polygen polygens gen gens")
	declarers    = Words("var function")
	varWord      = Words("var")
	functionWord = Words("function")
)

// declare follows var('t d'), t, d = var('t d'), R.<t,d> = QQ[] and their like.
func (s statement) declare(target, value []Token) bool {
	symbols, rational := s.declared(value)
	if len(target) > 4 && target[1].Is(".") && target[2].Is("<") && target[len(target)-1].Is(">") {
		generators := PlainNames(target[3 : len(target)-1])
		s.obscure(key{target[0].Text, false})
		s.rings[target[0].Text] = rational
		for _, name := range generators {
			binding := Binding{Symbol: name}
			if !rational {
				binding = Binding{Opaque: "declares it in a ring other than polynomials or fractions over QQ or ZZ"}
			}
			s.bind(key{name, false}, binding)
		}
		return generators != nil
	}
	names := PlainNames(Unwrap(target))
	if len(names) == 1 {
		s.rings[names[0]] = rational && !mentions(value, symbolMakers)
	}
	if !rational || !mentions(value, symbolMakers) || len(symbols) == 0 || len(target) > 0 && len(names) != len(symbols) {
		return false
	}
	if value[0].Text == "var" {
		for _, symbol := range symbols {
			s.bind(key{symbol, false}, Binding{Symbol: symbol})
		}
	}
	for i, name := range names {
		s.bind(key{name, false}, Binding{Symbol: symbols[i]})
	}
	return true
}

// declared lists the names in the strings of a declaration, and says whether it stays over the rationals.
func (s statement) declared(value []Token) (symbols []string, rational bool) {
	for i := 0; i < len(value); i++ {
		switch token := value[i]; {
		case token.Kind == Name && at(value, i+1).Is("="):
			// Options such as order='lex' or latex_name=r'\lambda' name no symbol.
			for i+1 < len(value) && !value[i+1].Is(",", ")") {
				i++
			}
		case token.Kind == String:
			symbols = append(symbols, namesIn(token.Text)...)
		case token.Kind == Name && !overRationals[token.Text] && !s.rings[token.Text],
			token.Kind == Operator && !token.Is("(", ")", "[", "]", ",", "."),
			token.Is("[") && at(value, i+1).Is("["): // QQ[[]] holds power series.
			return nil, false
		}
	}
	return symbols, value[0].Kind == Name
}

func namesIn(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !continuesName(r) })
}

// ownSymbols lists the names of "var('t a')" or "t, a = var('t a')", and gives nil for any other line.
func ownSymbols(line []Token) []string {
	sign := Index(line, "=")
	name, inside := callOf(line[sign+1:])
	if name != "var" || at(inside, 0).Kind != String || len(inside) > 1 && !inside[1].Is(",") {
		return nil
	}
	var symbols []string
	for _, item := range Items(inside) {
		if len(item) == 1 && item[0].Kind == String {
			symbols = append(symbols, namesIn(item[0].Text)...)
		}
	}
	if sign >= 0 && !slices.Equal(PlainNames(Unwrap(line[:sign])), symbols) {
		return nil
	}
	return symbols
}
