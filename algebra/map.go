package algebra

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/regions"
)

// MapOptions shape a question about two parameters.
type MapOptions struct {
	// Within limits the map to a rectangle, without its sides. The range of an angle
	// must not hold a value whose tangent is infinite.
	Within [2]Interval
	// Digits is as in Options.
	Digits int
}

// Map cuts the plane of the parameters a and b into regions of constant shape.
// Where a parameter is an angle, its coordinate in that plane is the tangent.
type Map struct {
	// Regions are the connected components of the points near which no member is
	// degenerate and all have one shape.
	Regions    []Region
	Boundaries []Boundary
	// Notes are sentences that the user should see.
	Notes []string

	strands func(ctx context.Context, digits int) []regions.Strand
}

// Region is one region of a Map.
type Region struct {
	// Sample is a simple rational point inside.
	Sample [2]Value
	// Shape is that of the member at Sample.
	Shape *Shape
}

// Boundary is an irreducible curve that holds at least one wall: an arc on which something happens.
type Boundary struct {
	// Equation is primitive and irreducible over Q.
	Equation Sum
	Events   []Event
	// Between lists, ascending, the pairs of regions that it parts. A pair has one
	// region twice where a wall ends inside that.
	Between [][2]int
}

// Map finds the regions and boundaries of a family with two parameters.
func (c *Curves) Map(ctx context.Context, options MapOptions) (*Map, error) {
	return run(ctx, func() *Map {
		question := regions.Question{
			Formula: c.formula, Digits: Options{Digits: options.Digits}.digits(),
			Engine: func(f figure.Formula) figure.Family { return engineOf(ctx, f) },
		}
		var turns [2]int
		for i, within := range options.Within {
			turns[i] = within.turn(ctx, c.rates[i])
			question.Box[i] = regions.Range{Min: within.Min.finite(), Max: within.Max.finite()}
		}
		question.Walls = c.walls(ctx)
		found := regions.Find(ctx, question)

		figures := make([]*figure.Figure, len(found.Regions))
		for i, region := range found.Regions {
			figures[i] = region.Figure
		}
		m := &Map{Notes: slices.Concat(found.Notes, c.wholeNotes(figures...)), strands: found.Strands}
		if c.rates != [2]*big.Rat{} {
			m.Notes = append(m.Notes, "An angle enters the map through its tangent, so regions are not joined across the angle at which that is infinite.")
		}
		for i, shape := range c.newShapes(figures) {
			region := Region{Shape: shape}
			for axis, r := range found.Regions[i].Sample {
				region.Sample[axis] = Value{Number: Rational(r), Rate: c.rates[axis], Turns: turns[axis]}
			}
			m.Regions = append(m.Regions, region)
		}
		for _, b := range found.Boundaries {
			boundary := Boundary{Equation: newSum(b.Equation), Events: listEvents(b.Events), Between: b.Between}
			if b.Degenerate {
				boundary.Events = append(boundary.Events, Degenerate)
			}
			m.Boundaries = append(m.Boundaries, boundary)
		}
		return m
	})
}

// turn validates one side of a rectangle, and returns the Turns of the values inside.
func (i Interval) turn(ctx context.Context, rate *big.Rat) int {
	i.validate(ctx, rate, "the range of a parameter")
	var turns []int
	if i.Min != nil && i.Min.Vertical {
		turns = append(turns, i.Min.Turns+1)
	} else if i.Min != nil {
		turns = append(turns, i.Min.Turns)
	}
	if i.Max != nil {
		turns = append(turns, i.Max.Turns)
	}
	if len(slices.Compact(slices.Clone(turns))) > 1 {
		refuse(ErrUnsupported, "in a map, the range of an angle must not pass the middle between two multiples of its period, such as pi; "+
			"take a range inside one period centred on 0, or shift the angle in the formula")
	}
	return append(turns, 0)[0]
}

// Bank says which boundary a strand lies on, and which regions lie beside it as it is run through.
type Bank struct{ Boundary, Left, Right int }

// Drawing returns the walls as strands, and the banks of each. The digits are as for Trace.
func (m *Map) Drawing(ctx context.Context, digits int) (drawing *Drawing, banks []Bank, err error) {
	drawing, err = run(ctx, func() *Drawing {
		var all []figure.Strand
		if m.strands != nil {
			for _, strand := range m.strands(ctx, Options{Digits: digits}.digits()) {
				all, banks = append(all, strand.Strand), append(banks, Bank{strand.Boundary, strand.Left, strand.Right})
			}
		}
		return newDrawing(all)
	})
	return drawing, banks, err
}

// Fix gives the second parameter a value whose Number is rational, which leaves a family
// in the first. It serves to draw the members of a Map.
func (c *Curves) Fix(ctx context.Context, second Value) (*Curves, error) {
	return run(ctx, func() *Curves {
		second.validate(c.rates[1], "the value of the second parameter")
		r, ok := second.Number.Rat()
		if !ok || second.Vertical {
			refuse(ErrArgument, "the value of the second parameter must be rational, or have a rational tangent")
		}
		fixed := &Curves{formula: c.formula.Substitute(ctx, multi.B, multi.Rat(r)), rates: [2]*big.Rat{c.rates[0]}}
		validate(fixed.formula)
		return fixed
	})
}
