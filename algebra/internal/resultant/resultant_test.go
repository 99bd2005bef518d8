package resultant

import (
	"math/big"
	"slices"
	"testing"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/poly/polytest"
)

// sylvester is the determinant of Sylvester's matrix, by Bareiss's elimination.
func sylvester(a, b []poly.Tri) poly.Tri {
	size := len(a) + len(b) - 2
	var matrix [][]poly.Tri
	for _, f := range [][]poly.Tri{a, b} {
		for shift := range size - len(f) + 1 {
			row := make([]poly.Tri, size)
			copy(row[shift:], f)
			slices.Reverse(row[shift : shift+len(f)])
			matrix = append(matrix, row)
		}
	}
	previous, negative := poly.Tri{{poly.New(1)}}, false
	for i := range matrix {
		pivot := slices.IndexFunc(matrix[i:], func(row []poly.Tri) bool { return !row[i].IsZero() })
		if pivot < 0 {
			return nil
		}
		matrix[i], matrix[i+pivot], negative = matrix[i+pivot], matrix[i], negative != (pivot > 0)
		for _, row := range matrix[i+1:] {
			for j := i + 1; j < size; j++ {
				row[j], _ = row[j].Mul(matrix[i][i]).Sub(row[i].Mul(matrix[i][j])).DivideExact(previous)
			}
		}
		previous = matrix[i][i]
	}
	if negative {
		return previous.Neg()
	}
	return previous
}

func TestBiIsSylvestersDeterminant(t *testing.T) {
	random := polytest.New(1, 0)
	for range 800 {
		random.Vary()
		m, n := random.Intn(5), random.Intn(5)
		a, b := random.Bi(m, random.Intn(5)), random.Bi(n, random.Intn(5))
		m += random.Intn(8) / 6
		want := sylvester(formOfBi(a, m), formOfBi(b, n)).Coefficient(0).Coefficient(0)
		if got := Bi(t.Context(), a, b, m, n); !got.Equal(want) {
			t.Fatalf("Res(%v, %v) at degrees %d, %d = %v, want %v", a, b, m, n, got, want)
		}
	}
}

func TestQuadIsSylvestersDeterminant(t *testing.T) {
	random := polytest.New(2, 0)
	draw := func() []poly.Tri {
		f := make([]poly.Tri, 1+random.Intn(3))
		for i := range f {
			f[i] = random.Tri(random.Intn(3), random.Intn(3), random.Intn(3))
		}
		return f
	}
	for range 300 {
		random.Vary()
		a, b := draw(), draw()
		if got, want := Quad(t.Context(), a, b, len(a)-1, len(b)-1), sylvester(a, b); !got.Equal(want) {
			t.Fatalf("Res(%v, %v) = %v, want %v", a, b, got, want)
		}
	}
}

func TestDegreeBoundsAreSharpOnGenericCoefficients(t *testing.T) {
	random := polytest.New(3, 40)
	random.Gaps = 0.6
	for range 300 {
		a, b := formOfBi(random.Bi(4, 5), 4), formOfBi(random.Bi(3, 4), 3)
		if got, want := resultantExtent(a, b), extentOf(sylvester(a, b)); got != want {
			t.Fatalf("Res(%v, %v) has exponents %v, not %v", a, b, want, got)
		}
	}
}

func TestSingularMeetsItsDefinition(t *testing.T) {
	random := polytest.New(4, 0)
	divided := func(f, w poly.Bi) poly.Tri {
		inS := func(f poly.Bi) poly.Tri { return poly.Tri{f}.Trim().Transpose() }
		g, _ := inS(w).Scale(f).Sub(inS(f).Scale(w)).DivideExact(poly.Tri{{nil, poly.New(1)}, {poly.New(-1)}})
		return g
	}
	for range 300 {
		random.Vary()
		d := 2 + random.Intn(4)
		x, y, w := random.Bi(d, random.Intn(3)), random.Bi(d, random.Intn(3)), random.Bi(random.Intn(d+1), random.Intn(3))
		if w.IsZero() {
			continue
		}
		want := Tri(t.Context(), divided(x, w), divided(y, w), d-1, d-1).Primitive()
		if got := Singular(t.Context(), x, y, w, d); !got.Mul(w.Pow(d - 1)).Primitive().Equal(want) {
			t.Fatalf("(%v : %v : %v) of degree %d has T = %v", x, y, w, d, got)
		}
	}
}

func TestCoefficientBoundCanBeReached(t *testing.T) {
	// Sylvester's matrix of ct + c and ct − c has orthogonal rows.
	for bits := range uint(200) {
		c := poly.Poly{new(big.Int).Lsh(big.NewInt(3), bits)}
		if got, want := Bi(t.Context(), poly.Bi{c, c}, poly.Bi{c.Neg(), c}, 1, 1), c.Mul(c).Mul(poly.New(-2)); !got.Equal(want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	}
}
