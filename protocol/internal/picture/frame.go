package picture

import (
	"math"
	"math/big"
	"slices"
)

// frame is a rectangle of the plane. Its local coordinates run over [-1, 1]².
type frame struct {
	centre vector
	// along is the unit vector that points right.
	along                 vector
	halfWidth, halfHeight *big.Float
}

func horizontal() vector { return vector{big.NewFloat(1), new(big.Float)} }

func square(centre vector, half *big.Float) frame { return frame{centre, horizontal(), half, half} }

func (f frame) local(p vector) XY { return f.localDirection(p.minus(f.centre)) }

func (f frame) localDirection(v vector) XY {
	v = f.upright(v)
	return XY{ratio(v.x, f.halfWidth), ratio(v.y, f.halfHeight)}
}

// upright undoes the frame's turn.
func (f frame) upright(v vector) vector {
	if !f.isTurned() {
		return v
	}
	return vector{v.dot(f.along), v.dot(f.along.normal())}
}

// fitsDoubles reports whether doubles place a point in the frame to far less than a pixel.
func (f frame) fitsDoubles() bool {
	const spareBits, safeBits = 26, 100
	least, most := exponent(f.shortSide()), max(exponent(f.radius()), f.centre.exponent())
	return most-least < spareBits && least > -safeBits && most < safeBits
}

func (f frame) locals(points []vector) []XY {
	result := make([]XY, len(points))
	local := f.local
	if f.fitsDoubles() {
		centre, right, up := f.centre.inDoubles(), f.along.inDoubles(), f.along.normal().inDoubles()
		right, up = right.scaled(1/toFloat(f.halfWidth)), up.scaled(1/toFloat(f.halfHeight))
		local = func(p vector) XY {
			offset := p.inDoubles().minus(centre)
			return XY{offset.dot(right), offset.dot(up)}
		}
	}
	for i, p := range points {
		result[i] = local(p)
	}
	return result
}

func (f frame) global(p XY) vector {
	return f.centre.plus(f.along.scaled(times(f.halfWidth, p[0]))).plus(f.along.normal().scaled(times(f.halfHeight, p[1])))
}

func (f frame) globals(lines [][]XY) [][]vector {
	paths := make([][]vector, len(lines))
	for i, line := range lines {
		for _, p := range line {
			paths[i] = append(paths[i], f.global(p))
		}
	}
	return paths
}

// into returns the map from the local coordinates of f to those of g.
func (f frame) into(g frame) func(XY) XY {
	origin := g.local(f.centre)
	right := g.localDirection(f.along.scaled(f.halfWidth))
	up := g.localDirection(f.along.normal().scaled(f.halfHeight))
	return func(p XY) XY { return origin.plus(right.scaled(p[0])).plus(up.scaled(p[1])) }
}

func (f frame) radius() *big.Float { return larger(f.halfWidth, f.halfHeight) }
func (f frame) area() *big.Float   { return mul(f.halfWidth, f.halfHeight) }
func (f frame) isSquare() bool     { return f.halfWidth.Cmp(f.halfHeight) == 0 }
func (f frame) isTurned() bool     { return f.along.y.Sign() != 0 }

func (f frame) squared() frame { return frame{f.centre, f.along, f.radius(), f.radius()} }

func (f frame) grown(factor float64) frame {
	return frame{f.centre, f.along, times(f.halfWidth, factor), times(f.halfHeight, factor)}
}

func (f frame) shortSide() *big.Float { return smaller(f.halfWidth, f.halfHeight) }

// aspect is the long side over the short one, which must not be zero.
func (f frame) aspect() float64 { return ratio(f.radius(), f.shortSide()) }

func (f frame) corners() []vector {
	return []vector{f.global(XY{-1, -1}), f.global(XY{1, -1}), f.global(XY{1, 1}), f.global(XY{-1, 1})}
}

// enclose returns the least frame with this direction that holds the points. A side may be zero.
func enclose(points []vector, along vector) frame {
	extent := func(direction vector) (middle vector, half *big.Float) {
		height := func(p vector) *big.Float { return p.dot(direction) }
		if along.y.Sign() == 0 && direction.x.Sign() == 0 {
			height = func(p vector) *big.Float { return p.y }
		} else if along.y.Sign() == 0 {
			height = func(p vector) *big.Float { return p.x }
		}
		first := height(points[0])
		low, high := first, first
		for _, p := range points[1:] {
			h := height(p)
			low, high = smaller(low, h), larger(high, h)
		}
		return direction.scaled(sub(shifted(add(low, high), -1), first)), shifted(sub(high, low), -1)
	}
	right, halfWidth := extent(along)
	up, halfHeight := extent(along.normal())
	return frame{points[0].plus(right).plus(up), along, halfWidth, halfHeight}
}

// encloseTightly turns the frame to the long direction of the points, if that saves much room.
func encloseTightly(points []vector) frame {
	upright := enclose(points, horizontal())
	if upright.radius().Sign() == 0 {
		return upright
	}
	places := upright.squared().locals(points)
	farthest := func(from int) (best int) {
		most := 0.0
		for i, p := range places {
			if distance := p.distance(places[from]); distance > most {
				best, most = i, distance
			}
		}
		return best
	}
	end := farthest(0)
	long := points[farthest(end)].minus(points[end])
	if long.isZero() {
		return upright
	}
	if isBroad(places, places[end], places[farthest(end)]) {
		return upright
	}
	turned := enclose(points, leastTurn(long))
	if times(turned.area(), 4).Cmp(upright.area()) < 0 {
		return turned
	}
	return upright
}

// isBroad reports whether points in [-1, 1]² stray so far from a line that no turn saves much room.
func isBroad(points []XY, a, b XY) bool {
	return slices.ContainsFunc(points, func(p XY) bool { return math.Abs(p.minus(a).cross(b.minus(a))) > 1 })
}

// leastTurn is the unit vector, along or across v, that is within 45° of pointing right.
func leastTurn(v vector) vector {
	if abs(v.x).Cmp(abs(v.y)) < 0 {
		v = v.normal()
	}
	length := times(v.length(), float64(v.x.Sign()))
	return vector{quo(v.x, length), quo(v.y, length)}
}
