// Package script reads Maxima and Sage source without running it: its tokens,
// its statements, what each name stands for at each statement, the calls of
// famcrit, and the plots. Whatever it cannot follow it marks as such, and never guesses.
package script

import (
	"errors"
	"strings"
	"unicode/utf8"
)

// ErrNotFollowed is wrapped by refusals of code that may well be valid in its own system.
var ErrNotFollowed = errors.New("code that cannot be followed")

// Dialect is a syntax.
type Dialect int

// The dialects. Expression is that of a lone formula from either system.
const (
	Expression Dialect = iota
	Maxima
	Sage
)

// Kind is a class of tokens.
type Kind uint8

// The kinds. Unclosed is a comment or string that never ends.
const (
	Number Kind = iota
	Name
	String
	Operator
	Unclosed
)

// Token is a word of the source.
type Token struct {
	// Text is in plain spelling: "^" for "**", "-" for "−", a string without its quotes.
	Text string
	// Start and End are byte offsets.
	Start, End int
	// Indent is the indentation of a token that opens a line, and else -1.
	Indent int
	Kind   Kind
}

// Is reports whether the token is one of the given operators.
func (t Token) Is(operators ...string) bool {
	if t.Kind == Operator {
		for _, operator := range operators {
			if t.Text == operator {
				return true
			}
		}
	}
	return false
}

func (t *Token) shift(offset int) { t.Start, t.End = t.Start+offset, t.End+offset }

// depthChange is 1 for an opening bracket and -1 for a closing one.
func (t Token) depthChange() int {
	if t.Kind == Operator {
		switch t.Text {
		case "(", "[", "{":
			return 1
		case ")", "]", "}":
			return -1
		}
	}
	return 0
}

// at is tokens[i], or an operator without text beyond either end.
func at(tokens []Token, i int) Token {
	if i < 0 || i >= len(tokens) {
		return Token{Kind: Operator}
	}
	return tokens[i]
}

// closing is the index of the bracket that closes tokens[open], or -1.
func closing(tokens []Token, open int) int {
	depth := 0
	for i := open; i < len(tokens); i++ {
		if depth += tokens[i].depthChange(); depth == 0 {
			return i
		}
	}
	return -1
}

// Index finds the first of the operators that is outside all brackets, or gives -1.
func Index(tokens []Token, operators ...string) int {
	depth := 0
	for i, token := range tokens {
		if depth += token.depthChange(); depth == 0 && token.Is(operators...) {
			return i
		}
	}
	return -1
}

// indexOfWord is Index for a keyword.
func indexOfWord(tokens []Token, word string) int {
	depth := 0
	for i, token := range tokens {
		if depth += token.depthChange(); depth == 0 && token.Kind == Name && token.Text == word {
			return i
		}
	}
	return -1
}

// Items splits at the commas outside all brackets. A last comma adds no item.
func Items(tokens []Token) [][]Token {
	var items [][]Token
	for len(tokens) > 0 {
		comma := Index(tokens, ",")
		if comma < 0 {
			return append(items, tokens)
		}
		items, tokens = append(items, tokens[:comma]), tokens[comma+1:]
	}
	return items
}

// Unwrap removes one pair of brackets from around the tokens, if there is one.
func Unwrap(tokens []Token) []Token {
	if at(tokens, 0).Is("(", "[") && closing(tokens, 0) == len(tokens)-1 {
		return tokens[1 : len(tokens)-1]
	}
	return tokens
}

// Locate gives the line and the column, in characters, of a byte offset. Both count from 1.
func Locate(text string, offset int) (line, column int) {
	before := text[:offset]
	line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return line, 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
}

// Words makes a set of the words in a text.
func Words(words string) map[string]bool {
	members := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		members[word] = true
	}
	return members
}
