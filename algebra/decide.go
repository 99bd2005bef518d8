package algebra

import (
	"context"
	"math/big"
	"sync/atomic"

	"famcrit/algebra/internal/rational"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// decide compares the member at each value with those on either side. The
// minimal method then drops the values at which nothing changes.
func (p *Partition) decide(ctx context.Context, members *rational.Family, options Options) {
	figures := p.figures(ctx, members, options)
	values, cells := p.Critical, p.Cells
	p.Critical, p.Cells = nil, nil
	shapes := make([]*Shape, len(figures))
	for i, addition := range nesting(figures, options.Arc != nil) {
		if options.Shapes && figures[i] != nil {
			shapes[i] = newShape(figures[i], options)
			shapes[i].Description += addition
		}
	}
	p.Cells = append(p.Cells, Cell{cells[0].Sample, shapes[0]})
	for i, value := range values {
		before, here, after := figures[2*i], figures[2*i+1], figures[2*i+2]
		cell := Cell{cells[i+1].Sample, shapes[2*i+2]}
		changes := value.Degenerate || here.Code != before.Code || here.Code != after.Code
		if !changes && p.Method == Minimal {
			if last := &p.Cells[len(p.Cells)-1]; simpler(cell.Sample, last.Sample) {
				*last = cell
			}
			continue
		}
		value.Decided, value.Shape = true, shapes[2*i+1]
		value.TopologyChanges = here == nil || here.Topology != before.Topology || here.Topology != after.Topology
		if changes && !value.Degenerate {
			value.Events = listEvents(here.Events)
		}
		p.Critical, p.Cells = append(p.Critical, value), append(p.Cells, cell)
	}
}

// figures returns the members in ascending order: a cell, a value, a cell, and so on.
func (p *Partition) figures(ctx context.Context, members *rational.Family, options Options) []*rational.Figure {
	digits := options.digits()
	if !options.Shapes {
		digits = 1
	}
	figures := make([]*rational.Figure, len(p.Critical)+len(p.Cells))
	var done atomic.Int64
	work.Each(ctx, len(figures), func(i int) {
		if i%2 == 0 {
			figures[i] = members.Figure(ctx, realroot.Rational(p.Cells[i/2].Sample), digits)
		} else {
			figures[i] = members.Figure(ctx, p.Critical[i/2].Value.exact(), digits)
		}
		work.Progress(ctx, "shapes", int(done.Add(1)), len(figures))
	})
	return figures
}

func simpler(a, b *big.Rat) bool {
	if order := a.Denom().Cmp(b.Denom()); order != 0 {
		return order < 0
	}
	return a.Num().CmpAbs(b.Num()) <= 0
}

func listEvents(found rational.Events) (events []Event) {
	add := func(happens bool, event Event) {
		if happens {
			events = append(events, event)
		}
	}
	add(found.Cusp, Cusp)
	add(found.Tangency, Tangency)
	add(found.TriplePoint, TriplePoint)
	add(found.PolesCollide, PolesCollide)
	add(found.SingularPointAtInfinity, SingularPointAtInfinity)
	add(found.EndPoint, EndPoint)
	add(found.HigherSingularity || len(events) == 0, HigherSingularity)
	return events
}
