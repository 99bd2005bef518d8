// Package lattice narrows an integer lattice down to the span of its short vectors.
package lattice

import (
	"context"
	"math"
	"math/big"
	"slices"

	"famcrit/algebra/internal/work"
)

// A Basis is a list of independent vectors of equal length. The last entry of
// each is a passenger: it takes part in sums, but not in lengths.
type Basis [][]int64

// Narrow reduces the basis in place, and drops vectors that are not needed to
// express any lattice vector whose squared length is at most the bound.
//
// Floating point only steers the reduction, whose steps are exact and keep the
// lattice. What may be dropped is decided in integers.
func (b Basis) Narrow(ctx context.Context, bound int64) Basis {
	if len(b) == 0 {
		return b
	}
	r := newReduction(b)
	if r.run(ctx) && r.squares[len(b)-1] <= float64(bound) {
		return b
	}
	// A vector that involves the last basis vector is at least as long as that
	// one's component orthogonal to the others, whose square is a ratio of minors.
	minors, limit := b.gramMinors(ctx), new(big.Int)
	for len(b) > 0 && minors[len(b)].Cmp(limit.Mul(minors[len(b)-1], big.NewInt(bound))) > 0 {
		b = b[:len(b)-1]
	}
	return b
}

// gramMinors returns the leading principal minors of the Gram matrix, from the
// empty one on, by Bareiss's elimination.
func (b Basis) gramMinors(ctx context.Context) []*big.Int {
	minors := []*big.Int{big.NewInt(1)}
	rows := make([][]big.Int, len(b))
	var x, y, rest big.Int
	for i := range b {
		rows[i] = make([]big.Int, i+1)
		for j := range rows[i] {
			work.Check(ctx)
			entry := &rows[i][j]
			exactDot(entry, b[i], b[j])
			for k := range j {
				x.Sub(x.Mul(entry, minors[k+1]), y.Mul(&rows[i][k], &rows[j][k]))
				entry.QuoRem(&x, minors[k], &rest)
			}
		}
		minors = append(minors, &rows[i][i])
	}
	return minors
}

func exactDot(sum *big.Int, u, v []int64) {
	const small = 1 << 20
	var smallSum int64
	var x, y big.Int
	for k := range len(u) - 1 {
		if max(u[k], -u[k], v[k], -v[k]) < small {
			smallSum += u[k] * v[k]
		} else {
			sum.Add(sum, x.Mul(x.SetInt64(u[k]), y.SetInt64(v[k])))
		}
	}
	sum.Add(sum, x.SetInt64(smallSum))
}

// A reduction is the state of the algorithm of Lenstra, Lenstra and Lovász.
type reduction struct {
	basis      Basis
	orthogonal [][]float64
	squares    []float64   // the squared lengths of the orthogonal vectors
	mu         [][]float64 // mu[k][j] is the share of orthogonal[j] in basis[k]
}

func newReduction(b Basis) *reduction {
	r := &reduction{basis: b, squares: make([]float64, len(b))}
	for k := range b {
		r.orthogonal = append(r.orthogonal, make([]float64, len(b[k])-1))
		r.mu = append(r.mu, make([]float64, k))
	}
	return r
}

// run reports whether it got to the end. It stops short if precision or word size does not suffice.
func (r *reduction) run(ctx context.Context) bool {
	const lovasz = 0.9
	budget := 1000 * len(r.basis) * len(r.basis)
	for k := 0; k < len(r.basis); budget-- {
		work.Check(ctx)
		r.orthogonalize(k)
		largest, ok := r.sizeReduce(k)
		if !ok || budget == 0 {
			return false
		}
		if largest > 1<<10 {
			continue // cancellation has spoiled the floats
		}
		// Sink the vector as far as successive swaps would.
		to, square := k, r.squares[k]
		for ; to > 0; to-- {
			square += r.mu[k][to-1] * r.mu[k][to-1] * r.squares[to-1]
			if square >= lovasz*r.squares[to-1] {
				break
			}
		}
		if to == k {
			k++
			continue
		}
		sinking := r.basis[k]
		copy(r.basis[to+1:k+1], r.basis[to:k])
		r.basis[to], k = sinking, to
	}
	return true
}

func (r *reduction) orthogonalize(k int) {
	v := r.orthogonal[k]
	for i := range v {
		v[i] = float64(r.basis[k][i])
	}
	for j, u := range r.orthogonal[:k] {
		mu := dot(u, v) / r.squares[j]
		for i, c := range u[:len(v)] {
			v[i] -= mu * c
		}
		r.mu[k][j] = mu
	}
	r.squares[k] = dot(v, v)
}

// sizeReduce returns the largest multiplier used. It fails rather than overflow.
func (r *reduction) sizeReduce(k int) (largest float64, ok bool) {
	const entryLimit = 1 << 60
	mu, v := r.mu[k], r.basis[k]
	for j := k - 1; j >= 0; j-- {
		if math.Abs(mu[j]) <= 0.51 {
			continue
		}
		q := math.Round(mu[j])
		if safe := math.Abs(q)*height(r.basis[j])+height(v) < entryLimit; !safe {
			return largest, false
		}
		for i, c := range r.basis[j] {
			v[i] -= int64(q) * c
		}
		for i, c := range r.mu[j] {
			mu[i] -= q * c
		}
		mu[j] -= q
		largest = max(largest, math.Abs(q))
	}
	return largest, true
}

func height(v []int64) float64 { return float64(max(slices.Max(v), -slices.Min(v))) }

func dot(u, v []float64) float64 {
	var even, odd float64
	for len(u) >= 2 && len(v) >= 2 {
		even, odd = even+u[0]*v[0], odd+u[1]*v[1]
		u, v = u[2:], v[2:]
	}
	if len(u) == 1 {
		even += u[0] * v[0]
	}
	return even + odd
}
