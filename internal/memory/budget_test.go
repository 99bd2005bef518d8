package memory

import (
	"context"
	"errors"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

const limit = 1000 * mebibyte

func newBudget() *budget { return &budget{left: make(chan struct{})} }

func TestClaimsStayWithinTheLimitAndAllAreServed(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		var (
			b       = newBudget()
			random  = rand.New(rand.NewPCG(1, 2))
			inUse   atomic.Int64
			callers sync.WaitGroup
		)
		for range 50 {
			steps := []int64{random.Int64N(limit / 20), random.Int64N(limit / 4), random.Int64N(limit)}
			callers.Go(func() {
				err := b.run(t.Context(), limit, func(ctx context.Context) error {
					for _, bytes := range steps {
						if err := Claim(ctx, bytes); err != nil {
							return err
						}
						if total := inUse.Add(bytes); total > limit+50*limit/allowance {
							t.Errorf("%d MiB are in use", total/mebibyte)
						}
						time.Sleep(time.Second)
						inUse.Add(-bytes)
					}
					return nil
				})
				if err != nil {
					t.Error(err)
				}
			})
		}
		callers.Wait()
	})
}

// hold runs a computation that claims memory and lasts until release is closed.
func hold(ctx context.Context, b *budget, bytes int64, release <-chan struct{}) <-chan error {
	result := make(chan error, 1)
	go func() {
		result <- b.run(ctx, limit, func(ctx context.Context) error {
			if err := Claim(ctx, bytes); err != nil {
				return err
			}
			select {
			case <-release:
				return nil
			case <-ctx.Done():
				return ctx.Err()
			}
		})
	}()
	synctest.Wait()
	return result
}

func TestSmallWorkPassesAndWaitingWorkCanBeCancelled(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		b, now := newBudget(), make(chan struct{})
		close(now)
		hold(t.Context(), b, limit, nil)
		ctx, cancel := context.WithCancel(t.Context())
		large, small := hold(ctx, b, limit/2, now), hold(ctx, b, mebibyte, now)
		if len(large) > 0 || <-small != nil {
			t.Error("the large one did not wait, or the small one failed")
		}
		cancel()
		if err := <-large; !errors.Is(err, context.Canceled) {
			t.Error(err)
		}
	})
}

func TestFullHeapHalvesTheWorkAndRefusesTheLast(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		b, release := newBudget(), make(chan struct{})
		var results []<-chan error
		for range 4 {
			results = append(results, hold(t.Context(), b, 0, release))
		}
		for _, want := range []int{2, 1} {
			b.relieve(limit)
			if synctest.Wait(); len(b.shares) != want {
				t.Fatalf("%d computations run, not %d", len(b.shares), want)
			}
		}
		b.relieve(limit)
		if err := <-results[0]; !errors.As(err, new(LimitError)) {
			t.Errorf("the oldest gave %v", err)
		}
		close(release)
		for _, result := range results[1:] {
			if err := <-result; err != nil {
				t.Error(err)
			}
		}
	})
}

func TestStepBeyondWhatTheSystemGrantsIsRefused(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		b := newBudget()
		b.granted = limit / 2
		if err := <-hold(t.Context(), b, limit, nil); !errors.As(err, new(LimitError)) {
			t.Error(err)
		}
	})
}

func TestHeapIsWatchedWhateverIsClaimed(t *testing.T) {
	b := newBudget()
	b.ceiling = 32 * mebibyte
	hoard := func(mebibytes int) error {
		return b.run(t.Context(), limit, func(ctx context.Context) error {
			kept := make([]byte, mebibytes*mebibyte)
			defer runtime.KeepAlive(kept)
			runtime.GC()
			if mebibytes < 16 {
				time.Sleep(5 * watchPeriod)
				return ctx.Err()
			}
			<-ctx.Done()
			return ctx.Err()
		})
	}
	if err := hoard(40); !errors.As(err, new(LimitError)) {
		t.Errorf("40 MiB gave %v", err)
	}
	if err := hoard(8); err != nil {
		t.Errorf("8 MiB gave %v", err)
	}
}
