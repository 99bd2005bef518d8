package arithmetic

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"famcrit/algebra"
)

// field is Q(α). The zero value is Q.
type field struct {
	// alpha is an algebraic integer. Results are in Constant = α/scale, whose minimal polynomial may be far shorter.
	alpha, Constant algebra.Number
	scale           *big.Int
	// modulus is the monic minimal polynomial of α, without its leading term.
	modulus []*big.Int
	// members are the numbers that have been met, and named has the values of those that were asked for by name.
	members []member
	named   map[string]Fraction
}

type member struct {
	number algebra.Number
	value  Fraction
}

func degreeOf(n algebra.Number) int { return len(n.MinimalPolynomial()) - 1 }

// within passes on a constant, or the reason why there is none.
func (r Ring) within(n algebra.Number, err error) algebra.Number {
	if errors.Is(err, algebra.ErrLimit) {
		r.RefuseField()
	}
	r.must(err)
	return n
}

// enter makes the field that of a generator, and gives the generator's value in it.
func (r Ring) enter(generator algebra.Number) Fraction {
	minpoly := generator.MinimalPolynomial()
	degree, scale := len(minpoly)-1, integralScale(minpoly)
	r.Require(0, float64(degree*scale.BitLen()))
	r.field = field{alpha: generator, Constant: generator, scale: scale}
	if scale.BitLen() > 1 {
		r.alpha = r.within(generator.Mul(r.ctx, algebra.Rational(new(big.Rat).SetInt(scale))))
	}
	if r.modulus = r.alpha.MinimalPolynomial()[:degree]; degree*(scale.BitLen()-1) <= minpoly[degree].BitLen() {
		r.Constant, r.scale = r.alpha, big.NewInt(1)
	}
	return Fraction{alpha.power(1), integer(scale), true}
}

// integralScale gives a small integer whose product with a root of f is an algebraic integer.
func integralScale(f []*big.Int) *big.Int {
	degree := len(f) - 1
	works := func(scale *big.Int) bool {
		power := big.NewInt(1)
		for _, c := range slices.Backward(f[:degree]) {
			if power.Mod(power.Mul(power, scale), f[degree]); new(big.Int).Mod(new(big.Int).Mul(power, c), f[degree]).Sign() != 0 {
				return false
			}
		}
		return true
	}
	const longest = 1000
	scale := f[degree]
	for _, p := range []int64{2, 3, 5, 7} {
		for scale.BitLen() <= longest {
			smaller, rest := new(big.Int).QuoRem(scale, big.NewInt(p), new(big.Int))
			if rest.Sign() != 0 || !works(smaller) {
				break
			}
			scale = smaller
		}
	}
	return scale
}

// reduce lowers the degree in α below that of the field.
func (r Ring) reduce(p Polynomial) Polynomial {
	degree := len(r.modulus)
	if degree == 0 || int(p.degrees()[alpha]) < degree {
		return p
	}
	var reduced Polynomial
	var scratch big.Int
	heads, coefficients := p.split(B)
	for i, c := range coefficients {
		dense := make([]big.Int, c[len(c)-1].monomial[alpha]+1)
		for _, t := range c {
			dense[t.monomial[alpha]].Set(t.coefficient)
		}
		for top := len(dense) - 1; top >= degree; top-- {
			r.Spend(float64(degree) * ProductWork(dense[top].BitLen(), r.modulus[0].BitLen()) / 4)
			for j, m := range r.modulus {
				below := &dense[top-degree+j]
				below.Sub(below, scratch.Mul(&dense[top], m))
			}
		}
		for j := range min(degree, len(dense)) {
			if dense[j].Sign() != 0 {
				reduced = append(reduced, term{heads[i].with(alpha, j), &dense[j]})
			}
		}
	}
	r.Require(0, float64(reduced.bits()))
	return reduced
}

// evaluate takes a polynomial constant term first.
func (r Ring) evaluate(coefficients []*big.Rat, at Fraction) Fraction {
	value := Whole(nil)
	for _, c := range slices.Backward(coefficients) {
		value = r.Settle(r.add(r.multiply(value, at), rational(c)))
	}
	return value
}

// substitute puts a value for a symbol of p.
func (r Ring) substitute(p Polynomial, v Symbol, value Fraction) Fraction {
	coefficients := make([]Polynomial, p.degrees()[v]+1)
	for _, t := range p {
		coefficients[t.monomial[v]] = append(coefficients[t.monomial[v]], term{t.monomial.with(v, 0), t.coefficient})
	}
	sum := Whole(nil)
	for _, c := range slices.Backward(coefficients) {
		sum = r.add(r.multiply(sum, value), Whole(c))
	}
	return r.Settle(sum)
}

