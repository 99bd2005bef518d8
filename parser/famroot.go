package parser

import (
	"errors"
	"math/big"
	"slices"
	"strings"

	"famcrit/algebra"
)

// famroot is the only root of a polynomial in an interval. It is written as
//
//	famroot(degree, famroot_data[coefficients], famroot_data[p, q, r, s], famroot_data[m, e])
//
// for the root in [p/q, r/s]. The degree is not read, and the approximation m·10^e is only shown.
type famroot struct {
	// text is the same for equal polynomials and intervals.
	text         string
	coefficients []*big.Int
	lo, hi       *big.Rat
	// digits are its first few, or "".
	digits string
}

func (r resolver) newFamroot(b *brackets, at span) *node {
	malformed := at.refusal(Syntax, "%s is not a famroot in full; Maxima's string(...) gives all its data, "+
		"as in famroot(2, famroot_data[-2,0,1], famroot_data[1,1,2,1], famroot_data[14,-1])", at)
	if len(b.Items) != 3 && len(b.Items) != 4 {
		panic(malformed)
	}
	root := &famroot{}
	integers := func(item *equation) (list []*big.Int) {
		p := item.Left.lone()
		if p == nil || p.Name != "famroot_data" || p.Subscript == "" || p.Suffixes != nil || item.Right != nil {
			panic(malformed)
		}
		root.text += p.Subscript
		for text := range strings.SplitSeq(strings.Trim(p.Subscript, "[]"), ",") {
			digits, negative := strings.CutPrefix(text, "-")
			if digits == "" || strings.Trim(digits, "0123456789") != "" {
				panic(malformed)
			}
			if list = append(list, r.literal(digits, at).Num()); negative {
				list[len(list)-1].Neg(list[len(list)-1])
			}
		}
		return list
	}
	root.coefficients = integers(b.Items[1])
	ends := integers(b.Items[2])
	if len(ends) != 4 || ends[1].Sign() == 0 || ends[3].Sign() == 0 {
		panic(malformed)
	}
	root.lo, root.hi = new(big.Rat).SetFrac(ends[0], ends[1]), new(big.Rat).SetFrac(ends[2], ends[3])
	if len(b.Items) == 4 {
		const shownDigits, largestExponent = 8, 1000
		if near := integers(b.Items[3]); len(near) == 2 && near[1].CmpAbs(big.NewInt(largestExponent)) < 0 {
			rounded, _ := round(scaleByTen(new(big.Rat).SetInt(near[0]), int(near[1].Int64())), shownDigits)
			root.digits = rounded.text(false)
		}
	}
	n := r.newNode(opFamroot, at)
	n.famroot = root
	return n
}

func (f *famroot) negated() *famroot {
	negated := &famroot{coefficients: slices.Clone(f.coefficients), lo: new(big.Rat).Neg(f.hi), hi: new(big.Rat).Neg(f.lo)}
	for i := 1; i < len(f.coefficients); i += 2 {
		negated.coefficients[i] = new(big.Int).Neg(f.coefficients[i])
	}
	return negated
}

// rootOf gives the number of a famroot, whatever its degree.
func (r *reader) rootOf(f *famroot, at span) algebra.Number {
	number, err := algebra.RootOf(r.ctx, f.coefficients, f.lo, f.hi)
	if errors.Is(err, algebra.ErrArgument) {
		panic(at.refusal(Syntax, "this famroot is no number: %v", err))
	}
	must(err)
	return number
}
