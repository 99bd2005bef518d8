// Package work carries cancellation, limits, progress and parallelism through
// the algebra.
//
// Formulas read badly when every product returns an error, so a computation
// that must stop unwinds by a private panic. Every exported function of package
// algebra defers Recover, which turns that panic back into an error.
package work

import (
	"context"
	"fmt"
)

type abort struct{ err error }

// Abort unwinds the computation up to Recover, which yields err.
func Abort(err error) { panic(abort{err}) }

// Check aborts once ctx is done. Long loops call it every few milliseconds.
func Check(ctx context.Context) {
	if err := ctx.Err(); err != nil {
		Abort(err)
	}
}

// Recover, when deferred, stores the error of an Abort. Other panics go on.
func Recover(err *error) {
	switch cause := recover().(type) {
	case nil:
	case abort:
		*err = cause.err
	default:
		panic(cause)
	}
}

type (
	memoryKey   struct{}
	claimKey    struct{}
	progressKey struct{}
)

// WithMemoryLimit makes Reserve refuse more than the given number of bytes.
func WithMemoryLimit(ctx context.Context, bytes int64) context.Context {
	return context.WithValue(ctx, memoryKey{}, bytes)
}

// WithMemoryClaims makes Reserve ask claim for the bytes, and abort with its error.
func WithMemoryClaims(ctx context.Context, claim func(ctx context.Context, bytes int64) error) context.Context {
	return context.WithValue(ctx, claimKey{}, claim)
}

// MemoryError says that a step would need more memory than the limit allows.
type MemoryError struct {
	Step     string
	Estimate float64
	Limit    int64
}

func (e *MemoryError) Error() string {
	const mebibyte = 1 << 20
	return fmt.Sprintf("%s would need about %.0f MiB, over the memory limit of %d MiB",
		e.Step, e.Estimate/mebibyte, e.Limit/mebibyte)
}

// Reserve aborts if a step's estimated size in bytes is over the limit. The
// estimate is a float so that a product of degrees cannot overflow.
func Reserve(ctx context.Context, step string, bytes float64) {
	if limit, ok := ctx.Value(memoryKey{}).(int64); ok && bytes > float64(limit) {
		Abort(&MemoryError{Step: step, Estimate: bytes, Limit: limit})
	}
	if claim, ok := ctx.Value(claimKey{}).(func(context.Context, int64) error); ok {
		if err := claim(ctx, int64(min(bytes, 1<<62))); err != nil {
			Abort(err)
		}
	}
}

// WithProgress makes Progress call report, possibly from several goroutines.
func WithProgress(ctx context.Context, report func(stage string, done, total int)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// Progress tells the listener, if any, how far a stage is. A total of 0 means unknown.
func Progress(ctx context.Context, stage string, done, total int) {
	if report, ok := ctx.Value(progressKey{}).(func(string, int, int)); ok {
		report(stage, done, total)
	}
}
