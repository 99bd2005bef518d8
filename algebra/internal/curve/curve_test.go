package curve

import (
	"context"
	"math/big"
	"math/rand/v2"
	"testing"

	"famcrit/algebra/internal/numberfield"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

var (
	tt     = identity
	lambda = poly.Bi{poly.New(0, 1)}
)

func constant(c int64) poly.Bi { return poly.Bi{poly.New(c)}.Trim() }

func randomBi(random *rand.Rand, degree int) poly.Bi {
	f := make(poly.Bi, degree+1)
	for i := range f {
		f[i] = poly.New(random.Int64N(41)-20, random.Int64N(20)+1)
	}
	return f
}

func compose(f Forms, num, den poly.Bi) Forms {
	forms := make([]poly.Bi, 3)
	for j, form := range f.list() {
		for i, c := range form {
			forms[j] = forms[j].Add(num.Pow(i).Mul(den.Pow(f.Degree - i)).Scale(c))
		}
	}
	return newForms(forms[0], forms[1], forms[2])
}

func sameMap(ctx context.Context, k *numberfield.Field, f, g Forms) bool {
	return !k.Trim(ctx, f.W).IsZero() && !k.Trim(ctx, g.W).IsZero() &&
		k.Trim(ctx, f.X.Mul(g.W).Sub(g.X.Mul(f.W))).IsZero() &&
		k.Trim(ctx, f.Y.Mul(g.W).Sub(g.Y.Mul(f.W))).IsZero()
}

func TestConstantIsNoFamily(t *testing.T) {
	if f := New(t.Context(), tt.Mul(lambda), tt, nil, tt); f != nil {
		t.Errorf("got %+v", f)
	}
}

func TestReparametrizationUndoesComposition(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	for degree := 1; degree <= 3; degree++ {
		for index := 1; index <= 3; index++ {
			outer := newForms(randomBi(random, degree), randomBi(random, degree), randomBi(random, random.IntN(degree+1)))
			given := compose(outer, randomBi(random, random.IntN(index+1)), randomBi(random, index))
			f := New(ctx, given.X, given.W, given.Y, given.W)
			if f.Index != index || f.Proper.Degree != degree || f.T.Poly.IsZero() {
				t.Fatalf("degree %d, index %d: got %d, %d and T = %v", degree, index, f.Proper.Degree, f.Index, f.T)
			}
			if !sameMap(ctx, numberfield.Generic(), given, compose(f.Proper, f.InnerNum, f.InnerDen)) {
				t.Errorf("degree %d, index %d: the composition is another map", degree, index)
			}
		}
	}
}

func TestInnerFunctionIsSimple(t *testing.T) {
	s := tt.Pow(2).Add(one)
	f := New(t.Context(), s.Pow(2), one, s.Pow(3).Sub(lambda.Mul(s)), one)
	if !f.InnerNum.Equal(tt.Pow(2)) || !f.InnerDen.Equal(one) {
		t.Errorf("inner function = (%v)/(%v), want t^2", f.InnerNum, f.InnerDen)
	}
}

// The first fibres tried are those of a triple point, a pole and t = ∞.
func TestSpecialFibresAreNotMistaken(t *testing.T) {
	triple := tt.Sub(constant(2)).Mul(tt.Sub(constant(3))).Mul(tt.Sub(constant(5)))
	pole := tt.Sub(constant(4)).Pow(6)
	if f := New(t.Context(), triple, pole, triple.Mul(tt), pole); f.Index != 1 || f.Proper.Degree != 6 {
		t.Errorf("index %d, degree %d, want 1 and 6", f.Index, f.Proper.Degree)
	}
}

func TestMembers(t *testing.T) {
	root2, zero := poly.New(-2, 0, 1), poly.New(0, 1)
	small := poly.Bi{root2}
	shifted := tt.Sub(lambda)
	slow := small.Mul(tt.Pow(2)).Add(tt)
	stalls := small.Mul(tt.Pow(2).Add(tt))
	for _, c := range []struct {
		name                   string
		uNum, uDen, vNum, vDen poly.Bi
		at                     poly.Poly
		degree, index          int // degree -1 is undefined
		degenerate             bool
	}{
		{"cusp", tt.Pow(2), one, tt.Pow(3).Sub(small.Mul(tt)), one, root2, 3, 1, false},
		{"undefined", tt, small, tt.Pow(2), one, root2, -1, 0, true},
		{"point", small.Mul(tt), one, small.Mul(tt.Pow(2)).Add(lambda), one, root2, 0, 1, true},
		{"line shrinks", lambda.Mul(tt), one, nil, one, zero, 0, 1, true},
		{"base point", tt.Pow(3), one, tt.Pow(2).Sub(constant(2)), shifted, root2, 3, 1, true},
		{"traced twice", shifted.Pow(4), one, shifted.Pow(6).Add(small.Mul(tt)), one, root2, 3, 2, true},
		{"traced less often", slow.Pow(2), one, slow.Pow(3), one, root2, 3, 1, false},
		{"improper and generic", slow.Pow(2), one, slow.Pow(3), one, zero, 3, 2, false},
		{"improper point", stalls.Pow(2), one, stalls.Pow(3), one, root2, 0, 1, true},
		{"inner function stalls", tt.Pow(2).Sub(small), tt.Pow(2).Add(small.Mul(tt)), nil, one, root2, 0, 1, true},
	} {
		t.Run(c.name, func(t *testing.T) {
			ctx, k := t.Context(), numberfield.New(c.at)
			f := New(ctx, c.uNum, c.uDen, c.vNum, c.vDen)
			at := realroot.Roots(ctx, []poly.Poly{c.at}, big.NewRat(-1, 1), nil)[0].Number
			if got := f.IsDegenerate(ctx, at); got != c.degenerate {
				t.Errorf("degenerate = %v", got)
			}
			m := f.Member(ctx, k)
			if m.Defined != (c.degree >= 0) {
				t.Fatalf("defined = %v", m.Defined)
			}
			if !m.Defined {
				return
			}
			if m.Degree != c.degree || m.Index != c.index || k.Trim(ctx, m.T.Poly).IsZero() {
				t.Errorf("degree %d, index %d, T = %v", m.Degree, m.Index, m.T)
			}
			if !sameMap(ctx, k, f.Given, compose(m.Forms, m.Inner.Num, m.Inner.Den)) {
				t.Error("the member is not the user's")
			}
		})
	}
}

func TestSingularPastBasePointAgreesWithTheResultant(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 2))
	for _, minpoly := range []poly.Poly{poly.New(-1, 2), poly.New(-2, 0, 3), poly.New(2, -4, 0, 5)} {
		for trial := range 9 {
			k, degree, base := numberfield.New(minpoly), 4+trial%3, randomBi(random, 1)
			// With the square of the minimal polynomial, the family is tangent to the degeneration.
			tangent := trial == 0
			motion := minpoly
			if tangent {
				motion = minpoly.Pow(2)
			}
			form := func(degree int) poly.Bi {
				return base.Mul(randomBi(random, degree-1)).Add(randomBi(random, degree).Scale(motion))
			}
			w := form(degree - trial/3)
			f := New(ctx, form(degree), w, form(degree), w)
			if shortcut := f.singularPastBasePoint(ctx, k, base); (shortcut == nil) != tangent {
				t.Fatalf("modulo %v, trial %d: the shortcut gives %v", minpoly, trial, shortcut)
			}
			m := f.Member(ctx, k)
			want := k.Reduce(ctx, m.Singular(ctx))[0]
			if m.Degree != degree-1 || m.T.Poly.Degree() != want.Degree() || !k.Trim(ctx, m.T.Poly.Scale(want.Lead()).Sub(want.Scale(m.T.Poly.Lead()))).IsZero() {
				t.Errorf("modulo %v, trial %d: T = %v, want %v", minpoly, trial, m.T, want)
			}
		}
	}
}
