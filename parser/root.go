package parser

import (
	"famcrit/parser/internal/arithmetic"
)

func (e *evaluator) root(v arithmetic.Value, index int, n *node) arithmetic.Value {
	root, fault := e.in(n).Root(v, index)
	return e.taken(root, fault, n)
}

// taken records where a root was first taken, or refuses it.
func (e *evaluator) taken(root arithmetic.Value, fault arithmetic.RootFault, n *node) arithmetic.Value {
	switch fault {
	case arithmetic.OfComplex:
		panic(n.at.refusal(NotRational, "%s is a root of something complex; give it by its real and imaginary parts, or with exp(I*...)", n.at))
	case arithmetic.Nested:
		panic(n.at.refusal(NotRational, "%s takes a root of what already has one, and the limit is one square root; give the equation of the curve instead", n.at))
	case arithmetic.HighIndex:
		panic(n.at.refusal(NotRational, "%s is a root of an index above 2, which is taken only of a number; "+
			"change the variable or the parameter so that it goes away, as t^3 for t does for a cube root", n.at))
	case arithmetic.OfNegative:
		panic(n.at.refusal(NotRational, "%s is a root of a negative number, which Maxima and Sage read differently; keep the sign outside, as in -(2^(1/3))", n.at))
	case arithmetic.Independent:
		panic(independentRoots(e.roots[0], n))
	}
	if e.irrational == nil && root.HasIrrational() {
		e.irrational = n
	}
	if e.tower.RootCount() > len(e.roots) {
		e.roots = append(e.roots, n)
	}
	return root
}

func independentRoots(first, second *node) abort {
	return second.at.refusal(NotRational, "%s and %s are independent square roots, and the limit is one; "+
		"change the variable so that one goes away, or give the equation of the curve", brief(first), brief(second))
}

// clash refuses roots that cannot be written with one.
func (e *evaluator) clash(c *arithmetic.Clash) abort {
	// Each product is named by a root that the other lacks, if it has one.
	name := func(roots, other arithmetic.Roots) *node {
		return e.roots[append((roots &^ other).Each(), roots.Each()...)[0]]
	}
	first, second := name(c.First, c.Second), name(c.Second, c.First)
	switch c.Fault {
	case arithmetic.SignChanges:
		return second.at.refusal(NotRational, "%s and %s differ by the absolute value of a factor that may change sign, which takes a second square root, "+
			"and the limit is one; take that factor out of the root, with the sign that you mean", brief(first), brief(second))
	case arithmetic.BothNegative:
		return second.at.refusal(NotRational, "the product of %s and %s is real also where neither of them is, so it is unclear what is traced; "+
			"put both under one root", brief(first), brief(second))
	}
	return independentRoots(first, second)
}

// lastRoot is a root that stands in a value.
func (e *evaluator) lastRoot() *node { return e.roots[len(e.roots)-1] }

// irrationalAt is where an irrational coefficient came from, which may be a quotient of roots.
func (e *evaluator) irrationalAt() span {
	if e.irrational == nil {
		return e.lastRoot().at
	}
	return e.irrational.at
}
