package factor

import (
	"cmp"
	"context"
	"math/big"
	"math/bits"
	"runtime"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// A degreeSet has bit d set if a factor of degree d is not ruled out. It stops
// at half the degree of the polynomial, since every other factor has a cofactor
// down there. Bit 0 is always set.
type degreeSet struct{ *big.Int }

func (s degreeSet) largest() int        { return s.BitLen() - 1 }
func (s degreeSet) has(degree int) bool { return s.Bit(degree) == 1 }

// A pattern is the factors of low degree modulo one prime.
type pattern struct {
	field  modular.Field
	blocks []block
}

// sums returns the set of the degrees of products of the factors.
func (p pattern) sums() *big.Int {
	sums, shifted := big.NewInt(1), new(big.Int)
	for _, b := range p.blocks {
		for range b.count() {
			sums.Or(sums, shifted.Lsh(sums, uint(b.degree)))
		}
	}
	return sums
}

// upTo leaves out the factors above the given degree.
func (p pattern) upTo(degree int) pattern {
	for len(p.blocks) > 0 && p.blocks[len(p.blocks)-1].degree > degree {
		p.blocks = p.blocks[:len(p.blocks)-1]
	}
	return p
}

func (p pattern) factors(ctx context.Context) (factors []modular.Poly) {
	for _, b := range p.blocks {
		factors = append(factors, b.factors(ctx, p.field)...)
	}
	return factors
}

// liftingCost estimates, in nanoseconds, lifting and recombining the factors.
func (p pattern) liftingCost(f poly.Poly) float64 {
	var count, degree float64
	for _, b := range p.blocks {
		count += float64(b.count())
		degree += float64(b.product.Degree())
	}
	words := float64(f.Bits()+len(f)/2) / 64
	cost := float64(len(f)) * (count*3000 + degree*(1000+5*words*words))
	if count > trialLimit {
		cost += 50 * count * count * count * count
	}
	return cost
}

// patternCost estimates, in nanoseconds, finding one pattern.
func patternCost(f poly.Poly) float64 {
	n := float64(len(f))
	return 5000 + n*n*(40+n/10)
}

const (
	// firstPrime is small, so that x^p is cheap, but divides few discriminants.
	firstPrime = 30
	// parallelDegree is the degree from which a prime is worth a goroutine.
	parallelDegree = 96
)

// sieveDegrees intersects the degrees that several primes allow, until only the
// trivial factor is left or lifting looks cheaper than going on. In the latter
// case it returns the pattern that is cheapest to lift, less the factors that
// are too large to be part of a factor with a degree in the set.
func sieveDegrees(ctx context.Context, f poly.Poly) (degreeSet, pattern) {
	degrees := degreeSet{new(big.Int).Lsh(one, uint(f.Degree()/2+1))}
	degrees.Sub(degrees.Int, one)
	batch := 1
	if f.Degree() >= parallelDegree {
		batch = min(runtime.GOMAXPROCS(0), 4)
	}
	var patterns []pattern
	prime, fruitless := uint32(firstPrime), 0
	for {
		found, images := make([]pattern, batch), make([]modular.Poly, batch)
		for i := range found {
			found[i].field, images[i] = nextImage(ctx, f, prime)
			prime = found[i].field.P()
		}
		work.Each(ctx, batch, func(i int) {
			found[i].blocks = distinctDegrees(ctx, found[i].field, images[i], degrees.largest())
		})
		for _, p := range found {
			largest := degrees.largest()
			if degrees.And(degrees.Int, p.sums()); degrees.largest() < largest {
				fruitless = 0
			} else {
				fruitless++
			}
		}
		if degrees.largest() == 0 {
			return degrees, pattern{}
		}
		patterns = append(patterns, found...)
		for i, p := range patterns {
			patterns[i] = p.upTo(degrees.largest())
		}
		best := slices.MinFunc(patterns, func(p, q pattern) int { return cmp.Compare(p.liftingCost(f), q.liftingCost(f)) })
		// A false degree seldom survives many primes, so patience grows only slowly with the stake.
		stake := best.liftingCost(f) / patternCost(f)
		if patience := bits.Len(uint(min(stake, 1<<12))); fruitless >= patience {
			return degrees, best
		}
	}
}

// nextImage returns f, made monic, modulo the next prime that keeps its degree and keeps it square-free.
func nextImage(ctx context.Context, f poly.Poly, after uint32) (modular.Field, modular.Poly) {
	for {
		work.Check(ctx)
		field := fieldAbove(after)
		if image := field.Poly(f); len(image) == len(f) && isSquareFree(ctx, field, image) {
			return field, field.Monic(image)
		}
		after = field.P()
	}
}
