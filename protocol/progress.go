package protocol

import (
	"bytes"
	"context"
	"sync/atomic"
	"time"

	"famcrit/algebra"
	"famcrit/internal/wire"
	"famcrit/protocol/internal/rpc"
)

const progressPeriod = 100 * time.Millisecond

// withProgress sends $/progress until stop is called, if the request has a
// token: once at the start, and then the latest news of each period.
func withProgress(ctx context.Context, given params) (_ context.Context, stop func(), err error) {
	token := given["progress_token"]
	if token == nil {
		return ctx, func() {}, nil
	}
	if bytes.ContainsAny(token[:1], "{[tf") {
		return nil, nil, invalid("progress_token", "progress_token must be a string or a number")
	}
	send := func(value wire.ProgressValue) {
		rpc.Notify(ctx, "$/progress", wire.Progress{Token: token, Value: value})
	}
	send(wire.ProgressValue{Stage: "reading the family"})
	var latest atomic.Pointer[wire.ProgressValue]
	done := make(chan struct{})
	go func() {
		for tick := time.Tick(progressPeriod); ; {
			select {
			case <-done:
				return
			case <-tick:
				if value := latest.Swap(nil); value != nil {
					send(*value)
				}
			}
		}
	}()
	return algebra.WithProgress(ctx, func(stage string, done, total int) {
		latest.Store(&wire.ProgressValue{Stage: stage, Done: done, Total: total})
	}), func() { close(done) }, nil
}
