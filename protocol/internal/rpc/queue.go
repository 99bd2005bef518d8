package rpc

import (
	"container/list"
	"fmt"
	"sync"

	"famcrit/internal/wire"
)

// queuedMessages bounds the size of all waiting params, in messages of the largest size.
const queuedMessages = 8

// queue runs a few calls at a time, in order of arrival. When it is full it
// refuses, since a reader that waited for room could not see a cancellation.
type queue struct {
	maxRunning, maxQueued int
	maxBytes              int64

	mutex   sync.Mutex
	running int
	waiting list.List
	bytes   int64
}

// job is a place in the queue.
type job struct {
	run   func()
	bytes int64
	place *list.Element
}

func (q *queue) add(j *job) error {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	switch {
	case q.running < q.maxRunning:
		q.running++
		go q.work(j)
	case q.waiting.Len() >= q.maxQueued:
		return overLimit(wire.CodeBusy, "busy", "queued",
			fmt.Sprintf("%d requests are waiting already; try later, or raise --max-queued", q.maxQueued))
	case q.bytes+j.bytes > q.maxBytes:
		return overLimit(wire.CodeBusy, "busy", "message_bytes",
			fmt.Sprintf("%d bytes of requests are waiting already; try later, or raise --max-message-bytes", q.bytes))
	default:
		j.place = q.waiting.PushBack(j)
		q.bytes += j.bytes
	}
	return nil
}

func (q *queue) work(j *job) {
	for ; j != nil; j = q.next() {
		j.run()
	}
}

// next returns the job that has waited longest, or retires the calling worker.
func (q *queue) next() *job {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.waiting.Len() == 0 {
		q.running--
		return nil
	}
	j := q.waiting.Front().Value.(*job)
	q.unlink(j)
	return j
}

// withdraw removes a job, unless it has started.
func (q *queue) withdraw(j *job) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if j.place != nil {
		q.unlink(j)
	}
}

func (q *queue) unlink(j *job) {
	q.waiting.Remove(j.place)
	q.bytes -= j.bytes
	j.place = nil
}
