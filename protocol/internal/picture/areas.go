package picture

import (
	"cmp"
	"math"
	"slices"

	"famcrit/algebra"
)

// patch is the part of one region that lies in a frame. Its loops have it on their left.
type patch struct{ loops [][]XY }

// patches takes the lines of each strand, in local coordinates. No joint may lie on the border.
func patches(regions int, banks []algebra.Bank, drawn [][][]XY) []patch {
	shores := make([][][]XY, regions)
	reachesBorder := false
	for i, lines := range drawn {
		if b := banks[i]; b.Left != b.Right {
			shores[b.Left], shores[b.Right] = append(shores[b.Left], lines...), append(shores[b.Right], reversed(lines)...)
			reachesBorder = reachesBorder || slices.ContainsFunc(lines, func(line []XY) bool { return isOnBorder(line[0]) || isOnBorder(line[len(line)-1]) })
		}
	}
	all := make([]patch, regions)
	outermost, least := 0, 0.0
	for region, lines := range shores {
		all[region].loops = closeUp(lines)
		for _, loop := range all[region].loops {
			if area := signedArea(loop); area < least {
				outermost, least = region, area
			}
		}
	}
	if !reachesBorder {
		all[outermost].loops = append(all[outermost].loops, slices.Clone(squareCorners))
	}
	return all
}

// squareCorners go counterclockwise. Corner i is at the position 2i along the border.
var squareCorners = []XY{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}

const perimeter = 8

func isOnBorder(p XY) bool { return p.size() > 1-samePoint }

func positionOnBorder(p XY) float64 {
	switch {
	case p[1] <= -math.Abs(p[0]):
		return 1 + p[0]
	case p[0] >= math.Abs(p[1]):
		return 3 + p[1]
	case p[1] >= math.Abs(p[0]):
		return 5 - p[0]
	}
	return 7 - p[1]
}

// closeUp strings lines into simple loops. From where one leaves the square, the
// loop follows the border counterclockwise to where the next enters.
func closeUp(lines [][]XY) (loops [][]XY) {
	for lines = slices.Clone(lines); len(lines) > 0; {
		path := slices.Clone(lines[0])
		for {
			end := path[len(path)-1]
			// lines[0] began the path, so to pick it is to close the loop.
			next, least := 0, math.Inf(1)
			for i, line := range lines {
				if way := wayBetween(end, line[0]); way < least {
					next, least = i, way
				}
			}
			if isOnBorder(end) && least <= perimeter {
				from := positionOnBorder(end)
				for corner := int(from/2) + 1; float64(2*corner) < from+least; corner++ {
					path = append(path, squareCorners[corner%4])
				}
			}
			if next != 0 {
				path = append(path, lines[next]...)
			}
			if lines = slices.Delete(lines, next, next+1); next == 0 {
				break
			}
		}
		loops = append(loops, splitAtRepeats(path)...)
	}
	return loops
}

// wayBetween is along the border from a point of it, and otherwise straight.
func wayBetween(from, to XY) float64 {
	switch {
	case isOnBorder(from) != isOnBorder(to):
		return 2*perimeter + from.distance(to)
	case isOnBorder(from):
		return math.Mod(positionOnBorder(to)-positionOnBorder(from)+perimeter, perimeter)
	}
	return from.distance(to)
}

// splitAtRepeats cuts a closed path where it touches itself.
func splitAtRepeats(path []XY) (loops [][]XY) {
	var open []XY
	for _, p := range append(path, path[0]) {
		i := slices.IndexFunc(open, func(q XY) bool { return p.minus(q).size() < samePoint })
		if i < 0 {
			open = append(open, p)
			continue
		}
		if len(open)-i > 2 {
			loops = append(loops, slices.Clone(open[i:]))
		}
		open = open[:i+1]
	}
	return loops
}

// paint lists the outer loops, the largest first. What lies in a hole is smaller, so it comes later.
func paint(all []patch, colours []string, w Window) (areas []Area) {
	for region, p := range all {
		for _, loop := range p.loops {
			if signedArea(loop) > 0 {
				areas = append(areas, Area{region, colours[region], loop})
			}
		}
	}
	slices.SortStableFunc(areas, func(a, b Area) int { return cmp.Compare(signedArea(b.Polygon), signedArea(a.Polygon)) })
	for i, area := range areas {
		areas[i].Polygon = w.lines([][]XY{area.Polygon})[0]
	}
	return areas
}

func (p patch) holds(q XY) bool {
	inside := false
	for _, loop := range p.loops {
		for i, a := range loop {
			if b := loop[(i+1)%len(loop)]; (a[1] > q[1]) != (b[1] > q[1]) && q[0] < a[0]+(q[1]-a[1])*(b[0]-a[0])/(b[1]-a[1]) {
				inside = !inside
			}
		}
	}
	return inside
}

// roomiest finds a point of the patch that is about farthest from its edges, and from other lines.
func (p patch) roomiest(others [][]XY) (best XY, room float64) {
	const steps, rounds = 24, 3
	edges := slices.Clone(others)
	for _, loop := range p.loops {
		edges = append(edges, append(slices.Clone(loop), loop[0]))
	}
	search := func(low, high XY, steps int) {
		for i := range steps * steps {
			q := XY{
				low[0] + (high[0]-low[0])*(float64(i%steps)+0.5)/float64(steps),
				low[1] + (high[1]-low[1])*(float64(i/steps)+0.5)/float64(steps),
			}
			// Among about equal places, as along a strip, the one nearer the middle wins.
			score := func(q XY, room float64) float64 { return room * (1 - 0.02*q.dot(q)) }
			if !p.holds(q) {
				continue
			}
			if distance := q.distanceTo(edges); score(q, distance) > score(best, room) {
				best, room = q, distance
			}
		}
	}
	for _, loop := range p.loops {
		low, high := loop[0], loop[0]
		for _, q := range loop {
			low, high = XY{min(low[0], q[0]), min(low[1], q[1])}, XY{max(high[0], q[0]), max(high[1], q[1])}
		}
		if signedArea(loop) > 0 {
			search(low, high, steps)
		}
	}
	for round := 0; round < rounds && room > 0; round++ {
		search(best.minus(XY{room, room}), best.plus(XY{room, room}), steps/3)
	}
	return best, room
}
