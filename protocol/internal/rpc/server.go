// Package rpc serves JSON-RPC 2.0 to one client, whatever the methods are. To
// sourcegraph/jsonrpc2 it adds two framings, batches, replies to malformed
// messages, cancellation and a bounded queue.
package rpc

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"io"
	"log"
	"time"

	"github.com/sourcegraph/jsonrpc2"
)

// Server describes how to serve a client.
type Server struct {
	// Handle answers a request, or acts on a notification. Notifications are
	// handled in order of arrival, requests concurrently. Params is never nil.
	// An error that is not a *wire.Error goes through WireError.
	Handle func(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error)
	// Admit, if set, sees every method in order of arrival, and may refuse it.
	Admit func(method string) error
	// Inline, if set, picks quick requests to handle in order, like notifications.
	Inline func(method string) bool
	// Timeout, if set, gives the time allowed from a request's arrival, or 0 for no limit.
	Timeout func(params json.RawMessage) time.Duration
	// MessageBytes limits a message; Running and Queued limit the requests in hand.
	MessageBytes, Running, Queued int
}

// Serve returns nil once the input has ended and every request is answered, or
// once a handler has closed the connection. It abandons all work and returns
// the cause if ctx ends or the output fails.
func (s Server) Serve(ctx context.Context, in io.Reader, out io.Writer) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	messages := &stream{
		frames:   frameReader{in: bufio.NewReaderSize(failureReader{in, stop}, 64<<10), limit: s.MessageBytes},
		outbox:   newOutbox(out, stop),
		maxBatch: s.Queued,
		owed:     map[jsonrpc2.ID]*debt{},
	}
	messages.changed.L = &messages.mutex
	context.AfterFunc(ctx, messages.outbox.close)
	handler := &session{
		server: s,
		stream: messages,
		queue: queue{maxRunning: s.Running, maxQueued: s.Queued,
			maxBytes: queuedMessages * min(int64(s.MessageBytes), 1<<50)},
		calls: map[string]map[*call]bool{},
	}
	quiet := jsonrpc2.SetLogger(log.New(io.Discard, "", 0)) // It would only report stray responses.
	<-jsonrpc2.NewConn(context.WithValue(ctx, sessionKey{}, handler), messages, handler, quiet).DisconnectNotify()
	messages.outbox.flush()
	return context.Cause(ctx)
}

// failureReader reports a failure to read, as opposed to the end of input.
type failureReader struct {
	io.Reader
	failed func(error)
}

func (r failureReader) Read(buffer []byte) (int, error) {
	n, err := r.Reader.Read(buffer)
	if err != nil && !errors.Is(err, io.EOF) {
		r.failed(err)
	}
	return n, err
}
