package ball

import (
	"context"

	"famcrit/algebra/internal/work"
)

// RankAtLeast reports whether elimination finds that many pivots that are
// certainly not zero. It overwrites the matrix.
func RankAtLeast(ctx context.Context, rows []Poly, rank int) bool {
	for range rank {
		row, column, best := -1, -1, size{}
		for i := range rows {
			for j, entry := range rows[i] {
				if bound := entry.lower(); best.less(bound) {
					row, column, best = i, j, bound
				}
			}
		}
		if row < 0 {
			return false
		}
		pivot := rows[row]
		rows[row] = rows[len(rows)-1]
		rows = rows[:len(rows)-1]
		factor := pivot[column].Inverse().Neg()
		for i := range rows {
			work.Check(ctx)
			rows[i] = rows[i].AddMul(rows[i][column].Mul(factor), pivot)
			rows[i][column] = Ball{}
		}
	}
	return true
}
