package parser

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"famcrit/internal/script"
)

// Kind is a class of refusals.
type Kind string

// The kinds.
const (
	Syntax         Kind = "syntax"
	NotRational    Kind = "not_rational"
	Symbols        Kind = "symbols"
	DivisionByZero Kind = "division_by_zero"
	NotACurve      Kind = "not_a_curve"
	Limit          Kind = "limit"
)

// Error is a refusal of some text.
type Error struct {
	Kind Kind
	// Field is "u", "v", "equation", "curve", "source", "parameter", "parameters", "variable",
	// "coordinates", "values" or "t_range", or the field that was given with a number or a range.
	Field string
	// Line and Column count from 1, columns in characters. They are 0 if the whole field is at fault.
	Line, Column int
	// Length is the number of characters at fault.
	Length int
	// Cell is the code cell of a worksheet, from 1, or else 0. Line then counts within the cell, and Excerpt is that line.
	Cell    int
	Excerpt string
	// Limit is "tokens", "nesting", "degree", "coefficient_bits", "field_degree" or "square_roots" if Kind is Limit.
	Limit string
	// Message says the cause, without the place. Where it says `write "…"`, that text can replace the characters at fault.
	Message string

	cause error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Field + ": " + e.Message
	}
	if e.Cell > 0 {
		return fmt.Sprintf("%s, code cell %d, line %d, column %d: %s", e.Field, e.Cell, e.Line, e.Column, e.Message)
	}
	return fmt.Sprintf("%s, line %d, column %d: %s", e.Field, e.Line, e.Column, e.Message)
}

// Unwrap gives the underlying cause, if there is one.
func (e *Error) Unwrap() error { return e.cause }

// document is the text of one field.
type document struct{ field, text string }

// span is a stretch of a document, in bytes. A negative start stands for no place in particular.
type span struct {
	*document
	start, end int
}

func (d *document) whole() span { return span{d, -1, -1} }

func fieldSpan(field string) span { return (&document{field: field}).whole() }

func (d *document) between(first, last script.Token) span { return span{d, first.Start, last.End} }

func (d *document) covering(tokens []script.Token) span {
	return d.between(tokens[0], tokens[len(tokens)-1])
}

func (s span) to(last span) span { return span{s.document, s.start, last.end} }

// String quotes the text for a message.
func (s span) String() string {
	if s.start < 0 {
		return s.field
	}
	return clip(s.text[s.start:s.end])
}

// clip makes text short, printable and one line long.
func clip(text string) string {
	const longest = 60
	var kept []rune
	for _, r := range text {
		switch {
		case len(kept) == longest:
			return string(kept[:longest-3]) + "..."
		case unicode.IsSpace(r):
			if len(kept) > 0 && kept[len(kept)-1] != ' ' {
				kept = append(kept, ' ')
			}
		case unicode.IsPrint(r):
			kept = append(kept, r)
		default:
			kept = append(kept, utf8.RuneError)
		}
	}
	return string(kept)
}

func (s span) error(kind Kind, format string, arguments ...any) *Error {
	e := &Error{Kind: kind, Field: s.field, Message: fmt.Sprintf(format, arguments...)}
	if s.start >= 0 {
		e.Line, e.Column = script.Locate(s.text, s.start)
		e.Length = utf8.RuneCountInString(s.text[s.start:s.end])
	}
	return e
}

// refusal is what to panic with when the text is at fault.
func (s span) refusal(kind Kind, format string, arguments ...any) abort {
	return abort{s.error(kind, format, arguments...)}
}

// notFollowed is a refusal of text that Maxima or Sage might well turn into a good family.
func (s span) notFollowed(kind Kind, format string, arguments ...any) abort {
	e := s.error(kind, format, arguments...)
	e.cause = script.ErrNotFollowed
	return abort{e}
}

// overLimit is a refusal that names a limit and the flag that raises it.
func (s span) overLimit(limit string, value int, format string, arguments ...any) abort {
	e := s.error(Limit, "%s, over the %s limit of %d; --max-%s raises it", fmt.Sprintf(format, arguments...),
		strings.ReplaceAll(limit, "_", " "), value, strings.ReplaceAll(limit, "_", "-"))
	e.Limit = limit
	return abort{e}
}
