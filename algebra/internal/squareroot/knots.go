package squareroot

import (
	"context"
	"maps"
	"slices"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/work"
)

// knot is a disc on the real axis with some roots of the basis, which may be one point.
type knot struct {
	disc ball.Ball
	// counts maps a factor to the number of its roots here.
	counts map[int]int
	label
	// No other root is within 2^reach of these.
	reach int
	// single says that the roots are proved to coincide, and so to be real.
	single bool
}

// factors lists, ascending, those that have a root here.
func (k *knot) factors() []int { return slices.Sorted(maps.Keys(k.counts)) }

// findKnots encloses all roots, and keeps those that may be real.
func (m *member) findKnots(ctx context.Context) ([]*knot, bool) {
	type cluster struct {
		ball.Cluster
		factor int
		taken  bool
	}
	var clusters []cluster
	s := newScope(ctx, m.at, m.roots.Alpha, m.rootPrecision)
	for i := range m.roots.factors {
		found, ok := m.mirroredRoots(ctx, s, i)
		if !ok {
			p := s.alone(ctx, m.roots.turned(ctx, m.turn, i), m.rootPrecision)
			if p[len(p)-1].Accuracy() < 8 {
				return nil, m.turnAgain()
			}
			if found, ok = m.solvers[i].Clusters(ctx, p, m.rootPrecision); !ok {
				return nil, m.isolateAgain()
			}
		}
		for _, c := range found {
			if c.Disc.Blur() > 0 {
				// Unless the precision is too low, a root is at v = ∞.
				if m.rootPrecision > ball.Fast {
					m.turnAgain()
				}
				return nil, m.isolateAgain()
			}
			clusters = append(clusters, cluster{Cluster: c, factor: i})
		}
	}
	var knots []*knot
	for _, first := range clusters {
		if first.Disc.NonReal() || slices.ContainsFunc(knots, func(k *knot) bool { return !k.disc.Apart(first.Disc) }) {
			continue
		}
		work.Check(ctx)
		k, roots := &knot{disc: first.Disc, counts: map[int]int{}}, 0
		inside := make([]bool, len(clusters))
		for i := 0; i < len(clusters); i++ {
			if c := &clusters[i]; !inside[i] && !c.Disc.Apart(k.disc) {
				if c.taken {
					return nil, m.isolateAgain()
				}
				k.disc = k.disc.Hull(c.Disc)
				k.disc = k.disc.Hull(k.disc.Conj()).Real()
				k.counts[c.factor] += c.Count
				k.label = k.plus(m.roots.factors[c.factor].label, c.Count)
				roots, c.taken, inside[i], i = roots+c.Count, true, true, -1
			}
		}
		for i, c := range clusters {
			if !inside[i] {
				k.reach = min(k.reach, k.disc.Sub(c.Disc).Floor()-1)
			}
		}
		k.single, knots = roots == 1, append(knots, k)
	}
	return knots, true
}

// mirroredRoots finds those of an even factor from their squares, which are half as many.
// The discs may overlap. It fails if there may be a root at 0 or ∞.
func (m *member) mirroredRoots(ctx context.Context, s scope, i int) (roots []ball.Cluster, ok bool) {
	f := m.roots.factors[i]
	halved, _ := halve([]multi.Poly{f.Poly}, multi.T)
	if f.Degree < splitDegree || halved[0].Degree(multi.T) == f.Degree {
		return nil, false
	}
	p := s.alone(ctx, newDense(ctx, exactly(halved[0])), m.rootPrecision)
	if p[0].Accuracy() < 8 {
		return nil, false
	}
	squares, ok := m.solvers[i].Clusters(ctx, p, m.rootPrecision)
	for _, square := range squares {
		for _, sign := range []int{1, -1} {
			v := m.turn.of(times(sign, square.Disc.Root(2, m.rootPrecision)))
			roots = append(roots, ball.Cluster{Disc: v, Count: square.Count})
		}
	}
	return roots, ok
}

// wideFactors returns the function that encloses a factor of the basis, without scaling it.
func (m *member) wideFactors(ctx context.Context, s scope) func(int) ball.Poly {
	known := map[int]ball.Poly{}
	return func(i int) ball.Poly {
		if known[i] == nil {
			known[i] = s.enclose(ctx, m.roots.turned(ctx, m.turn, i))
		}
		return known[i]
	}
}

// narrow shrinks a knot, given its factors at a higher precision. It fails if the roots lie apart.
func (k *knot) narrow(ctx context.Context, factor func(int) ball.Poly, precision ball.Precision) bool {
	var hull ball.Ball
	for n, i := range k.factors() {
		disc, ok := ball.Narrow(ctx, factor(i), k.disc, k.counts[i], precision)
		if !ok {
			return false
		}
		if k.single && k.counts[i] > 1 {
			derivative := factor(i)
			for range k.counts[i] - 2 {
				derivative = derivative.Derivative()
			}
			disc = ball.DoubleRoot(derivative, disc).Real()
		}
		if n > 0 {
			disc = disc.Hull(hull)
		}
		if hull = disc; k.single {
			break
		}
	}
	const progress = 8
	if hull.Blur() > k.disc.Blur()-progress {
		return false
	}
	k.disc = hull
	return true
}

// isIsolated reports whether the disc is small beside its distance from other roots.
func (k *knot) isIsolated() bool { return k.disc.Blur() < k.reach-4 }
