package numberfield

import (
	"context"
	"slices"

	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// A ring is F_p[α], the field reduced modulo a prime. It is a product of fields,
// so a non-zero element need not be a unit. It belongs to one goroutine.
type ring struct {
	modular.Field
	// minpoly is monic and square-free, of degree n.
	minpoly modular.Poly
	n       int
	// powers is the matrix of the first powers of α.
	powers []uint32
}

// An element has exactly n residues, the coefficients of 1, α, α², ….
type element []uint32

// A residual is a polynomial in t over a ring, with no zero leading coefficient.
type residual []element

// ringAt returns the ring at a prime, unless that divides the leading
// coefficient or the discriminant of the minimal polynomial.
func (k *Field) ringAt(ctx context.Context, prime modular.Field) (*ring, bool) {
	minpoly := prime.Poly(k.minpoly)
	if len(minpoly) < len(k.minpoly) {
		return nil, false
	}
	r := &ring{Field: prime, minpoly: prime.Monic(minpoly), n: minpoly.Degree()}
	return r, r.isUnit(ctx, element(prime.Derivative(minpoly)))
}

func (r *ring) element(c modular.Poly) element {
	e := make(element, r.n)
	copy(e, c)
	return e
}

func (e element) poly() modular.Poly { return modular.Poly(e).Trim() }

func (f residual) trim() residual {
	for len(f) > 0 && len(f[len(f)-1].poly()) == 0 {
		f = f[:len(f)-1]
	}
	return f
}

func (f residual) lead() element { return f[len(f)-1] }

func (f residual) clone() residual {
	store, clone := slices.Concat(f...), make(residual, len(f))
	for i, c := range f {
		clone[i], store = store[:len(c)], store[len(c):]
	}
	return clone
}

func (r *ring) isUnit(ctx context.Context, e element) bool {
	return r.GCD(ctx, r.minpoly, e.poly()).Degree() == 0
}

// multiples returns e, eα, eα², … end to end, as the rows of a matrix. With n
// rows, it is the matrix of multiplication by e.
func (r *ring) multiples(e element, rows int) []uint32 {
	matrix := make([]uint32, rows*r.n+modular.Width)
	copy(matrix, e)
	r.fillMultiples(matrix, rows)
	return matrix
}

// fillMultiples completes a matrix of multiples from its first row.
func (r *ring) fillMultiples(matrix []uint32, rows int) {
	for i := 1; i < rows; i++ {
		above, row := matrix[(i-1)*r.n:][:r.n], matrix[i*r.n:][:r.n]
		row[0] = 0
		copy(row[1:], above)
		r.Axpy(row, r.Neg(above[r.n-1]), r.minpoly)
	}
}

// apply multiplies each of the vectors by a matrix of multiples.
func (r *ring) apply(vectors []element, matrix []uint32) residual {
	store := make([]uint32, len(vectors)*r.n)
	f := make(residual, len(vectors))
	for i, vector := range vectors {
		f[i] = store[i*r.n:][:r.n]
		r.VectorMatrix(f[i], vector, matrix, r.n)
	}
	return f
}

// scale returns e·f, without trimming it.
func (r *ring) scale(f residual, e element) residual { return r.apply(f, r.multiples(e, r.n)) }

// image reduces f, without trimming it.
func (r *ring) image(ctx context.Context, f poly.Bi) residual {
	vectors := make([]element, len(f))
	for i, c := range f {
		work.Check(ctx)
		vectors[i] = r.Residues(c)
	}
	if rows := f.InnerDegree() + 1; len(r.powers) < rows*r.n+modular.Width {
		r.powers = r.multiples(element{1}, rows)
	}
	return r.apply(vectors, r.powers)
}

func (r *ring) images(ctx context.Context, fs []poly.Bi) []residual {
	images := make([]residual, len(fs))
	for i, f := range fs {
		images[i] = r.image(ctx, f)
	}
	return images
}

func (r *ring) derivative(f residual) residual {
	derivative := make(residual, len(f)-1)
	for i := range derivative {
		derivative[i] = make(element, r.n)
		r.ScaleVector(derivative[i], uint32(i+1), f[i+1])
	}
	return derivative
}

// monic divides f by its leading coefficient, if that is a unit.
func (r *ring) monic(ctx context.Context, f residual) (residual, bool) {
	inverse, ok := r.inverse(ctx, f.lead())
	if !ok {
		return nil, false
	}
	return r.scale(f, inverse), true
}

// inverse returns 1/e if e is a unit. It is Euclid's algorithm in place, where
// a is aOverE times e, and b likewise.
func (r *ring) inverse(ctx context.Context, e element) (element, bool) {
	a, aOverE := slices.Clone(r.minpoly), make(element, r.n)
	b, bOverE := slices.Clone(e.poly()), r.element(modular.Poly{1})
	for len(b) > 1 {
		work.Check(ctx)
		scale := r.Neg(r.Inv(b.Lead()))
		for len(a) >= len(b) {
			shift, c := len(a)-len(b), r.Mul(a.Lead(), scale)
			r.Axpy(a[shift:], c, b)
			r.Axpy(aOverE[shift:], c, bOverE)
			a = a.Trim()
		}
		a, aOverE, b, bOverE = b, bOverE, a, aOverE
	}
	r.ScaleVector(bOverE, r.Inv(b.Lead()), bOverE)
	return bOverE, len(b) == 1
}

// quotient returns f/d for a monic d, if there is no remainder.
func (r *ring) quotient(ctx context.Context, f, d residual) (residual, bool) {
	n, degree := r.n, len(d)-1
	if len(f) <= degree {
		return nil, len(f.trim()) == 0
	}
	// One matrix multiplies an element by all the lower coefficients of d at once.
	width := degree * n
	matrix, product := make([]uint32, n*width+modular.Width), make([]uint32, width)
	for j, c := range d[:degree] {
		multiples := r.multiples(c, n)
		for i := range n {
			copy(matrix[i*width+j*n:][:n], multiples[i*n:])
		}
	}
	rest, result := slices.Concat(f...), make(residual, len(f))
	for i := range slices.Backward(f) {
		result[i] = rest[i*n:][:n]
		if i >= degree {
			work.Check(ctx)
			r.VectorMatrix(product, result[i], matrix, width)
			r.Axpy(rest[(i-degree)*n:i*n], r.Neg(1), product)
		}
	}
	return result[degree:], len(result[:degree].trim()) == 0
}

// euclid returns a monic combination of the polynomials, the first of which must
// be non-zero. It fails if a leading coefficient that matters is not a unit.
//
// The first has a unit in front, so the monic gcd over Q(α) has an image here.
// That image divides every combination, which bounds the degree of the gcd; and
// if the degrees are equal, the result is the image. For all but finitely many
// primes they are. Pseudo-division leaves only one inversion to do.
func (r *ring) euclid(ctx context.Context, fs ...residual) (residual, bool) {
	if !r.isUnit(ctx, fs[0].lead()) {
		return nil, false
	}
	n, f := r.n, fs[0].clone()
	// The matrices of lead(g) and −lead(f), one above the other, act on a pair of coefficients.
	matrix, pair := make([]uint32, 2*n*n+modular.Width), make([]uint32, 2*n)
	for _, g := range fs[1:] {
		for g = g.clone().trim(); len(g) > 0; f, g = g, f {
			copy(matrix, g.lead())
			r.fillMultiples(matrix, n)
			for shift := len(f) - len(g); shift >= 0; shift = len(f) - len(g) {
				work.Check(ctx)
				r.ScaleVector(matrix[n*n:][:n], r.Neg(1), f.lead())
				r.fillMultiples(matrix[n*n:], n)
				f = f[:len(f)-1]
				for i, c := range f {
					weights := append(pair[:0], c...)
					if i >= shift {
						weights = append(weights, g[i-shift]...)
					}
					r.VectorMatrix(c, weights, matrix, n)
				}
				f = f.trim()
			}
		}
	}
	return r.monic(ctx, f)
}
