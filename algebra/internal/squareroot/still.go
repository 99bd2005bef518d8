package squareroot

import (
	"context"
	"maps"
	"slices"

	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/planemap"
)

// This file is for members that draw only points. Beside a piece of a curve, those do not count.

// pointsFigure is what a curve traces that does not move: a point for each sheet that it takes.
func pointsFigure(ctx context.Context, c *curve, arc *figure.Arc, digits int) *figure.Figure {
	m := newMember(dissectStill(ctx, c, arc), nil, firstPrecision)
	return m.drawPoints(ctx, digits, func() ([]position, bool) {
		pieces, ok := m.findPieces(ctx)
		images := map[int]position{}
		for _, p := range pieces {
			images[p.sheet] = m.forms.image(p.sample, p.sheet)
		}
		return slices.Collect(maps.Values(images)), ok && (len(images) < 2 || !images[1].mayMeet(images[-1]))
	})
}

// zerosFigure is what a curve traces whose radicand is nowhere positive: the points at its zeros.
func zerosFigure(ctx context.Context, c *curve, arc *figure.Arc, digits int) *figure.Figure {
	centre, arm := c.xy.split()
	zeros := product(ctx, c.radicand, c.domain, c.Common(ctx, c.sign, arm[0], arm[1]))
	// As the sign of a curve without the root, they are among its stops. The square keeps t = ∞ out.
	flat := &curve{surds: surds{c.Ring, one}, xy: centre, w: c.w, sign: c.Reduce(ctx, zeros.Mul(ctx, zeros))[0], domain: one}
	m := newMember(dissectStill(ctx, flat, arc), nil, firstPrecision)
	return m.drawPoints(ctx, digits, func() (images []position, ok bool) {
		stops, ok := m.findStops(ctx)
		var germs []*germ
		doubts := 0
		for _, s := range stops {
			if !m.resolve(ctx, s.knot) {
				return nil, false
			}
			// Only the two ends may be too near an end to tell.
			if m.isTraced(s.t) == 0 {
				doubts++
			}
			if s.orders[ofSign] == 0 || s.orders[ofW] > 0 {
				continue
			}
			g := &germ{stop: s, terms: []position{m.forms.image(s.t, 1)}}
			if i := slices.IndexFunc(germs, func(other *germ) bool { return other.image().mayMeet(g.image()) }); i >= 0 {
				ok = ok && m.sameImage(ctx, g, germs[i])
			} else {
				germs, images = append(germs, g), append(images, g.image())
			}
		}
		return images, ok && doubts <= 2
	})
}

func (m *member) drawPoints(ctx context.Context, digits int, find func() ([]position, bool)) (result *figure.Figure) {
	m.repeat(ctx, func(int) bool {
		images, ok := find()
		slices.SortFunc(images, position.compare)
		result = &figure.Figure{}
		var plane planemap.Map
		for _, image := range images {
			found, accurate := m.forms.round(image, digits)
			found.Multiplicity, found.Kind, ok = 1, figure.IsolatedPoint, ok && accurate
			result.Singular, plane.Isolated = append(result.Singular, found), append(plane.Isolated, planemap.Isolated{Multiplicity: 1})
		}
		result.Summary, _ = plane.Summarize()
		return ok
	})
	return result
}

// mayDrawPoints is for a member that has drawn no piece.
func (m *member) mayDrawPoints() bool { return len(m.knots) > 0 || m.sign.Has(multi.T) }
