package multi

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

func randomPoly(random *rand.Rand, terms int, in ...Symbol) (f Poly) {
	for range terms {
		term := Int(random.Int64N(19) - 9)
		for _, v := range in {
			term = term.Shift(v, random.IntN(3))
		}
		f = f.Add(term)
	}
	return f
}

// at is the obvious evaluation, with the i-th symbol at i + 2.
func (f Poly) at(skip Symbol) (value Poly) {
	for _, term := range f {
		c := term.Coefficient
		for v, e := range term.Exponents {
			if Symbol(v) != skip {
				c = new(big.Int).Mul(c, new(big.Int).Exp(big.NewInt(int64(v+2)), big.NewInt(int64(e)), nil))
			}
		}
		value = value.Add(Big(c).Shift(skip, int(term.Exponents[skip])))
	}
	return value
}

func TestProductsAndResultantsCommuteWithEvaluation(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(3, 4)), t.Context()
	for i := range 30 {
		in := []Symbol{T, X, A, B, Constant}[:1+i%5]
		f, g := randomPoly(random, 4+10*i, in...), randomPoly(random, 4+10*i, in...)
		if !f.Mul(ctx, g).at(S).Equal(f.at(S).Mul(ctx, g.at(S))) {
			t.Errorf("product %d is wrong", i)
		}
		if !Resultant(ctx, f, g, T, 2, 2).at(S).Equal(Resultant(ctx, f.at(T), g.at(T), T, 2, 2)) {
			t.Errorf("resultant %d is wrong", i)
		}
	}
}

func TestGCDFindsAPlantedFactor(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(5, 6)), t.Context()
	alpha := realroot.Roots(ctx, []poly.Poly{poly.New(-5, 1, 0, 3)}, nil, nil)[0].Number
	for i := range 40 {
		ring, in := Ring{}, []Symbol{T, A, B}[:2+i/2%2]
		if i%2 == 1 {
			ring, in = Ring{alpha}, append(in[:len(in):len(in)], Constant)
		}
		// f and g are coprime, but meet at the origin, which lies on the curve of Kronecker.
		common, f := randomPoly(random, 4, in...).Add(T.Pow(3)), randomPoly(random, 4, in...).Shift(A, 1).Add(T.Pow(3))
		g := f.Add(A.Pow(1))
		got, cofactors := ring.GCD(ctx, f.Mul(ctx, common), g.Mul(ctx, common))
		if !got.Equal(ring.Monic(ctx, common)[0]) || !ring.IsZero(ctx, cofactors[0].Mul(ctx, g).Sub(cofactors[1].Mul(ctx, f))) {
			t.Errorf("gcd %d is wrong", i)
		}
		if _, ok := ring.Divide(ctx, ring.Norm(ctx, common), common); !ok || ring.Norm(ctx, common).Has(Constant) {
			t.Errorf("norm %d is wrong", i)
		}
		linear := T.Pow(1).Add(f.Coefficient(T, 0))
		parts := ring.SquareFree(ctx, linear.Pow(ctx, 3).Mul(ctx, linear.Add(Int(1))).Shift(A, 2), T)
		if len(parts) != 3 || parts[1].Has(T) || !parts[2].Equal(ring.Monic(ctx, linear)[0]) {
			t.Errorf("the square-free parts %d are wrong", i)
		}
	}
}
