package script

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Bounds limit what is read.
type Bounds struct{ Tokens, Nesting int }

// Excess says where the text went over a bound.
type Excess struct {
	Token Token
	// Nesting is false if it was the number of tokens.
	Nesting bool
}

// Lex splits text into tokens, without its comments and prompts. On an excess
// it stops, and returns the tokens before it.
func Lex(text string, dialect Dialect, bounds Bounds) ([]Token, *Excess) {
	l := lexer{text: text, dialect: dialect, opensLine: true}
	for l.skipBlanks(); l.offset < len(text); l.skipBlanks() {
		before := len(l.tokens)
		l.next()
		last := l.tokens[len(l.tokens)-1]
		l.depth = max(0, l.depth+last.depthChange())
		if l.terminated = last.Is(";", "$"); l.terminated && dialect == Maxima {
			l.depth = 0
		}
		if l.depth > bounds.Nesting || len(l.tokens) > bounds.Tokens {
			return l.tokens[:before], &Excess{last, l.depth > bounds.Nesting}
		}
	}
	return l.tokens, nil
}

type lexer struct {
	text      string
	dialect   Dialect
	tokens    []Token
	offset    int
	depth     int
	lineStart int
	// opensLine and terminated say that the next token follows a line end, or the end of a statement.
	opensLine, terminated bool
}

// peek gives the plain form of the next character, and its size; 0 at the end.
func (l *lexer) peek() (rune, int) {
	r, size := utf8.DecodeRuneInString(l.text[l.offset:])
	return plain(r), size
}

func (l *lexer) accept(prefix string) bool {
	found := strings.HasPrefix(l.text[l.offset:], prefix)
	if found {
		l.offset += len(prefix)
	}
	return found
}

func (l *lexer) acceptContinuation() bool {
	return l.accept("\\\r\n") || l.accept("\\\n") || l.accept("\\\r")
}

func (l *lexer) emit(kind Kind, text string, start int) {
	indent := -1
	if l.opensLine {
		indent = start - l.lineStart
	}
	l.opensLine = false
	l.tokens = append(l.tokens, Token{Text: text, Start: start, End: l.offset, Indent: indent, Kind: kind})
}

var (
	prompt = regexp.MustCompile(`^(\(%i\d+\)|sage:|\.\.\.\.:|>>>)`)
	// timer is a magic of IPython that runs the rest of its line, and binder one that may assign names.
	timer  = regexp.MustCompile(`^%time[ \t]+`)
	binder = regexp.MustCompile(`^%(run|runfile|load|attach|store|reset|reset_selective|xdel|pylab|paste|cpaste)\b`)
	// helpRequest takes the rest of its line in Maxima.
	helpRequest = regexp.MustCompile(`^\?[? ]`)
	colourCode  = regexp.MustCompile(`^\x1b\[[0-9;]*m`)
)

func (l *lexer) skipBlanks() {
	for l.offset < len(l.text) {
		r, size := l.peek()
		afterStatement := l.opensLine || l.terminated
		switch {
		case r == '\n' || r == '\r':
			l.offset++
			l.lineStart, l.opensLine = l.offset, true
		case isBlank(r):
			l.offset += size
		case r == '#' && (l.dialect != Maxima || afterStatement): // Else it is Maxima's "not equal".
			l.offset = endOfLine(l.text, l.offset)
		case r == '/' && l.skipComment(), r == '\\' && l.acceptContinuation():
		case (r == '%' || r == '!') && l.dialect == Sage && l.opensLine && l.depth == 0 && !l.sees(binder):
			if start := l.offset; l.skip(timer) {
				l.lineStart += l.offset - start
			} else {
				l.offset = endOfLine(l.text, l.offset)
			}
		case r == '?' && l.dialect == Maxima && afterStatement && l.sees(helpRequest):
			l.offset = endOfLine(l.text, l.offset)
		case r == '\x1b' && l.skip(colourCode):
		case afterStatement && l.skip(prompt):
			l.lineStart = l.offset
		default:
			return
		}
	}
}

// ahead is as much of the text as a pattern is tried on.
func (l *lexer) ahead() string { return l.text[l.offset:min(l.offset+32, len(l.text))] }

func (l *lexer) sees(pattern *regexp.Regexp) bool { return pattern.MatchString(l.ahead()) }

// skip passes a short match of the pattern, if there is one.
func (l *lexer) skip(pattern *regexp.Regexp) bool {
	found := pattern.FindString(l.ahead())
	l.offset += len(found)
	return found != ""
}

func endOfLine(text string, offset int) int {
	if end := strings.IndexAny(text[offset:], "\r\n"); end >= 0 {
		return offset + end
	}
	return len(text)
}

// skipComment passes a closed comment of Maxima, where comments nest.
func (l *lexer) skipComment() bool {
	start := l.offset
	if !l.accept("/*") {
		return false
	}
	for depth := 1; l.offset < len(l.text); {
		switch {
		case l.text[l.offset] != '/' && l.text[l.offset] != '*':
			l.offset++
		case l.accept("/*"):
			depth++
		case l.accept("*/"):
			if depth--; depth == 0 {
				return true
			}
		default:
			l.offset++
		}
	}
	l.offset = start
	return false
}

