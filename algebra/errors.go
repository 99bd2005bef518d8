package algebra

import (
	"context"
	"errors"

	"famcrit/algebra/internal/rational"
	"famcrit/algebra/internal/work"
)

// Errors wrap one of these, or are the error of the context.
var (
	ErrNotACurve      = errors.New("not a curve")
	ErrDivisionByZero = errors.New("division by zero")
	ErrLimit          = errors.New("over a limit")
	// ErrArgument marks a malformed argument, such as an empty range.
	ErrArgument = errors.New("invalid argument")
	// ErrUnsupported marks a sound question that cannot be answered with certainty.
	ErrUnsupported = errors.New("unsupported")
)

// WithMemoryLimit makes computations under the context fail with ErrLimit
// before they start a step that is estimated to need more bytes than this.
func WithMemoryLimit(ctx context.Context, bytes int64) context.Context {
	return work.WithMemoryLimit(ctx, bytes)
}

// WithProgress makes computations under the context call report as they go:
// often, and from several goroutines. A total of 0 means that it is unknown.
func WithProgress(ctx context.Context, report func(stage string, done, total int)) context.Context {
	return work.WithProgress(ctx, report)
}

// refusal is an error whose text is a whole sentence, without its kind as a prefix.
type refusal struct {
	kind    error
	message string
}

func (r refusal) Error() string { return r.message }
func (r refusal) Unwrap() error { return r.kind }

// run is the boundary at which an aborted computation becomes an error.
func run[T any](ctx context.Context, compute func() T) (result T, err error) {
	defer func() {
		if _, ok := errors.AsType[*work.MemoryError](err); ok || errors.Is(err, rational.ErrPrecision) {
			err = refusal{ErrLimit, err.Error()}
		}
	}()
	defer work.Recover(&err)
	work.Check(ctx)
	return compute(), nil
}

// refuse aborts the computation with an error of the given kind.
func refuse(kind error, message string) { work.Abort(refusal{kind, message}) }
