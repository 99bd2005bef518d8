package resultant

import (
	"context"
	"iter"
	"math/big"
	"slices"
	"sync/atomic"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// A formula computes the unknown, as a fraction, at a block of points. The values
// of the block are those of the inputs, followed by any spare rows.
type formula func(ctx context.Context, k modular.Field, block *modular.Block, numerator, denominator *modular.Lanes)

// grid is an unknown integer polynomial in three variables that can be
// evaluated modulo a prime, with bounds that say how many points and primes
// determine it.
type grid struct {
	stage   string
	formula formula
	// inputs and rows count the rows that the formula reads and that it uses in all.
	inputs, rows int
	// bits is such that each coefficient of the unknown is below 2^bits in size.
	bits int

	// The variables are reordered so that the last, which runs along the lanes,
	// needs the most points. order gives their places in a poly.Tri.
	order  [3]int
	bounds extent
	// coefficients holds the inputs, indexed by the first and second variable,
	// the input and the last variable. sizes are the ranges of the variables.
	coefficients []*big.Int
	sizes        [3]int

	done atomic.Int64
}

func newGrid(ctx context.Context, stage string, inputs []poly.Tri, spare int, bounds extent, bits float64, f formula) *grid {
	g := &grid{stage: stage, formula: f, inputs: len(inputs), rows: len(inputs) + spare, bits: wholeBits(bits)}
	g.order = [3]int{0, 1, 2}
	slices.SortStableFunc(g.order[:], func(a, b int) int { return bounds[a].count() - bounds[b].count() })
	sizes := [3]int{1, 1, 1}
	for _, input := range inputs {
		sizes = [3]int{max(sizes[0], len(input)), max(sizes[1], input.MiddleDegree()+1), max(sizes[2], input.InnerDegree()+1)}
	}
	entries := float64(len(inputs))
	for axis, place := range g.order {
		g.bounds[axis], g.sizes[axis] = bounds[place], sizes[place]
		if axis < 2 && bounds[place].count() > 0 {
			g.bounds[axis].low = 0
		}
		entries *= float64(g.sizes[axis])
	}
	work.Reserve(ctx, stage, 16*entries)
	g.coefficients = slices.Repeat([]*big.Int{new(big.Int)}, int(entries))
	for i, input := range inputs {
		for e, c := range terms(input) {
			g.coefficients[((e[g.order[0]]*g.sizes[1]+e[g.order[1]])*g.inputs+i)*g.sizes[2]+e[g.order[2]]] = c
		}
	}
	return g
}

// reserve is for interpolating all of the unknown. Each point takes its residues, as much
// again for the lifted integer, and the tables of its node.
func (g *grid) reserve(ctx context.Context) {
	bytes := float64(g.bits)/3 + 150
	for _, s := range g.bounds {
		bytes *= float64(s.count())
	}
	work.Reserve(ctx, g.stage, bytes+16*float64(len(g.coefficients)))
}

// terms yields the exponents and coefficient of each non-zero term.
func terms(f poly.Tri) iter.Seq2[[3]int, *big.Int] {
	return func(yield func([3]int, *big.Int) bool) {
		for i, slice := range f {
			for j, row := range slice {
				for l, c := range row {
					if c.Sign() != 0 && !yield([3]int{i, j, l}, c) {
						return
					}
				}
			}
		}
	}
}

// points is the size of the grid in the variables from axis on.
func (g *grid) points(axis int) int {
	count := 1
	for _, s := range g.bounds[axis:] {
		count *= s.count()
	}
	return count
}

// eachPrime runs task on the given primes of the sequence, in parallel.
func (g *grid) eachPrime(ctx context.Context, first, count int, task func(i int, k modular.Field)) {
	const reportedCost = 1e7
	lanes := float64(g.points(0) + modular.Width)
	cost := lanes * (float64(g.rows)*float64(g.rows+g.sizes[2]) + float64(g.bounds[2].count()) + 300)
	total := max(modular.PrimesFor(g.bits), first+count)
	modular.Spread(ctx, count, cost, func(i int) {
		task(i, modular.Prime(first+i))
		if done := int(g.done.Add(1)); cost*float64(total) > reportedCost {
			work.Progress(ctx, g.stage, min(done, total), total)
		}
	})
}

// solve returns the unknown.
func (g *grid) solve(ctx context.Context) poly.Tri {
	if g.reserve(ctx); g.points(0) == 0 {
		return nil
	}
	var images modular.Images
	for next := 0; images.Bits() <= g.bits; {
		found := make([][]uint32, modular.PrimesFor(g.bits+1-images.Bits()))
		g.eachPrime(ctx, next, len(found), func(i int, k modular.Field) {
			found[i] = g.newSampler(k).image(ctx, 0, k.Residues(g.coefficients))
		})
		for i, image := range found {
			if image != nil {
				images.Add(modular.Prime(next+i), image)
			}
		}
		next += len(found)
	}
	return g.assemble(images.Integers(ctx))
}

// assemble puts the variables back in their order.
func (g *grid) assemble(coefficients []*big.Int) poly.Tri {
	var sizes, e [3]int
	for axis, place := range g.order {
		sizes[place] = g.bounds[axis].high + 1
	}
	flat := slices.Repeat(poly.Poly{new(big.Int)}, sizes[0]*sizes[1]*sizes[2])
	for index, c := range coefficients {
		for axis, s := range slices.Backward(g.bounds[:]) {
			e[g.order[axis]], index = s.low+index%s.count(), index/s.count()
		}
		flat[(e[0]*sizes[1]+e[1])*sizes[2]+e[2]] = c
	}
	return flat.Split(sizes[2]).Split(sizes[1])
}
