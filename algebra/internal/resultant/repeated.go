package resultant

import (
	"context"
	"math"
	"slices"
	"sync/atomic"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
)

// Resultants in geometry are mostly high powers of much smaller polynomials, so
// the unknown R of a grid in λ alone is found as C·L in two steps.
//
// First L = ∏ Pᵉ, over the repeated square-free parts, is guessed: images of R
// are split modulo a few primes, until the parts can be lifted.
//
// Then the guess is proved. Modulo each prime, the cofactor C is interpolated
// from a few values of R/L, and R = C·L is checked at all the points, which are
// more than the degree of either side. C is lifted until the modulus exceeds the
// bounds on both sides, and then R = C·L over Z. If a check fails, L = 1 serves.

// fewPrimes is the number of primes up to which lifting all of R is quicker.
const fewPrimes = 4

// guess is a product L of powers, with the degree that R/L should have.
type guess struct {
	parts          []poly.Poly
	exponents      []int
	cofactorDegree int
}

// parts returns square-free polynomials with the roots of the unknown, which is not zero.
func (g *grid) parts(ctx context.Context) []poly.Poly {
	g.reserve(ctx)
	var parts []poly.Poly
	if g.bounds[2].low > 0 {
		parts = append(parts, poly.New(0, 1))
	}
	if g.points(0) == 1 {
		return parts
	}
	repeated, known := g.guessRepeated(ctx)
	cofactor, ok := g.cofactor(ctx, repeated, known)
	if !ok {
		repeated = g.noGuess()
		cofactor, _ = g.cofactor(ctx, repeated, known)
	}
	return appendParts(ctx, append(parts, repeated.parts...), cofactor)
}

func (g *grid) noGuess() guess { return guess{cofactorDegree: g.points(0) - 1} }

// guessRepeated also returns the values of R that it found, for each prime in order.
func (g *grid) guessRepeated(ctx context.Context) (_ guess, known [][]uint32) {
	primes := modular.PrimesFor(g.bits)
	if primes <= fewPrimes {
		return g.noGuess(), nil
	}
	var best splitting
	for len(known) < primes && !best.lift(ctx) {
		first, batch := len(known), min(len(known)/8*2+2, primes-len(known))
		known = append(known, make([][]uint32, batch)...)
		found := make([][]modular.Poly, batch)
		g.eachPrime(ctx, first, batch, func(i int, k modular.Field) {
			s := g.newSampler(k)
			if known[first+i] = s.values(ctx, k.Residues(g.coefficients)); known[first+i] != nil {
				found[i] = k.SquareFree(ctx, s.nodes[2].Interpolate(ctx, known[first+i]))
			}
		})
		for i, parts := range found {
			best.add(modular.Prime(first+i), parts)
		}
	}
	if result := best.guess(ctx); len(result.parts) > 0 {
		return result, known
	}
	return g.noGuess(), known
}

// splitting gathers the images of the parts of R, indexed by multiplicity − 1.
type splitting struct {
	seen    bool
	degrees []int
	images  []modular.Images
	lifted  []poly.Poly
}

// size returns the degree and the number of distinct roots. An unlucky prime lowers one.
func size(degrees []int) []int {
	total, distinct := 0, 0
	for i, degree := range degrees {
		total, distinct = total+(i+1)*degree, distinct+degree
	}
	return []int{total, distinct}
}

func (s *splitting) add(k modular.Field, parts []modular.Poly) {
	s.seen = true
	degrees := make([]int, len(parts))
	for i, part := range parts {
		degrees[i] = part.Degree()
	}
	if slices.Compare(size(degrees), size(s.degrees)) > 0 {
		s.degrees, s.images, s.lifted = degrees, make([]modular.Images, len(parts)), make([]poly.Poly, len(parts))
	}
	if slices.Equal(degrees, s.degrees) {
		for i, part := range parts {
			s.images[i].Add(k, part)
		}
	}
}

