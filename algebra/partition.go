package algebra

import (
	"cmp"
	"math/big"
)

// Method is a way to find a critical set. The set of each contains that of Minimal.
type Method string

// The methods. Projection needs u and v that are rational over Q.
const (
	Minimal      Method = "minimal"
	Discriminant Method = "discriminant"
	Projection   Method = "projection"
	Reduced      Method = "reduced"
	Implicit     Method = "implicit"
)

// Event is a reason for a change of shape.
type Event string

// The events.
const (
	Cusp                    Event = "cusp"
	Tangency                Event = "tangency"
	TriplePoint             Event = "triple_point"
	PolesCollide            Event = "poles_collide"
	SingularPointAtInfinity Event = "singular_point_at_infinity"
	EndPoint                Event = "end_point"
	Degenerate              Event = "degenerate"
	HigherSingularity       Event = "higher_singularity"
	IsolatedPoint           Event = "isolated_point"
	Node                    Event = "node"
	Inflection              Event = "inflection"
)

// Range is a closed interval. A nil end is infinite, so the zero Range is the whole line.
type Range struct{ Min, Max *big.Rat }

// Options shape a question. The zero value asks for the default method on the whole family.
type Options struct {
	// Method defaults to Minimal, or to Reduced for an ImplicitFamily.
	Method Method
	// Shapes asks for the shape of every member.
	Shapes bool
	// ParameterRange limits λ. A value at one of its ends is not listed.
	ParameterRange Range
	// Within stands for ParameterRange if it has an end. The ends may be irrational.
	Within Interval
	// Arc, if set, makes each member of a Family the arc traced over this range of t.
	Arc *Range
	// Digits is the number of significant digits of coordinates; 0 means 20.
	Digits int
}

// Partition cuts the line of λ into cells of constant shape.
type Partition struct {
	Method Method
	// Degree is the degree of the generic member.
	Degree int
	// Range is the one in force. For an angle it has both ends.
	Range Interval
	// Critical ascends. Unless Method is Minimal, it may hold superfluous values.
	Critical []CriticalValue
	// Cells are the open intervals around the values, so there is one more.
	Cells []Cell
	// Notes are sentences that the user should see.
	Notes []string
}

// CriticalValue is a value that bounds two cells.
type CriticalValue struct {
	// Value is At.Number, so for an angle it is the tangent.
	Value      Number
	At         Value
	Degenerate bool
	// Decided says that shapes were compared here. If not, Events holds at most
	// Degenerate, and TopologyChanges means nothing.
	Decided bool
	Events  []Event
	// TopologyChanges is false where only multiplicities or the degree differ.
	TopologyChanges bool
	// Shape is nil if it was not asked for, or if the member is undefined.
	Shape *Shape
}

// Cell is an open interval of λ.
type Cell struct {
	// Sample is a simple rational inside the cell, or for an angle the tangent of At.
	Sample *big.Rat
	At     Value
	// Repeats marks a cell beyond the range. One period of an angle includes its upper
	// end, and if that is critical, the cell after it is the first one again.
	Repeats bool
	// Shape is that of the member at Sample, or nil if it was not asked for.
	Shape *Shape
}

func (o Options) digits() int {
	const usual, most = 20, 100_000
	if o.Digits < 0 || o.Digits > most {
		refuse(ErrArgument, "the number of digits must be between 1 and 100000")
	}
	return cmp.Or(o.Digits, usual)
}
