package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/symmetry"
)

// circles is a short way to the crossings of an offset, however it was written.
//
// The circle around c(t) + e·n(t) through c(t) touches the base curve there. So its equation, at
// c(s), is (s − t)² times a polynomial that is linear in e. Its centre is a crossing of the
// offset if it touches the base curve again, at a double root of that polynomial.
type circles struct {
	// meet is that polynomial, with multi.Root for e.
	meet multi.Poly
	// radius vanishes where the radius is the distance of the offset.
	radius multi.Poly
	// overlaps are those of the base curve.
	overlaps crossings
}

// circles returns nil unless the curve is an offset. A base curve that is a line or a circle is
// left to the general method too.
func (c *curve) circles(ctx context.Context) *circles {
	centre, arm := c.xy.split()
	_, forms := c.GCD(ctx, centre[0], centre[1], c.w)
	base, w := vector(forms), forms[2]
	velocity := base.wronskian(ctx, w)
	if c.isFlat() || !c.IsZero(ctx, c.dot(ctx, velocity, arm)) {
		return nil
	}
	squared := c.LowestTerms(ctx, multi.Fraction{Num: c.dot(ctx, arm, arm).Mul(ctx, c.radicand), Den: c.w.Mul(ctx, c.w)})
	if squared.Num.Has(multi.T) || squared.Den.Has(multi.T) || squared.Num.IsZero() {
		return nil
	}
	chord := base.each(func(f multi.Poly) multi.Poly { return atS(f).Mul(ctx, w).Sub(f.Mul(ctx, atS(w))) })
	// Scaling e by a power of 1 + t² gives both terms one degree, as a symmetry needs.
	padding := one.Add(multi.T.Pow(2)).Pow(ctx, max(c.degree(forms...)/2-1, 0))
	if symmetry.Keeping(ctx, c.radicandForm()) == nil {
		padding = one
	}
	common, terms := c.GCD(ctx, c.dot(ctx, chord, chord).Mul(ctx, padding), c.cross(ctx, velocity, chord).Mul(ctx, atS(w)))
	if terms[1].IsZero() || !terms[0].Has(multi.S) && !terms[1].Has(multi.S) {
		return nil
	}
	content, common := c.Content(ctx, common, multi.S, multi.T)
	// Without its factors in s or t alone, the common factor is the square of the curve of the
	// pairs with one base point. That is s − t, unless the base curve repeats itself.
	for _, v := range []multi.Symbol{multi.S, multi.T} {
		_, common = c.Content(ctx, common, v)
	}
	scale := product(ctx, w, padding, multi.Int(2))
	shared, sides := c.GCD(ctx, c.dot(ctx, velocity, velocity).Mul(ctx, squared.Den), product(ctx, scale, scale, squared.Num))
	lost, _ := c.Content(ctx, shared, multi.T)
	return &circles{
		meet:     terms[0].Sub(terms[1].Shift(multi.Root, 1)),
		radius:   sides[0].Shift(multi.Root, 2).Sub(sides[1]),
		overlaps: c.overlapping(ctx, common, common.Degree(multi.S), content, lost),
	}
}

func (c *curve) radicandForm() form { return form{Poly: c.radicand, Degree: 2 * c.rootDegree()} }

// descend finds the rotation that keeps the circles and some other forms, and writes the circles
// in its chart, with the turn from t to s for s. It returns nil if there is none.
func (x *circles) descend(ctx context.Context, others []form) *symmetry.Rotation {
	others = append(slices.Clone(others), exactly(x.radius))
	if symmetry.Keeping(ctx, others...) == nil {
		return nil
	}
	n, t, turn := x.meet.Degree(multi.S), multi.T.Pow(1), multi.S.Pow(1)
	meet := form{
		Poly:   x.meet.Substitute(ctx, multi.S, multi.Fraction{Num: t.Add(turn), Den: one.Sub(t.Mul(ctx, turn))}, n),
		Degree: n + x.meet.Degree(multi.T),
	}
	rotation := symmetry.Keeping(ctx, append(others, meet)...)
	if rotation != nil {
		x.meet, x.radius = rotation.Descend(ctx, meet).Poly, rotation.Descend(ctx, exactly(x.radius)).Poly
	}
	return rotation
}

// crossings returns polynomials that stand for crossings.isolated, or nil if every point has several t.
func (x *circles) crossings(ctx context.Context, ring multi.Ring) []multi.Poly {
	twice := ring.Reduce(ctx, discriminant(ctx, x.meet))[0]
	if twice.IsZero() {
		return nil
	}
	always, _ := ring.Content(ctx, twice, multi.Root)
	found := []multi.Poly{always}
	for _, part := range ring.SquareFree(ctx, twice, multi.Root) {
		if !part.Has(multi.Root) {
			continue
		}
		if found = append(found, ring.Resultant(ctx, part, x.radius, multi.Root)); found[len(found)-1].IsZero() {
			return nil
		}
	}
	return found
}
