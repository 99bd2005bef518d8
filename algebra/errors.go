package algebra

import (
	"context"
	"errors"

	"famcrit/algebra/internal/work"
)

// Errors wrap one of these, or are the error of the context.
var (
	ErrNotACurve      = work.ErrNotACurve
	ErrDivisionByZero = work.ErrDivisionByZero
	ErrLimit          = work.ErrLimit
	// ErrArgument marks a malformed argument, such as an empty range.
	ErrArgument = work.ErrArgument
	// ErrUnsupported marks a sound question that cannot be answered with certainty.
	ErrUnsupported = work.ErrUnsupported
)

// WithMemoryLimit makes computations under the context fail with ErrLimit
// before they start a step that is estimated to need more bytes than this.
func WithMemoryLimit(ctx context.Context, bytes int64) context.Context {
	return work.WithMemoryLimit(ctx, bytes)
}

// WithMemoryClaims lets computations share a budget. Before each step they call claim with
// its estimated size, often and from several goroutines, and they fail with its error.
func WithMemoryClaims(ctx context.Context, claim func(ctx context.Context, bytes int64) error) context.Context {
	return work.WithMemoryClaims(ctx, claim)
}

// WithProgress makes computations under the context call report as they go:
// often, and from several goroutines. A total of 0 means that it is unknown.
func WithProgress(ctx context.Context, report func(stage string, done, total int)) context.Context {
	return work.WithProgress(ctx, report)
}

// run is the boundary at which an aborted computation becomes an error.
func run[T any](ctx context.Context, compute func() T) (result T, err error) {
	defer func() {
		if _, ok := errors.AsType[*work.MemoryError](err); ok {
			err = work.Refusal{Kind: ErrLimit, Message: err.Error()}
		}
	}()
	defer work.Recover(&err)
	work.Check(ctx)
	return compute(), nil
}

// refuse aborts the computation with an error of the given kind.
func refuse(kind error, message string) { work.Refuse(kind, "%s", message) }

// must passes on the error of an exported function to the enclosing run.
func must[T any](result T, err error) T {
	if err != nil {
		work.Abort(err)
	}
	return result
}
