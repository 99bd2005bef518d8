package terminal

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"famcrit/internal/wire"
)

func declareRanges(flags *flagSet) {
	flags.declare("ranges", "", "only the rectangle `LOW,HIGH,LOW,HIGH` of two parameters, such as -3,3,0,inf")
}

func declareMap(flags *flagSet) {
	declareOutput(flags)
	declareRanges(flags)
	declareArc(flags)
	declareFamily(flags)
	declareDigits(flags)
	declareJSON(flags)
}

// shapeMap prints the map, or else draws it.
func shapeMap(ctx context.Context, in *invocation) error {
	drawn := in.flags.given("output") || in.flags.given("format")
	if drawn && in.flags.given("json") {
		return misuse("give -o or --json, not both")
	}
	readRequest := func() error {
		err := in.readRequest()
		if err == nil && in.params["parameters"] == nil && (in.params["source"] == nil || in.params["parameter"] != nil) {
			return misuse("name the two parameters after the curve, as in CURVE a b")
		}
		return err
	}
	if drawn {
		return in.draw(ctx, readRequest)
	}
	if err := readRequest(); err != nil {
		return err
	}
	return show(ctx, in, "famcrit/map", (*printer).shapeMap)
}

func (p *printer) shapeMap(m wire.Map) {
	boundaries := strings.Replace(count(len(m.Boundaries), "boundary"), "ys", "ies", 1)
	var limits []string
	for i, ends := range m.Ranges {
		if ends != [2]string{"-inf", "inf"} {
			ends = readableEnds(ends, m.RangeValues[i])
			limits = append(limits, openCell(ends[0], m.Parameters[i], ends[1]))
		}
	}
	within := ""
	if limits != nil {
		within = ", for " + strings.Join(limits, " and ")
	}
	p.line("A map of %s and %s with %s and %s%s.", m.Parameters[0], m.Parameters[1], count(len(m.Regions), "region"), boundaries, within)
	var rows [][]string
	for i, region := range m.Regions {
		rows = append(rows, shapeRows(strconv.Itoa(i+1), region.Sample[0], region.Sample[1], region.Shape)...)
	}
	p.line("")
	p.table([]string{"region", m.Parameters[0], m.Parameters[1], "type", "shape"}, rows)
	rows = nil
	for _, boundary := range m.Boundaries {
		var pairs []string
		for _, pair := range boundary.Between {
			pairs = append(pairs, fmt.Sprintf("%d|%d", pair[0]+1, pair[1]+1))
		}
		// The equation comes last, since it may be of any length.
		rows = append(rows, []string{strings.Join(pairs, " "), event(wire.Value{Events: boundary.Events}), boundary.Equation + " = 0"})
	}
	if rows != nil {
		p.line("")
		p.table([]string{"between", "event", "boundary"}, rows)
	}
	p.notes(m.Notes)
}
