package picture

import (
	"math"
	"math/big"
)

// These round to the greater precision of their operands.

func add(a, b *big.Float) *big.Float { return new(big.Float).Add(a, b) }
func sub(a, b *big.Float) *big.Float { return new(big.Float).Sub(a, b) }
func mul(a, b *big.Float) *big.Float { return new(big.Float).Mul(a, b) }
func quo(a, b *big.Float) *big.Float { return new(big.Float).Quo(a, b) }
func abs(a *big.Float) *big.Float    { return new(big.Float).Abs(a) }

func times(a *big.Float, k float64) *big.Float { return mul(a, big.NewFloat(k)) }

func larger(a, b *big.Float) *big.Float {
	if a.Cmp(b) < 0 {
		return b
	}
	return a
}

func smaller(a, b *big.Float) *big.Float {
	if a.Cmp(b) > 0 {
		return b
	}
	return a
}

// farAway stands for any larger size, and can still be squared.
const farAway = 1e100

func toFloat(a *big.Float) float64 { return scaledFloat(a, 0) }

// scaledFloat is a·2^bits, also where a itself is out of the range of doubles.
func scaledFloat(a *big.Float, bits int) float64 {
	const safeExponent = 1000
	if e := exponent(a); a.Sign() != 0 && max(e, -e) > safeExponent {
		a, bits = shifted(a, bits), 0
	}
	f, _ := a.Float64()
	return max(-farAway, min(math.Ldexp(f, bits), farAway))
}

// ratio is a/b, without the cost of a long division.
func ratio(a, b *big.Float) float64 {
	bits := -exponent(b)
	return scaledFloat(a, bits) / scaledFloat(b, bits)
}

// exponent is about log₂|a|, and very low for zero.
func exponent(a *big.Float) int {
	if a.Sign() == 0 {
		return math.MinInt32 / 2
	}
	return a.MantExp(nil)
}

// shifted is a·2^bits.
func shifted(a *big.Float, bits int) *big.Float { return new(big.Float).SetMantExp(a, bits) }

// vector is a point or a direction of the curve's plane, in high precision.
type vector struct{ x, y *big.Float }

func (v vector) plus(w vector) vector       { return vector{add(v.x, w.x), add(v.y, w.y)} }
func (v vector) minus(w vector) vector      { return vector{sub(v.x, w.x), sub(v.y, w.y)} }
func (v vector) scaled(k *big.Float) vector { return vector{mul(v.x, k), mul(v.y, k)} }
func (v vector) dot(w vector) *big.Float    { return add(mul(v.x, w.x), mul(v.y, w.y)) }
func (v vector) normal() vector             { return vector{new(big.Float).Neg(v.y), v.x} }
func (v vector) length() *big.Float         { return new(big.Float).Sqrt(v.dot(v)) }
func (v vector) size() *big.Float           { return larger(abs(v.x), abs(v.y)) }
func (v vector) exponent() int              { return max(exponent(v.x), exponent(v.y)) }
func (v vector) isZero() bool               { return v.x.Sign() == 0 && v.y.Sign() == 0 }

func (v vector) inDoubles() XY { return XY{toFloat(v.x), toFloat(v.y)} }

func (v vector) angle() float64 {
	bits := -v.exponent()
	return math.Atan2(scaledFloat(v.y, bits), scaledFloat(v.x, bits))
}

// turn is the angle from one direction to another, between -π and π.
func turn(from, to float64) float64 { return math.Remainder(to-from, 2*math.Pi) }

const degree = math.Pi / 180
