package modular

import (
	"math/rand"
	"slices"
	"testing"
)

func schoolbook(k Field, f, g Poly) Poly {
	product := make(Poly, len(f)+len(g))
	for i, a := range f {
		for j, b := range g {
			product[i+j] = uint32((uint64(product[i+j]) + uint64(a)*uint64(b)) % uint64(k.p))
		}
	}
	return product.Trim()
}

func randomPoly(k Field, random *rand.Rand, limit int) Poly {
	return Poly(edgy(k, random, random.Intn(1+random.Intn(limit)))).Trim()
}

func TestProductsAndQuotients(t *testing.T) {
	defer func(saved int) { karatsubaTerms = saved }(karatsubaTerms)
	karatsubaTerms = 2 * Width
	onEveryPath(t, allSizes, func(t *testing.T, k Field, random *rand.Rand) {
		for i := range 120 {
			limit := []int{8, 80, 1300}[i%3]
			f, g := randomPoly(k, random, limit), randomPoly(k, random, limit)
			if !slices.Equal(k.MulPoly(t.Context(), f, g), schoolbook(k, f, g)) {
				t.Fatalf("product of %v and %v", f, g)
			}
			if len(g) == 0 {
				continue
			}
			q, r := k.DivRem(t.Context(), f, g)
			if len(r) >= len(g) || !slices.Equal(k.AddPoly(schoolbook(k, q, g), r), f) || !slices.Equal(k.Quo(t.Context(), f, g), q) {
				t.Fatalf("division of %v by %v", f, g)
			}
		}
	})
}

func TestGCDIsACommonDivisorAndACombination(t *testing.T) {
	onEveryPath(t, allSizes, func(t *testing.T, k Field, random *rand.Rand) {
		for range 300 {
			common := randomPoly(k, random, 30)
			f, g := schoolbook(k, common, randomPoly(k, random, 60)), schoolbook(k, common, randomPoly(k, random, 60))
			gcd, u, v := k.XGCD(t.Context(), f, g)
			if !slices.Equal(gcd, k.GCD(t.Context(), f, g)) || !slices.Equal(gcd, k.AddPoly(schoolbook(k, u, f), schoolbook(k, v, g))) {
				t.Fatalf("gcd of %v and %v", f, g)
			}
			if len(f)+len(g) > 0 && (gcd.Lead() != 1 || len(k.Rem(t.Context(), f, gcd))+len(k.Rem(t.Context(), g, gcd)) > 0) {
				t.Fatalf("%v is no monic divisor of %v and %v", gcd, f, g)
			}
		}
	})
}

func TestSquareFree(t *testing.T) {
	k := NewField(101)
	want := []Poly{{2, 3, 1}, {1}, {0, 1}, {1}, {7, 1}}
	f := Poly{5}
	for i, part := range want {
		for range i + 1 {
			f = schoolbook(k, f, part)
		}
	}
	if got := k.SquareFree(t.Context(), f); !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func horner(k Field, f Poly, x uint32) (value uint32) {
	for _, c := range slices.Backward(f) {
		value = k.Add(k.Mul(value, x), c)
	}
	return value
}

func TestNodes(t *testing.T) {
	onEveryPath(t, []Field{NewField(65537), Prime(1)}, func(t *testing.T, k Field, random *rand.Rand) {
		for seed, n := range []int{1, 2, 3, 17, 63, 64, 65, 130, 257, 700, 1500} {
			nodes := k.NewNodes(n, seed)
			for _, terms := range []int{n, random.Intn(n + 1)} {
				f := Poly(k.Powers(k.Sample(n), k.Sample(n+1), terms))
				values := nodes.Evaluate(t.Context(), f)
				expect(t, "Evaluate", values, func(i int) uint32 { return horner(k, f, nodes.Points[i]) })
				if !slices.Equal(nodes.Interpolate(t.Context(), values[:terms]), f) {
					t.Fatalf("interpolation of %d terms on %d nodes", terms, n)
				}
			}
			cubes := nodes.PointPowers(-3)
			if !k.InvertVector(cubes) {
				t.Fatal("a node is zero")
			}
			expect(t, "PointPowers", cubes, func(i int) uint32 { return k.Pow(nodes.Points[i], 3) })
		}
	})
}

// sylvester is the determinant of Sylvester's matrix in one lane, by Gaussian elimination.
func sylvester(k Field, a, b []Lanes, lane int) uint32 {
	size := len(a) + len(b) - 2
	var matrix [][]uint32
	for _, f := range [][]Lanes{a, b} {
		for shift := range size - len(f) + 1 {
			row := make([]uint32, size)
			for i := range f {
				row[shift+len(f)-1-i] = f[i][lane]
			}
			matrix = append(matrix, row)
		}
	}
	determinant := uint32(1)
	for i := range matrix {
		pivot := slices.IndexFunc(matrix[i:], func(row []uint32) bool { return row[i] != 0 })
		if pivot < 0 {
			return 0
		}
		if pivot > 0 {
			matrix[i], matrix[i+pivot], determinant = matrix[i+pivot], matrix[i], k.Neg(determinant)
		}
		determinant = k.Mul(determinant, matrix[i][i])
		for _, row := range matrix[i+1:] {
			k.Axpy(row, k.Neg(k.Mul(row[i], k.Inv(matrix[i][i]))), matrix[i])
		}
	}
	return determinant
}

func TestLockStepResultantIsSylvestersDeterminant(t *testing.T) {
	onEveryPath(t, allSizes, func(t *testing.T, k Field, random *rand.Rand) {
		form := func() []Lanes {
			f := make([]Lanes, 1+random.Intn(9))
			for i := range f {
				copy(f[i][:], edgy(k, random, Width))
			}
			return f
		}
		block := k.NewBlock(0, 0)
		for range 50 {
			a, b := form(), form()
			var numerator, denominator Lanes
			block.Resultant(t.Context(), &numerator, &denominator, a, b)
			if !k.InvertVector(denominator[:]) {
				t.Fatal("a denominator is zero")
			}
			k.MulVectors(numerator[:], numerator[:], denominator[:])
			expect(t, "Resultant", numerator[:], func(lane int) uint32 { return sylvester(k, a, b, lane) })
		}
	})
}
