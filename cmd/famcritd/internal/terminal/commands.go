package terminal

import (
	"context"
	"strings"

	"famcrit/protocol"
)

const helpWidth = 88

type command struct {
	name, summary string
	// forms are the ways to give its arguments.
	forms   []string
	details string
	declare func(*flagSet)
	run     func(context.Context, *invocation) error
}

const familyDetails = `The syntax is that of Maxima or Sage. U V may stand for CURVE, which is one of
  [U, V]    F = G    polar(R)    bezier(POINTS)    offset(CURVE, D)    X + %i*Y
FILE is a script or a worksheet that holds the curve; - is the standard input.

Example:
`

var familyForms = []string{"CURVE [PARAMETER] [flags]", "U V [PARAMETER] [flags]", "FILE [PARAMETER] [flags]"}

var server = command{run: serve}

var commands = []command{
	{
		name:    "critical",
		summary: "list the values at which the curve changes shape, and the shapes",
		forms:   familyForms,
		details: familyDetails + "  famcritd critical 'y^2 = x^3 + a*x + 1' a",
		declare: declareCritical,
		run:     critical,
	},
	{
		name:    "shape",
		summary: "describe one member of the family",
		forms:   familyForms,
		details: familyDetails + "  famcritd shape t^2 't^3 - a*t' a --at 1/2",
		declare: declareShape,
		run:     shape,
	},
	{
		name:    "atlas",
		summary: "draw every shape of the family, as SVG or an interactive page",
		forms:   []string{"CURVE [PARAMETER] -o OUT [flags]", "U V [PARAMETER] -o OUT [flags]", "FILE [PARAMETER] -o OUT [flags]"},
		details: familyDetails + "  famcritd atlas t^2 't^3 - a*t' a -o cubic.html",
		declare: declareAtlas,
		run:     atlas,
	},
	{
		name:    "map",
		summary: "list or draw the regions of two parameters in which the shape is constant",
		forms:   []string{"CURVE A B [flags]", "U V A B [flags]", "FILE [A B] [flags]"},
		details: familyDetails + "  famcritd map '[t^2, t^5 + a*t^3 + b*t]' a b -o quintic.html",
		declare: declareMap,
		run:     shapeMap,
	},
	{
		name:    "check",
		summary: "test the hypotheses of the projection method",
		forms:   familyForms,
		details: familyDetails + "  famcritd check t^2 't^4 + a*t^2' a",
		declare: declareCheck,
		run:     check,
	},
	{
		name:    "implicitize",
		summary: "give the implicit equation of the family",
		forms:   familyForms,
		details: familyDetails + "  famcritd implicitize t^2 't^3 - a*t' a",
		declare: declareImplicitize,
		run:     implicitize,
	},
	{
		name:    "install",
		summary: "put the adapter where Maxima or Sage finds it",
		forms:   []string{"maxima|sage [flags]"},
		details: "The adapter records where this binary is, so install again after moving it.",
		declare: declareInstall,
		run:     installAdapter,
	},
	{
		name:    "lsp",
		summary: "serve an editor over the Language Server Protocol",
		forms:   []string{"[flags]"},
		details: "It answers about famcrit(...) calls in .mac and .sage files.",
		declare: func(flags *flagSet) {
			flags.declare("stdio", true, "use the standard streams, the only transport; some editors pass this")
		},
		run: serveEditor,
	},
	{
		name:    "version",
		summary: "show the version",
		forms:   []string{"[flags]"},
		details: "With --json it lists the limits too.",
		declare: declareJSON,
		run:     version,
	},
}

func (c command) title() string { return strings.TrimSpace("famcritd " + c.name) }

func (p *printer) help(c command, flags string) {
	if c.name == "" {
		p.overview()
		return
	}
	p.text(c.title() + ": " + c.summary + "\n\nUsage:")
	for _, form := range c.forms {
		p.line("  %s %s", c.title(), form)
	}
	p.text("\n" + c.details + "\n\nFlags:\n" + flags + "\n'famcritd --help' lists the flags that raise limits.")
}

func (p *printer) overview() {
	p.text(`famcritd finds where a family of plane curves changes shape.

Usage:
  famcritd COMMAND [arguments]   'famcritd COMMAND --help' says more
  famcritd                       serve JSON-RPC 2.0 on the standard streams

Commands:`)
	for _, c := range commands {
		p.line("  %-12s %s", c.name, c.summary)
	}
	p.text("\nLimits, for any command (FAMCRIT_MAX_DEGREE in the environment is --max-degree, and so on):")
	p.text(strings.TrimRight(limitFlags(new(protocol.DefaultLimits())).usage(), "\n"))
}