// adjoin gives a number as a member of the field. If it is none, the computation starts again in a larger one.
func (r Ring) adjoin(n algebra.Number) Fraction {
	if x, ok := n.Rat(); ok {
		return rational(x)
	}
	if degreeOf(n) == 2 {
		// The square root of an integer is the plainest generator.
		if surd, ok := n.Surd(); ok && (surd.Rational.Sign() != 0 || surd.Roots[0].Coefficient.Cmp(big.NewRat(1, 1)) != 0) {
			root := r.adjoin(r.within(algebra.Rational(surd.Roots[0].Radicand.Rational).Root(r.ctx, 2)))
			return r.Settle(r.add(rational(surd.Rational), r.multiply(rational(surd.Roots[0].Coefficient), root)))
		}
	}
	same := func(m algebra.Number) bool {
		order, err := n.Cmp(r.ctx, m)
		r.must(err)
		return order == 0
	}
	if i := slices.IndexFunc(r.members, func(m member) bool { return same(m.number) }); i >= 0 {
		return r.members[i].value
	}
	r.Spend(float64(200 * degreeOf(n) * len(r.modulus)))
	generator, coefficients, err := algebra.CommonField(r.ctx, []algebra.Number{r.alpha, n})
	if degreeOf(r.within(generator, err)) == len(r.modulus) {
		r.members = append(r.members, member{n, r.evaluate(coefficients[1], Whole(alpha.power(1)))})
		return r.members[len(r.members)-1].value
	}
	old := r.members
	at := r.enter(generator)
	oldAlpha := r.evaluate(coefficients[0], at)
	for _, m := range old {
		r.members = append(r.members, member{m.number, r.divide(r.substitute(m.value.Over, alpha, oldAlpha), Whole(m.value.Under))})
	}
	r.members = append(r.members, member{n, r.evaluate(coefficients[1], at)})
	panic(enlarged{})
}

// constant finds a number once for each name, which says what it is.
func (r Ring) constant(name string, find func() (algebra.Number, error)) Fraction {
	value, known := r.named[name]
	if !known {
		const findingWork = 2000
		r.Spend(findingWork)
		if value = r.adjoin(r.within(find())); r.named == nil {
			r.named = map[string]Fraction{}
		}
		r.named[name] = value
	}
	return value
}

// number gives the value of a constant fraction.
func (r Ring) number(f Fraction) algebra.Number {
	if f = r.Settle(f); f.rational() != nil {
		return algebra.Rational(f.rational())
	}
	r.Spend(float64(100*len(r.modulus)*len(r.modulus)) * ProductWork(f.Over.bits(), f.Over.bits()))
	return r.within(algebra.Quotient{Numerator: f.Over.sum(false), Denominator: f.Under.sum(false)}.Number(r.ctx, r.alpha))
}

// constantRoot gives the real root of a constant that is not negative.
func (r Ring) constantRoot(f Fraction, index int) Fraction {
	f = r.Settle(f)
	if x := f.rational(); x != nil && index == 2 {
		bits := x.Num().BitLen() + x.Denom().BitLen()
		r.Spend(gcdWork(bits, bits))
		if root := new(big.Rat).SetFrac(new(big.Int).Sqrt(x.Num()), new(big.Int).Sqrt(x.Denom())); new(big.Rat).Mul(root, root).Cmp(x) == 0 {
			return rational(root)
		}
	}
	return r.constant(fmt.Sprint("root ", index, f.Over.sum(false), f.Under.sum(false)), func() (algebra.Number, error) {
		// Telling the roots apart takes arithmetic on numbers that much longer.
		r.Spend(float64(min(index, 100)) * 20 * ProductWork(f.Over.bits()+f.Under.bits(), f.Over.bits()+f.Under.bits()))
		return r.number(f).Root(r.ctx, index)
	})
}

// Named gives a number as a value. It is found once for each name.
func (r Ring) Named(name string, find func() (algebra.Number, error)) Value {
	return Real(r.constant(name, find))
}

// CosPi gives cos(q·π).
func (r Ring) CosPi(q *big.Rat) Value {
	return r.Named("cos "+q.String(), func() (algebra.Number, error) { return algebra.CosPi(r.ctx, q) })
}

// SinPi gives sin(q·π).
func (r Ring) SinPi(q *big.Rat) Value { return r.CosPi(new(big.Rat).Sub(big.NewRat(1, 2), q)) }
