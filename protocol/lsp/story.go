package lsp

import (
	"cmp"
	"fmt"
	"strings"
	"text/tabwriter"

	"famcrit/internal/wire"
)

// story gives the critical set, and then each cell and each value in turn with its shape.
func story(answer wire.Critical, namesParameter bool) string {
	if only := answer.Intervals[0].Shape; !namesParameter && len(answer.Critical) == 0 && only != nil {
		return withNotes(only.Description+"\n", answer.Notes)
	}
	ends := answer.ParameterRange
	for i, end := range answer.ParameterRangeValues {
		if end != nil {
			ends[i] = brief(*end)
		}
	}
	var text strings.Builder
	names := make([]string, len(answer.Critical))
	for i, value := range answer.Critical {
		names[i] = brief(value.Number)
	}
	within := ""
	if ends != [2]string{"-inf", "inf"} {
		within = fmt.Sprintf(" between %s and %s", ends[0], ends[1])
	}
	fmt.Fprintf(&text, "Critical values of %s%s: %s\n", answer.Parameter, within, cmp.Or(strings.Join(names, ", "), "none"))
	if !answer.Minimal {
		fmt.Fprintf(&text, "The set of the %s method may hold superfluous values.\n", answer.Method)
	}
	if answer.Intervals[0].Shape != nil {
		text.WriteString("\n")
		table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
		low := ends[0]
		for i, value := range answer.Critical {
			relation := " ≈ "
			if names[i] == value.Exact {
				relation = " = "
			}
			writeRow(table, cell(low, answer.Parameter, names[i]), answer.Intervals[i].Shape, nil)
			writeRow(table, answer.Parameter+relation+names[i], value.Shape, value.Events)
			low = names[i]
		}
		if last := answer.Intervals[len(names)]; !last.Repeats {
			writeRow(table, cell(low, answer.Parameter, ends[1]), last.Shape, nil)
		}
		table.Flush()
	}
	return withNotes(text.String(), answer.Notes)
}

// legend gives a member of each region of a map, and then the boundaries.
func legend(chart wire.Map) string {
	var text strings.Builder
	a, b := chart.Parameters[0], chart.Parameters[1]
	fmt.Fprintf(&text, "Regions of %s and %s: %d\n\n", a, b, len(chart.Regions))
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for i, region := range chart.Regions {
		writeRow(table, fmt.Sprintf("%d\t%s = %s, %s = %s", i+1, a, region.Sample[0], b, region.Sample[1]), region.Shape, nil)
	}
	table.Flush()
	if len(chart.Boundaries) > 0 {
		text.WriteString("\nBoundaries:\n")
	}
	for _, boundary := range chart.Boundaries {
		fmt.Fprintf(&text, "%s = 0%s\n", boundary.Equation, inBrackets(boundary.Events))
	}
	return withNotes(text.String(), chart.Notes)
}

func withNotes(lines string, notes []string) string {
	return strings.TrimRight(lines+"\n"+strings.Join(notes, "\n"), "\n")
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
	fmt.Fprintf(table, "%s\t%s\t%s%s\n", place, label, description, inBrackets(events))
}

func inBrackets(events []string) string {
	if len(events) == 0 {
		return ""
	}
	return " (" + strings.ReplaceAll(strings.Join(events, ", "), "_", " ") + ")"
}
