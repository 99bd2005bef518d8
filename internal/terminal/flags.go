package terminal

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"famcrit/protocol"
)

func newFlagSet() *pflag.FlagSet {
	flags := pflag.NewFlagSet("famcritd", pflag.ContinueOnError)
	flags.SortFlags = false
	// The adapters and the protocol spell these names with underscores.
	flags.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		return pflag.NormalizedName(strings.ReplaceAll(name, "_", "-"))
	})
	return flags
}

// separate takes the flags and their values out of the arguments. Any flag
// parser would mistake -t^2 for short flags, so only a known letter is one.
func separate(known *pflag.FlagSet, args []string) (flags, arguments []string) {
	for i := 0; i < len(args); i++ {
		name, _, hasValue := strings.Cut(args[i], "=")
		var flag *pflag.Flag
		switch {
		case args[i] == "--":
			return flags, append(arguments, args[i+1:]...)
		case strings.HasPrefix(name, "--"):
			flag = known.Lookup(name[2:])
		case len(name) == 2 && name[0] == '-' && known.ShorthandLookup(name[1:]) != nil:
			flag = known.ShorthandLookup(name[1:])
		default:
			arguments = append(arguments, args[i])
			continue
		}
		flags = append(flags, args[i])
		if flag != nil && flag.NoOptDefVal == "" && !hasValue && i+1 < len(args) {
			i++
			flags = append(flags, args[i])
		}
	}
	return flags, arguments
}

func limitFlags(limits *protocol.Limits) *pflag.FlagSet {
	flags := newFlagSet()
	declare := func(limit *int, name, usage string) { flags.Var((*positive)(limit), name, usage) }
	declare(&limits.MessageBytes, "max-message-bytes", "size of a message or a file")
	declare(&limits.Tokens, "max-tokens", "tokens in an expression or a file")
	declare(&limits.Nesting, "max-nesting", "depth of parentheses and powers")
	declare(&limits.Degree, "max-degree", "degree in any one symbol")
	declare(&limits.CoefficientBits, "max-coefficient-bits", "size of a coefficient")
	declare(&limits.MemoryMiB, "max-memory-mib", "estimated memory of one step")
	declare(&limits.Digits, "max-digits", "significant digits of a decimal")
	declare(&limits.Running, "max-running", "requests computed at once")
	declare(&limits.Queued, "max-queued", "requests waiting, or in one batch")
	return flags
}

// limitsFromEnvironment lets the user of an adapter, who passes no flags, raise a limit.
func limitsFromEnvironment(limits *pflag.FlagSet) (err error) {
	limits.VisitAll(func(flag *pflag.Flag) {
		name := "FAMCRIT_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
		if value := os.Getenv(name); value != "" && flag.Value.Set(value) != nil {
			err = fmt.Errorf("%s=%q: %w", name, value, errNotPositive)
		}
	})
	return err
}

var errNotPositive = errors.New("a limit is a positive whole number")

// positive is the pflag.Value of a limit.
type positive int

func (p *positive) String() string { return strconv.Itoa(int(*p)) }
func (p *positive) Type() string   { return "N" }

func (p *positive) Set(text string) error {
	value, err := strconv.Atoi(text)
	if err != nil || value < 1 {
		return errNotPositive
	}
	*p = positive(value)
	return nil
}
