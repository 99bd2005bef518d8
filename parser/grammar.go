package parser

import (
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"

	"famcrit/internal/script"
)

type equation struct {
	Left     sum    `parser:"@@"`
	Relation string `parser:"(@('=' | '==')"`
	Right    *sum   `parser:" @@)?"`
}

// The sign between two terms is read as the sign of the second. The
// resolver refuses a sum in which it is missing.
type sum struct {
	Terms []*product `parser:"@@+"`
}

// lone gives the only operand of s, or nil if there are several or it has a sign.
func (s *sum) lone() *primary {
	if term := s.Terms[0]; len(s.Terms) == 1 && term.Rest == nil && len(term.First.Levels) == 1 && term.First.Levels[0].Sign == nil {
		return &term.First.Levels[0].Bare
	}
	return nil
}

// name gives the name that s consists of, or "".
func (s *sum) name() string {
	if p := s.lone(); p != nil && p.Subscript == "" && p.Suffixes == nil {
		return p.Name
	}
	return ""
}

type product struct {
	First power     `parser:"@@"`
	Rest  []*factor `parser:"@@*"`
}

type factor struct {
	Operator string `parser:"@('*' | '/')"`
	Power    power  `parser:"@@"`
}

// power is a tower, which groups from the right. A sign applies to all that
// stands to its right: -a^-b^c is -(a^(-(b^c))).
type power struct {
	Levels []*operand `parser:"@@ ('^' @@)*"`
}

type operand struct {
	Sign sign    `parser:"@@?"`
	Bare primary `parser:"@@"`
}

// sign is "+", "-" or nil. It is an interface so that syntax.sign may parse it.
type sign any

type primary struct {
	Pos, EndPos lexer.Position

	Quotes    string    `parser:"@Quote?"`
	Number    string    `parser:"( @Number"`
	Group     *brackets `parser:"| @@"`
	Name      string    `parser:"| @Name"`
	Subscript string    `parser:"  @Subscript? )"`
	Suffixes  []*suffix `parser:"@@*"`
}

// suffix is the arguments of a function or a method, or an index.
type suffix struct {
	EndPos lexer.Position

	Method   string   `parser:"('.' @Name)?"`
	Brackets brackets `parser:"@@"`
}

// brackets are known to match before the grammar sees them.
type brackets struct {
	Open  string      `parser:"@('(' | '[')"`
	Items []*equation `parser:"(@@ (',' @@)*)? (')' | ']')"`
}

const (
	numberToken lexer.TokenType = iota + 1
	nameToken
	signToken
	quoteToken
	subscriptToken
	operatorToken
)

// syntax is a parser with the context of the reading that is using it.
type syntax struct {
	ctx    context.Context
	parser *participle.Parser[equation]
}

// syntaxes keeps parsers between readings, since building one takes longer than most parses.
var syntaxes = sync.Pool{New: func() any {
	s := &syntax{}
	s.parser = participle.MustBuild[equation](participle.Lexer(&tokenStream{}), participle.UseLookahead(0), participle.ParseTypeWith(s.sign))
	return s
}}

// sign is tried before every operand, so it also looks for a cancellation.
func (s *syntax) sign(tokens *lexer.PeekingLexer) (sign, error) {
	must(s.ctx.Err())
	if tokens.Peek().Type != signToken {
		return nil, participle.NextMatch
	}
	return tokens.Next().Value, nil
}

// tokenStream hands participle tokens that are already made. A position holds
// the start of its token as Offset, and the end of the token before as Column.
type tokenStream struct{ tokens []lexer.Token }

func (s *tokenStream) Next() (lexer.Token, error) {
	token := s.tokens[0]
	s.tokens = s.tokens[1:]
	return token, nil
}

func (*tokenStream) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{
		"EOF": lexer.EOF, "Number": numberToken, "Name": nameToken, "Sign": signToken,
		"Quote": quoteToken, "Subscript": subscriptToken, "Operator": operatorToken,
	}
}

func (s *tokenStream) Lex(string, io.Reader) (lexer.Lexer, error) { return s, nil }

