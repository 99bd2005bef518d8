package script

import (
	"regexp"
	"strings"
)

// outputLabel is (%o1), or the (u) with which wxMaxima answers an assignment.
var outputLabel = regexp.MustCompile(`^\s*\((%[ot]\d+\)|[\pL_]\w*\)[ \t]+[^\s*/^+;$),])`)

// withoutOutput blanks Maxima's answers in a pasted session, and keeps all offsets.
// An answer displayed in two dimensions spreads both above and below its label.
func withoutOutput(text string) string {
	if !strings.Contains(text, "(%i") && !strings.Contains(text, "(%o") {
		return text
	}
	blanked := []byte(text)
	// quiet is where the lines since the last finished statement start, or -1 within a statement.
	quiet, inOutput := 0, false
	for start := 0; start < len(text); {
		end := endOfLine(text, start)
		line := text[start:end]
		switch {
		case quiet >= 0 && outputLabel.MatchString(line):
			inOutput = true
		case strings.ContainsAny(line, ";$:") || strings.Contains(line, "(%i") || strings.Contains(line, "/*") || strings.Contains(line, "*/"):
			quiet, inOutput = -1, false
			if last := strings.LastIndexAny(line, ";$"); last >= 0 && !strings.Contains(line[last:], ":") {
				quiet = end
			}
		}
		for ; inOutput && quiet < end; quiet++ {
			if text[quiet] != '\n' && text[quiet] != '\r' {
				blanked[quiet] = ' '
			}
		}
		start = end + 1
	}
	return string(blanked)
}
