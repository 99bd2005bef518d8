package parser

import (
	"cmp"
	"slices"
)

// radius is the name of the distance from the origin in a polar equation.
const radius = "r"

// curve is a family taken apart. It has one of: u and v, an equation, a complex point, polar, or control points.
type curve struct {
	u, v, equation, point *node
	// polar is the radius, or an equation in it.
	polar   *node
	control [][]*node
	// weights is nil for a polynomial Bézier curve.
	weights []*node
	// distance makes the curve an offset.
	distance *node
	// whole is the curve in one piece, or nil.
	whole *node
}

// base lists the expressions of a parametric curve, without its distance. Some are nil.
func (c curve) base() []*node {
	return slices.Concat([]*node{c.u, c.v, c.point, c.polar}, slices.Concat(c.control...), c.weights)
}

// unfold takes a curve in one piece apart.
func (r *reader) unfold(n *node, q question) (c curve) {
	x, y := cmp.Or(q.given.X, "x"), cmp.Or(q.given.Y, "y")
	coordinates := 0
	for _, name := range []string{x, y} {
		if findSymbol(name, n) != nil && !slices.Contains([]string{q.given.Variable, q.given.Parameter, q.second}, name) {
			coordinates++
		}
	}
	isComplex := r.imaginaryUnitIn(n) != nil
	switch pair := r.elements(n); {
	case n.isCall("offset"):
		c = r.offset(n, q)
	case n.isCall("bezier"):
		c = r.bezier(n)
	case n.isCall("polar") && len(n.operands) != 1:
		panic(n.at.refusal(Syntax, `polar takes the radius alone, and its range is the option t_range; write "polar(%s)"`, printed(n.operands[0])))
	case n.isCall("polar"):
		c.polar = polarRadius(n.operands[0])
	case n.op == opList || pair != nil:
		c.u, c.v = r.pair(n, pair, x, y)
	case n.op == opEquation && coordinates == 0 && findSymbol(radius, n) != nil && !r.named[radius]:
		c.polar = polarRadius(n)
	case n.op == opEquation && coordinates == 0 && isComplex && isSolved(n):
		c.point = n.operands[1]
	case n.op == opEquation, coordinates == 2, coordinates == 1 && !isComplex:
		c.equation = n
	case isComplex:
		c.point = n
	default:
		panic(r.notACurve(n, x, y))
	}
	c.whole = n
	return c
}

func (r *reader) imaginaryUnitIn(roots ...*node) *node {
	return find(func(n *node) bool { return r.meaning(n) == imaginaryUnit }, roots...)
}

// isSolved reports whether an equation has on its left a symbol that is not on its right.
func isSolved(n *node) bool {
	return n.op == opEquation && n.operands[0].op == opSymbol && findSymbol(n.operands[0].name, n.operands[1]) == nil
}

func polarRadius(n *node) *node {
	if isSolved(n) && n.operands[0].name == radius {
		return n.operands[1]
	}
	return n
}

func (r *reader) notACurve(n *node, x, y string) abort {
	at, text := r.entire(n), printed(n)
	if i := find(func(n *node) bool { return (n.isSymbol("i") || n.isSymbol("j")) && !r.named[n.name] }, n); i != nil {
		return i.at.refusal(Symbols, `%s is a plain symbol, so %s is no curve; write "I" or "%%i" for the imaginary unit`, i.name, at)
	}
	if len(text) > longestAdvice || findSymbol("t", n) == nil {
		return at.refusal(NotACurve, "%s is one real expression without %s or %s, so it is no curve; give a pair such as [t^2, t^3 - a*t], or an equation", at, x, y)
	}
	return at.refusal(NotACurve, `%s is one real expression, so it is no curve; write "[t, %s]" for its graph, or "polar(%s)" if it is a radius`, at, text, text)
}

// pair reads [u, v] or [x = u, y = v].
func (r *reader) pair(n *node, elements []*node, x, y string) (u, v *node) {
	switch {
	case len(elements) > 1 && !slices.ContainsFunc(elements, func(n *node) bool { return len(r.elements(n)) != 2 }) && len(printed(n)) <= longestAdvice:
		panic(r.entire(n).refusal(Syntax, `%s is a list of points, not a pair of expressions; write "bezier(%s)" if they are control points`, r.entire(n), printed(n)))
	case len(elements) != 2:
		panic(n.at.refusal(Syntax, "%s is a list of %d, but a plane curve is a pair such as [t^2, t^3 - 0.5*t]", n.at, len(elements)))
	}
	u, v = elements[0], elements[1]
	if u.op != opEquation && v.op != opEquation {
		return u, v
	}
	if !isSolved(u) || !isSolved(v) || u.operands[0].name == v.operands[0].name ||
		findSymbol(u.operands[0].name, v) != nil || findSymbol(v.operands[0].name, u) != nil {
		panic(n.at.refusal(Syntax, "%s does not give each coordinate by the variable alone, as in [x = t^2, y = t^3 - a*t]", n.at))
	}
	first, second := u.operands[0].name, v.operands[0].name
	if first == y || second == x || slices.Contains([]string{"YX", "vu"}, first+second) {
		return v.operands[1], u.operands[1]
	}
	if first == radius || second == radius {
		panic(n.at.refusal(Syntax, "%s is in polar coordinates; give the radius by the angle, as in polar(1 + a*cos(t))", n.at))
	}
	return u.operands[1], v.operands[1]
}

func (r *reader) offset(n *node, q question) curve {
	if len(n.operands) == 3 && r.elements(n.operands[0]) == nil && !n.operands[0].isCall("polar", "bezier", "offset") && len(printed(n)) <= longestAdvice {
		panic(n.at.refusal(Syntax, `offset takes a curve and a distance; write "offset([%s, %s], %s)"`, printed(n.operands[0]), printed(n.operands[1]), printed(n.operands[2])))
	}
	if len(n.operands) != 2 {
		panic(n.at.refusal(Syntax, "offset takes a curve and a distance, as in offset([2*cos(t), sin(t)], d)"))
	}
	if inner := n.operands[0]; inner.isCall("offset") {
		e := n.at.error(Limit, "an offset of an offset is over the limit of one square root; offset the base curve once, by the sum of the distances")
		e.Limit = "square_roots"
		panic(abort{e})
	}
	c := r.unfold(n.operands[0], q)
	if c.equation != nil {
		panic(c.equation.at.refusal(Syntax, "an offset needs a parametrized curve, not the equation %s; give one as in offset([2*cos(t), sin(t)], d)", c.equation.at))
	}
	c.distance = n.operands[1]
	return c
}
