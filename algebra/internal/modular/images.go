package modular

import (
	"context"
	"math"
	"math/big"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Images are the residues of one vector of integers modulo distinct primes.
// The zero value has none.
type Images struct {
	fields  []Field
	vectors [][]uint32
	length  int
	bits    float64
}

// Add records the residues modulo a new prime. Missing ones at the end are zero.
func (im *Images) Add(k Field, residues []uint32) {
	im.fields, im.vectors = append(im.fields, k), append(im.vectors, residues)
	im.length = max(im.length, len(residues))
	// The allowance is far above the rounding errors, so the sum is a lower bound.
	im.bits += math.Log2(float64(k.p)) - 1e-6
}

// Count is the number of primes.
func (im *Images) Count() int { return len(im.fields) }

// Bits is such that the product of the primes is at least 2^Bits.
func (im *Images) Bits() int { return int(im.bits) }

// PrimesFor is about how many primes of the sequence Prime give a product of 2^bits.
func PrimesFor(bits int) int { return int(math.Ceil(float64(bits) / 29.99)) }

// Integers returns the vector of least integers with these residues. It is the
// true one if all its entries are below 2^(Bits−1) in size.
func (im *Images) Integers(ctx context.Context) []*big.Int {
	c := newCRT(ctx, im.fields)
	integers := poly.Zeros(im.length)
	im.inChunks(ctx, im.length, func(from, to int) {
		l := c.newLifter()
		for j := from; j < to; j++ {
			l.lift(ctx, integers[j], im.vectors, j)
		}
	})
	return integers
}

// inChunks splits n entries into tasks that are worth a goroutine.
func (im *Images) inChunks(ctx context.Context, n int, task func(from, to int)) {
	const residuesPerTask = 8192
	size := residuesPerTask/max(len(im.fields), 1) + 1
	work.Each(ctx, (n+size-1)/size, func(i int) { task(i*size, min((i+1)*size, n)) })
}

// Spread calls task(0), …, task(n−1): on all cores if together they cost enough
// to pay for waking one. The cost of each is in modular products, roughly.
func Spread(ctx context.Context, n int, cost float64, task func(i int)) {
	const parallelCost = 200_000
	if float64(n)*cost >= parallelCost {
		work.Each(ctx, n, task)
		return
	}
	work.Check(ctx)
	for i := range n {
		task(i)
	}
}