func (l *lexer) next() {
	start, rest := l.offset, l.text[l.offset:]
	r, size := l.peek()
	switch {
	case strings.HasPrefix(rest, "/*"):
		l.offset += len("/*")
		l.emit(Unclosed, "comment", start)
		l.offset = len(l.text)
	case isDigit(r) || rest[0] == '.' && len(rest) > 1 && isDigit(rune(rest[1])):
		l.number()
	case r == '"' || r == '\'' && l.dialect == Sage:
		l.quoted(r, size)
	case superscripts[r] != 0:
		l.superscript()
	default:
		if name := l.name(); name != "" {
			l.emit(Name, name, start)
		} else {
			l.operator(r, size)
		}
	}
}

var longOperators = strings.Fields("|--> ::= **= //= ^^= ... := :: == != <= >= ** ^^ // += -= *= /= ^= %= |= &=")

func (l *lexer) operator(r rune, size int) {
	start := l.offset
	for _, operator := range longOperators {
		if operator[0] == l.text[start] && l.accept(operator) {
			l.emit(Operator, strings.Replace(operator, "**", "^", 1), start)
			return
		}
	}
	l.offset += size
	l.emit(Operator, string(r), start)
}

func (l *lexer) number() {
	start := l.offset
	text := l.digits()
	if l.accept(".") {
		text += "." + l.digits()
	}
	if mantissaEnd := l.offset; mantissaEnd < len(l.text) && strings.IndexByte("eEbBdD", l.text[mantissaEnd]) >= 0 {
		l.offset++
		marker := l.text[mantissaEnd:l.offset]
		if sign, size := l.peek(); sign == '+' || sign == '-' {
			l.offset += size
			marker += string(sign)
		}
		if exponent := l.digits(); exponent != "" {
			text += marker + exponent
		} else {
			l.offset = mantissaEnd
		}
	}
	l.emit(Number, text, start)
}

// digits joins across Python's 1_000 and the backslash with which Maxima folds long numbers.
func (l *lexer) digits() string {
	var digits []byte
	for {
		end := l.offset
		if len(digits) > 0 && !l.accept("_") {
			l.acceptContinuation()
		}
		r, size := l.peek()
		if !isDigit(r) {
			l.offset = end
			return string(digits)
		}
		digits = append(digits, byte(r))
		l.offset += size
	}
}

// name keeps a backslash only where Maxima needs it, so that one symbol has one spelling.
func (l *lexer) name() string {
	var name []byte
	fits := func(r rune) bool {
		return startsName(r) || r == '%' && l.dialect != Sage || len(name) > 0 && continuesName(r)
	}
	for {
		r, size := l.peek()
		if r == '\\' && l.dialect != Sage {
			if len(name) > 0 && l.acceptContinuation() {
				continue
			}
			escaped, escapedSize := utf8.DecodeRuneInString(l.text[l.offset+size:])
			if escaped == utf8.RuneError || !unicode.IsPrint(escaped) {
				return string(name)
			}
			if r, size = escaped, size+escapedSize; !fits(r) || plain(r) != r {
				name = append(name, '\\')
			}
		} else if !fits(r) {
			return string(name)
		}
		name = utf8.AppendRune(name, r)
		l.offset += size
	}
}

func (l *lexer) quoted(quote rune, size int) {
	start := l.offset
	triple := strings.Repeat(string(quote), 3)
	long := l.dialect == Sage && l.accept(triple)
	if !long {
		l.offset += size
	}
	curly := size > 1
	for content := l.offset; l.offset < len(l.text); {
		end := l.offset
		r, size := l.peek()
		if l.dialect == Sage && !long && (r == '\n' || r == '\r') {
			break
		}
		if long && l.accept(triple) {
			l.emit(String, l.text[content:end], start)
			return
		}
		if r == '\\' && l.acceptContinuation() {
			continue
		}
		l.offset += size
		if r == '\\' {
			_, size = l.peek()
			l.offset += size
		} else if r == quote && !long && (curly || size == 1) {
			l.emit(String, l.text[content:end], start)
			return
		}
	}
	l.emit(Unclosed, "string", start)
}

// superscript reads ⁻¹² as ^-12.
func (l *lexer) superscript() {
	l.emit(Operator, "^", l.offset)
	if r, size := l.peek(); r == '⁻' || r == '⁺' {
		l.offset += size
		l.emit(Operator, string(superscripts[r]), l.offset-size)
	}
	start := l.offset
	var digits []byte
	for r, size := l.peek(); isDigit(rune(superscripts[r])); r, size = l.peek() {
		digits = append(digits, superscripts[r])
		l.offset += size
	}
	if len(digits) > 0 {
		l.emit(Number, string(digits), start)
	}
	// In t²⁺¹ or t²^3 the text does not say how far the exponent reaches.
	if r, size := l.peek(); len(digits) == 0 || superscripts[r] != 0 || r == '^' || strings.HasPrefix(l.text[l.offset:], "**") {
		l.offset += size
		l.emit(Operator, "superscript", start)
	}
}
