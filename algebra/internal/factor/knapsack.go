package factor

import (
	"cmp"
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sort"

	"famcrit/algebra/internal/lattice"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// A knapsack is van Hoeij's recombination of r local factors.
//
// The map g ↦ f·g′/g turns products into sums, and gives small coefficients for
// a factor over Z. So the 0-1 vectors that pick the true factors stay short when
// those coefficients are appended as columns, while most other vectors grow and
// are dropped from the lattice.
//
// A vector has r entries, which are the picks times r, and then one for each
// column. For a true factor none is above r+1.
type knapsack struct {
	*lifting
	basis lattice.Basis
}

// recombineByLattice returns the irreducible factors of l.f. The local factors that
// l lacks must all belong to one of them.
func recombineByLattice(ctx context.Context, l *lifting) []poly.Poly {
	r := len(l.factors)
	k := knapsack{l, make(lattice.Basis, r)}
	for i := range k.basis {
		k.basis[i] = make([]int64, r+1)
		k.basis[i][i] = int64(r)
	}
	bounds, order := make([]int, l.f.Degree()), make([]int, l.f.Degree())
	for j := range bounds {
		work.Check(ctx)
		bounds[j], order[j] = logDerivativeBits(l.f, j), j
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(bounds[i], bounds[j]) })

	for length := l.factorBits(l.f.Degree()) + 2*r + 24; ; length *= 2 {
		l.reach(ctx, length)
		if factors, ok := k.solution(ctx); ok {
			return factors
		}
		derivatives := make([]poly.Poly, r)
		l.each(ctx, func(i int) {
			cofactor, _ := quoRem(ctx, l.f, l.factors[i], l.modulus)
			derivatives[i] = reduce(ctx, multiply(ctx, cofactor, l.factors[i].Derivative()), l.modulus)
		})
		for _, j := range order {
			column := make([]*big.Int, r)
			for i, derivative := range derivatives {
				column[i] = center(new(big.Int).Set(derivative.Coefficient(j)), l.modulus)
			}
			if !k.feed(ctx, column, bounds[j]) {
				continue
			}
			if factors, ok := k.solution(ctx); ok {
				return factors
			}
		}
	}
}

// logDerivativeBits bounds the length of coefficient j of f·h′/h, for any factor h.
//
// That is a sum over roots α of the coefficient in f/(x − α), which equals both
// Σ_{i>j} aᵢα^(i−j−1) and −Σ_{i≤j} aᵢα^(i−j−1). The first is small for |α| below
// some 2^k, and the second for |α| above it.
func logDerivativeBits(f poly.Poly, j int) int {
	largestTerm := func(from, to, k int) int {
		largest := math.MinInt
		for i := from; i < to; i++ {
			if f[i].Sign() != 0 {
				largest = max(largest, f[i].BitLen()+k*(i-j-1))
			}
		}
		return largest
	}
	reach := f.Bits() + 1
	k := sort.Search(2*reach, func(k int) bool { return largestTerm(j+1, len(f), k-reach) >= largestTerm(0, j+1, k-reach) }) - reach
	return min(largestTerm(0, len(f), k-1), largestTerm(0, len(f), k)) + 2*bits.Len(uint(len(f)))
}

// feedBits is how many more bits of a column each reduction sees. Feeding them
// gradually keeps all entries in a word.
const feedBits = 20

// feed appends a column of centered residues, whose sum over a true factor is
// below 2^bound in size. It reports whether the column was of any use.
func (k *knapsack) feed(ctx context.Context, column []*big.Int, bound int) bool {
	r, lastShift := len(column), max(bound, 0)
	shift := k.modulus.BitLen() - feedBits
	if shift < lastShift {
		return false
	}
	// The passenger entry counts the moduli that the sum has been reduced by.
	informative := false
	wraps := make([]int64, len(k.basis))
	for i, v := range k.basis {
		work.Check(ctx)
		sum := k.pickedSum(v, column)
		reduced := center(new(big.Int).Set(sum), k.modulus)
		wraps[i] = sum.Quo(sum.Sub(reduced, sum), k.modulus).Int64()
		informative = informative || reduced.BitLen() > lastShift+2*bits.Len(uint(r))
	}
	if !informative {
		return false
	}
	at := len(k.basis[0]) - 1
	for i, v := range k.basis {
		k.basis[i] = append(v[:at], 0, wraps[i])
	}
	k.basis = slices.Insert(k.basis, 0, append(make([]int64, at+1), 1))
	if !k.showColumn(ctx, column, at, shift) {
		k.basis = k.basis[1:] // its only entry would have been in the column
		return false
	}
	size := int64(r + 1)
	for more := true; more; {
		k.basis = k.basis.Narrow(ctx, int64(at+1)*size*size)
		more = shift > lastShift && len(k.basis) > 0
		shift = max(shift-feedBits, lastShift)
		more = more && k.showColumn(ctx, column, at, shift)
	}
	return true
}

// showColumn sets entry at of each vector to its sum over the column, with every
// term divided by 2^shift and rounded. It declines if an entry would be too large.
//
// For a true factor the sum itself gives less than 1. Its at most r residues and
// r/2 + 1 moduli each add an error of at most 1/2, so the entry is below r+1.
func (k *knapsack) showColumn(ctx context.Context, column []*big.Int, at, shift int) bool {
	rounded := func(x *big.Int) *big.Int {
		twice := new(big.Int).Lsh(x, 1)
		twice.Rsh(twice, uint(shift))
		return twice.Rsh(twice.Add(twice, one), 1)
	}
	scaled, modulus := make([]*big.Int, len(column)), rounded(k.modulus)
	for i, c := range column {
		scaled[i] = rounded(c)
	}
	entries := make([]int64, len(k.basis))
	for i, v := range k.basis {
		work.Check(ctx)
		sum, wraps := k.pickedSum(v, scaled), big.NewInt(v[at+1])
		if sum.Add(sum, wraps.Mul(wraps, modulus)).BitLen() > 56 {
			return false
		}
		entries[i] = sum.Int64()
	}
	for i, v := range k.basis {
		v[at] = entries[i]
	}
	return true
}

func (k *knapsack) pickedSum(v []int64, column []*big.Int) *big.Int {
	var sum, pick, term big.Int
	for i, c := range column {
		if v[i] != 0 {
			sum.Add(&sum, term.Mul(c, pick.SetInt64(v[i]/int64(len(k.factors)))))
		}
	}
	return &sum
}

// solution groups the local factors that no basis vector tells apart. A true
// factor is a union of such groups, so if every group is a factor, each is
// irreducible. So is the rest, to which the factors that no vector picks belong.
func (k *knapsack) solution(ctx context.Context) (factors []poly.Poly, ok bool) {
	var groups [][]int
	for i := range k.factors {
		if !slices.ContainsFunc(k.basis, func(v []int64) bool { return v[i] != 0 }) {
			continue
		}
		at := slices.IndexFunc(groups, func(group []int) bool {
			return !slices.ContainsFunc(k.basis, func(v []int64) bool { return v[i] != v[group[0]] })
		})
		if at < 0 {
			at, groups = len(groups), append(groups, nil)
		}
		groups[at] = append(groups[at], i)
	}
	if len(groups) > len(k.basis) {
		return nil, false
	}
	rest := k.f
	for _, group := range groups {
		h := k.candidate(ctx, group)
		if rest, ok = divide(ctx, rest, h); !ok {
			return nil, false
		}
		factors = append(factors, h)
	}
	if rest.Degree() > 0 {
		factors = append(factors, rest)
	}
	return factors, true
}
