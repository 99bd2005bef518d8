package strand

import (
	"context"
	"math"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
)

const (
	// The tangent turns by at most this between two samples of an outline.
	outlineStep = 12 * math.Pi / 180
	// A strand is halved this often, even if it hardly turns.
	leastLevel = 2
)

// piece is a stretch of a strand. Its halves are found on demand.
type piece struct {
	// middle is nil if the piece is below the precision, and must pass for straight.
	from, middle, to *sample
	level            int
	// side leads from the middle of the chord to a corner of the rhombus that holds the piece.
	side   *vector
	halves *[2]*piece
	// box is set for the pieces of an outline.
	box *box
}

func (l *line) newPiece(ctx context.Context, from, to *sample, level int) *piece {
	p := &piece{from: from, to: to, level: level}
	if !to.point.minus(from.point).isSharp() && level > leastLevel {
		return p
	}
	if p.middle = l.at(ctx, from.t.toward(to.t, 1)); p.middle == nil {
		return p
	}
	for _, end := range []**sample{&p.from, &p.to} {
		if level > (*end).trusted {
			*end = &sample{(*end).t, (*end).point, p.middle.tangent, p.middle.direction, (*end).trusted}
		}
	}
	return p
}

func (l *line) halve(ctx context.Context, p *piece) [2]*piece {
	if p.halves == nil {
		p.halves = &[2]*piece{l.newPiece(ctx, p.from, p.middle, p.level+1), l.newPiece(ctx, p.middle, p.to, p.level+1)}
	}
	return *p.halves
}

// turning is how far the tangent must turn on the way from a to b, which includes the direction of the chord.
func turning(a, b *sample) float64 {
	chord := b.point.minus(a.point).rough()
	return a.direction.angleTo(chord) + chord.angleTo(b.direction)
}

// refine appends gentle pieces, over which no guide has two roots.
func (l *line) refine(ctx context.Context, pieces []*piece, p *piece, guides []guide) []*piece {
	guides = slices.DeleteFunc(guides, guide.isPlain)
	if p.middle == nil {
		l.set.Blurred = true
		return append(pieces, p)
	}
	if len(guides) == 0 && p.level >= leastLevel && max(turning(p.from, p.middle), turning(p.middle, p.to)) <= outlineStep {
		return append(pieces, p)
	}
	left, right := make([]guide, len(guides)), make([]guide, len(guides))
	for i, g := range guides {
		left[i], right[i] = g.halves()
	}
	halves := l.halve(ctx, p)
	return l.refine(ctx, l.refine(ctx, pieces, halves[0], left), halves[1], right)
}

// tip is an end of a strand, with the way to approach it.
type tip struct {
	end, inner parameter
	// depth says that the last probe was a share 2^-depth of the way from the end. It is 0 once no probe can be nearer.
	depth int
}

// probe samples the strand very near an end. That gives the tangent at a joint, where the
// path has none, and a far point to stand for infinity.
func (l *line) probe(ctx context.Context, t *tip, joint *figure.Joint) *sample {
	for t.depth = min(24+2*l.set.spread, int(l.set.precision)/3); t.depth >= 2; t.depth /= 2 {
		near := l.at(ctx, t.end.toward(t.inner, t.depth))
		if near != nil && joint != nil {
			near.t, near.point, near.trusted = t.end, vector{joint.X, joint.Y}, t.depth-2
		}
		if near != nil {
			return near
		}
	}
	return nil
}

// corners returns the ends, with t = 0 between them if both are infinite.
func (l *line) corners() []parameter {
	precision := l.Path.Precision()
	one := precision.Float(1)
	from, to := parameter{l.From.T.Mul(one), one}, parameter{l.To.T.Mul(one), one}
	beyond := func(other ball.Ball, side float64) parameter {
		return parameter{num: precision.Float(side).Shift(max(other.Exponent(), 0))}
	}
	switch {
	case l.From.Unbounded && l.To.Unbounded:
		return []parameter{{num: one.Neg()}, {den: one}, {num: one}}
	case l.From.Unbounded:
		from = beyond(to.num, -1)
	case l.To.Unbounded:
		to = beyond(from.num, 1)
	}
	return []parameter{from, to}
}

