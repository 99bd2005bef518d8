package strand

import (
	"context"
	"math"
	"math/big"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/work"
)

// mostSamples bounds the work on one set of strands, with all its frames.
const mostSamples = 400_000

// Set refines strands, and keeps what it has found. It is not safe for concurrent use.
type Set struct {
	// Blurred says that something asked for was below the precision of the paths.
	Blurred bool

	lines     []*line
	precision ball.Precision
	spread    int
	samples   int
}

// NewSet does no work yet.
func NewSet(strands []figure.Strand) *Set {
	s := &Set{precision: ball.Fast}
	for _, strand := range strands {
		s.precision, s.spread = max(s.precision, strand.Path.Precision()), max(s.spread, strand.Path.Spread())
		if from, to := strand.From, strand.To; !from.Unbounded && !to.Unbounded {
			s.spread = max(s.spread, max(from.T.Exponent(), 0)-to.T.Sub(from.T).Exponent())
		}
		s.lines = append(s.lines, &line{Strand: strand, set: s})
	}
	return s
}

// Digits is how many it takes to draw the set, judged by how widely its scales differ.
func (s *Set) Digits() int { return 3*int(float64(s.spread)/math.Log2(10)) + 10 }

// Point is a point of an outline. X and Y are nil at infinity. The tangent has the
// precision of doubles, and so has the point if the path has no more than ball.Fast.
type Point struct{ X, Y, DX, DY *big.Float }

// Outline samples a strand from end to end, so that its tangent turns little between neighbours.
func (s *Set) Outline(ctx context.Context, index int) []Point {
	l := s.lines[index]
	l.outline(ctx)
	var points []Point
	coordinate := CentreOrZero
	if l.Path.Precision() == ball.Fast {
		coordinate = roughOrZero
	}
	add := func(at *sample) {
		if at != nil {
			points = append(points, Point{coordinate(at.point.x), coordinate(at.point.y), roughOrZero(at.tangent.x), roughOrZero(at.tangent.y)})
		}
	}
	for _, p := range l.pieces {
		add(p.from)
		add(p.middle)
	}
	if len(points) == 0 {
		return nil
	}
	add(l.pieces[len(l.pieces)-1].to)
	if l.From.Joint == nil {
		points[0].X, points[0].Y = nil, nil
	}
	if last := &points[len(points)-1]; l.To.Joint == nil {
		last.X, last.Y = nil, nil
	}
	return points
}

// line is a strand with its samples.
type line struct {
	figure.Strand
	set      *Set
	outlined bool
	// pieces are those of the outline, in order. There are none if no sample could be had.
	pieces []*piece
	// tips are at From and To.
	tips [2]tip
}

type sample struct {
	t              parameter
	point, tangent vector
	// direction is the tangent in doubles.
	direction XY
	// trusted is the level of subdivision down to which the tangent is good. Only that of an end is limited.
	trusted int
}

// at returns nil if the precision is too low.
func (l *line) at(ctx context.Context, t parameter) *sample {
	work.Check(ctx)
	if l.set.samples++; l.set.samples > mostSamples {
		work.Refuse(work.ErrLimit, "a member is over the limit of %d samples for one picture", mostSamples)
	}
	value := t.num.Centre()
	if l.From.Unbounded || l.To.Unbounded {
		value = t.num.Quo(t.den).Centre()
	}
	if !l.From.Unbounded && value.Cmp(l.From.T) <= 0 || !l.To.Unbounded && value.Cmp(l.To.T) >= 0 {
		return nil
	}
	found, ok := l.Path.At(ctx, value)
	tangent := vector{found.DX, found.DY}
	if !ok || !tangent.isSharp() {
		return nil
	}
	return &sample{t, vector{found.X, found.Y}, tangent, tangent.rough(), math.MaxInt}
}
