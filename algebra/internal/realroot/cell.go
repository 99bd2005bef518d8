package realroot

import "math/big"

var one = big.NewInt(1)

// A cell is the dyadic interval [index, index+1]·2^exponent. An irrational
// number lies in exactly one cell of each exponent, which is why no answer
// depends on how far a number was refined before. Cells are immutable.
type cell struct {
	index    *big.Int
	exponent int
}

func (c cell) next() cell { return cell{new(big.Int).Add(c.index, one), c.exponent} }

// mirror returns the cell of the negated numbers.
func (c cell) mirror() cell { return cell{new(big.Int).Not(c.index), c.exponent} }

func (c cell) halves() (left, right cell) {
	left = cell{new(big.Int).Lsh(c.index, 1), c.exponent - 1}
	return left, left.next()
}

// ancestor returns the cell around c with the given exponent, which is no smaller than c's.
func (c cell) ancestor(exponent int) cell {
	return cell{new(big.Int).Rsh(c.index, uint(exponent-c.exponent)), exponent}
}

func (c cell) contains(inner cell) bool {
	return inner.exponent <= c.exponent && inner.ancestor(c.exponent).index.Cmp(c.index) == 0
}

// magnitude is the k with 2^(k−1) ≤ |x| ≤ 2^k on a cell that does not touch zero.
func (c cell) magnitude() int {
	if c.index.Sign() < 0 {
		c = c.mirror()
	}
	return c.index.BitLen() + c.exponent
}

// start returns the lower end.
func (c cell) start() *big.Rat {
	if c.exponent >= 0 || c.index.Sign() == 0 {
		return new(big.Rat).SetInt(new(big.Int).Lsh(c.index, uint(max(c.exponent, 0))))
	}
	// SetFrac would find these twos by a gcd, in quadratic time.
	common := min(c.index.TrailingZeroBits(), uint(-c.exponent))
	r := new(big.Rat).SetInt(new(big.Int).Rsh(c.index, common))
	r.Denom().Lsh(one, uint(-c.exponent)-common)
	return r
}

// cellOf returns the cell that holds r, perhaps as its lower end.
func cellOf(r *big.Rat, exponent int) cell {
	index := new(big.Int)
	if exponent < 0 {
		index.Div(index.Lsh(r.Num(), uint(-exponent)), r.Denom())
	} else {
		index.Rsh(index.Div(r.Num(), r.Denom()), uint(exponent))
	}
	return cell{index, exponent}
}

// A window is the open interval in which roots are wanted. A nil end is infinite.
type window struct{ lo, hi *big.Rat }

func (w window) mirror() (mirrored window) {
	if w.hi != nil {
		mirrored.lo = new(big.Rat).Neg(w.hi)
	}
	if w.lo != nil {
		mirrored.hi = new(big.Rat).Neg(w.lo)
	}
	return mirrored
}

func (w window) contains(r *big.Rat) bool {
	return (w.lo == nil || w.lo.Cmp(r) < 0) && (w.hi == nil || r.Cmp(w.hi) < 0)
}

// meets is false only if the interior of c misses the window.
func (w window) meets(c cell) bool {
	return (w.lo == nil || c.index.Cmp(cellOf(w.lo, c.exponent).index) >= 0) &&
		(w.hi == nil || c.index.Cmp(cellOf(w.hi, c.exponent).index) <= 0)
}
