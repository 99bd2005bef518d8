package script

import (
	"sort"
	"strings"
)

// Cell is a stretch of a text that its system reads on its own, so that nothing in it reaches into the next.
type Cell struct {
	Start, End int
	// Number counts the code cells of a worksheet from 1. It is 0 for other code.
	Number int
}

// Place is where a person finds something. In a cell with a number, Line counts from the start of the cell.
type Place struct{ Cell, Line, Column int }

// PlaceOf locates an offset of a text with the given cells.
func PlaceOf(text string, cells []Cell, offset int) Place {
	var cell Cell
	if i := sort.Search(len(cells), func(i int) bool { return cells[i].Start > offset }); i > 0 && cells[i-1].Number > 0 {
		cell = cells[i-1]
	}
	line, column := Locate(text[cell.Start:], offset-cell.Start)
	return Place{cell.Number, line, column}
}

// LineAt gives the offset and the text of a line, counted as by Locate.
func LineAt(text string, line int) (start int, content string) {
	for ; line > 1 && start < len(text); line-- {
		if start = endOfLine(text, start); strings.HasPrefix(text[start:], "\r\n") {
			start++
		}
		start = min(start+1, len(text))
	}
	return start, text[start:endOfLine(text, start)]
}
