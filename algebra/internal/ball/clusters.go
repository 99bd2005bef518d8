package ball

import (
	"context"
	"math/bits"
	"slices"

	"famcrit/algebra/internal/work"
)

// Clusters is Roots for any number of roots to a disc. A Real disc with several may hold
// roots that are not real.
//
// The roots are the eigenvalues of a matrix whose Gerschgorin discs lie within n·|Wᵢ| of
// the approximations zᵢ, where Wᵢ = p(zᵢ)/(lead·∏(zᵢ − zⱼ)). So a union of such discs that
// meets no other holds as many roots as discs.
func (s *Solver) Clusters(ctx context.Context, p Poly, precision Precision) ([]Cluster, bool) {
	degree := len(p) - 1
	if clusters, ok := s.Roots(ctx, p, precision); ok || degree < 2 || p[degree].Accuracy() < 8 {
		return clusters, ok
	}
	p = p.Normalized()
	var clusters []Cluster
	for i, z := range s.roots {
		work.Check(ctx)
		below := p[degree].lower()
		for j, other := range s.roots {
			if j != i {
				gap := z.Sub(other).lower()
				below = newSize(below.fraction*gap.fraction*roundDown, below.exponent+gap.exponent)
			}
		}
		// Wide balls do not overflow.
		radius := p.At(Ball{wide: z.widened()}).upper().quo(below).times(float64(degree))
		next := newCluster(z.widen(radius), 1)
		if !next.Disc.spread().finite() {
			return nil, false
		}
		for {
			j := slices.IndexFunc(clusters, func(c Cluster) bool { return !c.Disc.Apart(next.Disc) })
			if j < 0 {
				break
			}
			next = newCluster(next.Disc.Hull(clusters[j].Disc), next.Count+clusters[j].Count)
			clusters = slices.Delete(clusters, j, j+1)
		}
		clusters = append(clusters, next)
	}
	return clusters, true
}

// RootsNear returns discs around the count roots of p that lie much nearer to a centre than
// the others. Each disc holds at least one root.
func RootsNear(ctx context.Context, p Poly, centre Ball, count int, precision Precision) []Ball {
	roots := make([]Ball, count)
	for i, offset := range startingPoints(p.Taylor(centre, count+1)) {
		roots[i] = centre.Add(precision.scaled(offset)).Centre()
	}
	if len(p) == 2 {
		return []Ball{p[0].Quo(p[1]).Neg()}
	}
	for i, step := range polish(ctx, p, roots, precision) {
		roots[i] = roots[i].widen(step.times(float64(len(p) - 1)))
	}
	return roots
}

// Within encloses the numbers that are at most 2^exponent from one in a.
func (a Ball) Within(exponent int) Ball { return a.widen(newSize(1, exponent)) }

// Floor is the greatest e that is known to satisfy |a| ≥ 2^e, within ±2^30.
func (a Ball) Floor() int { return a.lower().log2() - 1 }

// Round encloses a real ball at a lower precision.
func (p Precision) Round(a Ball) Ball {
	w := a.widened()
	return p.Int(&w.re, w.exponent).widen(w.radius)
}

// SquareRoot returns the root of a power series whose first term is positive.
func (p Poly) SquareRoot(precision Precision) Poly {
	root := slices.Clone(p)
	root[0] = p[0].Root(2, precision)
	half := root[0].Inverse().Shift(-1)
	for i := 1; i < len(p); i++ {
		for j := 1; j < i; j++ {
			root[i] = root[i].Sub(root[j].Mul(root[i-j]))
		}
		root[i] = root[i].Mul(half)
	}
	return root
}

// Narrow returns a disc that holds exactly count roots of p, around the centre of those in the given one.
func Narrow(ctx context.Context, p Poly, disc Ball, count int, precision Precision) (Ball, bool) {
	derivative := p
	for range count - 1 {
		derivative = derivative.Derivative()
	}
	centre := precision.adopt(disc).Centre()
	for range bits.Len(uint(precision)) {
		work.Check(ctx)
		terms := derivative.Taylor(centre, 2)
		if !terms[0].NonZero() || !terms[1].NonZero() {
			break
		}
		centre = centre.Sub(terms[0].Quo(terms[1])).Centre()
	}
	// The roots lie where no term before the one of this degree outweighs it.
	terms, radius := p.Taylor(centre, count+1), -4*int(precision)+min(max(centre.Exponent(), -1<<20), 0)
	for i, term := range terms[:count] {
		radius = max(radius, (term.Exponent()-terms[count].Floor())/(count-i)+5)
	}
	_, ok := Pellet(p, centre, radius, count)
	return centre.Within(radius), ok && !centre.Apart(disc)
}

// Pellet reports whether exactly count roots of p lie within 2^radius of a centre, because the
// term of that degree outweighs the others on that circle. There |p| is then at least 2^least.
func Pellet(p Poly, centre Ball, radius, count int) (least int, ok bool) {
	terms := p.Taylor(centre, count+1)
	// By Taylor's theorem the later terms are one more, taken somewhere in the disc.
	later := p.Taylor(centre.Within(radius), count+2)[count+1]
	floor := terms[count].Floor()
	ok = terms[count].NonZero() && later.Exponent()+radius <= floor-2
	for i, term := range terms[:count] {
		ok = ok && term.Exponent()+i*radius <= floor+count*radius-2-(count-i)
	}
	return floor + count*radius - 1, ok
}
