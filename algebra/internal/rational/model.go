package rational

import (
	"context"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/numberfield"
)

// model is all that exact algebra knows of the generic member, or of one that the
// generic member does not give by substitution. Its coefficients are in λ or α.
type model struct {
	// Forms are proper. Nothing else is set if their degree is 0.
	curve.Forms
	// inner takes the user's t to that of the forms.
	inner curve.Fraction
	// innerDropped says that inner has a lower degree than for the members beside this one.
	innerDropped bool
	// singular sorts the roots of T·W, and flexes those of H·W if inflections are asked
	// for and the curve can have any. Both have the markers of an arc.
	singular, flexes *anatomy
}

// newModel completes a model over k from the roots of T·W, to which it adds the markers.
func (q question) newModel(ctx context.Context, k *numberfield.Field, forms curve.Forms, inner curve.Fraction, singular *anatomy) *model {
	m := &model{Forms: forms, inner: inner, singular: singular}
	if q.inflections && forms.Degree > 2 {
		m.flexes = dissectFlexes(ctx, k, forms, singular)
	}
	for _, marker := range q.markers(ctx, k, inner) {
		for _, a := range m.anatomies() {
			a.includeMarker(ctx, k, marker)
		}
	}
	return m
}

// rebuild returns the model of a member that was built afresh, or nil if it is undefined.
func (q question) rebuild(ctx context.Context, k *numberfield.Field, own curve.Member) *model {
	switch {
	case !own.Defined:
		return nil
	case own.Degree == 0:
		return &model{Forms: own.Forms}
	}
	return q.newModel(ctx, k, own.Forms, own.Inner, dissect(ctx, k, own.Forms, own.Rotation, own.T))
}

func (m *model) anatomies() []*anatomy {
	if m.flexes == nil {
		return []*anatomy{m.singular}
	}
	return []*anatomy{m.singular, m.flexes}
}
