package realroot

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// parallelDegree is the degree from which a polynomial is worth a goroutine.
const parallelDegree = 24

// each is work.Each, without goroutines for work on polynomials of low degree.
func each(ctx context.Context, degree, n int, task func(i int)) {
	if degree >= parallelDegree {
		work.Each(ctx, n, task)
		return
	}
	for i := range n {
		task(i)
	}
}

// A survey is the first look at the positive roots of a square-free polynomial
// that does not vanish at zero: where they may be, and the signs there.
type survey struct {
	f       poly.Poly
	window  window
	octaves []int
	values  map[int]estimate // f(2^k) at the ends of the octaves
}

func newSurvey(ctx context.Context, f poly.Poly, within window) survey {
	s := survey{f, within, nil, map[int]estimate{}}
	if coefficientVariations(f) == 0 {
		return s
	}
	values := evaluator{f: f}
	for _, k := range suspectOctaves(ctx, f) {
		if !within.meets(octave(k)) {
			continue
		}
		s.octaves = append(s.octaves, k)
		for _, end := range []int{k, k + 1} {
			if _, known := s.values[end]; !known {
				s.values[end] = values.roughValue(ctx, octave(end))
			}
		}
	}
	return s
}

// crossings returns the octaves over which the sign changes. Each is a true site
// only if there are no other roots.
func (s survey) crossings() (sites []site) {
	for _, k := range s.octaves {
		if s.values[k].sign() != s.values[k+1].sign() {
			sites = append(sites, site{cell: octave(k)})
		}
	}
	return sites
}

// showsRoot reports whether the signs alone prove a root in the window.
func (s survey) showsRoot() bool {
	return slices.ContainsFunc(s.crossings(), func(c site) bool {
		return s.window.contains(c.start()) && s.window.contains(c.next().start())
	})
}

// isolate returns, in no order, a site for each positive root in the window.
// It gives up if it comes upon a dyadic root.
func (s survey) isolate(ctx context.Context) (sites []site, ok bool) {
	for _, value := range s.values {
		if value.sign() == 0 {
			return nil, false
		}
	}
	if sites = s.crossings(); len(s.octaves) > 0 && len(sites) < coefficientVariations(s.f) {
		w := weigh(ctx, s.f)
		searches := make([]*subdivision, len(s.octaves))
		each(ctx, s.f.Degree(), len(searches), func(i int) {
			k, search := s.octaves[i], newSubdivision(s.f, w, s.window)
			search.visit(ctx, search.seedOctave(ctx, k, search.unitFor(s.values[k], s.values[k+1])), octave(k))
			searches[i] = search
		})
		sites = nil
		for _, search := range searches {
			if search.dyadic {
				return nil, false
			}
			sites = append(sites, search.sites...)
		}
	}
	return slices.DeleteFunc(sites, func(c site) bool { return !s.wants(ctx, c.cell) }), true
}

// wants reports whether the one root in c lies in the window.
func (s survey) wants(ctx context.Context, c cell) bool {
	// side compares the root with an end of the window.
	side := func(end *big.Rat) int {
		if order := c.index.Cmp(cellOf(end, c.exponent).index); order != 0 {
			return order
		}
		return signAt(ctx, s.f, end) * signAt(ctx, s.f, c.start())
	}
	return (s.window.lo == nil || side(s.window.lo) > 0) && (s.window.hi == nil || side(s.window.hi) < 0)
}

// mirror returns f(−x).
func mirror(f poly.Poly) poly.Poly {
	g := slices.Clone(f)
	for i := 1; i < len(g); i += 2 {
		g[i] = new(big.Int).Neg(g[i])
	}
	return g
}

// mayHaveRoot is false only if f has no root in the window, and is rarely true
// otherwise. f is square-free and does not vanish at zero.
func mayHaveRoot(ctx context.Context, f poly.Poly, within window) bool {
	if f.Degree()%2 == 1 && within == (window{}) {
		return true
	}
	sides := []survey{newSurvey(ctx, f, within), newSurvey(ctx, mirror(f), within.mirror())}
	return slices.ContainsFunc(sides, survey.showsRoot) || slices.ContainsFunc(sides, func(s survey) bool {
		sites, ok := s.isolate(ctx)
		return !ok || len(sites) > 0
	})
}

// isolate returns a site for each root in the window of f, which is irreducible and not linear.
func isolate(ctx context.Context, f poly.Poly, within window) []site {
	positive, _ := newSurvey(ctx, f, within).isolate(ctx)
	negative := positive
	if g := mirror(f); within != (window{}) || !g.Equal(f) {
		negative, _ = newSurvey(ctx, g, within.mirror()).isolate(ctx)
	}
	for _, c := range negative {
		positive = append(positive, c.mirror())
	}
	return positive
}
