package algebra_test

import (
	"fmt"
	"regexp"
	"testing"

	"famcrit/algebra"
	"famcrit/parser"
)

func readCurves(t testing.TB, request parser.Request) (*algebra.Curves, *parser.Reading) {
	t.Helper()
	reading, err := parser.Read(t.Context(), request, parser.Limits{})
	if err != nil {
		t.Fatalf("%s: %v", request.Curve, err)
	}
	return orFail(algebra.Prepare(t.Context(), reading.Formula)), reading
}

// minimalSet answers about a curve in one piece, whose parameter is a.
func minimalSet(t testing.TB, request parser.Request) *algebra.Partition {
	t.Helper()
	request.Parameter = "a"
	curves, _ := readCurves(t, request)
	partition, err := curves.Critical(t.Context(), algebra.Options{Shapes: true, Digits: 10})
	if err != nil {
		t.Fatalf("%s: %v", request.Curve, err)
	}
	return partition
}

// replaced puts expressions for symbols, all at once.
func replaced(text string, by map[string]string) string {
	return regexp.MustCompile(`[A-Za-z_]+`).ReplaceAllStringFunc(text, func(name string) string {
		if by[name] == "" {
			return name
		}
		return "(" + by[name] + ")"
	})
}

// outcome lists the codes, and the values moved by a shift, with what happens there.
func outcome(t *testing.T, partition *algebra.Partition, shift float64) (lines []string) {
	for _, cell := range partition.Cells {
		lines = append(lines, cell.Shape.Code)
	}
	for _, value := range partition.Critical {
		line := fmt.Sprintf("%.8f %v", nearValue(t, value.At)+shift+1e-10, value.Events)
		if value.Shape != nil {
			line += value.Shape.Code + " " + value.Shape.Description
		}
		lines = append(lines, line)
	}
	return lines
}
