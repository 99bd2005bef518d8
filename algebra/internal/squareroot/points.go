package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/planemap"
	"famcrit/algebra/internal/work"
)

// point is a finite point at which drawn pieces end.
type point struct {
	position
	branches []branch
	// contact is, for a double or triple point, the highest order to which two smooth branches meet,
	// with 3 for any higher one. It is 1 for an ordinary cusp and 2 for a higher one.
	contact int
}

// branch is one of the whole curve, of which the member draws one half or both.
type branch struct {
	*germ
	multiplicity, halves int
	// turnsOff says that the member goes on along another branch, as at the corner of |t|.
	turnsOff bool
}

func (p *point) multiplicity() (sum int) {
	for _, b := range p.branches {
		sum += b.multiplicity
	}
	return sum
}

// marks counts the branches on which the member stops.
func (p *point) marks() (sum int) {
	for _, b := range p.branches {
		if b.halves == 1 && !b.turnsOff {
			sum++
		}
	}
	return sum
}

// isThrough reports whether both halves of each branch are drawn.
func (p *point) isThrough() bool {
	return !slices.ContainsFunc(p.branches, func(b branch) bool { return b.halves == 1 })
}

func (m *member) findPoints(ctx context.Context, germs []*germ) (points []*point, ok bool) {
	germs = slices.DeleteFunc(slices.Clone(germs), func(g *germ) bool { return g.order < 0 })
	var near [][2]int
	for i, g := range germs {
		work.Check(ctx)
		for j, other := range germs[:i] {
			if g.image().mayMeet(other.image()) {
				near = append(near, [2]int{i, j})
			}
		}
	}
	class, count := planemap.Classes(len(germs), near)
	groups := make([][]*germ, count)
	for i, g := range germs {
		groups[class[i]] = append(groups[class[i]], g)
	}
	for _, group := range groups {
		if slices.ContainsFunc(group, func(g *germ) bool { return g.drawn() > 0 }) {
			p := &point{position: group[0].image()}
			if !m.join(ctx, p, group) || !m.findContact(ctx, p) {
				return nil, false
			}
			points = append(points, p)
		}
	}
	return points, true
}

// join proves that the drawn germs of a group have one image, and sorts them into branches.
func (m *member) join(ctx context.Context, p *point, group []*germ) bool {
	// Short smooth arcs that cross do so once, at a real point, whatever else their knots hold.
	if len(group) > 2 || len(group) == 2 && mayTouch(group[0], group[1]) || len(group) == 2 && group[0].order*group[1].order > 1 {
		for _, g := range group {
			if !m.resolve(ctx, g.stop.knot) {
				return false
			}
		}
	}
	var proved [][2]int
	counted := make([]bool, len(group))
	for i, g := range group {
		g.point, p.position = p, position{sharper(p.position[0], g.image()[0]), sharper(p.position[1], g.image()[1])}
		if g.drawn() == 0 {
			continue
		}
		covers := make([]int, len(group))
		if covers[i] = 1; m.overlaps.always != nil && (len(group) > 1 || g.order > 1) {
			var ok bool
			if covers, ok = m.covers(ctx, g, group); !ok {
				return false
			}
		}
		b, known := branch{germ: g, multiplicity: g.order / covers[i]}, counted[i]
		for j, other := range group {
			if covers[j] > 0 {
				b.halves, counted[j] = b.halves+other.drawn(), true
				for k, next := range group {
					b.turnsOff = b.turnsOff || covers[k] == 0 && next.stop == other.stop
				}
				// Every preimage of such a stop is a stop, and so is the other germ's own.
				if g.stop.has(ofRadicand, ofSpeed) || other.stop.has(ofRadicand, ofSpeed) {
					proved = append(proved, [2]int{i, j})
				}
			}
		}
		if !known {
			p.branches = append(p.branches, b)
		}
	}
	return m.oneImage(ctx, group, proved)
}

// sharper picks the better of two enclosures of one number.
func sharper(a, b ball.Ball) ball.Ball {
	if b.Blur() < a.Blur() {
		return b
	}
	return a
}

// oneImage completes the proof that the drawn germs of a group have one image.
func (m *member) oneImage(ctx context.Context, group []*germ, proved [][2]int) bool {
	// These pairs are proved, or part, once the precision is high enough.
	var expected [][2]int
	for i, p := range group {
		work.Check(ctx)
		for j, q := range group[:i] {
			switch crossing := !mayTouch(p, q); {
			case !crossing && !mayBeTacnode(p, q):
			case crossing && m.forms.cross(p, q), !crossing && m.forms.touch(p, q):
				proved = append(proved, [2]int{i, j})
			default:
				expected = append(expected, [2]int{i, j})
			}
		}
	}
	first := slices.IndexFunc(group, func(g *germ) bool { return g.drawn() > 0 })
	joined := func(i int, pairs [][2]int) bool {
		class, _ := planemap.Classes(len(group), pairs)
		return class[i] == class[first]
	}
	for i, g := range group {
		if g.drawn() == 0 || joined(i, proved) {
			continue
		}
		if joined(i, slices.Concat(proved, expected)) || !m.exactIsDue() || !m.sameImage(ctx, g, group[first]) {
			return false
		}
		proved = append(proved, [2]int{i, first})
	}
	return true
}

func (m *member) findContact(ctx context.Context, p *point) bool {
	multiplicity := p.multiplicity()
	if multiplicity == 2 && len(p.branches) == 1 {
		p.contact = m.cuspContact(ctx, p.branches[0].germ)
		return p.contact > 0
	}
	if multiplicity > 3 || multiplicity > len(p.branches) {
		return true
	}
	for i, a := range p.branches {
		for _, b := range p.branches[:i] {
			contact := m.contact(ctx, a.germ, b.germ)
			if p.contact = max(p.contact, contact); contact == 0 {
				return false
			}
		}
	}
	return true
}

// contact is for smooth branches through one point. It is 0 if it is not decided.
func (m *member) contact(ctx context.Context, p, q *germ) int {
	switch {
	case !mayTouch(p, q):
		return 1
	case mayBeTacnode(p, q):
		if m.forms.touch(p, q) {
			return 2
		}
		return 0
	case !m.exactIsDue() || !m.sameDerivative(ctx, 1, p, q):
		return 0
	}
	for shear := range 2 {
		if second := (quantity{derivative: 2, shear: shear}); second.at(p).Apart(second.at(q)) {
			return 2
		}
	}
	if m.sameDerivative(ctx, 2, p, q) {
		return 3
	}
	return 0
}

// cuspContact is 0 if it is not decided.
func (m *member) cuspContact(ctx context.Context, g *germ) int {
	switch {
	case g.tangent().cross(g.term(3 * g.order / 2)).NonZero():
		return 1
	case !m.exactIsDue():
		return 0
	case m.bend == nil:
		m.measureBend(ctx)
		return 0
	}
	bend, known := m.forms.order(m.forms.bend, g.place, g.stop.orders[ofBend])
	heading, ok := m.headingOrder(g)
	// The angle of the tangent has this order, which is half that of an ordinary cusp.
	if angle := bend - g.rootOrder() - heading + g.stretch; known && ok && 2*angle > g.order {
		return 2
	}
	return 0
}
