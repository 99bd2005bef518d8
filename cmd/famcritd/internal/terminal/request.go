package terminal

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"os/signal"
	"strings"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/parser"
	"famcrit/protocol"
)

func declareJSON(flags *flagSet) {
	flags.declare("json", false, "print the result of the JSON-RPC method")
}

func declareFamily(flags *flagSet) {
	flags.declare("parameter", "", "the parameter's `NAME` (default: the symbol that is not t)")
	flags.declare("variable", "", "the `NAME` of the curve's variable (default: the other symbol)")
	flags.declare("timeout", 0.0, "give up after this many `SECONDS`")
	// Every command takes an equation, if only to say why it needs u and v.
	flags.String("equation", "", "an `EQUATION` in x, y and the parameter, instead of U and V")
}

func declareParameterRange(flags *flagSet) {
	flags.declare("parameter-range", "", "only the parameters in `LOW,HIGH`, such as 0,inf")
}

func declareArc(flags *flagSet) {
	flags.declare("t-range", "", "the arc traced over `LOW,HIGH`, such as 0,1")
}

func declareDigits(flags *flagSet) {
	flags.declare("digits", 20, "give decimals to `N` significant digits")
}

func declareCoordinates(flags *flagSet) {
	flags.declare("coordinates", "", "the names `X,Y` in the equation (default x,y)")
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
		case "digits", "shapes":
			in.params[field] = json.RawMessage(value)
		case "timeout":
			seconds := valueOf[float64](in.flags, set.Name)
			if !(seconds > 0) {
				err = misuse("--timeout takes a positive number of seconds")
			}
			in.params["timeout_seconds"] = min(seconds, math.MaxFloat64)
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

// splitPair reads "a,b" or "[a, b]", and returns nil for anything else.
func splitPair(text string) []string {
	if text = strings.TrimSpace(text); strings.HasPrefix(text, "[") {
		text = strings.TrimSuffix(text[1:], "]")
	}
	first, second, _ := strings.Cut(text, ",")
	first, second = strings.TrimSpace(first), strings.TrimSpace(second)
	if first == "" || second == "" || strings.Contains(second, ",") {
		return nil
	}
	return []string{first, second}
}

func (in *invocation) readFamily() error {
	rest := in.arguments
	switch {
	case in.flags.given("equation"):
		if len(rest) > 1 {
			return misuse("with --equation the only argument is the parameter; put the equation in quotes")
		}
	case len(rest) == 0:
		return misuse("give the family, as U V PARAMETER or as a FILE")
	case len(rest) == 1:
		return in.readFile(rest[0])
	case len(rest) == 2 && (rest[0] == "-" || strings.HasSuffix(rest[0], ".mac") || strings.HasSuffix(rest[0], ".sage")):
		return misuse("name the parameter of a file with --parameter")
	case len(rest) > 3:
		return misuse("%d arguments are too many for U V PARAMETER; put each expression in quotes", len(rest))
	default:
		in.params["u"], in.params["v"], rest = rest[0], rest[1], rest[2:]
	}
	if len(rest) == 1 {
		if named, ok := in.params["parameter"]; ok && named != rest[0] {
			return misuse("the parameter is named twice, as %q and as %q", rest[0], named)
		}
		in.params["parameter"] = rest[0]
	}
	return nil
}

func (in *invocation) readFile(path string) error {
	source := in.stdin
	in.file = "standard input"
	if path != "-" {
		file, err := os.Open(path)
		if os.IsNotExist(err) && strings.ContainsAny(path, "^*=") {
			return misuse("there is no file %q; an expression needs a second one, or --equation before it", path)
		}
		if err != nil {
			return err
		}
		defer file.Close()
		source, in.file = file, path
	}
	content, err := io.ReadAll(io.LimitReader(source, min(int64(in.limits.MessageBytes), math.MaxInt64-1)+1))
	if err != nil {
		return err
	}
	if len(content) > in.limits.MessageBytes {
		return fmt.Errorf("%s is over the limit of %d bytes; --max-message-bytes raises it", in.file, in.limits.MessageBytes)
	}
	if in.params["source"], err = parser.Decode(content); err != nil {
		return fmt.Errorf("%s: %w", in.file, err)
	}
	return nil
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
		in.stdout.line("%s", result)
		return nil
	}
	var result Result
	if err := in.ask(ctx, method, in.params, &result); err != nil {
		return err
	}
	forPeople(in.stdout, result)
	return nil
}
