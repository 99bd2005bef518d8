package ball

import (
	"context"
	"math/cmplx"
	"slices"

	"famcrit/algebra/internal/work"
)

// Cluster is a disc that holds exactly Count roots, counted with multiplicity.
type Cluster struct {
	Disc  Ball
	Count int
	// Real says that the disc is centred on the real axis, so that a single or
	// double root in it is real. Otherwise the disc misses that axis.
	Real bool
}

// Solver encloses the roots of one real polynomial. Asked again at a higher
// precision, it goes on from where it stopped.
type Solver struct {
	roots []Ball
	// singles holds the last disc around each approximation.
	singles []Cluster
	// crowded counts those that met another.
	crowded   int
	precision Precision
}

// Roots returns disjoint discs that hold all the roots of p, one or two to a
// disc. It fails if the precision is too low, or if a root is triple.
//
// A disc of radius n·|p/p′| holds at least one root, and a disc from pairDisc at
// least two. Once the discs are disjoint these counts add up to n and are exact.
func (s *Solver) Roots(ctx context.Context, p Poly, precision Precision) ([]Cluster, bool) {
	degree := len(p) - 1
	if p[degree].Accuracy() < 8 {
		return nil, false
	}
	if degree == 0 {
		return nil, true
	}
	if degree == 1 {
		root := p[0].Quo(p[1]).Neg()
		return []Cluster{{Disc: root, Count: 1, Real: true}}, root.spread().finite()
	}
	p = p.Normalized()
	if !p[0].NonZero() && p[1].NonZero() {
		// Without an error to get lost in, an approximation would chase 0 for ever.
		p[0] = p[0].widen(p[1].upper().shift(startingPoints(p[1:])[0].exponent - int(precision)))
	}
	s.start(ctx, p, precision)
	steps := polish(ctx, p, s.roots, precision)

	singles := make([]Cluster, degree)
	for i, z := range s.roots {
		singles[i] = newCluster(z.widen(steps[i].times(float64(degree))), 1)
	}
	s.singles, s.crowded = singles, 0
	partners := make([]int, degree)
	for i := range partners {
		work.Check(ctx)
		if partners[i] = s.partner(singles, i); partners[i] >= 0 {
			s.crowded++
		}
	}
	var clusters []Cluster
	paired := make([]bool, degree)
	for i, cluster := range singles {
		if paired[i] {
			continue
		}
		if j := partners[i]; j >= 0 {
			if paired[j] || j < i {
				return nil, false
			}
			paired[j] = true
			cluster = newCluster(pairDisc(p, s.roots[i].Add(s.roots[j]).Shift(-1).Centre()), 2)
		}
		clusters = append(clusters, cluster)
	}
	for i, cluster := range clusters {
		work.Check(ctx)
		for _, other := range clusters[:i] {
			if !cluster.Disc.Apart(other.Disc) {
				return nil, false
			}
		}
	}
	return clusters, clusters[0].Disc.spread().finite()
}

// RealRoots returns the real roots of p, ascending. It fails unless all are certainly simple.
func (s *Solver) RealRoots(ctx context.Context, p Poly, precision Precision) (roots []Ball, ok bool) {
	clusters, ok := s.Roots(ctx, p, precision)
	for _, cluster := range clusters {
		if cluster.Real {
			roots, ok = append(roots, cluster.Disc), ok && cluster.Count == 1
		}
	}
	slices.SortFunc(roots, Ball.CmpCentres)
	return roots, ok
}

// Crowded is the number of roots that the last call could not set apart.
func (s *Solver) Crowded() int { return s.crowded }

// partner returns the approximation nearest to the i-th if their discs meet, or else −1.
func (s *Solver) partner(singles []Cluster, i int) int {
	nearest, distance := -1, unbounded
	for j := range singles {
		if j == i || singles[i].Disc.Apart(singles[j].Disc) {
			continue
		}
		// A disc around a double root can be huge, and must not claim a bystander.
		gap := s.roots[i].Sub(s.roots[j]).upper()
		if gap.less(distance) && gap.less(singles[i].Disc.spread().times(64)) {
			nearest, distance = j, gap
		}
	}
	return nearest
}

func (s *Solver) start(ctx context.Context, p Poly, precision Precision) {
	known := int(s.precision)
	if len(s.roots) != len(p)-1 || !s.usable() {
		points := startingPoints(p)
		if !p[0].NonZero() && p[1].NonZero() {
			// A root at 0 is approached from the scale of the next.
			points[0].exponent = max(points[0].exponent, points[1].exponent-8)
		}
		roughRoots(ctx, p, points)
		s.roots, s.singles, known = make([]Ball, len(points)), nil, 56
		for i, z := range points {
			s.roots[i] = precision.scaled(z)
		}
	}
	s.precision = precision
	// A nudge parts equal approximations, and lets real ones leave the axis.
	for i, z := range s.roots {
		z = precision.adopt(z)
		nudge := precision.scaled(scaled{cmplx.Rect(1, float64(i+1)), -known})
		s.roots[i] = z.MulAdd(nudge, z).Centre()
	}
	if s.singles == nil {
		return
	}
	if s.hopeless() {
		secularRoots(ctx, p, s.roots, precision)
	}
	reseedClusters(ctx, p, s.roots, s.singles, precision)
}

// hopeless reports whether many approximations had not one right digit.
func (s *Solver) hopeless() bool {
	const many = 8
	count := 0
	for _, single := range s.singles {
		if single.Disc.Accuracy() < 3 {
			count++
		}
	}
	return count >= many
}

func (s *Solver) usable() bool {
	for _, z := range s.roots {
		if !z.NonZero() {
			return false
		}
	}
	return true
}

func newCluster(disc Ball, count int) Cluster {
	if disc.NonReal() {
		return Cluster{Disc: disc, Count: count}
	}
	return Cluster{Disc: disc.Real().widen(disc.Imag().Centre().upper()), Count: count, Real: true}
}

// pairDisc returns a disc around c that holds at least two roots.
//
// Let p(c + τ) = a₀ + a₁τ + a₂τ² + …, so that −a₁/a₀ and a₂/a₀ are the first
// symmetric functions of the n numbers 1/(root − c). If all roots but one are
// farther than R, then |a₂| ≤ n|a₁|/R + 3n²|a₀|/2R². That fails for
// R = 2n·(|a₁/a₂| + √|a₀/a₂|).
func pairDisc(p Poly, c Ball) Ball {
	a := p.Taylor(c, 3)
	curvature := a[2].lower()
	radius := a[1].upper().quo(curvature).add(a[0].upper().quo(curvature).sqrt())
	return c.widen(radius.times(2 * float64(len(p)-1)))
}

// DoubleRoot narrows a disc that is known to hold a double root of p, by the
// interval Newton method on p′.
func DoubleRoot(p Poly, disc Ball) Ball {
	slope := p.Derivative()
	curvature := slope.Derivative()
	for range 4 {
		centre := disc.Centre()
		narrower := centre.Sub(slope.At(centre).Quo(curvature.At(disc)))
		if !narrower.spread().less(disc.spread()) {
			break
		}
		disc = narrower
	}
	return disc
}
