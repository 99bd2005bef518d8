package terminal

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/term"
	"golang.org/x/text/width"
)

// printer writes lines in which no text can act on the terminal.
type printer struct {
	out io.Writer
	// err is the first failure to write.
	err error
}

func (p *printer) line(format string, args ...any) {
	if p.err == nil {
		_, p.err = io.WriteString(p.out, inert(fmt.Sprintf(format, args...))+"\n")
	}
}

// long prints one line without a copy of all of it.
func (p *printer) long(line []byte) {
	const step = 1 << 16
	for len(line) > step && p.err == nil {
		end := step
		for end < len(line) && !utf8.RuneStart(line[end]) {
			end++
		}
		_, p.err = io.WriteString(p.out, inert(string(line[:end])))
		line = line[end:]
	}
	p.line("%s", line)
}

// text prints several lines of our own.
func (p *printer) text(lines string) {
	for line := range strings.SplitSeq(lines, "\n") {
		p.line("%s", line)
	}
}

// table aligns rows of equal length, and drops a column that is empty below its heading.
func (p *printer) table(heading []string, rows [][]string) {
	widths := make([]int, len(heading))
	for _, row := range rows {
		for i, cell := range row {
			if cell != "" {
				widths[i] = max(widths[i], columns(cell), columns(heading[i]))
			}
		}
	}
	for _, row := range append([][]string{heading}, rows...) {
		var line strings.Builder
		for i, cell := range row {
			if widths[i] > 0 {
				line.WriteString(cell + strings.Repeat(" ", widths[i]-columns(cell)+2))
			}
		}
		p.line("%s", strings.TrimRight(line.String(), " "))
	}
}

func (p *printer) notes(notes []string) {
	if len(notes) > 0 {
		p.line("")
	}
	for _, note := range notes {
		p.line("Note: %s", note)
	}
}

// inert spells out control and formatting characters. It uses the escapes of
// JSON, so that JSON keeps its meaning.
func inert(text string) string {
	var safe strings.Builder
	for _, r := range text {
		if unicode.IsGraphic(r) {
			safe.WriteRune(r)
			continue
		}
		for _, unit := range utf16.AppendRune(nil, r) {
			fmt.Fprintf(&safe, `\u%04x`, unit)
		}
	}
	return safe.String()
}

// columns is the width that a printer gives to text.
func columns(text string) (n int) {
	for _, r := range inert(text) {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}

// wrap breaks text between words into lines of at most so many bytes, and gives at least one.
func wrap(text string, width int) []string {
	lines := []string{""}
	for word := range strings.FieldsSeq(text) {
		switch last := &lines[len(lines)-1]; {
		case *last == "":
			*last = word
		case len(*last)+1+len(word) <= width:
			*last += " " + word
		default:
			lines = append(lines, word)
		}
	}
	return lines
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
