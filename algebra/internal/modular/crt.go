package modular

import (
	"context"
	"math/big"
	"math/bits"

	"famcrit/algebra/internal/work"
)

// crt recovers integers from their residues, as Σ (rᵢ·wᵢ mod pᵢ)·M/pᵢ summed up
// a tree of products. M is the product of the primes and wᵢ = (M/pᵢ)⁻¹ mod pᵢ.
type crt struct {
	fields  []Field
	weights []uint32
	root    *productTree
	half    *big.Int
}

// productTree covers the primes from first up to last. A leaf has one or two.
type productTree struct {
	first, last int
	product     *big.Int
	left, right *productTree
}

// slowPrimes is the number of primes from which one product takes about a millisecond.
const slowPrimes = 2048

func newCRT(ctx context.Context, fields []Field) *crt {
	c := &crt{fields: fields, weights: make([]uint32, len(fields))}
	c.root = c.grow(ctx, 0, len(fields))
	c.half = new(big.Int).Rsh(c.root.product, 1)
	c.weigh(ctx, c.root, big.NewInt(1))
	return c
}

func (c *crt) grow(ctx context.Context, first, last int) *productTree {
	node := &productTree{first: first, last: last, product: new(big.Int)}
	if last-first <= 2 {
		product := uint64(1)
		for _, k := range c.fields[first:last] {
			product *= uint64(k.p)
		}
		node.product.SetUint64(product)
		return node
	}
	middle := first + roundUp((last-first)/2, 2)
	node.left, node.right = c.grow(ctx, first, middle), c.grow(ctx, middle, last)
	work.Check(ctx)
	node.product.Mul(node.left.product, node.right.product)
	return node
}

// weigh takes the product of the primes outside node, modulo that of those inside.
func (c *crt) weigh(ctx context.Context, node *productTree, outside *big.Int) {
	if node.left == nil {
		for i := node.first; i < node.last; i++ {
			k := c.fields[i]
			c.weights[i] = k.Inv(k.Mul(k.Reduce(outside.Uint64()), k.Reduce(node.product.Uint64()/uint64(k.p))))
		}
		return
	}
	for _, pair := range [2][2]*productTree{{node.left, node.right}, {node.right, node.left}} {
		work.Check(ctx)
		next := new(big.Int).Mul(outside, pair[1].product)
		c.weigh(ctx, pair[0], next.Mod(next, pair[0].product))
	}
}

func (c *crt) newScratch() []big.Int { return make([]big.Int, 3*bits.Len(uint(len(c.fields)))+3) }

// lift returns the integer of least size whose residues are column j of the
// vectors. A vector counts as zero beyond its end.
func (c *crt) lift(ctx context.Context, vectors [][]uint32, j int, scratch []big.Int) *big.Int {
	sum := c.sum(ctx, c.root, vectors, j, scratch)
	scratch[1].QuoRem(sum, c.root.product, &scratch[2])
	return new(big.Int).Set(c.center(&scratch[2]))
}

// center moves x from [0, M) to (−M/2, M/2).
func (c *crt) center(x *big.Int) *big.Int {
	if x.Cmp(c.half) > 0 {
		x.Sub(x, c.root.product)
	}
	return x
}

// sum leaves its result in scratch[0].
func (c *crt) sum(ctx context.Context, node *productTree, vectors [][]uint32, j int, scratch []big.Int) *big.Int {
	if node.left == nil {
		var sum uint64
		for i := node.first; i < node.last; i++ {
			if j < len(vectors[i]) {
				term := uint64(c.fields[i].Mul(vectors[i][j], c.weights[i]))
				if other := node.first + node.last - 1 - i; other != i {
					term *= uint64(c.fields[other].p)
				}
				sum += term
			}
		}
		return scratch[0].SetUint64(sum)
	}
	if node.last-node.first >= slowPrimes {
		work.Check(ctx)
	}
	scratch[1].Mul(c.sum(ctx, node.left, vectors, j, scratch[3:]), node.right.product)
	scratch[2].Mul(c.sum(ctx, node.right, vectors, j, scratch[3:]), node.left.product)
	return scratch[0].Add(&scratch[1], &scratch[2])
}
