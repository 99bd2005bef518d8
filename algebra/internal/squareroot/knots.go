package squareroot

import (
	"context"
	"maps"
	"slices"

	"famcrit/algebra/internal/ball"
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
	for i := range m.roots.factors {
		p := m.factor(ctx, i)
		if p[len(p)-1].Accuracy() < 8 {
			return nil, m.turnAgain()
		}
		found, ok := m.solvers[i].Clusters(ctx, p, m.precision)
		if !ok {
			return nil, false
		}
		for _, c := range found {
			clusters = append(clusters, cluster{Cluster: c, factor: i})
		}
	}
	var knots []*knot
	for _, first := range clusters {
		if !first.Real || slices.ContainsFunc(knots, func(k *knot) bool { return !k.disc.Apart(first.Disc) }) {
			continue
		}
		work.Check(ctx)
		k, roots := &knot{disc: first.Disc, counts: map[int]int{}}, 0
		inside := make([]bool, len(clusters))
		for i := 0; i < len(clusters); i++ {
			if c := &clusters[i]; !inside[i] && !c.Disc.Apart(k.disc) {
				if c.taken {
					return nil, false
				}
				if roots > 0 || c.Disc != first.Disc {
					k.disc = k.disc.Hull(c.Disc)
					k.disc = k.disc.Hull(k.disc.Conj()).Real()
				}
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

// factor encloses one of the basis at the current precision.
func (m *member) factor(ctx context.Context, i int) ball.Poly {
	if m.factors[i] == nil {
		m.factors[i] = m.rootScope.alone(ctx, m.roots.turned(ctx, m.turn)[i], m.precision)
	}
	return m.factors[i]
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
