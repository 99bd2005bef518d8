package smallprime

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"famcrit/algebra/internal/poly"
)

func randomMonic(random *rand.Rand, k Field, degree int) Poly {
	f := make(Poly, degree+1)
	for i := range f {
		f[i] = random.Uint64N(k.p)
	}
	f[degree] = 1
	return f
}

func slowMul(k Field, f, g Poly) Poly { return k.Image(f.Lift().Mul(g.Lift())) }

func TestImage(t *testing.T) {
	for _, k := range []Field{Above(2), Above(100), Above(1 << 22)} {
		for exponent := range int64(200) {
			c := new(big.Int).Exp(big.NewInt(-7), big.NewInt(exponent), nil)
			want := new(big.Int).Mod(c, new(big.Int).SetUint64(k.p)).Uint64()
			if got := k.Image(poly.Poly{c, big.NewInt(1)})[0]; got != want {
				t.Fatalf("(-7)^%d mod %d = %d, want %d", exponent, k.p, got, want)
			}
		}
	}
}

func TestVectorDotsMatchPortable(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, length := range []int{16, 48, 1024} {
		const p, count = 2039, 8
		if !Above(p - 1).fitsVectors(length) {
			t.Fatalf("length %d should fit", length)
		}
		for _, stride := range []int{1, length} {
			for _, entry := range []func() int16{func() int16 { return p - 1 }, func() int16 { return int16(random.IntN(p)) }} {
				data := make([]int16, (count+1)*length)
				for i := range data {
					data[i] = entry()
				}
				got, want := make([]uint64, count), make([]uint64, count)
				vectorDots(got, data[:length], data[length:], stride)
				portableDots(want, data[:length], data[length:], stride)
				if !slices.Equal(got, want) {
					t.Fatalf("length %d, stride %d: %v, want %v", length, stride, got, want)
				}
			}
		}
	}
}

func TestRingMatchesClassicalArithmetic(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 2))
	for _, k := range []Field{Above(2), Above(100), Above(9000), Above(1 << 20)} {
		for _, degree := range []int{2, 3, 15, 16, 17, 32, 33, 50, 97} {
			modulus := randomMonic(random, k, degree)
			r := k.newRing(ctx, modulus)
			for trial := range 12 {
				f, g := randomMonic(random, k, max(random.IntN(degree), degree-1-trial*trial)), randomMonic(random, k, degree-1-trial%degree)
				if trial%2 == 1 {
					f, g = g, randomMonic(random, k, random.IntN(degree))
				}
				if _, want := k.QuoRem(ctx, slowMul(k, f, g), modulus); !slices.Equal(r.mul(nil, f, g), want) {
					t.Fatalf("%v * %v mod %v, %d", f, g, modulus, k.p)
				}
				if !slices.Equal(r.frobenius(nil, f), power(ctx, r, f, k.p)) {
					t.Fatalf("%v ^ %d mod %v", f, k.p, modulus)
				}
				if k.GCD(ctx, modulus, f).Degree() == 0 && !slices.Equal(r.mul(nil, f, k.Inverse(ctx, f, modulus)), Poly{1}) {
					t.Fatalf("1 / %v mod %v, %d", f, modulus, k.p)
				}
			}
		}
	}
}

func TestFactorsAreIrreducibleAndComplete(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 3))
	for trial := range 200 {
		k := Above([]uint64{2, 100, 40000}[trial%3])
		f := Poly{1}
		for range 1 + random.IntN(6) {
			f = slowMul(k, f, randomMonic(random, k, 2+random.IntN(20)))
		}
		if !k.IsSquareFree(ctx, f) {
			continue
		}
		product, blocks := Poly{1}, k.DistinctDegrees(ctx, f, f.Degree())
		for _, block := range blocks {
			for _, g := range k.Factors(ctx, block) {
				if g.Degree() != block.Degree || !isIrreducible(t, k, g) {
					t.Fatalf("%v is no irreducible of degree %d mod %d", g, block.Degree, k.p)
				}
				product = slowMul(k, product, g)
			}
		}
		if !slices.Equal(product, f) {
			t.Fatalf("the factors of %v mod %d multiply to %v", f, k.p, product)
		}
		limit := random.IntN(f.Degree())
		want := slices.DeleteFunc(blocks, func(b Block) bool { return b.Degree > limit })
		if got := k.DistinctDegrees(ctx, f, limit); !slices.EqualFunc(got, want, func(a, b Block) bool { return slices.Equal(a.Product, b.Product) }) {
			t.Fatalf("up to degree %d, %v mod %d has %v, want %v", limit, f, k.p, got, want)
		}
	}
}

func isIrreducible(t *testing.T, k Field, f Poly) bool {
	xPower := Poly{0, 1}
	for range f.Degree() / 2 {
		xPower = power(t.Context(), k.newRing(t.Context(), f), xPower, k.p)
		if k.GCD(t.Context(), f, k.minusPower(xPower, 1)).Degree() > 0 {
			return false
		}
	}
	return true
}
