package squareroot

import (
	"context"
	"slices"

	"famcrit/algebra/internal/constant"
	factoring "famcrit/algebra/internal/factor"
	"famcrit/algebra/internal/multi"
	"famcrit/algebra/internal/work"
)

// measure names a form whose order is known at every t.
type measure int

const (
	// At a root of these the traced curve may begin, end or leave the plane.
	ofRadicand measure = iota
	ofSign
	ofDomain
	ofW
	ofEnds
	// The velocity is stall·heading, and |heading|² is slack·speed. The fourth is the norm of speed.
	ofStall
	ofSlack
	ofSpeed
	// ofBend is the norm of the bend, which is measured only when it is needed.
	ofBend
	// ofPreimages has the other t that give the points of all the above.
	ofPreimages
	ofCrossings
	measures
)

// label is what exact algebra knows of one value of t. Labels add when roots merge.
type label struct {
	orders [measures]int
	// finite counts the roots of the generic member that have come together here, other than its poles.
	finite int
}

func (l label) plus(m label, times int) label {
	for i, order := range m.orders {
		l.orders[i] += times * order
	}
	l.finite += times * m.finite
	return l
}

func (l label) has(from, to measure) bool { return slices.Max(l.orders[from:to+1]) > 0 }

// factor is a form whose roots share a label.
type factor struct {
	form
	label
}

// basis lists factors that are square-free and coprime over a ring. The first is infinity.
type basis struct {
	multi.Ring
	factors []factor
	// contents are the factors without t of the forms that went in.
	contents []multi.Poly
	charts   work.Cache[[2]int, dense]
}

func newBasis(ring multi.Ring) *basis { return &basis{Ring: ring, factors: []factor{{form: infinity}}} }

// include adds a label to every root of f, as often as its multiplicity.
func (b *basis) include(ctx context.Context, f form, each label) {
	content, primitive := b.Content(ctx, f.Poly, multi.T)
	b.contents = append(b.contents, content)
	b.factors[0].label = b.factors[0].plus(each, f.Degree-primitive.Degree(multi.T))
	older := b.factors[1:]
	polys := make([]multi.Poly, len(older))
	for i, old := range older {
		polys[i] = old.Poly
	}
	b.factors = []factor{b.factors[0]}
	for _, piece := range b.Refine(ctx, polys, primitive, multi.T) {
		var known label
		if piece.Older >= 0 {
			known = older[piece.Older].label
		}
		b.factors = append(b.factors, factor{exactly(piece.Poly), known.plus(each, piece.Order)})
	}
}

func (b *basis) measure(ctx context.Context, f form, of measure) {
	var each label
	each.orders[of] = 1
	b.include(ctx, f, each)
}

// over sorts the roots again at a value of the parameter, where some may collide.
func (b *basis) over(ctx context.Context, joint constant.Joint) *basis {
	special := newBasis(multi.Ring{Alpha: joint.Theta})
	for _, f := range b.factors {
		special.include(ctx, form{Poly: specialize(ctx, joint, f.Poly)[0], Degree: f.Degree}, f.label)
	}
	return special
}

// splitDegree is the degree in t from which looking for factors pays.
var splitDegree = 8

// split factors what it can. Small factors have far smaller discriminants, and roots that
// are far easier to enclose.
func (b *basis) split(ctx context.Context) {
	var finer []factor
	for _, f := range b.factors {
		if f.Degree < splitDegree || f.Poly.Has(multi.B, multi.Constant) {
			finer = append(finer, f)
			continue
		}
		small, restore := halve([]multi.Poly{f.Poly}, multi.T, multi.A)
		for _, part := range factoring.Split(ctx, small[0].Bi(ctx, multi.T, multi.A)) {
			finer = append(finer, factor{exactly(restore(multi.FromBi(part, multi.T, multi.A))), f.label})
		}
	}
	b.factors = slices.DeleteFunc(finer, func(f factor) bool { return f.Degree == 0 })
}

// halve puts v for v² in some polynomials, for each of the symbols in which all are even.
// That is so for a mirror, and for the two sides of an offset.
func halve(fs []multi.Poly, symbols ...multi.Symbol) (halved []multi.Poly, restore func(multi.Poly) multi.Poly) {
	symbols = slices.DeleteFunc(slices.Clone(symbols), func(v multi.Symbol) bool {
		return slices.ContainsFunc(slices.Concat(fs...), func(term multi.Term) bool { return term.Exponents[v]%2 == 1 })
	})
	scale := func(f multi.Poly, up, down int32) multi.Poly {
		f = slices.Clone(f)
		for i := range f {
			for _, v := range symbols {
				f[i].Exponents[v] = f[i].Exponents[v] * up / down
			}
		}
		return f
	}
	for _, f := range fs {
		halved = append(halved, scale(f, 1, 2))
	}
	return halved, func(f multi.Poly) multi.Poly { return scale(f, 2, 1) }
}
