package member

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/work"
)

// crosses is 1 if the vertical line at x certainly meets the inside of a strand,
// −1 if it certainly misses the strand, and otherwise 0.
func (s *sweep) crosses(piece *strand, x ball.Ball) int {
	answer := 1
	for end, v := range piece.ends {
		if v != s.infinity {
			answer = min(answer, x.Cmp(v.x)*(1-2*end))
		}
	}
	return answer
}

// crossedAt lists the strands that the vertical line at x meets.
func (s *sweep) crossedAt(x ball.Ball) (column []*strand, ok bool) {
	for _, piece := range s.strands {
		switch s.crosses(piece, x) {
		case 0:
			return nil, false
		case 1:
			column = append(column, piece)
		}
	}
	return column, true
}

// probe brackets the t at which a strand meets a vertical line. Without a strand
// it is a fixed point on that line.
type probe struct {
	strand    *strand
	low, high place
	y         ball.Ball
	bounded   bool
}

// sortAt orders strands upward along the vertical line at x.
func (s *sweep) sortAt(ctx context.Context, strands []*strand, x ball.Ball) bool {
	order, ok := s.stack(ctx, strands, x)
	copy(strands, order)
	return ok
}

// stack orders strands and fixed points upward, halving brackets until their
// heights are certainly different. A fixed point is nil in the result.
func (s *sweep) stack(ctx context.Context, strands []*strand, x ball.Ball, probes ...*probe) ([]*strand, bool) {
	for _, piece := range strands {
		if s.crosses(piece, x) != 1 {
			return nil, false
		}
		probes = append(probes, &probe{strand: piece, low: *piece.low, high: *piece.high})
	}
	unsettled := make([]bool, len(probes))
	// A bracket may have to cross the whole range of exponents before it shrinks.
	for range int(s.precision) {
		work.Check(ctx)
		slices.SortFunc(probes, func(a, b *probe) int { return a.y.CmpCentres(b.y) })
		clear(unsettled)
		for i := 1; i < len(probes); i++ {
			if a, b := probes[i-1], probes[i]; !a.bounded || !b.bounded || a.y.Cmp(b.y) >= 0 {
				unsettled[i-1], unsettled[i] = true, true
			}
		}
		if !slices.Contains(unsettled, true) {
			order := make([]*strand, len(probes))
			for i, p := range probes {
				order[i] = p.strand
			}
			return order, true
		}
		narrowed := false
		for i, p := range probes {
			if unsettled[i] && p.strand != nil && s.narrow(p, x) {
				narrowed = true
			}
		}
		if !narrowed {
			break
		}
	}
	return nil, false
}

// narrow shrinks a bracket by a few steps, and reports whether it could.
func (s *sweep) narrow(p *probe, x ball.Ball) bool {
	const steps = 4
	narrowed := false
	for range steps {
		t, ok := s.between(&p.low, &p.high)
		if ok && !s.split(p, t, x) {
			// The crossing is at t or too near it, so try beside it.
			from := p.low.t
			if p.low.atInfinity {
				from = p.high.t
			}
			t, ok = s.part(from, t, 0.618034)
			ok = ok && s.split(p, t, x)
		}
		if !ok {
			break
		}
		narrowed = true
	}
	if narrowed && !p.low.atInfinity && !p.high.atInfinity {
		t := p.low.t.Hull(p.high.t)
		p.y, p.bounded = s.sheared.y.At(t).Quo(s.sheared.w.At(t)), true
	}
	return narrowed
}

// split moves one end of the bracket to t, if it is certain which.
func (s *sweep) split(p *probe, t, x ball.Ball) bool {
	w := s.sheared.w.At(t)
	side := s.sheared.x.At(t).Cmp(x.Mul(w)) * w.Sign()
	switch {
	case side == 0:
		return false
	case (side < 0) == p.strand.rightward:
		p.low = place{t: t}
	default:
		p.high = place{t: t}
	}
	return true
}
