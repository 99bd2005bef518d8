package rpc

import (
	"context"
	"errors"
	"fmt"
	"log"
	"runtime/debug"
	"strings"

	"famcrit/internal/wire"
)

// MethodNotFound is the reply to a request for an unknown method.
func MethodNotFound(method string) error {
	return wire.NewError(wire.CodeMethodNotFound, "method", fmt.Sprintf("there is no method %.80q", method))
}

func parseError(message string) *wire.Error {
	return wire.NewError(wire.CodeParse, "parse", message)
}

func invalidRequest(message string) *wire.Error {
	return wire.NewError(wire.CodeInvalidRequest, "request", message)
}

func overLimit(code int, kind, limit, message string) *wire.Error {
	return &wire.Error{Code: code, Message: message, Data: wire.ErrorData{Kind: kind, Limit: limit}}
}

// WireError gives any error of a handler its code and kind.
func WireError(err error) *wire.Error {
	if known, ok := errors.AsType[*wire.Error](err); ok {
		return known
	}
	switch {
	case errors.Is(err, context.Canceled):
		return wire.NewError(wire.CodeCancelled, "cancelled", "the request was cancelled")
	case errors.Is(err, context.DeadlineExceeded):
		return wire.NewError(wire.CodeTimeout, "timeout", "the request ran past its timeout")
	}
	return wire.NewError(wire.CodeInternal, "internal", "internal error: "+err.Error())
}

// Recover, when deferred, turns a panic into an error and logs the stack.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		log.Printf("panic: %v\n%s", cause, debug.Stack())
		summary, _, _ := strings.Cut(fmt.Sprint(cause), "\n")
		*err = errors.New(summary)
	}
}
