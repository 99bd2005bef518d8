package radical

import (
	"math/big"
	"slices"
)

// A Sum is Rational + Σ Coefficient·√Radicand, with positive radicands. Sums are immutable.
type Sum struct {
	Rational *big.Rat
	Terms    []Term
}

// A Term is a multiple of a square root.
type Term struct {
	Coefficient *big.Rat
	Radicand    Sum
}

func constant(r *big.Rat) Sum { return Sum{Rational: r} }

func add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }
func sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }
func mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }
func quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

// times returns r·num/den.
func times(r *big.Rat, num, den int64) *big.Rat { return mul(r, big.NewRat(num, den)) }

// plus adds sums with no radicand in common. Integer radicands come first, ascending.
func (s Sum) plus(t Sum) Sum {
	terms := slices.Concat(s.Terms, t.Terms)
	slices.SortStableFunc(terms, func(a, b Term) int {
		if nesting := len(a.Radicand.Terms) - len(b.Radicand.Terms); nesting != 0 {
			return nesting
		}
		return a.Radicand.Rational.Cmp(b.Radicand.Rational)
	})
	return Sum{add(s.Rational, t.Rational), terms}
}

func (s Sum) scale(c *big.Rat) Sum {
	scaled := constant(mul(s.Rational, c))
	for _, term := range s.Terms {
		scaled.Terms = append(scaled.Terms, Term{mul(term.Coefficient, c), term.Radicand})
	}
	return scaled
}

func (s Sum) neg() Sum { return s.scale(big.NewRat(-1, 1)) }

// bits is the length of all the numbers that it takes to write s.
func (s Sum) bits() int {
	length := func(r *big.Rat) int { return r.Num().BitLen() + r.Denom().BitLen() - 1 }
	total := length(s.Rational)
	for _, term := range s.Terms {
		total += length(term.Coefficient) + term.Radicand.bits()
	}
	return total
}

// enclose returns integers with lo ≤ s·2^precision ≤ hi.
func (s Sum) enclose(precision uint) (lo, hi *big.Int) {
	one := big.NewInt(1)
	floor := func(x *big.Int, c *big.Rat) *big.Int {
		product := new(big.Int).Mul(x, c.Num())
		return product.Div(product, c.Denom())
	}
	root := func(x *big.Int) *big.Int {
		if x.Sign() < 0 {
			return new(big.Int)
		}
		return x.Sqrt(x.Lsh(x, precision))
	}
	lo = floor(new(big.Int).Lsh(one, precision), s.Rational)
	hi = new(big.Int).Add(lo, one)
	for _, term := range s.Terms {
		below, above := term.Radicand.enclose(precision)
		below, above = root(below), root(above)
		if above.Add(above, one); term.Coefficient.Sign() < 0 {
			below, above = above, below
		}
		lo.Add(lo, floor(below, term.Coefficient))
		hi.Add(hi, floor(above, term.Coefficient)).Add(hi, one)
	}
	return lo, hi
}

// exceeds reports whether s > r. The two must differ.
func (s Sum) exceeds(r *big.Rat) bool {
	difference := Sum{sub(s.Rational, r), s.Terms}
	for precision := uint(64); ; precision *= 2 {
		if lo, hi := difference.enclose(precision); lo.Sign() > 0 || hi.Sign() < 0 {
			return lo.Sign() > 0
		}
	}
}
