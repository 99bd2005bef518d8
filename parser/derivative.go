package parser

import (
	"math/big"
	"slices"

	"famcrit/internal/script"
)

// diff resolves diff(f, t), diff(f, t, 2), diff(f, t, 1, a, 2), and Sage's diff(f, t, a) and diff(f).
func (r resolver) diff(arguments []*node, at span) *node {
	f, rest := arguments[0], arguments[1:]
	if len(rest) == 0 || !rest[0].hasSymbol {
		symbols := r.freeSymbols(f)
		if len(symbols) != 1 || r.dialect == script.Maxima {
			panic(at.notFollowed(Symbols, "%s does not say by which symbol to differentiate; name it, as in diff(a*t^2, t)", at))
		}
		rest = slices.Concat(symbols, rest)
	}
	for len(rest) > 0 {
		variable, order := rest[0], 1
		if rest = rest[1:]; variable.op != opSymbol || variable.name[0] == '%' && constants[variable.name] != "" {
			panic(at.notFollowed(Symbols, "%s differentiates by %s, which is not a symbol", at, variable.at))
		}
		// To Maxima a second symbol is the order, and to Sage another variable.
		if len(rest) > 0 && (rest[0].op != opSymbol || r.dialect == script.Maxima || r.valued[rest[0].name]) {
			order, rest = r.order(rest[0], at), rest[1:]
		}
		d := derivatives{r.reader, variable.name, at, map[derivative]*node{}, map[*node]*node{}}
		if f = d.of(f, order); f == nil {
			f = r.newInteger(0, at)
		}
	}
	if f.op == opList || f.op == opEquation {
		return f
	}
	result := r.newNode(opSum, at, f)
	result.written = r.newCall("diff", at, arguments...)
	return result
}

// isZero reports whether n is a derivative that vanishes on sight.
func (n *node) isZero() bool {
	return n.written != nil && n.operands[0].op == opNumber && n.operands[0].number.Sign() == 0
}

func (r resolver) order(n *node, at span) int {
	if !n.hasSymbol {
		if order := r.rational(n); order.IsInt() && order.Sign() >= 0 {
			size, _ := order.Float64()
			if size > float64(r.limits.Degree) {
				panic(at.overLimit("degree", r.limits.Degree, "%s is a derivative of too high an order", at))
			}
			return int(size)
		}
	}
	panic(n.at.refusal(Syntax, `the order of a derivative must be a whole number; write "2" for the second`))
}

// derivatives differentiates nodes by one symbol. Since it keeps each order of each node,
// the work grows as a power of the order, and not exponentially. nil stands for zero.
type derivatives struct {
	*reader
	variable string
	at       span
	known    map[derivative]*node
	// reworded has each product with two operands, and the first derivative of each function and power.
	reworded map[*node]*node
}

type derivative struct {
	of    *node
	order int
}

func (d derivatives) of(n *node, order int) *node {
	if order == 0 || n == nil {
		return n
	}
	result, known := d.known[derivative{n, order}]
	if !known {
		d.spend(float64(order), d.at)
		if n.hasSymbol || n.op == opList {
			result = d.compute(share(n), order)
		}
		if d.known[derivative{n, order}] = result; result != nil {
			share(result)
		}
	}
	return result
}

func (d derivatives) compute(n *node, order int) *node {
	switch {
	case n.op == opSymbol:
		if order == 1 && n.name == d.variable {
			return d.newInteger(1, d.at)
		}
		if value := d.symbolic[n.name]; value != nil && n.name != d.variable {
			panic(n.at.refusal(Symbols, `the value of %s holds symbols, and would be put in only after the derivative is taken; write "(%s)"`, clip(n.name), clip(printed(value))))
		}
		return nil
	case n.op == opList || n.op == opEquation:
		operands := make([]*node, len(n.operands))
		for i, operand := range n.operands {
			if operands[i] = d.of(operand, order); operands[i] == nil {
				operands[i] = d.newInteger(0, d.at)
			}
		}
		return d.withOperands(n, operands...)
	case n.op == opSum || n.op == opNegate || n.isCall("realpart", "imagpart", "conjugate"):
		var operands []*node
		for _, operand := range n.operands {
			if derived := d.of(operand, order); derived != nil {
				operands = append(operands, derived)
			}
		}
		if operands == nil {
			return nil
		}
		return d.withOperands(n, operands...)
	case n.op == opProduct:
		return d.leibniz(n, order)
	}
	if _, known := d.reworded[n]; !known {
		d.reworded[n] = d.chain(n)
	}
	return d.of(d.reworded[n], order-1)
}

