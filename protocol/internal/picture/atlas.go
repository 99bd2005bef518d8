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
	if steady {
		// A member that would take more than its share of this is traced again for its panel.
		const mostBytes = 128 << 20
		err := inParallel(len(stations), func(i int) error {
			m, window, err := stations[i].frame(ctx)
			if windows[i] = window; m != nil && m.bytes() < mostBytes/len(stations) {
				members[i] = m
			}
			return err
		})
		if err != nil {
			return nil, err
		}
		shareWindows(windows)
	}
	panels := make([]Panel, len(stations))
	return panels, inParallel(len(stations), func(i int) (err error) {
		panels[i], err = stations[i].panel(ctx, members[i], windows[i])
		members[i] = nil
		return err
	})
}

// frame returns the member with its own window, or nil for both if it is undefined.
func (s station) frame(ctx context.Context) (m *member, window *frame, err error) {
	if m, err = prepare(ctx, s.source, quickDigits); m == nil || err != nil {
		return nil, nil, err
	}
	err = m.sharply(s.source, func() { window = new(m.window()) })
	return m, window, err
}

// panel finds the member and the window, where they are nil.
func (s station) panel(ctx context.Context, m *member, window *frame) (p Panel, err error) {
	if m == nil {
		var own *frame
		m, own, err = s.frame(ctx)
		window = cmp.Or(window, own)
	}
	if p = undefinedPanel(); m != nil && err == nil {
		err = m.sharply(s.source, func() { p = m.panel(m.adopt(*window)) })
	}
	p.label, p.sample, p.Critical = s.label, s.sample, s.critical
	p.Label, p.Sample = p.label.plain, p.sample.plain
	if s.shape != nil {
		// The atlas tells apart shapes that would read alike on their own.
		p.Type, p.Description = s.shape.Type, s.shape.Description
	}
	return p, err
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
