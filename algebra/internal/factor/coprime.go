package factor

import (
	"context"
	"slices"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// screen is the field in which most polynomials show that they are coprime.
var screen = modular.Prime(0)

// A Part is a square-free, primitive polynomial with a positive leading coefficient.
type Part struct {
	Poly poly.Poly
	// Of lists, ascending, the inputs that it divides. It is coprime to the others.
	Of []int

	image modular.Poly
}

func newPart(f poly.Poly, of ...int) Part { return Part{f, of, screen.Poly(f)} }

// keepsDegree reports whether the image keeps the degree of every factor.
func (p Part) keepsDegree() bool { return len(p.image) == len(p.Poly) }

// Coprime returns non-constant, pairwise coprime parts that together have the
// roots of the inputs, none of which may be zero.
func Coprime(ctx context.Context, polys []poly.Poly) (parts []Part) {
	for i, f := range polys {
		work.Check(ctx)
		if f.Degree() < 1 {
			continue
		}
		if f[0].Sign() == 0 {
			parts = insert(ctx, parts, newPart(poly.New(0, 1), i))
			f = f[f.Order():]
		}
		if whole := newPart(f.Primitive(), i); whole.keepsDegree() && isSquareFree(ctx, screen, whole.image) {
			parts = insert(ctx, parts, whole)
			continue
		}
		for _, g := range gcd.SquareFree(ctx, f) {
			parts = insert(ctx, parts, newPart(g, i))
		}
	}
	return parts
}

// insert adds a part of the latest input, splitting the parts with which it shares a factor.
func insert(ctx context.Context, parts []Part, latest Part) []Part {
	for i, old := range parts {
		if latest.Poly.Degree() < 1 {
			break
		}
		if (old.keepsDegree() || latest.keepsDegree()) && screen.GCD(ctx, old.image, latest.image).Degree() == 0 {
			continue
		}
		of := slices.Concat(old.Of, latest.Of)
		if old.Poly.Equal(latest.Poly) {
			parts[i].Of = of
			return parts
		}
		common, oldRest, latestRest := gcd.Poly(ctx, old.Poly, latest.Poly)
		if common.Degree() < 1 {
			continue
		}
		parts[i], latest = newPart(common, of...), newPart(latestRest, latest.Of...)
		if oldRest.Degree() > 0 {
			parts = append(parts, newPart(oldRest, old.Of...))
		}
	}
	if latest.Poly.Degree() > 0 {
		parts = append(parts, latest)
	}
	return parts
}

// Divides reports whether the primitive polynomial d divides f.
func Divides(ctx context.Context, d, f poly.Poly) bool {
	_, ok := divide(ctx, f, d)
	return ok
}

// divide returns f/d if the primitive polynomial d divides f. Zero divides nothing.
func divide(ctx context.Context, f, d poly.Poly) (poly.Poly, bool) {
	if d.IsZero() {
		return nil, false
	}
	if len(screen.Rem(ctx, screen.Poly(f), screen.Poly(d))) > 0 {
		return nil, false
	}
	// A long exact division could not be cancelled.
	const quickWordProducts = 1 << 24
	if words := float64(f.Bits()/64 + 8); float64(len(d)*(len(f)-d.Degree()))*words*words < quickWordProducts {
		return f.DivideExact(d)
	}
	_, quotient, rest := gcd.Poly(ctx, f, d)
	return quotient, rest.Degree() == 0
}
