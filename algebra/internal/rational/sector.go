package rational

import (
	"context"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/symmetry"
)

// A rotation of order m permutes the roots of T, W and H. Exact algebra and the search
// for roots then work in its chart s, where m simultaneous collisions are a single one.
// Each root in s stands for m places with its label, but s = ±i for the one place t = ±i.

// sector is what an anatomy knows of a rotation.
type sector struct {
	*symmetry.Rotation
	chart curve.Fraction
	// The common order at 0 of these is the ramification at t = ±i.
	fixedMinors []curve.Form
	// spokes are the real and imaginary parts of X, Y and W in w, at the only powers that occur.
	spokes []poly.Bi
	powers []int
}

// newSector also returns forms in s that stand for the minors.
func newSector(ctx context.Context, rotation *symmetry.Rotation, forms curve.Forms) (s *sector, minors []curve.Form) {
	inW := func(f curve.Form) (parts []curve.Form) {
		for _, part := range symmetry.InW(ctx, f.Sparse()) {
			parts = append(parts, curve.Dense(ctx, symmetry.Form{Poly: part, Degree: f.Degree}))
		}
		return parts
	}
	s = &sector{Rotation: rotation, chart: curve.Chart(ctx, rotation)}
	for _, minor := range forms.Minors(ctx) {
		for _, part := range rotation.Parts(ctx, minor.Sparse()) {
			minors = append(minors, curve.Dense(ctx, part))
		}
		s.fixedMinors = append(s.fixedMinors, inW(minor)...)
	}
	var parts []curve.Form
	for _, form := range []poly.Bi{forms.X, forms.Y, forms.W} {
		parts = append(parts, inW(curve.Form{Poly: form, Degree: forms.Degree})...)
	}
	s.spokes = make([]poly.Bi, len(parts))
	for power := range forms.Degree + 1 {
		if slices.ContainsFunc(parts, func(part curve.Form) bool { return !part.Poly.Coefficient(power).IsZero() }) {
			s.powers = append(s.powers, power)
			for i, part := range parts {
				s.spokes[i] = append(s.spokes[i], part.Poly.Coefficient(power))
			}
		}
	}
	return s, minors
}

// includeInvariant is includeForm for a form in t whose roots any rotation keeps.
func (a *anatomy) includeInvariant(ctx context.Context, k *numberfield.Field, f curve.Form, each label) {
	inChart := f
	if a.sector != nil {
		inChart = curve.Dense(ctx, a.sector.Descend(ctx, f.Sparse()))
	}
	a.includeInChart(ctx, k, inChart, f.Degree, each)
}

// includeInChart is includeForm for what is left in the chart of a form of the given
// degree in t. The roots that are missing lie at the fixed points.
func (a *anatomy) includeInChart(ctx context.Context, k *numberfield.Field, f curve.Form, degree int, each label) {
	if a.sector != nil {
		a.fixedPoints = a.fixedPoints.plus(each, (degree-a.sector.Order*f.Degree)/2)
	}
	a.includeForm(ctx, k, f, each)
}

// includeMarker makes markers of the roots of a form in t, and of their images under any rotation.
func (a *anatomy) includeMarker(ctx context.Context, k *numberfield.Field, f curve.Form) {
	if a.sector != nil {
		f = a.sector.chart.Image(ctx, f)
	}
	a.includeForm(ctx, k, f, label{markers: 1})
}

// anchorPlaces returns t = ∞, t = 0, and the other places over the anchors.
func (m *member) anchorPlaces() []*place {
	infinity, zero := m.anchors[0].label, m.anchors[1].label
	places := []*place{{label: infinity, atInfinity: true, real: true}, {label: zero, t: m.precision.Float(0), atZero: true, real: true}}
	if m.anatomy.sector == nil {
		return places
	}
	if m.anatomy.sector.Order%2 == 0 {
		places[0].label = zero
	}
	for _, t := range m.wheel.OverInfinity() {
		places = append(places, &place{label: infinity, t: t, real: true})
	}
	for _, t := range m.wheel.OverZero() {
		places = append(places, &place{label: zero, t: t, real: true})
	}
	return places
}

// placesOver returns the places that a root of the anatomy stands for, or none if it
// is too coarse to tell.
func (m *member) placesOver(ctx context.Context, l label, root ball.Ball, real bool) (places []*place) {
	sector := m.anatomy.sector
	switch {
	case sector == nil:
		return []*place{{label: l, t: root, real: real}}
	case l.fixed > 0:
		l = m.anatomy.fixedPoints.plus(l, sector.Order)
		l.ramification = orderAt(ctx, m.field, false, sector.fixedMinors...)
		for _, t := range []ball.Ball{m.precision.I(), m.precision.I().Neg()} {
			if !root.Apart(t) && !real {
				places = append(places, &place{label: l, t: t})
			}
		}
		return places
	}
	// The root may be in a wider ball than the places need.
	root = m.precision.Round(root.Imag()).MulAdd(m.precision.I(), m.precision.Round(root.Real()))
	for _, t := range m.wheel.Over(root) {
		if real {
			t = t.Real()
		}
		places = append(places, &place{label: l, t: t, real: real})
	}
	return places
}
