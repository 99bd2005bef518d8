package arithmetic

import (
	"math/big"
	"math/bits"
	"slices"
)

// Surd is Plain + Root·√σ, for a radicand σ that stands elsewhere.
type Surd struct{ Plain, Root Fraction }

// Clash is two products of roots that cannot be written with one.
type Clash struct {
	Fault         RootFault
	First, Second Roots
}

// Each lists the roots of a product by the order in which they were first taken, from 0.
func (roots Roots) Each() (indexes []int) {
	for roots >>= 1; roots != 0; roots &= roots - 1 {
		indexes = append(indexes, bits.TrailingZeros32(uint32(roots)))
	}
	return indexes
}

// RootCount is the number of different roots that have been taken.
func (t *Tower) RootCount() int { return len(t.radicands) - 1 }

// OneRoot writes real values with a single square root, whose radicand is zero if they need none.
// If the root is traced, it must be real just where all those that it stands for are.
func (r Ring) OneRoot(traced bool, values ...Value) (surds []Surd, radicand Fraction, clash *Clash) {
	var products []Roots
	for _, p := range slices.Concat(values...) {
		if p.roots != 0 && !slices.Contains(products, p.roots) {
			products = append(products, p.roots)
		}
	}
	// asPlain has the products that are rational, and asRoot the others over the one that stays.
	asPlain, asRoot := map[Roots]Fraction{}, map[Roots]Fraction{}
	var kept Roots
	radicand = Whole(nil)
	for _, roots := range products {
		square := r.Settle(r.radicand(roots))
		if clash := r.checkProduct(roots); clash != nil && traced {
			return nil, radicand, clash
		}
		if len(products) > 1 || square.isConstant() {
			if f, fault := r.quotientOfRoots(square, Whole(one)); fault == 0 {
				asPlain[roots] = f
				continue
			}
		}
		if kept == 0 {
			kept, radicand = roots, square
		}
		multiple, fault := r.quotientOfRoots(square, radicand)
		if fault != 0 {
			return nil, radicand, &Clash{fault, kept, roots}
		}
		asRoot[roots] = multiple
	}
	needed := false
	for _, v := range values {
		surd := Surd{Whole(nil), Whole(nil)}
		for _, p := range v {
			if multiple, ok := asRoot[p.roots]; ok {
				surd.Root = r.add(surd.Root, r.multiply(p.Fraction, multiple))
			} else if p.roots == 0 {
				surd.Plain = p.Fraction
			} else {
				surd.Plain = r.add(surd.Plain, r.multiply(p.Fraction, asPlain[p.roots]))
			}
		}
		surds, needed = append(surds, Surd{r.Settle(surd.Plain), r.Settle(surd.Root)}), needed || !surd.Root.isZero()
	}
	if !needed {
		return surds, Whole(nil), nil
	}
	return surds, r.absorbConstant(surds, radicand), nil
}

// checkProduct looks for two roots of a product that may be imaginary together.
func (r Ring) checkProduct(roots Roots) *Clash {
	each := roots.Each()
	for i, j := range each {
		for _, k := range each[:i] {
			f, g := r.radicands[j+1], r.radicands[k+1]
			if r.signsWhere(f, r.negate(g)).negative && r.signsWhere(g, r.negate(f)).negative {
				return &Clash{BothNegative, 2 << k, 2 << j}
			}
		}
	}
	return nil
}

// absorbConstant turns √2·√t, as Maxima writes it, back into √(2t), if all is then over Q.
func (r Ring) absorbConstant(surds []Surd, radicand Fraction) Fraction {
	lead := Whole(surds[slices.IndexFunc(surds, func(s Surd) bool { return !s.Root.isZero() })].Root.Over.lead())
	if !lead.Has(alpha) {
		return radicand
	}
	lead, _ = r.absolute(lead, Whole(one))
	larger, smaller := r.Settle(r.multiply(radicand, r.multiply(lead, lead))), slices.Clone(surds)
	for i, s := range surds {
		if smaller[i].Root = r.divide(s.Root, lead); smaller[i].Root.Has(alpha) || larger.Has(alpha) {
			return radicand
		}
	}
	copy(surds, smaller)
	return larger
}

// ClearRadicand gives a polynomial radicand, and adjusts the surds to it. The root is
// multiplied only by what is never negative, since it has to keep its sign.
func (r Ring) ClearRadicand(surds []Surd, radicand Fraction) Polynomial {
	var factors []factor
	for _, f := range r.factors(Whole(radicand.Under)) {
		// The denominators that a substitution brings are positive, whatever stands beside them.
		for _, positive := range []Polynomial{circle(First), circle(A), circle(B)} {
			if rest := r.ratio(f.base, positive); rest.Under.IsConstant() {
				factors, f.base = append(factors, factor{positive, f.exponent}), rest.Over
			}
		}
		if !f.base.IsConstant() {
			factors = append(factors, f)
		}
	}
	multiplier := r.product(factors, func(f factor) int {
		if r.signsOf(f.base, one).negative {
			return (f.exponent + 3) / 4 * 2
		}
		return (f.exponent + 1) / 2
	})
	cleared := r.Settle(r.multiply(radicand, r.multiply(multiplier, multiplier)))
	if cleared.isConstant() {
		// The root of a constant would not have two signs.
		positive := Whole(circle(First))
		multiplier, cleared = r.multiply(multiplier, positive), r.multiply(cleared, r.raise(positive, big.NewInt(2)))
	}
	for i := range surds {
		surds[i].Root = r.divide(surds[i].Root, r.multiply(multiplier, Whole(cleared.Under)))
	}
	return r.times(cleared.Over, cleared.Under)
}

// circle is 1 + v².
func circle(v Symbol) Polynomial { return Polynomial{one[0], v.power(2)[0]} }
