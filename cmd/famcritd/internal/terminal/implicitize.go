package terminal

import (
	"context"

	"famcrit/internal/wire"
)

func declareImplicitize(flags *flagSet) {
	declareFamily(flags)
	declareJSON(flags)
}

func implicitize(ctx context.Context, in *invocation) error {
	if err := in.readRequest(); err != nil {
		return err
	}
	return show(ctx, in, "famcrit/implicitize", func(p *printer, result wire.Implicit) {
		p.line("%s = 0", result.Equation)
		// The equation stays alone on the standard output, fit for a pipe.
		in.stderr.notes(result.Notes)
	})
}
