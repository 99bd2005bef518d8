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
	Curves *algebra.Curves
	// Parameter is its name, or empty if the curve does not depend on it.
	Parameter string
}

// Atlas is a family with its minimal partition, shapes included, in both forms.
type Atlas struct {
	Subject
	Partition *algebra.Partition
	Answer    *wire.Critical
}

// Member draws the member at one value. Its notes are in the panel.
func (s Subject) Member(ctx context.Context, at algebra.Value) (Panel, error) {
	named, err := newBounds(ctx, []algebra.Value{at})
	if err != nil {
		return Panel{}, err
	}
	only := station{source: s.at(ctx, at)}
	if s.Parameter != "" {
		only.label = named[0].name.equation(s.Parameter)
	}
	panels, err := draw(ctx, []station{only}, false)
	if err != nil {
		return Panel{}, err
	}
	return panels[0], nil
}

// Panels draws one member of each cell, and the critical members between them.
func (a Atlas) Panels(ctx context.Context) ([]Panel, error) {
	_, panels, err := a.draw(ctx, 0)
	return panels, err
}

// draw has 2·side + 1 members in each cell.
func (a Atlas) draw(ctx context.Context, side int) ([]bound, []Panel, error) {
	bounds, err := a.bounds(ctx)
	if err != nil {
		return nil, nil, err
	}
	stations, err := a.stations(ctx, bounds, side)
	if err != nil {
		return nil, nil, err
	}
	panels, err := draw(ctx, stations, side > 0)
	return bounds, panels, err
}

func (s Subject) at(ctx context.Context, value algebra.Value) tracer {
	return func(digits int) (*algebra.Trace, error) {
		return s.Curves.Trace(ctx, value, algebra.Options{Digits: digits})
	}
}

// station is a member to draw, with what is known of it beforehand.
type station struct {
	source        tracer
	label, sample text
	critical      bool
	shape         *wire.Shape
}

// draw keeps the axes steady from one member to the next, if that is asked for.
func draw(ctx context.Context, stations []station, steady bool) ([]Panel, error) {
	members, windows := make([]*member, len(stations)), make([]*frame, len(stations))
	err := inParallel(len(stations), func(i int) error {
		m, err := prepare(ctx, stations[i].source, quickDigits)
		if m == nil || err != nil {
			return err
		}
		members[i] = m
		return m.sharply(stations[i].source, func() { windows[i] = new(m.window()) })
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
		if m := members[i]; m != nil {
			members[i], err = nil, m.sharply(station.source, func() { p = m.panel(m.adopt(*windows[i])) })
		}
		p.label, p.sample, p.Critical = station.label, station.sample, station.critical
		p.Label, p.Sample = p.label.plain, p.sample.plain
		if station.shape != nil {
			// The atlas tells apart shapes that would read alike on their own.
			p.Type, p.Description = station.shape.Type, station.shape.Description
		}
		panels[i] = p
		return err
	})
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
