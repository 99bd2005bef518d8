package realroot

import (
	"context"
	"sync"

	"famcrit/algebra/internal/poly"
)

// spare recycles the planes of finished cells.
var spare = sync.Pool{New: func() any { return new(bernstein) }}

// A subdivision isolates the roots of a square-free polynomial in one octave by
// Descartes' method, on truncated Bernstein coefficients. Where the error comes
// to hide the sign at an end of a cell, they are computed afresh for that cell.
type subdivision struct {
	f        poly.Poly
	weighted weighted
	window   window
	margin   int // how many digits are kept below the values at the ends
	carries  []int64

	sites  []site
	dyadic bool // a cell ends at a root, so the search was given up
}

func newSubdivision(f poly.Poly, w weighted, within window) *subdivision {
	return &subdivision{f: f, weighted: w, window: within, margin: 2 + len(f)/(4*digitBits), carries: make([]int64, len(f))}
}

// unitFor returns the unit that leaves the margin below the values at the ends of a cell.
func (s *subdivision) unitFor(left, right estimate) int {
	return min(left.magnitude(), right.magnitude()) - (s.margin+1)*digitBits
}

// reseed returns new coefficients on c, with certain signs at the ends, or nil if one end is a root.
func (s *subdivision) reseed(ctx context.Context, c cell) *bernstein {
	values := evaluator{f: s.f}
	left, right := values.roughValue(ctx, c), values.roughValue(ctx, c.next())
	if left.sign() == 0 || right.sign() == 0 {
		s.dyadic = true
		return nil
	}
	return s.seedCell(ctx, c, s.unitFor(left, right))
}

// visit adds a site for each root in c, but may leave out those beyond the
// window. It consumes b, the coefficients on c.
func (s *subdivision) visit(ctx context.Context, b *bernstein, c cell) {
	for !s.dyadic && s.window.meets(c) {
		if b.sign(0) == 0 || b.sign(b.size-1) == 0 {
			spare.Put(b)
			if b = s.reseed(ctx, c); b == nil {
				return
			}
			b, c = s.zoom(ctx, b, c)
		}
		b.trim(s.margin)
		if count, certain := b.variations(); certain && count < 2 {
			if count == 1 {
				s.sites = append(s.sites, b.guess(c))
			}
			break
		}
		left := spare.Get().(*bernstein)
		b.split(ctx, left, s.carries)
		leftCell, rightCell := c.halves()
		s.visit(ctx, left, leftCell)
		c = rightCell
	}
	spare.Put(b)
}
