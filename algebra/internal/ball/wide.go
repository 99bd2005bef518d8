package ball

import (
	"math"
	"math/big"
	"sync"
)

// wide is a disc around (re + i·im)·2^exponent, where the integers have at most
// the given precision. Once it is in a Ball it does not change.
type wide struct {
	re, im    big.Int
	exponent  int
	precision int
	radius    size
	// centre approximates the centre, and abs bounds its size from above.
	centre scaled
	abs    size
	// words spare the integers allocations of their own, up to the second precision.
	words [2][5]big.Word
}

func newWide() *wide {
	w := new(wide)
	w.re.SetBits(w.words[0][:0])
	w.im.SetBits(w.words[1][:0])
	return w
}

// scratch holds a result before it is rounded, and a term of it.
type scratch struct{ re, im, term big.Int }

var (
	scratches = sync.Pool{New: func() any { return new(scratch) }}
	zero      = new(big.Int)
)

// round sets w to a disc around (re + i·im)·2^exponent.
func (w *wide) round(re, im *big.Int, exponent int, radius size, precision int) *wide {
	length := max(re.BitLen(), im.BitLen())
	if length == 0 || !radius.finite() {
		re, im, length, exponent = zero, zero, 0, 0
	}
	excess := max(length-precision, 0)
	w.re.Rsh(re, uint(excess))
	w.im.Rsh(im, uint(excess))
	if excess > 0 {
		radius = radius.add(newSize(2, exponent+excess))
	}
	w.exponent, w.radius, w.precision = exponent+excess, radius, precision
	start := max(w.re.BitLen(), w.im.BitLen()) - 53
	top := func(x *big.Int) float64 { return float64(x.Sign()) * float64(bitField(x, start)) * 0x1p-53 }
	w.centre = scaled{complex(top(&w.re), top(&w.im)), w.exponent + start + 53}
	w.abs = w.centre.abs(roundUp)
	return w
}

// with is a ball with the exponent and precision of w.
func (w *wide) with(re, im *big.Int, radius size) Ball {
	return Ball{wide: newWide().round(re, im, w.exponent, radius, w.precision)}
}

// mulAdd sets w to a·b + c, where b may be nil for 1 and c nil for 0. The
// receiver may be one of the operands.
func (w *wide) mulAdd(a, b, c *wide, s *scratch) *wide {
	exponent, radius, precision := a.exponent, a.radius, a.precision
	if b == nil {
		s.re.Set(&a.re)
		s.im.Set(&a.im)
	} else {
		s.re.Mul(&a.re, &b.re)
		s.im.Mul(&a.im, &b.re)
		if b.im.Sign() != 0 {
			s.re.Sub(&s.re, s.term.Mul(&a.im, &b.im))
			s.im.Add(&s.im, s.term.Mul(&a.re, &b.im))
		}
		exponent, precision = exponent+b.exponent, max(precision, b.precision)
		radius = a.radius.mul(b.abs.add(b.radius)).add(a.abs.mul(b.radius))
	}
	if c == nil {
		return w.round(&s.re, &s.im, exponent, radius, precision)
	}
	radius, precision = radius.add(c.radius), max(precision, c.precision)
	length := max(s.re.BitLen(), s.im.BitLen())
	if length == 0 {
		return w.round(&c.re, &c.im, c.exponent, radius, precision)
	}
	if c.abs.fraction == 0 {
		return w.round(&s.re, &s.im, exponent, radius, precision)
	}
	// Bits far below the larger term are cut off, at most one unit from each of four integers.
	unit := min(exponent, c.exponent)
	if coarse := max(exponent+length, c.centre.exponent) - precision - 8; coarse > unit {
		unit, radius = coarse, radius.add(newSize(4, coarse))
	}
	s.re.Add(shift(&s.re, &s.re, exponent-unit), shift(&s.term, &c.re, c.exponent-unit))
	s.im.Add(shift(&s.im, &s.im, exponent-unit), shift(&s.term, &c.im, c.exponent-unit))
	return w.round(&s.re, &s.im, unit, radius, precision)
}

func shift(dst, x *big.Int, bits int) *big.Int {
	if bits < 0 {
		return dst.Rsh(x, uint(-bits))
	}
	return dst.Lsh(x, uint(bits))
}

func wideMulAdd(a, b, c *wide) Ball {
	s := scratches.Get().(*scratch)
	defer scratches.Put(s)
	return Ball{wide: newWide().mulAdd(a, b, c, s)}
}

// horner encloses p(t), and p′(t) if asked, without allocating at each step.
func (t *wide) horner(p Poly, withSlope bool) (value, slope Ball) {
	s := scratches.Get().(*scratch)
	defer scratches.Put(s)
	v, d := newWide(), newWide()
	for i := len(p) - 1; i >= 0; i-- {
		if withSlope {
			d.mulAdd(d, t, v, s)
		}
		v.mulAdd(v, t, p[i].widened(), s)
	}
	return Ball{wide: v}, Ball{wide: d}
}

func (w *wide) inverse() Ball {
	abs := w.centre.abs(roundDown)
	gap := abs.subDown(w.radius)
	if gap.fraction == 0 {
		return w.with(zero, zero, unbounded)
	}
	var norm, re, im big.Int
	norm.Add(re.Mul(&w.re, &w.re), im.Mul(&w.im, &w.im))
	extra := w.precision + norm.BitLen()/2 + 4
	re.Quo(re.Lsh(&w.re, uint(extra)), &norm)
	im.Quo(im.Lsh(&w.im, uint(extra)), &norm)
	exponent := -w.exponent - extra
	radius := w.radius.quo(abs).quo(gap).add(newSize(2, exponent))
	return Ball{wide: newWide().round(&re, im.Neg(&im), exponent, radius, w.precision)}
}

var wideZero = newWide().round(zero, zero, 0, size{}, int(Fast))

// widened converts a narrow ball.
func (a Ball) widened() *wide {
	if a.wide != nil {
		return a.wide
	}
	if a == (Ball{}) {
		return wideZero
	}
	if !(math.Abs(a.re.hi)+math.Abs(a.re.lo)+math.Abs(a.im.hi)+math.Abs(a.im.lo) <= math.MaxFloat64) {
		return newWide().round(zero, zero, 0, unbounded, int(Fast))
	}
	// Room for both parts of a pair, so that a converted float stays exact.
	const precision = int(Fast) + 22
	sum := newWide().round(zero, zero, 0, newSize(a.radius, 0), precision)
	var s scratch
	for i, x := range [4]float64{a.re.hi, a.re.lo, a.im.hi, a.im.lo} {
		if x != 0 {
			fraction, exponent := math.Frexp(x)
			parts := [2]*big.Int{zero, zero}
			parts[i/2] = big.NewInt(int64(fraction * 0x1p53))
			sum.mulAdd(sum, nil, newWide().round(parts[0], parts[1], exponent-53, size{}, precision), &s)
		}
	}
	return sum
}
