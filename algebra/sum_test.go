package algebra

import (
	"errors"
	"fmt"
	"math/big"
	"testing"

	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/poly"
)

func TestSumsOverAField(t *testing.T) {
	ctx := t.Context()
	two, _ := rootIn(ctx, poly.New(-2, 0, 1), "1", "2")
	x, a, alpha := multi.T.Pow(1), multi.A.Pow(1), multi.Constant.Pow(1)
	below, square := x.Sub(alpha), multi.T.Pow(2).Sub(multi.Int(2))

	reduced, err := Quotient{newSum(square), newSum(below.Mul(ctx, alpha))}.Reduce(ctx, two)
	if f := reduced.sparse(); err != nil || !f.Num.Equal(x.Mul(ctx, alpha).Add(multi.Int(2))) || !f.Den.Equal(multi.Int(2)) {
		t.Errorf("(t² − 2)/(√2·(t − √2)) is %v, %v", reduced, err)
	}
	if _, err := (Quotient{newSum(x), newSum(multi.Constant.Pow(2).Sub(multi.Int(2)))}).Reduce(ctx, two); !errors.Is(err, ErrDivisionByZero) {
		t.Errorf("t/(α² − 2) gave %v", err)
	}

	n, err := Quotient{newSum(multi.Int(1).Sub(alpha)), newSum(multi.Int(3))}.Number(ctx, two)
	if err != nil || !poly.New(-1, -6, 9).Equal(n.MinimalPolynomial()) || n.Sign() >= 0 {
		t.Errorf("(1 − √2)/3 is a root of %v, %v", n.MinimalPolynomial(), err)
	}
	if _, err := (Quotient{newSum(x), newSum(multi.Int(1))}).Number(ctx, two); !errors.Is(err, ErrArgument) {
		t.Errorf("t as a number gave %v", err)
	}

	factors, err := newSum(square.Mul(ctx, below).Mul(ctx, a.Pow(ctx, 3))).SquareFree(ctx, two)
	if want := []Factor{{newSum(x.Add(alpha)), 1}, {newSum(below), 2}, {newSum(a), 3}}; err != nil || fmt.Sprint(factors) != fmt.Sprint(want) {
		t.Errorf("the factors are %v, %v; want %v", factors, err, want)
	}

	samples, err := newSum(below.Mul(ctx, x)).Samples(ctx, two, Interval{Min: &Value{Number: Rational(big.NewRat(-1, 1))}})
	if err != nil || fmt.Sprint(samples) != "[-1/2 1/1 2/1]" {
		t.Errorf("the samples are %v, %v", samples, err)
	}
}
