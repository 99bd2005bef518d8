package lsp

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"text/tabwriter"

	"famcrit/internal/wire"
)

func (s *server) hover(ctx context.Context, p params) (any, error) {
	r, err := s.scannedRevision(ctx, p.TextDocument.URI)
	if r == nil {
		return nil, err
	}
	q := r.queryIn(textRange{p.Position, p.Position})
	if q == nil {
		return nil, nil
	}
	j := s.await(ctx, r, q)
	if j == nil {
		return nil, ctx.Err()
	}
	var text string
	switch failure, _ := errors.AsType[*wire.Error](j.err); {
	case j.err == nil:
		text = story(j.answer)
	case failure != nil && failure.Code == wire.CodeTimeout:
		text = "This family takes over a minute; run the call itself, or famcritd critical."
	default:
		text = "No answer: " + j.err.Error() + "."
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	contents := map[string]string{"kind": "markdown", "value": fenced(text)}
	if s.plainText {
		contents = map[string]string{"kind": "plaintext", "value": text}
	}
	return map[string]any{"contents": contents, "range": rangeAt(r.text, q.call.Function.Start, q.call.End)}, nil
}

// fenced makes a block of Markdown in which nothing that the user wrote can take effect.
func fenced(text string) string {
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	return fence + "text\n" + text + "\n" + fence
}

// story gives the critical set, and then each cell and each value in turn with its shape.
func story(answer wire.Critical) string {
	var text strings.Builder
	names := make([]string, len(answer.Critical))
	for i, value := range answer.Critical {
		names[i] = brief(value.Number)
	}
	within := ""
	if r := answer.ParameterRange; r != [2]string{"-inf", "inf"} {
		within = fmt.Sprintf(" between %s and %s", r[0], r[1])
	}
	fmt.Fprintf(&text, "Critical values of %s%s: %s\n", answer.Parameter, within, cmp.Or(strings.Join(names, ", "), "none"))
	if !answer.Minimal {
		fmt.Fprintf(&text, "The set of the %s method may hold superfluous values.\n", answer.Method)
	}
	if answer.Intervals[0].Shape != nil {
		text.WriteString("\n")
		table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
		low := answer.ParameterRange[0]
		for i, value := range answer.Critical {
			relation := " ≈ "
			if names[i] == value.Exact {
				relation = " = "
			}
			writeRow(table, cell(low, answer.Parameter, names[i]), answer.Intervals[i].Shape, nil)
			writeRow(table, answer.Parameter+relation+names[i], value.Shape, value.Events)
			low = names[i]
		}
		writeRow(table, cell(low, answer.Parameter, answer.ParameterRange[1]), answer.Intervals[len(names)].Shape, nil)
		table.Flush()
	}
	for _, note := range answer.Notes {
		text.WriteString("\n" + note)
	}
	return strings.TrimRight(text.String(), "\n")
}

// brief is the exact form of a number if that is short, and else its decimal.
func brief(n wire.Number) string {
	const longest = 40
	if n.Exact != "" && len(n.Exact) <= longest {
		return n.Exact
	}
	return n.Decimal
}

func cell(low, parameter, high string) string {
	text := parameter
	if low != "-inf" {
		text = low + " < " + text
	}
	if high != "inf" {
		text += " < " + high
	}
	if text == parameter {
		return "all " + parameter
	}
	return text
}

func writeRow(table *tabwriter.Writer, place string, shape *wire.Shape, events []string) {
	label, description := "", "undefined"
	if shape != nil {
		label, description = shape.Type, shape.Description
	}
	if len(events) > 0 {
		description += " (" + strings.ReplaceAll(strings.Join(events, ", "), "_", " ") + ")"
	}
	fmt.Fprintf(table, "%s\t%s\t%s\n", place, label, description)
}
