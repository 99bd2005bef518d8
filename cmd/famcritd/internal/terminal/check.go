package terminal

import (
	"context"

	"famcrit/internal/wire"
)

func declareCheck(flags *flagSet) {
	declareParameterRange(flags)
	declareFamily(flags)
	declareDigits(flags)
	declareJSON(flags)
	declareCompact(flags)
}

func check(ctx context.Context, in *invocation) error {
	if err := in.readRequest(); err != nil {
		return err
	}
	return show(ctx, in, "famcrit/check", (*printer).check)
}

func (p *printer) check(c wire.Check) {
	verdict := func(name string, holds bool, otherwise string, args ...any) {
		if holds {
			p.line("%-8s yes", name)
		} else {
			p.line("%-8s no: "+otherwise, append([]any{name}, args...)...)
		}
	}
	var (
		r wire.Reparametrization
		u wire.UnreachedPoint
	)
	if c.Reparametrization != nil {
		r = *c.Reparametrization
	}
	if c.UnreachedPoint != nil {
		u = *c.UnreachedPoint
	}
	p.line("%-8s %d", "degree", c.Degree)
	verdict("proper", c.Proper, "it is (%s, %s) with %s replaced by %s", r.U, r.V, c.Variable, r.Inner)
	verdict("H2", c.H2, "it holds after the shear that adds %d*y to x", c.Shear)
	verdict("H3", c.H3, "u does not depend on %s", c.Variable)
	verdict("normal", c.Normal, "no %s reaches the point (%s, %s)", c.Variable, u.X, u.Y)
	p.line("%-8s %s of %s", "special", count(len(c.Special), "value"), c.Parameter)
	if len(c.Special) > 0 {
		p.line("")
		p.values(c.Names, c.Special, true)
	}
	p.notes(c.Notes)
}
