package smallprime

import (
	"context"
	"math/rand/v2"
	"slices"

	"famcrit/algebra/internal/work"
)

// A Block is the product of all the irreducible factors of one degree.
type Block struct {
	Product Poly
	Degree  int
}

// Count returns the number of factors.
func (b Block) Count() int { return b.Product.Degree() / b.Degree }

// DistinctDegrees returns, by ascending degree, the blocks of degree at most
// limit. f is monic and square-free, of degree at least 2.
//
// The factors of degree d are those that divide x^(p^d) − x and have not been
// found before. A gcd costs many products, so one gcd serves a run of degrees.
func (k Field) DistinctDegrees(ctx context.Context, f Poly, limit int) (blocks []Block) {
	r := k.newRing(ctx, f)
	rest, xPower := f, Poly{0, 1}
	var product Poly
	for done := 0; done < min(limit, rest.Degree()/2); {
		// Most factors have low degree, so the first runs are short.
		run := make([]Poly, min(4+done, 32, min(limit, rest.Degree()/2)-done))
		product = append(product[:0], 1)
		for i := range run {
			work.Check(ctx)
			xPower = r.frobenius(xPower, xPower)
			run[i] = k.minusPower(xPower, 1)
			product = r.mul(product, product, run[i])
		}
		if found := k.GCD(ctx, rest, product); found.Degree() > 0 {
			rest, _ = k.QuoRem(ctx, rest, found)
			blocks = append(blocks, k.splitRun(ctx, found, run, done+1)...)
		}
		done += len(run)
	}
	if 0 < rest.Degree() && rest.Degree() <= limit {
		blocks = append(blocks, Block{rest, rest.Degree()})
	}
	return blocks
}

// splitRun sorts the factors of f into blocks. They have the degrees d, from
// first on, for which the run holds x^(p^d) − x.
func (k Field) splitRun(ctx context.Context, f Poly, run []Poly, first int) (blocks []Block) {
	for degree := first; f.Degree() >= 2*degree; degree++ {
		if found := k.GCD(ctx, f, run[degree-first]); found.Degree() > 0 {
			f, _ = k.QuoRem(ctx, f, found)
			blocks = append(blocks, Block{found, degree})
		}
	}
	if f.Degree() > 0 {
		blocks = append(blocks, Block{f, f.Degree()})
	}
	return blocks
}

// Factors splits a block by the method of Cantor and Zassenhaus: the trace of a
// random element is a square modulo about half of the factors.
func (k Field) Factors(ctx context.Context, b Block) []Poly {
	factors := []Poly{b.Product}
	if b.Count() == 1 {
		return factors
	}
	r, random := k.newRing(ctx, b.Product), rand.New(rand.NewPCG(k.p, 0))
	for len(factors) < b.Count() {
		trace := make(Poly, b.Product.Degree())
		for i := range trace {
			trace[i] = random.Uint64N(k.p)
		}
		conjugate := slices.Clone(trace).trim()
		for range b.Degree - 1 {
			work.Check(ctx)
			conjugate = r.frobenius(conjugate, conjugate)
			addMultiple(trace, conjugate, 1)
		}
		atSquares := k.minusPower(power(ctx, r, k.reduceAll(trace), (k.p-1)/2), 0)
		for i, f := range factors {
			if f.Degree() == b.Degree {
				continue
			}
			if part := k.GCD(ctx, f, atSquares); 0 < part.Degree() && part.Degree() < f.Degree() {
				factors[i], _ = k.QuoRem(ctx, f, part)
				factors = append(factors, part)
			}
		}
	}
	return factors
}
