package sweep

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/work"
)

// crosses is 1 if the vertical line at x certainly meets the inside of a strand,
// −1 if it certainly misses the strand, and otherwise 0.
func (s *sweep) crosses(piece *edge, x ball.Ball) int {
	answer := 1
	for end, v := range piece.ends {
		if v != s.infinity {
			answer = min(answer, x.Cmp(v.X)*(1-2*end))
		}
	}
	return answer
}

// crossedAt lists the strands that the vertical line at x meets.
func (s *sweep) crossedAt(x ball.Ball) (column []*edge, ok bool) {
	for _, piece := range s.edges {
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
	edge      *edge
	low, high Bound
	y         ball.Ball
	bounded   bool
	// gain is the number of bits that the next secant step hopes for.
	gain int
	// misses has, for each end at which it is known, by how much the strand misses the line, times W.
	misses [2]ball.Ball
	known  [2]bool
}

// sortAt orders strands upward along the vertical line at x.
func (s *sweep) sortAt(ctx context.Context, strands []*edge, x ball.Ball) bool {
	order, ok := s.stack(ctx, strands, x)
	copy(strands, order)
	return ok
}

// stack orders strands and fixed points upward, narrowing brackets until their
// heights are certainly different. A fixed point is nil in the result.
func (s *sweep) stack(ctx context.Context, strands []*edge, x ball.Ball, probes ...*probe) ([]*edge, bool) {
	for _, piece := range strands {
		if s.crosses(piece, x) != 1 {
			return nil, false
		}
		probes = append(probes, &probe{edge: piece, low: piece.Low.Bound, high: piece.High.Bound, gain: 2})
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
			order := make([]*edge, len(probes))
			for i, p := range probes {
				order[i] = p.edge
			}
			return order, true
		}
		narrowed := false
		for i, p := range probes {
			if unsettled[i] && p.edge != nil && s.narrow(p, x) {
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
	for step := 0; step < 2 && (p.secant(x) || s.bisect(p, x)); step++ {
		narrowed = true
	}
	if narrowed && !p.low.Infinite && !p.high.Infinite {
		y, w := p.edge.Y(p.low.T.Hull(p.high.T))
		p.y, p.bounded = y.Quo(w), true
	}
	return narrowed
}

// secant tries a small bracket around the root of the secant, as in Abbott's
// quadratic interval refinement. Success doubles the hoped-for gain, and failure halves it.
func (p *probe) secant(x ball.Ball) bool {
	if p.low.Infinite || p.high.Infinite {
		return false
	}
	for i, end := range [2]Bound{p.low, p.high} {
		if !p.known[i] {
			p.misses[i], _ = p.miss(end.T, x)
			p.known[i] = true
		}
	}
	width := p.high.T.Sub(p.low.T)
	guess := p.low.T.Add(width.Mul(p.misses[0]).Quo(p.misses[0].Sub(p.misses[1])))
	margin := width.Shift(-p.gain - 1)
	p.split(guess.Sub(margin).Centre(), x)
	p.split(guess.Add(margin).Centre(), x)
	if p.high.T.Sub(p.low.T).Cmp(margin.Shift(2)) < 0 && p.high.T.Sub(p.low.T).Cmp(width) < 0 {
		p.gain *= 2
		return true
	}
	p.gain = max(p.gain/2, 2)
	return false
}

// bisect halves the bracket, or its range of exponents if that is long.
func (s *sweep) bisect(p *probe, x ball.Ball) bool {
	t, _ := Between(s.precision, p.low, p.high)
	from := p.low.T
	switch low, high := p.low.T.Exponent(), p.high.T.Exponent(); {
	case p.low.Infinite:
		from, t = p.high.T, t.Shift(max(t.Exponent()-4, 0))
	case p.high.Infinite:
		t = t.Shift(max(t.Exponent()-4, 0))
	case p.low.T.NonZero() && p.high.T.NonZero() && max(low-high, high-low) > 4:
		t = p.low.T.Shift((high - low) / 2).Centre()
	}
	if p.split(t, x) {
		return true
	}
	// The crossing is at t or too near it, so try beside it.
	t, _ = part(s.precision, from, t, 0.618034)
	return p.split(t, x)
}

// split moves one end of the bracket to t, if t is certainly inside and it is certain which.
func (p *probe) split(t, x ball.Ball) bool {
	if !p.low.Infinite && p.low.T.Cmp(t) >= 0 || !p.high.Infinite && t.Cmp(p.high.T) >= 0 {
		return false
	}
	miss, side := p.miss(t, x)
	switch {
	case side == 0:
		return false
	case (side < 0) == p.edge.Rightward:
		p.low, p.misses[0], p.known[0] = Bound{T: t}, miss, true
	default:
		p.high, p.misses[1], p.known[1] = Bound{T: t}, miss, true
	}
	return true
}

// miss also says on which side of the line at x the strand is at t, or 0 if that is not certain.
func (p *probe) miss(t, x ball.Ball) (miss ball.Ball, side int) {
	num, den := p.edge.X(t)
	line := x.Mul(den)
	return num.Sub(line), num.Cmp(line) * den.Sign()
}
