package rational

import (
	"context"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/sweep"
)

// stop is a real place on the line of t. The place t = ∞ is a stop at each end.
type stop struct {
	*place
	// continues says that the member runs from here to the next stop.
	continues bool
}

// lineUp returns the real places in ascending order, and says which places and
// which gaps between them belong to the member.
func (m *member) lineUp(ctx context.Context, places []*place) ([]stop, bool) {
	stops := []stop{{place: places[0]}}
	for _, p := range places {
		p.onCurve = m.arc == nil
		if p.real && !p.atInfinity {
			stops = append(stops, stop{place: p})
		}
	}
	if !sweep.SortCertainly(stops[1:], stop.value) {
		return nil, false
	}
	stops = append(stops, stop{place: places[0]})
	gaps := stops[:len(stops)-1]
	for i, s := range gaps {
		if i > 0 && s.markers == 0 {
			gaps[i].continues = gaps[i-1].continues
			continue
		}
		inside, ok := sweep.Between(m.precision, s.bound(), stops[i+1].bound())
		if ok {
			gaps[i].continues, ok = m.covers(ctx, inside)
		}
		if !ok {
			return nil, false
		}
	}
	for i, s := range gaps {
		arrives := gaps[(i+len(gaps)-1)%len(gaps)].continues
		s.onCurve, s.isEnd = arrives || s.continues, arrives != s.continues
	}
	return stops, m.markEnds(ctx, gaps)
}

func (s stop) value() ball.Ball { return s.t }
