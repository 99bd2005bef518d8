package script

import (
	"slices"
	"strings"
)

// Unbalanced finds a bracket without a partner, or a comment or string without an end.
func Unbalanced(tokens []Token) *Token {
	var open []int
	for i, token := range tokens {
		switch change := token.depthChange(); {
		case token.Kind == Unclosed, change < 0 && (len(open) == 0 || !closes(tokens[open[len(open)-1]], token)):
			return &tokens[i]
		case change > 0:
			open = append(open, i)
		case change < 0:
			open = open[:len(open)-1]
		}
	}
	if len(open) > 0 {
		return &tokens[open[len(open)-1]]
	}
	return nil
}

func closes(open, token Token) bool {
	return strings.Index("([{", open.Text) == strings.Index(")]}", token.Text)
}

// neverClosed gives the indices of the brackets that are open at the end, or at the end of a statement.
func neverClosed(tokens []Token) map[int]bool {
	var open []int
	found := map[int]bool{}
	for i := 0; i <= len(tokens); i++ {
		switch token := at(tokens, i); {
		case i == len(tokens), token.Is(";", "$"):
			for _, index := range open {
				found[index] = true
			}
			open = open[:0]
		case token.depthChange() > 0:
			open = append(open, i)
		case token.depthChange() < 0 && len(open) > 0:
			open = open[:len(open)-1]
		}
	}
	return found
}

// openers blanks what starts a comment or a string, and keeps all offsets.
var openers = strings.NewReplacer("/*", "  ", `"`, " ", "'", " ", "“", "   ", "”", "   ", "„", "   ", "‘", "   ", "’", "   ")

// untilRunaway cuts the tokens of a cell after a comment or string that swallows the rest of it.
func untilRunaway(tokens []Token, dialect Dialect, end int) (kept []Token, opener *Token) {
	last := len(tokens) - 1
	if last < 0 || tokens[last].Kind != Unclosed || tokens[last].Text == "string" && tokens[last].End < end {
		return tokens, nil
	}
	if dialect == Maxima && tokens[last].Text == "string" {
		// After a missing quote, each string is the code between two others.
		if first := slices.IndexFunc(tokens, func(t Token) bool { return t.Kind == String && strings.ContainsAny(t.Text, ";$") }); first >= 0 {
			last, tokens[first].Kind, tokens[first].Text = first, Unclosed, "string"
		}
	}
	return tokens[:last+1], &tokens[last]
}

// discard passes over code that is malformed. It spoils the names that the code seems to assign, and no others.
func (b *block) discard(tokens []Token, fault *Token) {
	if b.Unclosed == nil {
		b.Unclosed = fault
	}
	if len(tokens) == 0 {
		return
	}
	s := b.begin(tokens)
	var assigned []key
	if s.Dialect == Maxima {
		assigned = maximaEffects(tokens, nil).assigned
	} else {
		for _, line := range sageLines(tokens) {
			assigned = append(assigned, sageEffects(line).assigned...)
		}
	}
	for _, k := range assigned {
		s.bind(k, Binding{Opaque: "is malformed", Fault: fault})
	}
	for i, token := range tokens {
		if token.Kind == Name && at(tokens, i+1).Is("(", ",") && (isOurs(token) || curvePlots[token.Text]) {
			s.addPlot(Plot{Call: Call{Function: token}, Fault: fault})
			return
		}
	}
}
