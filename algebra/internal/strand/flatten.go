package strand

import (
	"context"
	"math"
	"math/big"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/work"
)

// Frame is a rectangle, as the x and y of its centre and of its two half-axes.
// Its own coordinates run over [−1, 1]².
type Frame struct{ Centre, Right, Up [2]*big.Float }

// pen draws in one frame.
type pen struct {
	centre vector
	// rows give the coordinates of the frame.
	rows [2]vector
	// roughRows do for directions, unless the frame is stretched beyond what doubles resolve.
	roughRows   [2]XY
	isStretched bool
	tolerance   float64
	line        *line
	drawn       [][]XY
	// last is the sample at which the last line ends, if it may go on.
	last *sample
}

// Flatten returns, for each strand and in its direction, lines that cover what lies in the frame,
// and that stray from it by less than the tolerance. They may run on a little beyond the frame.
func (s *Set) Flatten(ctx context.Context, frame Frame, tolerance float64) [][][]XY {
	convert := func(v [2]*big.Float) vector {
		return vector{fromFloat(s.precision, v[0]), fromFloat(s.precision, v[1])}
	}
	p := &pen{centre: convert(frame.Centre), tolerance: tolerance}
	radius := math.MinInt32
	for i, axis := range []vector{convert(frame.Right), convert(frame.Up)} {
		bits := axis.exponent()
		axis = vector{axis.x.Shift(-bits), axis.y.Shift(-bits)}
		scale := axis.dot(axis).Inverse().Shift(-bits)
		p.rows[i], radius = vector{axis.x.Mul(scale).Centre(), axis.y.Mul(scale).Centre()}, max(radius, bits+1)
	}
	for i, row := range p.rows {
		p.roughRows[i] = XY{row.x.Rough(radius), row.y.Rough(radius)}
		p.isStretched = p.isStretched || !(p.roughRows[i].size() < 1<<24)
	}
	around := newBox(inDoubles(p.centre), math.Ldexp(1, radius))
	all := make([][][]XY, len(s.lines))
	for i, l := range s.lines {
		work.Check(ctx)
		l.outline(ctx)
		l.reach(ctx, max(radius, p.centre.exponent())+3)
		p.line, p.drawn, p.last = l, nil, nil
		var from *vector
		for _, piece := range l.pieces {
			if piece.box.misses(around) {
				from = nil
				continue
			}
			if from == nil {
				from = new(p.place(piece.from))
			}
			to := p.place(piece.to)
			p.draw(ctx, piece, *from, to)
			*from = to
		}
		all[i] = p.drawn
	}
	return all
}

func (p *pen) direction(v vector) vector { return vector{p.rows[0].dot(v), p.rows[1].dot(v)} }
func (p *pen) place(s *sample) vector    { return p.direction(s.point.minus(p.centre)) }

// corner makes the sides of the rhombus twice as steep, against the chord, as any tangent that was seen.
func (p *piece) corner() vector {
	if p.side == nil {
		chord := p.to.point.minus(p.from.point)
		var steepest ball.Ball
		for _, s := range []*sample{p.from, p.middle, p.to} {
			slope := chord.cross(s.tangent).Quo(chord.dot(s.tangent))
			if steepest = magnitudeMax(steepest, slope); chord.rough().angleTo(s.direction) > math.Pi/4 {
				steepest = ball.Fast.Float(1)
				break
			}
		}
		p.side = &vector{chord.y.Mul(steepest).Neg(), chord.x.Mul(steepest)}
	}
	return *p.side
}

// magnitudeMax returns the centre of the ball that reaches farther from 0, roughly.
func magnitudeMax(a, b ball.Ball) ball.Ball {
	if bits := -max(a.Exponent(), b.Exponent()); math.Abs(b.Rough(bits)) > math.Abs(a.Rough(bits)) {
		return b.Centre()
	}
	return a
}

// beyond reports whether a rhombus is all on one side of [−1, 1], given a coordinate of its ends and of its side.
func beyond(from, to, side ball.Ball) bool {
	a, b := from.Rough(0), to.Rough(0)
	if !(min(a, b) > 1 || max(a, b) < -1) {
		return false
	}
	bits := -max(from.Exponent(), to.Exponent())
	return math.Abs(from.Rough(bits)+to.Rough(bits))/2-math.Abs(side.Rough(bits)) > math.Ldexp(1, bits)
}

// draw takes a piece with the places of its ends.
func (p *pen) draw(ctx context.Context, piece *piece, from, to vector) {
	// Within this distance, doubles are far finer than any tolerance.
	const near = 1 << 16
	var side vector
	if piece.middle != nil {
		side = p.direction(piece.corner())
	}
	if beyond(from.x, to.x, side.x) || beyond(from.y, to.y, side.y) {
		return
	}
	a, b := inDoubles(from), inDoubles(to)
	isNear := max(a.size(), b.size()) < near
	blur := min(max(from.x.Blur(), from.y.Blur()), max(to.x.Blur(), to.y.Blur()))
	if piece.middle == nil || isNear && math.Ldexp(4, blur) > p.tolerance {
		if p.line.set.Blurred = true; isNear {
			p.add(piece, a, b)
		}
		return
	}
	if isNear && isThin(a, b, inDoubles(side), p.tolerance) {
		p.add(piece, a, b)
		return
	}
	middle := p.place(piece.middle)
	if points := p.interpolate(piece, a, inDoubles(middle), b); points != nil {
		p.add(piece, points...)
		return
	}
	halves := p.line.halve(ctx, piece)
	p.draw(ctx, halves[0], from, middle)
	p.draw(ctx, halves[1], middle, to)
}

// isThin reports whether a rhombus stays near its diagonal ab.
func isThin(a, b, side XY, tolerance float64) bool {
	chord := b.minus(a)
	length := math.Hypot(chord[0], chord[1])
	return side.size() < tolerance/2 ||
		math.Abs(chord.cross(side)) < tolerance*length && math.Abs(chord.dot(side)) < length*length/2
}

func (p *pen) add(piece *piece, points ...XY) {
	// An end is copied when its tangent is replaced, but then it starts or ends the strand.
	if n := len(p.drawn) - 1; p.last == piece.from {
		p.drawn[n] = append(p.drawn[n], points[1:]...)
	} else {
		p.drawn = append(p.drawn, points)
	}
	p.last = piece.to
}

// interpolate spares the path many evaluations. If the cubic between the ends of a piece
// foretells its middle, the cubics of its halves are some sixteen times better still.
func (p *pen) interpolate(piece *piece, a, middle, b XY) []XY {
	if !(max(a.size(), middle.size(), b.size()) < 4) {
		return nil
	}
	var tangents [3]XY
	for i, s := range []*sample{piece.from, piece.middle, piece.to} {
		if tangents[i] = (XY{p.roughRows[0].dot(s.direction), p.roughRows[1].dot(s.direction)}); p.isStretched {
			tangents[i] = p.direction(s.tangent).rough()
		}
	}
	whole, first, second := newCubic(a, b, tangents[0], tangents[2]), newCubic(a, middle, tangents[0], tangents[1]), newCubic(middle, b, tangents[1], tangents[2])
	if !whole.isGentle() || !first.isGentle() || !second.isGentle() || !(whole.miss(middle, tangents[1]) < p.tolerance) {
		return nil
	}
	return append(second.appendTo(append(first.appendTo(append(make([]XY, 0, 16), a), p.tolerance), middle), p.tolerance), b)
}
