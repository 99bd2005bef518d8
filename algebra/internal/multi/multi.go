// Package multi is sparse polynomial arithmetic over Z in all the symbols that a
// formula can hold. It is the common form of every kind of family; the engines
// turn it into the dense polynomials of package poly for their heavy work.
package multi

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"famcrit/algebra/internal/work"
)

// Symbol is a variable. Terms are ordered by the exponent of the first, then of the second, and so on.
type Symbol int

// The symbols.
const (
	// S is spare, for a second point of a curve.
	S Symbol = iota
	// Root is the square root of a formula.
	Root
	T
	Y
	X
	// A and B are the parameters.
	A
	B
	// Constant generates the field of the coefficients.
	Constant
	symbols
)

// Exponents has one entry for each symbol.
type Exponents [symbols]int32

// Term is a coefficient times powers of the symbols.
type Term struct {
	Coefficient *big.Int
	Exponents
}

// Poly is immutable. Its terms descend, and none is zero.
type Poly []Term

// Fraction is a rational function, not always in lowest terms.
type Fraction struct{ Num, Den Poly }

// Collect adds up terms in any order. It reorders its argument.
func Collect(terms []Term) Poly {
	slices.SortFunc(terms, descending)
	var f Poly
	for _, term := range terms {
		if last := len(f) - 1; last >= 0 && f[last].Exponents == term.Exponents {
			f[last].Coefficient = new(big.Int).Add(f[last].Coefficient, term.Coefficient)
		} else {
			f = append(f, term)
		}
	}
	return slices.DeleteFunc(f, func(term Term) bool { return term.Coefficient.Sign() == 0 })
}

func descending(a, b Term) int { return slices.Compare(b.Exponents[:], a.Exponents[:]) }

// Int returns a constant.
func Int(n int64) Poly { return Big(big.NewInt(n)) }

// Big returns a constant.
func Big(n *big.Int) Poly { return Collect([]Term{{Coefficient: n}}) }

// Pow returns the symbol to a power.
func (v Symbol) Pow(n int) Poly { return Int(1).Shift(v, n) }

// IsZero reports whether f is the zero polynomial.
func (f Poly) IsZero() bool { return len(f) == 0 }

// Equal reports whether f = g.
func (f Poly) Equal(g Poly) bool {
	return slices.EqualFunc(f, g, func(a, b Term) bool { return a.Exponents == b.Exponents && a.Coefficient.Cmp(b.Coefficient) == 0 })
}

// Degree is the total degree in the given symbols, and −1 for zero.
func (f Poly) Degree(in ...Symbol) int {
	degree := -1
	for _, term := range f {
		sum := 0
		for _, v := range in {
			sum += int(term.Exponents[v])
		}
		degree = max(degree, sum)
	}
	return degree
}

// Has reports whether f involves any of the symbols.
func (f Poly) Has(in ...Symbol) bool { return f.Degree(in...) > 0 }

// Symbols lists those that occur in any of the polynomials, in their order.
func Symbols(fs ...Poly) (used []Symbol) {
	for v := range symbols {
		if slices.ContainsFunc(fs, func(f Poly) bool { return f.Has(v) }) {
			used = append(used, v)
		}
	}
	return used
}

// Bits is the length of the largest coefficient.
func (f Poly) Bits() (bits int) {
	for _, term := range f {
		bits = max(bits, term.Coefficient.BitLen())
	}
	return bits
}

// each changes a copy of every term.
func (f Poly) each(change func(*Term)) Poly {
	g := slices.Clone(f)
	for i := range g {
		change(&g[i])
	}
	return g
}

// Add returns f + g.
func (f Poly) Add(g Poly) Poly { return Collect(slices.Concat(f, g)) }

// Sub returns f − g.
func (f Poly) Sub(g Poly) Poly { return f.Add(g.Neg()) }

// Neg returns −f.
func (f Poly) Neg() Poly { return f.Scale(big.NewInt(-1)) }

// Scale returns c·f.
func (f Poly) Scale(c *big.Int) Poly {
	if c.Sign() == 0 {
		return nil
	}
	return f.each(func(term *Term) { term.Coefficient = new(big.Int).Mul(term.Coefficient, c) })
}

// Shift returns f·vⁿ.
func (f Poly) Shift(v Symbol, n int) Poly {
	return f.each(func(term *Term) { term.Exponents[v] += int32(n) })
}

