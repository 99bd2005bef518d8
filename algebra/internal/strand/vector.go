package strand

import (
	"math"
	"math/big"

	"famcrit/algebra/internal/ball"
)

// vector is a point or a direction of the plane.
type vector struct{ x, y ball.Ball }

func (v vector) minus(w vector) vector    { return vector{v.x.Sub(w.x), v.y.Sub(w.y)} }
func (v vector) dot(w vector) ball.Ball   { return v.x.MulAdd(w.x, v.y.Mul(w.y)) }
func (v vector) cross(w vector) ball.Ball { return v.x.Mul(w.y).Sub(v.y.Mul(w.x)) }
func (v vector) exponent() int            { return max(v.x.Exponent(), v.y.Exponent()) }

// isSharp reports whether the direction of v is known to a fraction of a degree.
func (v vector) isSharp() bool { return max(v.x.Blur(), v.y.Blur()) < v.exponent()-10 }

// rough has the direction of v, and a size near 1.
func (v vector) rough() XY {
	bits := -v.exponent()
	return XY{v.x.Rough(bits), v.y.Rough(bits)}
}

// XY is a point in the coordinates of a frame, where doubles are enough.
type XY [2]float64

func (p XY) minus(q XY) XY      { return XY{p[0] - q[0], p[1] - q[1]} }
func (p XY) dot(q XY) float64   { return p[0]*q[0] + p[1]*q[1] }
func (p XY) cross(q XY) float64 { return p[0]*q[1] - p[1]*q[0] }
func (p XY) size() float64      { return max(math.Abs(p[0]), math.Abs(p[1])) }

// angleTo is between 0 and π.
func (p XY) angleTo(q XY) float64 { return math.Abs(math.Atan2(p.cross(q), p.dot(q))) }

func inDoubles(v vector) XY { return XY{v.x.Rough(0), v.y.Rough(0)} }

// box is a square that allows for the rounding of doubles.
type box struct {
	centre XY
	half   float64
}

func newBox(centre XY, half float64) *box {
	return &box{centre, half + 0x1p-45*centre.size() + 0x1p-1000}
}

// misses is false for a nil box, and where doubles have overflowed.
func (b *box) misses(other *box) bool {
	return b != nil && b.centre.minus(other.centre).size() > b.half+other.half
}

// fromFloat returns an exact ball that is x to the given precision.
func fromFloat(precision ball.Precision, x *big.Float) ball.Ball {
	bits := int(x.MinPrec())
	exponent := x.MantExp(nil)
	mantissa, _ := new(big.Float).SetMantExp(x, bits-exponent).Int(nil)
	return precision.Int(mantissa, exponent-bits).Centre()
}

// CentreOrZero is 0 for a ball that may be.
func CentreOrZero(value ball.Ball) *big.Float {
	if !value.NonZero() {
		return new(big.Float)
	}
	return value.BigFloat()
}

// roughOrZero is CentreOrZero to 53 bits, which costs far less.
func roughOrZero(value ball.Ball) *big.Float {
	if !value.NonZero() {
		return new(big.Float)
	}
	bits := value.Exponent()
	rough := big.NewFloat(value.Rough(-bits))
	return rough.SetMantExp(rough, bits)
}
