package algebra

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/strand"
)

// Drawing is a curve cut into smooth strands, which meet only at their ends. It
// refines them on demand, and is not safe for concurrent use.
type Drawing struct {
	strands []figure.Strand
	set     *strand.Set
}

func newDrawing(strands []figure.Strand) *Drawing { return &Drawing{strands, strand.NewSet(strands)} }

// Strand is the outline of one strand of a Drawing.
type Strand struct {
	From, To StrandEnd
	// Points run from end to end, and are so close that the direction changes by at most 12°
	// from one to the next. The coordinates of an end at infinity are nil.
	Points []Point
	// Tangents give that direction at each point. Their lengths mean nothing.
	Tangents []Point
}

// StrandEnd says where a strand stops.
type StrandEnd struct {
	// Joint is the same for ends that meet, and -1 at infinity.
	Joint int
	// Singular indexes Shape.SingularPoints, or is -1.
	Singular int
}

// Outline samples every strand, at whatever scales it bends.
func (d *Drawing) Outline(ctx context.Context) ([]Strand, error) {
	return run(ctx, func() []Strand {
		joints := map[*figure.Joint]int{}
		end := func(joint *figure.Joint) StrandEnd {
			if joint == nil {
				return StrandEnd{-1, -1}
			}
			if _, seen := joints[joint]; !seen {
				joints[joint] = len(joints)
			}
			return StrandEnd{joints[joint], joint.Singular}
		}
		strands := make([]Strand, len(d.strands))
		for i, s := range d.strands {
			outline := Strand{From: end(s.From.Joint), To: end(s.To.Joint)}
			for _, p := range d.set.Outline(ctx, i) {
				outline.Points, outline.Tangents = append(outline.Points, Point{p.X, p.Y}), append(outline.Tangents, Point{p.DX, p.DY})
			}
			strands[i] = outline
		}
		return strands
	})
}

// Frame is a rectangle. Its own coordinates (a, b) run from -1 to 1, and stand for Centre + a·Right + b·Up.
type Frame struct {
	Centre Point
	// Right and Up are at right angles.
	Right, Up Point
}

// Polyline lists points in the coordinates of a Frame.
type Polyline [][2]float64

// Lines returns, for each strand and in its direction, lines that cover what lies in the
// frame. They may run on beyond it. The tolerance is how far they may stray, in its coordinates.
func (d *Drawing) Lines(ctx context.Context, frame Frame, tolerance float64) ([][]Polyline, error) {
	return run(ctx, func() [][]Polyline {
		pair := func(p Point, mayBeZero bool) [2]*big.Float {
			if p.X == nil || p.Y == nil || p.X.IsInf() || p.Y.IsInf() || !mayBeZero && p.X.Sign() == 0 && p.Y.Sign() == 0 {
				refuse(ErrArgument, "a frame needs a finite centre, and two finite axes that are not zero")
			}
			return [2]*big.Float{p.X, p.Y}
		}
		if !(tolerance >= 1e-9) {
			refuse(ErrArgument, "the tolerance must be at least 1e-9; for more, take a smaller frame")
		}
		rectangle := strand.Frame{Centre: pair(frame.Centre, true), Right: pair(frame.Right, false), Up: pair(frame.Up, false)}
		all := make([][]Polyline, len(d.strands))
		for i, lines := range d.set.Flatten(ctx, rectangle, tolerance) {
			for _, line := range lines {
				points := make(Polyline, len(line))
				for k, p := range line {
					points[k] = p
				}
				all[i] = append(all[i], points)
			}
		}
		return all
	})
}

// Digits says with how many to ask for the trace, judged by how widely its scales differ.
func (d *Drawing) Digits() int { return d.set.Digits() }

// Blurred reports whether something that was asked of the drawing needed more digits than it has.
func (d *Drawing) Blurred() bool { return d.set.Blurred }
