package parser

import (
	"fmt"
	"math/big"
	"slices"
)

// substitution is s = exp(step·t) if it is hyperbolic, and else s = tan(step·t/2).
// It makes the waves of all integer multiples of step·t rational in s.
type substitution struct {
	hyperbolic bool
	step       *big.Rat
	at         span
}

// multiple gives the k of a wave f(k·t).
func (e *evaluator) multiple(n *node) *big.Rat {
	f := e.settle(e.plain.value(n.operands[0]), n.at)
	if len(f.over) == 0 {
		return new(big.Rat)
	}
	if e.variable == "" {
		panic(n.at.refusal(NotRational, "%s is not rational; use only +, -, *, / and integer powers here", n.at))
	}
	if len(f.over) > 1 || f.over[0].monomial != firstPower || !f.under.isConstant() {
		panic(n.at.refusal(NotRational, "%s is not rational, and no substitution makes it so: the argument must be a rational multiple of %s",
			n.at, clip(e.variable)))
	}
	k := new(big.Rat).SetFrac(f.over[0].coefficient, f.under[0].coefficient)
	for _, part := range []*big.Int{k.Num(), k.Denom()} {
		size, _ := part.Float64()
		e.checkDegree(max(size, -size), n.at)
	}
	return k
}

// chooseSubstitution finds the step of the waves under the roots, or gives nil if there are none.
func (e *evaluator) chooseSubstitution(roots ...*node) *substitution {
	var first, bare *node
	walk(func(n *node) []*node {
		if n.op == opSymbol && n.name == e.variable && bare == nil {
			bare = n
		}
		if n.op == opPower { // The exponent is evaluated apart.
			return n.operands[:1]
		}
		w, isWave := waves[n.name]
		if n.op != opFunction || !isWave {
			return n.operands
		}
		switch k := e.multiple(n); {
		case k.Sign() == 0:
		case first == nil:
			first, e.change = n, &substitution{w.hyperbolic, k.Abs(k), n.at}
		case w.hyperbolic != e.change.hyperbolic:
			panic(n.at.refusal(NotRational, "no substitution makes both %s and %s rational; use trigonometric functions alone, or exponential and hyperbolic ones alone", first.at, n.at))
		default:
			e.change.step = rationalGCD(e.change.step, k)
		}
		return nil
	}, roots...)
	if first != nil && bare != nil {
		panic(bare.at.refusal(NotRational, "%s occurs both on its own and in %s, so the curve is not algebraic; use it in only one of these ways", clip(bare.name), first.at))
	}
	return e.change
}

func rationalGCD(a, b *big.Rat) *big.Rat {
	over := new(big.Int).GCD(nil, nil, new(big.Int).Mul(a.Num(), b.Denom()), new(big.Int).Mul(b.Num(), a.Denom()))
	return new(big.Rat).SetFrac(over, new(big.Int).Mul(a.Denom(), b.Denom()))
}

func (e *evaluator) wave(n *node) fraction {
	w, k := waves[n.name], e.multiple(n)
	if k.Sign() != 0 {
		if e.change == nil {
			panic(n.at.refusal(NotRational, "%s stands in an exponent or in another function, so no substitution makes it rational", n.at))
		}
		k.Quo(k, e.change.step)
	}
	size, _ := k.Float64()
	e.checkDegree(max(size, -size), n.at)
	parts := e.circularParts
	if w.hyperbolic {
		parts = e.hyperbolicParts
	}
	values := parts(int(max(size, -size)), n.at)
	if size < 0 {
		values[sine] = e.negate(values[sine], n.at)
		values[exponential] = constantPolynomial(big.NewInt(2))
	}
	f := invert(fraction{values[w.under], values[w.over], false}, n.at)
	if w.over == exponential {
		return e.settle(f, n.at)
	}
	e.checkDegree(float64(productDegree(f.over, one)), n.at)
	e.checkDegree(float64(productDegree(f.under, one)), n.at)
	return f
}

// circularParts gives 1, cos(nθ) and sin(nθ), all times (1 + s²)ⁿ, where s = tan(θ/2).
// The last two are the real and imaginary parts of (1 + is)²ⁿ.
func (r *reader) circularParts(n int, at span) (parts [4]polynomial) {
	r.checkDegree(float64(2*n), at)
	r.spend(float64(3*n)*productWork(2*n, 64), at)
	for k, c := range krawtchouk(2*n, 0) {
		if k%4 >= 2 {
			c.Neg(c)
		}
		which := cosine + part(k%2)
		parts[which] = append(parts[which], term{monomial(k) * firstPower, c})
	}
	for k, c := range krawtchouk(n, 0) {
		parts[unit] = append(parts[unit], term{monomial(2*k) * firstPower, c})
	}
	return parts
}

// hyperbolicParts gives 1, cosh(nθ), sinh(nθ) and exp(nθ), all times 2sⁿ, where s = exp(θ).
func (r *reader) hyperbolicParts(n int, at span) [4]polynomial {
	square, two := polynomial{{monomial(2*n) * firstPower, one[0].coefficient}}, big.NewInt(2)
	return [4]polynomial{
		unit: {{monomial(n) * firstPower, two}}, exponential: {{square[0].monomial, two}},
		cosine: r.addPolynomials(square, one, at), sine: r.addPolynomials(square, minusOne, at),
	}
}

