package symmetry

import (
	"context"

	"famcrit/algebra/internal/multi"
)

// Keeping returns the rotation of highest order that keeps the roots of each form, or nil
// if there is none, or no highest. It belongs to no curve, so it has no Chord.
func Keeping(ctx context.Context, forms ...Form) *Rotation {
	order := 0
	for _, f := range forms {
		powers := toCircle(ctx, f.Poly, f.Degree).powers(multi.T)
		for _, power := range powers {
			for step := power - powers[0]; step > 0; {
				order, step = step, order%step
			}
		}
		if order == 1 {
			break
		}
	}
	if order < 2 {
		return nil
	}
	return &Rotation{Order: order}
}
