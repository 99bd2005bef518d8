package rpc

import (
	"context"
	"encoding/json"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"
)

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

type (
	sessionKey struct{}
	callKey    struct{}
)

// Handle runs on the reading goroutine, so it sees the messages in order.
func (s *session) Handle(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) {
	if request.Method == "$/cancelRequest" {
		s.cancel(*request.Params)
		s.respond(ctx, conn, request, Text{null}, nil)
		return
	}
	if s.server.Admit != nil {
		if err := s.server.Admit(request.Method); err != nil {
			s.respond(ctx, conn, request, nil, err)
			return
		}
	}
	if request.Notif || s.server.Inline != nil && s.server.Inline(request.Method) {
		result, err := s.handle(ctx, conn, request)
		s.respond(ctx, conn, request, result, err)
		return
	}
	s.start(ctx, conn, request, idKey(clientID(request.ID)))
}

func (s *session) handle(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request) (_ Text, err error) {
	defer Recover(&err)
	result, err := s.server.Handle(ctx, conn, request)
	if err != nil {
		return nil, err
	}
	return Encode(result)
}

// start queues a request. If its context ends first, the reply does not wait for the handler.
func (s *session) start(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request, key string) {
	c := &call{conn: conn}
	ctx, c.cancel = s.limitTime(context.WithValue(ctx, callKey{}, c), *request.Params)
	finish := func(result Text, err error) {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		if !c.answered {
			c.answered = true
			s.forget(key, c)
			s.respond(ctx, conn, request, result, err)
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

// longResult is the size from which a result goes to the stream as an enclosure. The
// library would copy it five times over, and swell a picture with escapes for HTML.
const longResult = 16 << 10

// respond ignores a failure to send, which happens only when nobody is left to tell.
func (s *session) respond(ctx context.Context, conn *jsonrpc2.Conn, request *jsonrpc2.Request, result Text, err error) {
	switch {
	case request.Notif:
	case err != nil:
		fault := WireError(err)
		failure := &jsonrpc2.Error{Code: int64(fault.Code), Message: fault.Message}
		failure.SetError(fault.Data)
		_ = conn.ReplyWithError(ctx, request.ID, failure)
	case result.Len() < longResult:
		_ = conn.Reply(ctx, request.ID, result.Join())
	default:
		s.stream.enclose(request.ID, result)
		_ = conn.Reply(ctx, request.ID, nil)
	}
}

// Drain is for the handler of an inline request. It returns once all earlier requests are
// answered, and cancels those that outlast its patience.
func Drain(ctx context.Context, patience time.Duration) {
	s := ctx.Value(sessionKey{}).(*session)
	defer time.AfterFunc(patience, func() {
		s.mutex.Lock()
		defer s.mutex.Unlock()
		for _, calls := range s.calls {
			for c := range calls {
				c.cancel()
			}
		}
	}).Stop()
	s.stream.settle(1)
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
