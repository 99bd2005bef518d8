package picture

import (
	"context"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra"
)

const (
	// A trace is first asked for with quickDigits. It is asked for again with usualDigits if
	// a detail is below those, and with more if its scales call for over quickNeed.
	quickDigits = 15
	quickNeed   = 40
	usualDigits = 50
	mostDigits  = 1500
)

// member is one curve, ready to be drawn in any frame. It is not safe for concurrent use.
type member struct {
	shape *algebra.Shape
	// base is the curve that the member is an offset of.
	curve, base strands
	// marks holds the singular points, in the shape's order, and then the other points.
	marks     []mark
	flattened map[frame][][]XY
	// Of the digits of the trace, so many trusted bits are well above the noise.
	digits, trusted int
	// doubtful says that some length has been taken for noise.
	doubtful bool

	ctx context.Context
	err error
}

type mark struct {
	at    vector
	kind  string
	glyph string
}

// tracer gives a member to so many digits, or nil if it is undefined.
type tracer func(digits int) (*algebra.Trace, error)

// prepare returns nil for an undefined member.
func prepare(ctx context.Context, source tracer, digits int) (*member, error) {
	trace, err := source(digits)
	if trace == nil {
		return nil, err
	}
	if need := digitsNeeded(trace); need > max(digits, quickNeed) {
		digits = max(need, usualDigits)
		if trace, err = source(digits); trace == nil {
			return nil, err
		}
	}
	m := newMember(ctx, digits)
	m.shape, m.curve, m.base = trace.Shape, m.outline(trace.Drawing), m.outline(trace.Base)
	for _, p := range m.shape.SingularPoints {
		if m.shape.Degree == 0 {
			p.Kind = "point"
		}
		m.marks = append(m.marks, mark{m.vector(p.Point), p.Kind, glyphOf(p)})
	}
	for _, p := range m.shape.EndPoints {
		m.marks = append(m.marks, mark{m.vector(p), "end point", endGlyph})
	}
	for _, p := range m.shape.Inflections {
		m.marks = append(m.marks, mark{m.vector(p), "inflection", inflectionGlyph})
	}
	return m, m.err
}

func digitsNeeded(trace *algebra.Trace) int {
	need := trace.Drawing.Digits()
	if trace.Base != nil {
		need = max(need, trace.Base.Digits())
	}
	return min(need, mostDigits)
}

func newMember(ctx context.Context, digits int) *member {
	return &member{digits: digits, trusted: int(0.7 * float64(digits) * math.Log2(10)), flattened: map[frame][][]XY{}, ctx: ctx}
}

// bytes is a rough size. Each sample of the outline stands for a few wide numbers in the drawing.
func (m *member) bytes() (size int) {
	for _, e := range slices.Concat(m.curve.edges, m.base.edges) {
		size += len(e.samples) * (1000 + 20*m.digits)
	}
	return size
}

// isBlurred reports whether what has been asked of the member needed more digits.
func (m *member) isBlurred() bool { return m.curve.isBlurred() || m.base.isBlurred() }

// sharply runs a step, and again on a finer trace if a quick one has not been enough.
func (m *member) sharply(source tracer, step func()) error {
	if step(); m.err != nil || m.digits > quickDigits || !m.doubtful && !m.isBlurred() {
		return m.err
	}
	finer, err := prepare(m.ctx, source, usualDigits)
	if err != nil {
		return err
	}
	*m = *finer
	step()
	return m.err
}

// precision is that of the arithmetic. For a quick trace it is one word.
func (m *member) precision() uint { return uint(float64(m.digits)*math.Log2(10)) + 14 }

func (m *member) number(a *big.Float) *big.Float { return new(big.Float).SetPrec(m.precision()).Set(a) }

func (m *member) vector(p algebra.Point) vector { return vector{m.number(p.X), m.number(p.Y)} }

// adopt gives a frame the member's precision.
func (m *member) adopt(f frame) frame {
	return frame{m.vector(algebra.Point{X: f.centre.x, Y: f.centre.y}), f.along, m.number(f.halfWidth), m.number(f.halfHeight)}
}

// goesOn is false once m.err says why the work must stop.
func (m *member) goesOn() bool {
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	return m.err == nil
}

// isNoise says whether a length near this place may be no more than rounding.
func (m *member) isNoise(length *big.Float, place vector) bool {
	return length.Sign() <= 0 || exponent(length) <= max(place.exponent(), 0)-m.trusted
}

// resolves is the opposite, for a length that more digits might show.
func (m *member) resolves(length *big.Float, place vector) bool {
	noise := m.isNoise(length, place)
	m.doubtful = m.doubtful || noise
	return !noise
}
