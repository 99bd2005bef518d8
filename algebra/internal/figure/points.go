package figure

import (
	"math/big"

	"famcrit/algebra/internal/ball"
)

// Coordinate rounds a real ball, and reports whether it is good to the given bits.
// Balls cannot show that a number is 0, so 0 stands for anything negligible beside
// both 1 and 2^scale, the size of that coordinate along the curve.
func Coordinate(value ball.Ball, scale, bits int) (*big.Float, bool) {
	if value.NonZero() {
		return value.BigFloat(), value.Accuracy() >= bits
	}
	return new(big.Float), value.Exponent() <= min(scale, 0)-bits
}

// ComparePoints orders real points from left to right, then upward.
func ComparePoints(ax, ay, bx, by ball.Ball) int {
	if order := ax.Cmp(bx); order != 0 {
		return order
	}
	return ay.Cmp(by)
}

// KindOf names a point of multiplicity two or more by the branches of the member
// itself. The other two arguments matter only for a double point: it is ordinary if
// δ = 1, and atEnd says that the member stops on one of its branches.
func KindOf(multiplicity, realBranches int, ordinary, atEnd bool) string {
	switch {
	case realBranches == 0:
		return IsolatedPoint
	case multiplicity == 3:
		return TriplePoint
	case multiplicity == 4:
		return QuadruplePoint
	case multiplicity > 4:
		return MultiplePoint
	case realBranches == 1 && ordinary:
		return Cusp
	case realBranches == 1:
		return HigherCusp
	case atEnd:
		return DoublePoint
	case ordinary:
		return Node
	}
	return Tacnode
}
