package terminal

import (
	"math/big"
	"strconv"
	"strings"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/parser"
)

// What is longer than these is described, not shown; --json has it all.
const (
	boundWidth = 14
	exactWidth = 60
	// boundDigits are the fewest that stand for a value in the table of cells.
	boundDigits = 6
)

// values lists each value in full.
func (p *printer) values(names wire.Names, values []wire.Value, withEvents bool) {
	parameter := names.Parameter
	var rows [][]string
	for i, value := range values {
		value.SpellOut(names.Polynomials)
		row := []string{strconv.Itoa(i + 1), value.Decimal, exactly(parameter, value.Number), ""}
		if values[0].Decimal[0] == '-' && value.Decimal[0] != '-' {
			row[1] = " " + row[1]
		}
		if withEvents {
			row[3] = event(value)
		}
		rows = append(rows, row)
	}
	p.table([]string{"#", parameter, "exactly", "event"}, rows)
}

func exactly(parameter string, n wire.Number) string {
	// A rational is shown at any length, as there is nothing shorter to say of it.
	if n.Exact != "" && (len(n.Exact) <= exactWidth || len(n.Minpoly) == 2 || n.PiMultiple != "") {
		return n.Exact
	}
	if n.Tangent != nil {
		angle := parameter
		if rate, ok := new(big.Rat).SetString(n.Rate); ok {
			angle = strings.TrimSuffix(strings.TrimPrefix(rate.Num().String()+"*"+parameter, "1*")+"/"+rate.Denom().String(), "/1")
		}
		return "tan(" + angle + ") = " + exactly("z", *n.Tangent)
	}
	var polynomial algebra.Polynomial
	for degree, digits := range n.Minpoly {
		if coefficient, ok := new(big.Int).SetString(digits, 10); ok && coefficient.Sign() != 0 {
			polynomial = append(polynomial, algebra.Term{Coefficient: coefficient, Parameter: degree})
		}
	}
	if text := (parser.Names{Parameter: parameter}).Polynomial(polynomial); len(text) <= exactWidth {
		return "root of " + text
	}
	return "root of a polynomial of degree " + strconv.Itoa(len(n.Minpoly)-1)
}

// shortBounds gives each value a brief text that tells it from its neighbours.
func shortBounds(values []wire.Value) []string {
	bounds := make([]string, len(values))
	for i, value := range values {
		if value.Exact != "" && len(value.Exact) <= boundWidth {
			bounds[i] = value.Exact
			continue
		}
		bounds[i] = "#" + strconv.Itoa(i+1)
		for digits := boundDigits; digits <= boundWidth; digits++ {
			short := rounded(value.Decimal, digits)
			differs := func(j int) bool { return j < 0 || j == len(values) || rounded(values[j].Decimal, digits) != short }
			if differs(i-1) && differs(i+1) {
				bounds[i] = short
				break
			}
		}
	}
	return bounds
}

// rounded keeps a decimal point, lest an approximation look like an integer.
func rounded(decimal string, digits int) string {
	value, _, err := big.ParseFloat(decimal, 10, 128, big.ToNearestEven)
	if err != nil {
		return decimal
	}
	text := parser.FormatFloat(value, digits)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}
