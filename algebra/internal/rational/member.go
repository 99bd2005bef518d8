package rational

import (
	"context"
	"math"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/work"
)

// These choose between routes to the same answer.
var (
	// Up to this degree of α, computing in Q(α) is cheaper than finding the
	// discriminants that proveCollisions needs.
	cheapFieldDegree = 2
	// Balls get this many bits per degree of α and root of T·W to explain a
	// collision, before the work moves into Q(α).
	bitsBeforeExact = 0.1
	firstPrecision  = ball.Fast
	// From this degree in t, looking for factors of T pays.
	splitDegree = 16
)

// member is the state of the work on one value of λ.
type member struct {
	family *Family
	at     *realroot.Number
	field  *field
	// special is nil for an ordinary member.
	special *special
	anatomy *anatomy
	// sorted says that the factors are known to be square-free and coprime here.
	sorted  bool
	anchors []*anchor
	solvers []ball.Solver
	// crowded is the number of roots that balls failed to part the last time.
	crowded   int
	precision ball.Precision
	forms     forms
	// coordinateBits is the accuracy wanted of the points.
	coordinateBits int
}

// folded reports whether the member is an arc whose t is not the proper parameter.
func (m *member) folded() bool { return m.family.arc != nil && m.special != nil && m.special.Index > 1 }

func (m *member) ballBytes() float64 { return 250 + float64(m.precision)/4 }

// Figure returns the member at a value of λ, with coordinates good to the given
// number of digits, or nil if it is undefined.
func (f *Family) Figure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	return f.figure(ctx, at, digits, firstPrecision)
}

// FineFigure is Figure with that many digits on top of the precision that the
// shape needs, which leaves a plotter room to zoom in on its smallest feature.
func (f *Family) FineFigure(ctx context.Context, at *realroot.Number, digits int) *figure.Figure {
	rough := f.Figure(ctx, at, 1)
	if rough == nil {
		return nil
	}
	return f.figure(ctx, at, digits, detailOf(rough).precision+ball.Precision(figure.BitsFor(digits)))
}

func (f *Family) figure(ctx context.Context, at *realroot.Number, digits int, precision ball.Precision) *figure.Figure {
	m := &member{family: f, at: at, field: f.field(at), anatomy: f.generic, precision: precision}
	m.coordinateBits = figure.BitsFor(digits)
	if m.special = f.specialOver(ctx, m.field); m.special != nil {
		if !m.special.Defined {
			return nil
		}
		m.anatomy, m.sorted = m.special.anatomy, true
		if m.special.Degree == 0 {
			return m.pointFigure(ctx)
		}
	}
	m.anchor(ctx)
	for attempt := 0; ; attempt++ {
		m.enclose(ctx)
		places, ok := m.findPlaces(ctx)
		if !ok && m.exactIsDue() {
			m.anatomy = m.field.split.Get(func() *anatomy { return f.generic.over(ctx, m.field.Field) })
			m.sorted, m.precision = true, precision
			m.anchor(ctx)
			continue
		}
		if ok {
			if drawn := m.draw(ctx, places, attempt); drawn != nil {
				return drawn
			}
		}
		m.raisePrecision()
	}
}

func (m *member) enclose(ctx context.Context) {
	a := m.anatomy
	work.Reserve(ctx, "finding a shape", 20*float64((a.Degree+1)*(a.Degree+1))*m.ballBytes())
	enclosed := substitute(ctx, m.at, m.precision, a.Degree, a.X, a.Y, a.W)
	m.forms = forms{enclosed[0], enclosed[1], enclosed[2]}
}

func (m *member) raisePrecision() { m.precision = figure.NextPrecision(m.precision) }

// exactIsDue is asked after each failure to find the places.
func (m *member) exactIsDue() bool {
	roots, crowded := 0, 0
	for i, f := range m.anatomy.factors {
		roots, crowded = roots+f.poly.Degree(), crowded+m.solvers[i].Crowded()
	}
	patience := bitsBeforeExact * float64(roots*m.at.Minpoly().Degree())
	if crowded > 0 && crowded == m.crowded {
		// More precision did not part them, so they probably coincide.
		patience /= 8
	}
	m.crowded = crowded
	return !m.sorted && float64(m.precision) >= patience
}

// draw returns nil if the precision is too low.
func (m *member) draw(ctx context.Context, places []*place, attempt int) *figure.Figure {
	stops, ok := m.lineUp(ctx, places)
	if !ok {
		return nil
	}
	points, ok := m.findPoints(ctx, places)
	if !ok {
		return nil
	}
	result := m.newFigure(points)
	if result == nil {
		return nil
	}
	// Finitely many shears are bad, and this sequence never repeats one.
	const shearsPerAttempt = 2
	for n := range shearsPerAttempt {
		_, shear := math.Modf(math.Phi * float64(shearsPerAttempt*attempt+n+1))
		if plane, ok := m.embed(ctx, shear+0.25, places, stops, points); ok {
			if result.Summary, ok = plane.Summarize(); !ok {
				panic("rational: the strands of a curve do not fit in the plane")
			}
			detailOf(result).stops, detailOf(result).events = stops, m.events(ctx, places, points)
			return result
		}
	}
	return nil
}
