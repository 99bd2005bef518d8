package rpc

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/sourcegraph/jsonrpc2"

	"famcrit/internal/wire"
)

// stream is the jsonrpc2.ObjectStream of one client. It adds what the library lacks.
//
// The library hangs up on a bad message or a batch, so the stream answers bad
// messages itself and hands over the members of a batch one by one. The library
// alters ids that are not small natural numbers, so there an id travels as a
// string: a serial number, a space, and the id as the client wrote it.
type stream struct {
	frames   frameReader
	outbox   *outbox
	headers  atomic.Bool
	maxBatch int

	// These belong to the reading goroutine.
	unread []envelope
	batch  *batch
	serial uint64

	mutex   sync.Mutex
	changed sync.Cond
	// owed holds the requests that await our reply.
	owed   map[jsonrpc2.ID]*debt
	closed bool
}

type debt struct {
	batch *batch
	// enclosure, if set, stands for the result that the library writes.
	enclosure Text
}

// batch gathers replies until the last is in.
type batch struct {
	replies Text
	missing int
}

// clientID returns an id as the client wrote it.
func clientID(id jsonrpc2.ID) json.RawMessage {
	_, written, _ := strings.Cut(id.Str, " ")
	return json.RawMessage(written)
}

// ReadObject hands the library the next valid message.
func (s *stream) ReadObject(into any) error {
	for {
		if len(s.unread) == 0 && !s.readMessage() {
			s.settle(0)
			return io.EOF
		}
		e := s.unread[0]
		s.unread[0], s.unread = envelope{}, s.unread[1:]
		if e.fault != nil {
			fault, _ := json.Marshal(e.fault)
			s.send(s.batch, reply(e.id, "error", Text{fault}))
		}
		if response := new(jsonrpc2.Response); e.response != nil && json.Unmarshal(e.response, response) == nil && convert(response, into) == nil {
			return nil
		}
		if e.fault != nil || e.response != nil { // Even a malformed response is never answered.
			continue
		}
		request := jsonrpc2.Request{Method: e.method, Params: &e.params, Notif: e.id == nil}
		if !request.Notif {
			s.serial++
			request.ID = jsonrpc2.ID{Str: fmt.Sprintf("%d %s", s.serial, e.id), IsString: true}
			s.update(func() { s.owed[request.ID] = &debt{batch: s.batch} })
		}
		return convert(request, into)
	}
}

// convert passes between the library's public types and its private one.
func convert(from, into any) error {
	message, err := json.Marshal(from)
	if err != nil {
		return err
	}
	return json.Unmarshal(message, into)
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

// settle waits until all requests but so many are answered.
func (s *stream) settle(but int) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for len(s.owed) > but && !s.closed {
		s.changed.Wait()
	}
}

// enclose has the next reply to a request carry a result that the library does not see.
func (s *stream) enclose(id jsonrpc2.ID, result Text) {
	s.update(func() { s.owed[id].enclosure = result })
}

// WriteObject sends a notification or a call as it is, and a reply under the client's id.
func (s *stream) WriteObject(object any) error {
	var message struct {
		ID            jsonrpc2.ID
		Method        string
		Result, Error json.RawMessage
	}
	text, err := json.Marshal(object)
	if err == nil {
		err = json.Unmarshal(text, &message)
	}
	if err != nil {
		return err
	}
	if message.Method != "" {
		s.send(nil, Text{text})
		return nil
	}
	var owed debt
	s.update(func() { owed = *s.owed[message.ID] })
	member, value := "result", Text{message.Result}
	if message.Error != nil {
		member, value = "error", Text{message.Error}
	} else if owed.enclosure != nil {
		value = owed.enclosure
	}
	s.send(owed.batch, reply(clientID(message.ID), member, value))
	s.update(func() { delete(s.owed, message.ID) })
	return nil
}

// send writes a message on its own, or else its batch once that is complete.
func (s *stream) send(b *batch, message Text) {
	if b != nil {
		s.update(func() { message = b.add(message) })
	}
	if message != nil {
		s.outbox.send(frame(message, s.headers.Load()))
	}
}

// add returns the array of all replies, or nil while one is missing.
func (b *batch) add(reply Text) (complete Text) {
	separator := ","
	if b.replies == nil {
		separator = "["
	}
	b.replies = append(append(b.replies, []byte(separator)), reply...)
	if b.missing--; b.missing == 0 {
		complete, b.replies = append(b.replies, []byte("]")), nil
	}
	return complete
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
