package terminal

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"famcrit/internal/wire"
)

func declareCritical(flags *flagSet) {
	flags.declare("method", "", "the method's `NAME`: minimal (the default), discriminant, projection, "+
		"reduced (the default for --equation) or implicit")
	flags.declare("shapes", false, "find the shapes with any method; --shapes=false omits them")
	declareParameterRange(flags)
	declareArc(flags)
	declareFamily(flags)
	declareDigits(flags)
	declareJSON(flags)
	declareCompact(flags)
}

func critical(ctx context.Context, in *invocation) error {
	if err := in.readRequest(); err != nil {
		return err
	}
	return show(ctx, in, "famcrit/critical", (*printer).critical)
}

func (p *printer) critical(result wire.Critical) {
	noun, within := "critical value", ""
	if !result.Minimal {
		noun = "candidate value"
	}
	if r := result.ParameterRange; r != [2]string{"-inf", "inf"} {
		ends := readableEnds(result.ParameterRange, result.ParameterRangeValues)
		within = " between " + ends[0] + " and " + ends[1]
	}
	p.line("A family of degree %d with %s of %s%s.", result.Degree, count(len(result.Critical), noun), result.Parameter, within)
	if !result.Minimal && len(result.Critical) > 0 {
		p.line("The %s method misses no change of shape, but its set may hold superfluous values.", result.Method)
	}
	withShapes := result.Intervals[0].Shape != nil
	if withShapes {
		p.line("")
		p.cells(result)
	}
	// The cells have said all there is to say of integers.
	if slices.ContainsFunc(result.Critical, func(v wire.Value) bool { return !withShapes || v.Exact != v.Decimal || len(v.Exact) > boundWidth }) {
		p.line("")
		p.values(result.Names, result.Critical, !withShapes)
	}
	p.notes(result.Notes)
}

// cells tells the story of the family: each open cell, and each value between two.
func (p *printer) cells(result wire.Critical) {
	bounds := shortBounds(result.Critical)
	ends := readableEnds(result.ParameterRange, result.ParameterRangeValues)
	low := ends[0]
	var rows [][]string
	for i, interval := range result.Intervals {
		if interval.Repeats {
			break
		}
		high := ends[1]
		if i < len(bounds) {
			high = bounds[i]
		}
		rows = append(rows, shapeRows("", openCell(low, result.Parameter, high), "", interval.Shape)...)
		if i < len(bounds) {
			value, relation := result.Critical[i], " ≈ "
			if high == value.Exact || high[0] == '#' {
				relation = " = "
			}
			rows = append(rows, shapeRows(strconv.Itoa(i+1), result.Parameter+relation+high, event(value), value.Shape)...)
		}
		low = high
	}
	p.table([]string{"#", "cell", "event", "type", "shape"}, rows)
}

// readableEnds rounds an end whose exact text is too long to read.
func readableEnds(ends [2]string, values []*wire.Number) [2]string {
	for i, end := range values {
		if end != nil && len(ends[i]) > exactWidth {
			ends[i] = rounded(end.Decimal, boundWidth)
		}
	}
	return ends
}

// descriptionWidth is where a description goes on in the next row.
const descriptionWidth = 88

func shapeRows(number, cell, event string, shape *wire.Shape) [][]string {
	if shape == nil {
		return [][]string{{number, cell, event, "", "undefined"}}
	}
	lines := wrap(shape.Description, descriptionWidth)
	rows := [][]string{{number, cell, event, shape.Type, lines[0]}}
	for _, line := range lines[1:] {
		rows = append(rows, []string{"", "", "", "", "  " + line})
	}
	return rows
}

func openCell(low, parameter, high string) string {
	switch {
	case low == "-inf" && high == "inf":
		return "all " + parameter
	case low == "-inf":
		return parameter + " < " + high
	case high == "inf":
		return parameter + " > " + low
	}
	return low + " < " + parameter + " < " + high
}

func event(value wire.Value) string {
	words := strings.ReplaceAll(strings.Join(value.Events, ", "), "_", " ")
	switch {
	case value.TopologyChanges == nil || *value.TopologyChanges:
		return words
	case words == "":
		return "none"
	}
	return fmt.Sprintf("%s (same topology)", words)
}
