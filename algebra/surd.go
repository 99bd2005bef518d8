package algebra

import (
	"math/big"

	"famcrit/algebra/internal/radical"
)

// Surd is Rational + Σ Coefficient·√Radicand, with positive radicands.
type Surd struct {
	Rational *big.Rat
	Roots    []SquareRoot
}

// SquareRoot is one term of a Surd. Its radicand has integer coefficients.
type SquareRoot struct {
	Coefficient *big.Rat
	Radicand    Surd
}

// Surd gives n as a short real expression in square roots, if it finds one.
// A rational always has one.
func (n Number) Surd() (Surd, bool) {
	sum, ok := radical.Find(n.exact())
	if !ok {
		return Surd{}, false
	}
	return newSurd(sum), true
}

func newSurd(sum radical.Sum) Surd {
	surd := Surd{Rational: new(big.Rat).Set(sum.Rational)}
	for _, term := range sum.Terms {
		surd.Roots = append(surd.Roots, SquareRoot{new(big.Rat).Set(term.Coefficient), newSurd(term.Radicand)})
	}
	return surd
}