// lift tries the repeated parts that are still open, and reports whether none is left.
func (s *splitting) lift(ctx context.Context) bool {
	var open []int
	for i := 1; i < len(s.degrees); i++ {
		if s.degrees[i] > 0 && s.lifted[i] == nil {
			open = append(open, i)
		}
	}
	if len(open) > 0 {
		primes := float64(s.images[0].Count())
		modular.Spread(ctx, len(open), 200*primes*primes, func(j int) {
			s.lifted[open[j]], _, _ = s.images[open[j]].Rationals(ctx)
		})
	}
	return s.seen && !slices.ContainsFunc(open, func(i int) bool { return s.lifted[i] == nil })
}

func (s *splitting) guess(ctx context.Context) guess {
	result := guess{cofactorDegree: size(s.degrees)[0]}
	for i, part := range s.lifted {
		if part != nil {
			result.parts, result.exponents = append(result.parts, gcd.Primitive(ctx, poly.Bi{part})[0]), append(result.exponents, i+1)
			result.cofactorDegree -= (i + 1) * part.Degree()
		}
	}
	return result
}

// cofactor returns R/L, or false if the guess is wrong.
func (g *grid) cofactor(ctx context.Context, repeated guess, known [][]uint32) (poly.Poly, bool) {
	// No coefficient of C·L exceeds the largest of C times the product of the other factors' 1-norms.
	growth := 0.0
	for i, part := range repeated.parts {
		growth += float64(repeated.exponents[i]) * log2(part.Norm())
	}
	var images modular.Images
	var wrong atomic.Bool
	for next, target := 0, g.bits+1; ; {
		found := make([]modular.Poly, modular.PrimesFor(target-images.Bits()))
		usable := make([]bool, len(found))
		g.eachPrime(ctx, next, len(found), func(i int, k modular.Field) {
			if wrong.Load() {
				return
			}
			s := g.newSampler(k)
			var values []uint32
			if next+i < len(known) {
				values = known[next+i]
				g.done.Add(-1)
			} else {
				values = s.values(ctx, k.Residues(g.coefficients))
			}
			var exact bool
			if found[i], usable[i], exact = repeated.divide(ctx, k, s.nodes[2], values); usable[i] && !exact {
				wrong.Store(true)
			}
		})
		if wrong.Load() {
			return nil, false
		}
		for i, image := range found {
			if usable[i] {
				images.Add(modular.Prime(next+i), image)
			}
		}
		next += len(found)
		if images.Bits() < target {
			continue
		}
		cofactor := poly.Poly(images.Integers(ctx)).Trim()
		need := cofactor.Bits() + 1 + int(math.Ceil(growth))
		if len(repeated.parts) == 0 || images.Bits() > need {
			return cofactor, true
		}
		target = min(need, target+target/8) + 1
	}
}

// divide interpolates R/L modulo one prime and says whether the division is
// exact. The prime is not usable if R has no values or L vanishes where it must not.
func (repeated guess) divide(ctx context.Context, k modular.Field, nodes *modular.Nodes, values []uint32) (cofactor modular.Poly, usable, exact bool) {
	if values == nil {
		return nil, false, false
	}
	if len(repeated.parts) == 0 {
		return nodes.Interpolate(ctx, values), true, true
	}
	product := slices.Repeat([]uint32{1}, len(values))
	for i, part := range repeated.parts {
		k.MulPower(product, nodes.Evaluate(ctx, k.Poly(part)), repeated.exponents[i])
	}
	quotients := slices.Clone(product[:repeated.cofactorDegree+1])
	if !k.InvertVector(quotients) {
		return nil, false, false
	}
	k.MulVectors(quotients, quotients, values)
	cofactor = nodes.Interpolate(ctx, quotients)
	k.MulVectors(product, product, nodes.Evaluate(ctx, cofactor))
	return cofactor, true, slices.Equal(product, values)
}
