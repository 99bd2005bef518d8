package poly

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"famcrit/algebra/internal/work"
)

// Costs, in products of two words, that choose between the two algorithms.
const (
	// callCost is the overhead of one big.Int product and sum.
	callCost = 40
	// karatsubaWords is the length from which math/big uses Karatsuba's method.
	karatsubaWords = 40
	// kroneckerTerms is the length below which packing never pays.
	kroneckerTerms = 6
)

// piecewiseWords is the total length of two integers from which their product
// takes milliseconds, and is done in pieces so that it can be cancelled.
var piecewiseWords = 1 << 13

// Mul returns f·g.
func (f Poly) Mul(g Poly) Poly { return f.MulContext(context.Background(), g) }

// MulContext is Mul for factors that may be huge. It honours cancellation and
// the memory limit.
func (f Poly) MulContext(ctx context.Context, g Poly) Poly {
	switch {
	case len(f) == 0 || len(g) == 0:
		return nil
	case len(g) == 1 && isOne(g[0]):
		return f
	case len(f) == 1 && isOne(f[0]):
		return g
	}
	work.Reserve(ctx, productStep, float64(len(f)+len(g))*(float64(f.Bits()+g.Bits())/2+coefficientBytes))
	if kroneckerPays(f, g) {
		return mulKronecker(ctx, f, g)
	}
	return mulClassical(ctx, f, g)
}

const (
	productStep = "a product of polynomials"
	// coefficientBytes is the size of a coefficient beyond its digits.
	coefficientBytes = 48
)

// mulInt sets z = x·y, by Karatsuba's method down to pieces that are quick.
func mulInt(ctx context.Context, z, x, y *big.Int) *big.Int {
	if len(x.Bits()) < len(y.Bits()) {
		x, y = y, x
	}
	if len(x.Bits())+len(y.Bits()) < piecewiseWords {
		return z.Mul(x, y)
	}
	work.Check(ctx)
	if y.Sign() == 0 {
		return z.SetInt64(0)
	}
	half := len(x.Bits()) / 2
	halves := func(n *big.Int) (low, high *big.Int) {
		cut := min(half, len(n.Bits()))
		return new(big.Int).SetBits(n.Bits()[:cut]), new(big.Int).SetBits(n.Bits()[cut:])
	}
	product := func(a, b *big.Int) *big.Int { return mulInt(ctx, new(big.Int), a, b) }
	xLow, xHigh := halves(x)
	yLow, yHigh := halves(y)
	low, high := product(xLow, yLow), product(xHigh, yHigh)
	var middle *big.Int
	if yHigh.Sign() == 0 {
		middle = product(xHigh, yLow)
	} else {
		middle = product(new(big.Int).Add(xLow, xHigh), new(big.Int).Add(yLow, yHigh))
		middle.Sub(middle.Sub(middle, low), high)
	}
	shift := uint(half * bits.UintSize)
	z.Add(high.Lsh(high.Add(high.Lsh(high, shift), middle), shift), low)
	if x.Sign() != y.Sign() {
		z.Neg(z)
	}
	return z
}

func kroneckerPays(f, g Poly) bool {
	if min(len(f), len(g)) < kroneckerTerms {
		return false
	}
	pairs := float64(f.terms()) * float64(g.terms())
	classical := pairs * (callCost + productCost(f.Bits()/bits.UintSize+1, g.Bits()/bits.UintSize+1))
	slot := slotWords(f, g)
	return productCost(slot*len(f), slot*len(g))+2*callCost*float64(len(f)+len(g)) < classical
}

func productCost(a, b int) float64 {
	cost := float64(a) * float64(b)
	if short := min(a, b); short > karatsubaWords {
		cost *= math.Pow(float64(short)/karatsubaWords, math.Log2(3)-2)
	}
	return cost
}

func (f Poly) terms() int {
	count := 0
	for _, c := range f {
		if c.Sign() != 0 {
			count++
		}
	}
	return count
}

func mulClassical(ctx context.Context, f, g Poly) Poly {
	product := Zeros(len(f) + len(g) - 1)
	var term big.Int
	for i, a := range f {
		if a.Sign() == 0 {
			continue
		}
		for j, b := range g {
			if j%16 == 0 {
				work.Check(ctx)
			}
			if b.Sign() != 0 {
				product[i+j].Add(product[i+j], mulInt(ctx, &term, a, b))
			}
		}
	}
	return product
}

// mulKronecker evaluates f and g at a power of two so large that the
// coefficients of f·g are the signed digits of the product of the two values.
func mulKronecker(ctx context.Context, f, g Poly) Poly {
	slot := slotWords(f, g)
	value := mulInt(ctx, new(big.Int), pack(f, slot), pack(g, slot))
	words := make([]big.Word, slot*(len(f)+len(g)-1))
	copy(words, value.Bits())
	one := big.NewInt(1)
	base := new(big.Int).Lsh(one, uint(slot*bits.UintSize))
	product := Zeros(len(f) + len(g) - 1)
	borrowed := false
	for i, c := range product {
		c.SetBits(words[i*slot : (i+1)*slot : (i+1)*slot])
		negative := c.BitLen() == slot*bits.UintSize
		if negative {
			c.Sub(c, base)
		}
		if borrowed {
			c.Add(c, one)
		}
		borrowed = negative
		if value.Sign() < 0 {
			c.Neg(c)
		}
	}
	return product
}

// slotWords is room for a coefficient of f·g and its sign.
func slotWords(f, g Poly) int {
	return (f.Bits()+g.Bits()+bits.Len(uint(min(len(f), len(g))))+1)/bits.UintSize + 1
}

func pack(f Poly, slot int) *big.Int {
	positive, negative := make([]big.Word, slot*len(f)), make([]big.Word, slot*len(f))
	for i, c := range f {
		if c.Sign() < 0 {
			copy(negative[i*slot:], c.Bits())
		} else {
			copy(positive[i*slot:], c.Bits())
		}
	}
	value := new(big.Int).SetBits(positive)
	return value.Sub(value, new(big.Int).SetBits(negative))
}
