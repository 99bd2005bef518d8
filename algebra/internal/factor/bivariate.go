package factor

import (
	"context"
	"math/big"
	"math/bits"

	"famcrit/algebra/internal/gcd"
	"famcrit/algebra/internal/modular"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// Split returns factors of f in Z[t, λ] whose product is f up to a constant; f is
// square-free and has no factor in λ alone. They are nearly always irreducible,
// but that is not promised.
//
// By Hilbert's irreducibility theorem the factors of f at most integers λ₀ are
// the values of its true factors. Each is lifted to a series in λ − λ₀, modulo
// enough primes, and counts only if an exact gcd with f confirms it.
func Split(ctx context.Context, f poly.Bi) []poly.Bi {
	var factors []poly.Bi
	for _, at := range []int64{37, -61, 103} {
		value := f.AtInner(big.NewInt(at), big.NewInt(1), f.InnerDegree())
		if value.Degree() < f.Degree() || len(gcd.SquareFree(ctx, value)) > 1 {
			continue
		}
		values := Irreducibles(ctx, value.Primitive())
		if len(values) == 1 {
			break
		}
		moved := translate(ctx, f, at)
		lifted := make([]poly.Bi, len(values)-1)
		work.Each(ctx, len(lifted), func(i int) { lifted[i] = translate(ctx, liftInParameter(ctx, moved, values[i]), -at) })
		for _, guess := range lifted {
			if common, rest, _ := gcd.Bi(ctx, f, guess); !guess.IsZero() && common.Degree() > 0 {
				factors, f = append(factors, common), rest
			}
		}
		if f.Degree() == values[len(values)-1].Degree() {
			break
		}
	}
	return append(factors, f)
}

// translate replaces λ by λ + step.
func translate(ctx context.Context, f poly.Bi, step int64) poly.Bi {
	moved := make(poly.Bi, len(f))
	for i, c := range f {
		work.Check(ctx)
		for j := c.Degree(); j >= 0; j-- {
			moved[i] = moved[i].Mul(poly.New(step, 1)).Add(poly.Poly{c[j]}.Trim())
		}
	}
	return moved
}

// liftInParameter returns the multiple with the leading coefficient of f of the
// factor that is g at λ = 0. It returns zero if there is seen to be none.
func liftInParameter(ctx context.Context, f poly.Bi, g poly.Poly) poly.Bi {
	series := f.Transpose()
	// That multiple has at most the Mahler measure of f, which gives Mignotte's bound.
	bound := f.Bits() + bits.Len(uint(len(f)*len(series))) + len(g) + len(series)
	var images modular.Images
	for i := 0; images.Bits() <= bound; i++ {
		k := modular.Prime(i)
		monic := henselSeries(ctx, k, series, g)
		if monic == nil {
			continue
		}
		lead := k.Residues(f.Lead())
		var image []uint32
		for power := range monic {
			term := make(modular.Poly, len(g))
			for j := range min(power+1, len(lead)) {
				k.Axpy(term[:len(monic[power-j])], lead[j], monic[power-j])
			}
			if power < len(series) {
				image = append(image, term...)
			} else if len(term.Trim()) > 0 {
				return nil
			}
		}
		images.Add(k, image)
	}
	return poly.Poly(images.Integers(ctx)).Split(len(g)).Transpose()
}

// henselSeries returns, to one term more than f has, the monic factor of the
// series f = Σ f[i]·λⁱ that starts with g. It returns nil for an unlucky prime.
func henselSeries(ctx context.Context, k modular.Field, f poly.Bi, g poly.Poly) []modular.Poly {
	start := k.Poly(f[0])
	if start.Degree() < f[0].Degree() {
		return nil
	}
	factor := []modular.Poly{k.Monic(k.Poly(g))}
	cofactor := []modular.Poly{k.Quo(ctx, start, factor[0])}
	common, inverse, _ := k.XGCD(ctx, cofactor[0], factor[0])
	if common.Degree() > 0 {
		return nil
	}
	for power := 1; power <= len(f); power++ {
		work.Check(ctx)
		residue := k.Poly(f.Coefficient(power))
		for i := 1; i < power; i++ {
			residue = k.SubPoly(residue, k.MulPoly(ctx, factor[i], cofactor[power-i]))
		}
		next := k.Rem(ctx, k.MulPoly(ctx, residue, inverse), factor[0])
		factor = append(factor, next)
		cofactor = append(cofactor, k.Quo(ctx, k.SubPoly(residue, k.MulPoly(ctx, next, cofactor[0])), factor[0]))
	}
	return factor
}
