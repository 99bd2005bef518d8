package parser

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"famcrit/parser/internal/arithmetic"
)

// decimal is a number that was written with a point or an exponent.
type decimal struct {
	text  string
	value *big.Rat
}

// doubt is a refusal that takes effect if the name turns out to be a symbol of the family.
type doubt struct {
	name    string
	refusal func() abort
}

// printedNumber is how Maxima and Sage print a number with a signed exponent.
var printedNumber = regexp.MustCompile(`^[1-9]\.\d+(b-|[eE][-+])\d+$`)

// literal reads a number as the exact decimal that is written.
func (r *reader) literal(text string, at span) *big.Rat {
	mantissa, exponent := text, 0.0
	if marker := strings.IndexAny(text, "eEbBdD"); marker >= 0 {
		mantissa = text[:marker]
		exponent, _ = strconv.ParseFloat(text[marker+1:], 64) // An overflow gives an infinity, which will do.
		r.checkMarker(text, marker, at)
	}
	whole, places, _ := strings.Cut(mantissa, ".")
	digits := strings.TrimLeft(whole+places, "0")
	if digits == "" {
		return new(big.Rat)
	}
	significant := strings.TrimRight(digits, "0")
	exponent += float64(len(digits) - len(significant) - len(places))
	bits := math.Log2(10) * max(float64(len(significant)-1)+max(exponent, 0), -exponent)
	r.checkBits(bits, at)
	r.spend(arithmetic.ProductWork(int(bits), int(bits)), at)
	integer, _ := new(big.Int).SetString(significant, 10)
	value := scaleByTen(new(big.Rat).SetInt(integer), int(exponent))
	r.checkBits(float64(max(value.Num().BitLen(), value.Denom().BitLen())), at)
	if strings.ContainsAny(text, ".eEbBdD") {
		r.decimals = append(r.decimals, decimal{text, value})
	}
	return value
}

// checkMarker refuses 2d+1 and its like: Maxima reads 20.0, but people mean 2*d + 1.
func (r *reader) checkMarker(text string, marker int, at span) {
	mantissa, letter, exponent := text[:marker], text[marker:marker+1], text[marker+1:]
	if exponent[0] != '+' && exponent[0] != '-' || len(text) < 1000 && printedNumber.MatchString(text) {
		return
	}
	refusal := func() abort {
		return at.refusal(Syntax, `%s is ambiguous; write "%s*%s%s" for a product, or "%s*10^(%s)" for a number`,
			at, clip(mantissa), letter, clip(exponent), clip(mantissa), clip(exponent))
	}
	if !strings.EqualFold(letter, "e") && !strings.Contains(mantissa, ".") {
		panic(refusal())
	}
	r.doubtful = append(r.doubtful, doubt{letter, refusal})
}

// scaleByTen returns x·10^exponent.
func scaleByTen(x *big.Rat, exponent int) *big.Rat {
	if exponent == 0 {
		return x
	}
	scale := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(exponent, -exponent))), nil))
	if exponent < 0 {
		return scale.Quo(x, scale)
	}
	return scale.Mul(x, scale)
}

// decimalNotes says how the first few decimals were read.
func (r *reader) decimalNotes() []string {
	const mostNotes = 3
	var notes, seen []string
	for _, d := range r.decimals {
		if slices.Contains(seen, d.text) {
			continue
		}
		if len(seen) == mostNotes {
			return append(notes, "The other decimals were also read exactly as they are written.")
		}
		seen = append(seen, d.text)
		notes = append(notes, fmt.Sprintf("The decimal %s was read as exactly %s.", clip(d.text), clip(d.value.RatString())))
	}
	return notes
}
