package figure

import (
	"context"

	"famcrit/algebra/internal/ball"
)

// QuickDigits are so few that FineFigure may keep to the precision that the shape needs.
const QuickDigits = 15

// Drawing is a member cut into strands. Package strand has the paths of all the
// engines, and refines them on demand.
type Drawing struct {
	// Strands cover the member once, but for its isolated points. They may come in any order.
	Strands []Strand
	// Base is the curve that the member is an offset of. Its joints have no marks.
	Base []Strand
}

// Strand is a path over an open range of t, in which it is smooth and finite and
// meets no strand. From.T is below To.T.
type Strand struct {
	Path     Path
	From, To End
}

// End is where a strand stops.
type End struct {
	T ball.Ball
	// Unbounded says that t is −∞ at From, or +∞ at To. T is then ignored.
	Unbounded bool
	// Joint is nil where the strand goes to infinity. Ends that meet share one.
	Joint *Joint
}

// Joint is a finite point at which strands end.
type Joint struct {
	X, Y ball.Ball
	// Singular indexes Figure.Singular. It is −1 at a smooth point and at a plain end of an arc.
	Singular int
}

// Path is a curve as a function of t. Several strands may share one. It need not be
// safe for concurrent use.
type Path interface {
	// At is asked for exact t strictly inside a strand, so never at a pole, a singular
	// point or a zero of the radicand. It fails if the precision is too low.
	At(ctx context.Context, t ball.Ball) (Sample, bool)
	// Guides are polynomials in t, such that the path can bend suddenly only near their
	// complex roots. Those are sampled, so that no narrow spike is stepped over.
	Guides() []ball.Poly
	// Precision is that of the coefficients, and Spread is by how many bits their sizes differ.
	Precision() ball.Precision
	Spread() int
}

// Sample is a point of a path, and a positive multiple of its velocity there.
type Sample struct{ X, Y, DX, DY ball.Ball }
