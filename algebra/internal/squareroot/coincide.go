package squareroot

import (
	"context"
	"math"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/constant"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// This file proves that the roots of a knot coincide, without arithmetic in Q(α), whose degree
// may be in the thousands. It does not matter how many they are, or how many knots there are.
//
// Take a disc of complex λ around α in which the factors collide nowhere else, and in which
// their roots stay near the knot. The difference h of two roots is analytic in a root ζ of
// λ − α, and is zero nowhere, except perhaps at ζ = 0. If it is not zero there either, log(M/|h|)
// is harmonic and positive, for a bound M. By Harnack's inequality it then changes little
// between 0 and a nearby ζ. So roots that are much closer at α than they are beside it are equal.

// exactDegree is the degree of α up to which computing in Q(α) is cheaper.
var exactDegree = 2

// resolve reports whether a knot is known to be one point. If not, it finds out, and asks for a restart.
func (m *member) resolve(ctx context.Context, k *knot) bool {
	if k.single {
		return true
	}
	trial, precision := *k, max(m.rootPrecision, m.precision)
	narrow := func() (scope, bool) {
		precision = figure.NextPrecision(precision)
		s := newScope(ctx, m.at, m.Alpha, precision)
		return s, trial.narrow(ctx, m.wideFactors(ctx, s), precision)
	}
	if m.rootsAreExact() {
		return m.isolateAgain()
	}
	// Roots that only seem close part at a higher precision, which is cheaper to see than any proof.
	s, ok := narrow()
	if ok && m.at.Minpoly().Degree() <= exactDegree {
		return m.useExactRoots(ctx)
	}
	clear := 0
	if ok {
		clear, ok = m.clearance(ctx, k)
	}
	for ok && !m.closerThanBeside(ctx, &trial, s, clear) {
		s, ok = narrow()
	}
	if !ok {
		return m.isolateAgain()
	}
	k.disc, k.single, m.restart = trial.disc, true, true
	return false
}

// closerThanBeside is the proof, given that the factors collide nowhere else within 2^clear of α.
func (m *member) closerThanBeside(ctx context.Context, k *knot, s scope, clear int) bool {
	centre, here, around := k.disc.Centre(), m.wideFactors(ctx, s), s
	around.parameter = s.parameter.Within(0)
	radius, total := k.reach, 0
	for i, count := range k.counts {
		later := here(i).Taylor(centre.Within(k.reach), count+2)[count+1]
		radius, total = min(radius, here(i).Taylor(centre, count+1)[count].Floor()-later.Exponent()-3), total+count
	}
	// By Schwarz's lemma and Rouché's theorem the roots stay within that radius.
	anywhere := m.wideFactors(ctx, around)
	for i, count := range k.counts {
		least, ok := ball.Pellet(here(i), centre, radius, count)
		if !ok {
			return false
		}
		clear = min(clear, least-anywhere(i).At(centre.Within(radius)).Exponent()-2)
	}
	// Two roots come back to themselves after this many turns around α, so |ζ| is 1/16 of its bound at most.
	turns := max(total, total*total/4)
	if clear -= 4 * turns; s.parameter.Blur() > clear-8 {
		return false
	}
	s.parameter = s.parameter.Add(s.precision.Float(1).Shift(clear))
	beside := m.wideFactors(ctx, s)
	var roots []ball.Ball
	for _, i := range k.factors() {
		roots = append(roots, ball.RootsNear(ctx, beside(i), centre, k.counts[i], s.precision)...)
	}
	gap := radius
	for i, root := range roots {
		if root.Sub(centre).Exponent() > radius {
			return false
		}
		for _, other := range roots[:i] {
			gap = min(gap, root.Sub(other).Floor())
		}
	}
	// Harnack's factor is 17/15.
	bound := radius + 1
	return float64(bound-k.disc.Blur()-1) > 1.14*float64(bound-gap)
}

// clearance returns an exponent of the distance from α to the other values at which the factors
// of a knot collide, and whether they may collide at α.
func (m *member) clearance(ctx context.Context, k *knot) (clear int, collides bool) {
	for i, count := range k.counts {
		for j := range k.counts {
			if j > i || j == i && count == 1 {
				continue
			}
			meeting := m.meeting(ctx, i, j)
			found, known := m.clearances[meeting]
			if !known {
				for _, f := range meeting.overIntegers(ctx, m.Ring) {
					isRoot := m.at.IsRootOf(ctx, f)
					found = clearance{min(found.exponent, distanceToRoots(ctx, f, m.at, isRoot)), found.collides || isRoot}
				}
				m.clearances[meeting] = found
			}
			if clear = min(clear, found.exponent); !found.collides {
				return 0, false
			}
		}
	}
	return clear, true
}

type clearance struct {
	exponent int
	collides bool
}

// distanceToRoots returns an exponent of the distance from α to the other roots of a square-free f.
func distanceToRoots(ctx context.Context, f poly.Poly, at *realroot.Number, isRoot bool) int {
	const terms = 10
	first := 0
	if isRoot {
		first = 1
	}
	for precision := ball.Fast.Next(); ; precision = figure.NextPrecision(precision) {
		p, alpha := integers(precision, f), constant.Ball(ctx, at, precision)
		if p.Taylor(alpha, 2)[first].Accuracy() < 16 {
			continue
		}
		// The first term outweighs the next ones, and Cauchy's bound of the rest.
		series := p.Taylor(alpha, terms)
		floor, distance := series[first].Floor(), -1.0
		for i := first + 1; i < terms; i++ {
			distance = min(distance, float64(floor-series[i].Exponent()-1)/float64(i-first)-1)
		}
		if len(f) > terms {
			distance = min(distance, float64(floor-p.At(alpha.Within(0)).Exponent()-3)/float64(terms-first))
		}
		return int(math.Floor(distance))
	}
}
