package poly

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/work"
)

// Bi is a polynomial in a main variable t whose coefficients are polynomials in
// an inner variable λ.
type Bi []Poly

// Trim drops zero leading coefficients. The coefficients must be trimmed already.
func (f Bi) Trim() Bi { return trim(f) }

// Degree is that in t, and -1 for zero.
func (f Bi) Degree() int { return len(f) - 1 }

// InnerDegree is that in λ, and -1 for zero.
func (f Bi) InnerDegree() int { return maximum(f, -1, Poly.Degree) }

// IsZero reports whether f is the zero polynomial.
func (f Bi) IsZero() bool { return len(f) == 0 }

// Lead is the leading coefficient, or zero.
func (f Bi) Lead() Poly { return coefficient(f, len(f)-1) }

// Coefficient is that of tⁱ, for any i.
func (f Bi) Coefficient(i int) Poly { return coefficient(f, i) }

// Equal reports whether f = g.
func (f Bi) Equal(g Bi) bool { return slices.EqualFunc(f, g, Poly.Equal) }

// Add returns f + g.
func (f Bi) Add(g Bi) Bi { return combine(f, g, Poly.Add) }

// Sub returns f − g.
func (f Bi) Sub(g Bi) Bi { return combine(f, g, Poly.Sub) }

// Neg returns −f.
func (f Bi) Neg() Bi { return apply(f, Poly.Neg) }

// Mul returns f·g.
func (f Bi) Mul(g Bi) Bi { return f.MulContext(context.Background(), g) }

// MulContext is Mul for factors that may be huge.
func (f Bi) MulContext(ctx context.Context, g Bi) Bi {
	if len(f) == 0 || len(g) == 0 {
		return nil
	}
	stride := f.InnerDegree() + g.InnerDegree() + 1
	work.Reserve(ctx, productStep, coefficientBytes*float64(len(f)+len(g))*float64(stride))
	return f.Flatten(stride).MulContext(ctx, g.Flatten(stride)).Split(stride)
}

// Pow returns fⁿ for n ≥ 0.
func (f Bi) Pow(n int) Bi { return power(f, Bi{New(1)}, n) }

// Scale returns c·f.
func (f Bi) Scale(c Poly) Bi { return apply(f, c.Mul) }

// Derivative is that in t.
func (f Bi) Derivative() Bi {
	derivative := make(Bi, max(len(f)-1, 0))
	for i := range derivative {
		derivative[i] = f[i+1].Scale(big.NewInt(int64(i + 1)))
	}
	return derivative
}

// Transpose exchanges the two variables.
func (f Bi) Transpose() Bi {
	transposed := make(Bi, f.InnerDegree()+1)
	zero := Poly{new(big.Int)}
	for j := range transposed {
		column := slices.Repeat(zero, len(f))
		for i, row := range f {
			if j < len(row) {
				column[i] = row[j]
			}
		}
		transposed[j] = column.Trim()
	}
	return transposed
}

// DivideExact returns f/d if d divides f over Z. Zero divides nothing.
func (f Bi) DivideExact(d Bi) (Bi, bool) { return divideExact(f, d) }

// Bits is the length of the largest coefficient.
func (f Bi) Bits() int { return maximum(f, 0, Poly.Bits) }

// Primitive is f without its integer content, with a positive leading integer.
func (f Bi) Primitive() Bi {
	stride := max(f.InnerDegree(), 0) + 1
	return f.Flatten(stride).Primitive().Split(stride)
}

// AtMain returns f(t, ·).
func (f Bi) AtMain(t *big.Int) Poly {
	var value Poly
	for _, c := range slices.Backward(f) {
		value = value.Scale(t).Add(c)
	}
	return value
}

// AtInner returns den^innerDegree · f(·, num/den), for innerDegree ≥ f.InnerDegree().
func (f Bi) AtInner(num, den *big.Int, innerDegree int) Poly {
	value := make(Poly, len(f))
	for i, c := range f {
		value[i] = c.EvalHomogeneous(num, den, innerDegree)
	}
	return value.Trim()
}

// String writes f in the variables t and L.
func (f Bi) String() string { return format(f, "t") }

// Wronskian returns f′·g − f·g′, the numerator of the derivative of f/g in t.
func (f Bi) Wronskian(ctx context.Context, g Bi) Bi {
	return f.Derivative().MulContext(ctx, g).Sub(f.MulContext(ctx, g.Derivative()))
}
