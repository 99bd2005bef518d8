package terminal

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"famcrit/protocol"
)

func limitFlags(limits *protocol.Limits) *flagSet {
	flags := newFlagSet()
	declare := func(limit *int, name, usage string) {
		flags.Var((*positive)(limit), name, usage)
		flags.list(name)
	}
	declare(&limits.MessageBytes, "max-message-bytes", "size of a message or a file")
	declare(&limits.Tokens, "max-tokens", "tokens in an expression or a file")
	declare(&limits.Nesting, "max-nesting", "depth of parentheses and powers")
	declare(&limits.Degree, "max-degree", "degree in any one symbol")
	declare(&limits.CoefficientBits, "max-coefficient-bits", "size of a coefficient")
	declare(&limits.FieldDegree, "max-field-degree", "degree of the field of the constants")
	declare(&limits.MemoryMiB, "max-memory-mib", "memory of all computations together")
	declare(&limits.Digits, "max-digits", "significant digits of a decimal")
	declare(&limits.Running, "max-running", "requests computed at once")
	declare(&limits.Queued, "max-queued", "requests waiting, or in one batch")
	return flags
}

// limitsFromEnvironment lets the user of an adapter, who passes no flags, raise a limit.
func limitsFromEnvironment(limits *flagSet) error {
	for _, limit := range limits.listed {
		name := "FAMCRIT_" + strings.ToUpper(strings.ReplaceAll(limit.Name, "-", "_"))
		if value := os.Getenv(name); value != "" && limit.Value.Set(value) != nil {
			return fmt.Errorf("%s=%q: %w", name, value, errNotPositive)
		}
	}
	return nil
}

var errNotPositive = errors.New("a limit is a positive whole number")

// positive is the flag.Value of a limit.
type positive int

func (p *positive) String() string { return strconv.Itoa(int(*p)) }

func (p *positive) Set(text string) error {
	value, err := strconv.Atoi(text)
	if err != nil || value < 1 {
		return errNotPositive
	}
	*p = positive(value)
	return nil
}
