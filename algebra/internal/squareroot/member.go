package squareroot

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/realroot"
	"famcrit/algebra/internal/sweep"
	"famcrit/algebra/internal/work"
)

// firstPrecision is raised in the tests.
var firstPrecision = ball.Fast

// member is the state of the work on one traced curve. A step that fails is repeated at a
// higher precision, unless it has asked for a restart.
type member struct {
	*anatomy
	at     *realroot.Number
	joined work.Lazy[constant.Joint]
	// rebuilt returns the member as a curve of its own, or is nil if it is one.
	rebuilt func() *curve
	// roots is the basis of the anatomy, or that basis sorted again over Q(α).
	roots *basis
	turn  turn

	precision ball.Precision
	forms     *forms
	ends      [2]ball.Ball
	// knots outlive a precision, and have one of their own.
	knots         []*knot
	rootPrecision ball.Precision
	solvers       []ball.Solver
	restart       bool
	// turnedAt is the precision of the last change of the turn.
	turnedAt ball.Precision

	clearances  map[*meeting]clearance
	knownValues map[valueKey][]dense
}

// newMember takes a nil value for an anatomy without the parameter.
func newMember(a *anatomy, at *realroot.Number, precision ball.Precision) *member {
	if at == nil {
		at = realroot.Rational(new(big.Rat))
	}
	m := &member{anatomy: a, at: at, precision: precision, clearances: map[*meeting]clearance{}}
	m.useRoots(a.roots)
	return m
}

func (m *member) joint(ctx context.Context) constant.Joint {
	return m.joined.Get(func() constant.Joint { return constant.Join(ctx, m.Alpha, m.at) })
}

func (m *member) useRoots(roots *basis) {
	m.roots, m.knownValues = roots, map[valueKey][]dense{}
	m.solvers, m.knots = make([]ball.Solver, len(roots.factors)), nil
}

// rootsAreExact reports whether the factors are square-free and coprime at this member.
func (m *member) rootsAreExact() bool {
	return !slices.ContainsFunc(m.roots.factors, func(f factor) bool { return f.Poly.Has(multi.A) })
}

// The next methods change the way, and return false for the step that gave up.

func (m *member) useExactRoots(ctx context.Context) bool {
	m.useRoots(m.roots.over(ctx, m.joint(ctx)))
	m.restart = true
	return false
}

func (m *member) turnAgain() bool {
	m.turn++
	m.useRoots(m.roots)
	m.restart, m.turnedAt = m.turnedAt != m.precision, m.precision
	return false
}

func (m *member) isolateAgain() bool {
	m.knots, m.rootPrecision, m.restart = nil, figure.NextPrecision(m.rootPrecision), true
	return false
}

// measureBend starts again with an anatomy that has the bend. That is the member's own if the
// generic one does not suit it.
func (m *member) measureBend(ctx context.Context) {
	bent := m.bent.Get(func() *anatomy { return dissect(ctx, m.curve, m.arc, true) })
	at, rebuilt := m.at, m.rebuilt
	if slices.ContainsFunc(bent.doubtful(), func(f multi.Poly) bool { return constant.Vanishes(ctx, f, m.Alpha, at) }) {
		bent, at, rebuilt = dissect(ctx, rebuilt(), m.arc, true), nil, nil
	}
	*m = *newMember(bent, at, m.precision)
	m.rebuilt, m.restart = rebuilt, true
}

// repeat calls a step until it succeeds.
func (m *member) repeat(ctx context.Context, step func(attempt int) bool) {
	for attempt := 0; ; {
		m.enclose(ctx)
		if m.restart = false; step(attempt) {
			return
		}
		if !m.restart {
			m.precision, attempt = figure.NextPrecision(m.precision), attempt+1
		}
	}
}

func (m *member) enclose(ctx context.Context) {
	roots := m.formDegree()
	for _, f := range m.roots.factors {
		roots += f.Degree
	}
	work.Reserve(ctx, "finding a shape", 50*float64(roots)*(250+float64(max(m.precision, m.rootPrecision))/4))
	m.forms = m.chart(ctx, m.turn).enclose(ctx, newScope(ctx, m.at, m.Alpha, m.precision), m.precision)
	if !m.arc.Closed {
		m.ends = [2]ball.Ball{m.turn.value(ctx, m.arc.From, m.precision), m.turn.value(ctx, m.arc.To, m.precision)}
	}
}

// figure returns the member with coordinates good to the given digits.
func (m *member) figure(ctx context.Context, digits int) (result *figure.Figure) {
	m.repeat(ctx, func(attempt int) bool {
		result = m.draw(ctx, digits, attempt)
		return result != nil
	})
	return result
}

func (m *member) draw(ctx context.Context, digits, attempt int) *figure.Figure {
	pieces, ok := m.findPieces(ctx)
	if !ok {
		return nil
	}
	germs, ok := m.findGerms(ctx, pieces)
	if !ok || m.overlaps.always != nil && !m.dropRepeats(ctx, pieces) {
		return nil
	}
	points, ok := m.findPoints(ctx, germs)
	if !ok {
		return nil
	}
	pieces = slices.DeleteFunc(pieces, func(p *piece) bool { return p.repeats })
	result := m.newFigure(pieces, germs, points, digits)
	const shearsPerAttempt = 2
	for n := 0; result != nil && n < shearsPerAttempt; n++ {
		if plane, ok := m.forms.embed(ctx, sweep.Shear(shearsPerAttempt*attempt+n), pieces); ok {
			if result.Summary, ok = plane.Summarize(); !ok {
				panic("squareroot: the strands of a curve do not fit in the plane")
			}
			return result
		}
	}
	return nil
}