func newTokenStream(tokens []script.Token) *tokenStream {
	stream := &tokenStream{make([]lexer.Token, 0, len(tokens)+1)}
	end := 0
	for i := 0; i < len(tokens); i++ {
		token := tokens[i]
		next := lexer.Token{Type: operatorToken, Value: token.Text, Pos: lexer.Position{Offset: token.Start, Column: end}}
		switch {
		case token.Kind == script.Number:
			next.Type = numberToken
		case token.Kind == script.Name:
			next.Type = nameToken
		case token.Is("+", "-"):
			// A run of signs is one token, since participle would gather it in quadratic time.
			negative := token.Is("-")
			for ; i+1 < len(tokens) && tokens[i+1].Is("+", "-"); i++ {
				negative = negative != tokens[i+1].Is("-")
			}
			if next.Type, next.Value = signToken, "+"; negative {
				next.Value = "-"
			}
		case token.Is("'"):
			if next.Type = quoteToken; i+1 < len(tokens) && tokens[i+1].Is("'") {
				next.Value, i = "''", i+1
			}
		case token.Is(",") && i+1 < len(tokens) && tokens[i+1].Is(")", "]"):
			continue // Python allows a last comma.
		case token.Is("[") && i > 0 && tokens[i-1].Kind == script.Name:
			if text, count := subscript(tokens[i:]); count > 0 {
				next.Type, next.Value = subscriptToken, text
				i += count - 1
			}
		}
		stream.tokens, end = append(stream.tokens, next), tokens[i].End
	}
	stream.tokens = append(stream.tokens, lexer.EOFToken(lexer.Position{Offset: end, Column: end}))
	return stream
}

// subscript reads the [1] of a[1] or the [i,-2] of a[i,-2]. The count of its tokens is 0 if there is none.
func subscript(tokens []script.Token) (text string, count int) {
	var written []byte
	for i, token := range tokens {
		written = append(written, token.Text...)
		switch {
		case i == 0 && token.Is("["):
		case i > 1 && token.Is("]"):
			return string(written), i + 1
		case i == 0 || !token.Is(",", "-") && (!isAtom(token) || isAtom(tokens[i-1])):
			return "", 0
		}
	}
	return "", 0
}

func isAtom(t script.Token) bool { return t.Kind == script.Number || t.Kind == script.Name }

// spellOut gives ∞ and √ their names. The root of a lone name or number gets its parentheses.
func spellOut(tokens []script.Token) []script.Token {
	if !slices.ContainsFunc(tokens, func(t script.Token) bool { return t.Is("∞", "√") }) {
		return tokens
	}
	var spelled []script.Token
	for i, token := range tokens {
		if token.Is("∞", "√") {
			token.Kind, token.Text = script.Name, map[string]string{"∞": "inf", "√": "sqrt"}[token.Text]
		}
		if i > 0 && tokens[i-1].Is("√") && isAtom(token) && (i+1 == len(tokens) || !tokens[i+1].Is("(", "[", "^", ".")) {
			spelled = append(spelled, enclosed("(", []script.Token{token}, ")")...)
		} else {
			spelled = append(spelled, token)
		}
	}
	return spelled
}

// enclosed adds brackets that take no room in the text.
func enclosed(open string, tokens []script.Token, shut string) []script.Token {
	bracket := func(text string, offset int) []script.Token {
		return []script.Token{{Text: text, Start: offset, End: offset, Indent: -1, Kind: script.Operator}}
	}
	return slices.Concat(bracket(open, tokens[0].Start), tokens, bracket(shut, tokens[len(tokens)-1].End))
}

// tree parses the tokens of one expression or equation.
func (r *reader) tree(d *document, tokens []script.Token) *equation {
	tokens = spellOut(tokens)
	r.checkSlips(d, tokens)
	peeker, err := lexer.Upgrade(newTokenStream(tokens))
	must(err)
	s := syntaxes.Get().(*syntax)
	s.ctx = r.ctx
	tree, err := s.parser.ParseFromLexer(peeker)
	s.ctx = nil
	syntaxes.Put(s)
	if fault, ok := errors.AsType[participle.Error](err); ok {
		culprit := tokens[len(tokens)-1]
		for _, token := range tokens {
			if token.Start == fault.Position().Offset {
				culprit = token
			}
		}
		panic(unexpected(d, culprit))
	}
	must(err)
	return tree
}
