package rpc

import (
	"bufio"
	"io"
	"sync"
)

// outboxBytes is how much output may wait for a slow client before senders wait too.
const outboxBytes = 32 << 20

// outbox writes in the background, so that a client that sends many requests
// before it reads any reply does not deadlock with the server.
type outbox struct {
	// out gathers short pieces, and passes long ones straight on.
	out *bufio.Writer
	// failed is called when a write fails.
	failed func(error)

	mutex   sync.Mutex
	changed sync.Cond
	waiting Text
	bytes   int
	writing bool
	closed  bool
}

func newOutbox(out io.Writer, failed func(error)) *outbox {
	o := &outbox{out: bufio.NewWriterSize(out, 64<<10), failed: failed}
	o.changed.L = &o.mutex
	return o
}

func (o *outbox) send(frame Text) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.awaitRoomLocked()
	if o.closed {
		return
	}
	o.waiting, o.bytes = append(o.waiting, frame...), o.bytes+frame.Len()
	if !o.writing {
		o.writing = true
		go o.write()
	}
}

// awaitRoom holds up the reader, so that replies cannot pile up behind a full outbox.
func (o *outbox) awaitRoom() {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.awaitRoomLocked()
}

func (o *outbox) awaitRoomLocked() {
	for o.bytes > outboxBytes && !o.closed {
		o.changed.Wait()
	}
}

func (o *outbox) write() {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	for len(o.waiting) > 0 {
		frames := o.waiting
		o.waiting, o.bytes = nil, 0
		o.changed.Broadcast()
		o.mutex.Unlock()
		for _, piece := range frames {
			_, _ = o.out.Write(piece) // Flush reports a failure.
		}
		if err := o.out.Flush(); err != nil {
			o.close()
			o.failed(err)
		}
		o.mutex.Lock()
	}
	o.writing = false
	o.changed.Broadcast()
}

// flush waits until everything sent is written, or the outbox is closed.
func (o *outbox) flush() {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	for o.writing && !o.closed {
		o.changed.Wait()
	}
}

// close drops what is not yet written, and all that is sent later.
func (o *outbox) close() {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	o.closed, o.waiting = true, nil
	o.changed.Broadcast()
}
