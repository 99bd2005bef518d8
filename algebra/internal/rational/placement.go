package rational

import (
	"context"

	"famcrit/algebra/internal/ball"
	"famcrit/algebra/internal/poly"
	"famcrit/algebra/internal/realroot"
)

// placement is an invertible affine map over Q(α).
type placement struct {
	alpha *realroot.Number
	// rows give the new X, Y and W in the old W, X and Y. The inner variable is α.
	rows [3]poly.Bi
}

func (p *placement) apply(ctx context.Context, precision ball.Precision, f forms) forms {
	if p == nil {
		return f
	}
	var images [3]ball.Poly
	for i, row := range ball.Substitute(ctx, p.alpha, precision, 2, p.rows[:]...) {
		images[i] = make(ball.Poly, len(f.w))
		for j, old := range []ball.Poly{f.w, f.x, f.y} {
			if !p.rows[i].Coefficient(j).IsZero() {
				images[i] = images[i].AddMul(row[j], old)
			}
		}
	}
	return forms{images[0], images[1], images[2]}
}
