package factor

import (
	"cmp"
	"context"
	"math/big"
	"math/bits"
	"runtime"
	"slices"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/smallprime"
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
	field  smallprime.Field
	blocks []smallprime.Block
}

// sums returns the set of the degrees of products of the factors.
func (p pattern) sums() *big.Int {
	sums, shifted := big.NewInt(1), new(big.Int)
	for _, block := range p.blocks {
		for range block.Count() {
			sums.Or(sums, shifted.Lsh(sums, uint(block.Degree)))
		}
	}
	return sums
}

// upTo leaves out the factors above the given degree.
func (p pattern) upTo(degree int) pattern {
	for len(p.blocks) > 0 && p.blocks[len(p.blocks)-1].Degree > degree {
		p.blocks = p.blocks[:len(p.blocks)-1]
	}
	return p
}

func (p pattern) factors(ctx context.Context) (factors []smallprime.Poly) {
	for _, block := range p.blocks {
		factors = append(factors, p.field.Factors(ctx, block)...)
	}
	return factors
}

// liftingCost estimates, in nanoseconds, lifting and recombining the factors.
func (p pattern) liftingCost(f poly.Poly) float64 {
	var count, degree float64
	for _, block := range p.blocks {
		count += float64(block.Count())
		degree += float64(block.Product.Degree())
	}
	words := float64(f.Bits()+len(f)/2) / 64
	cost := degree * float64(len(f)) * (600 + 3*words*words)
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
	// firstPrime is large enough to divide few discriminants.
	firstPrime = 100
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
	prime, fruitless := uint64(firstPrime), 0
	for {
		found, images := make([]pattern, batch), make([]smallprime.Poly, batch)
		for i := range found {
			found[i].field, images[i] = nextImage(ctx, f, prime)
			prime = found[i].field.Prime()
		}
		work.Each(ctx, batch, func(i int) {
			found[i].blocks = found[i].field.DistinctDegrees(ctx, images[i], degrees.largest())
		})
		for _, p := range found {
			fruitless++
			if sums := p.sums(); sums.And(sums, degrees.Int).Cmp(degrees.Int) != 0 {
				degrees, fruitless = degreeSet{sums}, 0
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
func nextImage(ctx context.Context, f poly.Poly, after uint64) (smallprime.Field, smallprime.Poly) {
	for {
		work.Check(ctx)
		field := smallprime.Above(after)
		if image := field.Image(f); len(image) == len(f) && field.IsSquareFree(ctx, image) {
			return field, field.Monic(image)
		}
		after = field.Prime()
	}
}