// times is nil if a factor is.
func (d derivatives) times(factors ...*node) *node {
	if slices.Contains(factors, nil) {
		return nil
	}
	for _, f := range factors {
		share(f)
	}
	if len(factors) == 1 {
		return factors[0]
	}
	return d.newNode(opProduct, d.at, factors...)
}

func (d derivatives) leibniz(n *node, order int) *node {
	if half := len(n.operands) / 2; d.reworded[n] == nil {
		d.reworded[n] = d.times(d.times(n.operands[:half]...), d.times(n.operands[half:]...))
	}
	f, g := d.reworded[n].operands[0], d.reworded[n].operands[1]
	var terms []*node
	binomial := big.NewInt(1)
	for k := 0; k <= order && d.of(f, k) != nil; k++ {
		if term := d.times(d.of(f, k), d.of(g, order-k)); term != nil && k%order == 0 {
			terms = append(terms, term)
		} else if term != nil {
			terms = append(terms, d.times(d.newNumber(new(big.Rat).SetInt(binomial), d.at), term))
		}
		binomial.Quo(binomial.Mul(binomial, big.NewInt(int64(order-k))), big.NewInt(int64(k+1)))
	}
	if terms == nil {
		return nil
	}
	return d.newNode(opSum, d.at, terms...)
}

// chain gives the first derivative of a power, an inverse or a function.
func (d derivatives) chain(n *node) *node {
	if curveFunctions[n.name] {
		panic(d.at.refusal(Syntax, "%s cannot be differentiated; give the curve as a pair [u, v]", n.at))
	}
	f := share(n.operands[0])
	inner, one := d.of(f, 1), d.newInteger(1, d.at)
	if n.op == opPower && d.of(n.operands[1], 1) != nil {
		panic(symbolInExponent(n))
	}
	if inner == nil {
		return nil
	}
	call := func(name string, argument *node) *node { return d.newCall(name, n.at, argument) }
	negate := func(n *node) *node { return d.newNode(opNegate, n.at, n) }
	invert := func(n *node) *node { return d.newNode(opInvert, n.at, n) }
	plus := func(a, b *node) *node { return d.newNode(opSum, d.at, a, b) }
	switch n.op {
	case opInvert:
		return d.times(negate(inner), n, n)
	case opPower:
		return d.times(d.lowerPower(n), inner)
	}
	outer := map[string]func() *node{
		"sin": func() *node { return call("cos", f) }, "cos": func() *node { return negate(call("sin", f)) },
		"sinh": func() *node { return call("cosh", f) }, "cosh": func() *node { return call("sinh", f) },
		"exp": func() *node { return n }, "log": func() *node { return invert(f) },
		"sqrt": func() *node { return invert(plus(n, n)) }, "atan": func() *node { return invert(plus(one, d.times(f, f))) },
		"asin": func() *node { return invert(call("sqrt", plus(one, negate(d.times(f, f))))) },
		"acos": func() *node { return negate(invert(call("sqrt", plus(one, negate(d.times(f, f)))))) },
	}[n.name]
	switch {
	case outer != nil:
		return d.times(outer(), inner)
	case n.name == "abs":
		return d.times(call("realpart", d.times(call("conjugate", f), inner)), invert(n))
	}
	w, parts := waves[n.name], [...]*node{unit: one, cosine: call("cos", f), sine: call("sin", f)}
	if w.hyperbolic {
		parts[cosine], parts[sine] = call("cosh", f), call("sinh", f)
	}
	return d.of(d.times(parts[w.over], invert(parts[w.under])), 1)
}

// lowerPower gives p·f^(p−1) for f^p.
func (d derivatives) lowerPower(n *node) *node {
	f, p := n.operands[0], n.operands[1]
	lower := d.newNode(opSum, p.at, share(p), d.newInteger(-1, p.at))
	if p.op == opNumber {
		switch lower = d.newNumber(new(big.Rat).Sub(p.number, big.NewRat(1, 1)), p.at); {
		case p.number.Sign() == 0:
			return nil
		case lower.number.Sign() == 0:
			return p
		}
	}
	return d.times(p, d.newNode(opPower, n.at, f, lower))
}
