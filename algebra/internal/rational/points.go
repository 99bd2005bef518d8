package rational

import (
	"cmp"
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/work"
)

// point is a real point with all the places that reach it.
type point struct {
	places []*place
	x, y   ball.Ball
}

// branches lists the places that belong to the member.
func (p *point) branches() []*place {
	return slices.DeleteFunc(slices.Clone(p.places), func(q *place) bool { return !q.onCurve })
}

func (p *point) multiplicity() (sum int) {
	for _, branch := range p.branches() {
		sum += branch.ramification + 1
	}
	return sum
}

func (p *point) realBranches() (count int) {
	for _, branch := range p.branches() {
		if branch.real {
			count++
		}
	}
	return count
}

func (p *point) marks() (sum int) {
	for _, branch := range p.places {
		sum += branch.marks
	}
	return sum
}

func (p *point) isEnd() bool {
	return slices.ContainsFunc(p.places, func(q *place) bool { return q.isEnd })
}

// newPoint joins places that reach one real point.
func newPoint(places []*place) *point {
	found := &point{places, places[0].x, places[0].y}
	for _, p := range places {
		found.x, found.y = sharper(found.x, p.x), sharper(found.y, p.y)
	}
	found.x, found.y = found.x.Real(), found.y.Real()
	return found
}

func sortPoints(points []*point) {
	slices.SortStableFunc(points, func(a, b *point) int { return figure.ComparePoints(a.x, a.y, b.x, b.y) })
}

// findPoints returns the real affine points that are singular, marked or ends. It sets the
// own conductors, also at infinity.
func (m *member) findPoints(ctx context.Context, places []*place) ([]*point, bool) {
	var points []*point
	var singular []*place
	for _, p := range places {
		if p.own = p.conductor; p.conductor > 0 {
			singular = append(singular, p)
		} else if p.pole == 0 && (p.marks > 0 || p.isEnd) {
			p.point = newPoint([]*place{p})
			points = append(points, p.point)
		}
	}
	for _, group := range groupByImage(ctx, singular) {
		if !isOfNote(group) {
			continue
		}
		found := newPoint(group)
		if !m.onePoint(ctx, group) || !selfConjugate(group, singular) || !m.weigh(ctx, found) {
			return nil, false
		}
		for _, p := range group {
			if p.realImage = true; p.pole == 0 {
				p.point = found
			}
		}
		if group[0].pole == 0 {
			points = append(points, found)
		}
	}
	return points, true
}

// isOfNote reports whether a group may reach a real point of the member. At infinity that
// matters only to events: if an arc leaves out a branch, or a non-real pole has caught a
// singular point.
func isOfNote(group []*place) bool {
	some := func(is func(p *place) bool) bool { return slices.ContainsFunc(group, is) }
	if !some(func(p *place) bool { return p.onCurve && !p.x.NonReal() && !p.y.NonReal() }) {
		return false
	}
	return group[0].pole == 0 || some(func(p *place) bool { return !p.onCurve || !p.real && p.singulars > 0 })
}

// sharper picks the better of two enclosures of one number.
func sharper(a, b ball.Ball) ball.Ball {
	if b.Sub(b.Centre()).Exponent() < a.Sub(a.Centre()).Exponent() {
		return b
	}
	return a
}

// groupByImage joins places whose images may meet. Different groups certainly
// reach different points.
func groupByImage(ctx context.Context, places []*place) (groups [][]*place) {
	// Only places whose x overlap need be compared.
	type shadow struct {
		low, high float64
		index     int
	}
	shadows, neighbours := make([]shadow, len(places)), make([][]int, len(places))
	for i, p := range places {
		low, high := p.x.Span()
		shadows[i] = shadow{low, high, i}
	}
	slices.SortFunc(shadows, func(a, b shadow) int { return cmp.Compare(a.low, b.low) })
	for n, a := range shadows {
		work.Check(ctx)
		for _, b := range shadows[n+1:] {
			if b.low > a.high {
				break
			}
			if places[a.index].mayMeet(places[b.index]) {
				neighbours[a.index], neighbours[b.index] = append(neighbours[a.index], b.index), append(neighbours[b.index], a.index)
			}
		}
	}
	grouped := make([]bool, len(places))
	for first := range places {
		var group []*place
		for next := []int{first}; len(next) > 0; next = next[1:] {
			if i := next[0]; !grouped[i] {
				grouped[i], group, next = true, append(group, places[i]), append(next, neighbours[i]...)
			}
		}
		if group != nil {
			groups = append(groups, group)
		}
	}
	return groups
}

// selfConjugate proves the point of a group real: its conjugate is a singular
// point too, and can be no other.
func selfConjugate(group, singular []*place) bool {
	if slices.ContainsFunc(group, func(p *place) bool { return p.real }) {
		return true
	}
	mirror := &place{label: group[0].label, x: group[0].x.Conj(), y: group[0].y.Conj()}
	return !slices.ContainsFunc(singular, func(p *place) bool { return mirror.mayMeet(p) && !slices.Contains(group, p) })
}

// onePoint proves that a group, which holds every place over its points, reaches just one.
// A branch has with each of the others at most the contact that it would have if they shared
// their point, and none if they do not. So its order in T shows whether it meets every one.
func (m *member) onePoint(ctx context.Context, group []*place) bool {
	// A smooth branch is never alone at a singular point, so two points need four.
	if len(group) == 1 || len(group) <= 3 && !slices.ContainsFunc(group, func(p *place) bool { return p.ramification > 0 }) {
		return true
	}
	first := slices.MinFunc(group, func(p, q *place) int { return p.ramification - q.ramification })
	most, _, ok := m.contacts(ctx, first, group)
	return ok && most == first.conductor
}
