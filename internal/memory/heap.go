package memory

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"time"
)

const (
	// overhead is what the program takes beside its computations.
	overhead    = 64 * mebibyte
	watchPeriod = 10 * time.Millisecond
)

// Confine is for a program that does nothing but these computations. Estimates miss some
// memory, so it keeps the heap itself within the limit, and within what the system grants.
func Confine(limit int64) {
	b := &process
	b.mutex.Lock()
	defer b.mutex.Unlock()
	granted, usable := systemLimit()
	b.granted, b.ceiling = granted, limit+overhead
	if granted > 0 {
		// The rest is for what is allocated while the collector runs.
		b.ceiling = min(b.ceiling, max(usable/4*3, overhead))
	}
	debug.SetMemoryLimit(min(b.ceiling, debug.SetMemoryLimit(-1)))
}

// watch relieves the heap for as long as anything is computed.
func (b *budget) watch() {
	for {
		time.Sleep(watchPeriod)
		b.mutex.Lock()
		b.watched = len(b.shares) > 0
		idle, most := !b.watched, b.mostLive()
		b.mutex.Unlock()
		if idle {
			return
		}
		if liveHeap() <= most {
			continue
		}
		runtime.GC() // The figure is that of the last collection, and may count what has ended since.
		for _, s := range b.relieve(liveHeap()) {
			<-s.ended
		}
	}
}

// mostLive needs the mutex.
func (b *budget) mostLive() int64 {
	if len(b.shares) > 1 {
		return (b.ceiling + overhead/2) / 2 // Those that are stopped may each take one more step.
	}
	return b.ceiling / 8 * 7 // Any closer, and the collector would run without pause.
}

func liveHeap() int64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

// relieve acts if too many bytes are live. It sends the younger half of the computations to
// wait for the older half, or refuses one that is alone. It returns those that it stopped.
func (b *budget) relieve(live int64) []*share {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if live <= b.mostLive() {
		return nil
	}
	if len(b.shares) == 1 {
		s := b.shares[0]
		whose := "; --max-memory-mib raises it"
		if s.pool+overhead > b.ceiling {
			whose = " that the system leaves"
		}
		s.cancel(LimitError(fmt.Sprintf("the computation outgrew the memory limit of %d MiB%s", s.pool/mebibyte, whose)))
		return []*share{s}
	}
	kept := len(b.shares) / 2
	for i, s := range b.shares {
		size := max(s.held.Load(), s.pool/int64(kept))
		if i < kept {
			s.held.Store(size)
		} else {
			s.cancel(crowded(size))
		}
	}
	return slices.Clone(b.shares[kept:])
}
