package script

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plain maps what word processors and typeset papers write to what a keyboard does.
func plain(r rune) rune {
	switch {
	case r < utf8.RuneSelf:
		return r
	case strings.ContainsRune("−–—‐‑‒", r):
		return '-'
	case strings.ContainsRune("·⋅∙•×∗", r):
		return '*'
	case strings.ContainsRune("÷∕⁄", r):
		return '/'
	case r == 'ˆ':
		return '^'
	case strings.ContainsRune("“”„", r):
		return '"'
	case strings.ContainsRune("‘’", r):
		return '\''
	case '！' <= r && r <= '～', '𝐀' <= r && r <= '𝟿', r == 'ℎ':
		// Full-width forms and mathematical alphabets.
		r, _ = utf8.DecodeRuneInString(norm.NFKC.String(string(r)))
	}
	return r
}

var superscripts = map[rune]byte{
	'⁰': '0', '¹': '1', '²': '2', '³': '3', '⁴': '4', '⁵': '5', '⁶': '6', '⁷': '7', '⁸': '8', '⁹': '9',
	'⁻': '-', '⁺': '+',
}

// isBlank includes the invisible characters and the end-of-file mark of DOS.
func isBlank(r rune) bool {
	return unicode.IsSpace(r) || r == 0x1a || r >= utf8.RuneSelf && strings.ContainsRune("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", r)
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// startsName leaves out modifier letters: the ⁿ of tⁿ is no part of a name.
func startsName(r rune) bool {
	return r == '_' || unicode.IsLetter(r) && !unicode.Is(unicode.Lm, r)
}

func continuesName(r rune) bool {
	return startsName(r) || isDigit(r) || '₀' <= r && r <= '₉' || unicode.Is(unicode.Mn, r)
}