// krawtchouk gives the coefficients of (1 + x)ⁿ⁻ᵏ(1 − x)ᵏ, by the recurrence
// (j + 1)·c[j+1] = (n − 2k)·c[j] − (n − j + 1)·c[j−1].
func krawtchouk(n, k int) []*big.Int {
	c := []*big.Int{big.NewInt(1)}
	for j := range n {
		next := new(big.Int).Mul(c[j], big.NewInt(int64(n-2*k)))
		if j > 0 {
			next.Sub(next, new(big.Int).Mul(c[j-1], big.NewInt(int64(n-j+1))))
		}
		c = append(c, next.Quo(next, big.NewInt(int64(j+1))))
	}
	return c
}

// lowerDegree takes the longest step that leaves u and v rational.
//
// With z = exp(step·t), or z = exp(i·step·t) = (1 + is)/(1 − is), the step can be m times
// as long exactly when the fractions, in lowest terms, hold only powers of zᵐ. So tan(t)
// alone ends as s = tan(t), and does not trace its curve twice as s = tan(t/2) would.
func (r *reader) lowerDegree(change *substitution, fractions ...*fraction) {
	type inZ struct{ real, imaginary polynomial }
	var forms []inZ
	var degrees []int
	m := 0
	for _, f := range fractions {
		n := max(f.over.degree(firstPower), f.under.degree(firstPower))
		for _, p := range []polynomial{f.over, f.under} {
			form := inZ{real: p}
			if !change.hyperbolic {
				form = inZ{r.cayley(quarterTurns(p, 0), n, change.at), r.cayley(quarterTurns(p, 1), n, change.at)}
			}
			for _, t := range slices.Concat(form.real, form.imaginary) {
				for j := t.monomial.exponent(firstPower); j != 0; {
					m, j = j, m%j
				}
			}
			forms, degrees = append(forms, form), append(degrees, n)
		}
	}
	if m <= 1 {
		return
	}
	change.step = new(big.Rat).Mul(change.step, big.NewRat(int64(m), 1))
	back := func(i int) polynomial {
		real, imaginary := deflate(forms[i].real, m), deflate(forms[i].imaginary, m)
		if change.hyperbolic {
			return real
		}
		n := degrees[i] / m
		return r.addPolynomials(quarterTurns(r.cayley(real, n, change.at), 0), quarterTurns(r.cayley(imaginary, n, change.at), 1), change.at)
	}
	for i, f := range fractions {
		*f = r.settle(fraction{back(2 * i), back(2*i + 1), false}, change.at)
	}
}

// quarterTurns gives the real part of p(is) for parity 0, and its imaginary part for parity 1.
func quarterTurns(p polynomial, parity int) polynomial {
	var turned polynomial
	for _, t := range p {
		if k := t.monomial.exponent(firstPower); k%2 == parity {
			if k%4 >= 2 {
				t.coefficient = new(big.Int).Neg(t.coefficient)
			}
			turned = append(turned, t)
		}
	}
	return turned
}

// cayley gives (1 + s)ⁿ·p((1 − s)/(1 + s)). Done twice, it multiplies p by 2ⁿ.
func (r *reader) cayley(p polynomial, n int, at span) polynomial {
	sums := map[monomial]*big.Int{}
	var terms []term
	var row []*big.Int
	for i, t := range p {
		r.spend(float64(n+1)*productWork(n, t.coefficient.BitLen())*2, at)
		k := t.monomial.exponent(firstPower)
		if i == 0 || k != p[i-1].monomial.exponent(firstPower) {
			row = krawtchouk(n, k)
		}
		for j, c := range row {
			m := monomial(j)*firstPower + t.monomial%firstPower
			if sums[m] == nil {
				sums[m] = new(big.Int)
				terms = append(terms, term{m, sums[m]})
			}
			sums[m].Add(sums[m], new(big.Int).Mul(c, t.coefficient))
		}
	}
	return collect(terms)
}

// deflate replaces sᵐ by s.
func deflate(p polynomial, m int) polynomial {
	deflated := make(polynomial, len(p))
	for i, t := range p {
		deflated[i] = term{monomial(t.monomial.exponent(firstPower)/m)*firstPower + t.monomial%firstPower, t.coefficient}
	}
	return deflated
}

func (s *substitution) text(variable string) string {
	if s.hyperbolic {
		return "exp(" + multipleText(s.step, variable) + ")"
	}
	return "tan(" + multipleText(new(big.Rat).Quo(s.step, big.NewRat(2, 1)), variable) + ")"
}

func (s *substitution) note(equation, old, variable string) string {
	if s.hyperbolic {
		return fmt.Sprintf("The substitution %s made the family rational. Real %s traces only the part of each curve where %s > 0; the answer is about the whole curve.",
			equation, old, variable)
	}
	return fmt.Sprintf("The substitution %s made the family rational.", equation)
}
