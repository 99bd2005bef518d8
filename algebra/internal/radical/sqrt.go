package radical

import (
	"math/big"

	"famcrit/algebra/internal/factor"
)

// squareRoots returns the real square roots of s, which is no square in its own field.
func squareRoots(s Sum) []Sum {
	if !s.exceeds(new(big.Rat)) {
		return nil
	}
	root, ok := denest(s)
	if !ok {
		root = sqrt(s)
	}
	return []Sum{root, root.neg()}
}

// sqrt returns √s for a positive s, with a radicand of small integers.
func sqrt(s Sum) Sum {
	num, den := new(big.Int).Abs(s.Rational.Num()), new(big.Int).Set(s.Rational.Denom())
	for _, term := range s.Terms {
		num.GCD(nil, nil, num, term.Coefficient.Num())
		common := new(big.Int).GCD(nil, nil, den, term.Coefficient.Denom())
		den.Mul(den.Quo(den, common), term.Coefficient.Denom())
	}
	// √(a²/(b²d)) = a/(bd)·√d.
	numRoot, _ := splitSquare(num)
	denRoot, denRest := splitSquare(den)
	outside := new(big.Rat).SetFrac(numRoot, denRoot.Mul(denRoot, denRest))
	radicand := s.scale(new(big.Rat).Inv(mul(outside, outside)))
	return Sum{new(big.Rat), []Term{{outside, radicand}}}
}

// splitSquare writes a positive n as root²·rest. Only a large n can keep a square in its rest.
func splitSquare(n *big.Int) (root, rest *big.Int) {
	const trialBound = 1 << 14
	root, rest = big.NewInt(1), big.NewInt(1)
	left := new(big.Int).Set(n)
	var divisor, quotient, remainder big.Int
	// Once d³ is past it, what is left has at most two prime factors.
	for d := int64(2); d < trialBound && (!left.IsInt64() || d*d*d <= left.Int64()); d = (d + 1) | 1 {
		divisor.SetInt64(d)
		odd := false
		for quotient.QuoRem(left, &divisor, &remainder); remainder.Sign() == 0; quotient.QuoRem(left, &divisor, &remainder) {
			if left.Set(&quotient); odd {
				root.Mul(root, &divisor)
			}
			odd = !odd
		}
		if odd {
			rest.Mul(rest, &divisor)
		}
	}
	if last, square := factor.SquareRoot(left); square {
		return root.Mul(root, last), rest
	}
	return root, rest.Mul(rest, left)
}

func rationalRoot(r *big.Rat) (*big.Rat, bool) {
	num, numSquare := factor.SquareRoot(r.Num())
	den, denSquare := factor.SquareRoot(r.Denom())
	if !numSquare || !denSquare {
		return nil, false
	}
	return new(big.Rat).SetFrac(num, den), true
}

// denest returns one of the square roots of a positive s as a sum of two or three
// roots of rationals, if s is the expanded square of one.
func denest(s Sum) (Sum, bool) {
	var squares []*big.Rat // of the terms
	var signs []int
	for _, term := range s.Terms {
		if len(term.Radicand.Terms) > 0 {
			return Sum{}, false
		}
		squares = append(squares, mul(mul(term.Coefficient, term.Coefficient), term.Radicand.Rational))
		signs = append(signs, term.Coefficient.Sign())
	}
	switch len(s.Terms) {
	case 1:
		// (√a ± √b)² = a + b ± √(4ab).
		if gap, ok := rationalRoot(sub(mul(s.Rational, s.Rational), squares[0])); ok {
			a, b := times(add(s.Rational, gap), 1, 2), times(sub(s.Rational, gap), 1, 2)
			return signedRoot(1, a).plus(signedRoot(signs[0], b)), true
		}
	case 3:
		// The terms of (√a ± √b ± √c)² have the squares 4ab, 4ac and 4bc.
		twiceA, ok := rationalRoot(quo(mul(squares[0], squares[1]), squares[2]))
		if !ok || signs[0]*signs[1] != signs[2] {
			break
		}
		a, b, c := times(twiceA, 1, 2), times(quo(squares[0], twiceA), 1, 2), times(quo(squares[1], twiceA), 1, 2)
		if add(a, add(b, c)).Cmp(s.Rational) == 0 {
			return signedRoot(1, a).plus(signedRoot(signs[0], b)).plus(signedRoot(signs[1], c)), true
		}
	}
	return Sum{}, false
}

// signedRoot returns ±√r for a positive r.
func signedRoot(sign int, r *big.Rat) Sum { return sqrt(constant(r)).scale(big.NewRat(int64(sign), 1)) }
