// Package memory makes one limit hold for all the computations of a process.
//
// A computation claims the estimated size of each large step, and keeps its largest
// claim until it ends. One that cannot have its claim gives up all it holds, waits for
// room, and starts again. Nobody waits while holding, so there is no deadlock.
package memory

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
)

const mebibyte = 1 << 20

// FromMiB converts a limit to bytes, without overflow.
func FromMiB(limit int) int64 { return min(int64(limit), 1<<40) * mebibyte }

// allowance is the part of the limit that a computation has without asking, so
// that a small one never waits for a large one.
const allowance = 256

// process is the budget.
var process = budget{left: make(chan struct{})}

type budget struct {
	mutex sync.Mutex
	// shares are in the order of their start.
	shares []*share
	// left is closed and replaced when a share is given back.
	left chan struct{}

	// These are set by Confine, and otherwise 0. The system grants no more than granted, and
	// the heap is kept below the ceiling.
	granted, ceiling int64
	watched          bool
}

// share is one attempt at a computation.
type share struct {
	budget *budget
	// pool is what all shares together may hold, in the view of this one.
	pool   int64
	held   atomic.Int64
	cancel context.CancelCauseFunc
	ended  chan struct{}
}

// crowded ends an attempt that must start again, holding so many bytes.
type crowded int64

func (crowded) Error() string { return "other computations hold the memory" }

// LimitError says that a computation does not fit even on its own.
type LimitError string

func (e LimitError) Error() string { return string(e) }

type shareKey struct{}

// Run calls compute under a limit in bytes that it shares with all other calls. It may
// cancel compute and call it again, so that must have no effect but its result.
func Run(ctx context.Context, limit int64, compute func(context.Context) error) error {
	return process.run(ctx, limit, compute)
}

func (b *budget) run(ctx context.Context, limit int64, compute func(context.Context) error) error {
	for need := int64(0); ; {
		err := b.attempt(ctx, limit, need, compute)
		more, again := errors.AsType[crowded](err)
		if !again {
			return err
		}
		need = int64(more)
	}
}

func (b *budget) attempt(ctx context.Context, limit, need int64, compute func(context.Context) error) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	s := &share{budget: b, pool: limit, cancel: cancel, ended: make(chan struct{})}
	for left := b.enter(s, need); left != nil; left = b.enter(s, need) {
		select {
		case <-left:
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	defer b.leave(s)
	err := compute(context.WithValue(ctx, shareKey{}, s))
	// Even a result is dropped, since a step that was stopped may have been taken for one that failed.
	if cause := context.Cause(ctx); errors.As(cause, new(crowded)) || errors.As(cause, new(LimitError)) {
		return cause
	}
	return err
}

// enter returns nil once the share is in, and otherwise a channel that says when to try again.
func (b *budget) enter(s *share, need int64) <-chan struct{} {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.ceiling > 0 {
		s.pool = min(s.pool, b.ceiling)
	}
	if !s.grow(need) {
		return b.left
	}
	b.shares = append(b.shares, s)
	if b.ceiling > 0 && !b.watched {
		b.watched = true
		go b.watch()
	}
	return nil
}

func (b *budget) leave(s *share) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.shares = slices.DeleteFunc(b.shares, func(other *share) bool { return other == s })
	close(s.ended)
	close(b.left)
	b.left = make(chan struct{})
}

// grow needs the mutex. A share beyond the pool gets all of it.
func (s *share) grow(bytes int64) bool {
	bytes = min(bytes, s.pool)
	if bytes <= s.pool/allowance {
		return true
	}
	total := bytes
	for _, other := range s.budget.shares {
		if other != s {
			total += other.held.Load()
		}
	}
	if total <= s.pool {
		s.held.Store(max(s.held.Load(), bytes))
	}
	return total <= s.pool
}

// Claim asks for the memory of one step of the computation that ctx belongs to. After an
// error, that computation must return it.
func Claim(ctx context.Context, bytes int64) error {
	s, ok := ctx.Value(shareKey{}).(*share)
	if !ok || bytes <= max(s.held.Load(), s.pool/allowance) {
		return nil
	}
	b := s.budget
	b.mutex.Lock()
	defer b.mutex.Unlock()
	switch {
	case b.granted > 0 && bytes > b.granted:
		s.cancel(LimitError(fmt.Sprintf("a step would need about %d MiB, over the memory limit of %d MiB that the system sets",
			bytes/mebibyte, b.granted/mebibyte)))
	case !s.grow(bytes):
		s.cancel(crowded(2 * min(bytes, s.pool))) // Room to spare keeps the new starts few.
	}
	return ctx.Err()
}
