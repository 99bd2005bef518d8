package symmetry

import (
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/multi"
)

// gaussian is a polynomial with coefficients in Z[i].
type gaussian struct{ re, im multi.Poly }

func (f gaussian) each(change func(multi.Poly) multi.Poly) gaussian {
	return gaussian{change(f.re), change(f.im)}
}

func (f gaussian) isZero() bool { return f.re.IsZero() && f.im.IsZero() }

func (f gaussian) sub(g gaussian) gaussian { return gaussian{f.re.Sub(g.re), f.im.Sub(g.im)} }

func (f gaussian) mul(ctx context.Context, g gaussian) gaussian {
	return gaussian{f.re.Mul(ctx, g.re).Sub(f.im.Mul(ctx, g.im)), f.re.Mul(ctx, g.im).Add(f.im.Mul(ctx, g.re))}
}

// cross returns f·b − g·a, for the coefficients a of f and b of g at one power of w.
func (f gaussian) cross(ctx context.Context, g gaussian, power int) gaussian {
	coefficient := func(p multi.Poly) multi.Poly { return p.Coefficient(multi.T, power) }
	return f.mul(ctx, g.each(coefficient)).sub(g.mul(ctx, f.each(coefficient)))
}

// move changes the exponents of each term, which must not make two terms alike.
func (f gaussian) move(change func(*multi.Exponents)) gaussian {
	return f.each(func(p multi.Poly) multi.Poly {
		terms := slices.Clone(p)
		for i := range terms {
			change(&terms[i].Exponents)
		}
		return multi.Collect(terms)
	})
}

// powers lists, ascending, the exponents of v that occur.
func (f gaussian) powers(v multi.Symbol) (powers []int) {
	for _, term := range slices.Concat(f.re, f.im) {
		powers = append(powers, int(term.Exponents[v]))
	}
	slices.Sort(powers)
	return slices.Compact(powers)
}

// class keeps the terms whose power of w is congruent to the given one.
func (f gaussian) class(power, modulus int) gaussian {
	return f.each(func(p multi.Poly) multi.Poly {
		return slices.DeleteFunc(slices.Clone(p), func(term multi.Term) bool { return (int(term.Exponents[multi.T])-power)%modulus != 0 })
	})
}

// twist puts i^quarters·v for v.
func (f gaussian) twist(v multi.Symbol, quarters int) gaussian {
	var parts [2][]multi.Term
	for part, p := range [2]multi.Poly{f.re, f.im} {
		for _, term := range p {
			turn := (part + quarters*int(term.Exponents[v])) % 4
			if turn >= 2 {
				term.Coefficient = new(big.Int).Neg(term.Coefficient)
			}
			parts[turn%2] = append(parts[turn%2], term)
		}
	}
	return gaussian{multi.Collect(parts[0]), multi.Collect(parts[1])}
}

// cayley puts (1 − v)/(1 + v) for v in a form.
func (f gaussian) cayley(ctx context.Context, v multi.Symbol, degree int) gaussian {
	value := multi.Fraction{Num: multi.Int(1).Sub(v.Pow(1)), Den: multi.Int(1).Add(v.Pow(1))}
	return f.each(func(p multi.Poly) multi.Poly { return p.Substitute(ctx, v, value, degree) })
}

// toCircle writes a form in t as one in w = (1 + it)/(1 − it). Both are multi.T.
func toCircle(ctx context.Context, f multi.Poly, degree int) gaussian {
	return gaussian{re: f}.twist(multi.T, 1).cayley(ctx, multi.T, degree)
}

// toLine takes a polynomial in v that is a power of v times one in v^step. It drops
// that power, and returns the rest as a form in s, where v^step = (1 + is)/(1 − is).
func (f gaussian) toLine(ctx context.Context, v multi.Symbol, step int) (_ gaussian, degree int) {
	powers := f.powers(v)
	degree = (powers[len(powers)-1] - powers[0]) / step
	f = f.move(func(e *multi.Exponents) { e[v] = (e[v] - int32(powers[0])) / int32(step) })
	return f.cayley(ctx, v, degree).twist(v, 3), degree
}
