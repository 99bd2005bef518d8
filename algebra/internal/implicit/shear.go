package implicit

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/work"
)

// upright applies the least shear, from the given one on, that leaves the
// equation with a leading coefficient in y that is free of x. At most as many
// fail as its degree.
func upright(ctx context.Context, equation poly.Tri, shear int64) poly.Tri {
	if shear != 0 {
		equation = sheared(ctx, equation, shear)
	}
	for equation.Lead().Degree() > 0 {
		equation = sheared(ctx, equation, 1)
	}
	return equation
}

// sheared returns F(x − μy, y): the equation in the coordinates x + μy and y.
func sheared(ctx context.Context, equation poly.Tri, shear int64) poly.Tri {
	degree := totalDegree(equation)
	terms := float64(degree+1) * float64(degree+2) / 2 * float64(equation.InnerDegree()+1)
	work.Reserve(ctx, "shearing the equation", terms*(bytesPerInteger+float64(equation.Bits()+4*degree)/8))
	result := make(poly.Tri, degree+1)
	for j := range result {
		result[j] = make(poly.Bi, degree-j+1)
	}
	for j, row := range equation {
		for i, c := range row {
			// The binomial expansion of c·(x − μy)ⁱ·yʲ.
			weight := big.NewInt(1)
			for n := 0; n <= i && !c.IsZero(); n++ {
				work.Check(ctx)
				result[j+n][i-n] = result[j+n][i-n].Add(c.Scale(weight))
				weight = new(big.Int).Mul(weight, big.NewInt(-shear*int64(i-n)))
				weight.Quo(weight, big.NewInt(int64(n+1)))
			}
		}
	}
	for j := range result {
		result[j] = result[j].Trim()
	}
	return result.Trim()
}

// bytesPerInteger is the size of a big.Int and its pointer, without the digits.
const bytesPerInteger = 48

// totalDegree is the degree in x and y together.
func totalDegree(equation poly.Tri) int {
	degree := -1
	for j, row := range equation {
		if !row.IsZero() {
			degree = max(degree, j+row.Degree())
		}
	}
	return degree
}

// topForm returns the terms of the highest degree in x and y, at x = 1.
func topForm(equation poly.Tri) poly.Bi {
	degree := totalDegree(equation)
	top := make(poly.Bi, len(equation))
	for j, row := range equation {
		top[j] = row.Coefficient(degree - j)
	}
	return top.Trim()
}
