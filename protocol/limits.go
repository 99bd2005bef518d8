package protocol

import (
	"cmp"
	"context"

	"famcrit/algebra"
	"famcrit/parser"
)

// Limits bound what a client may ask. A zero field means its default.
type Limits struct {
	// MessageBytes bounds one message, which may be a batch.
	MessageBytes int
	// Tokens, Nesting, Degree and CoefficientBits bound a family, as in parser.Limits,
	// which also says how far they can be raised.
	Tokens, Nesting, Degree, CoefficientBits int
	// MemoryMiB bounds the estimated size of any one step of a computation.
	MemoryMiB int
	// Digits bounds the parameter of that name.
	Digits int
	// Running requests share the cores, while at most Queued more wait.
	Running, Queued int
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
	}
}

func (l Limits) forParser() parser.Limits {
	return parser.Limits{Tokens: l.Tokens, Nesting: l.Nesting, Degree: l.Degree, CoefficientBits: l.CoefficientBits}
}

func (l Limits) withMemory(ctx context.Context) context.Context {
	return algebra.WithMemoryLimit(ctx, min(int64(l.MemoryMiB), 1<<40)<<20)
}
