package algebra

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/rational"
)

// Trace holds what a plotter needs to draw a member faithfully.
type Trace struct {
	Shape *Shape
	// Drawing is the member, but for its isolated points. Base is the curve that it
	// is an offset of, and has no strands otherwise.
	Drawing, Base *Drawing
	// X, Y and W are the coefficients, constant term first and all of one
	// length, of a proper parametrization (X/W, Y/W) of the member. They are
	// computed with Options.Digits more digits than it takes to tell all the
	// features apart. They are empty for a point, and for a family that is not rational.
	X, Y, W []*big.Float
	// Stops ascend in t. The curve is smooth and crosses nothing between two
	// neighbours. A whole curve starts at t = -Inf and ends at t = +Inf, which
	// are one place on it; an arc starts and ends at the ends of its range.
	Stops []Stop
}

// Stop is a value of t at which a plotter must lift or place its pen.
type Stop struct {
	T *big.Float
	// Pole says that the curve is at infinity here, so there is no Point.
	Pole  bool
	Point Point
	// Singular indexes Shape.SingularPoints, or is -1.
	Singular int
}

// Trace is Shape with what a plotter needs.
func (c *Curves) Trace(ctx context.Context, at Value, options Options) (*Trace, error) {
	return run(ctx, func() *Trace {
		curves, value := c.member(ctx, at)
		member := curves.engine(ctx).FineFigure(ctx, value, options.digits())
		if member == nil {
			return nil
		}
		trace := &Trace{Shape: c.newShape(member), Drawing: newDrawing(member.Drawing.Strands), Base: newDrawing(member.Drawing.Base)}
		if c.formula.Equation != nil || c.formula.HasRoot() {
			return trace
		}
		forms, stops := rational.Trace(member)
		trace.X, trace.Y, trace.W = forms[0], forms[1], forms[2]
		for _, s := range stops {
			trace.Stops = append(trace.Stops, Stop{s.T, s.Pole, Point{s.X, s.Y}, s.Singular})
		}
		return trace
	})
}
