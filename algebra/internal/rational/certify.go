package rational

import (
	"context"
	"slices"
	"sync"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/sweep"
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
	// From this degree of the curve, the formula for the factors of disc T pays.
	nodalDegree = 7
)

// member is a model at one real value α of the symbol in its coefficients, and the
// state of the work on it. A caller sets the first four fields.
type member struct {
	question
	// model is nil if the member is undefined.
	*model
	at    *realroot.Number
	field *numberfield.Field

	// anatomy is the one of the model whose roots are being placed.
	anatomy *anatomy
	// anchors are ∞ and 0.
	anchors [2]anchor
	solvers []ball.Solver
	// crowded is the number of roots that balls failed to part the last time.
	crowded   int
	precision ball.Precision
	forms     forms
	// far shows the plane in a chart in which the poles are finite.
	far   func() forms
	sizes sizes
	// wheel is nil without a rotation.
	wheel *wheel
	// coordinateBits is the accuracy wanted of the points.
	coordinateBits int
}

func (m *member) ballBytes() float64 { return 250 + float64(m.precision)/4 }

// enclose is the one way from the polynomials of the model to balls.
func (m *member) enclose(ctx context.Context, degree int, forms ...poly.Bi) []ball.Poly {
	return ball.Substitute(ctx, m.at, m.precision, degree, forms...)
}

// figure returns nil if the member is undefined.
func (m member) figure(ctx context.Context, digits int, precision ball.Precision) (result *figure.Figure) {
	if m.model == nil {
		return nil
	}
	m.precision, m.coordinateBits = precision, figure.BitsFor(digits)
	if m.Degree == 0 {
		return m.pointFigure(ctx)
	}
	m.certify(ctx, m.singular, func(m *member, places []*place, attempt int) bool {
		result = m.draw(ctx, places, attempt)
		return result != nil
	})
	if m.flexes != nil {
		m.certify(ctx, m.flexes, func(m *member, places []*place, _ int) (ok bool) {
			result.Inflections, ok = m.findInflections(ctx, places)
			return ok
		})
	}
	return result
}

func (m member) fineFigure(ctx context.Context, digits int) *figure.Figure {
	result := m.figure(ctx, min(digits, figure.QuickDigits), firstPrecision)
	if result != nil && digits > figure.QuickDigits {
		result = m.figure(ctx, digits, detailOf(result).precision+ball.Precision(figure.BitsFor(digits)))
	}
	return withDrawing(result)
}

// certify finds the places of an anatomy, ever more precisely, until they serve.
func (m member) certify(ctx context.Context, a *anatomy, serve func(m *member, places []*place, attempt int) bool) {
	first := m.precision
	if m.begin(ctx, a); m.exactIsCertain(ctx) {
		m.begin(ctx, a.sortedOver(ctx, m.field))
	}
	for attempt := 0; ; attempt++ {
		m.encloseForms(ctx, attempt)
		places, ok := m.findPlaces(ctx)
		switch {
		case ok && serve(&m, places, attempt):
			return
		case !ok && m.exactIsDue():
			m.precision = first
			m.begin(ctx, a.sortedOver(ctx, m.field))
		default:
			m.precision = figure.NextPrecision(m.precision)
		}
	}
}

func (m *member) begin(ctx context.Context, a *anatomy) {
	m.anatomy, m.solvers = a, make([]ball.Solver, len(a.factors))
	m.anchors = [2]anchor{a.anchor(ctx, m.field, true), a.anchor(ctx, m.field, false)}
}

func (m *member) encloseForms(ctx context.Context, attempt int) {
	work.Reserve(ctx, "finding a shape", 20*float64((m.Degree+1)*(m.Degree+1))*m.ballBytes())
	enclosed := m.enclose(ctx, m.Degree, m.X, m.Y, m.W)
	m.forms = m.placement.apply(ctx, m.precision, forms{enclosed[0], enclosed[1], enclosed[2]})
	m.sizes = m.forms.sizes()
	m.far = sync.OnceValue(func() forms {
		// Finitely many shears put a pole at infinity again.
		sheared := m.newShear(sweep.Shear(attempt)).forms(m.forms)
		return forms{sheared.y, sheared.w, sheared.x}
	})
	if m.anatomy != nil && m.anatomy.sector != nil {
		m.wheel = m.newWheel(ctx, m.anatomy.sector)
	}
}

// exactIsCertain reports whether the candidates already show that balls would fail.
func (m *member) exactIsCertain(ctx context.Context) bool {
	return m.anatomy.motion != nil && m.anatomy.motion.known.Load() && !m.mayProveCollisions() &&
		slices.ContainsFunc(m.anatomy.collidedOver(ctx, m.field), func(pair [2]int) bool { return !m.collideAtAnchor(pair) })
}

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
	return m.anatomy.motion != nil && float64(m.precision) >= patience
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
	const shearsPerAttempt = 2
	for n := range shearsPerAttempt {
		if plane, ok := m.embed(ctx, sweep.Shear(shearsPerAttempt*attempt+n), places, stops, points); ok {
			if result.Summary, ok = plane.Summarize(); !ok {
				panic("rational: the strands of a curve do not fit in the plane")
			}
			detailOf(result).stops, detailOf(result).record = stops, m.newRecord(places)
			return result
		}
	}
	return nil
}
