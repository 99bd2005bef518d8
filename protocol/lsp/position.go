package lsp

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"famcrit/internal/script"
)

// position counts from 0, and its characters in UTF-16 code units.
type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type textRange struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

func positionAt(text string, offset int) position {
	line, _ := script.Locate(text, offset)
	p := position{Line: line - 1}
	for _, r := range text[strings.LastIndexAny(text[:offset], "\r\n")+1 : offset] {
		p.Character += utf16.RuneLen(r)
	}
	return p
}

func rangeAt(text string, start, end int) textRange {
	return textRange{positionAt(text, start), positionAt(text, end)}
}

// lineStart is the offset of a line, counted from 0, or the end of the text if it has fewer.
func lineStart(text string, line int) int {
	offset := 0
	for ; line > 0; line-- {
		end := strings.IndexAny(text[offset:], "\r\n")
		if end < 0 {
			return len(text)
		}
		if offset += end + 1; strings.HasPrefix(text[offset-1:], "\r\n") {
			offset++
		}
	}
	return offset
}

// offsetAt takes a position beyond its line for the end of that line.
func offsetAt(text string, p position) int {
	start, units := lineStart(text, p.Line), 0
	for i, r := range text[start:] {
		if units += utf16.RuneLen(r); units > p.Character || r == '\r' || r == '\n' {
			return start + i
		}
	}
	return len(text)
}

// advance gives the offset so many characters further on.
func advance(text string, offset, characters int) int {
	for ; characters > 0 && offset < len(text); characters-- {
		_, size := utf8.DecodeRuneInString(text[offset:])
		offset += size
	}
	return offset
}
