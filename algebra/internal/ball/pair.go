package ball

import "math"

// pair is the unevaluated sum hi + lo with |lo| ≤ 2^-53·|hi|: a double-double.
//
// With u = 2^-53, a sum errs by at most 3u²(|a| + |b|) and a product by at most
// 8u²|a||b|, apart from underflow. So a complex product errs by less than
// 11·√2·u²|a||b|, which pairError = 32u² covers twice over.
type pair struct{ hi, lo float64 }

const (
	pairError = 0x1p-101
	// underflow is added to every radius to cover the bits lost below 2^-1022.
	underflow = 0x1p-1000
)

// exactSum is Knuth's TwoSum.
func exactSum(a, b float64) pair {
	sum := a + b
	part := sum - a
	return pair{sum, (a - (sum - part)) + (b - part)}
}

func (a pair) neg() pair { return pair{-a.hi, -a.lo} }

func (a pair) add(b pair) pair {
	sum := exactSum(a.hi, b.hi)
	return exactSum(sum.hi, sum.lo+(a.lo+b.lo))
}

func (a pair) mul(b pair) pair {
	// The conversion forbids the compiler to fuse this product into a later sum.
	product := float64(a.hi * b.hi)
	tail := math.FMA(a.hi, b.hi, -product) + (a.hi*b.lo + a.lo*b.hi)
	hi := product + tail
	return pair{hi, tail - (hi - product)}
}

// inverse takes one Newton step from the float64 quotient, and errs by less than 16u²/|a|.
func (a pair) inverse() pair {
	guess := 1 / a.hi
	residue := math.FMA(-guess, a.hi, 1) - guess*a.lo
	return exactSum(guess, residue*guess)
}

func (a pair) shift(bits int) pair { return pair{math.Ldexp(a.hi, bits), math.Ldexp(a.lo, bits)} }
