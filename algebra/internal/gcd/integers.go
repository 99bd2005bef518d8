package gcd

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Here a polynomial in several variables is flat: one list of coefficients, in
// which strides[0] consecutive ones make a row in the innermost variable,
// strides[1] rows make a row in the next, and so on. The order of the list is
// then a monomial order, and a shorter list has a smaller leading monomial.

func overIntegers(ctx context.Context, a, b poly.Poly, strides []int) (g, aOverG, bOverG poly.Poly) {
	if a.IsZero() && b.IsZero() {
		return nil, nil, nil
	}
	if a.IsZero() {
		g, bOverG, aOverG = overIntegers(ctx, b, a, strides)
		return g, aOverG, bOverG
	}
	if b.IsZero() || a.Equal(b) {
		sign := poly.New(int64(a.Lead().Sign()))
		return a.Mul(sign), sign, sign[:min(len(b), 1)]
	}
	aContent, aPrimitive := splitContent(ctx, a)
	bContent, bPrimitive := splitContent(ctx, b)
	content := modular.IntegerGCD(ctx, aContent, bContent)
	g, aOverG, bOverG = ofPrimitive(ctx, aPrimitive, bPrimitive, strides)
	if g.Degree() == 0 && content.BitLen() == 1 {
		return g, a, b
	}
	return scale(ctx, g, content),
		scale(ctx, aOverG, new(big.Int).Quo(aContent, content)),
		scale(ctx, bOverG, new(big.Int).Quo(bContent, content))
}

// ofPrimitive lifts G, A and B with G·A = γ·a and G·B = γ·b, where G is the gcd
// scaled to lead with γ, the gcd of the leading coefficients.
//
// Those identities hold modulo each prime, and so over Z once the modulus
// exceeds both sides. Then G is a common divisor. It is the greatest, since the
// gcd modulo a prime that spares the leading terms is never smaller than the true one.
func ofPrimitive(ctx context.Context, a, b poly.Poly, strides []int) (g, aOverG, bOverG poly.Poly) {
	if len(a) == 1 || len(b) == 1 {
		return poly.New(1), a, b
	}
	var (
		lead          *big.Int
		images        modular.Images
		shortest      = len(a) + 1
		next, batch   = 0, 1
		least, target int
	)
	for {
		found := make([]*triple, batch)
		modular.Spread(ctx, batch, imageCost(a, b, strides), func(i int) {
			k := modular.Prime(next + i)
			if aImage, bImage := k.Poly(a), k.Poly(b); len(aImage) == len(a) && len(bImage) == len(b) {
				found[i] = overField(ctx, k, aImage, bImage, strides)
			}
		})
		for i, image := range found {
			if image == nil || len(image[0]) > shortest {
				continue
			}
			if len(image[0]) == 1 {
				return poly.New(1), a, b
			}
			if lead == nil {
				lead = modular.IntegerGCD(ctx, a.Lead(), b.Lead())
				least = max(a.Bits(), b.Bits()) + lead.BitLen() + 2
				target = least + bits.Len(uint(len(image[0]))) + 4
			}
			if len(image[0]) < shortest {
				shortest, images = len(image[0]), modular.Images{}
			}
			k := modular.Prime(next + i)
			images.Add(k, slices.Concat(k.Scale(image[0], k.Int(lead)), image[1], image[2]))
		}
		next += batch
		have := images.Bits()
		if lead != nil && have >= target {
			lifted := images.Integers(ctx)
			g, aOverG, bOverG = lifted[:shortest:shortest], lifted[shortest:len(a)+1:len(a)+1], lifted[len(a)+1:]
			need := max(least, g.Norm().BitLen()+max(aOverG.Bits(), bOverG.Bits())+2)
			if have >= need {
				_, g = splitContent(ctx, g)
				return g, quo(ctx, aOverG, g.Lead()), quo(ctx, bOverG, g.Lead())
			}
			target = min(need, have+have/4+1)
		}
		batch = max(modular.PrimesFor(target-have), 1)
		work.Reserve(ctx, "a gcd", 2*float64(len(a)+len(b))*(float64(target)/4+40))
	}
}

func imageCost(a, b poly.Poly, strides []int) float64 {
	length := len(a) + len(b)
	sum, outer := 0, length
	for _, stride := range strides {
		sum, outer = sum+stride, outer/stride
	}
	return float64(length) * float64(sum+outer+100)
}

// splitContent returns the positive integer content of f ≠ 0 and f divided by it.
// Unlike poly's routines, this one and the next two can be cancelled.
func splitContent(ctx context.Context, f poly.Poly) (*big.Int, poly.Poly) {
	shortest := f.Lead()
	for _, c := range f {
		if c.Sign() != 0 && len(c.Bits()) < len(shortest.Bits()) {
			shortest = c
		}
	}
	content := new(big.Int).Abs(shortest)
	var quotient, remainder big.Int
	for _, c := range f {
		if content.BitLen() == 1 {
			break
		}
		if c.Sign() != 0 {
			work.Check(ctx)
			if quotient.QuoRem(c, content, &remainder); remainder.Sign() != 0 {
				content = modular.IntegerGCD(ctx, content, &remainder)
			}
		}
	}
	return content, quo(ctx, f, content)
}

func scale(ctx context.Context, f poly.Poly, c *big.Int) poly.Poly {
	return termwise(ctx, f, c, (*big.Int).Mul)
}

func quo(ctx context.Context, f poly.Poly, c *big.Int) poly.Poly {
	return termwise(ctx, f, c, (*big.Int).Quo)
}

func termwise(ctx context.Context, f poly.Poly, c *big.Int, operation func(z, x, y *big.Int) *big.Int) poly.Poly {
	if c.IsInt64() && c.Int64() == 1 {
		return f
	}
	result := poly.Zeros(len(f))
	for i := range f {
		if f[i].Sign() != 0 {
			work.Check(ctx)
			operation(result[i], f[i], c)
		}
	}
	return result
}
