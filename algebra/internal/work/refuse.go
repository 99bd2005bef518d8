package work

import (
	"errors"
	"fmt"
)

// The kinds of refusal. Package algebra exports them.
var (
	ErrNotACurve      = errors.New("not a curve")
	ErrDivisionByZero = errors.New("division by zero")
	ErrLimit          = errors.New("over a limit")
	ErrArgument       = errors.New("invalid argument")
	ErrUnsupported    = errors.New("unsupported")
)

// Refusal is an error whose text is a whole sentence, without its kind as a prefix.
type Refusal struct {
	Kind    error
	Message string
}

func (r Refusal) Error() string { return r.Message }
func (r Refusal) Unwrap() error { return r.Kind }

// Refuse aborts the computation with an error of the given kind.
func Refuse(kind error, format string, args ...any) {
	Abort(Refusal{kind, fmt.Sprintf(format, args...)})
}
