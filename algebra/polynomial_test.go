package algebra

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"testing"
)

func TestFractionReduce(t *testing.T) {
	n := big.NewInt
	one := Polynomial{{Coefficient: n(1)}}
	for name, c := range map[string]struct {
		given, want Fraction
		err         error
	}{
		"(2t² − 2λ²)/(−4t − 4λ)": {
			given: Fraction{Polynomial{{n(1), 2, 0, 0, 0}, {n(-2), 0, 0, 0, 2}, {n(1), 2, 0, 0, 0}}, Polynomial{{n(-4), 0, 0, 0, 1}, {n(-4), 1, 0, 0, 0}}},
			want:  Fraction{Polynomial{{n(-1), 1, 0, 0, 0}, {n(1), 0, 0, 0, 1}}, Polynomial{{Coefficient: n(2)}}},
		},
		"x²yλ/(xy³)": {
			given: Fraction{Polynomial{{n(1), 0, 2, 1, 1}}, Polynomial{{n(1), 0, 1, 3, 0}}},
			want:  Fraction{Polynomial{{n(1), 0, 1, 0, 1}}, Polynomial{{n(1), 0, 0, 2, 0}}},
		},
		"0/(−3t)":           {given: Fraction{nil, Polynomial{{Coefficient: n(-3), T: 1}}}, want: Fraction{nil, one}},
		"1/(1 − 1)":         {given: Fraction{one, append(one, Term{Coefficient: n(-1)})}, err: ErrDivisionByZero},
		"no coefficient":    {given: Fraction{Polynomial{{T: 1}}, one}, err: ErrArgument},
		"negative exponent": {given: Fraction{Polynomial{{Coefficient: n(1), Parameter: -1}}, one}, err: ErrArgument},
		"t beside x":        {given: Fraction{Polynomial{{Coefficient: n(1), T: 1, X: 1}}, one}, err: ErrArgument},
		"huge exponent":     {given: Fraction{Polynomial{{Coefficient: n(1), T: math.MaxInt}}, one}, err: ErrLimit},
	} {
		if got, err := c.given.Reduce(t.Context()); !errors.Is(err, c.err) || fmt.Sprint(got) != fmt.Sprint(c.want) {
			t.Errorf("%s: got %v, %v; want %v, %v", name, got, err, c.want, c.err)
		}
	}
}
