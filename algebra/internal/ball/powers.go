package ball

import (
	"math/big"
	"math/bits"

	"famcrit/algebra/internal/poly"
)

// Powers holds 1, α, α², … as integers with one exponent, to evaluate many
// polynomials at α. Summing in integers lets α be more precise than the balls
// that come out, so that cancellation costs them nothing.
type Powers struct {
	mantissas []*big.Int
	// accuracy bounds the relative error of every power by 2^-accuracy.
	accuracy int
}

// NewPowers takes an α within 2^exponent of mantissa·2^exponent, where the
// mantissa has 64 bits at least.
func NewPowers(mantissa *big.Int, exponent, degree int) Powers {
	length := mantissa.BitLen()
	mantissas, exponents := []*big.Int{big.NewInt(1)}, []int{0}
	lowest := 0
	for i := range degree {
		power := new(big.Int).Mul(mantissas[i], mantissa)
		excess := max(power.BitLen()-length, 0)
		mantissas = append(mantissas, power.Rsh(power, uint(excess)))
		exponents = append(exponents, exponents[i]+exponent+excess)
		lowest = min(lowest, exponents[i+1])
	}
	for i, m := range mantissas {
		m.Lsh(m, uint(exponents[i]-lowest))
	}
	// Each step adds two relative errors of 2^(1−length).
	return Powers{mantissas, length - 4 - bits.Len(uint(degree))}
}

// Evaluate encloses f(t, α) times a power of two that brings it near 1.
func (p Powers) Evaluate(precision Precision, f poly.Bi) Poly {
	sums, sizes := make([]big.Int, len(f)), make([]int, len(f))
	var term big.Int
	largest := 0
	for i, c := range f {
		for j, coefficient := range c {
			if coefficient.Sign() != 0 {
				sums[i].Add(&sums[i], term.Mul(coefficient, p.mantissas[j]))
				sizes[i] = max(sizes[i], term.BitLen()+bits.Len(uint(len(c))))
			}
		}
		largest = max(largest, sums[i].BitLen(), sizes[i]-p.accuracy)
	}
	values := make(Poly, len(f))
	for i := range f {
		values[i] = precision.Int(&sums[i], -largest)
		if sizes[i] > 0 {
			values[i] = values[i].widen(newSize(1, sizes[i]-p.accuracy-largest))
		}
	}
	return values
}
