package rational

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
	// gain is the number of bits that the next secant step hopes for.
	gain int
}

// sortAt orders strands upward along the vertical line at x.
func (s *sweep) sortAt(ctx context.Context, strands []*strand, x ball.Ball) bool {
	order, ok := s.stack(ctx, strands, x)
	copy(strands, order)
	return ok
}

// stack orders strands and fixed points upward, narrowing brackets until their
// heights are certainly different. A fixed point is nil in the result.
func (s *sweep) stack(ctx context.Context, strands []*strand, x ball.Ball, probes ...*probe) ([]*strand, bool) {
	for _, piece := range strands {
		if s.crosses(piece, x) != 1 {
			return nil, false
		}
		probes = append(probes, &probe{strand: piece, low: *piece.low, high: *piece.high, gain: 2})
	}
	unsettled := make([]bool, len(probes))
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

// narrow shrinks a bracket, and reports whether it could.
func (s *sweep) narrow(p *probe, x ball.Ball) bool {
	narrowed := false
	for step := 0; step < 2 && (s.secant(p, x) || s.bisect(p, x)); step++ {
		narrowed = true
	}
	if narrowed && !p.low.atInfinity && !p.high.atInfinity {
		t := p.low.t.Hull(p.high.t)
		p.y, p.bounded = s.sheared.y.At(t).Quo(s.sheared.w.At(t)), true
	}
	return narrowed
}

// secant tries a small bracket around the root of the secant, as in Abbott's
// quadratic interval refinement. Success doubles the hoped-for gain, and failure halves it.
func (s *sweep) secant(p *probe, x ball.Ball) bool {
	if p.low.atInfinity || p.high.atInfinity {
		return false
	}
	miss := func(t ball.Ball) ball.Ball { return s.sheared.x.At(t).Sub(x.Mul(s.sheared.w.At(t))) }
	width, atLow := p.high.t.Sub(p.low.t), miss(p.low.t)
	guess := p.low.t.Add(width.Mul(atLow).Quo(atLow.Sub(miss(p.high.t))))
	margin := width.Shift(-p.gain - 1)
	s.split(p, guess.Sub(margin).Centre(), x)
	s.split(p, guess.Add(margin).Centre(), x)
	if p.high.t.Sub(p.low.t).Cmp(margin.Shift(2)) < 0 && p.high.t.Sub(p.low.t).Cmp(width) < 0 {
		p.gain *= 2
		return true
	}
	p.gain = max(p.gain/2, 2)
	return false
}

// bisect halves the bracket, or its range of exponents if that is long.
func (s *sweep) bisect(p *probe, x ball.Ball) bool {
	t, _ := s.between(&p.low, &p.high)
	from := p.low.t
	switch low, high := p.low.t.Exponent(), p.high.t.Exponent(); {
	case p.low.atInfinity:
		from, t = p.high.t, t.Shift(max(t.Exponent()-4, 0))
	case p.high.atInfinity:
		t = t.Shift(max(t.Exponent()-4, 0))
	case p.low.t.NonZero() && p.high.t.NonZero() && max(low-high, high-low) > 4:
		t = p.low.t.Shift((high - low) / 2).Centre()
	}
	if s.split(p, t, x) {
		return true
	}
	// The crossing is at t or too near it, so try beside it.
	t, _ = s.part(from, t, 0.618034)
	return s.split(p, t, x)
}

// split moves one end of the bracket to t, if t is certainly inside and it is certain which.
func (s *sweep) split(p *probe, t, x ball.Ball) bool {
	if !p.low.atInfinity && p.low.t.Cmp(t) >= 0 || !p.high.atInfinity && t.Cmp(p.high.t) >= 0 {
		return false
	}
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