func (l *line) outline(ctx context.Context) {
	if l.outlined {
		return
	}
	corners := l.corners()
	last := len(corners) - 1
	l.tips = [2]tip{{end: corners[0], inner: corners[1]}, {end: corners[last], inner: corners[last-1]}}
	samples := []*sample{l.probe(ctx, &l.tips[0], l.From.Joint), l.probe(ctx, &l.tips[1], l.To.Joint)}
	if last == 2 {
		samples = slices.Insert(samples, 1, l.at(ctx, corners[1]))
	}
	var pieces []*piece
	switch {
	case !slices.Contains(samples, nil):
		for i, from := range samples[:last] {
			to := samples[i+1]
			pieces = l.refine(ctx, pieces, l.newPiece(ctx, from, to, 0), l.guides(from.t, to.t))
		}
	case l.From.Joint != nil && l.To.Joint != nil:
		from, to := vector{l.From.Joint.X, l.From.Joint.Y}, vector{l.To.Joint.X, l.To.Joint.Y}
		pieces = []*piece{{from: &sample{point: from, tangent: to.minus(from)}, to: &sample{point: to, tangent: to.minus(from)}}}
		fallthrough
	default:
		l.set.Blurred = true
	}
	if l.From.Joint != nil && l.To.Joint != nil {
		pieces = l.spreadEvenly(ctx, pieces)
	}
	for _, p := range pieces {
		from, to := inDoubles(p.from.point), inDoubles(p.to.point)
		p.box = newBox(from, 1.5*to.minus(from).size())
	}
	l.pieces, l.outlined = pieces, true
}

func (l *line) guides(from, to parameter) (guides []guide) {
	for _, f := range l.Path.Guides() {
		if len(f) > 2 && !isNoise(f) {
			g := newGuide(f, from, to, l.Path.Precision())
			guides, l.set.Blurred = append(guides, g), l.set.Blurred || isNoise(g)
		}
	}
	return guides
}

// spreadEvenly halves the long pieces of a bounded strand. They would hide the
// breadth of a thin loop, whose tangent turns only at its tip.
func (l *line) spreadEvenly(ctx context.Context, pieces []*piece) (even []*piece) {
	const longestShare = 0.2
	start := pieces[0].from.point
	bits := math.MinInt32
	for _, p := range pieces {
		bits = max(bits, p.to.point.minus(start).exponent())
	}
	length := func(a, b vector) float64 { return XY{b.x.Sub(a.x).Rough(-bits), b.y.Sub(a.y).Rough(-bits)}.size() }
	reach := 0.0
	for _, p := range pieces {
		reach = max(reach, length(start, p.to.point))
	}
	var visit func(p *piece)
	visit = func(p *piece) {
		if p.middle == nil || max(length(p.from.point, p.middle.point), length(p.middle.point, p.to.point)) <= longestShare*reach {
			even = append(even, p)
			return
		}
		for _, half := range l.halve(ctx, p) {
			visit(half)
		}
	}
	for _, p := range pieces {
		visit(p)
	}
	return even
}

// reach appends pieces to the ways to infinity, until they end farther out than 2^bits.
func (l *line) reach(ctx context.Context, bits int) {
	for i, joint := range []*figure.Joint{l.From.Joint, l.To.Joint} {
		for t := &l.tips[i]; joint == nil && len(l.pieces) > 0 && t.depth > 0; {
			last := []*sample{l.pieces[0].from, l.pieces[len(l.pieces)-1].to}[i]
			if last.point.exponent() > bits {
				break
			}
			farther := l.at(ctx, t.end.toward(t.inner, 2*t.depth))
			switch t.depth *= 2; {
			case farther == nil || t.depth > int(l.set.precision):
				t.depth, l.set.Blurred = 0, true
			case i == 0:
				l.pieces = append(l.refine(ctx, nil, l.newPiece(ctx, farther, last, leastLevel), nil), l.pieces...)
			default:
				l.pieces = l.refine(ctx, l.pieces, l.newPiece(ctx, last, farther, leastLevel), nil)
			}
		}
	}
}
