// Package terminal is the command line of famcritd.
package terminal

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"famcrit/internal/memory"
	"famcrit/internal/wire"
	"famcrit/protocol"
)

// The exit statuses. The last two follow timeout(1) and the shell.
const (
	exitRefused     = 1
	exitUsage       = 2
	exitInternal    = 70
	exitTimeout     = 124
	exitInterrupted = 130
)

// invocation is one run of a command.
type invocation struct {
	stdin          io.Reader
	stdout, stderr *printer

	flags     *flagSet
	arguments []string
	limits    protocol.Limits
	// params are those of the request, kept to show the line at fault.
	params map[string]any
	file   string
}

// usageError is a fault in the arguments, as opposed to the mathematics.
type usageError struct{ error }

func misuse(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Run carries out a command line, less the program's name, and returns the exit status.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	in := &invocation{
		stdin: stdin, stdout: &printer{out: stdout}, stderr: &printer{out: stderr},
		limits: protocol.DefaultLimits(), params: map[string]any{},
	}
	chosen, args, err := choose(args)
	if err == nil {
		err = in.run(ctx, chosen, args)
	}
	if err == nil {
		err = in.stdout.err
	}
	if err == nil {
		return 0
	}
	fault, answered := errors.AsType[*wire.Error](err)
	if answered {
		return in.report(fault)
	}
	in.stderr.line("famcritd: %v", err)
	if errors.As(err, new(usageError)) {
		in.stderr.line("Try '%s --help'.", chosen.title())
		return exitUsage
	}
	return exitRefused
}

// choose finds the command, which limits may precede, and returns the other arguments.
func choose(args []string) (command, []string, error) {
	at := 0
	for at < len(args) && strings.HasPrefix(args[at], "--max") {
		if !strings.Contains(args[at], "=") {
			at++
		}
		at++
	}
	if at >= len(args) {
		return server, args, nil
	}
	name, rest := args[at], slices.Concat(args[:at], args[at+1:])
	switch {
	case name == "help":
		return choose(append(rest, "--help"))
	case name == "--version":
		name = "version"
	case strings.HasPrefix(name, "-"):
		return server, args, nil
	}
	for _, c := range commands {
		if c.name == name {
			return c, rest, nil
		}
	}
	return server, nil, misuse("%.80q is not a command", name)
}

func (in *invocation) run(ctx context.Context, c command, args []string) error {
	in.flags = newFlagSet()
	in.flags.declare("help", false, "show this help")
	if c.declare != nil {
		c.declare(in.flags)
	}
	own := in.flags.usage()
	limits := limitFlags(&in.limits)
	for _, limit := range limits.listed {
		in.flags.Var(limit.Value, limit.Name, limit.Usage)
	}
	if err := limitsFromEnvironment(limits); err != nil {
		return usageError{err}
	}
	arguments, err := in.flags.parse(args)
	if err != nil {
		return err
	}
	in.arguments = arguments
	if valueOf[bool](in.flags, "help") {
		in.stdout.help(c, own)
		return nil
	}
	if in.stdout.out == os.Stdout { // Only then is the process ours.
		memory.Confine(memory.FromMiB(in.limits.MemoryMiB))
	}
	return c.run(ctx, in)
}
