package picture

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"sync"
	"sync/atomic"

	"famcrit/algebra"
	"famcrit/internal/wire"
)

// Subject is a family to draw.
type Subject struct {
	Family  *algebra.Family
	Options algebra.Options
	// Parameter is its name, or empty if the curve does not depend on it.
	Parameter string
}

// Atlas is a family with its minimal partition, shapes included, in both forms.
type Atlas struct {
	Subject
	Partition *algebra.Partition
	Answer    *wire.Critical
}

// Member draws the member at one value, whose exact text may be empty.
func (s Subject) Member(ctx context.Context, at algebra.Number, exact string) (Panel, error) {
	near, _, err := separate(ctx, []algebra.Number{at})
	if err != nil {
		return Panel{}, err
	}
	only := station{at: at}
	if s.Parameter != "" {
		only.label = nameOf(at, exact, near[0], nil).equation(s.Parameter)
	}
	panels, err := s.draw(ctx, []station{only}, false)
	if err != nil {
		return Panel{}, err
	}
	return panels[0], nil
}

// Panels draws one member of each cell, and the critical members between them.
func (a Atlas) Panels(ctx context.Context) ([]Panel, error) {
	bounds, err := a.bounds(ctx)
	if err != nil {
		return nil, err
	}
	return a.draw(ctx, a.stations(bounds, 0), false)
}

func (s Subject) draw(ctx context.Context, stations []station, steady bool) ([]Panel, error) {
	members, windows := make([]*member, len(stations)), make([]*frame, len(stations))
	err := inParallel(len(stations), func(i int) (err error) {
		if members[i], err = s.trace(ctx, stations[i].at); members[i] == nil {
			return err
		}
		windows[i] = new(members[i].window())
		return members[i].err
	})
	if err != nil {
		return nil, err
	}
	if steady {
		shareWindows(windows)
	}
	panels := make([]Panel, len(stations))
	return panels, inParallel(len(stations), func(i int) (err error) {
		p, station := undefinedPanel(), stations[i]
		if members[i] != nil {
			p, err = members[i].panel(*windows[i])
		}
		p.label, p.sample, p.Critical = station.label, station.sample, station.critical
		p.Label, p.Sample = p.label.plain, p.sample.plain
		if station.shape != nil {
			p.Type = station.shape.Type
		}
		panels[i] = p
		return err
	})
}

// trace is nil for an undefined member.
func (s Subject) trace(ctx context.Context, at algebra.Number) (*member, error) {
	options := algebra.Options{Arc: s.Options.Arc, Digits: usualDigits}
	trace, err := s.Family.Trace(ctx, at, options)
	if trace != nil && digitsNeeded(trace) > usualDigits {
		options.Digits = digitsNeeded(trace)
		trace, err = s.Family.Trace(ctx, at, options)
	}
	if trace == nil || err != nil {
		return nil, err
	}
	return newMember(ctx, trace, options.Digits), nil
}

// inParallel runs jobs on every core until one fails. A panic goes to the caller.
func inParallel(jobs int, run func(job int) error) error {
	failures := make([]error, jobs)
	var (
		next     atomic.Int64
		panicked atomic.Value
		workers  sync.WaitGroup
	)
	for range min(jobs, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					panicked.Store(fmt.Sprint(cause))
				}
				next.Store(int64(jobs))
			}()
			for job := int(next.Add(1) - 1); job < jobs; job = int(next.Add(1) - 1) {
				if failures[job] = run(job); failures[job] != nil {
					return
				}
			}
		})
	}
	workers.Wait()
	if cause := panicked.Load(); cause != nil {
		panic(cause)
	}
	return cmp.Or(failures...)
}
