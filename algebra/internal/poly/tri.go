package poly

import (
	"context"
	"slices"
)

// Tri is a polynomial in an outer variable s whose coefficients are polynomials
// in t and λ.
type Tri []Bi

// Trim drops zero leading coefficients. The coefficients must be trimmed already.
func (f Tri) Trim() Tri { return trim(f) }

// Degree is that in s, and -1 for zero.
func (f Tri) Degree() int { return len(f) - 1 }

// MiddleDegree is that in t, and -1 for zero.
func (f Tri) MiddleDegree() int { return maximum(f, -1, Bi.Degree) }

// InnerDegree is that in λ, and -1 for zero.
func (f Tri) InnerDegree() int { return maximum(f, -1, Bi.InnerDegree) }

// IsZero reports whether f is the zero polynomial.
func (f Tri) IsZero() bool { return len(f) == 0 }

// Lead is the leading coefficient, or zero.
func (f Tri) Lead() Bi { return coefficient(f, len(f)-1) }

// Coefficient is that of sⁱ, for any i.
func (f Tri) Coefficient(i int) Bi { return coefficient(f, i) }

// Equal reports whether f = g.
func (f Tri) Equal(g Tri) bool { return slices.EqualFunc(f, g, Bi.Equal) }

// Add returns f + g.
func (f Tri) Add(g Tri) Tri { return combine(f, g, Bi.Add) }

// Sub returns f − g.
func (f Tri) Sub(g Tri) Tri { return combine(f, g, Bi.Sub) }

// Neg returns −f.
func (f Tri) Neg() Tri { return apply(f, Bi.Neg) }

// Mul returns f·g.
func (f Tri) Mul(g Tri) Tri { return f.MulContext(context.Background(), g) }

// MulContext is Mul for factors that may be huge.
func (f Tri) MulContext(ctx context.Context, g Tri) Tri {
	if len(f) == 0 || len(g) == 0 {
		return nil
	}
	stride := f.MiddleDegree() + g.MiddleDegree() + 1
	return f.Flatten(stride).MulContext(ctx, g.Flatten(stride)).Split(stride)
}

// Scale returns c·f.
func (f Tri) Scale(c Bi) Tri { return apply(f, c.Mul) }

// Derivative is that in s.
func (f Tri) Derivative() Tri {
	derivative := make(Tri, max(len(f)-1, 0))
	for i := range derivative {
		derivative[i] = f[i+1].Scale(New(int64(i + 1)))
	}
	return derivative
}

// Transpose exchanges s and t.
func (f Tri) Transpose() Tri {
	transposed := make(Tri, f.MiddleDegree()+1)
	for j := range transposed {
		transposed[j] = apply(f, func(row Bi) Poly { return row.Coefficient(j) })
	}
	return transposed
}

// DivideExact returns f/d if d divides f over Z. Zero divides nothing.
func (f Tri) DivideExact(d Tri) (Tri, bool) { return divideExact(f, d) }

// Bits is the length of the largest coefficient.
func (f Tri) Bits() int { return maximum(f, 0, Bi.Bits) }

// String writes f in the variables s, t and L.
func (f Tri) String() string { return format(f, "s") }
