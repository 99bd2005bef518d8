package factor

import (
	"context"
	"math/big"
	"math/rand/v2"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
)

// variable is x modulo any prime.
var variable = modular.Poly{0, 1}

// A block is the product of all the irreducible factors of one degree modulo a prime.
type block struct {
	product modular.Poly
	degree  int
}

func (b block) count() int { return b.product.Degree() / b.degree }

// distinctDegrees returns, by ascending degree, the blocks of degree at most
// limit. f is monic and square-free, of degree at least 2.
//
// The factors of degree d are those that divide x^(p^d) − x and have not been
// found before. A gcd costs several products, so one gcd serves a run of degrees.
func distinctDegrees(ctx context.Context, k modular.Field, f modular.Poly, limit int) (blocks []block) {
	r := newRing(ctx, k, f)
	frobenius := r.frobenius(ctx, limit)
	rest, xPower := f, variable
	for done := 0; done < min(limit, rest.Degree()/2); {
		// Most factors have low degree, so the first runs are short.
		run := make([]modular.Poly, min(4+done, 32, min(limit, rest.Degree()/2)-done))
		product := modular.Poly{1}
		for i := range run {
			xPower = frobenius(xPower)
			run[i] = k.SubPoly(xPower, variable)
			product = r.mul(ctx, product, run[i])
		}
		if found := k.GCD(ctx, rest, product); found.Degree() > 0 {
			rest = k.Quo(ctx, rest, found)
			blocks = append(blocks, splitRun(ctx, k, found, run, done+1)...)
		}
		done += len(run)
	}
	if 0 < rest.Degree() && rest.Degree() <= limit {
		blocks = append(blocks, block{rest, rest.Degree()})
	}
	return blocks
}

// splitRun sorts the factors of f into blocks. They have the degrees d, from
// first on, for which the run holds x^(p^d) − x.
func splitRun(ctx context.Context, k modular.Field, f modular.Poly, run []modular.Poly, first int) (blocks []block) {
	for degree := first; f.Degree() >= 2*degree; degree++ {
		if found := k.GCD(ctx, f, run[degree-first]); found.Degree() > 0 {
			f = k.Quo(ctx, f, found)
			blocks = append(blocks, block{found, degree})
		}
	}
	if f.Degree() > 0 {
		blocks = append(blocks, block{f, f.Degree()})
	}
	return blocks
}

// factors splits the block by the method of Cantor and Zassenhaus: the trace of
// a random element is a square modulo about half of the factors.
func (b block) factors(ctx context.Context, k modular.Field) []modular.Poly {
	factors := []modular.Poly{b.product}
	if b.count() == 1 {
		return factors
	}
	r, random := newRing(ctx, k, b.product), rand.New(rand.NewPCG(uint64(k.P()), 0))
	frobenius := r.frobenius(ctx, b.count()*(b.degree-1))
	for len(factors) < b.count() {
		conjugate := make(modular.Poly, b.product.Degree())
		for i := range conjugate {
			conjugate[i] = random.Uint32N(k.P())
		}
		conjugate = conjugate.Trim()
		trace := conjugate
		for range b.degree - 1 {
			conjugate = frobenius(conjugate)
			trace = k.AddPoly(trace, conjugate)
		}
		zeroAtSquares := k.SubPoly(r.power(ctx, trace, (k.P()-1)/2), modular.Poly{1})
		for i, f := range factors {
			if f.Degree() == b.degree {
				continue
			}
			if part := k.GCD(ctx, f, zeroAtSquares); 0 < part.Degree() && part.Degree() < f.Degree() {
				factors[i] = k.Quo(ctx, f, part)
				factors = append(factors, part)
			}
		}
	}
	return factors
}

// fieldAbove returns the field of the least odd prime above n.
func fieldAbove(n uint32) modular.Field {
	for p := max((n+1)|1, 3); ; p += 2 {
		divisor := uint32(3)
		for divisor*divisor <= p && p%divisor != 0 {
			divisor += 2
		}
		if divisor*divisor > p {
			return modular.NewField(p)
		}
	}
}

// isSquareFree reports whether f, which must not be zero, has no repeated factor.
func isSquareFree(ctx context.Context, k modular.Field, f modular.Poly) bool {
	return k.GCD(ctx, f, k.Derivative(f).Trim()).Degree() == 0
}

// overIntegers returns the residues of f as integers.
func overIntegers(f modular.Poly) poly.Poly {
	integers := make(poly.Poly, len(f))
	for i, c := range f {
		integers[i] = big.NewInt(int64(c))
	}
	return integers
}
