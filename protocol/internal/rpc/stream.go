package rpc

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
)

// stream is the jsonrpc2.ObjectStream of one client.
//
// The library hangs up on a bad message or a batch, and alters ids that are not
// small natural numbers. So the stream answers bad messages itself, hands over
// the members of a batch one by one, and lends each request a serial number,
// which it swaps for the client's id in the reply.
type stream struct {
	frames   frameReader
	outbox   *outbox
	headers  atomic.Bool
	maxBatch int

	// These belong to the reading goroutine.
	unread  []envelope
	batch   *batch
	current envelope
	serial  uint64

	// response is what the library is about to write; it holds its send lock meanwhile.
	response *jsonrpc2.Response

	mutex   sync.Mutex
	changed sync.Cond
	// owed holds the requests that await our reply, by serial number.
	owed   map[uint64]debt
	closed bool
}

type debt struct {
	id    json.RawMessage
	batch *batch
}

// batch gathers replies until the last is in.
type batch struct {
	replies [][]byte
	missing int
}

// ReadObject hands the library the next valid message. The params of a request
// stay in s.current: the library would blow them up into maps and back.
func (s *stream) ReadObject(into any) error {
	for {
		if len(s.unread) == 0 && !s.readMessage() {
			s.settle()
			return io.EOF
		}
		s.current, s.unread[0] = s.unread[0], envelope{}
		s.unread = s.unread[1:]
		switch e := s.current; {
		case e.fault != nil:
			fault, _ := json.Marshal(e.fault)
			s.pay(debt{e.id, s.batch}, "error", fault)
		case e.response: // We make no calls, and a response is never answered.
		case e.id == nil:
			return json.Unmarshal([]byte(`{"method":""}`), into)
		default:
			s.serial++
			s.update(func() { s.owed[s.serial] = debt{e.id, s.batch} })
			return json.Unmarshal(fmt.Appendf(nil, `{"method":"","id":%d}`, s.serial), into)
		}
	}
}

// readMessage fills s.unread, or reports the end of input.
func (s *stream) readMessage() bool {
	s.outbox.awaitRoom()
	message, err := s.frames.next()
	s.headers.Store(s.frames.headers)
	s.batch = nil
	if fault, ok := errors.AsType[*wire.Error](err); ok {
		s.unread = faulty(fault)
		return true
	}
	if err != nil {
		return false
	}
	var isBatch bool
	if s.unread, isBatch = open(message, s.maxBatch); isBatch {
		s.batch = &batch{}
		for _, e := range s.unread {
			if e.id != nil {
				s.batch.missing++
			}
		}
	}
	return true
}

// settle keeps the connection open at the end of input until every request is answered.
func (s *stream) settle() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for len(s.owed) > 0 && !s.closed {
		s.changed.Wait()
	}
}

// beforeWrite sees each message that the library is about to pass to
// WriteObject, where it would be opaque.
func (s *stream) beforeWrite(_ *jsonrpc2.Request, response *jsonrpc2.Response) { s.response = response }

// WriteObject sends a notification as it is, and a reply under the client's id.
func (s *stream) WriteObject(object any) error {
	response := s.response
	s.response = nil
	if response == nil {
		message, err := json.Marshal(object)
		if err == nil {
			s.outbox.send(message, s.headers.Load())
		}
		return err
	}
	var owed debt
	s.update(func() { owed = s.owed[response.ID.Num] })
	if response.Error != nil {
		fault, _ := json.Marshal(response.Error)
		s.pay(owed, "error", fault)
	} else {
		s.pay(owed, "result", *response.Result)
	}
	s.update(func() { delete(s.owed, response.ID.Num) })
	return nil
}

func (s *stream) pay(owed debt, member string, value []byte) {
	message := reply(owed.id, member, value)
	if b := owed.batch; b != nil {
		complete := false
		s.update(func() {
			b.replies = append(b.replies, message)
			b.missing--
			complete = b.missing == 0
		})
		if !complete {
			return
		}
		message = fmt.Appendf(nil, "[%s]", bytes.Join(b.replies, []byte(",")))
		b.replies = nil
	}
	s.outbox.send(message, s.headers.Load())
}

// Close leaves the client's reader and writer open.
func (s *stream) Close() error {
	s.update(func() { s.closed = true })
	return nil
}

func (s *stream) update(change func()) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	change()
	s.changed.Broadcast()
}