// Mul returns f·g.
func (f Poly) Mul(ctx context.Context, g Poly) Poly {
	if f.IsZero() || g.IsZero() {
		return nil
	}
	var box layout
	for v := range symbols {
		box[v] = f.Degree(v) + g.Degree(v) + 1
	}
	// Packed into one integer, a dense product is quasi-linear.
	const denseGain = 16
	products := float64(len(f)) * float64(len(g))
	if denseGain*box.size() < products {
		return box.unpack(box.pack(ctx, f).MulContext(ctx, box.pack(ctx, g)))
	}
	work.Reserve(ctx, "a product", min(products, box.size())*(bytesPerTerm+float64(f.Bits()+g.Bits())/8))
	sums, product := map[Exponents]*big.Int{}, new(big.Int)
	var terms []Term
	for _, a := range f {
		work.Check(ctx)
		for _, b := range g {
			for v, e := range a.Exponents {
				b.Exponents[v] += e
			}
			sum := sums[b.Exponents]
			if sum == nil {
				sum = new(big.Int)
				sums[b.Exponents], terms = sum, append(terms, Term{sum, b.Exponents})
			}
			sum.Add(sum, product.Mul(a.Coefficient, b.Coefficient))
		}
	}
	return Collect(terms)
}

const bytesPerTerm = 160

// Pow returns fⁿ for n ≥ 0.
func (f Poly) Pow(ctx context.Context, n int) Poly {
	if n == 0 {
		return Int(1)
	}
	half := f.Pow(ctx, n/2)
	if half = half.Mul(ctx, half); n%2 == 1 {
		return half.Mul(ctx, f)
	}
	return half
}

// Derivative is that in v.
func (f Poly) Derivative(v Symbol) Poly {
	return Collect(f.each(func(term *Term) {
		term.Coefficient = new(big.Int).Mul(term.Coefficient, big.NewInt(int64(term.Exponents[v])))
		term.Exponents[v]--
	}))
}

// Coefficients lists those of the powers of v, constant term first.
func (f Poly) Coefficients(v Symbol) []Poly {
	rows := make([]Poly, f.Degree(v)+1)
	for _, term := range f {
		power := term.Exponents[v]
		term.Exponents[v] = 0
		rows[power] = append(rows[power], term)
	}
	return rows
}

// CoefficientsIn lists those of the monomials in some symbols that are not zero, shortest first.
func (f Poly) CoefficientsIn(in ...Symbol) []Poly {
	rows := []Poly{f}
	for _, v := range in {
		var finer []Poly
		for _, row := range rows {
			finer = append(finer, row.Coefficients(v)...)
		}
		rows = slices.DeleteFunc(finer, Poly.IsZero)
	}
	slices.SortStableFunc(rows, func(a, b Poly) int { return len(a) - len(b) })
	return rows
}

// Coefficient is that of vⁿ.
func (f Poly) Coefficient(v Symbol, n int) Poly {
	return slices.DeleteFunc(f.Shift(v, -n), func(term Term) bool { return term.Exponents[v] != 0 })
}

// Lead is the coefficient of the highest power of v, or zero.
func (f Poly) Lead(v Symbol) Poly { return f.Coefficient(v, f.Degree(v)) }

// Swap exchanges two symbols.
func (f Poly) Swap(v, w Symbol) Poly {
	return Collect(f.each(func(term *Term) { term.Exponents[v], term.Exponents[w] = term.Exponents[w], term.Exponents[v] }))
}

// Substitute returns den^degree · f(v = num/den), for a degree at least that of f in v.
func (f Poly) Substitute(ctx context.Context, v Symbol, value Fraction, degree int) Poly {
	rows := f.Coefficients(v)
	var sum Poly
	power := value.Den.Pow(ctx, degree+1-max(len(rows), 1))
	for i, row := range slices.Backward(rows) {
		if sum = sum.Mul(ctx, value.Num).Add(row.Mul(ctx, power)); i > 0 {
			power = power.Mul(ctx, value.Den)
		}
	}
	return sum
}

// Rat returns a constant.
func Rat(r *big.Rat) Fraction { return Fraction{Big(r.Num()), Big(r.Denom())} }

// Primitive divides polynomials by their common integer content, with the sign
// that makes the first term positive.
func Primitive(fs ...Poly) []Poly {
	content, sign := new(big.Int), 0
	for _, f := range fs {
		for _, term := range f {
			if sign = cmp.Or(sign, term.Coefficient.Sign()); content.BitLen() != 1 {
				content.GCD(nil, nil, content, term.Coefficient)
			}
		}
	}
	content.Mul(content, big.NewInt(int64(sign)))
	quotients := make([]Poly, len(fs))
	for i, f := range fs {
		quotients[i] = f.each(func(term *Term) { term.Coefficient = new(big.Int).Quo(term.Coefficient, content) })
	}
	return quotients
}
