package numberfield

import (
	"context"
	"slices"

	"famcrit/algebra/internal/poly"
)

// Part is a square-free polynomial whose roots all have the same orders in some others.
type Part struct {
	Poly   poly.Bi
	Orders []int
}

// Basis returns coprime, non-constant parts that have all the roots of the
// polynomials, with their order in each. A polynomial that is zero is passed over.
func (k *Field) Basis(ctx context.Context, fs ...poly.Bi) (basis []Part) {
	for n, f := range fs {
		// The parts of f are coprime, so each meets only the older ones.
		older := len(basis)
		add := func(part poly.Bi, orders []int, order int) {
			orders = slices.Clone(orders)
			orders[n] = order
			basis = append(basis, Part{part, orders})
		}
		for i, part := range k.SquareFree(ctx, f) {
			for j := 0; j < older && part.Degree() > 0; j++ {
				if basis[j].Poly.Degree() < 1 {
					continue
				}
				if common, rest := k.GCD(ctx, part, basis[j].Poly); common.Degree() > 0 {
					add(common, basis[j].Orders, i+1)
					part, basis[j].Poly = rest[0], rest[1]
				}
			}
			add(part, make([]int, len(fs)), i+1)
		}
		basis = slices.DeleteFunc(basis, func(part Part) bool { return part.Poly.Degree() < 1 })
	}
	return basis
}
