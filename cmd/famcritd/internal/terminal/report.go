package terminal

import (
	"cmp"
	"fmt"
	"strings"

	"famcrit/internal/wire"
)

// excerptRadius is how much of a long line shows on each side of a fault.
const excerptRadius = 36

// report prints an error with its place, and returns the exit status.
func (in *invocation) report(fault *wire.Error) int {
	in.stderr.text("famcritd: " + in.place(fault.Data) + fault.Message)
	at := fault.Data
	text, _ := in.params[at.Field].(string)
	if at.Cell > 0 {
		text, at.Line = at.Excerpt, 1
	}
	if text != "" && at.Line > 0 && at.Column > 0 && !strings.Contains(fault.Message, "\n") { // A list names its own places.
		in.stderr.excerpt(text, at)
	}
	switch fault.Code {
	case wire.CodeCancelled:
		return exitInterrupted
	case wire.CodeTimeout:
		return exitTimeout
	case wire.CodeInternal:
		return exitInternal
	}
	return exitRefused
}

var flagOfField = map[string]string{"pick": "curve", "values": "set"}

// place names a field of the request as the user gave it.
func (in *invocation) place(data wire.ErrorData) string {
	flag := cmp.Or(flagOfField[data.Field], strings.ReplaceAll(data.Field, "_", "-"))
	switch {
	case data.Cell > 0:
		return fmt.Sprintf("%s, code cell %d, line %d: ", in.file, data.Cell, data.Line)
	case data.Field == "source" && data.Line > 0:
		return fmt.Sprintf("%s:%d:%d: ", in.file, data.Line, data.Column)
	case data.Field == "source":
		return in.file + ": "
	case data.Field == "curve":
		return ""
	case (data.Field == "u" || data.Field == "v") && data.Line > 0:
		return data.Field + ": "
	case in.flags.given(flag) || flag == "at":
		return "--" + flag + ": "
	}
	return ""
}

// excerpt shows the line at fault, with a caret under the place.
func (p *printer) excerpt(text string, at wire.ErrorData) {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", " ").Replace(text), "\n")
	if at.Line > len(lines) {
		return
	}
	line := []rune(lines[at.Line-1])
	start := min(at.Column-1, len(line))
	last := min(start+excerptRadius, len(line))
	end := min(start+at.Length, last)
	before, fault, after := string(line[:start]), string(line[start:end]), string(line[end:])
	if len(line) > 2*excerptRadius {
		if start > excerptRadius {
			before = "…" + string(line[start-excerptRadius:start])
		}
		if last < len(line) {
			after = string(line[end:last]) + "…"
		}
	}
	p.line("  %s%s%s", before, fault, after)
	p.line("  %s%s", strings.Repeat(" ", columns(before)), strings.Repeat("^", max(1, columns(fault))))
}
