package modular

import (
	"fmt"
	"math/big"
	"math/rand"
	"slices"
	"testing"
)

// onEveryPath runs a test with each instruction set that the processor has.
func onEveryPath(t *testing.T, fields []Field, test func(t *testing.T, k Field, random *rand.Rand)) {
	defer func() { instructions = detect() }()
	for instructions = portable; instructions <= detect(); instructions++ {
		for _, k := range fields {
			name := fmt.Sprint([]string{portable: "portable", avx2: "AVX2", avx512: "AVX-512"}[instructions], "/", k.p)
			t.Run(name, func(t *testing.T) { test(t, k, rand.New(rand.NewSource(int64(k.p)))) })
		}
	}
}

var allSizes = []Field{NewField(3), NewField(101), NewField(65537), Prime(0)}

// edgy returns residues that are all p−1, all 0, or a mix of extremes and random ones.
func edgy(k Field, random *rand.Rand, n int) []uint32 {
	x, style := make([]uint32, n), random.Intn(5)
	for i := range x {
		choices := []uint32{k.p - 1, 0, 1, random.Uint32() % k.p, random.Uint32() % k.p}
		if x[i] = choices[random.Intn(len(choices))]; style < 2 {
			x[i] = choices[style]
		}
	}
	return x
}

// exactSum returns Σ terms[2i]·terms[2i+1]/divisor by big.Int.
func exactSum(k Field, divisor int64, terms ...int64) uint32 {
	sum, p := new(big.Int), big.NewInt(int64(k.p))
	for pair := range slices.Chunk(terms, 2) {
		sum.Add(sum, new(big.Int).Mul(big.NewInt(pair[0]), big.NewInt(pair[1])))
	}
	sum.Mul(sum, new(big.Int).ModInverse(big.NewInt(divisor), p))
	return uint32(sum.Mod(sum, p).Uint64())
}

func expect(t *testing.T, name string, got []uint32, want func(i int) uint32) {
	t.Helper()
	for i, c := range got {
		if c != want(i) {
			t.Fatalf("%s: entry %d of %d is %d, want %d", name, i, len(got), c, want(i))
		}
	}
}

func TestElementwiseKernels(t *testing.T) {
	onEveryPath(t, allSizes, func(t *testing.T, k Field, random *rand.Rand) {
		for n := range 150 {
			x, y, z, by := edgy(k, random, n), edgy(k, random, n), edgy(k, random, n), edgy(k, random, 3)
			guarded := slices.Repeat([]uint32{PrimeLimit}, n+1)
			dst := guarded[:n]
			k.combine(dst, x, y, z, by[0], by[1], by[2])
			expect(t, "combine", dst, func(i int) uint32 {
				return exactSum(k, 1<<32, int64(by[0]), int64(x[i]), -int64(by[1]), int64(y[i]), -int64(by[2]), int64(z[i]))
			})
			k.MulVectors(dst, x, y)
			expect(t, "MulVectors", dst, func(i int) uint32 { return exactSum(k, 1, int64(x[i]), int64(y[i])) })
			copy(dst, y)
			k.Axpy(dst, by[0], x)
			expect(t, "Axpy", dst, func(i int) uint32 { return exactSum(k, 1, int64(by[0]), int64(x[i]), 1, int64(y[i])) })
			if guarded[n] != PrimeLimit {
				t.Fatalf("a kernel wrote past %d entries", n)
			}
		}
	})
}

func TestLaneKernel(t *testing.T) {
	onEveryPath(t, allSizes, func(t *testing.T, k Field, random *rand.Rand) {
		for range 60 {
			rows := make([]Lanes, 11)
			for i := range rows {
				copy(rows[i][:], edgy(k, random, Width))
			}
			k.combineLanes(rows[:2], rows[2:], rows[4:], rows[6:], &rows[8], &rows[9], &rows[10])
			expect(t, "combineLanes", flat(rows[:2]), func(i int) uint32 {
				at := func(row int) int64 { return int64(flat(rows[row:])[i]) }
				by := func(row int) int64 { return int64(rows[row][i%Width]) }
				return exactSum(k, 1<<32, by(8), at(2), -by(9), at(4), -by(10), at(6))
			})
		}
	})
}

func TestLazySums(t *testing.T) {
	onEveryPath(t, allSizes, func(t *testing.T, k Field, random *rand.Rand) {
		column := func(weights, rows []uint32, stride int) uint32 {
			var terms []int64
			for i, weight := range weights {
				terms = append(terms, int64(weight), int64(rows[i*stride]))
			}
			return exactSum(k, 1, terms...)
		}
		for n := range 100 {
			dst, stride := make([]uint32, 1+random.Intn(140)), 1+random.Intn(70)
			weights, rows := edgy(k, random, n), edgy(k, random, n*stride+len(dst))
			k.VectorMatrix(dst, weights, rows, stride)
			expect(t, "VectorMatrix", dst, func(j int) uint32 { return column(weights, rows[j:], stride) })
			x, y := edgy(k, random, 7*n), edgy(k, random, 7*n)
			expect(t, "Dot", []uint32{k.Dot(x, y)}, func(int) uint32 { return column(x, y, 1) })
		}
	})
}
