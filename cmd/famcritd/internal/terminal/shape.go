package terminal

import (
	"context"
	"maps"
	"strconv"

	"famcrit/internal/wire"
)

func declareMember(flags *flagSet) {
	flags.declare("at", "", "the member at this `VALUE`: any real constant, such as 3*sqrt(3)")
	flags.declare("at-critical", 0, "the member at critical value number `N`, as 'famcritd critical' lists them")
}

func declareShape(flags *flagSet) {
	declareMember(flags)
	declareParameterRange(flags)
	declareArc(flags)
	declareFamily(flags)
	declareDigits(flags)
	declareJSON(flags)
}

func shape(ctx context.Context, in *invocation) error {
	if err := in.readMemberRequest(ctx); err != nil {
		return err
	}
	return show(ctx, in, "famcrit/shape", (*printer).member)
}

// readMemberRequest looks a numbered member up among the critical values,
// which spares the user from typing a minimal polynomial.
func (in *invocation) readMemberRequest(ctx context.Context) error {
	if err := in.readRequest(); err != nil {
		return err
	}
	if !in.flags.given("at-critical") {
		return nil
	}
	if in.flags.given("at") {
		return misuse("give --at or --at-critical, not both")
	}
	params := maps.Clone(in.params)
	params["shapes"], params["compact"] = false, true
	var result wire.Critical
	if err := in.ask(ctx, "famcrit/critical", params, &result); err != nil {
		return err
	}
	number := valueOf[int](in.flags, "at-critical")
	if number < 1 || number > len(result.Critical) {
		return misuse("--at-critical %d: the family has %s", number, count(len(result.Critical), "critical value"))
	}
	at := result.Critical[number-1].Number
	at.SpellOut(result.Polynomials)
	in.params["at"] = at
	return nil
}

func (p *printer) member(m *wire.Member) {
	if m == nil {
		p.line("The member is undefined: a denominator or the equation vanishes identically.")
		return
	}
	p.line("%s", m.Description)
	p.line("degree %d, %s, %s at infinity, %s",
		m.Degree, count(m.Components, "component"), count(m.Ends, "end"), count(m.Regions, "region"))
	var rows [][]string
	for _, point := range m.SingularPoints {
		rows = append(rows, []string{point.Kind, point.X, point.Y, strconv.Itoa(point.Multiplicity), strconv.Itoa(point.RealBranches)})
	}
	for _, point := range m.EndPoints {
		rows = append(rows, []string{"end point", point.X, point.Y, "", ""})
	}
	for _, point := range m.InflectionPoints {
		rows = append(rows, []string{"inflection", point.X, point.Y, "", ""})
	}
	if len(rows) > 0 {
		p.line("")
		p.table([]string{"point", "x", "y", "multiplicity", "real branches"}, rows)
	}
	p.notes(m.Notes)
}
