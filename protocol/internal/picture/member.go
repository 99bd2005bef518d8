package picture

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra"
)

const (
	// A trace is asked for with usualDigits, and again with more if its scales differ widely.
	usualDigits = 50
	mostDigits  = 1500
	// mostSubdivisions bounds the work on one member, with all its views.
	mostSubdivisions = 400_000
)

var errTooIntricate = fmt.Errorf("%w: a member needs more than %d subdivisions to be drawn", algebra.ErrLimit, mostSubdivisions)

// member is one curve, ready to be drawn in any frame. It is not safe for concurrent use.
type member struct {
	shape   *algebra.Shape
	x, y, w form
	spans   []span
	edges   []edge
	// marks holds the singular points, in the shape's order, and then the end points.
	marks []mark
	// precision is that of the arithmetic; of these bits, trusted ones are well above the noise.
	precision uint
	trusted   int
	// coarse says that the member may have details below the noise.
	coarse bool

	ctx          context.Context
	subdivisions int
	err          error
}

type mark struct {
	at    vector
	kind  string
	glyph string
}

// span is the curve between two stops, as a rational Bézier curve with w ≥ 0.
type span struct {
	from, to stop
	x, y, w  bernstein
}

type stop struct {
	t    vector
	pole bool
	// singular indexes the marks, or is -1.
	singular int
}

// newMember prepares a trace that is good to this many digits.
func newMember(ctx context.Context, trace *algebra.Trace, digits int) *member {
	bits := float64(digits) * math.Log2(10)
	m := &member{shape: trace.Shape, precision: uint(bits) + 24, trusted: int(0.7 * bits), coarse: digits == mostDigits, ctx: ctx}
	for _, p := range trace.Shape.SingularPoints {
		kind := p.Kind
		if len(trace.W) == 0 {
			kind = "point"
		}
		m.marks = append(m.marks, mark{m.vector(p.X, p.Y), kind, glyphOf(p)})
	}
	for _, p := range trace.Shape.EndPoints {
		m.marks = append(m.marks, mark{m.vector(p.X, p.Y), "end point", endGlyph})
	}
	if len(trace.W) == 0 {
		return m
	}
	m.x, m.y, m.w = m.form(trace.X), m.form(trace.Y), m.form(trace.W)
	one := big.NewFloat(1)
	for i := 1; i < len(trace.Stops); i++ {
		from, to := trace.Stops[i-1], trace.Stops[i]
		// A segment between nearly opposite vectors would pass through the origin.
		if from.T.Sign() < 0 && abs(from.T).Cmp(one) > 0 && to.T.Cmp(one) > 0 {
			zero := algebra.Stop{T: new(big.Float), Singular: -1}
			m.addSpan(from, zero)
			from = zero
		}
		m.addSpan(from, to)
	}
	m.edges = m.outline()
	return m
}

func (m *member) number(a *big.Float) *big.Float { return new(big.Float).SetPrec(m.precision).Set(a) }
func (m *member) vector(x, y *big.Float) vector  { return vector{m.number(x), m.number(y)} }

func (m *member) form(coefficients []*big.Float) form {
	f := make(form, len(coefficients))
	for i, c := range coefficients {
		f[i] = m.number(c)
	}
	return f
}

func (m *member) stop(s algebra.Stop) stop {
	t := m.vector(big.NewFloat(float64(s.T.Sign())), new(big.Float))
	if !s.T.IsInf() {
		t = m.vector(s.T, big.NewFloat(1))
		t = t.scaled(quo(t.y, t.size()))
	}
	return stop{t, s.Pole, s.Singular}
}

func (m *member) addSpan(from, to algebra.Stop) {
	s := span{from: m.stop(from), to: m.stop(to)}
	s.x, s.y, s.w = m.x.between(s.from.t, s.to.t), m.y.between(s.from.t, s.to.t), m.w.between(s.from.t, s.to.t)
	if s.w.sign() < 0 {
		s.x.negate()
		s.y.negate()
		s.w.negate()
	}
	if from.Pole {
		s.w[0] = new(big.Float)
	}
	if to.Pole {
		s.w[len(s.w)-1] = new(big.Float)
	}
	m.spans = append(m.spans, s)
}

// subdivide accounts for one subdivision. Once it has refused, m.err says why.
func (m *member) subdivide() bool {
	if m.err == nil {
		m.err = m.ctx.Err()
	}
	if m.subdivisions++; m.err == nil && m.subdivisions > mostSubdivisions {
		m.err = errTooIntricate
	}
	return m.err == nil
}

// resolves says whether a length near this place is more than rounding noise.
func (m *member) resolves(length *big.Float, place vector) bool {
	return length.Sign() > 0 && exponent(length) > max(place.exponent(), 0)-m.trusted
}

// digitsNeeded judges by how many orders of magnitude the scales of a trace differ.
func digitsNeeded(trace *algebra.Trace) int {
	if len(trace.W) == 0 {
		return usualDigits
	}
	var exponents []int
	for _, c := range slices.Concat(trace.X, trace.Y, trace.W) {
		if c.Sign() != 0 {
			exponents = append(exponents, exponent(c))
		}
	}
	bits := slices.Max(exponents) - slices.Min(exponents)
	for i := 1; i < len(trace.Stops); i++ {
		if a, b := trace.Stops[i-1].T, trace.Stops[i].T; !a.IsInf() && !b.IsInf() {
			bits = max(bits, min(max(exponent(a), 0)-exponent(sub(b, a)), 4*mostDigits))
		}
	}
	return min(mostDigits, max(usualDigits, 3*int(float64(bits)/math.Log2(10))+10))
}
