package modular

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/work"
)

// spareBits is how much shorter than the modulus a guess must be. A residue
// with no short fraction behind it passes about once in 2^spareBits tries.
const spareBits = 36

// Rationals guesses a vector of fractions with these residues, over a common
// positive denominator. It fails, cheaply, while there are too few primes. The
// guess agrees with every image; that it is the true vector is the caller's to prove.
//
// The denominator is found once, from the last entries, so the modulus needs
// twice the length of those and only once the length of the others.
func (im *Images) Rationals(ctx context.Context) (numerators []*big.Int, denominator *big.Int, ok bool) {
	c := newCRT(ctx, im.fields)
	modulus, l := c.root.product, c.newLifter()
	limit := modulus.BitLen() - spareBits
	numerators, denominator = make([]*big.Int, im.length), big.NewInt(1)
	scaled := func(j int, l lifter) *big.Int {
		x := l.lift(ctx, new(big.Int), im.vectors, j)
		return c.center(x.Mod(x.Mul(x, denominator), modulus))
	}
	// settle makes entry j short by enlarging the denominator.
	settle := func(j int) bool {
		work.Check(ctx)
		if numerators[j] = scaled(j, l); numerators[j].BitLen() <= limit {
			return true
		}
		numerator, factor, ok := shortFraction(ctx, numerators[j], modulus)
		if !ok {
			return false
		}
		for _, x := range numerators {
			if x != nil {
				work.Check(ctx)
				x.Mul(x, factor)
			}
		}
		numerators[j] = numerator
		return denominator.Mul(denominator, factor).BitLen() <= limit
	}
	// A few entries settle the denominator, and the middle one is often the longest.
	for _, j := range [...]int{im.length - 1, im.length - 2, im.length - 3, 0, im.length / 2} {
		if j >= 0 && j < im.length && !settle(j) {
			return nil, nil, false
		}
	}
	im.inChunks(ctx, im.length, func(from, to int) {
		l := c.newLifter()
		for j := from; j < to; j++ {
			numerators[j] = scaled(j, l)
		}
	})
	for j := range numerators {
		if numerators[j].BitLen() > limit && !settle(j) {
			return nil, nil, false
		}
	}
	return numerators, denominator, true
}

// shortFraction finds n/d ≡ x with |n|·d shorter than the modulus by spareBits.
// Such a fraction shows as a huge quotient in Euclid's algorithm (Monagan).
func shortFraction(ctx context.Context, x, modulus *big.Int) (n, d *big.Int, ok bool) {
	remainders := [2]*big.Int{new(big.Int).Set(modulus), new(big.Int).Mod(x, modulus)}
	cofactors := [2]*big.Int{new(big.Int), big.NewInt(1)}
	var quotient, product big.Int
	for remainders[1].Sign() != 0 {
		work.Check(ctx)
		n, d = remainders[1], cofactors[1]
		if n.BitLen()+d.BitLen() <= modulus.BitLen()-spareBits {
			if d.Sign() < 0 {
				n.Neg(n)
				d.Neg(d)
			}
			return n, d, IntegerGCD(ctx, n, d).BitLen() == 1
		}
		if steps := lehmerSteps(remainders); steps[0][1] != 0 {
			remainders, cofactors = steps.apply(remainders), steps.apply(cofactors)
			continue
		}
		quotient.QuoRem(remainders[0], n, remainders[0])
		cofactors[0].Sub(cofactors[0], product.Mul(&quotient, d))
		remainders, cofactors = [2]*big.Int{n, remainders[0]}, [2]*big.Int{d, cofactors[0]}
	}
	return nil, nil, false
}
