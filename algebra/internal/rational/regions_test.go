package rational

import (
	"math/big"
	"testing"

	"famcrit/algebra/internal/curve"
	"famcrit/algebra/internal/figure"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

func TestIsolatedPointsLieInTheRightRegion(t *testing.T) {
	inT := func(coefficients ...int64) poly.Bi { return poly.Bi{poly.New(coefficients...)}.Transpose() }
	w := inT(1, 0, 2, 0, 1)
	for _, c := range []struct {
		name               string
		x, y               poly.Bi
		isolated, enclosed int
	}{
		{"the limaçon r = 2 + cos θ goes around its pole", inT(3, 0, -2, 0, -1), inT(0, 6, 0, 2), 1, 1},
		{"a rounded deltoid has a point beyond each corner", inT(5, 0, -6, 0, -3), inT(0, 4, 0, 12), 3, 0},
	} {
		family := New(t.Context(), curve.New(t.Context(), c.x, w, c.y, w), figure.Formula{})
		member := family.Figure(t.Context(), realroot.Rational(new(big.Rat)), 5)
		if len(member.Singular) != c.isolated || member.Enclosed != c.enclosed {
			t.Errorf("%s: %d of %d points are enclosed", c.name, member.Enclosed, len(member.Singular))
		}
	}
}
