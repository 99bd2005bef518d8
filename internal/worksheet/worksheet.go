// Package worksheet finds the code cells of wxMaxima's worksheets and of Jupyter's notebooks.
package worksheet

import (
	"strings"

	"famcrit/internal/script"
)

// Sheet is the code of a worksheet.
type Sheet struct {
	// Code is the text in which the cells lie.
	Code    string
	Cells   []script.Cell
	Dialect script.Dialect
}

// Fault says what is wrong with a worksheet.
type Fault struct {
	// Offset is the place in the text, or -1.
	Offset  int
	Message string
	// Crowded says that the worksheet has more cells than were allowed.
	Crowded bool
}

// Open tells a worksheet by its content. It gives nil for any other text.
func Open(text string, mostCells int) (*Sheet, *Fault) {
	start := strings.TrimLeft(text, "\ufeff \t\r\n")
	switch {
	case strings.HasPrefix(start, "{") && strings.HasPrefix(strings.TrimLeft(start[1:], " \t\r\n"), `"`) && isNotebook(start):
		return openNotebook(text, len(text)-len(start), mostCells)
	case strings.HasPrefix(start, "<") && strings.Contains(start, documentStart):
		return openXML(start, mostCells)
	case strings.Contains(start, markerStart):
		return openBatch(text, mostCells)
	}
	return nil, nil
}

func crowded() *Fault { return &Fault{Offset: -1, Crowded: true} }

// joiner writes cells one after the other.
type joiner struct {
	code  strings.Builder
	cells []script.Cell
}

func (j *joiner) add(code string) {
	start := j.code.Len()
	j.cells = append(j.cells, script.Cell{Start: start, End: start + len(code), Number: len(j.cells) + 1})
	j.code.WriteString(code)
	j.code.WriteString("\n\n") // A single line feed would be one with a carriage return before it.
}

func (j *joiner) sheet(dialect script.Dialect) *Sheet {
	return &Sheet{j.code.String(), j.cells, dialect}
}
