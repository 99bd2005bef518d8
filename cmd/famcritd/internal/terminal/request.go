package terminal

import (
	"context"
	"encoding/json"
	"flag"
	"math"
	"os"
	"os/signal"
	"strings"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/protocol"
)

func declareJSON(flags *flagSet) {
	flags.declare("json", false, "print the result of the JSON-RPC method")
}

func declareCompact(flags *flagSet) {
	flags.declare("compact", false, "with --json, give each minimal polynomial once")
}

func declareFamily(flags *flagSet) {
	flags.declare("parameter", "", "the parameter's `NAME` (default: the symbol that is not t)")
	flags.declare("variable", "", "the `NAME` of the curve's variable (default: the other symbol)")
	flags.Var(settings{}, "set", "fix another symbol by `NAME=VALUE`; may be repeated")
	flags.list("set")
	flags.declare("curve", "", "which curve of a FILE, by its `NAME` or number")
	flags.declare("equation", "", "an `EQUATION` in x, y and the parameter, instead of CURVE")
	flags.declare("coordinates", "", "the names `X,Y` in an equation (default x,y)")
	flags.declare("timeout", 0.0, "give up after this many `SECONDS`")
}

func declareParameterRange(flags *flagSet) {
	flags.declare("parameter-range", "", "only the parameters in `LOW,HIGH`, such as 0,inf")
}

// declareArc has the flags that change what a member or its shape is.
func declareArc(flags *flagSet) {
	flags.declare("t-range", "", "the arc traced over `LOW,HIGH`, such as 0,1")
	flags.declare("traced", false, "only what real values of the variable draw")
	flags.declare("inflections", false, "count the inflections as part of the shape")
}

func declareDigits(flags *flagSet) {
	flags.declare("digits", 20, "give decimals to `N` significant digits")
}

// text returns the value of a flag, or "" if the command has no such flag.
func (in *invocation) text(name string) string { return valueOf[string](in.flags, name) }

// readRequest turns the arguments and the flags that were given into params.
func (in *invocation) readRequest() (err error) {
	in.flags.Visit(func(set *flag.Flag) {
		field, value := strings.ReplaceAll(set.Name, "-", "_"), set.Value.String()
		switch set.Name {
		case "parameter", "variable", "equation", "method", "at":
			in.params[field] = value
		case "curve":
			in.params["pick"] = value
		case "set":
			in.params["values"] = set.Value
		case "digits", "shapes", "traced", "inflections", "compact":
			in.params[field] = json.RawMessage(value)
		case "timeout":
			seconds := valueOf[float64](in.flags, set.Name)
			if !(seconds > 0) {
				err = misuse("--timeout takes a positive number of seconds")
			}
			in.params["timeout_seconds"] = min(seconds, math.MaxFloat64)
		case "ranges":
			ranges := splitRanges(value)
			if ranges == nil {
				err = misuse("--ranges takes LOW,HIGH,LOW,HIGH: two values for each parameter")
			}
			in.params[field] = ranges
		case "parameter-range", "t-range", "coordinates":
			pair := splitPair(value)
			if pair == nil {
				form, _ := flag.UnquoteUsage(set)
				err = misuse("--%s takes %s: two values and one comma", set.Name, form)
			}
			in.params[field] = pair
		}
	})
	if err != nil {
		return err
	}
	return in.readFamily()
}

// ask calls a method, showing progress on a terminal, until it answers or Ctrl-C is pressed.
func (in *invocation) ask(ctx context.Context, method string, params map[string]any, result any) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	// Should the work be slow to stop, a second Ctrl-C ends the process.
	context.AfterFunc(ctx, stop)
	if isTerminal(in.stderr.out) && os.Getenv("TERM") != "dumb" {
		report, erase := showProgress(in.stderr.out)
		defer erase()
		ctx = algebra.WithProgress(ctx, report)
	}
	err := protocol.Call(ctx, in.limits, method, params, result)
	if err != nil && ctx.Err() != nil {
		return wire.NewError(wire.CodeCancelled, "cancelled", "interrupted")
	}
	return err
}

// show asks a method, and prints its result as JSON or for people.
func show[Result any](ctx context.Context, in *invocation, method string, forPeople func(*printer, Result)) error {
	if valueOf[bool](in.flags, "json") {
		var result json.RawMessage
		if err := in.ask(ctx, method, in.params, &result); err != nil {
			return err
		}
		in.stdout.long(result)
		return nil
	}
	if method != "famcrit/version" {
		in.params["compact"] = true
	}
	var result Result
	if err := in.ask(ctx, method, in.params, &result); err != nil {
		return err
	}
	forPeople(in.stdout, result)
	return nil
}
