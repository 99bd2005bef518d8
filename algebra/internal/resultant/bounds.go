package resultant

import (
	"math"
	"math/big"

	"famcrit/algebra/internal/poly"
)

// span is a range of exponents, ends included. It is empty if high < low.
type span struct{ low, high int }

var emptySpan = span{0, -1}

func (s span) count() int { return max(s.high-s.low+1, 0) }

// extent holds the exponents that occur in a polynomial, outermost variable first.
type extent [3]span

func extentOf(f poly.Tri) extent {
	e := extent{emptySpan, emptySpan, emptySpan}
	for exponents := range terms(f) {
		for axis, exponent := range exponents {
			if e[axis].count() == 0 {
				e[axis] = span{exponent, exponent}
			}
			e[axis] = span{min(e[axis].low, exponent), max(e[axis].high, exponent)}
		}
	}
	return e
}

// resultantExtent bounds the exponents in the resultant of the forms a and b.
func resultantExtent(a, b []poly.Tri) (bound extent) {
	// Indexed by axis, end of the span and form. An order is a degree in the reciprocal.
	var points [3][2][2][]vertex
	for form, coefficients := range [2][]poly.Tri{a, b} {
		for i, c := range coefficients {
			if c.IsZero() {
				continue
			}
			for axis, s := range extentOf(c) {
				points[axis][0][form] = extendHull(points[axis][0][form], vertex{i, -s.low})
				points[axis][1][form] = extendHull(points[axis][1][form], vertex{i, s.high})
			}
		}
	}
	for axis, hulls := range points {
		low, nonzero := degreeBound(hulls[0], len(a)-1, len(b)-1)
		high, _ := degreeBound(hulls[1], len(a)-1, len(b)-1)
		if bound[axis] = (span{-low, high}); !nonzero {
			bound[axis] = emptySpan
		}
	}
	return bound
}

// vertex says that the coefficient of the given index has the given degree.
type vertex struct{ index, degree int }

// steeper reports whether the edge from a to b has a greater slope than that from c to d.
func steeper(a, b, c, d vertex) bool {
	return int64(b.degree-a.degree)*int64(d.index-c.index) > int64(d.degree-c.degree)*int64(b.index-a.index)
}

// extendHull adds a point on the right of an upper convex hull.
func extendHull(hull []vertex, next vertex) []vertex {
	for n := len(hull); n >= 2 && !steeper(hull[n-2], hull[n-1], hull[n-1], next); n-- {
		hull = hull[:n-1]
	}
	return append(hull, next)
}

// degreeBound bounds the degree of the resultant of two forms, of degrees m and
// n, from their Newton polygons. It reports false if the resultant must vanish.
//
// By the Newton–Puiseux theorem the slopes give the degrees of the roots. In
// Res = aₘⁿ·bₙᵐ·∏(α − β), each difference has at most the larger of two degrees.
// Taking the roots from the largest down, each adds the degree of the vertex at
// which the other polygon then stands.
func degreeBound(hulls [2][]vertex, m, n int) (degree int, nonzero bool) {
	a, b := hulls[0], hulls[1]
	switch {
	case m == 0 && n == 0:
		return 0, true
	case m == 0 && len(a) > 0:
		return n * a[0].degree, true
	case n == 0 && len(b) > 0:
		return m * b[0].degree, true
	case len(a) == 0 || len(b) == 0:
		return 0, false
	}
	// Roots at infinity come first and roots at zero last. Only one form may have either.
	aTop, bTop := a[len(a)-1], b[len(b)-1]
	if aTop.index < m && bTop.index < n || a[0].index > 0 && b[0].index > 0 {
		return 0, false
	}
	degree = (m-aTop.index)*bTop.degree + (n-bTop.index)*aTop.degree + a[0].index*b[0].degree + b[0].index*a[0].degree
	for len(a)+len(b) > 2 {
		i, j := len(a)-1, len(b)-1
		if i == 0 || j > 0 && steeper(a[i-1], a[i], b[j-1], b[j]) {
			a, b, i, j = b, a, j, i
		}
		degree += (a[i].index - a[i-1].index) * b[j].degree
		a = a[:i]
	}
	return degree, true
}

// resultantBits bounds log₂ of the resultant of the forms a and b wherever all
// variables have modulus 1, and so of its coefficients. This is Hadamard's
// inequality on Sylvester's matrix, after Goldstein and Graham.
func resultantBits(a, b []poly.Tri) float64 {
	return (float64(len(b)-1)*log2(squaredNorm(a)) + float64(len(a)-1)*log2(squaredNorm(b))) / 2
}

func squaredNorm(form []poly.Tri) *big.Int {
	sum := new(big.Int)
	for _, c := range form {
		norm := new(big.Int)
		for _, slice := range c {
			for _, row := range slice {
				norm.Add(norm, row.Norm())
			}
		}
		// Rounding up to a word keeps the square cheap.
		shift := uint(max(norm.BitLen()-60, 0))
		if shift > 0 {
			norm.Add(norm.Rsh(norm, shift), big.NewInt(1))
		}
		sum.Add(sum, norm.Lsh(norm.Mul(norm, norm), 2*shift))
	}
	return sum
}

// log2 is the logarithm of max(x, 1), to the precision of a float.
func log2(x *big.Int) float64 {
	shift := max(x.BitLen()-62, 0)
	return float64(shift) + math.Log2(float64(max(new(big.Int).Rsh(x, uint(shift)).Int64(), 1)))
}

// wholeBits rounds a bound up, with a spare bit that dwarfs the errors of floats.
func wholeBits(bits float64) int { return int(math.Ceil(max(bits, 0))) + 1 }
