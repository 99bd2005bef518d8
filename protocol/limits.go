package protocol

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"famcrit/algebra"
	"famcrit/internal/memory"
	"famcrit/parser"
)

// Limits bound what a client may ask. A zero field means its default.
type Limits struct {
	// MessageBytes bounds one message, which may be a batch.
	MessageBytes int
	// Tokens, Nesting, Degree and CoefficientBits bound a family, as in parser.Limits,
	// which also says how far they can be raised.
	Tokens, Nesting, Degree, CoefficientBits int
	// MemoryMiB bounds the estimated size of all computations of the process together.
	MemoryMiB int
	// Digits bounds the parameter of that name.
	Digits int
	// Running requests share the cores, while at most Queued more wait.
	Running, Queued int
	// FieldDegree bounds the degree of the field that the constants of a question generate.
	FieldDegree int
}

// DefaultLimits returns limits well above what a person brings.
func DefaultLimits() Limits { return Limits{}.orDefaults() }

func (l Limits) orDefaults() Limits {
	text := parser.DefaultLimits()
	return Limits{
		MessageBytes:    cmp.Or(l.MessageBytes, 8<<20),
		Tokens:          cmp.Or(l.Tokens, text.Tokens),
		Nesting:         cmp.Or(l.Nesting, text.Nesting),
		Degree:          cmp.Or(l.Degree, text.Degree),
		CoefficientBits: cmp.Or(l.CoefficientBits, text.CoefficientBits),
		MemoryMiB:       cmp.Or(l.MemoryMiB, 4096),
		Digits:          cmp.Or(l.Digits, 10_000),
		Running:         cmp.Or(l.Running, 16),
		Queued:          cmp.Or(l.Queued, 16_384),
		FieldDegree:     cmp.Or(l.FieldDegree, text.FieldDegree),
	}
}

// byName keys each limit by its flag, less "--max-" and with underscores.
func (l Limits) byName() map[string]int {
	return map[string]int{
		"message_bytes":    l.MessageBytes,
		"tokens":           l.Tokens,
		"nesting":          l.Nesting,
		"degree":           l.Degree,
		"coefficient_bits": l.CoefficientBits,
		"memory_mib":       l.MemoryMiB,
		"digits":           l.Digits,
		"running":          l.Running,
		"queued":           l.Queued,
		"field_degree":     l.FieldDegree,
	}
}

func (l Limits) forParser() parser.Limits {
	return parser.Limits{Tokens: l.Tokens, Nesting: l.Nesting, Degree: l.Degree, CoefficientBits: l.CoefficientBits, FieldDegree: l.FieldDegree}
}

// within runs a computation under the limits that the algebra heeds. It may start it more than once.
func (l Limits) within(ctx context.Context, compute func(context.Context) error) error {
	bytes := memory.FromMiB(l.MemoryMiB)
	ctx = algebra.WithMemoryClaims(algebra.WithMemoryLimit(algebra.WithFieldDegree(ctx, l.FieldDegree), bytes), memory.Claim)
	err := memory.Run(ctx, bytes, compute)
	if errors.As(err, new(memory.LimitError)) {
		fault := refusal("limit", "", err.Error())
		fault.Data.Limit = "memory_mib"
		return fault
	}
	return err
}

// reserve counts a reply against the memory limit.
func reserve(ctx context.Context, limits Limits, bytes int) error {
	if int64(bytes) > memory.FromMiB(limits.MemoryMiB) {
		return memory.LimitError(fmt.Sprintf("the reply would need about %d MiB, over the memory limit of %d MiB; --max-memory-mib raises it",
			bytes>>20, limits.MemoryMiB))
	}
	return cmp.Or(ctx.Err(), memory.Claim(ctx, int64(bytes)))
}
