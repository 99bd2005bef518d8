package parser

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"famcrit/internal/script"
)

// checkSlips refuses, with the cause and the fix, the slips for which the
// grammar could only say that a token is unexpected.
func (r *reader) checkSlips(d *document, tokens []script.Token) {
	if token := script.Unbalanced(tokens); token != nil {
		panic(unbalanced(d, *token))
	}
	// takesCommas says, for each open bracket, whether a comma in it is likely to part a list.
	takesCommas := []bool{false}
	for i, token := range tokens {
		var before, after script.Token
		before.Kind, after.Kind = script.Operator, script.Operator
		if i > 0 {
			before = tokens[i-1]
		}
		if i+1 < len(tokens) {
			after = tokens[i+1]
		}
		here := d.between(token, token)
		switch {
		case token.Is(",") && !takesCommas[len(takesCommas)-1] && before.Kind == script.Number && after.Kind == script.Number && before.End+1 == after.Start:
			panic(d.between(before, after).refusal(Syntax, `%s has a comma within a number; write "%s.%s" for a decimal, and no separator between thousands`,
				d.between(before, after), clip(before.Text), clip(after.Text)))
		case token.Is("?") && before.Kind == script.Number:
			panic(d.between(before, token).refusal(NotRational, "%s is how Sage prints an algebraic number or an interval, and is not exact; give the number in roots, or pass it from Sage itself", d.between(before, token)))
		case token.Is("..."):
			panic(here.refusal(NotRational, `"..." ends a truncated series, which is not exact; give the rational function itself`))
		case token.Is("superscript"):
			panic(here.refusal(Syntax, "it is unclear how far this superscript reaches; write the exponent as ^(...)"))
		case token.Is(".") && after.Kind == script.Name && i+2 < len(tokens) && tokens[i+2].Is("("):
		case token.Kind == script.String, token.Kind == script.Operator && !token.Is("+", "-", "*", "/", "^", "(", ")", "[", "]", ",", "'", "=", "=="):
			panic(unexpected(d, token))
		case token.Is("-") && before.Is("-") && after.Is("-"):
			panic(d.between(before, after).refusal(Syntax, "this looks like a fraction bar of a two-dimensional display; copy the expression after display2d: false"))
		case token.Is("^") && before.Kind == script.Name && isElementary(before.Text) && !r.named[before.Text]:
			panic(d.between(before, token).refusal(Syntax, "the exponent goes after the argument, as in %s(t)^2", before.Text))
		case endsOperand(token) && (isAtom(after) || after.Is("(") && token.Kind != script.Name):
			panic(r.missingOperator(d, token, after))
		case token.Is("+", "-", "*", "/", "^", "=", "==") && (i+1 == len(tokens) || after.Is("*", "/", "^", ")", ",", "=", "==")):
			panic(here.refusal(Syntax, `"%s" lacks the operand after it`, here))
		case token.Is("*", "/", "^") && (i == 0 || before.Is("(", ",")):
			panic(here.refusal(Syntax, `"%s" lacks the operand before it`, here))
		case token.Is("(", "["):
			takesCommas = append(takesCommas, token.Is("[") || !isElementary(before.Text) && !before.Is("+", "-", "*", "/", "^"))
		case token.Is(")", "]"):
			takesCommas = takesCommas[:len(takesCommas)-1]
		}
	}
}

func endsOperand(t script.Token) bool { return isAtom(t) || t.Is(")", "]") }

func (r *reader) missingOperator(d *document, left, right script.Token) abort {
	both := d.between(left, right)
	switch {
	case left.Kind == script.Name && isElementary(left.Text):
		return both.refusal(Syntax, "a function needs parentheses around its argument, as in %s(t)", left.Text)
	case left.Kind == script.Number && right.Kind == script.Number:
		return both.refusal(Syntax, "%s is two numbers in a row; put an operator between them, or write one number without separators", both)
	}
	factor := func(t script.Token) string {
		if product := r.asProduct(t.Text, "t", "x", "y"); t.Kind == script.Name && product != "" {
			return product
		}
		return d.between(t, t).String()
	}
	return both.refusal(Syntax, `"%s" lacks an operator; write "%s*%s" for a product`, both, factor(left), factor(right))
}

func unbalanced(d *document, token script.Token) abort {
	here := d.between(token, token)
	switch {
	case token.Kind == script.Unclosed:
		return here.refusal(Syntax, "this %s is never closed", token.Text)
	case token.Is("(", "[", "{"):
		return here.refusal(Syntax, `this "%s" is never closed`, token.Text)
	}
	return here.refusal(Syntax, `this "%s" closes nothing`, token.Text)
}

func unexpected(d *document, token script.Token) abort {
	here := d.between(token, token)
	r, _ := utf8.DecodeRuneInString(token.Text)
	switch {
	case token.Kind == script.String:
		return here.notFollowed(Syntax, "%s is a string, not an expression; drop the quotes", here)
	case token.Is("[", "{"):
		return here.notFollowed(Syntax, `"%s" does not group an expression; use parentheses`, here)
	case token.Is("."):
		return here.notFollowed(Syntax, `"." is not understood; write "*" for a product`)
	case token.Is("\\"):
		return here.notFollowed(Syntax, `"\" is not understood; write plain text such as (a+1)/t^2, not TeX`)
	case token.Is("|"):
		return here.refusal(Syntax, `"|" is not understood; an absolute value is written as in abs(t)`)
	case token.Is("°"):
		return here.refusal(Syntax, `angles are in radians; write "*pi/180" for degrees`)
	case r >= utf8.RuneSelf && token.Kind == script.Operator || unicode.IsControl(r):
		return here.refusal(Syntax, "the character %#U is not understood; write with digits, letters and + - * / ^ ( )", r)
	}
	return here.notFollowed(Syntax, `"%s" is not expected here`, strings.TrimSpace(here.String()))
}
