package modular

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"famcrit/algebra/internal/work"
)

// crt recovers integers from their residues, as Σ cᵢ·M/pᵢ summed up a tree of
// products. M is the product of the primes, cᵢ = rᵢ·wᵢ mod pᵢ, and wᵢ = (M/pᵢ)⁻¹ mod pᵢ.
type crt struct {
	fields  []Field
	weights []uint32
	root    *productTree
	half    *big.Int
}

// productTree covers the primes from first up to last.
type productTree struct {
	first, last int
	product     *big.Int
	left, right *productTree
	// cofactors holds, in a leaf, word 0 of product/p for each prime, then word 1, and so on.
	cofactors []big.Word
}

const (
	// leafPrimes is small enough that a leaf's sum of residues times words fits in two words.
	leafPrimes = max(2, bits.UintSize-32)
	// slowPrimes is the number of primes from which one product takes about a millisecond.
	slowPrimes = 2048
)

func newCRT(ctx context.Context, fields []Field) *crt {
	c := &crt{fields: fields, weights: make([]uint32, len(fields))}
	c.root = c.grow(ctx, 0, len(fields))
	c.half = new(big.Int).Rsh(c.root.product, 1)
	c.weigh(ctx, c.root, big.NewInt(1))
	return c
}

func (c *crt) grow(ctx context.Context, first, last int) *productTree {
	node := &productTree{first: first, last: last, product: big.NewInt(1)}
	if last-first > leafPrimes {
		middle := (first + last) / 2
		node.left, node.right = c.grow(ctx, first, middle), c.grow(ctx, middle, last)
		work.Check(ctx)
		node.product.Mul(node.left.product, node.right.product)
		return node
	}
	var prime, cofactor big.Int
	for _, k := range c.fields[first:last] {
		node.product.Mul(node.product, prime.SetUint64(uint64(k.p)))
	}
	node.cofactors = make([]big.Word, (last-first)*len(node.product.Bits()))
	for i, k := range c.fields[first:last] {
		for j, word := range cofactor.Quo(node.product, prime.SetUint64(uint64(k.p))).Bits() {
			node.cofactors[j*(last-first)+i] = word
		}
		c.weights[first+i] = k.Int(&cofactor)
	}
	return node
}

// weigh takes the product of the primes outside node, modulo that of those inside.
func (c *crt) weigh(ctx context.Context, node *productTree, outside *big.Int) {
	if node.left == nil {
		for i := node.first; i < node.last; i++ {
			k := c.fields[i]
			c.weights[i] = k.Inv(k.Mul(c.weights[i], k.Int(outside)))
		}
		return
	}
	for _, pair := range [2][2]*productTree{{node.left, node.right}, {node.right, node.left}} {
		work.Check(ctx)
		next := new(big.Int).Mul(outside, pair[1].product)
		c.weigh(ctx, pair[0], next.Mod(next, pair[0].product))
	}
}

// lifter is a crt with the scratch space of one goroutine.
type lifter struct {
	*crt
	terms   []uint32
	scratch []big.Int
}

func (c *crt) newLifter() lifter {
	depth := bits.Len(uint(len(c.fields) / leafPrimes))
	return lifter{c, make([]uint32, len(c.fields)), make([]big.Int, 3*depth+3)}
}

// lift sets x to the integer of least size whose residues are column j of the
// vectors. A vector counts as zero beyond its end.
func (l lifter) lift(ctx context.Context, x *big.Int, vectors [][]uint32, j int) *big.Int {
	multiple := 0.0
	for i, k := range l.fields {
		if l.terms[i] = 0; j < len(vectors[i]) {
			l.terms[i] = k.Mul(vectors[i][j], l.weights[i])
			multiple += float64(l.terms[i]) / float64(k.p)
		}
	}
	if multiple == 0 {
		return x.SetInt64(0)
	}
	// The float is the sum over M, to well within 1, and center mends the rest.
	sum := l.sum(ctx, l.root, l.scratch)
	l.scratch[1].Mul(l.root.product, l.scratch[2].SetInt64(int64(math.Round(multiple))))
	return x.Set(l.center(sum.Sub(sum, &l.scratch[1])))
}

// center moves x from (−3M/2, 3M/2) to (−M/2, M/2).
func (c *crt) center(x *big.Int) *big.Int {
	switch {
	case x.CmpAbs(c.half) <= 0:
		return x
	case x.Sign() > 0:
		return x.Sub(x, c.root.product)
	}
	return x.Add(x, c.root.product)
}

// sum leaves its result in scratch[0].
func (l lifter) sum(ctx context.Context, node *productTree, scratch []big.Int) *big.Int {
	if node.left == nil {
		terms, words := l.terms[node.first:node.last], scratch[0].Bits()[:0]
		var low, high, carry uint
		for row := node.cofactors; len(row) > 0; row = row[len(terms):] {
			for i, word := range row[:len(terms)] {
				productHigh, productLow := bits.Mul(uint(word), uint(terms[i]))
				low, carry = bits.Add(low, productLow, 0)
				high, _ = bits.Add(high, productHigh, carry)
			}
			words, low, high = append(words, big.Word(low)), high, 0
		}
		return scratch[0].SetBits(append(words, big.Word(low)))
	}
	if node.last-node.first >= slowPrimes {
		work.Check(ctx)
	}
	scratch[1].Mul(l.sum(ctx, node.left, scratch[3:]), node.right.product)
	scratch[2].Mul(l.sum(ctx, node.right, scratch[3:]), node.left.product)
	return scratch[0].Add(&scratch[1], &scratch[2])
}
