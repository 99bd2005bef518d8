package squareroot

import (
	"context"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/symmetry"
)

// form is a polynomial in t with a formal degree, so that t = ∞ may be a root.
type form = symmetry.Form

var (
	one = multi.Int(1)
	// infinity has t = ∞ as its root.
	infinity = form{Poly: one, Degree: 1}
)

func exactly(f multi.Poly) form { return form{Poly: f, Degree: f.Degree(multi.T)} }

// surds is the arithmetic of polynomials that are linear in multi.Root.
type surds struct {
	multi.Ring
	// radicand is the square of the root. It counts as a form of even degree.
	radicand multi.Poly
}

// parts splits f into plain + root·√σ.
func parts(f multi.Poly) (plain, root multi.Poly) {
	return f.Coefficient(multi.Root, 0), f.Coefficient(multi.Root, 1)
}

func conjugate(f multi.Poly) multi.Poly {
	plain, root := parts(f)
	return plain.Sub(root.Shift(multi.Root, 1))
}

// rootDegree is the formal degree in t of the root.
func (k surds) rootDegree() int { return (k.radicand.Degree(multi.T) + 1) / 2 }

// degree is the least formal degree in t that suits some reduced surds.
func (k surds) degree(fs ...multi.Poly) (degree int) {
	for _, f := range fs {
		plain, root := parts(f)
		if degree = max(degree, plain.Degree(multi.T)); !root.IsZero() {
			degree = max(degree, root.Degree(multi.T)+k.rootDegree())
		}
	}
	return degree
}

// lower makes any polynomial linear in the root.
func (k surds) lower(ctx context.Context, f multi.Poly) (lowered multi.Poly) {
	power := one
	for i, row := range f.Coefficients(multi.Root) {
		if i > 0 && i%2 == 0 {
			power = power.Mul(ctx, k.radicand)
		}
		lowered = lowered.Add(row.Mul(ctx, power).Shift(multi.Root, i%2))
	}
	return lowered
}

func (k surds) mul(ctx context.Context, f, g multi.Poly) multi.Poly {
	return k.lower(ctx, f.Mul(ctx, g))
}

// norm is the product of the values on the two sheets.
func (k surds) norm(ctx context.Context, f multi.Poly) multi.Poly { return k.mul(ctx, f, conjugate(f)) }

// derive is the derivative in t, times twice the root.
func (k surds) derive(ctx context.Context, f multi.Poly) multi.Poly {
	_, root := parts(f)
	return k.mul(ctx, f.Derivative(multi.T), multi.Int(2).Shift(multi.Root, 1)).Add(root.Mul(ctx, k.radicand.Derivative(multi.T)))
}

// wronskian is the numerator of derive(num/den).
func (k surds) wronskian(ctx context.Context, num, den multi.Poly) multi.Poly {
	return k.mul(ctx, k.derive(ctx, num), den).Sub(k.mul(ctx, num, k.derive(ctx, den)))
}

// cancel takes out the greatest common factor that has no root. The rest share a scalar.
func (k surds) cancel(ctx context.Context, fs ...multi.Poly) (common multi.Poly, rest []multi.Poly) {
	var halves []multi.Poly
	for _, f := range fs {
		plain, root := parts(f)
		halves = append(halves, plain, root)
	}
	common, halves = k.GCD(ctx, halves...)
	for i := range fs {
		rest = append(rest, halves[2*i].Add(halves[2*i+1].Shift(multi.Root, 1)))
	}
	return common, rest
}

// cancelForms is cancel for forms of one degree, which may also share t = ∞.
func (k surds) cancelForms(ctx context.Context, degree int, fs ...multi.Poly) (common form, rest []multi.Poly) {
	common.Poly, rest = k.cancel(ctx, fs...)
	common.Degree = degree - k.degree(rest...)
	return common, rest
}

// vector is a pair of coordinates.
type vector [2]multi.Poly

func (k surds) dot(ctx context.Context, a, b vector) multi.Poly {
	return k.mul(ctx, a[0], b[0]).Add(k.mul(ctx, a[1], b[1]))
}

func (k surds) cross(ctx context.Context, a, b vector) multi.Poly { return k.dot(ctx, a.turned(), b) }

// turned is a quarter counterclockwise from v.
func (v vector) turned() vector { return vector{v[1].Neg(), v[0]} }

func (v vector) each(change func(multi.Poly) multi.Poly) vector {
	return vector{change(v[0]), change(v[1])}
}

// split returns the part of v without the root, and the factor of the root.
func (v vector) split() (plain, root vector) {
	plain[0], root[0] = parts(v[0])
	plain[1], root[1] = parts(v[1])
	return plain, root
}

// product multiplies polynomials without a root.
func product(ctx context.Context, fs ...multi.Poly) multi.Poly {
	result := one
	for _, f := range fs {
		result = result.Mul(ctx, f)
	}
	return result
}

// wronskian returns the numerators of the derivative of (x/w, y/w), for polynomials without a root.
func (v vector) wronskian(ctx context.Context, w multi.Poly) vector {
	return v.each(func(f multi.Poly) multi.Poly {
		return f.Derivative(multi.T).Mul(ctx, w).Sub(f.Mul(ctx, w.Derivative(multi.T)))
	})
}

// combination is the sum of weightⁱ·fs[i].
func combination(ctx context.Context, fs []multi.Poly, weight int64) (sum multi.Poly) {
	for i := len(fs) - 1; i >= 0; i-- {
		sum = sum.Mul(ctx, multi.Int(weight)).Add(fs[i])
	}
	return sum
}
