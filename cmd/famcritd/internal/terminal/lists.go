package terminal

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// items cuts text at the commas outside brackets, after taking off a pair that encloses all of it.
func items(text string) (list []string) {
	if text = strings.TrimSpace(text); enclosed(text) {
		text = text[1 : len(text)-1]
	}
	depth, start := 0, 0
	for i, r := range text {
		if depth += depthChange[r]; r == ',' && depth == 0 {
			list, start = append(list, strings.TrimSpace(text[start:i])), i+1
		}
	}
	return append(list, strings.TrimSpace(text[start:]))
}

var depthChange = map[rune]int{'(': 1, '[': 1, ')': -1, ']': -1}

// enclosed reports whether text starts with a bracket that only its last character closes.
func enclosed(text string) bool {
	depth := 0
	for i, r := range text {
		if depth += depthChange[r]; depth <= 0 {
			return i > 0 && i == len(text)-1
		}
	}
	return false
}

// splitPair reads "a,b" or "[a, b]", and returns nil for anything else.
func splitPair(text string) []string {
	if pair := items(text); len(pair) == 2 && !slices.Contains(pair, "") {
		return pair
	}
	return nil
}

// splitRanges reads "a,b,c,d" or "[a, b], [c, d]", and returns nil for anything else.
func splitRanges(text string) [][]string {
	ends := items(text)
	if len(ends) == 2 {
		ends = slices.Concat(splitPair(ends[0]), splitPair(ends[1]))
	}
	if len(ends) != 4 || slices.Contains(ends, "") {
		return nil
	}
	return [][]string{ends[:2], ends[2:]}
}

// settings is the flag.Value of --set, which may be repeated.
type settings map[string]string

func (s settings) String() string { return "" }

func (s settings) Get() any { return s }

func (s settings) Set(text string) error {
	for _, item := range items(text) {
		symbol, value, _ := strings.Cut(item, "=")
		symbol, value = strings.TrimSpace(symbol), strings.TrimSpace(value)
		if symbol == "" || value == "" {
			return errors.New("it takes NAME=VALUE, such as R=4")
		}
		if earlier, twice := s[symbol]; twice && earlier != value {
			return fmt.Errorf("%s is set twice", symbol)
		}
		s[symbol] = value
	}
	return nil
}
