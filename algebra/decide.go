package algebra

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/work"
)

// decide compares the member at each value with those on either side. The
// minimal method then drops the values at which nothing changes.
func (c *Curves) decide(ctx context.Context, p *Partition, options Options) {
	figures := c.figures(ctx, p, options)
	values, cells := p.Critical, p.Cells
	shapes := make([]*Shape, len(figures))
	if options.Shapes {
		shapes = c.newShapes(figures)
	}
	p.Notes = append(p.Notes, c.wholeNotes(figures...)...)
	for i := range cells {
		cells[i].Shape = shapes[2*i]
	}
	p.Critical, p.Cells = nil, []Cell{cells[0]}
	for i, value := range values {
		before, here, after, cell := figures[2*i], figures[2*i+1], figures[2*i+2], cells[i+1]
		changes := value.Degenerate || !here.SameShape(before) || !here.SameShape(after)
		if !changes && p.Method == Minimal {
			if last := &p.Cells[len(p.Cells)-1]; !cell.Repeats && simpler(cell.Sample, last.Sample) {
				*last = cell
			}
			continue
		}
		value.Decided, value.Shape = true, shapes[2*i+1]
		value.TopologyChanges = here == nil || here.Topology != before.Topology || here.Topology != after.Topology
		if changes && !value.Degenerate {
			curves, _ := c.member(ctx, value.At)
			value.Events = listEvents(curves.engine(ctx).Events(ctx, before, here, after))
		}
		p.Critical, p.Cells = append(p.Critical, value), append(p.Cells, cell)
	}
}

// figures returns the members in ascending order: a cell, a value, a cell, and so on.
func (c *Curves) figures(ctx context.Context, p *Partition, options Options) []*figure.Figure {
	digits := options.digits()
	if !options.Shapes {
		digits = 1
	}
	figures := make([]*figure.Figure, len(p.Critical)+len(p.Cells))
	work.Stage(ctx, "shapes", len(figures), func(i int) {
		at := p.Cells[i/2].At
		if i%2 == 1 {
			at = p.Critical[i/2].At
		}
		curves, value := c.member(ctx, at)
		figures[i] = curves.engine(ctx).Figure(ctx, value, digits)
	})
	return figures
}

func simpler(a, b *big.Rat) bool {
	if order := a.Denom().Cmp(b.Denom()); order != 0 {
		return order < 0
	}
	return a.Num().CmpAbs(b.Num()) <= 0
}

func listEvents(found figure.Events) (events []Event) {
	add := func(happens bool, event Event) {
		if happens {
			events = append(events, event)
		}
	}
	add(found.IsolatedPoint, IsolatedPoint)
	add(found.Node, Node)
	add(found.Cusp, Cusp)
	add(found.Tangency, Tangency)
	add(found.TriplePoint, TriplePoint)
	add(found.PolesCollide, PolesCollide)
	add(found.SingularPointAtInfinity, SingularPointAtInfinity)
	add(found.EndPoint, EndPoint)
	add(found.HigherSingularity, HigherSingularity)
	add(found.Inflection, Inflection)
	return events
}
