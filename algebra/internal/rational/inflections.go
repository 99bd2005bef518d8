package rational

import (
	"context"

	"famcrit/algebra/internal/figure"
)

// findInflections takes the places of H·W. The curvature changes sign at a root of H of odd
// order. That is no inflection at a pole or a cusp, nor at an end, beyond which no arc is left.
func (m *member) findInflections(ctx context.Context, places []*place) (inflections []figure.Point, ok bool) {
	stops, ok := m.lineUp(ctx, places)
	if !ok {
		return nil, false
	}
	var points []*point
	for _, s := range stops[1:] {
		if s.flex%2 == 1 && s.pole == 0 && s.ramification == 0 && s.onCurve && !s.isEnd {
			points = append(points, newPoint([]*place{s.place}))
		}
	}
	sortPoints(points)
	for _, p := range points {
		found, ok := m.round(p)
		if !ok {
			return nil, false
		}
		inflections = append(inflections, found)
	}
	return inflections, true
}
