package modular

import (
	"math/big"
	"math/rand"
	"testing"

	"famcrit/algebra/internal/poly"
)

func TestPrimeListsEveryPrime(t *testing.T) {
	i := 0
	for n := int64(PrimeLimit - 1); i < 500; n-- {
		if big.NewInt(n).ProbablyPrime(0) {
			if got := Prime(i).P(); int64(got) != n {
				t.Fatalf("prime %d is %d, want %d", i, got, n)
			}
			i++
		}
	}
}

func randomIntegers(random *rand.Rand, n, bits int) poly.Poly {
	limit := new(big.Int).Lsh(big.NewInt(1), uint(bits))
	integers := poly.Poly{new(big.Int).Sub(big.NewInt(1), limit), new(big.Int)}
	for range n {
		x := new(big.Int).Rand(random, limit)
		integers = append(integers, x.Sub(x, new(big.Int).Rand(random, limit)))
	}
	return integers
}

func TestIntegersComeBack(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for _, bits := range []int{1, 28, 29, 58, 64, 89, 130, 1000, 9000} {
		want := randomIntegers(random, 60, bits)
		var images Images
		for images.Bits() <= bits {
			k := Prime(images.Count())
			images.Add(k, k.Residues(want))
		}
		if !want.Equal(images.Integers(t.Context())) {
			t.Errorf("integers of %d bits", bits)
		}
	}
}

func TestIntegerGCD(t *testing.T) {
	random := rand.New(rand.NewSource(3))
	for _, sizes := range [][3]int{{5, 9, 9}, {10, 50_000, 50_000}, {40_000, 9000, 200}, {40_000, 1, 1}, {100, 90_000, 40_000}} {
		common := randomIntegers(random, 1, sizes[0])[2]
		a, b := randomIntegers(random, 1, sizes[1]).Scale(common), randomIntegers(random, 1, sizes[2]).Scale(common)
		for i := range 3 {
			x, y := a.Coefficient(i), b.Coefficient(2*i%4)
			if IntegerGCD(t.Context(), x, y).Cmp(new(big.Int).GCD(nil, nil, x, y)) != 0 {
				t.Errorf("pair %d of sizes %v", i, sizes)
			}
		}
	}
}

func TestRationalsComeBackSoon(t *testing.T) {
	random := rand.New(rand.NewSource(2))
	for _, bits := range []int{3, 20, 64, 300, 1500} {
		want := randomIntegers(random, 20, bits)
		denominator := new(big.Int).Lsh(big.NewInt(15), uint(bits))
		var images Images
		for {
			k := Prime(images.Count())
			residues := k.Residues(want)
			k.ScaleVector(residues, k.Inv(k.Int(denominator)), residues)
			images.Add(k, residues)
			if got, over, ok := images.Rationals(t.Context()); ok {
				if !poly.Poly(got).Scale(denominator).Equal(want.Scale(over)) {
					t.Errorf("wrong fractions of %d bits", bits)
				}
				break
			}
			if images.Bits() > 2*bits+spareBits+8 {
				t.Fatalf("no fractions of %d bits from %d", bits, images.Bits())
			}
		}
	}
}
