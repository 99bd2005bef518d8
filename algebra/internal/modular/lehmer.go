package modular

import (
	"context"
	"math/big"

	"famcrit/algebra/internal/work"
)

const (
	// quickGCDBits is the length up to which math/big finds a gcd in a few milliseconds.
	quickGCDBits = 1 << 15
	// headBits is the length of the leading parts from which a round of IntegerGCD works.
	headBits = 1 << 13
)

// IntegerGCD is the non-negative gcd of a and b. Unlike that of math/big it can
// be cancelled. Each round finds many of Euclid's steps from the leading parts.
// Their matrix is unimodular, so it keeps the gcd even if the last step is off.
func IntegerGCD(ctx context.Context, a, b *big.Int) *big.Int {
	for min(a.BitLen(), b.BitLen()) > quickGCDBits {
		work.Check(ctx)
		a, b = new(big.Int).Abs(b), new(big.Int).Mod(a, b)
		shift := uint(a.BitLen() - headBits)
		heads := [2]*big.Int{new(big.Int).Rsh(a, shift), new(big.Int).Rsh(b, shift)}
		ofA, ofB := [2]*big.Int{big.NewInt(1), new(big.Int)}, [2]*big.Int{new(big.Int), big.NewInt(1)}
		for heads[1].BitLen() > headBits/2+64 {
			steps := lehmerSteps(heads)
			if steps[0][1] == 0 {
				break
			}
			heads, ofA, ofB = steps.apply(heads), steps.apply(ofA), steps.apply(ofB)
		}
		row := func(i int) *big.Int { return ofA[i].Add(ofA[i].Mul(ofA[i], a), ofB[i].Mul(ofB[i], b)) }
		a, b = row(0), row(1)
	}
	return new(big.Int).GCD(nil, nil, a, b)
}

// euclidSteps is the matrix of some steps of Euclid's algorithm.
type euclidSteps [2][2]int64

// lehmerSteps returns the steps of Euclid's algorithm that the leading words
// decide (Knuth's Algorithm L). It stops short of a huge quotient.
func lehmerSteps(pair [2]*big.Int) euclidSteps {
	shift := uint(max(pair[0].BitLen()-62, 0))
	var top big.Int
	u, v := top.Rsh(pair[0], shift).Int64(), top.Rsh(pair[1], shift).Int64()
	a, b, c, d := int64(1), int64(0), int64(0), int64(1)
	for v+c > 0 && v+d > 0 {
		q := (u + a) / (v + c)
		if q != (u+b)/(v+d) || q >= 1<<(spareBits-4) {
			break
		}
		a, b, c, d = c, d, a-q*c, b-q*d
		u, v = v, u-q*v
	}
	return euclidSteps{{a, b}, {c, d}}
}

func (steps euclidSteps) apply(pair [2]*big.Int) (result [2]*big.Int) {
	var term big.Int
	for i, row := range steps {
		result[i] = new(big.Int).Mul(pair[0], big.NewInt(row[0]))
		result[i].Add(result[i], term.Mul(pair[1], big.NewInt(row[1])))
	}
	return result
}
