package parser

import "math/big"

func (r *reader) bezier(n *node) (c curve) {
	points := r.elements(n.operands[0])
	if len(points) == 2 && r.elements(points[0]) == nil && len(n.operands) > 1 && len(printed(n)) <= longestAdvice {
		panic(n.at.refusal(Syntax, `bezier takes its control points in one list; write "bezier(%s)"`, printed(r.newNode(opList, n.at, n.operands...))))
	}
	malformed := func(at span) abort {
		return at.refusal(Syntax, "bezier takes a list of two or more points, and may take a list of as many weights, as in bezier([[0, 0], [1, 2], [3, 0]], [1, a, 1])")
	}
	if len(points) < 2 || len(n.operands) > 2 {
		panic(malformed(n.at))
	}
	if len(points)-1 > r.limits.Degree {
		panic(n.at.overLimit("degree", r.limits.Degree, "%d control points make a curve of too high a degree", len(points)))
	}
	for _, point := range points {
		if c.control = append(c.control, r.elements(point)); len(c.control[len(c.control)-1]) != 2 {
			panic(malformed(point.at))
		}
	}
	if len(n.operands) == 2 {
		weights := n.operands[1]
		if weights.op == opEquation && weights.operands[0].isSymbol("weights") {
			weights = weights.operands[1]
		}
		if c.weights = r.elements(weights); len(c.weights) != len(points) {
			panic(malformed(weights.at))
		}
	}
	return c
}

// bernstein gives u and v of a Bézier curve.
func (r *reader) bernstein(c curve, variable string) (u, v *node) {
	at, degree := c.whole.at, len(c.control)-1
	t := share(r.symbol(variable, at, false))
	rest := share(r.newNode(opSum, at, r.newInteger(1, at), r.newNode(opNegate, at, t)))
	var us, vs, ws []*node
	for k, point := range c.control {
		binomial := r.newNumber(new(big.Rat).SetInt(new(big.Int).Binomial(int64(degree), int64(k))), at)
		factors := []*node{binomial, r.newNode(opPower, at, t, r.newInteger(k, at)), r.newNode(opPower, at, rest, r.newInteger(degree-k, at))}
		if c.weights != nil {
			factors = append(factors, c.weights[k])
		}
		weight := share(r.newNode(opProduct, at, factors...))
		us, vs = append(us, r.newNode(opProduct, at, weight, point[0])), append(vs, r.newNode(opProduct, at, weight, point[1]))
		ws = append(ws, weight)
	}
	scale := share(r.newNode(opInvert, at, r.newNode(opSum, at, ws...)))
	return r.newNode(opProduct, at, r.newNode(opSum, at, us...), scale), r.newNode(opProduct, at, r.newNode(opSum, at, vs...), scale)
}
