package factor

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

var one = big.NewInt(1)

// A lifting holds some monic factors of f modulo a power of a prime.
//
// Each factor g is lifted alone, by Newton's iteration: if f = q·g + r, then
// g + (r/q mod g) is a factor to twice the precision. So the large factors, which
// recombination has no use for, cost nothing.
type lifting struct {
	f        poly.Poly
	prime    *big.Int
	exponent int
	modulus  *big.Int // prime^exponent
	factors  []poly.Poly
	inverses []poly.Poly // of f/g modulo g, to at least half the precision
}

func newLifting(ctx context.Context, f poly.Poly, field modular.Field, factors []modular.Poly) *lifting {
	prime := big.NewInt(int64(field.P()))
	l := &lifting{f: f, prime: prime, exponent: 1, modulus: prime}
	image := field.Poly(f)
	for _, g := range factors {
		_, inverse, _ := field.XGCD(ctx, field.Rem(ctx, field.Quo(ctx, image, g), g), g)
		l.factors = append(l.factors, overIntegers(g))
		l.inverses = append(l.inverses, overIntegers(inverse))
	}
	return l
}

// factorBits bounds the length of the coefficients of h·lead(f)/lead(h), for a
// factor h of the given degree. By Mignotte, they are at most 2^degree·‖f‖₂.
func (l *lifting) factorBits(degree int) int {
	return l.f.Bits() + degree + bits.Len(uint(len(l.f)))
}

// reach lifts until the modulus has at least the given number of bits.
func (l *lifting) reach(ctx context.Context, length int) {
	work.Reserve(ctx, "factoring", float64(len(l.f))*float64(len(l.factors)+8)*float64(length)/8)
	for l.modulus.BitLen() < length {
		// Halving from the goal down makes the last and dearest step end right at it.
		exponent := int(float64(length)/math.Log2(float64(l.prime.Uint64()))) + 1
		for exponent > 2*l.exponent {
			exponent = (exponent + 1) / 2
		}
		l.step(ctx, max(exponent, l.exponent+1))
	}
}

// step lifts to an exponent that is at most twice the present one.
func (l *lifting) step(ctx context.Context, exponent int) {
	old, modulus := l.modulus, new(big.Int).Exp(l.prime, big.NewInt(int64(exponent)), nil)
	f := reduce(ctx, l.f, modulus)
	l.each(ctx, func(i int) {
		g, inverse := l.factors[i], l.inverses[i]
		mulMod := func(a, b poly.Poly) poly.Poly {
			_, remainder := quoRem(ctx, multiply(ctx, a, b), g, old)
			return remainder
		}
		quotient, remainder := quoRem(ctx, f, g, modulus)
		if l.exponent > 1 {
			_, cofactor := quoRem(ctx, quotient, g, old)
			inverse = mulMod(inverse, poly.New(2).Sub(mulMod(inverse, cofactor)))
		}
		correction := mulMod(inverse, remainder.Quo(old))
		l.factors[i], l.inverses[i] = reduce(ctx, g.Add(correction.Scale(old)), modulus), inverse
	})
	l.exponent, l.modulus = exponent, modulus
}

// each calls task for every factor, in parallel if f is large.
func (l *lifting) each(ctx context.Context, task func(i int)) {
	modular.Spread(ctx, len(l.factors), float64(len(l.f))*float64(500+l.modulus.BitLen()), task)
}

// candidate returns the only factor of f over Z that can be the product of the
// chosen local factors, or nil if it is plain that there is none.
func (l *lifting) candidate(ctx context.Context, chosen []int) poly.Poly {
	// The sum of the roots rules out most choices at little cost.
	trace := new(big.Int)
	for _, i := range chosen {
		trace.Add(trace, l.factors[i][l.factors[i].Degree()-1])
	}
	if center(trace.Mul(trace, l.f.Lead()), l.modulus).BitLen() > l.factorBits(bits.Len(uint(len(l.f)))) {
		return nil
	}
	product := poly.Poly{l.f.Lead()}
	for _, i := range chosen {
		product = reduce(ctx, multiply(ctx, product, l.factors[i]), l.modulus)
	}
	for _, c := range product {
		center(c, l.modulus)
	}
	if product.Bits() > l.factorBits(product.Degree()) {
		return nil
	}
	return product.Primitive()
}

// center replaces x by its residue of least size.
func center(x, modulus *big.Int) *big.Int {
	if x.Mod(x, modulus); new(big.Int).Lsh(x, 1).Cmp(modulus) > 0 {
		x.Sub(x, modulus)
	}
	return x
}

// reduce returns f with new coefficients that are smaller in size than the modulus.
func reduce(ctx context.Context, f poly.Poly, modulus *big.Int) poly.Poly {
	reduced := room(len(f), f.Bits())
	var quotient big.Int
	for i, c := range f {
		work.Check(ctx)
		quotient.QuoRem(c, modulus, reduced[i])
	}
	return reduced.Trim()
}

// room returns zeros that can each hold the remainder of a number of the given
// length without allocating.
func room(count, length int) poly.Poly {
	size := length/bits.UintSize + 3
	zeros, numbers, words := make(poly.Poly, count), make([]big.Int, count), make([]big.Word, count*size)
	for i := range zeros {
		zeros[i] = numbers[i].SetBits(words[i*size : i*size : (i+1)*size])
	}
	return zeros
}

// multiply returns f·g, in pieces that are short enough to cancel in between.
func multiply(ctx context.Context, f, g poly.Poly) poly.Poly {
	const pieceBits = 1 << 20
	if len(f) < len(g) {
		f, g = g, f
	}
	work.Check(ctx)
	if len(f) < 2 || len(f)*(f.Bits()+g.Bits()) <= pieceBits {
		return f.Mul(g)
	}
	half := len(f) / 2
	high := append(slices.Repeat(poly.Poly{new(big.Int)}, half), multiply(ctx, f[half:], g)...)
	return multiply(ctx, f[:half].Trim(), g).Add(high.Trim())
}

// quoRem divides f by the monic g, modulo the modulus.
func quoRem(ctx context.Context, f, g poly.Poly, modulus *big.Int) (quotient, remainder poly.Poly) {
	n := g.Degree()
	// From n on, the result holds the quotient.
	result := room(len(f), max(f.Bits(), modulus.BitLen()+g.Bits()))
	var sum, term big.Int
	for k := len(f) - 1; k >= 0; k-- {
		work.Check(ctx)
		sum.Set(f[k])
		for i := max(k+1, n); i <= min(k+n, len(f)-1); i++ {
			sum.Sub(&sum, term.Mul(result[i], g[k+n-i]))
		}
		term.QuoRem(&sum, modulus, result[k])
	}
	n = min(n, len(f))
	return result[n:].Trim(), result[:n:n].Trim()
}
