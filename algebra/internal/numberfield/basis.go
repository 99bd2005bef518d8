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
	var polys []poly.Bi
	for n, f := range fs {
		older := basis
		basis = nil
		for _, piece := range k.Refine(ctx, polys, k.SquareFree(ctx, f)) {
			orders := make([]int, len(fs))
			if piece.Old >= 0 {
				copy(orders, older[piece.Old].Orders)
			}
			orders[n] = piece.New + 1
			basis = append(basis, Part{piece.Poly, orders})
		}
		polys = polys[:0]
		for _, part := range basis {
			polys = append(polys, part.Poly)
		}
	}
	return basis
}

// Piece is the factor that two polynomials of two lists share. An index of −1 means
// that it is what one of them shares with none of the other list.
type Piece struct {
	Poly     poly.Bi
	Old, New int
}

// Refine splits two lists, each of square-free and coprime polynomials, into
// non-constant pieces that are all coprime.
func (k *Field) Refine(ctx context.Context, older, newer []poly.Bi) []Piece {
	pieces := make([]Piece, len(older))
	for j, old := range older {
		pieces[j] = Piece{old, j, -1}
	}
	for i, part := range newer {
		for j := 0; j < len(older) && part.Degree() > 0; j++ {
			if pieces[j].Poly.Degree() < 1 {
				continue
			}
			if common, rest := k.GCD(ctx, part, pieces[j].Poly); common.Degree() > 0 {
				part, pieces[j].Poly = rest[0], rest[1]
				pieces = append(pieces, Piece{common, j, i})
			}
		}
		pieces = append(pieces, Piece{part, -1, i})
	}
	return slices.DeleteFunc(pieces, func(piece Piece) bool { return piece.Poly.Degree() < 1 })
}
