package main

import (
	"slices"
	"strings"
	"testing"
	"time"

	"famcrit/internal/testkit/cases"
	"famcrit/internal/testkit/testbin"
	"famcrit/internal/wire"
)

func TestVerifyCatchesWrongAnswers(t *testing.T) {
	line := cases.Counts{Components: 1, Ends: 2, Regions: 2}
	family := cases.Case{
		Critical:  []cases.Value{{Decimal: "0.5000000000000000000000", Counts: line}},
		Intervals: []cases.Interval{{Counts: line}, {Counts: line}},
	}
	right, wrong := &wire.Shape{Components: 1, Ends: 2, Regions: 2}, &wire.Shape{Components: 1, Regions: 2}
	for _, c := range []struct {
		values []string
		last   *wire.Shape
		want   string
	}{
		{[]string{"0.5"}, right, ""},
		{[]string{"0.500000000001"}, right, "lacks"},
		{[]string{"0.5", "1"}, right, "2 values"},
		{[]string{"0.5"}, wrong, "differs"},
		{[]string{"0.5"}, nil, "missing"},
	} {
		result := wire.Critical{Minimal: true, Critical: []wire.Value{{Shape: right}}, Intervals: []wire.Interval{{Shape: right}, {Shape: c.last}}}
		if err := verify(family, result, c.values); (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%v: got %v, want %q", c.values, err, c.want)
		}
	}
}

func TestBaselineFindsTheCardioidsValues(t *testing.T) {
	testbin.Require(t, "gp")
	paper := cases.Load("paper")
	cardioid := paper[slices.IndexFunc(paper, func(c cases.Case) bool { return c.Name == "cardioid-offset" })]
	b := &bench{repeats: 1, timeout: time.Minute, baselines: map[string]measurement{}}
	if m, err := b.baseline(cardioid, "candidates"); err != nil || len(m.values) != 5 || b.report.disagreements != nil {
		t.Errorf("got %v, %v, %v", m.values, err, b.report.disagreements)
	}
}
