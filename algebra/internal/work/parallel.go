package work

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Each calls task(0), …, task(n-1), spread over the cores, and waits for them.
// An abort or panic in a task resumes in the caller. Calls may nest.
func Each(ctx context.Context, n int, task func(i int)) {
	workers := min(n, runtime.GOMAXPROCS(0))
	var (
		next    atomic.Int64
		failure atomic.Pointer[any]
		group   sync.WaitGroup
	)
	drain := func() {
		defer func() {
			if cause := recover(); cause != nil {
				if _, ok := cause.(abort); !ok {
					cause = fmt.Sprintf("%v\n%s", cause, debug.Stack())
				}
				failure.CompareAndSwap(nil, &cause)
			}
		}()
		for i := next.Add(1) - 1; i < int64(n) && failure.Load() == nil; i = next.Add(1) - 1 {
			Check(ctx)
			task(int(i))
		}
	}
	for range workers - 1 {
		group.Go(drain)
	}
	drain()
	group.Wait()
	if cause := failure.Load(); cause != nil {
		panic(*cause)
	}
}

// Stage is Each, and reports each finished task as progress.
func Stage(ctx context.Context, stage string, n int, task func(i int)) {
	var done atomic.Int64
	Each(ctx, n, func(i int) {
		task(i)
		Progress(ctx, stage, int(done.Add(1)), n)
	})
}

// Lazy holds a value that is computed on first use. Unlike sync.Once it tries
// again after an abort, so one cancelled caller does not spoil it for the next.
type Lazy[T any] struct {
	mutex sync.Mutex
	done  bool
	value T
}

// Get returns the value, calling compute if no call has finished yet.
func (l *Lazy[T]) Get(compute func() T) T {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if !l.done {
		l.value = compute()
		l.done = true
	}
	return l.value
}
