package worksheet

import (
	"strings"

	"famcrit/internal/script"
)

const markerStart = "[wxMaxima:"

// marker is a line such as "/* [wxMaxima: input   start ] */".
type marker struct {
	// block is "input", "comment", "title" and so on, and edge is "start" or "end".
	block, edge string
	start, end  int
}

// nextMarker finds the first marker of a start or an end from an offset on.
func nextMarker(text string, offset int) (marker, bool) {
	const longest = 32
	for {
		found := strings.Index(text[offset:], markerStart)
		if found < 0 {
			return marker{}, false
		}
		start := offset + found
		offset = start + len(markerStart)
		inside, _, closed := strings.Cut(text[offset:min(offset+longest, len(text))], "]")
		words := strings.Fields(inside)
		if !closed || len(words) != 2 || words[1] != "start" && words[1] != "end" {
			continue
		}
		before, _ := strings.CutSuffix(strings.TrimRight(text[:start], " \t\u00a0"), "/*")
		after, _ := strings.CutPrefix(strings.TrimLeft(text[offset+len(inside)+1:], " \t\u00a0"), "*/")
		// A marker ends its line, unlike one that a text quotes.
		if after = strings.TrimLeft(after, " \t\u00a0"); after == "" || after[0] == '\r' || after[0] == '\n' || strings.HasPrefix(after, "/*") {
			return marker{words[0], words[1], len(before), len(text) - len(after)}, true
		}
	}
}

// openBatch reads a .wxm file. Its cells stay where they are.
func openBatch(text string, mostCells int) (*Sheet, *Fault) {
	sheet := &Sheet{Code: text, Dialect: script.Maxima}
	// Maxima also runs what stands between the blocks, as in a file that was exported or edited.
	between, number := 0, 0
	add := func(start, end, number int) {
		if number > 0 || start < end && strings.TrimSpace(text[start:end]) != "" {
			sheet.Cells = append(sheet.Cells, script.Cell{Start: start, End: max(start, end), Number: number})
		}
	}
	for open, found := nextMarker(text, 0); found; open, found = nextMarker(text, open.end) {
		if open.edge != "start" || open.block == "fold" {
			continue
		}
		add(between, open.start, 0)
		end, closed := nextMarker(text, open.end)
		for closed && (end.block != open.block || end.edge != "end") {
			end, closed = nextMarker(text, end.end)
		}
		if !closed {
			return nil, &Fault{Offset: open.start, Message: "this cell has no end, so the worksheet seems to be cut short"}
		}
		if open.block == "input" {
			number++
			add(len(text)-len(afterLineEnd(text[open.end:])), end.start, number)
		}
		if between, open = end.end, end; len(sheet.Cells) > mostCells {
			return nil, crowded()
		}
	}
	if between == 0 {
		return nil, nil
	}
	add(between, len(text), 0)
	return sheet, nil
}

func afterLineEnd(text string) string {
	return strings.TrimPrefix(strings.TrimPrefix(text, "\r"), "\n")
}
