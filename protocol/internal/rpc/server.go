// Package rpc serves JSON-RPC 2.0 to one client, whatever the methods are. To
// sourcegraph/jsonrpc2 it adds two framings, batches, replies to malformed
// messages, cancellation and a bounded queue.
package rpc

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"
)

// Server describes how to serve a client.
type Server struct {
	// Handle answers a request, or acts on a notification. Notifications are
	// handled in order of arrival, requests concurrently. Params is never nil.
	// An error that is not a *wire.Error goes through WireError. The connection
	// carries notifications to the client, but no calls.
	Handle func(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (any, error)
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
		owed:     map[uint64]debt{},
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
	<-jsonrpc2.NewConn(ctx, messages, handler, jsonrpc2.OnSend(messages.beforeWrite)).DisconnectNotify()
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

// session is the jsonrpc2.Handler of one client.
type session struct {
	server Server
	stream *stream
	queue  queue

	mutex sync.Mutex
	// calls are those not yet answered, by idKey. A careless client may reuse an id.
	calls map[string]map[*call]bool
}

// call is a request that runs in the background.
type call struct {
	conn   *jsonrpc2.Conn
	cancel context.CancelFunc

	mutex    sync.Mutex
	answered bool
}

type callKey struct{}

// Handle runs on the reading goroutine, straight after stream.ReadObject.
func (s *session) Handle(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) {
	e := s.stream.current
	request.Method, request.Params = e.method, &e.params
	switch {
	case e.method == "$/cancelRequest":
		s.cancel(e.params)
		respond(ctx, conn, request, null, nil)
	case request.Notif || s.server.Inline != nil && s.server.Inline(e.method):
		result, err := s.handle(ctx, conn, request)
		respond(ctx, conn, request, result, err)
	default:
		s.start(ctx, conn, request, idKey(e.id))
	}
}

func (s *session) handle(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (_ json.RawMessage, err error) {
	defer Recover(&err)
	result, err := s.server.Handle(ctx, conn, request)
	if err != nil {
		return nil, err
	}
	return Marshal(result)
}

// Marshal is json.Marshal without the escapes for HTML, which would swell a picture.
func Marshal(value any) (json.RawMessage, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(value)
	return bytes.TrimSpace(text.Bytes()), err
}

// start queues a request. If its context ends first, the reply does not wait for the handler.
func (s *session) start(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request, key string) {
	c := &call{conn: conn}
	ctx, c.cancel = s.limitTime(context.WithValue(ctx, callKey{}, c), *request.Params)
	finish := func(result json.RawMessage, err error) {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		if !c.answered {
			c.answered = true
			s.forget(key, c)
			respond(ctx, conn, request, result, err)
			c.cancel()
		}
	}
	j := &job{bytes: int64(len(*request.Params) + len(request.Method) + len(key)), run: func() {
		if ctx.Err() == nil {
			finish(s.handle(ctx, conn, request))
		}
	}}
	s.remember(key, c)
	if err := s.queue.add(j); err != nil {
		finish(nil, err)
		return
	}
	context.AfterFunc(ctx, func() {
		s.queue.withdraw(j)
		finish(nil, ctx.Err())
	})
}

func (s *session) limitTime(ctx context.Context, params json.RawMessage) (context.Context, context.CancelFunc) {
	if s.server.Timeout != nil {
		if timeout := s.server.Timeout(params); timeout > 0 {
			return context.WithTimeout(ctx, timeout)
		}
	}
	return context.WithCancel(ctx)
}

func (s *session) remember(key string, c *call) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.calls[key] == nil {
		s.calls[key] = map[*call]bool{}
	}
	s.calls[key][c] = true
}

func (s *session) forget(key string, c *call) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	delete(s.calls[key], c)
	if len(s.calls[key]) == 0 {
		delete(s.calls, key)
	}
}

func (s *session) cancel(params json.RawMessage) {
	var target struct{ ID json.RawMessage }
	if json.Unmarshal(params, &target) != nil {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for c := range s.calls[idKey(target.ID)] {
		c.cancel()
	}
}

func respond(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request, result json.RawMessage, err error) {
	if request.Notif {
		return
	}
	response := &jsonrpc2.Response{ID: request.ID, Result: &result}
	if err != nil {
		fault := WireError(err)
		response.Error = &jsonrpc2.Error{Code: int64(fault.Code), Message: fault.Message}
		response.Error.SetError(fault.Data)
	}
	_ = conn.SendResponse(ctx, response) // It fails only when nobody is left to tell.
}

// Notify sends a notification about the request that ctx belongs to, unless
// that request has been answered.
func Notify(ctx context.Context, method string, params any) {
	c, ok := ctx.Value(callKey{}).(*call)
	if !ok {
		return
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if !c.answered {
		_ = c.conn.Notify(ctx, method, params)
	}
}
