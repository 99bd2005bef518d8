package modular

import (
	"context"

	"famcrit/algebra/internal/work"
)

// Poly is a polynomial over a Field, constant term first, with no zero leading
// coefficient. No routine modifies its arguments; a result may share their memory.
type Poly []uint32

// checkEvery is how many passes over a polynomial go by between looks at the context.
const checkEvery = 32

// Trim drops zero leading coefficients.
func (f Poly) Trim() Poly {
	for len(f) > 0 && f[len(f)-1] == 0 {
		f = f[:len(f)-1]
	}
	return f
}

// Degree is -1 for zero.
func (f Poly) Degree() int { return len(f) - 1 }

// Lead is the leading coefficient, or 0.
func (f Poly) Lead() uint32 {
	if len(f) == 0 {
		return 0
	}
	return f[len(f)-1]
}

// AddPoly returns f + g.
func (k Field) AddPoly(f, g Poly) Poly { return k.addMultiple(f, 1, g) }

// SubPoly returns f − g.
func (k Field) SubPoly(f, g Poly) Poly { return k.addMultiple(f, k.p-1, g) }

func (k Field) addMultiple(f Poly, c uint32, g Poly) Poly {
	sum := make(Poly, max(len(f), len(g)))
	copy(sum, f)
	k.Axpy(sum[:len(g)], c, g)
	return sum.Trim()
}

// Scale returns c·f.
func (k Field) Scale(f Poly, c uint32) Poly {
	scaled := make(Poly, len(f))
	k.ScaleVector(scaled, c, f)
	return scaled.Trim()
}

// Monic returns f over its leading coefficient, and zero for zero.
func (k Field) Monic(f Poly) Poly {
	if f.Lead() <= 1 {
		return f
	}
	return k.Scale(f, k.Inv(f.Lead()))
}

// Derivative returns f′.
func (k Field) Derivative(f Poly) Poly {
	derivative := make(Poly, max(len(f)-1, 0))
	for i := range derivative {
		derivative[i] = k.Mul(f[i+1], uint32(i+1))
	}
	return derivative.Trim()
}

// DivRem returns the quotient and remainder of f by d ≠ 0.
func (k Field) DivRem(ctx context.Context, f, d Poly) (quotient, remainder Poly) {
	if len(f) < len(d) {
		return nil, f
	}
	quotient, rest := k.divide(ctx, f, d, 0, new(scratch))
	return quotient, append(Poly{}, rest.Trim()...)
}

// Rem returns the remainder of f by d ≠ 0.
func (k Field) Rem(ctx context.Context, f, d Poly) Poly {
	_, remainder := k.DivRem(ctx, f, d)
	return remainder
}

// Quo returns the quotient of f by d ≠ 0, without the work for the remainder.
func (k Field) Quo(ctx context.Context, f, d Poly) Poly {
	if len(f) < len(d) {
		return nil
	}
	if len(d) == 1 && d[0] == 1 {
		return f
	}
	quotient, _ := k.divide(ctx, f, d, d.Degree(), new(scratch))
	return quotient
}

// divide finds two terms of the quotient in each pass. The remainder is right
// only from the power floor up, and may lie in space.
func (k Field) divide(ctx context.Context, f, d Poly, floor int, space *scratch) (quotient, remainder Poly) {
	// Zeros on both sides of the operands let each pass cover whole registers.
	const margin = vectorStep + 2
	n := d.Degree()
	store := space.take(len(f) + len(d) + 2*margin + 1)
	rest, divisor := store[:margin+len(f)+1], store[margin+len(f)+1:]
	copy(rest[margin:], f)
	copy(divisor[margin:], d)
	inverse := k.montgomery(k.Inv(d.Lead()))
	second := divisor[margin+n-1]
	quotient = make(Poly, roundUp(len(f)-n, 2))
	for i := len(quotient) - 2; i >= 0; i -= 2 {
		if i%checkEvery == checkEvery-2 {
			work.Check(ctx)
		}
		top := margin + i + n
		high := k.mulOverR(rest[top+1], inverse)
		low := k.mulOverR(k.Sub(rest[top], k.Mul(high, second)), inverse)
		quotient[i], quotient[i+1] = low, high
		count := min(n, i+n-floor)
		if count > vectorStep/4 {
			count = roundUp(count, vectorStep)
		}
		window, from := rest[top-count:top], margin+n-count
		k.combine(window, window, divisor[from:], divisor[from-1:], k.r, k.montgomery(low), k.montgomery(high))
	}
	return quotient.Trim(), rest[margin : margin+n : margin+n]
}
